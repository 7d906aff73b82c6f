"""Keeping SKUs in their clusters through noise, and letting them go when demand really changes."""

import numpy as np

from warehouse_slotting.core.model.layout import repeat_rows
from warehouse_slotting.core.model.site import Site

_MOST_EXTRA_TRAVEL = 0.002


def steadied(
    site: Site,
    rows: np.ndarray,
    memberships: np.ndarray,
    previous: np.ndarray,
    rank: np.ndarray,
    margin: float,
) -> np.ndarray:
    """A centre for each of the site's SKUs in `rows`. `rank` is each centre's turn for slots.

    A SKU is held in its previous cluster only while that is the runner-up, within the margin, and
    while holding costs next to no travel. Far from every centre all memberships are about equal,
    so the margin alone would hold a new best-seller among the slowest goods.
    """
    best, every = memberships.argmax(axis=1), np.arange(len(rows))
    own = memberships[every, previous]
    is_runner_up = (memberships > own[:, None]).sum(axis=1) <= 1
    is_close = memberships[every, best] - own <= margin
    held = np.flatnonzero(is_runner_up & is_close & (previous != best))
    if not len(held):
        return best

    ratio, slots = site.ratio[rows], site.slots[rows]
    nearest = np.append(0, np.cumsum(site.floor.distance[repeat_rows(site.floor.capacity)]))

    def distances(chosen: np.ndarray) -> np.ndarray:
        """Each SKU's summed slot distance, with the slots dealt out by cluster and T/S."""
        order = np.lexsort((-ratio, rank[chosen]))
        # Shared zones may need more slots on paper than there are.
        ends = np.append(0, np.cumsum(slots[order])) * min((len(nearest) - 1) / slots.sum(), 1)
        return np.diff(np.interp(ends, np.arange(len(nearest)), nearest))[np.argsort(order)]

    unheld = distances(best)
    while len(held):
        chosen = best.copy()
        chosen[held] = previous[held]
        summed = distances(chosen)
        if ratio @ summed <= (1 + _MOST_EXTRA_TRAVEL) * (ratio @ unheld):
            return chosen
        # Let go of the fifth that holding displaces most, by weight of trips.
        displaced = (ratio * np.abs(summed - unheld))[held]
        held = held[np.argsort(displaced, kind="stable")[: len(held) * 4 // 5]]
    return best
