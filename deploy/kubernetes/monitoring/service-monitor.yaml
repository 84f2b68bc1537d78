apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: nortel-exporter
  labels:
    app.kubernetes.io/name: nortel-exporter
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels:
      app.kubernetes.io/name: nortel-exporter
  endpoints:
    - port: snmp-metrics
      path: /metrics
      interval: 30s
      scrapeTimeout: 25s
      # A device's label such as "service" keeps its name, where it would become "exported_service".
      honorLabels: true
