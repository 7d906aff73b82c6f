"""Tours in a free order. Each is kept as it is walked, and mended where a stop has moved."""

from typing import NamedTuple, cast

import numpy as np

from warehouse_slotting.core.compiled import inlined
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.routing.any_order import InAnyOrder
from warehouse_slotting.core.geometry.routing.short_tours import leg, shorten

_STOPS_IN_A_STEP = 8


class Tours(NamedTuple):
    """A station is a row of `table`."""

    first_stop: np.ndarray
    stop: np.ndarray
    """Order i visits `stop[first_stop[i] : first_stop[i + 1]]`: its ports, and its lines."""
    table: np.ndarray
    awake: np.ndarray
    """Scratch."""


def build(
    orders: Orders, points: Points, order: np.ndarray, location: np.ndarray
) -> tuple[Tours, np.ndarray]:
    first = np.searchsorted(order, np.arange(orders.count + 1))
    rule = cast(InAnyOrder, orders.route.rule)
    visited = rule.in_order(first, points.of_location[location], orders.port)
    ports = points.of_port[:, orders.port].T.ravel()
    stop = np.insert(visited, np.repeat(first, 2)[1:-1], ports).astype(np.int32)
    first_stop, awake = first + 2 * np.arange(len(first)), np.zeros(len(points.table), dtype=bool)
    return Tours(first_stop, stop, points.table, awake), points.of_location


def change(tours: Tours, order: int, old: int, new: int) -> tuple[float, int]:
    tour = tours.stop[tours.first_stop[order] : tours.first_stop[order + 1]]
    return _best_place(tours.table, tour, old, new)[0], 1 + len(tour) // _STOPS_IN_A_STEP


def move(
    tours: Tours, order: int, old: int, new: int, fellows: np.ndarray, station: np.ndarray
) -> tuple[float, int]:
    tour = tours.stop[tours.first_stop[order] : tours.first_stop[order + 1]]
    _, place, after = _best_place(tours.table, tour, old, new)
    tours.awake[tour[place - 1]] = tours.awake[tour[place + 1]] = tours.awake[new] = True
    step, goal = (1, after) if after > place else (-1, after + 1)
    for each in range(place, goal, step):
        tour[each] = tour[each + step]
    tour[goal] = new
    tours.awake[tour[goal - 1]] = tours.awake[tour[goal + 1]] = True
    return shorten(tours.table, tour, tours.awake), 2 * len(tour)


@inlined
def _best_place(table: np.ndarray, tour: np.ndarray, old: int, new: int) -> tuple[float, int, int]:
    """The change in length, the old stop's place, and the place that the new one should follow."""
    place = 1
    while tour[place] != old:
        place += 1
    saved = leg(table, tour, place - 1, place) + leg(table, tour, place, place + 1)
    saved -= leg(table, tour, place - 1, place + 1)
    best, after, last, to_last = np.inf, 0, 0, np.float64(table[new, tour[0]])
    for each in range(1, len(tour)):
        if each != place:
            to_this = np.float64(table[new, np.uint32(tour[each])])
            added = to_last + to_this - leg(table, tour, last, each)
            if added < best:
                best, after = added, last
            last, to_last = each, to_this
    return best - saved, place, after
