"""The search's schedules: annealing that is stopped on held-out orders, and relief of aisles."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.crowding import excess, spare_shares
from warehouse_slotting.core.cost.swaps import kernels
from warehouse_slotting.core.cost.swaps.arrays import active_loads, layout_of, swap_arrays
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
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
class Annealing:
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
        arrays = swap_arrays(self.site, start, work, self.settings)
        active = active_loads(arrays)
        active = active[np.isin(arrays.loads.sku[active], skus)]
        if len(active):
            kernels.anneal(arrays, active, self._round_steps(len(active)), 0.0, self.random)
        return layout_of(arrays)

    def relieved(self, start: Layout, work: Workload) -> Layout:
        """Bring the aisles under their cap, by the cheapest swaps first."""
        if not excess(spare_shares(self.site, start, self.settings)):
            return start
        arrays = swap_arrays(self.site, start, work, self.settings)
        active = active_loads(arrays)
        steps = _RELIEF_STEPS_FOR_A_LOAD * len(active)
        steps = min(max(steps, _LEAST_RELIEF_STEPS), _MOST_RELIEF_STEPS)
        for price in _PRICES * (work.walk or 1):
            if len(active) and excess(arrays.spare):
                kernels.relieve(arrays, active, steps, price, self.random)
        return layout_of(arrays)

    def _rounds(self, start: Layout, work: Workload, heats: np.ndarray) -> Iterator[Layout]:
        arrays = swap_arrays(self.site, start, work, self.settings)
        active = active_loads(arrays)
        for heat in heats if len(active) else ():
            steps = self._round_steps(len(active))
            kernels.anneal(arrays, active, steps, heat * work.walk / len(active), self.random)
            yield layout_of(arrays)

    def _round_steps(self, loads: int) -> int:
        steps = min(self.settings.tour.steps, _STEPS_FOR_A_LOAD * loads)
        return steps // (len(_HEATS) + _REHEAT_ROUNDS + 1)
