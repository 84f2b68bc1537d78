name: csg_calls
description: Calls through the whole gateway, and its circuit maintenance timers.
mib: InternetThruway-MIB
scalars:
  nortel_csg_call_attempts_total:
    help: Call legs attempted on the gateway.
    by: { direction: { in: inCallAttempts, out: outCallAttempts } }
  nortel_csg_connected_calls_total:
    help: Call legs that became active on the gateway.
    by: { direction: { in: cumulativeActiveInCalls, out: cumulativeActiveOutCalls } }
  nortel_csg_call_completions_total:
    help: Call legs completed on the gateway, normally or not.
    by:
      direction:
        in:
          outcome:
            normal: inCallNormalCompletions
            abnormal: inCallAbnormalCompletions
        out:
          outcome:
            normal: outCallNormalCompletions
            abnormal: outCallAbnormalCompletions
  nortel_csg_call_rejects_total:
    help: Call legs rejected on the gateway, by cause.
    by:
      direction:
        in:
          reason:
            user_busy: userBusyInCallRejects
            temporary_failure: tempFailInCallRejects
            user_unavailable: userUnavailableInCallRejects
            abnormal_release: abnormalReleaseInCallRejects
            other: otherInCallRejects
        out:
          reason:
            user_busy: userBusyOutCallRejects
            temporary_failure: tempFailOutCallRejects
            user_unavailable: userUnavailableOutCallRejects
            abnormal_release: abnormalReleaseOutCallRejects
            other: otherOutCallRejects
  nortel_csg_active_calls:
    help: Call legs now in progress on the gateway.
    type: gauge # declared Counter, but a level
    by: { direction: { in: currentlyActiveInCalls, out: currentlyActiveOutCalls } }
  nortel_csg_bearer_active_calls:
    help: Call legs now in progress on the gateway, digital or analog.
    type: gauge # declared Counter, but a level
    by:
      direction:
        in:
          bearer:
            digital: currentlyActiveDigitalInCalls
            analog: currentlyActiveAnalogInCalls
        out:
          bearer:
            digital: currentlyActiveDigitalOutCalls
            analog: currentlyActiveAnalogOutCalls
  nortel_csg_maintenance_timer_expiries_total:
    help: Waits for an ISUP circuit maintenance reply that timed out, by the reply awaited.
    by: { timer: { bla: bLATimerExpiries, rlc: rLCTimerExpiries, uba: uBATimerExpiries, rsa: rSATimerExpiries } }
