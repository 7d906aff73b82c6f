"""Spending the budget on the moves that gain most, a pool of promising slots at a time."""

import numpy as np

from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.budgeted import assign_within
from warehouse_slotting.core.moves.prices import Prices
from warehouse_slotting.core.moves.rearrangement import Rearrangement

POOL = 480
"""Slots rearranged at once. A site with no more than this is solved whole."""
_SEEDS = POOL // 4
_SHORTLIST = 2000
_PATIENCE = 3
_SMALL_GAIN = 1e-4


def improve(draft: Rearrangement, prices: Prices) -> None:
    if not len(draft.sku):
        return
    # Under a budget, a load that had to move and has reached its goal would only move again later.
    settled = (
        (draft.slot != draft.home) & (draft.slot == draft.goal) & np.isfinite(draft.moves_left)
    )
    stuck = np.append(draft.misplaced | settled | draft.is_fixed, False)
    slots = np.flatnonzero(draft.receives & ~stuck[draft.occupant])
    if len(slots) <= POOL:
        _rearrange(draft, prices, slots, draft.moves_left)
        return
    tried = np.zeros(len(slots), dtype=bool)
    gained, fruitless = 0.0, 0
    while fruitless < _PATIENCE:
        regret = _regret(draft, prices, slots)
        seeds = _highest(np.where(tried, 0, regret), _SEEDS)
        if not len(seeds):
            return
        shortlist = np.union1d(_highest(regret, _SHORTLIST), _spread(len(slots), _SHORTLIST))
        pool = _pool(draft, prices, slots[seeds], slots[shortlist], slots)
        gain = _rearrange(draft, prices, pool, min(draft.moves_left, _SEEDS))
        gained += gain
        if gain > _SMALL_GAIN * gained:
            fruitless = 0
        else:
            fruitless += 1 if draft.moves_left > 1 else _PATIENCE
            tried[seeds] = True


def _rearrange(draft: Rearrangement, prices: Prices, pool: np.ndarray, new_moves: float) -> float:
    """Make the best of these slots, and return the gain a day."""
    start = np.flatnonzero(draft.occupant[pool] != NOTHING)
    if not len(start):
        return 0.0
    loads, rows = draft.occupant[pool[start]], np.arange(len(start))
    is_move, cost = draft.moves_taken(loads[:, None], pool), prices.in_slots(loads[:, None], pool)
    chosen = assign_within(cost, is_move, new_moves + is_move[rows, start].sum(), start)
    gain = float(cost[rows, start].sum() - cost[rows, chosen].sum())
    if gain <= 1e-12 * cost[rows, start].sum():
        return 0.0
    draft.put(loads, pool[chosen])
    return gain


def _regret(draft: Rearrangement, prices: Prices, slots: np.ndarray) -> np.ndarray:
    """For each slot, the gain if its load traded places with the one that the target wants there.

    The trade is imagined to be with the load's own target slot; an empty slot's is the farthest.
    """
    wanted = np.full(len(draft.location), NOTHING)
    has_goal = draft.goal != NOTHING
    wanted[draft.goal[has_goal]] = np.flatnonzero(has_goal)
    goal = np.append(draft.goal, NOTHING)[draft.occupant[slots]]
    goal = np.where(goal == NOTHING, slots[-1], goal)
    here, there = draft.location[slots], draft.location[goal]
    return _swap_gain(prices, draft.occupant[slots], here, wanted[slots], there)


def _swap_gain(
    prices: Prices, one: np.ndarray, here: np.ndarray, other: np.ndarray, there: np.ndarray
) -> np.ndarray:
    cost = prices.daily
    return (cost(one, here) - cost(one, there)) + (cost(other, there) - cost(other, here))


def _pool(
    draft: Rearrangement,
    prices: Prices,
    seeds: np.ndarray,
    shortlist: np.ndarray,
    slots: np.ndarray,
) -> np.ndarray:
    """The seeds, a partner for each, moves to think again about, and stepping stones."""
    one, here = draft.occupant[seeds, None], draft.location[seeds, None]
    other, there = draft.occupant[shortlist], draft.location[shortlist]
    gain = _swap_gain(prices, one, here, other, there)
    gain -= prices.burden(one, here, there) + prices.burden(other, there, here)
    gain[~(prices.fits(one, there) & prices.fits(other, here))] = -np.inf
    gain[:, np.isin(shortlist, seeds)] = -np.inf
    partners = []
    for gains in gain:
        partners.append(gains.argmax())
        gain[:, partners[-1]] = -np.inf

    moved = np.flatnonzero(draft.slot != draft.home)
    again = (
        np.append(draft.slot[moved], draft.home[moved]) if len(moved) <= POOL // 3 else moved[:0]
    )
    goals = np.append(draft.goal, NOTHING)[draft.occupant[seeds]]
    wishes = [
        again,
        seeds,
        shortlist[partners],
        slots[_spread(len(slots), _SEEDS // 2)],
        goals,
        shortlist,
    ]
    pool = np.concatenate(wishes)
    pool = pool[np.isin(pool, slots, kind="table")]
    return np.sort(pool[np.sort(np.unique(pool, return_index=True)[1])][:POOL])


def _highest(values: np.ndarray, count: int) -> np.ndarray:
    """The indices of up to `count` positive values, highest first, and ties by index."""
    cut = np.partition(values, -count)[-count] if count < len(values) else 0
    chosen = np.flatnonzero((values >= cut) & (values > 0))
    return chosen[np.argsort(-values[chosen], kind="stable")[:count]]


def _spread(length: int, count: int) -> np.ndarray:
    return np.unique(np.linspace(0, length - 1, count).astype(np.int64))
