"""Tour lengths worked out in full. Every figure that is reported comes from here."""

import numpy as np

from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.model.layout import NOTHING, Layout


def picked_loads(orders: Orders, layout: Layout) -> np.ndarray:
    """The load that each line is picked from: `NOTHING` for a SKU without a slot."""
    by_sku = np.argsort(layout.sku, kind="stable")
    held = layout.held(orders.sku.max(initial=0) + 1)
    first, held = (np.cumsum(held) - held)[orders.sku], held[orders.sku]
    place = np.where(held > 0, first + orders.turn % np.maximum(held, 1), len(layout))
    return np.append(by_sku, NOTHING)[place]


def tour_lengths(orders: Orders, layout: Layout) -> np.ndarray:
    """For each order; NaN for one with nothing to pick."""
    location = np.append(layout.location, NOTHING)[picked_loads(orders, layout)]
    walked, lengths = walk_lines(orders, orders.order, location)
    result = np.full(orders.count, np.nan)
    result[walked] = lengths
    return result


def mean_tour(orders: Orders, layout: Layout) -> float | None:
    """The mean walk for one order; None if no order has anything to pick."""
    lengths = tour_lengths(orders, layout)
    return None if np.isnan(lengths).all() else float(np.nanmean(lengths))


def walk_lines(
    orders: Orders, order: np.ndarray, location: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For lines at these locations: the orders that have a stop, and the tour of each."""
    route = orders.route
    order, location = order[location != NOTHING], location[location != NOTHING]
    in_sequence = np.argsort((order << 32) | route.rank[location])
    order, location = order[in_sequence], location[in_sequence]
    first, last = np.diff(order, prepend=-1) != 0, np.diff(order, append=-1) != 0
    legs = route.climb[location]
    legs[1:] += np.where(first[1:], 0, route.floor.between(location[:-1], location[1:]))
    for end in (first, last):
        legs[end] += route.from_port(orders.port[order[end]], location[end])
    return order[first], np.bincount(np.cumsum(first) - 1, legs)
