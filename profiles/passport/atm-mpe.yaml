name: passport_atm_mpe
description: Multiprotocol encapsulation over ATM on a Passport, with the traffic of each connection.
mib: [Nortel-Magellan-Passport-AtmMpeMIB, Nortel-Magellan-Passport-AtmCoreMIB]
variants:
  - mib: [Nortel-MsCarrier-MscPassport-AtmMpeMIB, Nortel-MsCarrier-MscPassport-AtmCoreMIB]
    prefix: msc
tables:
  - table: atmMpeStateTable
    stable: true
    labels: { mpe: atmMpeIndex }
    metrics:
      nortel_passport_atm_mpe_info:
        help: The interface's ifIndex and its RFC 1483 encapsulation.
        labels: { if_index: atmMpeIfIndex, encapsulation: atmMpeEncapType }
      nortel_passport_component_admin_state:
        help: Whether an operator has locked the component (OSI administrative state).
        by: { component: { atm_mpe: atmMpeAdminState } }
      nortel_passport_component_operational_state:
        help: Whether the component is able to work (OSI operational state).
        by: { component: { atm_mpe: atmMpeOperationalState } }
      nortel_passport_component_usage_state:
        help: Whether the component is unused, working with room to spare, or full (OSI usage state).
        by: { component: { atm_mpe: atmMpeUsageState } }
      nortel_passport_component_snmp_admin_state:
        help: Whether the component is configured to be up, as for an interface.
        by: { component: { atm_mpe: atmMpeIfAdminStatus } }
      nortel_passport_component_snmp_oper_state:
        help: Whether the component is up, as for an interface.
        by: { component: { atm_mpe: atmMpeSnmpOperStatus } }
      nortel_passport_atm_mpe_mtu_bytes:
        help: The largest datagram that the interface sends, with any LLC header.
        object: atmMpeMaxTransmissionUnit
  - table: atmMpeAcStatsTable
    stable: true
    labels: { mpe: atmMpeIndex, connection: atmMpeAcIndex }
    metrics:
      nortel_passport_atm_connection_info:
        help: The virtual channel under the connection, and the IP class of service that it carries.
        labels:
          vcc: { object: [atmIfVccNepComponentName, atmIfVptVccNepComponentName], via: atmMpeAcAtmConnection }
          class_of_service: atmMpeAcIpCoS
      nortel_passport_component_admin_state: { by: { component: { atm_connection: atmMpeAcAdminState } } }
      nortel_passport_component_operational_state: { by: { component: { atm_connection: atmMpeAcOperationalState } } }
      nortel_passport_component_usage_state: { by: { component: { atm_connection: atmMpeAcUsageState } } }
      nortel_passport_atm_connection_speed_bytes_per_second:
        help: The connection's provisioned rate, cell headers included.
        type: gauge # declared Counter, but a rate in bits a second
        object: atmMpeAcSpeed
        scale: 0.125
      nortel_passport_atm_connection_octets_total:
        help: Octets through the connection.
        by: { direction: { in: atmMpeAcInOctets, out: atmMpeAcOutOctets } }
      nortel_passport_atm_connection_packets_total:
        help: Packets through the connection.
        by: { direction: { in: atmMpeAcInPackets, out: atmMpeAcOutPackets } }
      nortel_passport_atm_connection_discards_total:
        help: Packets that the connection dropped.
        by:
          direction:
            in: { reason: { error: atmMpeAcInErrors, unknown_protocol: atmMpeAcInUnknownProtos } }
            out: { reason: { congested_or_down: atmMpeAcOutDiscards } }
