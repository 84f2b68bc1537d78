name: csg_phone_numbers
description: Calls to each dial-in number.
mib: InternetThruway-MIB
tables:
  - table: phoneCallOMTable
    # The number that was called, which is the service's and not a subscriber's.
    labels: { phone_number: phoneNumber }
    metrics:
      nortel_csg_phone_call_attempts_total:
        help: Calls attempted for the dialled number.
        object: phoneDialCallAttempts
      nortel_csg_phone_connected_calls_total:
        help: Calls that became active for the dialled number.
        object: phoneCumulativeActiveDialCalls
      nortel_csg_phone_call_completions_total:
        help: Calls completed for the dialled number, normally or not.
        by:
          outcome:
            normal: phoneDialCallNormalCompletions
            abnormal: phoneDialCallAbnormalCompletions
      nortel_csg_phone_call_rejects_total:
        help: Calls rejected for the dialled number, by cause.
        by:
          reason:
            user_busy: phoneUserBusyDialCallRejects
            temporary_failure: phoneTempFailDialCallRejects
            user_unavailable: phoneUserUnavailableDialCallRejects
            abnormal_release: phoneAbnormalReleaseDialCallRejects
            other: phoneOtherDialCallRejects
      nortel_csg_phone_active_calls:
        help: Calls now in progress for the dialled number.
        type: gauge # declared Counter, but a level
        object: phoneCurrentlyActiveDialCalls
      nortel_csg_phone_bearer_active_calls:
        help: Calls now in progress for the dialled number, digital or analog.
        type: gauge # declared Counter, but a level
        by:
          bearer:
            digital: phoneCurrentlyActiveDigitalDialCalls
            analog: phoneCurrentlyActiveAnalogDialCalls
