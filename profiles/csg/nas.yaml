name: csg_nas
description: Calls and ports of each network access server.
mib: InternetThruway-MIB
tables:
  - table: nasCallOMTable
    labels: { nas: nasName1 }
    metrics:
      nortel_csg_nas_ports:
        help: Ports provisioned on the access server.
        object: numberOfPorts
      nortel_csg_nas_used_ports:
        help: Ports of the access server that are in use.
        object: nasCurrentlyInUsePorts
      nortel_csg_nas_max_used_ports:
        help: The most ports in use at once since the gateway restarted.
        object: nasMaxPortsUsed
      nortel_csg_nas_min_used_ports:
        help: The fewest ports in use at once since the gateway restarted.
        object: nasMinPortsUsed
      nortel_csg_nas_call_attempts_total:
        help: Call legs attempted on the access server.
        by: { direction: { in: nasInCallAttempts, out: nasOutCallAttempts } }
      nortel_csg_nas_connected_calls_total:
        help: Call legs that became active on the access server.
        by: { direction: { in: nasCumulativeActiveInCalls, out: nasCumulativeActiveOutCalls } }
      nortel_csg_nas_call_completions_total:
        help: Call legs completed on the access server, normally or not.
        by:
          direction:
            in:
              outcome:
                normal: nasInCallNormalCompletions
                abnormal: nasInCallAbnormalCompletions
            out:
              outcome:
                normal: nasOutCallNormalCompletions
                abnormal: nasOutCallAbnormalCompletions
      nortel_csg_nas_call_rejects_total:
        help: Call legs rejected on the access server, by cause.
        by:
          direction:
            in:
              reason:
                user_busy: nasUserBusyInCallRejects
                temporary_failure: nasTempFailInCallRejects
                user_unavailable: nasUserUnavailableInCallRejects
                abnormal_release: nasAbnormalReleaseInCallRejects
                other: nasOtherInCallRejects
            out:
              reason:
                user_busy: nasUserBusyOutCallRejects
                temporary_failure: nasTempFailOutCallRejects
                user_unavailable: nasUserUnavailableOutCallRejects
                abnormal_release: nasAbnormalReleaseOutCallRejects
                other: nasOtherOutCallRejects
      nortel_csg_nas_active_calls:
        help: Call legs now in progress on the access server.
        type: gauge # declared Counter, but a level
        by: { direction: { in: nasCurrentlyActiveInCalls, out: nasCurrentlyActiveOutCalls } }
      nortel_csg_nas_bearer_active_calls:
        help: Call legs now in progress on the access server, digital or analog.
        type: gauge # declared Counter, but a level
        by:
          direction:
            in:
              bearer:
                digital: nasCurrentlyActiveDigitalInCalls
                analog: nasCurrentlyActiveAnalogInCalls
            out:
              bearer:
                digital: nasCurrentlyActiveDigitalOutCalls
                analog: nasCurrentlyActiveAnalogOutCalls
      nortel_csg_nas_all_active_calls:
        help: Call legs of every kind now in progress on the access server.
        type: gauge # Counter in the SEQUENCE and INTEGER in the object; a level either way
        object: nasAllActiveCalls
