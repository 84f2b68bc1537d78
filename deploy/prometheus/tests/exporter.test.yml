rule_files: [../alerts.rules.yml]
evaluation_interval: 1m
tests:
  - name: an exporter that stays unreachable is reported under any job name, and other programs are not
    interval: 1m
    input_series:
      - series: up{job="nortel-exporter", instance="a:9116"}
        values: '0x120'
      - series: up{job="snmp", instance="b:9116"}
        values: '1 0x119'
      - series: snmp_exporter_build_info{job="snmp", instance="b:9116"}
        values: '1 stale'
      - series: up{job="node", instance="c:9100"}
        values: '0x120'
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpExporterDown, exp_alerts: [] }
      - eval_time: 120m
        alertname: SnmpExporterDown
        exp_alerts:
          - exp_labels: { job: nortel-exporter, instance: 'a:9116', severity: critical }
            exp_annotations:
              summary: Prometheus cannot scrape the exporter at a:9116.
              description: &SnmpExporterDown No alert can fire for its devices. Read the error on Prometheus's targets page, then the exporter's log.
          - exp_labels: { job: snmp, instance: 'b:9116', severity: critical }
            exp_annotations:
              summary: Prometheus cannot scrape the exporter at b:9116.
              description: *SnmpExporterDown

  - name: a restart of the exporter is not reported
    interval: 1m
    input_series:
      - series: up{job="nortel-exporter", instance="a:9116"}
        values: '1 0 0 0 1x10'
      - series: snmp_polls_total{target="csg-1"}
        values: '9 stale _ _ 0+1x10'
    alert_rule_test:
      - { eval_time: 3m, alertname: SnmpExporterDown, exp_alerts: [] }
      - { eval_time: 3m, alertname: SnmpNoDevices, exp_alerts: [] }
      - { eval_time: 7m, alertname: SnmpExporterDown, exp_alerts: [] }
      - { eval_time: 12m, alertname: SnmpNoDevices, exp_alerts: [] }

  - name: the loss of every device is reported
    interval: 1m
    input_series:
      - series: snmp_polls_total{target="csg-1"}
        values: '1 2 stale'
    alert_rule_test:
      - { eval_time: 10m, alertname: SnmpNoDevices, exp_alerts: [] }
      - eval_time: 13m
        alertname: SnmpNoDevices
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Prometheus has no data from any SNMP device.
              description: Check that an exporter is running, that it has targets, and that a scrape job still finds it.

  - name: failed scrapes through service discovery make one alert, and those of a whole exporter none
    interval: 1m
    input_series:
      - series: up{job="sd", instance="csg-1"}
        values: '1x10'
      - series: snmp_polls_total{job="sd", instance="csg-1"}
        values: '1+1x10'
      - series: up{job="sd", instance="csg-2"}
        values: '0x10'
      - series: up{job="sd", instance="csg-3"}
        values: '0x10'
      - series: up{job="snmp", instance="b:9116"}
        values: '0x10'
      - series: snmp_polls_total{job="snmp", instance="a:9116"}
        values: '1+1x10'
      - series: snmp_exporter_build_info{job="snmp", instance="a:9116"}
        values: '1x10'
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpDeviceScrapesFailing, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpDeviceScrapesFailing
        exp_alerts:
          - exp_labels: { job: sd, severity: warning }
            exp_annotations:
              summary: Job sd cannot scrape 2 of its devices.
              description: No alert can fire for them. Prometheus's targets page names the exporter that serves them; check that it is running.

  - name: a refused configuration is reported until it is mended
    interval: 1m
    input_series:
      - series: snmp_exporter_config_last_reload_successful{job="nortel-exporter", instance="a:9116"}
        values: '1 0x9 1x5'
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpExporterReloadFailed, exp_alerts: [] }
      - eval_time: 8m
        alertname: SnmpExporterReloadFailed
        exp_alerts:
          - exp_labels: { job: nortel-exporter, instance: 'a:9116', severity: warning }
            exp_annotations:
              summary: The exporter at a:9116 refused its new configuration.
              description: It runs on the old one, and would not survive a restart. Run "nortel-exporter check" on the files and mend what it reports.
      - { eval_time: 12m, alertname: SnmpExporterReloadFailed, exp_alerts: [] }

  - name: a busy exporter is reported, and neither a half-idle one nor another Node.js program is
    interval: 1m
    input_series:
      - series: nodejs_eventloop_busy_seconds_total{job="nortel-exporter", instance="a:9116"}
        values: '0+57x30'
      - series: snmp_exporter_build_info{job="nortel-exporter", instance="a:9116"}
        values: '1x30'
      - series: nodejs_eventloop_busy_seconds_total{job="snmp", instance="b:9116"}
        values: '0+30x30'
      - series: snmp_exporter_build_info{job="snmp", instance="b:9116"}
        values: '1x30'
      - series: nodejs_eventloop_busy_seconds_total{job="shop", instance="c:80"}
        values: '0+60x30'
    alert_rule_test:
      - { eval_time: 10m, alertname: SnmpExporterOverloaded, exp_alerts: [] }
      - eval_time: 25m
        alertname: SnmpExporterOverloaded
        exp_alerts:
          - exp_labels: { job: nortel-exporter, instance: 'a:9116', severity: warning }
            exp_annotations:
              summary: The exporter at a:9116 is busy over 90% of the time.
              description: Polls will run late. Add a shard, lengthen the poll interval or raise its CPU limit.

  - name: dropped OTLP data is reported while it is recent
    interval: 1m
    input_series:
      - series: snmp_exporter_otlp_dropped_items_total{job="nortel-exporter", instance="a:9116", signal="metrics", reason="queue_full"}
        values: '0x4 500x20'
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpExporterOtlpDropping, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpExporterOtlpDropping
        exp_alerts:
          - exp_labels:
              { job: nortel-exporter, instance: 'a:9116', signal: metrics, reason: queue_full, severity: warning }
            exp_annotations:
              summary: The exporter at a:9116 is dropping OTLP metrics (queue_full).
              description: The exporter's log has the collector's answer. Check the collector, and the endpoint, protocol and headers under "otlp".
      - { eval_time: 20m, alertname: SnmpExporterOtlpDropping, exp_alerts: [] }
