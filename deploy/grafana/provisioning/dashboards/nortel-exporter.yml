apiVersion: 1
providers:
  - name: nortel-exporter
    folder: Nortel
    type: file
    options:
      path: /var/lib/grafana/dashboards
