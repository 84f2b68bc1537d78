# The 7400 and 15000 modules have no twin of this one.
name: passport_vrrp
description: VRRP on the IP ports of a Passport.
mib: Nortel-Magellan-Passport-IpVrrpMIB
tables:
  - table: vrIpIpVrrpStateTable
    stable: true
    labels: { vr: vrIndex }
    metrics:
      nortel_passport_component_admin_state:
        help: Whether an operator has locked the component (OSI administrative state).
        by: { component: { vrrp: vrIpIpVrrpAdminState } }
      nortel_passport_component_operational_state:
        help: Whether the component is able to work (OSI operational state).
        by: { component: { vrrp: vrIpIpVrrpOperationalState } }
      nortel_passport_component_usage_state:
        help: Whether the component is unused, working with room to spare, or full (OSI usage state).
        by: { component: { vrrp: vrIpIpVrrpUsageState } }
      nortel_passport_component_snmp_admin_state:
        help: Whether the component is configured to be up, as for an interface.
        by: { component: { vrrp: vrIpIpVrrpSnmpAdminStatus } }
      nortel_passport_component_snmp_oper_state:
        help: Whether the component is up, as for an interface.
        by: { component: { vrrp: vrIpIpVrrpSnmpOperStatus } }
  - table: vrPpIpPortVrrpOperTable
    stable: true
    labels: { vr: vrIndex, port: vrPpIndex, vrid: vrPpIpPortVrrpIndex }
    metrics:
      nortel_passport_vrrp_info:
        help: The VRRP router's MAC address, and the interface whose failure makes it stand down.
        labels:
          mac_address: vrPpIpPortVrrpVirtualRouterPhysicalAddress
          critical_ip: { object: vrPpIpPortCriticalIpComponentName, via: vrPpIpPortVrrpLinkToCriticalIp }
      nortel_passport_vrrp_state:
        help: Whether this switch is the VRRP router's master or a backup.
        object: vrPpIpPortVrrpVirtualRouterState
      nortel_passport_component_admin_state: { by: { component: { vrrp_router: vrPpIpPortVrrpAdminState } } }
      nortel_passport_component_operational_state:
        { by: { component: { vrrp_router: vrPpIpPortVrrpOperationalState } } }
      nortel_passport_component_usage_state: { by: { component: { vrrp_router: vrPpIpPortVrrpUsageState } } }
      nortel_passport_component_snmp_admin_state: { by: { component: { vrrp_router: vrPpIpPortVrrpSnmpAdminStatus } } }
      nortel_passport_component_snmp_oper_state: { by: { component: { vrrp_router: vrPpIpPortVrrpSnmpOperStatus } } }
      nortel_passport_vrrp_priority:
        help: This switch's rank in the election of a master. The owner of the addresses has 255.
        object: vrPpIpPortVrrpPriority
      nortel_passport_vrrp_advertisement_interval_seconds:
        help: Time between the master's advertisements.
        object: vrPpIpPortVrrpAdvertInterval
  - table: vrPpIpPortVrrpIpAddressesTable
    stable: true
    labels: { vr: vrIndex, port: vrPpIndex, vrid: vrPpIpPortVrrpIndex, address: vrPpIpPortVrrpIpAddressesValue }
    metrics:
      nortel_passport_vrrp_address_info:
        help: An IP address for which the VRRP router answers.
