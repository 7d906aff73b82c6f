"""What the search expects of a day: a bounded set of past orders, and picks outside them."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.tour_lengths import tour_lengths
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.model.layout import Layout, occurrence
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings

MAX_ORDER_LINES = 500
"""Of a larger order, the search weighs a sample."""
LEAST_ORDERS = 50
"""With fewer, too few can be held out to tell a gain from chance."""
_HELD_OUT_SHARE = 0.2
_MAX_STOP_BITS = 2**29
_CHANCE_PICKS = 1 / 3


@dataclass(frozen=True)
class Workload:
    orders: Orders
    rate: np.ndarray
    """How many times a day each order counts."""
    lone_picks: np.ndarray
    """For each SKU, the picks a day that count as a trip of their own."""
    points: Points
    walk: float
    """The distance a day at the start, which sets the scale of the search."""

    @classmethod
    def of(
        cls, site: Site, layout: Layout, orders: Orders, points: Points, seed: int
    ) -> "Workload":
        """An order's weight halves over half the days that the orders span."""
        most = max(_MAX_STOP_BITS // len(points.of_station), 1)
        a_day = orders.count / orders.days
        orders = _sampled(orders.between(max(orders.count - most, 0), orders.count), seed)
        rate = 0.25 ** ((orders.day[-1] - orders.day) / orders.days)
        rate *= a_day / rate.sum()
        picks = np.bincount(orders.sku, rate[orders.order], len(site.skus))
        walk = float(np.nansum(rate * tour_lengths(orders, layout)))
        # Past orders say little of a slow or new SKU, so some of each SKU's picks count as coming
        # by chance, as do trips that the orders lack. Each costs what an average line does.
        by_chance = _CHANCE_PICKS * site.throughput + np.maximum(site.throughput - picks, 0)
        alone = 2 * site.expected_distance(layout, picks)
        return cls(orders, rate, by_chance * (walk / alone if alone else 1), points, walk)

    @classmethod
    def of_lone_trips(cls, site: Site, layout: Layout, settings: Settings) -> "Workload":
        route, none = Route.of(site.floor, settings.layout.height_cost), np.empty(0, np.int64)
        orders, walk = (
            Orders(none, none, none, none, none, 1, route),
            site.expected_distance(layout),
        )
        return cls(orders, np.empty(0), site.throughput / 2, Points.none(route), walk)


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
