# docs/alerts.md lists these. They need Prometheus 2.42 or later, and suit poll intervals of up to a minute.
#
# A failed poll serves none of the device's series, which would restart `for`. So states are read through
# last_over_time(...[3m]), which carries them over two lost polls. `keep_firing_for` makes one alert of a fault that
# comes and goes. Exceptions are written with `unless`, so that a missing series never silences an alert.
groups:
  - name: nortel-exporter
    rules:
      - alert: SnmpExporterDown
        # A job of another name is known by what it served before.
        expr: |
          up{job="nortel-exporter"} == 0
            or (up == 0 and on (job, instance) present_over_time(snmp_exporter_build_info[1d]))
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Prometheus cannot scrape the exporter at {{ $labels.instance }}.
          description: No alert can fire for its devices. Read the error on Prometheus's targets page, then the exporter's log.

      - alert: SnmpNoDevices
        expr: absent(snmp_polls_total)
        for: 10m
        labels: { severity: critical }
        annotations:
          summary: Prometheus has no data from any SNMP device.
          description: Check that an exporter is running, that it has targets, and that a scrape job still finds it.

      - alert: SnmpDeviceScrapesFailing
        # A job fed by /sd has an `up` for each device, and none of the exporter's own metrics.
        expr: |
          count by (job) (up == 0) and on (job) snmp_polls_total
            unless on (job) snmp_exporter_build_info
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Job {{ $labels.job }} cannot scrape {{ $value }} of its devices.
          description: No alert can fire for them. Prometheus's targets page names the exporter that serves them; check that it is running.

      - alert: SnmpExporterReloadFailed
        expr: snmp_exporter_config_last_reload_successful == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The exporter at {{ $labels.instance }} refused its new configuration.
          description: It runs on the old one, and would not survive a restart. Run "nortel-exporter check" on the files and mend what it reports.

      - alert: SnmpExporterOverloaded
        expr: rate(nodejs_eventloop_busy_seconds_total[5m]) > 0.9 and on (job, instance) snmp_exporter_build_info
        for: 15m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: The exporter at {{ $labels.instance }} is busy over 90% of the time.
          description: Polls will run late. Add a shard, lengthen the poll interval or raise its CPU limit.

      - alert: SnmpExporterOtlpDropping
        expr: increase(snmp_exporter_otlp_dropped_items_total[10m]) > 0
        labels: { severity: warning }
        annotations:
          summary: The exporter at {{ $labels.instance }} is dropping OTLP {{ $labels.signal }} ({{ $labels.reason }}).
          description: The exporter's log has the collector's answer. Check the collector, and the endpoint, protocol and headers under "otlp".

  - name: nortel-devices
    rules:
      - alert: SnmpDeviceDown
        expr: last_over_time(snmp_up[3m]) == 0
        for: 5m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.target }} does not answer SNMP.'
          description: The exporter's status page for this target gives the likely causes. Check the device, the path to it and its credentials.

      - alert: SnmpDeviceFlapping
        expr: changes(snmp_up[30m]) >= 6
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.target }} has stopped answering three times in 30 minutes.'
          description: Look for packet loss on the path and for load on the device. If it is only slow, raise its "timeout" or "retries".

      - alert: SnmpProfileFailing
        # An average, so that a profile which gets through now and then is still reported.
        expr: |
          avg_over_time(snmp_profile_success[10m]) < 0.5
            unless ignoring (profile) avg_over_time(snmp_up[10m]) < 0.75
        for: 10m
        keep_firing_for: 5m
        labels: { severity: warning }
        annotations:
          summary: Profile {{ $labels.profile }} fails on {{ $labels.target }}, though the device answers.
          description: Alerts that need this profile cannot fire. The exporter's status page for this target has the error.

      - alert: SnmpPollsMissed
        # `for` is longer than the range, so one slow poll is not enough.
        expr: increase(snmp_poll_overruns_total[10m]) > 0 unless snmp_up == 0
        for: 15m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: Polls of {{ $labels.target }} take longer than their interval.
          description: The exporter's status page for this target shows which profile is slow. Leave that one out, or lengthen "interval".

      - alert: SnmpDiskFilling
        expr: |
          last_over_time(snmp_host_storage_used_bytes{storage_type="fixed_disk"}[3m])
            / (last_over_time(snmp_host_storage_size_bytes[3m]) > 0) > 0.9
        for: 15m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.storage }} on {{ $labels.target }} is {{ $value | humanizePercentage }} full.'
          description: Move or delete old files, or enlarge the file system.

  - name: nortel-ss7
    rules:
      - alert: CsgSs7LinkDown
        expr: |
          last_over_time(nortel_csg_ss7_link_state{state="unavailable"}[3m]) == 1
            unless ignoring (state)
              last_over_time(nortel_csg_ss7_link_inhibition_state{state=~"local_inhibited|local_remote_inhibited"}[3m]) == 1
        for: 2m
        keep_firing_for: 5m
        labels: { severity: warning }
        annotations:
          summary: SS7 link {{ $labels.link }} of linkset {{ $labels.linkset }} on {{ $labels.target }} is down.
          description: The linkset's other links carry its load. Check the link's alignment, its card and its span, and ask the far end whether it has inhibited it.

      - alert: CsgSs7LinkFailureTrap
        # `for` gives CsgSs7LinkDown time to report the failure. A link that was down long before explains no new trap.
        expr: |
          sum without (trap, severity) (increase(snmp_traps_total{trap="ss7LinkFailureAlarm"}[15m])) > 0
            unless on (job, instance, target) (
              present_over_time(ALERTS{alertname="CsgSs7LinkDown", alertstate="firing"}[15m])
                unless ALERTS{alertname="CsgSs7LinkDown", alertstate="firing"} offset 20m
            )
        for: 4m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.target }} sent a trap for an SS7 link failure that polls did not confirm.'
          description: The link has probably recovered. The trap, in the exporter's log and on the target's status page, names it; check its span for errors.

      - alert: CsgSs7LinkFlapping
        expr: increase(nortel_csg_ss7_link_failures_total[30m]) >= 3
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: SS7 link {{ $labels.link }} of linkset {{ $labels.linkset }} on {{ $labels.target }} has failed three times in 30 minutes.
          description: Check its span for bit errors and clock slips. Consider inhibiting the link until it is mended.

      - alert: CsgSs7LinksetDown
        expr: last_over_time(nortel_csg_ss7_linkset_state{state="unavailable"}[3m]) == 1
        for: 1m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: SS7 linkset {{ $labels.linkset }} on {{ $labels.target }} is down.
          description: None of its links carries signalling. Check that another route reaches each destination, then the spans and the adjacent signalling point.

      - alert: CsgSs7DestinationInaccessible
        expr: last_over_time(nortel_csg_ss7_destination_state{state="inaccessible"}[3m]) == 1
        for: 1m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.target }} cannot reach SS7 destination {{ $labels.point_code }}.'
          description: Calls to and from that switch fail. Check its routes on the SS7 dashboard; if their linksets are up, call the signalling network's operator.

      - alert: CsgSs7LinkCongested
        # Congestion comes in bursts. One burst ends before `for` does, and bursts that recur add up.
        expr: max_over_time(nortel_csg_ss7_link_congestion_state{state="congested"}[3m]) == 1
        for: 5m
        keep_firing_for: 5m
        labels: { severity: warning }
        annotations:
          summary: SS7 link {{ $labels.link }} of linkset {{ $labels.linkset }} on {{ $labels.target }} is congested.
          description: Messages may be discarded. Look for a failed link in the same linkset, uneven load sharing or a surge of calls.

      - alert: CsgSs7Congestion
        expr: max_over_time(nortel_csg_alarms{alarm=~"ss7_mtp3_congestion|ss7_isup_congestion|ss7_destination_congestion"}[3m]) > 0
        for: 5m
        keep_firing_for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.target }} reports {{ $labels.alarm }}.'
          description: New calls may be refused. The SS7 dashboard has the level and the point code; compare the call rate with its usual value.

      - alert: CsgSs7IsupFailure
        expr: last_over_time(nortel_csg_alarms{alarm="ss7_isup_failure"}[3m]) > 0
        for: 1m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: ISUP has failed on {{ $labels.target }}.
          description: Calls cannot be set up. Check the gateway's SS7 components, and whether its mate has taken over.

  - name: nortel-csg
    rules:
      - alert: CsgTrunkRejects
        # A share of fewer than 20 attempts says little.
        expr: |
          sum without (reason) (increase(nortel_csg_trunk_call_rejects_total[15m]))
            / (increase(nortel_csg_trunk_call_attempts_total[15m]) >= 20) > 0.1
        for: 10m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: Trunk group {{ $labels.trunk_group }} on {{ $labels.target }} rejects {{ $value | humanizePercentage }} of its {{ $labels.direction }}bound calls.
          description: The trunks dashboard splits the rejects by reason. Check the access servers for free ports and for failures.

      - alert: CsgTrunkExhaustion
        # Both ends may block the same circuit, so the larger count is taken and not the sum. A group that this end has
        # blocked is out of service on purpose.
        expr: |
          (
            avg_over_time(nortel_csg_trunk_all_active_calls[5m])
                + max without (side) (rate(nortel_csg_trunk_blocked_seconds_total[10m]))
              or avg_over_time(nortel_csg_trunk_all_active_calls[5m])
          ) / (last_over_time(nortel_csg_trunk_circuits[3m]) > 0) > 0.9
            unless ignoring (side)
              rate(nortel_csg_trunk_blocked_seconds_total{side="local"}[10m])
                > ignoring (side) 0.9 * last_over_time(nortel_csg_trunk_circuits[3m])
        for: 10m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: Trunk group {{ $labels.trunk_group }} on {{ $labels.target }} has {{ $value | humanizePercentage }} of its circuits busy or blocked.
          description: Callers will soon be turned away. Return blocked circuits to service, overflow to another group or add circuits.

      - alert: CsgDiskFilling
        expr: |
          last_over_time(nortel_csg_partition_used_ratio[3m]) > 0.9
            or last_over_time(nortel_csg_partition_space_alarm[3m]) == 1
        for: 15m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: Partition {{ $labels.partition }} on {{ $labels.target }} is short of space.
          description: It is over 90% full, or the gateway has raised its own alarm. Move old logs and OM files off the server.

      - alert: CsgDiskFull
        expr: last_over_time(nortel_csg_partition_used_ratio[3m]) >= 0.98
        for: 5m
        keep_firing_for: 10m
        labels: { severity: critical }
        annotations:
          summary: Partition {{ $labels.partition }} on {{ $labels.target }} is {{ $value | humanizePercentage }} full.
          description: Writes are about to fail. Free space now.

      - alert: CsgHaPeerLost
        expr: last_over_time(nortel_csg_alarms{alarm="ha_peer_lost"}[3m]) > 0
        for: 2m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.target }} has lost contact with its mate.'
          description: One more fault would stop the gateway. Check the mate and the network between the two, and that exactly one is providing service.

  - name: nortel-ipt
    rules:
      - alert: IptBucketDiscards
        expr: rate(nortel_ipt_bucket_discards_total[5m]) > 1
        for: 15m
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: Port {{ $labels.port }} ({{ $labels.port_name }}) on {{ $labels.target }} drops {{ $value | humanize }} packets a second over its rate.
          description: It is offered more than its provisioned rate. Raise the bucket's rate or burst, turn on pause frames, or have the sender shape its traffic.

      - alert: IptRingPortDown
        expr: |
          last_over_time(nortel_ipt_port_oper_state{state="forwarding"}[3m]) == 0
            and on (job, instance, target, port) last_over_time(nortel_ipt_port_info{type="wan"}[3m])
            unless ignoring (state) last_over_time(nortel_ipt_port_admin_state{state="disabled"}[3m]) == 1
        for: 1m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: The ring is broken at port {{ $labels.port }} ({{ $labels.port_name }}) of {{ $labels.target }}.
          description: A second break would cut nodes off. Check this span's SONET path and the card at its other end.

      - alert: IptRingBroken
        # Every card sees a break, so this is a warning, and the cards beside the break page. A card may list itself.
        expr: |
          count without (node, state) (
            (
              last_over_time(nortel_ipt_node_primary_route_state{state="none"}[3m]) == 1
                or last_over_time(nortel_ipt_node_secondary_route_state{state="none"}[3m]) == 1
            ) unless on (job, instance, target, node) last_over_time(nortel_ipt_system_info[1h])
          )
        for: 2m
        keep_firing_for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.target }} has lost a route to {{ $value }} of the nodes on its ring.'
          description: A span is broken or disabled somewhere. The iPT dashboard shows which nodes have lost which route; the break lies between them.

      - alert: IptRingFlapping
        # One break may be announced several times, so this counts the polls that found new announcements.
        expr: changes(nortel_ipt_ring_link_down_messages_total{direction="out"}[30m]) >= 3
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.target }} has announced a broken span three times in 30 minutes.'
          description: Compare the errors of its two WAN ports on the iPT dashboard, and check the worse span.

  - name: nortel-bgp
    rules:
      # A Passport may list a peer in BGP4-MIB too, and then its own module decides.
      - alert: BgpPeerDown
        expr: |
          (
            last_over_time(nortel_passport_bgp_peer_state{state="established"}[3m]) == 0
              unless on (job, instance, target, vr, peer)
                last_over_time(nortel_passport_component_admin_state{component="bgp_peer", state="unlocked"}[3m]) == 0
              unless on (job, instance, target, vr)
                last_over_time(nortel_passport_component_admin_state{component="bgp", state="unlocked"}[3m]) == 0
              unless on (job, instance, target, vr)
                last_over_time(nortel_passport_component_snmp_admin_state{component="bgp", state="down"}[3m]) == 1
          ) or (
            last_over_time(snmp_bgp_peer_state{state="established"}[3m]) == 0
              unless ignoring (state) last_over_time(snmp_bgp_peer_admin_state{state="stop"}[3m]) == 1
              unless on (job, instance, target, peer) last_over_time(nortel_passport_bgp_peer_state{state="established"}[3m])
          )
        for: 5m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: The BGP session of {{ $labels.target }} with {{ $labels.peer }} is down.
          description: Read the session's last error, then check the path to the peer and the settings at both ends. Lock or stop a peer that is meant to be down.

      - alert: BgpPeerFlapping
        expr: |
          increase(nortel_passport_bgp_peer_established_transitions_total[30m]) >= 3
            or on (job, instance, target, peer) increase(snmp_bgp_peer_established_transitions_total[30m]) >= 3
        keep_firing_for: 10m
        labels: { severity: warning }
        annotations:
          summary: The BGP session of {{ $labels.target }} with {{ $labels.peer }} has restarted three times in 30 minutes.
          description: Read the session's last error. An expired hold timer points to loss on the path, or to a busy processor at either end.

  - name: nortel-passport
    rules:
      - alert: PassportApsSwitchover
        expr: increase(nortel_passport_aps_switchovers_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: APS {{ $labels.aps }} on {{ $labels.target }} has switched lines.
          description: The Passport dashboard shows the active line and the request behind the switch. Unless an operator asked for it, check the line that traffic left.

      - alert: PassportAccountingRecordsLost
        expr: |
          sum without (stage, card) (
            increase(nortel_passport_collection_records_discarded_total{stream="accounting"}[15m])
              or increase(nortel_passport_collection_records_not_generated_total{stream="accounting"}[15m])
          ) > 0
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.target }} is losing accounting records.'
          description: Those calls cannot be billed. The Passport dashboard shows the stage; check that the spooler is unlocked, that its disk has room and that its files are collected.

      - alert: PassportCardFailed
        # An empty slot can be disabled without having failed, so this is not the operational state. A card in a slot
        # that is not provisioned has "failed", but carried nothing.
        expr: |
          last_over_time(nortel_passport_component_availability_status{component="card", flag="failed"}[3m]) == 1
            unless ignoring (flag, state)
              last_over_time(nortel_passport_component_admin_state{component="card", state="unlocked"}[3m]) == 0
            unless ignoring (component, flag, cause)
              last_over_time(nortel_passport_card_failure_cause{cause="not_configured"}[3m]) == 1
        for: 5m
        keep_firing_for: 5m
        labels: { severity: critical }
        annotations:
          summary: Card {{ $labels.card }} of {{ $labels.target }} has failed.
          description: The Passport dashboard gives the cause. Check that a spare has taken over, then reset or replace the card. Lock it to end this alert.
