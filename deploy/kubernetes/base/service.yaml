apiVersion: v1
kind: Service
metadata:
  name: nortel-exporter
  labels:
    app.kubernetes.io/name: nortel-exporter
spec:
  # Headless: each pod has targets of its own, so each must be scraped.
  clusterIP: None
  selector:
    nortel-exporter/scrape: 'true'
  ports:
    - name: snmp-metrics
      port: 9116
      targetPort: snmp-metrics
