name: csg_alarms
description: Active alarms, counted by kind and listed one by one.
mib: InternetThruway-MIB
# A healthy gateway has no row in any of these tables, and its counts of 0 are wanted.
detect: csg
excluded:
  - reason: An alarm's key pairs its raise trap with its clear trap, and measures nothing.
    objects:
      [
        lfKey,
        lcKey,
        linkAlignKey,
        lsFailureKey,
        destInaccessKey,
        destCongestKey,
        mtp2Key,
        mtp3Key,
        ifKey,
        icKey,
        hgKey,
        nasKey,
        lsKey,
      ]
tables:
  - table: ss7LinkFailureAlarmTable
    # Alarms name a link by point code and signalling link code. The MIB does not tie those to the ids of the link
    # tables, so they are not called `linkset` and `link`.
    labels:
      alarm: { value: ss7_link_failure }
      server: lfName
      server_address: lfIPAddress
      adjacent_point_code: lfLinkSet
      link_code: lfLinkCode
      card: lfCardId
    metrics:
      nortel_csg_alarms:
        help: How many alarms of this kind are active.
        type: count
        labels: { alarm: { value: ss7_link_failure } }
      nortel_csg_alarm_active:
        help: 1 for each active alarm. The series ends when the alarm clears.
        type: present
      nortel_csg_alarm_raised_timestamp_seconds: &raised
        help: When the active alarm was raised, by the gateway's clock.
        object: lfTimeStamp
        decode: time
        time_format: '%Y %m %d %H %M %S Z'

  - table: ss7LinkCongestionAlarmTable
    labels:
      alarm: { value: ss7_link_congestion }
      server: lcName
      server_address: lcIPAddress
      adjacent_point_code: lcLinkSet
      link_code: lcLinkCode
      card: lcCardId
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_link_congestion } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: lcTimeStamp }

  - table: ss7LinkAlignmentAlarmTable
    labels:
      alarm: { value: ss7_link_alignment_failure }
      server: linkAlignName
      server_address: linkAlignIPAddress
      adjacent_point_code: linkAlignLinkSet
      link_code: linkAlignLinkCode
      card: linkAlignCardId
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_link_alignment_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: linkAlignTimeStamp }

  - table: ss7LinksetFailureAlarmTable
    labels:
      alarm: { value: ss7_linkset_failure }
      server: lsFailureName
      server_address: lsFailureIPAddress
      adjacent_point_code: lsFailurePointcode
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_linkset_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: lsFailureTimeStamp }

  - table: ss7DestinationInaccessibleAlarmTable
    labels:
      alarm: { value: ss7_destination_inaccessible }
      server: destInaccessName
      server_address: destInaccessIPAddress
      point_code: destInaccessPointcode
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_destination_inaccessible } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: destInaccessTimeStamp }

  - table: ss7DestinationCongestedAlarmTable
    labels:
      alarm: { value: ss7_destination_congestion }
      server: destCongestName
      server_address: destCongestIPAddress
      point_code: destCongestPointcode
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_destination_congestion } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: destCongestTimeStamp }
      nortel_csg_alarm_congestion_level:
        help: How bad the congestion is, from 0 (none) to 3 (critical). ISUP has only 0 and 1.
        object: destCongestCongestionLevel

  - table: ss7MTP2TrunkFailureAlarmTable
    # A trunk has one condition at a time, which lasts as long as its alarm.
    labels:
      alarm: { value: ss7_mtp2_trunk_failure }
      server: mtp2Name
      server_address: mtp2IPAddress
      card: mtp2CardId
      condition: mtp2AlarmCondition
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_mtp2_trunk_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: mtp2TimeStamp }

  - table: ss7MTP3CongestionAlarmTable
    labels:
      alarm: { value: ss7_mtp3_congestion }
      server: mtp3Name
      server_address: mtp3IPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_mtp3_congestion } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: mtp3TimeStamp }
      nortel_csg_alarm_congestion_level: { object: mtp3CongestionLevel }

  - table: ss7ISUPFailureAlarmTable
    labels:
      alarm: { value: ss7_isup_failure }
      server: ifName
      server_address: ifIPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_isup_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: ifTimeStamp }

  - table: ss7ISUPCongestionAlarmTable
    labels:
      alarm: { value: ss7_isup_congestion }
      server: icName
      server_address: icIPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ss7_isup_congestion } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: icTimeStamp }
      nortel_csg_alarm_congestion_level: { object: icCongestionLevel }

  - table: hgAlarmTable
    labels:
      alarm: { value: home_gateway_failure }
      home_gateway: hgName
      server_address: hgIPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: home_gateway_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: hgAlarmTimeStamp }

  - table: nasAlarmTable
    labels:
      alarm: { value: nas_failure }
      nas: nasName
      complex: nasCmplxName
      server_address: nasIPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: nas_failure } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: nasAlarmTimeStamp }

  - table: lostServerAlarmTable
    # lsName is described as the sender's name, but the trap that carries it says that it is the lost server's.
    labels:
      alarm: { value: ha_peer_lost }
      peer: lsName
      peer_address: lsIPAddress
    metrics:
      nortel_csg_alarms: { type: count, labels: { alarm: { value: ha_peer_lost } } }
      nortel_csg_alarm_active: { type: present }
      nortel_csg_alarm_raised_timestamp_seconds: { <<: *raised, object: lsTimeStamp }
