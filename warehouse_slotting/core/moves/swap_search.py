"""The swaps that save the most walking for each move, the best first."""

import heapq

import numpy as np

from warehouse_slotting.core.cost.crowding import ROUNDING, excess
from warehouse_slotting.core.cost.swaps import kernels
from warehouse_slotting.core.cost.swaps.arrays import active_loads, swap_arrays
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.model.chains import Cause, Chain, Relocation
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.book import MoveBook

_FEWEST_STEPS = 20_000_000
_FEWEST_TRIES, _MOST_TRIES = 150, 3000
_TRIES_FOR_A_NIGHT = 500_000
_RELIEF_PRICE = 100
"""In units of the walk a day: so high that relief comes before any saving."""


def take_best_swaps(book: MoveBook, points: Points | None) -> None:
    """Without `points` every pick counts as a trip. A swap that relieves an aisle need not pay."""
    if book.moves_left >= 1:
        search = _SwapSearch(book, points)
        while search.may_go_on and search.one_pass():
            pass


class _SwapSearch:
    def __init__(self, book: MoveBook, points: Points | None) -> None:
        site, settings, cost = book.site, book.settings, book.cost
        self._book, self._stock = book, book.stock.snapshot()
        homes, picking = self._stock.homes, cost.picking
        work, self._cause = Workload.of_lone_trips(site, homes), Cause.TRAVEL
        if picking.orders and points:
            work = Workload.of(site, homes, picking.orders, points, settings.seed, picking)
            self._cause = Cause.TOURS
        self._arrays = swap_arrays(site, homes, work, settings, self._stock)
        loads = self._arrays.loads
        loads.movable[np.append(book.has_arrived(homes), False)[loads.home]] = False
        self._random = np.random.default_rng(settings.seed)
        self._steps = max(settings.tour.steps // 2, _FEWEST_STEPS)
        handling, price = cost.time.handling / cost.time.walking, _RELIEF_PRICE * (work.walk or 1)
        self._terms = kernels.Terms(2.0, settings.moves.payback_days, handling, cost.caution, price)
        # The fewer the moves, the more it is worth looking for the best of each.
        tries = min(_TRIES_FOR_A_NIGHT / book.moves_left, 4 * len(self._arrays.slots.load))
        self._tries = int(np.clip(tries, _FEWEST_TRIES, _MOST_TRIES))

    @property
    def may_go_on(self) -> bool:
        return self._steps > 0 and self._most_moves >= 1

    @property
    def _most_moves(self) -> float:
        """That the next swap may take."""
        book, handling = self._book, self._book.cost.time.handling
        return min(book.moves_left, 2.0, book.hours_left / handling if handling else 2.0)

    def one_pass(self) -> bool:
        """Rank the loads by a quick look. Look closer at the best, and swap it if it stays best."""
        queue, found = self._ranked(), False
        while queue and self.may_go_on:
            load = heapq.heappop(queue)[1]
            partner, gain = self._look(load, self._tries)
            if partner == NOTHING:
                continue
            if queue and gain < -queue[0][0]:
                heapq.heappush(queue, (-gain, load))
            else:
                found |= self._swap(load, partner)
        return found

    def _ranked(self) -> list[tuple[float, int]]:
        """The most picked loads, as many as half of the remaining steps allow."""
        queue, reserve, active = [], self._steps // 2, active_loads(self._arrays)
        for load in active[self._stock.is_picked[self._arrays.loads.home[active]]].tolist():
            if self._steps <= reserve:
                break
            if gain := self._look(load, _FEWEST_TRIES)[1]:
                queue.append((-gain, load))
        return sorted(queue)

    def _look(self, load: int, tries: int) -> tuple[int, float]:
        if not self._arrays.loads.movable[load]:
            return NOTHING, 0.0
        terms = self._terms._replace(most_moves=float(self._most_moves))
        partner, gain, steps = kernels.best_swap(self._arrays, load, tries, terms, self._random)
        self._steps -= steps
        return partner, gain

    def _swap(self, load: int, partner: int) -> bool:
        arrays, crowded = self._arrays, excess(self._arrays.spare)
        kernels.swap(arrays, load, partner)
        relieves = excess(arrays.spare) < crowded - ROUNDING
        cause = Cause.CROWDED if relieves else self._cause
        links = [
            self._relocation(each, cause) for each in (partner, load) if arrays.loads.sku[each] >= 0
        ]
        # The load that waits in staging is an empty home, else the slower.
        links.sort(key=lambda link: (link.quantity != 0, self._book.site.ratio[link.sku]))
        if self._book.take([Chain(tuple(links), len(links) == 2)], is_optional=not relieves):
            arrays.loads.movable[[load, partner]] = False
            return True
        kernels.swap(arrays, load, partner)
        return False

    def _relocation(self, load: int, cause: Cause) -> Relocation:
        slots, loads, stock = self._arrays.slots, self._arrays.loads, self._stock
        home = loads.home[load]
        ends = loads.sku[load], stock.homes.location[home], slots.location[loads.slot[load]]
        sku, origin, destination = map(int, ends)
        return Relocation(sku, origin, destination, cause, float(stock.quantity[home]))
