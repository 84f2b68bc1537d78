name: csg_traps
description: The severity of each CSG trap, and the two alarms that only traps tell of.
mib: InternetThruway-MIB
traps:
  # The last digit of a trap's number is its severity, from 1 for a clear to 5 for critical.
  severity:
    normal:
      - diskSpaceClear
      - etherCardTrapClear
      - compDebugOff
      - compStateClear
      - restartStateClear
      - ss7LinkFailureClear
      - ss7LinkCongestionClear
      - ss7ISUPFailureClear
      - ss7ISUPCongestionClear
      - ss7MTP3CongestionClear
      - ss7MTP2TrunkFailureClear
      - ss7LinksetFailureClear
      - ss7DestinationAccessible
      - ss7DestinationCongestedClear
      - ss7LinkAlignmentFailureClear
      - ncFoundServerTrap
      - csgComplexStateTrapClear
      - genericNormal
      - hgStatusClear
      - nasStatusClear
    warning:
      - compDebugOn
      - ss7LinkCongestionAlarm
      - ss7FEPCongestionWarning
      - ss7BEPCongestionWarning
      - ss7DestinationInaccessible
      - ncStateChangeTrap
      - genericWarning
    minor:
      - ss7ISUPCongestionAlarm
      - ss7MTP3CongestionMinor
      - ss7DestinationCongestedAlarm
      - genericMinor
    major:
      - diskSpaceAlarm
      - etherCardTrapMajor
      - compStateAlarm
      - restartStateAlarm
      - ss7LinkFailureAlarm
      - ss7MTP3CongestionMajor
      - ss7LinkAlignmentFailureAlarm
      - ncLostServerTrap
      - csgComplexStateTrapMajor
      - cisRetrievalFailureTrapMajor
      - genericMajor
      - hgStatusAlarm
      - nasStatusAlarm
    critical:
      - etherCardTrapCritical
      - ss7ISUPFailureAlarm
      - ss7MTP3CongestionCritical
      - ss7MTP2TrunkFailureAlarm
      - ss7LinksetFailureAlarm
      - csgComplexStateTrapCritical
      - genericCritical
  alarms:
    nortel_csg_external_ethernet_alarm:
      help: 1 if the last trap about the external Ethernet card raised an alarm of this severity. Absent until one comes.
      raise: [etherCardTrapMajor, etherCardTrapCritical]
      clear: etherCardTrapClear
    nortel_csg_complex_alarm:
      help: 1 if the last trap about the state of the server pair raised an alarm of this severity. Absent until one comes.
      raise: [csgComplexStateTrapMajor, csgComplexStateTrapCritical]
      clear: csgComplexStateTrapClear
