"""Moves that are made whatever they save: misplaced goods, and needs that grow or shrink."""

import math

import numpy as np

from warehouse_slotting.core.model.chains import Cause
from warehouse_slotting.core.model.layout import NOTHING, occurrence
from warehouse_slotting.core.moves.rearrangement import Rearrangement

Way = tuple[np.ndarray, np.ndarray]
"""Loads, and the slots that they go to."""


def make_required_moves(draft: Rearrangement) -> None:
    """Misplaced goods and SKUs with no slot come first, the fastest of them first."""
    throughput = draft.site.throughput[draft.sku]
    waiting = np.flatnonzero(draft.cause < Cause.TRAVEL)
    waiting = waiting[np.lexsort((-throughput[waiting], draft.cause[waiting]))]
    growing = draft.cause[waiting] == Cause.GROWS
    if math.isinf(draft.moves_left):
        _give_up_surplus(draft, math.inf)
    _house(draft, waiting[~growing], keep_moves=0)
    # Resizing may take half of what is left, so that it never starves the moves that save travel.
    keep = 0 if math.isinf(draft.moves_left) else draft.moves_left // 2
    _house(draft, waiting[growing], keep)
    _give_up_surplus(draft, draft.moves_left - keep)


def _house(draft: Rearrangement, loads: np.ndarray, keep_moves: float) -> None:
    hopeless: set[int] = set()
    for load in loads:
        kind = int(draft.site.fit.sku_kind[draft.sku[load]])
        is_opening = draft.home[load] == NOTHING
        if draft.slot[load] != draft.home[load] or (is_opening and kind in hopeless):
            continue
        allowed = draft.moves_left - keep_moves
        if allowed < 1 and not is_opening:
            continue
        way = _way_in(draft, load, may_shift_others=allowed >= 1)
        if way is not None and draft.extra_moves(*way) <= allowed:
            draft.cause[way[0][1:]] = np.minimum(draft.cause[way[0][1:]], Cause.MAKES_ROOM)
            draft.put(*way)
        elif is_opening:
            hopeless.add(kind)


def _way_in(draft: Rearrangement, load: int, may_shift_others: bool) -> Way | None:
    if draft.surplus[draft.sku[load]] > 0:
        return np.array([load]), np.array([NOTHING])
    if (slot := _free_slot_near_goal(draft, load)) != NOTHING:
        return np.array([load]), np.array([slot])
    return _way_through_others(draft, load) if may_shift_others else None


def _free_slot_near_goal(draft: Rearrangement, load: int) -> int:
    goal, reach = max(draft.goal[load], 0), 0
    while True:
        near = slice(max(goal - reach, 0), goal + reach + 1)
        free = np.flatnonzero((draft.occupant[near] == NOTHING) & draft.receives[near]) + near.start
        free = free[draft.site.fit.allows(draft.sku[load], draft.location[free])]
        if len(free):
            return int(free[np.abs(free - goal).argmin()])
        if reach >= len(draft.location):
            return NOTHING
        reach = 16 * (reach + 1)


def _way_through_others(draft: Rearrangement, load: int) -> Way | None:
    """The fewest loads to shift, each into the next one's slot, to make room: breadth first."""
    fit, unseen = draft.site.fit, draft.receives.copy()
    frontier, kinds_tried = [([load], list[int]())], {fit.sku_kind[draft.sku[load]]}
    for loads, slots in frontier:
        mover = loads[-1]
        reached = np.flatnonzero(unseen & fit.allows(draft.sku[mover], draft.location))
        unseen[reached] = False
        occupant = draft.occupant[reached]
        wanted = draft.goal[load] if mover == load else draft.slot[mover]
        # Best are goods that have to move anyway, and then the slot nearest to the one wanted.
        best_first = np.lexsort((np.abs(reached - wanted), ~draft.misplaced[occupant]))
        reached, occupant = reached[best_first], occupant[best_first]
        if (free := (occupant == NOTHING) | (occupant == load)).any():
            return np.array(loads), np.array([*slots, reached[free][0]])
        if (spare := draft.surplus[draft.sku[occupant]] > 0).any():
            closing = occupant[spare][0]
            return np.array([*loads, closing]), np.array([*slots, reached[spare][0], NOTHING])
        kinds = fit.sku_kind[draft.sku[occupant]]
        for first in np.sort(np.unique(kinds, return_index=True)[1]):
            if kinds[first] not in kinds_tried:
                kinds_tried.add(kinds[first])
                frontier.append(([*loads, occupant[first]], [*slots, reached[first]]))
    return None


def _give_up_surplus(draft: Rearrangement, allowed: float) -> None:
    """A SKU gives up misplaced loads first, then its farthest, which shortens its mean trip."""
    standing = (draft.slot != NOTHING) & (draft.slot == draft.home)
    loads = np.flatnonzero(standing & (draft.surplus[draft.sku] > 0))
    loads = loads[np.lexsort((-draft.slot[loads], ~draft.misplaced[loads]))]
    loads = loads[occurrence(draft.sku[loads]) < draft.surplus[draft.sku[loads]]]
    loads = loads[np.argsort(-draft.site.throughput[draft.sku[loads]], kind="stable")]
    loads = loads[: int(min(max(allowed, 0), len(loads)))]
    draft.put(loads, np.full(len(loads), NOTHING))
