"""What the search expects of a day: a bounded set of past orders, and picks outside them."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.daily import Picking
from warehouse_slotting.core.cost.tour_lengths import tour_lengths
from warehouse_slotting.core.demand.orders import LEAST_ORDERS, Orders
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.model.layout import Layout, occurrence
from warehouse_slotting.core.model.site import Site

MAX_ORDER_LINES = 500
"""Of a larger order, the search weighs a sample."""
_HELD_OUT_SHARE = 0.2
_MAX_STOP_BITS = 2**29
_CHANCE_PICKS = 1 / 3


@dataclass(frozen=True)
class Workload:
    orders: Orders
    lone_picks: np.ndarray
    """For each SKU, the picks a day that count as a trip of their own."""
    points: Points
    walk: float
    """The distance a day at the start, which sets the scale of the search."""

    @classmethod
    def of(
        cls,
        site: Site,
        layout: Layout,
        orders: Orders,
        points: Points,
        seed: int,
        picking: Picking | None = None,
    ) -> "Workload":
        """Unless `picking` tells the lone trips, all that the orders lack comes by chance."""
        most = max(_MAX_STOP_BITS // len(points.of_station), 1)
        orders = _sampled(orders.between(max(orders.count - most, 0), orders.count), seed)
        picks, trips = orders.picks(len(site.skus)), picking.trips if picking else site.throughput
        walk = float(np.nansum(orders.rate * tour_lengths(orders, layout)))
        alone = 2 * site.expected_distance(layout, picks)
        line = walk / alone if alone else 1
        lone_trips = picking.lone_trips if picking else line * np.maximum(trips - picks, 0)
        # Past orders say little of a slow or new SKU, so some of each SKU's picks count as coming
        # by chance. Each costs what an average line does.
        return cls(orders, lone_trips + line * _CHANCE_PICKS * trips, points, walk)

    @classmethod
    def of_lone_trips(cls, site: Site, layout: Layout) -> "Workload":
        route, none, nil = Route.of(site.floor), np.empty(0, np.int64), np.empty(0)
        orders = Orders(none, none, none, none, nil, nil, none.astype(bool), 1, route)
        return cls(orders, site.throughput, Points.none(route), 2 * site.expected_distance(layout))


def search_points(orders: Orders | None) -> Points | None:
    """None where tours cannot be optimised: for too few orders, or too many points."""
    return Points.of(orders.route) if orders and orders.count >= LEAST_ORDERS else None


def first_held_out(orders: Orders) -> int:
    """The orders from this one on judge a search that has not seen them."""
    return orders.count - int(_HELD_OUT_SHARE * orders.count)


def _sampled(orders: Orders, seed: int) -> Orders:
    shuffled = np.random.default_rng(seed).permutation(len(orders.order))
    kept = np.empty(len(shuffled), dtype=bool)
    kept[shuffled] = occurrence(orders.order[shuffled]) < MAX_ORDER_LINES
    return orders.with_lines(kept)
