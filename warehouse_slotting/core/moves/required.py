"""Moves that are made whatever they save: misplaced goods, and needs that grow or shrink."""

import math

import numpy as np

from warehouse_slotting.core.cost.evaluator import Cost
from warehouse_slotting.core.model.chains import Cause
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.giving_up import GivingUp
from warehouse_slotting.core.moves.rearrangement import Rearrangement

Way = tuple[np.ndarray, np.ndarray]
"""Loads, and the slots that they go to."""


def make_required_moves(draft: Rearrangement, cost: Cost) -> None:
    """Misplaced goods and SKUs with no slot come first, the fastest of them first."""
    giving_up, throughput = GivingUp(draft, cost), draft.site.throughput[draft.sku]
    waiting = np.flatnonzero((draft.cause < Cause.TRAVEL) & ~draft.is_fixed)
    waiting = waiting[np.lexsort((-throughput[waiting], draft.cause[waiting]))]
    can_wait = draft.cause[waiting] >= Cause.NEW_HOME
    if math.isinf(draft.moves_left):
        _give_up_surplus(draft, giving_up, 0)
    _house(draft, giving_up, waiting[~can_wait], keep_moves=0)
    # Resizing may take half of what is left, so that it never starves the moves that save travel.
    keep = 0 if math.isinf(draft.moves_left) else draft.moves_left // 2
    _house(draft, giving_up, waiting[can_wait], keep)
    _give_up_surplus(draft, giving_up, keep)


def _house(draft: Rearrangement, giving_up: GivingUp, loads: np.ndarray, keep_moves: float) -> None:
    hopeless: set[tuple[int, int]] = set()
    for load in loads:
        case = int(draft.site.fit.sku_kind[draft.sku[load]]), int(draft.cause[load])
        is_opening, allowed = draft.home[load] == NOTHING, draft.moves_left - keep_moves
        if draft.slot[load] != draft.home[load] or (is_opening and case in hopeless):
            continue
        if allowed < 1 and not is_opening:
            continue
        way = _way_in(draft, giving_up, load, may_touch_others=allowed >= 1)
        if way is None or draft.extra_moves(*way) > allowed:
            hopeless.add(case)
            continue
        others, slots = way[0][1:], way[1][1:]
        closed = np.where(giving_up.may_close(others), Cause.SHRINKS, Cause.EVICTED)
        cause = np.where(slots == NOTHING, closed, Cause.MAKES_ROOM)
        draft.cause[others] = np.minimum(draft.cause[others], cause)
        giving_up.put(*way)


def _way_in(
    draft: Rearrangement, giving_up: GivingUp, load: int, may_touch_others: bool
) -> Way | None:
    if giving_up.may_close(np.array([load]))[0]:
        return np.array([load]), np.array([NOTHING])
    if (slot := _free_slot_near_goal(draft, load)) != NOTHING:
        return np.array([load]), np.array([slot])
    if not may_touch_others:
        return None
    way = _way_through_others(draft, giving_up, load)
    if way is None and draft.cause[load] == Cause.HOMELESS:
        return _way_by_eviction(draft, giving_up, load)
    return way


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


def _way_through_others(draft: Rearrangement, giving_up: GivingUp, load: int) -> Way | None:
    """The fewest loads to shift, each into the next one's slot, to make room: breadth first."""
    fit = draft.site.fit
    unseen = draft.receives & ~np.append(draft.is_fixed, False)[draft.occupant]
    # No goods are shifted for a home that will stand empty.
    may_shift = draft.is_picked[load] or draft.cause[load] == Cause.HOMELESS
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
        if len(spare := np.flatnonzero(giving_up.may_close(occupant))):
            first = spare[np.nan_to_num(draft.quantity[occupant[spare]], nan=np.inf).argmin()]
            return np.array([*loads, occupant[first]]), np.array([*slots, reached[first], NOTHING])
        kinds = fit.sku_kind[draft.sku[occupant]]
        for first in np.sort(np.unique(kinds, return_index=True)[1]) if may_shift else ():
            if kinds[first] not in kinds_tried:
                kinds_tried.add(kinds[first])
                frontier.append(([*loads, occupant[first]], [*slots, reached[first]]))
    return None


def _way_by_eviction(draft: Rearrangement, giving_up: GivingUp, load: int) -> Way | None:
    """Into the slot of goods that the target leaves out, if sending them to reserve pays back."""
    sku = draft.sku[load]
    taken = draft.receives & (draft.occupant != NOTHING)
    slots = np.flatnonzero(taken & draft.site.fit.allows(sku, draft.location))
    gain = giving_up.eviction_gain(sku, draft.occupant[slots])
    if not (gain > 0).any():
        return None
    slot = slots[gain.argmax()]
    return np.array([load, draft.occupant[slot]]), np.array([slot, NOTHING])


def _give_up_surplus(draft: Rearrangement, giving_up: GivingUp, keep_moves: float) -> None:
    """A SKU gives up misplaced loads first, then its emptiest, then its farthest."""
    loads = np.flatnonzero(giving_up.may_close(np.arange(len(draft.sku))))
    fullness = np.nan_to_num(draft.quantity[loads], nan=np.inf)
    speed = draft.site.throughput[draft.sku[loads]]
    for load in loads[np.lexsort((-draft.slot[loads], fullness, ~draft.misplaced[loads], -speed))]:
        if draft.moves_left - keep_moves < 1:
            return
        if giving_up.may_close(closing := np.array([load]))[0]:
            giving_up.put(closing, np.array([NOTHING]))
