"""The compiled search: what a swap of two loads changes, and the loops that try swaps."""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros, trailing_zeros

from warehouse_slotting.core.compiled import compiled

_STEPS_FOR_A_TRY = 8
_NEAR_SLOTS = 40
_ROUNDING = 1e-12
_PARTS = 8
_LINES_TO_JUDGE = 8
_MARKS_IN_A_STEP = 16

# No kernel allocates, and counting references to the arrays's arrays would double a try's time.
_kernel = compiled(_nrt=False, error_model="numpy")


class Slots(NamedTuple):
    """The slots in pick sequence. The fit rules are as in `Fit`."""

    load: np.ndarray
    location: np.ndarray
    station: np.ndarray
    """Rises with the pick sequence, and is equal for neighbours that are picked from one spot."""
    trip: np.ndarray
    """The way there and back for a lone pick."""
    climb: np.ndarray
    aisle: np.ndarray
    storage_class: np.ndarray
    weight: np.ndarray
    volume: np.ndarray
    awkward: np.ndarray


class Loads(NamedTuple):
    """The loads, the most picked first. An empty slot holds one of storage class -1."""

    slot: np.ndarray
    sku: np.ndarray
    movable: np.ndarray
    lone_picks: np.ndarray
    """Picks a day that count as a trip of their own."""
    picks: np.ndarray
    """Picks a day in the tours."""
    share: np.ndarray
    """Its share of the site's picks."""
    storage_class: np.ndarray
    weight: np.ndarray
    volume: np.ndarray
    preferred: np.ndarray
    strain: np.ndarray
    """The distance a day that it counts extra outside the height band."""
    home: np.ndarray
    """Its entry in the layout that the search began with."""
    first_line: np.ndarray
    order: np.ndarray
    """The orders of load i are `order[first_line[i] : first_line[i + 1]]`."""


class Tours(NamedTuple):
    stops: np.ndarray
    """Orders x words, with a bit for each station visited. The first and the last are ports."""
    doubles: np.ndarray
    """The same, for stations at which the order has two lines or more."""
    first_line: np.ndarray
    load: np.ndarray
    """The loads of order i are `load[first_line[i] : first_line[i + 1]]`."""
    rate: np.ndarray
    """How many times a day each order counts."""
    marks: np.ndarray
    """2 x orders, as scratch: some load that the order has."""
    point: np.ndarray
    """Each station's row in `table`."""
    table: np.ndarray


class SwapArrays(NamedTuple):
    slots: Slots
    loads: Loads
    tours: Tours
    spare: np.ndarray
    """Each aisle's cap less its share of picks."""


class Terms(NamedTuple):
    """What a swap must repay to be worth a place on the move list."""

    most_moves: float
    payback_days: float
    handling: float
    """As the distance that could be walked in the time."""
    caution: float
    price: float
    """What it is worth a day to relieve a crowded aisle, for each unit of share."""


@compiled(inline="always")
def _fits(slots: Slots, loads: Loads, load: int, slot: int) -> bool:
    if loads.storage_class[load] < 0:
        return True
    leaves_band = slots.awkward[slot] and not slots.awkward[loads.slot[load]]
    return (
        loads.storage_class[load] == slots.storage_class[slot]
        and loads.weight[load] <= slots.weight[slot]
        and loads.volume[load] <= slots.volume[slot]
        and not (leaves_band and loads.preferred[load])
    )


@compiled(inline="always")
def _may_swap(slots: Slots, loads: Loads, a: int, b: int) -> bool:
    return (
        loads.movable[a]
        and loads.movable[b]
        and loads.sku[a] != loads.sku[b]
        and slots.location[loads.slot[a]] != slots.location[loads.slot[b]]
        and _fits(slots, loads, a, loads.slot[b])
        and _fits(slots, loads, b, loads.slot[a])
    )


@compiled(inline="always")
def _crowding(arrays: SwapArrays, a: int, b: int) -> float:
    """The change in the share of picks that is over the aisles' cap."""
    slots, loads, _, spare = arrays
    here, there = slots.aisle[loads.slot[a]], slots.aisle[loads.slot[b]]
    if here == there:
        return 0.0
    shift = loads.share[a] - loads.share[b]
    before = min(spare[here], 0.0) + min(spare[there], 0.0)
    change = before - min(spare[here] + shift, 0.0) - min(spare[there] - shift, 0.0)
    return change if abs(change) > _ROUNDING else 0.0


