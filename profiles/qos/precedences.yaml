name: qos_precedences
description: QoS resources in use at each precedence level, on switches whose ports share them.
mib: [NTN-QOS-POLICY-EVOL-PIB, IF-MIB]
tables:
  # Ports that share a bank of resources each report the whole bank, so a sum over interfaces counts it many times.
  # "Total available" is read as all that there is, used or not.
  - table: ntnQosPolicyPrecResDiagsTable
    stable: true
    labels:
      if_index: ntnQosPolicyPrecResDiagsInterface
      if_name: { object: [ifName, ifDescr], via: ntnQosPolicyPrecResDiagsInterface }
      precedence: ntnQosPolicyPrecResDiagsPrec
    metrics:
      nortel_qos_precedence_info:
        help: The feature that holds the precedence level on the interface.
        labels:
          application: ntnQosPolicyPrecResDiagsApplicationNameUsed
          application_id: ntnQosPolicyPrecResDiagsApplicationIdUsed
      nortel_qos_precedence_keys_used:
        help: Classification keys in use in the bank that serves the interface at this level.
        by:
          owner: { qos: ntnQosPolicyPrecResDiagsKeysConsumed, other: ntnQosPolicyPrecResDiagsNonQosKeysConsumed }
      nortel_qos_precedence_filters_used:
        help: Filters in use in the bank that serves the interface at this level.
        by:
          owner: { qos: ntnQosPolicyPrecResDiagsFiltersConsumed, other: ntnQosPolicyPrecResDiagsNonQosFiltersConsumed }
      nortel_qos_precedence_meters_used:
        help: Meters in use in the bank that serves the interface at this level.
        by:
          owner: { qos: ntnQosPolicyPrecResDiagsMetersConsumed, other: ntnQosPolicyPrecResDiagsNonQosMetersConsumed }
      nortel_qos_precedence_counters_used:
        help: Hardware counters in use in the bank that serves the interface at this level.
        object: ntnQosPolicyPrecResDiagsCountersConsumed
      nortel_qos_precedence_range_checkers_used:
        help: Range checkers in use. Levels and interfaces may share them.
        object: ntnQosPolicyPrecResDiagsRangeChkElemsConsumed
      nortel_qos_precedence_keys_limit:
        help: Classification keys that the bank has in all.
        object: ntnQosPolicyPrecResDiagsTotalKeysAvail
      nortel_qos_precedence_filters_limit:
        help: Filters that the bank has in all.
        object: ntnQosPolicyPrecResDiagsTotalFiltersAvail
      nortel_qos_precedence_meters_limit:
        help: Meters that the bank has in all.
        object: ntnQosPolicyPrecResDiagsTotalMetersAvail
      nortel_qos_precedence_counters_limit:
        help: Hardware counters that the bank has in all.
        object: ntnQosPolicyPrecResDiagsTotalCountersAvail
      nortel_qos_precedence_range_checkers_limit:
        help: Range checkers that the interface's group of ports has in all.
        object: ntnQosPolicyPrecResDiagsRangeChkElemsAvail
