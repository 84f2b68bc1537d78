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