@compiled(inline="always")
def _bit(station: int) -> tuple[np.uint64, np.uint64]:
    return np.uint64(station >> 6), np.uint64(1) << np.uint64(station & 63)


@compiled(inline="always")
def _detour(tours: Tours, order: int, station: int) -> float:
    """What a stop at this station adds to a tour: nothing if it stops there already."""
    stops, point, table, one = tours.stops, tours.point, tours.table, np.uint64(1)
    word, bit = _bit(station)
    low, below = word, stops[order, word] & (bit | (bit - one))
    while not below:
        low -= one
        below = stops[order, low]
    high, above = word, stops[order, word] & ~(bit - one)
    while not above:
        high += one
        above = stops[order, high]
    before = point[np.uint64(64) * low + np.uint64(63) - leading_zeros(below)]
    after = point[np.uint64(64) * high + trailing_zeros(above)]
    here = point[np.uint64(station)]
    return np.float64(table[here, before]) + table[here, after] - table[before, after]


@compiled(inline="always")
def _lines(loads: Loads, load: int) -> int:
    return loads.first_line[load + 1] - loads.first_line[load]


@_kernel
def swap_cost(arrays: SwapArrays, a: int, b: int, limit: float) -> tuple[float, float, int]:
    """The change in the walk a day if two loads traded slots, its variance, and the steps taken.

    The change is infinite if a part of the lines already shows it to be well over `limit`.
    """
    slots, loads, tours, _ = arrays
    here, there = loads.slot[a], loads.slot[b]
    fixed = (loads.lone_picks[a] - loads.lone_picks[b]) * (slots.trip[there] - slots.trip[here])
    fixed += (loads.picks[a] - loads.picks[b]) * (slots.climb[there] - slots.climb[here])
    if slots.awkward[there] != slots.awkward[here]:
        fixed += (loads.strain[a] - loads.strain[b]) * (1 if slots.awkward[there] else -1)
    old, new = slots.station[here], slots.station[there]
    change, variance, steps = 0.0, 0.0, 0
    if old == new:
        return fixed, variance, steps
    for side, load in enumerate((b, a)):
        for line in range(loads.first_line[load], loads.first_line[load + 1]):
            tours.marks[side, loads.order[np.uint64(line)]] = load

    lines = _lines(loads, a) + _lines(loads, b)
    steps, parts = lines // _MARKS_IN_A_STEP, min(1 + lines // _LINES_TO_JUDGE, _PARTS)
    for part in range(parts):
        for side, (load, other) in enumerate(((a, b), (b, a))):
            word, bit = _bit(old)
            for line in range(loads.first_line[load] + part, loads.first_line[load + 1], parts):
                order = loads.order[np.uint64(line)]
                steps += 1
                # An order with both loads has the same stops afterwards.
                if tours.marks[side, order] == other:
                    continue
                stops = tours.stops[order, word]
                tours.stops[order, word] = stops & (~bit | tours.doubles[order, word])
                more = tours.rate[order] * (_detour(tours, order, new) - _detour(tours, order, old))
                tours.stops[order, word] = stops
                change += more
                variance += more * more
            old, new = new, old
        seen = (part + 1) / parts
        if seen < 1 and change - np.sqrt(variance * (1 - seen)) > seen * (limit - fixed):
            return np.inf, variance, steps
    return fixed + change, variance, steps


@compiled(inline="always")
def _move(slots: Slots, loads: Loads, tours: Tours, load: int, slot: int) -> None:
    old = slots.station[loads.slot[load]]
    loads.slot[load], slots.load[slot] = slot, load
    (old_word, old_bit), (new_word, new_bit) = _bit(old), _bit(slots.station[slot])
    if old == slots.station[slot]:
        return
    for line in range(loads.first_line[load], loads.first_line[load + 1]):
        order = loads.order[line]
        tours.doubles[order, new_word] |= tours.stops[order, new_word] & new_bit
        tours.stops[order, new_word] |= new_bit
        if not tours.doubles[order, old_word] & old_bit:
            tours.stops[order, old_word] &= ~old_bit
            continue
        left = 0
        for fellow in tours.load[tours.first_line[order] : tours.first_line[order + 1]]:
            left += slots.station[np.uint64(loads.slot[fellow])] == old
        if left == 1:
            tours.doubles[order, old_word] &= ~old_bit


