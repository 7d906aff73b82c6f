"""The least travel that any layout with the same slot counts could have."""

import numpy as np

from warehouse_slotting.core.model.layout import Layout, repeat_rows
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.target.port_mix import solve_transport


def bound_distance(site: Site) -> float:
    """T/S, or the transportation optimum under `layout.port_mix`, with no fit rules or pins."""
    room = room_without_rules(site)
    if site.port_shares is not None:
        best = solve_transport(
            lambda sku, at: site.ratio[sku] * site.distance(sku, at), site.slots, room
        )
    else:
        loads = repeat_rows(site.slots)
        loads = loads[np.argsort(-site.ratio[loads], kind="stable")]
        best = Layout.of(loads, repeat_rows(room)[: len(loads)])
    return site.expected_distance(best)


def room_without_rules(site: Site) -> np.ndarray:
    """Slots by location. A load that is pinned in a blocked location makes that slot count too."""
    return np.maximum(site.floor.capacity, site.pinned.filled(len(site.room)))
