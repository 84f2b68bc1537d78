name: csg_links
description: State, traffic and faults of each SS7 signalling link.
mib: InternetThruway-MIB
tables:
  - table: linkOMTable
    labels: { linkset: linkOMSetId, link: linkOMId }
    metrics:
      nortel_csg_ss7_link_failures_total:
        help: Failures of the link.
        object: linkFailures
      nortel_csg_ss7_link_congestions_total:
        help: Times that the link became congested.
        object: linkCongestions
      nortel_csg_ss7_link_inhibits_total:
        help: Times that the link was inhibited.
        object: linkInhibits
      nortel_csg_ss7_link_remote_processor_outages_total:
        help: Processor outages that the far end announced.
        object: linkRemoteProcOutages
      nortel_csg_ss7_link_msus_total:
        help: Message signal units through the link.
        by: { direction: { in: linkReceivedMSUs, out: linkTransmittedMSUs } }

  - table: linkTable
    # A link's row does not name its linkset. The OM table has the same index, and asking it first keeps the labels of
    # the two tables equal.
    labels: { linkset: [linkOMSetId, linksetId], link: linkId }
    metrics:
      nortel_csg_ss7_link_info:
        help: The server and the card that the link ends on.
        labels: { server: linkHostname, card: linkCardDeviceName }
      nortel_csg_ss7_link_state:
        help: Whether the link can carry signalling.
        object: linkState
        enum: { 1: available, 2: unavailable }
      nortel_csg_ss7_link_inhibition_state:
        help: Which ends have inhibited the link.
        object: linkInhibitionState
        enum: { 1: uninhibited, 2: local_inhibited, 3: remote_inhibited, 4: local_remote_inhibited }
      nortel_csg_ss7_link_congestion_state:
        help: Whether the link is congested.
        object: linkCongestionState
      nortel_csg_ss7_link_alignment_state:
        help: Whether the link is aligned with its far end.
        object: linkAlignmentState
      # The seven linkNum objects are declared INTEGER, but count events.
      nortel_csg_ss7_link_table_msus_total:
        # The MIB does not say that these equal the OM table's counts, so they are a family of their own.
        help: Message signal units as the link table counts them. Do not add them to nortel_csg_ss7_link_msus_total.
        type: counter
        by: { direction: { in: linkNumMSUReceived, out: linkNumMSUTransmitted } }
      nortel_csg_ss7_link_discarded_msus_total:
        help: Message signal units that arrived and were dropped.
        type: counter
        object: linkNumMSUDiscarded
      nortel_csg_ss7_link_octets_total:
        help: Payload octets (the SIF and SIO fields) through the link.
        type: counter
        by: { direction: { in: linkNumSIFReceived, out: linkNumSIFTransmitted } }
      nortel_csg_ss7_link_changeovers_total:
        help: Automatic changeovers of the link's traffic.
        type: counter
        object: linkNumAutoChangeovers
      nortel_csg_ss7_link_unexpected_messages_total:
        help: Messages that arrived when they were not expected.
        type: counter
        object: linkNumUnexpectedMsgs
