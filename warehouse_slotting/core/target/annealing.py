"""The target's schedules: annealing that is stopped on held-out orders, and relief of aisles."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.crowding import excess, spare_shares
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.swaps.annealing import Round, anneal
from warehouse_slotting.core.cost.swaps.arrays import (
    active_loads,
    layout_of,
    price_detours,
    swap_arrays,
)
from warehouse_slotting.core.cost.swaps.journal import Journal, Terms
from warehouse_slotting.core.cost.swaps.kernels import SwapArrays
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.settings import Settings

_HEATS = np.geomspace(0.25, 0.01, 16)
"""One for each round, in units of the walk a day for each load that is picked."""
_REHEATS = np.geomspace(0.05, 0.01, 6)
_LAST_HEATS = np.append(np.geomspace(0.005, 0.0005, 5), 0)
_PATIENCE = 4
_SHARE_OF_STEPS = 0.8
_STEPS_FOR_A_LOAD = 200_000
_PRICES = np.geomspace(1e-3, 1e3, 60)
"""In units of the walk a day."""
_RELIEF_STEPS_FOR_A_LOAD = 400
_LEAST_RELIEF_STEPS, _MOST_RELIEF_STEPS = 20_000, 5_000_000


@dataclass(frozen=True)
class Annealing:
    costs: SlotCosts
    settings: Settings
    random: np.random.Generator

    def trial(self, start: Layout, work: Workload, score: Callable[[Layout], float]) -> Layout:
        """The layout of the round with the lowest score."""
        best, best_round, lowest = start, 0, np.inf
        for number, layout in enumerate(self._rounds(start, work, _HEATS)):
            if (scored := score(layout)) < lowest:
                best, best_round, lowest = layout, number, scored
            # Scores are noisy while the layout is still molten.
            if number - max(best_round, len(_HEATS) // 2) >= _PATIENCE:
                break
        return best

    def refit(self, start: Layout, work: Workload) -> Layout:
        """Warm the trial's layout and cool it again, to take in the latest orders."""
        return self._cooled(start, work, _REHEATS)

    def fit(self, start: Layout, work: Workload) -> Layout:
        """For orders that are known: every round, and then down to no heat at all."""
        return self._cooled(start, work, np.append(_HEATS, _LAST_HEATS))

    def settle(self, start: Layout, work: Workload, skus: np.ndarray) -> Layout:
        """Find better slots for a few SKUs, and move others only to make way for them."""
        if not len(skus):
            return start
        arrays = swap_arrays(self.costs, start, work, self.settings)
        price_detours(arrays)
        active = active_loads(arrays)
        active = active[np.isin(arrays.loads.sku[active], skus)]
        self._run(arrays, work, active, Round(self._round_steps(len(active)), (0.0, 0.0)))
        return layout_of(arrays)

    def relieved(self, start: Layout, work: Workload) -> Layout:
        """Bring the aisles under their cap, by the cheapest swaps first."""
        if not excess(spare_shares(self.costs.site, start, self.settings)):
            return start
        arrays = swap_arrays(self.costs, start, work, self.settings)
        price_detours(arrays)
        active = active_loads(arrays)
        steps = _RELIEF_STEPS_FOR_A_LOAD * len(active)
        plan = Round(min(max(steps, _LEAST_RELIEF_STEPS), _MOST_RELIEF_STEPS), (0.0, 0.0))
        for price in _PRICES * (work.walk or 1):
            if excess(arrays.spare):
                self._run(arrays, work, active, plan._replace(only_relief=True), price)
        return layout_of(arrays)

    def _cooled(self, start: Layout, work: Workload, heats: np.ndarray) -> Layout:
        *_, layout = start, *self._rounds(start, work, heats)
        return layout

    def _rounds(self, start: Layout, work: Workload, heats: np.ndarray) -> Iterator[Layout]:
        arrays = swap_arrays(self.costs, start, work, self.settings)
        active = active_loads(arrays)
        for heat in (heats * work.walk / len(active)).tolist() if len(active) else ():
            if work.chance_picks.any():
                price_detours(arrays)
            self._run(arrays, work, active, Round(self._round_steps(len(active)), (heat, heat)))
            yield layout_of(arrays)

    def _run(
        self, arrays: SwapArrays, work: Workload, active: np.ndarray, plan: Round, relief: float = 0
    ) -> None:
        if len(active):
            journal = Journal.of(arrays, work.points, Terms(relief=relief))
            anneal(arrays, journal, active, plan, self.random)

    def _round_steps(self, loads: int) -> int:
        steps = min(int(_SHARE_OF_STEPS * self.settings.tour.steps), _STEPS_FOR_A_LOAD * loads)
        return steps // (len(_HEATS) + len(_REHEATS))
