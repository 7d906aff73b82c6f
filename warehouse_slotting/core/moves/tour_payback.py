"""Whether a chain is worth doing, once the chains before it are done."""

from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.cost.swaps.workload import first_held_out
from warehouse_slotting.core.cost.tour_ledger import TourLedger
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.model.chains import Chain
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings.sections import Moves

_NOISE = 1e-9


class Entry(NamedTuple):
    chain: Chain
    proven: float
    """Its saving a day, going by the held-out orders alone."""
    labour: float
    """Its carrying and handling, spread over `moves.payback_days`."""
    relieves: bool


class TourPayback:
    def __init__(self, site: Site, orders: Orders | None, state: Layout, moves: Moves) -> None:
        self.site, self.orders, self.state, self._moves = site, orders, state, moves
        self.split = first_held_out(orders) if orders else 0
        """The first held-out order."""
        self._ledger = TourLedger(orders, state) if orders else None
        self._trips = site.throughput / np.maximum(state.held(len(site.skus)), 1)

    def book(self, chain: Chain, *, relieves: bool = False) -> Entry | None:
        """Carry the chain out if it repays its labour, or relieves a crowded aisle."""
        site, moves = self.site, self._moves
        sku, origin, destination = np.array([link[:3] for link in chain.relocations]).T
        carried = site.floor.between(origin, destination) + moves.handling_cost
        labour = carried.sum() / moves.payback_days
        if self._ledger and self.orders:
            _, order, saved = self._ledger.carry_out(chain.relocations)
            days, held_out = self.orders.days, 1 - self.split / self.orders.count
            saving, proven = saved.sum() / days, saved[order >= self.split].sum() / days / held_out
        else:
            nearer = site.distance(sku, origin) - site.distance(sku, destination)
            saving = proven = self._trips[sku] @ nearer
        if relieves or saving >= max(labour, _NOISE):
            return Entry(chain, proven, labour, relieves)
        if self._ledger:
            self._ledger.undo(chain.relocations)
        return None
