name: csg_routing
description: State of each SS7 linkset, route and destination.
mib: InternetThruway-MIB
tables:
  - table: linksetTable
    labels: { linkset: linksetId }
    metrics:
      nortel_csg_ss7_linkset_info:
        help: The signalling point at the far end of the linkset.
        # The one point code that is sent as a number. Its fields depend on the SS7 variant, so it is left in decimal.
        labels: { adjacent_point_code: linksetAdjPointcode }
      nortel_csg_ss7_linkset_state:
        help: Whether the linkset can carry signalling.
        object: linksetState
        enum: { 1: available, 2: unavailable }

  - table: routeTable
    labels: { route: routeId, point_code: routeDestPointCode, linkset: routeLinksetId }
    metrics:
      nortel_csg_ss7_route_state:
        help: Whether the destination can be reached by this route.
        object: routeState
      nortel_csg_ss7_route_rank:
        help: The route's provisioned rank.
        object: routeRank

  - table: destinationTable
    labels: { point_code: destPointCode }
    metrics:
      nortel_csg_ss7_destination_info:
        help: The routing rule that the destination uses.
        labels: { rule: destRuleId }
      nortel_csg_ss7_destination_state:
        help: Whether the destination can be reached.
        object: destState
