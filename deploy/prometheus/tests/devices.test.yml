rule_files: [../alerts.rules.yml]
evaluation_interval: 1m
tests:
  - name: a silent device stays reported through one lucky poll, and its profiles and polls are not reported
    interval: 1m
    input_series:
      - series: snmp_up{target="csg-1"}
        values: '0x29 1 0x9 1x30'
      - series: snmp_profile_success{target="csg-1", profile="csg_links"}
        values: '0x29 1 0x9 1x30'
      - series: snmp_poll_overruns_total{target="csg-1"}
        values: '0+1x40 40x30'
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { target: csg-1, severity: critical }
            exp_annotations:
              summary: csg-1 does not answer SNMP.
              description: &SnmpDeviceDown The exporter's status page for this target gives the likely causes. Check the device, the path to it and its credentials.
      - { eval_time: 25m, alertname: SnmpProfileFailing, exp_alerts: [] }
      - { eval_time: 25m, alertname: SnmpPollsMissed, exp_alerts: [] }
      - eval_time: 31m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { target: csg-1, severity: critical }
            exp_annotations:
              summary: csg-1 does not answer SNMP.
              description: *SnmpDeviceDown
      - { eval_time: 42m, alertname: SnmpDeviceFlapping, exp_alerts: [] }
      - { eval_time: 43m, alertname: SnmpProfileFailing, exp_alerts: [] }
      - { eval_time: 48m, alertname: SnmpPollsMissed, exp_alerts: [] }
      - { eval_time: 50m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - { eval_time: 55m, alertname: SnmpProfileFailing, exp_alerts: [] }

  - name: a device that keeps dropping out is flapping and not down
    interval: 1m
    input_series:
      - series: snmp_up{target="csg-1"}
        values: '1 0 0 1 1 0 1 1 0 0 1x10'
    alert_rule_test:
      - { eval_time: 7m, alertname: SnmpDeviceFlapping, exp_alerts: [] }
      - { eval_time: 9m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - eval_time: 11m
        alertname: SnmpDeviceFlapping
        exp_alerts:
          - exp_labels: { target: csg-1, severity: warning }
            exp_annotations:
              summary: csg-1 has stopped answering three times in 30 minutes.
              description: Look for packet loss on the path and for load on the device. If it is only slow, raise its "timeout" or "retries".

  - name: a profile that mostly fails is reported, and one that failed once is not
    interval: 1m
    input_series:
      - series: snmp_up{target="csg-1"}
        values: '1x20'
      - series: snmp_profile_success{target="csg-1", profile="csg_links"}
        values: '0x6 1 0x6 1 0x4'
      - series: snmp_profile_success{target="csg-1", profile="csg_trunks"}
        values: '1x5 0 1x13'
    alert_rule_test:
      - { eval_time: 8m, alertname: SnmpProfileFailing, exp_alerts: [] }
      - eval_time: 15m
        alertname: SnmpProfileFailing
        exp_alerts:
          - exp_labels: { target: csg-1, profile: csg_links, severity: warning }
            exp_annotations:
              summary: Profile csg_links fails on csg-1, though the device answers.
              description: Alerts that need this profile cannot fire. The exporter's status page for this target has the error.

  - name: polls that keep overrunning are reported, and one slow poll is not
    interval: 1m
    input_series:
      - series: snmp_up{target="csg-1"}
        values: '1x30'
      - series: snmp_poll_overruns_total{target="csg-1"}
        values: '0+1x30'
      - series: snmp_up{target="csg-2"}
        values: '1x30'
      - series: snmp_poll_overruns_total{target="csg-2"}
        values: '0x7 1x22'
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpPollsMissed, exp_alerts: [] }
      - eval_time: 17m
        alertname: SnmpPollsMissed
        exp_alerts:
          - exp_labels: { target: csg-1, severity: warning }
            exp_annotations:
              summary: Polls of csg-1 take longer than their interval.
              description: The exporter's status page for this target shows which profile is slow. Leave that one out, or lengthen "interval".

  - name: a full disk is reported, and full memory, a roomy disk and one of no size are not
    interval: 1m
    input_series:
      - series: snmp_host_storage_used_bytes{target="ers-1", storage="/var", storage_type="fixed_disk"}
        values: '95x20'
      - series: snmp_host_storage_size_bytes{target="ers-1", storage="/var", storage_type="fixed_disk"}
        values: '100x20'
      - series: snmp_host_storage_used_bytes{target="ers-1", storage="/", storage_type="fixed_disk"}
        values: '89x20'
      - series: snmp_host_storage_size_bytes{target="ers-1", storage="/", storage_type="fixed_disk"}
        values: '100x20'
      - series: snmp_host_storage_used_bytes{target="ers-1", storage="/proc", storage_type="fixed_disk"}
        values: '1x20'
      - series: snmp_host_storage_size_bytes{target="ers-1", storage="/proc", storage_type="fixed_disk"}
        values: '0x20'
      - series: snmp_host_storage_used_bytes{target="ers-1", storage="Memory", storage_type="ram"}
        values: '99x20'
      - series: snmp_host_storage_size_bytes{target="ers-1", storage="Memory", storage_type="ram"}
        values: '100x20'
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpDiskFilling, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpDiskFilling
        exp_alerts:
          - exp_labels: { target: ers-1, storage: '/var', storage_type: fixed_disk, severity: warning }
            exp_annotations:
              summary: /var on ers-1 is 95% full.
              description: Move or delete old files, or enlarge the file system.
