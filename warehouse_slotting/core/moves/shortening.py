"""Cutting long cycles into short ones, so that no load waits long in staging.

The best use of a budget is often one cycle of dozens of loads. Two of its loads can trade
destinations, which makes two cycles of the same moves, and often costs next to nothing.
"""

import numpy as np

from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.payback import Payback
from warehouse_slotting.core.moves.rearrangement import Rearrangement

_SHORT = 6
_TOO_LONG_TO_CUT = 1000
_SACRIFICE = 0.005
"""The share of a cycle's gain that may be given up."""


def shorten_cycles(draft: Rearrangement, payback: Payback) -> None:
    for loads in _cycles(draft):
        if not _SHORT < len(loads) <= _TOO_LONG_TO_CUT:
            continue
        sku, home, slots = (
            draft.sku[loads, None],
            draft.location[draft.home[loads], None],
            draft.slot[loads],
        )
        there = draft.location[slots]
        cost = payback.policy.where_fit(sku, there) + payback.burden(sku, home, there)
        gain = payback.policy(sku, home).sum() - cost.trace()
        draft.put(loads, slots[_cut_up(cost, _SACRIFICE * gain)])


def _cycles(draft: Rearrangement) -> list[np.ndarray]:
    """In each, a load goes to the slot that the next one leaves."""
    moved = np.flatnonzero((draft.slot != draft.home) & (draft.home != NOTHING)).tolist()
    leaver, cycles = {int(draft.home[load]): load for load in moved}, []
    for first in moved:
        cycle, slot = [], int(draft.home[first])
        while slot in leaver:
            cycle.append(leaver.pop(slot))
            slot = int(draft.slot[cycle[-1]])
        if cycle and slot == draft.home[first]:
            cycles.append(np.array(cycle))
    return cycles


def _cut_up(cost: np.ndarray, allowance: float) -> np.ndarray:
    """A column for each row of one cycle, which starts on the diagonal. Cheapest cuts first."""
    column = np.arange(len(cost))

    def best_cut(rows: np.ndarray) -> tuple[float, float, list[np.ndarray], np.ndarray]:
        trade = cost[np.ix_(rows, column[rows])]
        loss = trade + trade.T - trade.diagonal() - trade.diagonal()[:, None]
        apart = np.arange(len(rows)) - np.arange(len(rows))[:, None]
        smaller = np.minimum(apart, len(rows) - apart)
        price = np.where(smaller >= 2, loss / np.maximum(smaller, 1) ** 2, np.inf)
        first, last = np.unravel_index(price.argmin(), price.shape)
        halves = [rows[first + 1 : last + 1], np.append(rows[last + 1 :], rows[: first + 1])]
        pair = rows[[first, last]]
        return price.min(), loss[first, last] if np.isfinite(price.min()) else np.inf, halves, pair

    cuts = [best_cut(column.copy())]
    while cuts:
        cuts.sort(key=lambda cut: -cut[0])
        _, loss, halves, pair = cuts.pop()
        if loss <= allowance:
            allowance -= loss
            column[pair] = column[pair[::-1]]
            cuts += [best_cut(rows) for rows in halves if len(rows) > _SHORT]
    return column
