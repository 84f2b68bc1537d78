rule_files: [../alerts.rules.yml]
evaluation_interval: 1m
tests:
  - name: rejects are summed over their reasons, and a healthy, a quiet and an idle group are not reported
    interval: 1m
    input_series:
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="BAD", direction="in"}
        values: '0+100x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="BAD", direction="in", reason="user_busy"}
        values: '0+8x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="BAD", direction="in", reason="other"}
        values: '0+7x40'
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="GOOD", direction="in"}
        values: '0+100x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="GOOD", direction="in", reason="user_busy"}
        values: '0+5x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="GOOD", direction="in", reason="other"}
        values: '0+4x40'
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="QUIET", direction="in"}
        values: '0+1x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="QUIET", direction="in", reason="user_busy"}
        values: '0+1x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="QUIET", direction="in", reason="other"}
        values: '0+0x40'
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="IDLE", direction="in"}
        values: '0+0x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="IDLE", direction="in", reason="user_busy"}
        values: '0+0x40'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="IDLE", direction="in", reason="other"}
        values: '0+0x40'
    alert_rule_test:
      - { eval_time: 9m, alertname: CsgTrunkRejects, exp_alerts: [] }
      - eval_time: 30m
        alertname: CsgTrunkRejects
        exp_alerts:
          - exp_labels: { target: csg-1, trunk_group: BAD, direction: in, severity: warning }
            exp_annotations:
              summary: Trunk group BAD on csg-1 rejects 15% of its inbound calls.
              description: The trunks dashboard splits the rejects by reason. Check the access servers for free ports and for failures.

  - name: a group is exhausted by calls, with or without counts of blocking
    interval: 1m
    input_series:
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="FULL"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="FULL"}
        values: '95x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="FULL", side="local"}
        values: '0+0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="FULL", side="remote"}
        values: '0+0x30'
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="BARE"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="BARE"}
        values: '92x30'
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="ROOMY"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="ROOMY"}
        values: '89x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="ROOMY", side="local"}
        values: '0+0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="ROOMY", side="remote"}
        values: '0+0x30'
    alert_rule_test:
      - { eval_time: 9m, alertname: CsgTrunkExhaustion, exp_alerts: [] }
      - eval_time: 25m
        alertname: CsgTrunkExhaustion
        exp_alerts:
          - exp_labels: { target: csg-1, trunk_group: FULL, severity: warning }
            exp_annotations:
              summary: Trunk group FULL on csg-1 has 95% of its circuits busy or blocked.
              description: &CsgTrunkExhaustion Callers will soon be turned away. Return blocked circuits to service, overflow to another group or add circuits.
          - exp_labels: { target: csg-1, trunk_group: BARE, severity: warning }
            exp_annotations:
              summary: Trunk group BARE on csg-1 has 92% of its circuits busy or blocked.
              description: *CsgTrunkExhaustion

  - name: blocked circuits count as taken, once
    interval: 1m
    input_series:
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="HALF"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="HALF"}
        values: '48x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="HALF", side="local"}
        values: '0+0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="HALF", side="remote"}
        values: '0+2880x30'
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="BOTH"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="BOTH"}
        values: '40x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="BOTH", side="local"}
        values: '0+2400x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="BOTH", side="remote"}
        values: '0+2400x30'
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="SHUT"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="SHUT"}
        values: '0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="SHUT", side="local"}
        values: '0+0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="SHUT", side="remote"}
        values: '0+6000x30'
    alert_rule_test:
      - eval_time: 25m
        alertname: CsgTrunkExhaustion
        exp_alerts:
          - exp_labels: { target: csg-1, trunk_group: HALF, severity: warning }
            exp_annotations:
              summary: Trunk group HALF on csg-1 has 96% of its circuits busy or blocked.
              description: *CsgTrunkExhaustion
          - exp_labels: { target: csg-1, trunk_group: SHUT, severity: warning }
            exp_annotations:
              summary: Trunk group SHUT on csg-1 has 100% of its circuits busy or blocked.
              description: *CsgTrunkExhaustion

  - name: a group that this end has blocked, or that has no circuits, is not exhausted
    interval: 1m
    input_series:
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="LOCKED"}
        values: '100x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="LOCKED"}
        values: '0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="LOCKED", side="local"}
        values: '0+6000x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="LOCKED", side="remote"}
        values: '0+0x30'
      - series: nortel_csg_trunk_circuits{target="csg-1", trunk_group="EMPTY"}
        values: '0x30'
      - series: nortel_csg_trunk_all_active_calls{target="csg-1", trunk_group="EMPTY"}
        values: '1x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="EMPTY", side="local"}
        values: '0+0x30'
      - series: nortel_csg_trunk_blocked_seconds_total{target="csg-1", trunk_group="EMPTY", side="remote"}
        values: '0+0x30'
    alert_rule_test:
      - { eval_time: 25m, alertname: CsgTrunkExhaustion, exp_alerts: [] }

  - name: a partition is reported once, by its use or by the alarm of the gateway
    interval: 1m
    input_series:
      - series: nortel_csg_partition_used_ratio{target="csg-1", partition="/var"}
        values: '0.99x20'
      - series: nortel_csg_partition_space_alarm{target="csg-1", partition="/var"}
        values: '1x20'
      - series: nortel_csg_partition_used_ratio{target="csg-1", partition="/usr"}
        values: '0.8x20'
      - series: nortel_csg_partition_space_alarm{target="csg-1", partition="/usr"}
        values: '1x20'
      - series: nortel_csg_partition_used_ratio{target="csg-1", partition="/tmp"}
        values: '0.93x20'
      - series: nortel_csg_partition_space_alarm{target="csg-1", partition="/tmp"}
        values: '0x20'
      - series: nortel_csg_partition_used_ratio{target="csg-1", partition="/"}
        values: '0.9x20'
      - series: nortel_csg_partition_space_alarm{target="csg-1", partition="/"}
        values: '0x20'
    alert_rule_test:
      - { eval_time: 4m, alertname: CsgDiskFull, exp_alerts: [] }
      - eval_time: 6m
        alertname: CsgDiskFull
        exp_alerts:
          - exp_labels: { target: csg-1, partition: '/var', severity: critical }
            exp_annotations:
              summary: Partition /var on csg-1 is 99% full.
              description: Writes are about to fail. Free space now.
      - { eval_time: 14m, alertname: CsgDiskFilling, exp_alerts: [] }
      - eval_time: 16m
        alertname: CsgDiskFilling
        exp_alerts:
          - exp_labels: { target: csg-1, partition: '/var', severity: warning }
            exp_annotations:
              summary: Partition /var on csg-1 is short of space.
              description: &CsgDiskFilling It is over 90% full, or the gateway has raised its own alarm. Move old logs and OM files off the server.
          - exp_labels: { target: csg-1, partition: '/usr', severity: warning }
            exp_annotations:
              summary: Partition /usr on csg-1 is short of space.
              description: *CsgDiskFilling
          - exp_labels: { target: csg-1, partition: '/tmp', severity: warning }
            exp_annotations:
              summary: Partition /tmp on csg-1 is short of space.
              description: *CsgDiskFilling

  - name: a lost mate is reported, and one missed for a poll is not
    interval: 1m
    input_series:
      - series: nortel_csg_alarms{target="csg-1", alarm="ha_peer_lost"}
        values: '0 1 0x3 1x5'
    alert_rule_test:
      - { eval_time: 3m, alertname: CsgHaPeerLost, exp_alerts: [] }
      - eval_time: 9m
        alertname: CsgHaPeerLost
        exp_alerts:
          - exp_labels: { target: csg-1, alarm: ha_peer_lost, severity: critical }
            exp_annotations:
              summary: csg-1 has lost contact with its mate.
              description: One more fault would stop the gateway. Check the mate and the network between the two, and that exactly one is providing service.
