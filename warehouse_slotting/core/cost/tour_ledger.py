"""The exact tour saving of each relocation, from the stops that it changes."""

from bisect import bisect_left, insort
from collections.abc import Sequence

import numpy as np

from warehouse_slotting.core.cost.tour_lengths import picked_loads
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.model.chains import Chain, Relocation, links_of
from warehouse_slotting.core.model.layout import NOTHING, Layout

_PORT = -1


def tour_savings(orders: Orders, state: Layout, chains: Sequence[Chain]) -> np.ndarray:
    """For each relocation of each chain, in order: the tour distance that it saves a day."""
    links = links_of(chains)
    if not links:
        return np.empty(0)
    link, _, saved = TourLedger(orders, state).carry_out(links)
    return np.bincount(link, saved, len(links)) / orders.days


class TourLedger:
    """A placement as it changes. SKUs and orders become lists only once a move touches them."""

    def __init__(self, orders: Orders, state: Layout) -> None:
        self._orders, self._rank = orders, orders.route.rank
        self._by_rank = np.append(np.argsort(self._rank), _PORT)
        self._first_location = np.append(state.location, NOTHING)[picked_loads(orders, state)]
        self._lines = np.argsort(orders.sku, kind="stable")
        self._line_skus = orders.sku[self._lines]
        by_sku = np.argsort(state.sku, kind="stable")
        self._load_skus, self._load_locations = state.sku[by_sku], state.location[by_sku]
        self._slots: dict[int, list[int]] = {}
        self._stops: dict[int, list[int]] = {}

    def carry_out(self, links: Sequence[Relocation]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each stop dropped or added: the index of its link, its order, and what is saved."""
        rows = [
            (index, *change) for index, link in enumerate(links) for change in self._relocate(link)
        ]
        index, order, sign, *ranks = np.array(rows, dtype=np.int64).reshape(-1, 6).T
        before, here, after = (self._by_rank[rank] for rank in ranks)
        port = self._orders.port[order]
        detour = self._legs(port, before, here) + self._legs(port, here, after)
        detour += self._orders.route.climb[here] - self._legs(port, before, after)
        return index, order, sign * detour

    def _relocate(self, link: Relocation) -> list[tuple[int, int, int, int, int]]:
        """Each change as its order, 1 for dropped or -1, and the ranks of it and its neighbours."""
        if link.sku not in self._slots:
            self._slots[link.sku] = self._load_locations[_run(self._load_skus, link.sku)].tolist()
        slots = self._slots[link.sku]
        old = self._rank[slots].tolist() or [NOTHING]
        if link.origin != NOTHING:
            slots.remove(link.origin)
        if link.destination != NOTHING:
            insort(slots, link.destination)
        new = self._rank[slots].tolist() or [NOTHING]

        lines, changes = self._lines[_run(self._line_skus, link.sku)], []
        turns = self._orders.turn[lines]
        left, reached = np.take(old, turns % len(old)), np.take(new, turns % len(new))
        moved = np.column_stack([self._orders.order[lines], left, reached])[left != reached]
        for order, dropped, added in moved.tolist():
            stops = self._stops_of(order)
            if dropped != NOTHING:
                at = bisect_left(stops, dropped, 1, len(stops) - 1)
                changes.append((order, 1, stops[at - 1], stops.pop(at), stops[at]))
            if added != NOTHING:
                at = bisect_left(stops, added, 1, len(stops) - 1)
                changes.append((order, -1, stops[at - 1], added, stops[at]))
                stops.insert(at, added)
        return changes

    def _stops_of(self, order: int) -> list[int]:
        if order not in self._stops:
            location = self._first_location[_run(self._orders.order, order)]
            ranks = np.sort(self._rank[location[location != NOTHING]]).tolist()
            self._stops[order] = [_PORT, *ranks, _PORT]
        return self._stops[order]

    def _legs(self, port: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        route, legs = self._orders.route, np.zeros(len(a))
        inner, outer = (a != _PORT) & (b != _PORT), (a == _PORT) != (b == _PORT)
        legs[inner] = route.floor.between(a[inner], b[inner])
        legs[outer] = route.from_port(port[outer], np.maximum(a, b)[outer])
        return legs


def _run(ascending: np.ndarray, value: int) -> slice:
    return slice(*ascending.searchsorted([value, value + 1]))
