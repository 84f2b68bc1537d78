name: csg_trunks
description: Calls, traffic and circuits of each trunk group.
mib: InternetThruway-MIB
tables:
  - table: trunkCallOMTable
    labels: { trunk_group: trunkGroupCLLI }
    metrics:
      nortel_csg_trunk_circuits:
        help: Circuits provisioned in the trunk group.
        object: numberOfCircuits
      nortel_csg_trunk_call_attempts_total:
        help: Call legs attempted on the trunk group.
        by: { direction: { in: trunkInCallAttempts, out: trunkOutCallAttempts } }
      nortel_csg_trunk_connected_calls_total:
        help: Call legs that became active on the trunk group.
        by: { direction: { in: trunkCumulativeActiveInCalls, out: trunkCumulativeActiveOutCalls } }
      nortel_csg_trunk_call_completions_total:
        help: Call legs completed on the trunk group, normally or not.
        by:
          direction:
            in:
              outcome:
                normal: trunkInCallNormalCompletions
                abnormal: trunkInCallAbnormalCompletions
            out:
              outcome:
                normal: trunkOutCallNormalCompletions
                abnormal: trunkOutCallAbnormalCompletions
      nortel_csg_trunk_call_rejects_total:
        help: Call legs rejected on the trunk group, by cause.
        by:
          direction:
            in:
              reason:
                user_busy: trunkUserBusyInCallRejects
                temporary_failure: trunkTempFailInCallRejects
                user_unavailable: trunkUserUnavailableInCallRejects
                abnormal_release: trunkAbnormalReleaseInCallRejects
                other: trunkOtherInCallRejects
            out:
              reason:
                user_busy: trunkUserBusyOutCallRejects
                temporary_failure: trunkTempFailOutCallRejects
                user_unavailable: trunkUserUnavailableOutCallRejects
                abnormal_release: trunkAbnormalReleaseOutCallRejects
                other: trunkOtherOutCallRejects
      nortel_csg_trunk_active_calls:
        help: Call legs now in progress on the trunk group.
        type: gauge # declared Counter, but a level
        by: { direction: { in: trunkCurrentlyActiveInCalls, out: trunkCurrentlyActiveOutCalls } }
      nortel_csg_trunk_bearer_active_calls:
        help: Call legs now in progress on the trunk group, digital or analog.
        type: gauge # declared Counter, but a level
        by:
          direction:
            in:
              bearer:
                digital: trunkCurrentlyActiveDigitalInCalls
                analog: trunkCurrentlyActiveAnalogInCalls
            out:
              bearer:
                digital: trunkCurrentlyActiveDigitalOutCalls
                analog: trunkCurrentlyActiveAnalogOutCalls
      nortel_csg_trunk_all_active_calls:
        help: Call legs of every kind now in progress on the trunk group.
        type: gauge # Counter in the SEQUENCE and INTEGER in the object; a level either way
        object: trunkAllActiveCalls
      # A CCS is 100 call-seconds. The MIB calls these four scanned measurements, and only their names give the unit.
      nortel_csg_trunk_traffic_seconds_total:
        help: Time that circuits spent on calls, summed over the trunk group. Its rate is the traffic in Erlangs.
        object: trafficInCCSs
        scale: 100
      nortel_csg_trunk_incoming_traffic_seconds_total:
        help: The part of nortel_csg_trunk_traffic_seconds_total that incoming calls took.
        object: trafficInCCSIncomings
        scale: 100
      nortel_csg_trunk_blocked_seconds_total:
        help: Time that circuits spent blocked, summed over the trunk group, by the end that blocked them.
        by: { side: { local: localBusyInCCSs, remote: remoteBusyInCCSs } }
        scale: 100
      nortel_csg_trunk_occupancy_seconds:
        # An INTEGER among Counters, so it is read as a level. With no period given, it cannot be made a ratio.
        help: The gateway's own figure for occupancy, in call-seconds over a period that it does not state.
        object: trunkOccupancyPerCCS
        scale: 100
