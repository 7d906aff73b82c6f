"""What a move gains and what it costs."""

import math
from dataclasses import dataclass, replace

import numpy as np

from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.model.chains import Chain
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.settings.sections import Moves

_NOISE = 1e-12


@dataclass(frozen=True)
class Payback:
    """Daily figures, for the slots that each SKU holds at the moment."""

    policy: SlotCosts
    trips: np.ndarray
    """By SKU: the true trips a day to each of its slots."""
    doubt: np.ndarray
    """By SKU: how far those trips are discounted because they are only an estimate."""
    moves: Moves

    @classmethod
    def of(cls, costs: SlotCosts, held: np.ndarray, moves: Moves) -> "Payback":
        site, held = costs.site, np.maximum(held, 1)
        trips = site.throughput / held
        pull = np.where(site.slots > 0, costs.pull * site.slots / held, trips)
        doubt = moves.caution * site.skus.throughput_error.to_numpy() / held
        return cls(replace(costs, pull=pull), trips, doubt, moves)

    def burden(
        self, sku: np.ndarray, origin: np.ndarray, destination: np.ndarray
    ) -> np.ndarray | float:
        """What a move must gain a day to be worth making: its labour, and the doubt. Broadcast."""
        if math.isinf(self.moves.payback_days):
            return 0.0
        floor = self.policy.site.floor
        doubt = self.doubt[sku] * np.abs(floor.distance[origin] - floor.distance[destination])
        return np.where(sku == NOTHING, 0, self._labour(origin, destination) + doubt)

    def judge(self, chains: list[Chain]) -> tuple[np.ndarray, np.ndarray]:
        """For chains of plain moves: the true saving a day, and whether each is worth making."""
        rows = [(n, *link[:3]) for n, chain in enumerate(chains) for link in chain.relocations]
        number, sku, origin, destination = np.array(rows, dtype=np.int64).reshape(-1, 4).T

        def by_chain(values: np.ndarray) -> np.ndarray:
            return np.bincount(number, values, len(chains))

        before, effort = self.policy(sku, origin), self.policy.effort
        saving = by_chain(self.trips[sku] * (effort(sku, origin) - effort(sku, destination)))
        worthwhile = by_chain(before - self.policy(sku, destination)) > _NOISE * by_chain(before)
        if math.isfinite(self.moves.payback_days):
            worthwhile &= (saving > 0) & (saving >= by_chain(self._labour(origin, destination)))
        return saving, worthwhile

    def _labour(self, origin: np.ndarray, destination: np.ndarray) -> np.ndarray:
        carried = self.policy.site.floor.between(origin, destination)
        return (carried + self.moves.handling_cost) / self.moves.payback_days
