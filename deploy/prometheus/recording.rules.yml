# For reports and long-term storage: neither the alerts nor the dashboards need these. A ratio has no sample where its
# divisor is 0. Trunk traffic is counted in steps of 100 call-seconds, so it takes a longer range.
groups:
  - name: nortel-recording
    rules:
      - record: job:snmp_up:avg
        expr: avg by (job) (snmp_up)

      - record: link:nortel_csg_ss7_link_msus:rate5m
        expr: rate(nortel_csg_ss7_link_msus_total[5m])

      - record: trunk_group:nortel_csg_trunk_completions_per_attempt:ratio_rate15m
        expr: |
          sum without (outcome) (rate(nortel_csg_trunk_call_completions_total{outcome="normal"}[15m]))
            / (rate(nortel_csg_trunk_call_attempts_total[15m]) > 0)

      - record: trunk_group:nortel_csg_trunk_rejects_per_attempt:ratio_rate15m
        expr: |
          sum without (reason) (rate(nortel_csg_trunk_call_rejects_total[15m]))
            / (rate(nortel_csg_trunk_call_attempts_total[15m]) > 0)

      - record: trunk_group:nortel_csg_trunk_erlangs:rate15m
        expr: rate(nortel_csg_trunk_traffic_seconds_total[15m])

      - record: trunk_group:nortel_csg_trunk_occupancy:ratio_rate15m
        expr: rate(nortel_csg_trunk_traffic_seconds_total[15m]) / (nortel_csg_trunk_circuits > 0)

      - record: interface:snmp_interface_utilization:ratio_rate5m
        expr: |
          rate(snmp_interface_octets_total[5m])
            / ignoring (direction) group_left () (snmp_interface_speed_bytes_per_second > 0)
