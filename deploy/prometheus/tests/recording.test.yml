# Results are rounded, because promtool compares floats exactly.
rule_files: [../recording.rules.yml]
evaluation_interval: 1m
tests:
  - name: the share of devices that answer is taken for each job
    interval: 1m
    input_series:
      - { series: 'snmp_up{job="a", instance="csg-1"}', values: '1x5' }
      - { series: 'snmp_up{job="a", instance="csg-2"}', values: '0x5' }
    promql_expr_test:
      - expr: round(job:snmp_up:avg, 0.001)
        eval_time: 5m
        exp_samples: [{ labels: '{job="a"}', value: 0.5 }]

  - name: 600 MSUs a minute are 10 a second
    interval: 1m
    input_series:
      - series: nortel_csg_ss7_link_msus_total{target="csg-1", linkset="10", link="0", direction="in"}
        values: '0+600x10'
    promql_expr_test:
      - expr: round(link:nortel_csg_ss7_link_msus:rate5m, 0.001)
        eval_time: 10m
        exp_samples:
          - labels: '{target="csg-1", linkset="10", link="0", direction="in"}'
            value: 10

  - name: completions and rejects are shares of attempts, and an idle group has neither
    interval: 1m
    input_series:
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="A", direction="in"}
        values: '0+240x20'
      - series: nortel_csg_trunk_call_completions_total{target="csg-1", trunk_group="A", direction="in", outcome="normal"}
        values: '0+120x20'
      - series: nortel_csg_trunk_call_completions_total{target="csg-1", trunk_group="A", direction="in", outcome="abnormal"}
        values: '0+60x20'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="A", direction="in", reason="user_busy"}
        values: '0+30x20'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="A", direction="in", reason="other"}
        values: '0+30x20'
      - series: nortel_csg_trunk_call_attempts_total{target="csg-1", trunk_group="IDLE", direction="in"}
        values: '7x20'
      - series: nortel_csg_trunk_call_completions_total{target="csg-1", trunk_group="IDLE", direction="in", outcome="normal"}
        values: '0+1x20'
      - series: nortel_csg_trunk_call_rejects_total{target="csg-1", trunk_group="IDLE", direction="in", reason="other"}
        values: '0x20'
    promql_expr_test:
      - expr: round(trunk_group:nortel_csg_trunk_completions_per_attempt:ratio_rate15m, 0.001)
        eval_time: 20m
        exp_samples:
          - labels: '{target="csg-1", trunk_group="A", direction="in"}'
            value: 0.5
      - expr: round(trunk_group:nortel_csg_trunk_rejects_per_attempt:ratio_rate15m, 0.001)
        eval_time: 20m
        exp_samples:
          - labels: '{target="csg-1", trunk_group="A", direction="in"}'
            value: 0.25

  - name: 12 call-minutes a minute are 12 Erlangs, which fill half of 24 circuits
    interval: 1m
    input_series:
      - { series: 'nortel_csg_trunk_traffic_seconds_total{target="csg-1", trunk_group="A"}', values: '0+720x20' }
      - { series: 'nortel_csg_trunk_circuits{target="csg-1", trunk_group="A"}', values: '24x20' }
      - { series: 'nortel_csg_trunk_traffic_seconds_total{target="csg-1", trunk_group="EMPTY"}', values: '0x20' }
      - { series: 'nortel_csg_trunk_circuits{target="csg-1", trunk_group="EMPTY"}', values: '0x20' }
    promql_expr_test:
      - expr: round(trunk_group:nortel_csg_trunk_erlangs:rate15m, 0.001)
        eval_time: 20m
        exp_samples:
          - { labels: '{target="csg-1", trunk_group="A"}', value: 12 }
          - { labels: '{target="csg-1", trunk_group="EMPTY"}', value: 0 }
      - expr: round(trunk_group:nortel_csg_trunk_occupancy:ratio_rate15m, 0.001)
        eval_time: 20m
        exp_samples:
          - labels: '{target="csg-1", trunk_group="A"}'
            value: 0.5

  - name: each direction is a share of the speed, and an interface of no speed has none
    interval: 1m
    input_series:
      - { series: 'snmp_interface_octets_total{target="ers-1", if_index="1", direction="in"}', values: '0+30000x10' }
      - { series: 'snmp_interface_octets_total{target="ers-1", if_index="1", direction="out"}', values: '0+15000x10' }
      - { series: 'snmp_interface_speed_bytes_per_second{target="ers-1", if_index="1"}', values: '1000x10' }
      - { series: 'snmp_interface_octets_total{target="ers-1", if_index="2", direction="in"}', values: '0+60x10' }
      - { series: 'snmp_interface_speed_bytes_per_second{target="ers-1", if_index="2"}', values: '0x10' }
    promql_expr_test:
      - expr: round(interface:snmp_interface_utilization:ratio_rate5m, 0.001)
        eval_time: 10m
        exp_samples:
          - labels: '{target="ers-1", if_index="1", direction="in"}'
            value: 0.5
          - labels: '{target="ers-1", if_index="1", direction="out"}'
            value: 0.25
