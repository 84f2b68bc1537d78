# Stands for a workload of yours, such as one with an SNMP agent on 127.0.0.1 or a tunnel to the devices.
# All that it needs is the inject label.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: application
  labels:
    nortel-exporter/inject: 'true'
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: application
  template:
    metadata:
      labels:
        app.kubernetes.io/name: application
      annotations:
        kubectl.kubernetes.io/default-container: application
    spec:
      containers:
        - name: application
          image: registry.example.com/application:1
