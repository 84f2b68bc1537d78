name: csg_high_availability
description: The server's place in its redundant pair, and the state of its mate.
mib: InternetThruway-MIB
scalars:
  nortel_csg_ha_info:
    help: The server's identity in its cluster, and its software version.
    labels:
      server_id: ncServerId
      server_name: ncServerName
      server: ncHostName
      ethernet_name: ncEthernetName
      ethernet_address: ncEthernetIP
      cluster_name: ncClusterName
      cluster_address: ncClusterIP
      version: ncSoftwareVersion
  # These states are sent as text, and their values are listed only in the MIB's prose.
  nortel_csg_ha_operational_state:
    help: Whether the server is able to work.
    object: ncOperationalState
    enum: &operational
      UNKNOWN: unknown
      ENABLED: enabled
      ENABLED_NETDSC: enabled_netdsc
      ENABLED_NETPAR: enabled_netpar
      DISABLED: disabled
  nortel_csg_ha_standby_state:
    help: Whether the server is providing service or standing by.
    object: ncStandbyState
    enum: &standby
      UNKNOWN: unknown
      HOT_STANDBY: hot_standby
      WARM_STANDBY: warm_standby
      COLD_STANDBY: cold_standby
      PROVIDING_SERVICE: providing_service
  nortel_csg_ha_availability_state:
    help: Whether the server is fully available.
    object: ncAvailabilityState
    enum: &availability { UNKNOWN: unknown, AVAILABLE: available, DEGRADED: degraded, OFFLINE: offline }
  nortel_csg_ha_upgrade_state:
    help: Whether a software upgrade is under way.
    object: ncUpgradeInProgress
    enum: { 0: unknown, 1: active, 2: inactive }

  # The cplx objects exist to be carried by traps. They are declared readable and are the only view of the mate, so they
  # are read, in families of their own: an agent may not serve them, or may update them only when it sends a trap.
  nortel_csg_complex_info:
    help: The complex and the Ethernet identities of its two servers.
    labels:
      complex: cplxName
      ethernet_name: cplxLocEthernetName
      ethernet_address: cplxLocEthernetIP
      mate_ethernet_name: cplxMateEthernetName
      mate_ethernet_address: cplxMateEthernetIP
  nortel_csg_complex_state:
    help: The severity that the complex gives its own condition.
    object: cplxAlarmStatus
    enum: { NORMAL: normal, MAJOR: major, CRITICAL: critical }
  nortel_csg_complex_operational_state:
    help: Whether each server of the complex is able to work.
    by: { member: { local: cplxLocOperationalState, mate: cplxMateOperationalState } }
    enum: *operational
  nortel_csg_complex_standby_state:
    help: Whether each server of the complex is providing service or standing by.
    by: { member: { local: cplxLocStandbyState, mate: cplxMateStandbyState } }
    enum: *standby
  nortel_csg_complex_availability_state:
    help: Whether each server of the complex is fully available.
    by: { member: { local: cplxLocAvailabilityState, mate: cplxMateAvailabilityState } }
    enum: *availability
