name: csg_components
description: State of each of the gateway's software components.
mib: InternetThruway-MIB
excluded:
  - reason: An alarm's key pairs its raise trap with its clear trap, and measures nothing.
    objects: [compProvStateKey, compDebugKey, compRestartKey]
tables:
  - table: componentTable
    labels: { component: [componentName, componentIndex] }
    metrics:
      nortel_csg_component_state:
        help: Whether the component is in the state that it is provisioned to be in.
        object: compProvStateStatus
      nortel_csg_component_state_duration_seconds:
        help: How long the component has been in its present state.
        object: compSecsInCurrentState
      nortel_csg_component_state_change_timestamp_seconds: &time
        help: When the component last changed state, by the gateway's clock.
        object: compProvStateTimeStamp
        decode: time
        time_format: '%Y %m %d %H %M %S Z'
      # The MIB gives no values for the two status codes. Off could be 0, or 1 as in its other alarms, so they are
      # passed on as they are. nortel_csg_alarm_flag has a sure yes or no for all components together.
      nortel_csg_component_debug_code:
        help: The gateway's undocumented code for whether the component has debugging on.
        object: compDebugStatus
      nortel_csg_component_debug_change_timestamp_seconds:
        <<: *time
        help: When debugging was last turned on or off, by the gateway's clock.
        object: compDebugTimeStamp
      nortel_csg_component_restart_code:
        help: The gateway's undocumented code for whether the component keeps restarting.
        object: compRestartStatus
      nortel_csg_component_restart_flagged_timestamp_seconds:
        <<: *time
        help: When the component was last flagged for restarting, by the gateway's clock.
        object: compRestartTimeStamp
