name: system_info
description: What the device calls itself, and how long its agent has been running.
mib: SNMPv2-MIB
detect: system
scalars:
  snmp_system_info:
    help: The device's name, description, model identifier and location.
    labels:
      sys_name: sysName
      sys_descr: sysDescr
      sys_object_id: sysObjectID
      sys_location: sysLocation
  snmp_system_uptime_seconds:
    help: Time since the agent last started. It returns to 0 after 497 days.
    object: sysUpTime
