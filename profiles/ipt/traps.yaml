name: ipt_traps
description: The severity of each iPT trap.
mib: IPT
traps:
  # The MIB gives none. A saved configuration is routine; a node that joins or leaves the ring may be a fault.
  severity:
    normal: provDataChgTrap
    warning: ringTopoChangeTrap
