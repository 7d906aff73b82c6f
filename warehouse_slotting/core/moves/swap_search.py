"""The swaps that save the most walking for each move, the best first."""

import heapq

import numpy as np

from warehouse_slotting.core.cost.crowding import ROUNDING, excess
from warehouse_slotting.core.cost.swaps import kernels
from warehouse_slotting.core.cost.swaps.arrays import active_loads, swap_arrays
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.model.chains import Cause, Chain, Relocation
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.tour_payback import Entry, TourPayback
from warehouse_slotting.settings import Settings

_FEWEST_STEPS = 20_000_000
_FEWEST_TRIES, _MOST_TRIES = 150, 3000
_TRIES_FOR_A_NIGHT = 500_000
_RELIEF_PRICE = 100
"""In units of the walk a day: so high that relief comes before any saving."""


def best_swaps(
    accounts: TourPayback, work: Workload, budget: float, settings: Settings
) -> list[Entry]:
    """Each load moves at most once. The list ends where the held-out orders stop bearing it out."""
    picker, entries = _Picker(accounts, work, budget, settings), []
    while picker.may_go_on and (found := picker.one_pass()):
        entries += found
    needed = max((count for count, entry in enumerate(entries, 1) if entry.relieves), default=0)
    gained = np.cumsum([0, *(entry.proven - entry.labour for entry in entries[needed:])])
    return entries[: len(entries) - int(np.argmax(gained[::-1]))]


class _Picker:
    def __init__(
        self, accounts: TourPayback, work: Workload, budget: float, settings: Settings
    ) -> None:
        moves = settings.moves
        self._accounts = accounts
        self._arrays = swap_arrays(accounts.site, accounts.state, work, settings)
        self._random = np.random.default_rng(settings.seed)
        self._steps = max(settings.tour.steps // 2, _FEWEST_STEPS)
        price = _RELIEF_PRICE * (work.walk or 1)
        terms = (budget, moves.payback_days, moves.handling_cost, moves.caution, price)
        self._terms = kernels.Terms(*map(float, terms))
        # The fewer the moves, the more it is worth looking for the best of each.
        tries = min(_TRIES_FOR_A_NIGHT / budget, 4 * len(self._arrays.slots.load))
        self._tries = int(np.clip(tries, _FEWEST_TRIES, _MOST_TRIES))

    @property
    def may_go_on(self) -> bool:
        return self._steps > 0 and self._terms.budget >= 1

    def one_pass(self) -> list[Entry]:
        """Rank the loads by a quick look. Look closer at the best, and swap it if it stays best."""
        queue, entries = self._ranked(), []
        while queue and self.may_go_on:
            load = heapq.heappop(queue)[1]
            partner, gain = self._look(load, self._tries)
            if partner == NOTHING:
                continue
            if queue and gain < -queue[0][0]:
                heapq.heappush(queue, (-gain, load))
            elif entry := self._swap(load, partner):
                entries.append(entry)
        return entries

    def _ranked(self) -> list[tuple[float, int]]:
        """The most picked loads, as many as half of the remaining steps allow."""
        queue, reserve = [], self._steps // 2
        for load in active_loads(self._arrays).tolist():
            if self._steps <= reserve:
                break
            if gain := self._look(load, _FEWEST_TRIES)[1]:
                queue.append((-gain, load))
        return sorted(queue)

    def _look(self, load: int, tries: int) -> tuple[int, float]:
        if not self._arrays.loads.movable[load]:
            return NOTHING, 0.0
        partner, gain, steps = kernels.best_swap(
            self._arrays, load, tries, self._terms, self._random
        )
        self._steps -= steps
        return partner, gain

    def _swap(self, load: int, partner: int) -> Entry | None:
        arrays = self._arrays
        chain, crowded = self._chain(load, partner), excess(arrays.spare)
        kernels.swap(arrays, load, partner)
        entry = self._accounts.book(chain, relieves=excess(arrays.spare) < crowded - ROUNDING)
        if entry:
            self._terms = self._terms._replace(budget=self._terms.budget - chain.moves)
            arrays.loads.movable[[load, partner]] = False
        else:
            kernels.swap(arrays, load, partner)
        return entry

    def _chain(self, load: int, partner: int) -> Chain:
        slots, loads, pair = self._arrays.slots, self._arrays.loads, [load, partner]
        cause = Cause.TOURS if self._accounts.orders else Cause.TRAVEL
        sku, other = loads.sku[pair].tolist()
        here, there = slots.location[loads.slot[pair]].tolist()
        link = Relocation(sku, here, there, cause)
        if other == NOTHING:
            return Chain((link,), is_cycle=False)
        return Chain((Relocation(other, there, here, cause), link), is_cycle=True)
