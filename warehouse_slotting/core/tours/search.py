"""The search's schedules: annealing that is stopped on held-out orders, and relief of aisles."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.layout import Layout
from warehouse_slotting.core.site import Site
from warehouse_slotting.core.tours import kernels
from warehouse_slotting.core.tours.aisles import excess, spare_shares
from warehouse_slotting.core.tours.board import active_loads, layout_of, set_board
from warehouse_slotting.core.tours.workload import Workload
from warehouse_slotting.settings import Settings

_HEATS = np.geomspace(0.25, 0.01, 16)
"""One for each round, in units of the walk a day for each load that is picked."""
_PATIENCE = 4
_REHEAT_ROUNDS = 5
_STEPS_FOR_A_LOAD = 200_000
_PRICES = np.geomspace(1e-3, 1e3, 60)
"""In units of the walk a day."""
_RELIEF_STEPS_FOR_A_LOAD = 400
_LEAST_RELIEF_STEPS, _MOST_RELIEF_STEPS = 20_000, 5_000_000


@dataclass(frozen=True)
class Search:
    site: Site
    settings: Settings
    random: np.random.Generator

    def trial(
        self, start: Layout, work: Workload, score: Callable[[Layout], float]
    ) -> tuple[Layout, int]:
        """The layout of the round with the lowest score, and that round."""
        best, best_round, lowest = start, 0, np.inf
        for number, layout in enumerate(self._rounds(start, work, _HEATS)):
            if (scored := score(layout)) < lowest:
                best, best_round, lowest = layout, number, scored
            # Scores are noisy while the layout is still molten.
            if number - max(best_round, len(_HEATS) // 2) >= _PATIENCE:
                break
        return best, best_round

    def refit(self, start: Layout, work: Workload, last_round: int) -> Layout:
        """Repeat the rounds that led up to the trial's best, to take in the latest orders."""
        heats = _HEATS[max(last_round - _REHEAT_ROUNDS, 0) : last_round + 1]
        *_, layout = start, *self._rounds(start, work, heats)
        return layout

    def settle(self, start: Layout, work: Workload, skus: np.ndarray) -> Layout:
        """Find better slots for a few SKUs, and move others only to make way for them."""
        board = set_board(self.site, start, work, self.settings)
        active = active_loads(board)
        active = active[np.isin(board.loads.sku[active], skus)]
        if len(active):
            kernels.anneal(board, active, self._round_steps(len(active)), 0.0, self.random)
        return layout_of(board)

    def relieved(self, start: Layout, work: Workload) -> Layout:
        """Bring the aisles under their cap, by the cheapest swaps first."""
        if not excess(spare_shares(self.site, start, self.settings)):
            return start
        board = set_board(self.site, start, work, self.settings)
        active = active_loads(board)
        steps = _RELIEF_STEPS_FOR_A_LOAD * len(active)
        steps = min(max(steps, _LEAST_RELIEF_STEPS), _MOST_RELIEF_STEPS)
        for price in _PRICES * (work.walk or 1):
            if len(active) and excess(board.spare):
                kernels.relieve(board, active, steps, price, self.random)
        return layout_of(board)

    def _rounds(self, start: Layout, work: Workload, heats: np.ndarray) -> Iterator[Layout]:
        board = set_board(self.site, start, work, self.settings)
        active = active_loads(board)
        for heat in heats if len(active) else ():
            steps = self._round_steps(len(active))
            kernels.anneal(board, active, steps, heat * work.walk / len(active), self.random)
            yield layout_of(board)

    def _round_steps(self, loads: int) -> int:
        steps = min(self.settings.tour.steps, _STEPS_FOR_A_LOAD * loads)
        return steps // (len(_HEATS) + _REHEAT_ROUNDS + 1)
