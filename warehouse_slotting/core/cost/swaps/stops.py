"""Each order's stops as bits, one for each station: a run of the route at one point."""

from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.compiled import inlined
from warehouse_slotting.core.model.layout import pair_keys


class Stops(NamedTuple):
    bits: np.ndarray
    """Orders x words."""
    doubles: np.ndarray
    """The same, for stations at which the order has two lines or more."""


def stops_of(order: np.ndarray, station: np.ndarray, orders: int, stations: int) -> Stops:
    visits, lines = np.unique(pair_keys(station, order), return_counts=True)
    return Stops(_bits(visits, orders, stations), _bits(visits[lines > 1], orders, stations))


def number_stations(rank: np.ndarray, *where: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each location's station, and a location of each. Neighbours that agree in `where` share."""
    by_rank, starts = np.argsort(rank), np.zeros(len(rank), dtype=bool)
    for values in where:
        starts |= np.diff(values[by_rank], prepend=-1) != 0
    return (np.cumsum(starts) - 1)[rank], by_rank[starts]


def _bits(visits: np.ndarray, orders: int, stations: int) -> np.ndarray:
    bits, station = np.zeros((orders, stations // 64 + 1), np.uint64), visits & 0xFFFFFFFF
    np.bitwise_or.at(
        bits, (visits >> 32, station >> 6), np.uint64(1) << (station & 63).astype(np.uint64)
    )
    return bits


@inlined
def bit_of(station: int) -> tuple[np.uint64, np.uint64]:
    """Its word, and its bit in that."""
    return np.uint64(station >> 6), np.uint64(1) << np.uint64(station & 63)


@inlined
def move_stop(
    stops: Stops, order: int, old: int, new: int, fellows: np.ndarray, station: np.ndarray
) -> None:
    """`fellows` are the order's loads, and `station` has where each load is after the move."""
    (old_word, old_bit), (new_word, new_bit) = bit_of(old), bit_of(new)
    stops.doubles[order, new_word] |= stops.bits[order, new_word] & new_bit
    stops.bits[order, new_word] |= new_bit
    if not stops.doubles[order, old_word] & old_bit:
        stops.bits[order, old_word] &= ~old_bit
        return
    left = 0
    for fellow in fellows:
        left += station[fellow] == old
    if left == 1:
        stops.doubles[order, old_word] &= ~old_bit
