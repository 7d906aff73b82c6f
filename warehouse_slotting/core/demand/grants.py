"""How many slots each SKU gets, when needs and room differ."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.model.fit import Fit
from warehouse_slotting.core.model.layout import occurrence, repeat_rows
from warehouse_slotting.core.model.matching import admit


@dataclass(frozen=True)
class Claims:
    """What each SKU asks for."""

    needed: np.ndarray
    guessed: np.ndarray
    """True where the need is only what the SKU happens to hold today."""
    homeless: np.ndarray
    """Of equals, a SKU with no slot today is left out first."""
    awaited: np.ndarray
    """True for a SKU with no goods. It never gets a slot that other goods need."""
    stocked: np.ndarray
    """The slots that its goods fill today."""
    pinned: np.ndarray
    priority: np.ndarray
    """A rank: the SKUs with the highest numbers are left out first."""

    @classmethod
    def in_turn(cls, needed: np.ndarray) -> "Claims":
        """For claimants that hold nothing today, the first of them first."""
        no, none = np.zeros(len(needed), dtype=bool), np.zeros(len(needed), dtype=np.int64)
        return cls(needed, no, no, no, none, none, np.arange(len(needed)))


def grant_slots(claims: Claims, fit: Fit, room: np.ndarray, *, fill: bool) -> np.ndarray:
    """Slots for each SKU, pins included, such that all of them can be placed at once."""
    needed = np.maximum(claims.needed * fits_somewhere(fit, room), claims.pinned)
    least = np.maximum(np.minimum(needed, np.maximum(claims.stocked, 1)), claims.pinned)
    granted = np.zeros(len(needed), dtype=np.int64)
    for storage_class in np.unique(fit.sku_class):
        rows = np.flatnonzero(fit.sku_class == storage_class)
        rows = rows[np.argsort(claims.priority[rows], kind="stable")]
        capacity = room[fit.location_class == storage_class].sum() + claims.pinned[rows].sum()
        granted[rows] = _scaled(needed[rows], least[rows], claims.guessed[rows], capacity, fill)

    # First slots come first, then those that goods fill, then first slots for goods still to
    # come, then known needs in proportion, then guesses.
    loads = repeat_rows(granted - claims.pinned)
    before = occurrence(loads) + claims.pinned[loads]
    is_first = before == 0
    urgent = [is_first & ~claims.awaited[loads], before < claims.stocked[loads], is_first]
    turn = np.select([*urgent, ~claims.guessed[loads]], range(4), 4)
    keys = claims.homeless[loads] & is_first, claims.priority[loads], before / granted[loads], turn
    loads = loads[np.lexsort(keys)]
    placed = loads[admit(fit, loads, repeat_rows(room))]
    return np.bincount(placed, minlength=len(needed)) + claims.pinned


def fits_somewhere(fit: Fit, room: np.ndarray) -> np.ndarray:
    fits = np.zeros(len(fit.sku_class), dtype=bool)
    for storage_class in np.unique(fit.location_class[room > 0]):
        places = (fit.location_class == storage_class) & (room > 0)
        skus = fit.sku_class == storage_class
        largest = np.full(fit.location_weight.max() + 2, -1)
        np.maximum.at(largest, fit.location_weight[places], fit.location_volume[places])
        largest_that_bears = np.maximum.accumulate(largest[::-1])[::-1]
        fits[skus] = fit.sku_volume[skus] <= largest_that_bears[fit.sku_weight[skus]]
    return fits


def largest_remainder(weights: np.ndarray, total: int, least: np.ndarray) -> np.ndarray:
    """Whole numbers in proportion to `weights` that add up to `total`, none below `least`.

    Ties go to the earlier row. If `least` alone is more than the total, it is returned.
    """
    weights = weights.astype(np.int64)
    result, free = least.astype(np.int64), weights > 0
    while free.any() and total > least.sum():
        shared = total - least[~free].sum()
        whole, remainder = np.divmod(weights * shared, weights[free].sum())
        if (too_few := free & (whole < least)).any():
            free &= ~too_few
            continue
        result[free] = whole[free]
        by_remainder = np.flatnonzero(free)[np.argsort(-remainder[free], kind="stable")]
        result[by_remainder[: total - result.sum()]] += 1
        break
    return result


def _scaled(
    needed: np.ndarray, least: np.ndarray, guessed: np.ndarray, capacity: int, fill: bool
) -> np.ndarray:
    """Guessed needs shrink first and grow last.

    They follow the placement, so scaling them along with the others would drift night by night.
    """
    if needed.sum() > capacity:
        known_fit = needed[~guessed].sum() + least[guessed].sum() <= capacity
        flexible, result = (guessed, needed.copy()) if known_fit else (~guessed, least.copy())
    elif fill:
        flexible, result = ~guessed if needed[~guessed].any() else guessed, needed.copy()
    else:
        return needed
    left = capacity - result[~flexible].sum()
    result[flexible] = largest_remainder(needed[flexible], left, least[flexible])
    return result