@_kernel
def swap(arrays: SwapArrays, a: int, b: int) -> None:
    slots, loads, tours, spare = arrays
    here, there = loads.slot[a], loads.slot[b]
    spare[slots.aisle[here]] += loads.share[a] - loads.share[b]
    spare[slots.aisle[there]] -= loads.share[a] - loads.share[b]
    _move(slots, loads, tours, a, there)
    _move(slots, loads, tours, b, here)


@compiled(inline="always")
def _below(random: np.random.Generator, count: int) -> int:
    return int(random.random() * count)


@compiled(inline="always")
def _offset(random: np.random.Generator, most: int) -> int:
    """Either way, and as often 1 to 10 as 10 to 100."""
    draw = 2 * random.random() - 1
    return int(np.sign(draw) * (most + 1.0) ** abs(draw))


@compiled(inline="always")
def _partner(arrays: SwapArrays, a: int, random: np.random.Generator) -> int:
    """A load picked about as often, one beside a SKU of the same order, a neighbour, or any."""
    slots, loads, tours, _ = arrays
    count, kind = len(loads.slot), random.random()
    if kind < 0.3:
        return (a + _offset(random, count // 2)) % count
    if kind < 0.6 and _lines(loads, a):
        order = loads.order[loads.first_line[a] + _below(random, _lines(loads, a))]
        first, end = tours.first_line[order], tours.first_line[order + 1]
        slot = loads.slot[tours.load[first + _below(random, end - first)]]
        return slots.load[(slot + _offset(random, _NEAR_SLOTS)) % count]
    if kind < 0.8:
        return slots.load[(loads.slot[a] + _offset(random, count // 2)) % count]
    return _below(random, count)


@_kernel
def anneal(
    arrays: SwapArrays, active: np.ndarray, steps: int, heat: float, random: np.random.Generator
) -> None:
    """Try swaps of the active loads. A step is one order line weighed.

    A swap that costs `heat` is made about one time in three. None may crowd an aisle further.
    """
    while steps > 0:
        steps -= _STEPS_FOR_A_TRY
        a = active[_below(random, len(active))]
        b = _partner(arrays, a, random)
        if not _may_swap(arrays.slots, arrays.loads, a, b) or _crowding(arrays, a, b) > 0:
            continue
        limit = -heat * np.log(1 - random.random())
        change, _, taken = swap_cost(arrays, a, b, limit)
        steps -= taken
        if change < limit:
            swap(arrays, a, b)
            steps -= taken


@_kernel
def relieve(
    arrays: SwapArrays, active: np.ndarray, steps: int, price: float, random: np.random.Generator
) -> None:
    """Make swaps that relieve a crowded aisle for less than `price` times the share relieved."""
    while steps > 0:
        steps -= _STEPS_FOR_A_TRY
        a = active[_below(random, len(active))]
        b = _partner(arrays, a, random)
        limit = -price * _crowding(arrays, a, b)
        if limit > 0 and _may_swap(arrays.slots, arrays.loads, a, b):
            change, _, taken = swap_cost(arrays, a, b, limit)
            steps -= taken
            if change < limit:
                swap(arrays, a, b)


@_kernel
def best_swap(
    arrays: SwapArrays, a: int, tries: int, terms: Terms, random: np.random.Generator
) -> tuple[int, float, int]:
    """The best partner found for a load (-1 if none pays), its gain a move, and the steps taken."""
    slots, loads, tours, _ = arrays
    partner, best, steps = -1, 0.0, tries * _STEPS_FOR_A_TRY
    for _ in range(tries):
        b = _partner(arrays, a, random)
        moves = 1 if loads.sku[b] < 0 else 2
        crowding = _crowding(arrays, a, b)
        if moves > terms.most_moves or crowding > 0 or not _may_swap(slots, loads, a, b):
            continue
        here, there = slots.station[loads.slot[a]], slots.station[loads.slot[b]]
        carried = tours.table[tours.point[here], tours.point[there]]
        work = (
            terms.handling + 2 * carried + slots.climb[loads.slot[a]] + slots.climb[loads.slot[b]]
        )
        burden = moves * work / terms.payback_days + terms.price * crowding
        change, variance, taken = swap_cost(arrays, a, b, -burden - moves * best)
        steps += taken
        gain = (-change - burden - terms.caution * np.sqrt(variance)) / moves
        if gain > best:
            partner, best = b, gain
    return partner, best, steps
