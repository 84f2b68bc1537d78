name: qos_traffic
description: Traffic that each QoS policy, filter, filter set and FCoE redirect has matched.
mib: [NTN-QOS-POLICY-EVOL-PIB, IF-MIB]
# These counters are all Counter64, which SNMPv1 cannot carry. An id that is freed is given to the next policy, so no
# table here is stable.
tables:
  # A count action does not say what it counts: a policy or a meter points at it. A policy's counts what is in profile,
  # which with no meter is everything, and a meter's counts what is out of profile.
  - table: ntnQosCountActTable
    labels:
      count_action_id: ntnQosCountActId
      conformance:
        - { value: in_profile, object: ntnQosPolicyId, via: ntnQosCountActId, match: ntnQosPolicyStats }
        - { value: out_of_profile, object: ntnQosMeterId, via: ntnQosCountActId, match: ntnQosMeterOutOfProfileStats }
      policy_id:
        - &counting_policy { object: ntnQosPolicyId, via: ntnQosCountActId, match: ntnQosPolicyStats }
        - &metering_policy
          object: ntnQosPolicyId
          via: &counting_meter { object: ntnQosMeterId, via: ntnQosCountActId, match: ntnQosMeterOutOfProfileStats }
          match: ntnQosPolicyMeter
      policy:
        - { object: ntnQosPolicyLabel, via: *counting_policy }
        - { object: ntnQosPolicyLabel, via: *metering_policy }
      meter_id:
        - { object: ntnQosPolicyMeter, via: *counting_policy, enum: { 0: '' } }
        - *counting_meter
      meter:
        - { object: ntnQosMeterLabel, via: { object: ntnQosPolicyMeter, via: *counting_policy } }
        - { object: ntnQosMeterLabel, via: *counting_meter }
      # A policy names either one interface or a set of roles. It gives the interface as 0 in the second case.
      roles:
        - { object: ntnQosPolicyInterfaceRoles, via: *counting_policy }
        - { object: ntnQosPolicyInterfaceRoles, via: *metering_policy }
      if_index:
        - { object: ntnQosPolicyInterfaceIndex, via: *counting_policy, enum: { 0: '' } }
        - { object: ntnQosPolicyInterfaceIndex, via: *metering_policy, enum: { 0: '' } }
      if_name:
        - object: [ifName, ifDescr]
          via: { object: ntnQosPolicyInterfaceIndex, via: *counting_policy }
          stable: true
        - object: [ifName, ifDescr]
          via: { object: ntnQosPolicyInterfaceIndex, via: *metering_policy }
          stable: true
    metrics:
      nortel_qos_policy_octets_total:
        help: Octets that the policy matched on all its interfaces, within or beyond its meter's rate.
        object: ntnQosCountActOctets
      nortel_qos_policy_packets_total:
        help: Packets that the policy matched on all its interfaces, within or beyond its meter's rate.
        object: ntnQosCountActPkts

  - table: ntnQosFilterStatsTable
    labels:
      policy_id: ntnQosFilterStatsPolicyId
      policy: { object: ntnQosPolicyLabel, via: ntnQosFilterStatsPolicyId }
      # A policy keeps either one row for each filter or, as filter 0, one for them all. So a sum counts nothing twice.
      filter_id: { object: ntnQosFilterStatsFilterId, enum: { 0: all } }
      filter: { object: ntnClfrComponentLabel, via: ntnQosFilterStatsFilterId, match: ntnClfrComponentSetId }
      meter_id: { object: ntnQosPolicyMeter, via: ntnQosFilterStatsPolicyId, enum: { 0: '' } }
      meter: { object: ntnQosMeterLabel, via: { object: ntnQosPolicyMeter, via: ntnQosFilterStatsPolicyId } }
      if_index: ntnQosFilterStatsInterfaceId
      if_name: { object: [ifName, ifDescr], via: ntnQosFilterStatsInterfaceId, stable: true }
    metrics:
      nortel_qos_filter_octets_total:
        help: Octets that one filter of a policy matched on the interface, within or beyond the meter's rate.
        by:
          conformance:
            in_profile: ntnQosFilterStatsInProfileOctets
            out_of_profile: ntnQosFilterStatsOutOfProfileOctets
      nortel_qos_filter_packets_total:
        help: Packets that one filter of a policy matched on the interface, within or beyond the meter's rate.
        by:
          conformance:
            in_profile: ntnQosFilterStatsInProfilePkts
            out_of_profile: ntnQosFilterStatsOutOfProfilePkts

  - table: ntnQosFilterSetStatsTable
    labels:
      assignment_id: ntnQosFilterSetStatsAccessAsgnId
      filter_set: { object: ntnQosAccessAsgnName, via: ntnQosFilterSetStatsAccessAsgnId }
      precedence: ntnQosFilterSetStatsPrecedence
      eval_order: ntnQosFilterSetStatsEvalOrder
      element_id: ntnQosFilterSetStatsAccessElemId
      if_index: { object: ntnQosAccessAsgnIfIndex, via: ntnQosFilterSetStatsAccessAsgnId, enum: { 0: '' } }
      if_name:
        object: [ifName, ifDescr]
        via: { object: ntnQosAccessAsgnIfIndex, via: ntnQosFilterSetStatsAccessAsgnId }
        stable: true
    metrics:
      nortel_qos_filter_set_octets_total:
        help: Octets that one element of a filter set matched on the interface, within or beyond its rate.
        by:
          conformance:
            in_profile: ntnQosFilterSetStatsInProfileOctets
            out_of_profile: ntnQosFilterSetStatsOutOfProfileOctets
      nortel_qos_filter_set_packets_total:
        help: Packets that one element of a filter set matched on the interface, within or beyond its rate.
        by:
          conformance:
            in_profile: ntnQosFilterSetStatsInProfilePkts
            out_of_profile: ntnQosFilterSetStatsOutOfProfilePkts

  - table: avFcoeRedirTable
    labels: { redirect_id: avFcoeRedirId, redirect: avFcoeRedirName }
    metrics:
      nortel_qos_fcoe_redirect_frames_total:
        help: Frames that the FCoE redirect matched.
        object: avFcoeRedirProcessedFrames
