rule_files: [../alerts.rules.yml]
evaluation_interval: 1m
tests:
  - name: steady discards are reported, and a burst or a trickle is not
    interval: 1m
    input_series:
      - series: nortel_ipt_bucket_discards_total{target="ipt-1", port="1", port_name="steady"}
        values: '0+600x30'
      - series: nortel_ipt_bucket_discards_total{target="ipt-1", port="2", port_name="burst"}
        values: '0x14 90000x15'
      - series: nortel_ipt_bucket_discards_total{target="ipt-1", port="3", port_name="trickle"}
        values: '0+30x30'
    alert_rule_test:
      - { eval_time: 14m, alertname: IptBucketDiscards, exp_alerts: [] }
      - eval_time: 19m
        alertname: IptBucketDiscards
        exp_alerts:
          - exp_labels: { target: ipt-1, port: '1', port_name: steady, severity: warning }
            exp_annotations:
              summary: Port 1 (steady) on ipt-1 drops 10 packets a second over its rate.
              description: It is offered more than its provisioned rate. Raise the bucket's rate or burst, turn on pause frames, or have the sender shape its traffic.

  - name: a WAN port that stops is reported, and a disabled one or a LAN port of the same number is not
    interval: 1m
    input_series:
      - series: nortel_ipt_port_info{target="ipt-1", port="6", port_name="west", type="wan"}
        values: '1x10'
      - series: nortel_ipt_port_oper_state{target="ipt-1", port="6", port_name="west", state="forwarding"}
        values: '1x2 0x7'
      - series: nortel_ipt_port_admin_state{target="ipt-1", port="6", port_name="west", state="disabled"}
        values: '0x10'
      - series: nortel_ipt_port_info{target="ipt-1", port="5", port_name="east", type="wan"}
        values: '1x10'
      - series: nortel_ipt_port_oper_state{target="ipt-1", port="5", port_name="east", state="forwarding"}
        values: '0x10'
      - series: nortel_ipt_port_admin_state{target="ipt-1", port="5", port_name="east", state="disabled"}
        values: '1x10'
      - series: nortel_ipt_port_info{target="ipt-2", port="6", port_name="lan", type="ten_hundred_bt"}
        values: '1x10'
      - series: nortel_ipt_port_oper_state{target="ipt-2", port="6", port_name="lan", state="forwarding"}
        values: '0x10'
      - series: nortel_ipt_port_admin_state{target="ipt-2", port="6", port_name="lan", state="disabled"}
        values: '0x10'
    alert_rule_test:
      - { eval_time: 2m, alertname: IptRingPortDown, exp_alerts: [] }
      - eval_time: 5m
        alertname: IptRingPortDown
        exp_alerts:
          - exp_labels: { target: ipt-1, port: '6', port_name: west, state: forwarding, severity: critical }
            exp_annotations:
              summary: The ring is broken at port 6 (west) of ipt-1.
              description: A second break would cut nodes off. Check this span's SONET path and the card at its other end.

  - name: lost routes make one alert, which does not count the card itself
    interval: 1m
    input_series:
      - series: nortel_ipt_system_info{target="ipt-1", node="00:00:5e:00:53:a1"}
        values: '1x15'
      - series: nortel_ipt_node_secondary_route_state{target="ipt-1", node="00:00:5e:00:53:a1", state="none"}
        values: '1x15'
      - series: nortel_ipt_node_secondary_route_state{target="ipt-1", node="00:00:5e:00:53:a2", state="none"}
        values: '0x4 1x10'
      - series: nortel_ipt_node_primary_route_state{target="ipt-1", node="00:00:5e:00:53:a3", state="none"}
        values: '0x4 1x10'
      - series: nortel_ipt_node_secondary_route_state{target="ipt-1", node="00:00:5e:00:53:a3", state="none"}
        values: '0x4 1x10'
    alert_rule_test:
      - { eval_time: 4m, alertname: IptRingBroken, exp_alerts: [] }
      - eval_time: 8m
        alertname: IptRingBroken
        exp_alerts:
          - exp_labels: { target: ipt-1, severity: warning }
            exp_annotations:
              summary: ipt-1 has lost a route to 2 of the nodes on its ring.
              description: A span is broken or disabled somewhere. The iPT dashboard shows which nodes have lost which route; the break lies between them.

  - name: three breaks are flapping, and one break announced many times or those of other cards are not
    interval: 1m
    input_series:
      - series: nortel_ipt_ring_link_down_messages_total{target="ipt-1", direction="out"}
        values: '0x4 1x4 2x4 3x4'
      - series: nortel_ipt_ring_link_down_messages_total{target="ipt-2", direction="out"}
        values: '0x4 6x14'
      - series: nortel_ipt_ring_link_down_messages_total{target="ipt-2", direction="in"}
        values: '0x4 1x4 2x4 3x4'
    alert_rule_test:
      - { eval_time: 14m, alertname: IptRingFlapping, exp_alerts: [] }
      - eval_time: 16m
        alertname: IptRingFlapping
        exp_alerts:
          - exp_labels: { target: ipt-1, direction: out, severity: warning }
            exp_annotations:
              summary: ipt-1 has announced a broken span three times in 30 minutes.
              description: Compare the errors of its two WAN ports on the iPT dashboard, and check the worse span.
