"""Tours in pick sequence, where a stop's detour depends only on its two neighbours."""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros, trailing_zeros

from warehouse_slotting.core.compiled import inlined
from warehouse_slotting.core.cost.swaps.stops import (
    Stops,
    bit_of,
    move_stop,
    number_stations,
    stops_of,
)
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.points import Points


class Tours(NamedTuple):
    stops: Stops
    """Each port is a station before all others, and again after them."""
    point: np.ndarray
    """Each station's row in `table`."""
    table: np.ndarray


def build(
    orders: Orders, points: Points, order: np.ndarray, location: np.ndarray
) -> tuple[Tours, np.ndarray]:
    station, sample = number_stations(orders.route.rank, points.of_location)
    starts, ends = points.of_port
    point, every = (
        np.concatenate([starts, points.of_location[sample], ends]),
        np.arange(orders.count),
    )
    station = station + len(starts)
    stations = [station[location], orders.port, orders.port + len(point) - len(ends)]
    stops = stops_of(
        np.concatenate([order, every, every]), np.concatenate(stations), orders.count, len(point)
    )
    return Tours(stops, point.astype(np.uint16), points.table), station


def change(tours: Tours, order: int, old: int, new: int) -> tuple[float, int]:
    word, bit = bit_of(old)
    bits = tours.stops.bits[order, word]
    tours.stops.bits[order, word] = bits & (~bit | tours.stops.doubles[order, word])
    more = _detour(tours, order, new) - _detour(tours, order, old)
    tours.stops.bits[order, word] = bits
    return more, 1


def move(
    tours: Tours, order: int, old: int, new: int, fellows: np.ndarray, station: np.ndarray
) -> tuple[float, int]:
    move_stop(tours.stops, order, old, new, fellows, station)
    return 0.0, 1


@inlined
def _detour(tours: Tours, order: int, station: int) -> float:
    """What a stop at this station adds to a tour: nothing if it stops there already."""
    bits, point, table, one = tours.stops.bits, tours.point, tours.table, np.uint64(1)
    word, bit = bit_of(station)
    low, below = word, bits[order, word] & (bit | (bit - one))
    while not below:
        low -= one
        below = bits[order, low]
    high, above = word, bits[order, word] & ~(bit - one)
    while not above:
        high += one
        above = bits[order, high]
    before = point[np.uint64(64) * low + np.uint64(63) - leading_zeros(below)]
    after = point[np.uint64(64) * high + trailing_zeros(above)]
    here = point[np.uint64(station)]
    return np.float64(table[here, before]) + table[here, after] - table[before, after]
