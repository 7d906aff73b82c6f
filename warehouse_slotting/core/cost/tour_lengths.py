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


def picked_locations(orders: Orders, layout: Layout) -> np.ndarray:
    return np.append(layout.location, NOTHING)[picked_loads(orders, layout)]


def tour_lengths(orders: Orders, layout: Layout) -> np.ndarray:
    """For each order; NaN for one with nothing to pick."""
    location = picked_locations(orders, layout)
    walked, lengths = orders.route.lengths(orders.order, location, orders.port)
    result = np.full(orders.count, np.nan)
    result[walked] = lengths
    return result


def mean_tour(orders: Orders, layout: Layout) -> float | None:
    """The mean walk for one order; None if no order has anything to pick."""
    lengths = tour_lengths(orders, layout)
    return None if np.isnan(lengths).all() else float(np.nanmean(lengths))
