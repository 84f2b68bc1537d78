apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: nortel-exporter
  labels:
    app.kubernetes.io/name: nortel-exporter
    nortel-exporter/inject: 'true'
spec:
  serviceName: nortel-exporter
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: nortel-exporter
  template:
    metadata:
      labels:
        app.kubernetes.io/name: nortel-exporter
    spec:
      automountServiceAccountToken: false
