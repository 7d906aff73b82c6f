"""What a swap of two loads changes, and whether it is allowed."""

from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.compiled import inlined, lean
from warehouse_slotting.core.cost.swaps.tours import Tours, change, move

TRIP, DETOUR, CLIMB, AWKWARD, EARLY = range(PRICES := 5)
_ROUNDING = 1e-12
_PARTS = 32
_LINES_TO_JUDGE = 8
SKETCH_BITS = 512


class Slots(NamedTuple):
    """The slots along the route. The fit rules are as in `Fit`."""

    load: np.ndarray
    location: np.ndarray
    station: np.ndarray
    """Equal for slots that a tour cannot tell apart."""
    prices: np.ndarray
    """Slots x `PRICES`: a lone pick's trip; the mean detour of an order that comes by chance; the
    climb; and 1 if it is outside the height band, or early on the route."""
    aisle: np.ndarray
    storage_class: np.ndarray
    weight: np.ndarray
    volume: np.ndarray
    kind: np.ndarray
    """One bit, for `Loads.shuns`."""


class Loads(NamedTuple):
    """The loads, the most picked first. An empty slot holds one of storage class -1."""

    slot: np.ndarray
    station: np.ndarray
    sku: np.ndarray
    movable: np.ndarray
    rates: np.ndarray
    """Loads x `PRICES`: how often a day it pays each."""
    picks: np.ndarray
    """A day, of every kind."""
    share: np.ndarray
    """Its share of the site's picks."""
    storage_class: np.ndarray
    weight: np.ndarray
    volume: np.ndarray
    shuns: np.ndarray
    """The kinds of slot that would be worse for it than its first, in height or in turn."""
    entry: np.ndarray
    """Its entry in the layout that the search began with."""
    first_line: np.ndarray
    order: np.ndarray
    """The orders of load i are `order[first_line[i] : first_line[i + 1]]`."""


class Lines(NamedTuple):
    first_line: np.ndarray
    load: np.ndarray
    """The loads of order i are `load[first_line[i] : first_line[i + 1]]`."""
    rate: np.ndarray
    """How many times a day each order counts."""
    sketch: np.ndarray
    """Orders x bytes, with the bit `load % SKETCH_BITS` set for each of the order's loads."""


class SwapArrays(NamedTuple):
    slots: Slots
    loads: Loads
    lines: Lines
    tours: Tours
    spare: np.ndarray
    """Each aisle's cap less its share of picks."""


@inlined
def _fits(slots: Slots, loads: Loads, load: int, slot: int) -> bool:
    return loads.storage_class[load] < 0 or (
        loads.storage_class[load] == slots.storage_class[slot]
        and loads.weight[load] <= slots.weight[slot]
        and loads.volume[load] <= slots.volume[slot]
        and not loads.shuns[load] & slots.kind[slot]
    )


@inlined
def may_swap(slots: Slots, loads: Loads, a: int, b: int) -> bool:
    return (
        loads.movable[a]
        and loads.movable[b]
        and loads.sku[a] != loads.sku[b]
        and slots.location[loads.slot[a]] != slots.location[loads.slot[b]]
        and _fits(slots, loads, a, loads.slot[b])
        and _fits(slots, loads, b, loads.slot[a])
    )


@inlined
def crowding(slots: Slots, loads: Loads, spare: np.ndarray, a: int, b: int) -> float:
    """The change in the share of picks that is over the aisles' cap."""
    here, there = slots.aisle[loads.slot[a]], slots.aisle[loads.slot[b]]
    if here == there:
        return 0.0
    shift = loads.share[a] - loads.share[b]
    before = min(spare[here], 0.0) + min(spare[there], 0.0)
    more = before - min(spare[here] + shift, 0.0) - min(spare[there] - shift, 0.0)
    return more if abs(more) > _ROUNDING else 0.0


@inlined
def lines_of(loads: Loads, load: int) -> int:
    return loads.first_line[load + 1] - loads.first_line[load]


