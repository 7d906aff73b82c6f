"""Whether loads can all be given slots that they fit, and which to leave out if not."""

import bisect

import numpy as np

from warehouse_slotting.core.compiled import compiled
from warehouse_slotting.core.model.fit import Fit
from warehouse_slotting.core.model.layout import NOTHING


def match(fit: Fit, loads: np.ndarray, slots: np.ndarray) -> np.ndarray:
    """Place as many loads as can be: for each, its index in `slots`, or `NOTHING`.

    `loads` are SKUs and `slots` are locations, repeated as needed. Where nothing else decides,
    earlier loads get earlier slots.
    """
    chosen = np.full(len(loads), NOTHING)
    for mine, theirs in by_storage_class(fit, loads, slots):
        chosen[mine] = np.append(theirs, NOTHING)[_Matcher(fit, loads[mine], slots[theirs]).run()]
    return chosen


def admit(fit: Fit, loads: np.ndarray, slots: np.ndarray) -> np.ndarray:
    """Mark each load that can be placed along with all the admitted loads before it."""
    admitted = np.zeros(len(loads), dtype=bool)
    for mine, theirs in by_storage_class(fit, loads, slots):
        admitted[mine] = _Matcher(fit, loads[mine], slots[theirs]).admit()
    return admitted


def by_storage_class(
    fit: Fit, loads: np.ndarray, slots: np.ndarray
) -> list[tuple[np.ndarray, np.ndarray]]:
    """Indices of the loads and of the slots of each class. Classes never compete for room."""
    load_class, slot_class = fit.sku_class[loads], fit.location_class[slots]
    return [
        (np.flatnonzero(load_class == each), np.flatnonzero(slot_class == each))
        for each in np.unique(load_class)
    ]


class _Matcher:
    """For loads and slots of one storage class."""

    def __init__(self, fit: Fit, loads: np.ndarray, slots: np.ndarray) -> None:
        self.weight, self.volume = fit.sku_weight[loads], fit.sku_volume[loads]
        self.max_weight, self.max_volume = fit.location_weight[slots], fit.location_volume[slots]
        self.unconstrained = not len(slots) or (
            self.weight.max() <= self.max_weight.min()
            and self.volume.max() <= self.max_volume.min()
        )
        self.heaviest_first = np.argsort(-self.weight, kind="stable")
        # Of equally strong slots the earliest is stacked last, and so taken first.
        self.strongest_first = np.argsort(self.max_weight, kind="stable")[::-1].copy()

    def run(self, wanted: np.ndarray | None = None) -> np.ndarray:
        if self.unconstrained:
            in_turn = np.arange(len(self.weight))
            return np.where(in_turn < len(self.max_weight), in_turn, NOTHING)
        order = self.heaviest_first
        return _tightest_fits(
            order if wanted is None else order[wanted[order]],
            self.weight,
            self.volume,
            self.strongest_first,
            self.max_weight,
            self.max_volume,
        )

    def admit(self) -> np.ndarray:
        if self.unconstrained:
            return self.run() != NOTHING
        position = np.arange(len(self.weight))
        wanted = np.ones(len(position), dtype=bool)

        def too_many(last: int) -> bool:
            first_few = wanted & (position <= last)
            return bool((self.run(first_few)[first_few] == NOTHING).any())

        refused = 0
        while too_many(len(position)):
            refused = bisect.bisect_left(range(len(position)), True, lo=refused, key=too_many)
            # A later load that is no lighter and no smaller would be refused for the same reason.
            harder = (self.weight >= self.weight[refused]) & (self.volume >= self.volume[refused])
            wanted &= ~(harder & (position >= refused))
        return wanted


@compiled
def _tightest_fits(
    loads: np.ndarray,
    weight: np.ndarray,
    volume: np.ndarray,
    slots: np.ndarray,
    max_weight: np.ndarray,
    max_volume: np.ndarray,
) -> np.ndarray:
    """Heaviest load first, each into the smallest slot that bears it and holds it.

    Any slot that bears one load bears all the later ones, so no other choice could place more.
    """
    chosen = np.full(len(weight), -1)
    top = np.full(max_volume.max() + 1, -1)  # a stack of free slots for each volume
    below = np.empty(len(slots), dtype=np.int64)
    stacked = 0
    for load in loads:
        while stacked < len(slots) and max_weight[slots[stacked]] >= weight[load]:
            slot = slots[stacked]
            below[slot] = top[max_volume[slot]]
            top[max_volume[slot]] = slot
            stacked += 1
        for size in range(volume[load], len(top)):
            if top[size] >= 0:
                chosen[load] = top[size]
                top[size] = below[top[size]]
                break
    return chosen
