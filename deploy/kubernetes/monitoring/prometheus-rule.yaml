# Written by "npm run prometheus-rule" from deploy/prometheus/. Edit the rules there.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: nortel-exporter
  labels:
    app.kubernetes.io/name: nortel-exporter
spec:
  groups:
    - name: nortel-exporter
      rules:
        - alert: SnmpDeviceDown
          expr: snmp_up == 0
          for: 5m
          labels:
            severity: critical
          annotations:
            summary: '{{ $labels.target }} does not answer SNMP.'
            description: The exporter's status page for this target gives the likely causes. Check the device, the path to it and its credentials.