@inlined
def own_change(slots: Slots, loads: Loads, load: int, here: int, there: int) -> float:
    """What a load's move from slot to slot changes, apart from the tours."""
    more = 0.0
    for kind in range(PRICES):
        more += loads.rates[load, kind] * (slots.prices[there, kind] - slots.prices[here, kind])
    return more


@inlined
def _has(loads: Loads, lines: Lines, order: int, load: int) -> bool:
    if not lines.sketch[order, np.uint64(load % SKETCH_BITS >> 3)] >> (load & 7) & 1:
        return False
    low, high = loads.first_line[load], loads.first_line[load + 1]
    if low == high:
        return False
    while high - low > 1:
        middle = (low + high) >> 1
        low, high = (middle, high) if loads.order[np.uint64(middle)] <= order else (low, middle)
    return loads.order[low] == order


@inlined
def swap_cost(arrays: SwapArrays, a: int, b: int, limit: float) -> tuple[float, int]:
    """The change in the walk a day if two loads traded slots, and the steps taken.

    The change is infinite if a part of the lines already shows it to be well over `limit`.
    """
    slots, loads, lines, tours, _ = arrays
    here, there = loads.slot[a], loads.slot[b]
    fixed = own_change(slots, loads, a, here, there) + own_change(slots, loads, b, there, here)
    old, new = slots.station[here], slots.station[there]
    if old == new:
        return fixed, 0
    count, total, variance = lines_of(loads, a) + lines_of(loads, b), 0.0, 0.0
    steps, parts = 0, min(1 + count // _LINES_TO_JUDGE, _PARTS)
    for part in range(parts):
        for side in range(2):
            load, other = (b, a) if side else (a, b)
            for line in range(loads.first_line[load] + part, loads.first_line[load + 1], parts):
                order = loads.order[np.uint64(line)]
                # An order with both loads has the same stops afterwards.
                if not _has(loads, lines, order, other):
                    more, taken = change(tours, order, old, new)
                    total += lines.rate[order] * more
                    variance += (lines.rate[order] * more) ** 2
                    steps += taken
                else:
                    steps += 1
            old, new = new, old
        seen = (part + 1) / parts
        if seen < 1 and total - np.sqrt(variance * (1 - seen)) > seen * (limit - fixed):
            return np.inf, steps
    return fixed + total, steps


@lean
def swap(arrays: SwapArrays, a: int, b: int) -> tuple[float, int]:
    """Returns any change beyond that of `swap_cost`, and the steps taken."""
    slots, loads, lines, tours, spare = arrays
    here, there = loads.slot[a], loads.slot[b]
    spare[slots.aisle[here]] += loads.share[a] - loads.share[b]
    spare[slots.aisle[there]] -= loads.share[a] - loads.share[b]
    old, new = slots.station[here], slots.station[there]
    loads.slot[a], slots.load[there], loads.station[a] = there, a, new
    loads.slot[b], slots.load[here], loads.station[b] = here, b, old
    total, steps = 0.0, 0
    for side in range(2 if old != new else 0):
        load, other = (b, a) if side else (a, b)
        for order in loads.order[loads.first_line[load] : loads.first_line[load + 1]]:
            if not _has(loads, lines, order, other):
                fellows = lines.load[lines.first_line[order] : lines.first_line[order + 1]]
                more, taken = move(tours, order, old, new, fellows, loads.station)
                total, steps = total + lines.rate[order] * more, steps + taken
        old, new = new, old
    return total, steps


@lean
def add_up_detours(
    tours: Tours, order: np.ndarray, old: np.ndarray, stations: np.ndarray, sums: np.ndarray
) -> None:
    """For each station: the change if each of these lines moved there, and its square."""
    for line in range(len(order)):
        for index, new in enumerate(stations):
            more = change(tours, order[line], old[line], new)[0] if new != old[line] else 0.0
            sums[0, index] += more
            sums[1, index] += more * more
