"""Tours through a block, where a stop changes one aisle's visit and the rule does the rest."""

from typing import NamedTuple, cast

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from warehouse_slotting.core.compiled import compiled, inlined
from warehouse_slotting.core.cost.swaps.stops import (
    Stops,
    bit_of,
    move_stop,
    number_stations,
    stops_of,
)
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.routing.aisle_walks import (
    Block,
    Visit,
    set_visit,
    visit_of,
    walk_aisles,
)
from warehouse_slotting.core.geometry.routing.block import ByAisles

_AISLES_IN_A_STEP = 12


class Tours(NamedTuple):
    stops: Stops
    block: Block
    lane: np.ndarray
    depth: np.ndarray
    """By station, as is `lane`."""
    first_station: np.ndarray
    """By aisle."""
    port: np.ndarray
    length: np.ndarray
    """By order, as is `port`."""
    visits: np.ndarray
    """Orders x aisles x `Visit`."""
    depths: np.ndarray
    """Scratch."""


def build(
    orders: Orders, points: Points, order: np.ndarray, location: np.ndarray
) -> tuple[Tours, np.ndarray]:
    rule = cast(ByAisles, orders.route.rule)
    station, sample = number_stations(rule.rank, rule.lane, rule.depth)
    lane, lanes = rule.lane[sample], len(rule.block.x) + 1
    tours = Tours(
        stops_of(order, station[location], orders.count, len(sample)),
        rule.block,
        lane,
        rule.depth[sample],
        np.searchsorted(lane, np.arange(lanes + 1)),
        orders.port,
        np.empty(orders.count),
        np.empty((orders.count, lanes, 4)),
        np.empty(len(sample)),
    )
    _walk_all(tours)
    return tours, station


@compiled
def _walk_all(tours: Tours) -> None:
    for order in range(len(tours.port)):
        visits = tours.visits[order]
        for lane in range(len(visits)):
            set_visit(visits, lane, _visit(tours, order, lane))
        tours.length[order] = walk_aisles(tours.block, visits, tours.port[order])


def change(tours: Tours, order: int, old: int, new: int) -> tuple[float, int]:
    (old_word, old_bit), (new_word, new_bit) = bit_of(old), bit_of(new)
    bits, visits = tours.stops.bits, tours.visits[order]
    left, reached = tours.lane[old], tours.lane[new]
    old_bits, new_bits = bits[order, old_word], bits[order, new_word]
    bits[order, old_word] &= ~old_bit | tours.stops.doubles[order, old_word]
    bits[order, new_word] |= new_bit
    after = _visit(tours, order, left), _visit(tours, order, reached)
    bits[order, old_word], bits[order, new_word] = old_bits, new_bits
    before = _stored(visits, left), _stored(visits, reached)
    if after[0] == before[0] and after[1] == before[1]:
        return 0.0, 2
    set_visit(visits, left, after[0])
    set_visit(visits, reached, after[1])
    more = walk_aisles(tours.block, visits, tours.port[order]) - tours.length[order]
    set_visit(visits, left, before[0])
    set_visit(visits, reached, before[1])
    return more, 2 + len(visits) // _AISLES_IN_A_STEP


def move(
    tours: Tours, order: int, old: int, new: int, fellows: np.ndarray, station: np.ndarray
) -> tuple[float, int]:
    move_stop(tours.stops, order, old, new, fellows, station)
    visits = tours.visits[order]
    for lane in (tours.lane[old], tours.lane[new]):
        set_visit(visits, lane, _visit(tours, order, lane))
    tours.length[order] = walk_aisles(tours.block, visits, tours.port[order])
    return 0.0, 2 + len(visits) // _AISLES_IN_A_STEP


@inlined
def _stored(visits: np.ndarray, lane: int) -> Visit:
    return visits[lane, 0], visits[lane, 1], visits[lane, 2], visits[lane, 3]


@inlined
def _visit(tours: Tours, order: int, lane: int) -> Visit:
    first, end, count, one = (
        tours.first_station[lane],
        tours.first_station[lane + 1],
        0,
        np.uint64(1),
    )
    for word in range(first >> 6, (end >> 6) + 1):
        bits = tours.stops.bits[order, word]
        if word == first >> 6:
            bits &= ~(bit_of(first)[1] - one)
        if word == end >> 6:
            bits &= bit_of(end)[1] - one
        while bits:
            tours.depths[count] = tours.depth[np.uint64(64 * word) + trailing_zeros(bits)]
            bits &= bits - one
            count += 1
    return visit_of(tours.block, tours.depths[:count])
