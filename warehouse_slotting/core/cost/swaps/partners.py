"""Which two loads to try next."""

import numpy as np

from warehouse_slotting.core.compiled import inlined
from warehouse_slotting.core.cost.swaps.kernels import Lines, Loads, Slots, lines_of

_NEAR_SLOTS = 40


@inlined
def below(random: np.random.Generator, count: int) -> int:
    return int(random.random() * count)


@inlined
def _offset(random: np.random.Generator, most: int) -> int:
    """Either way, and as often 1 to 10 as 10 to 100."""
    draw = 2 * random.random() - 1
    return int(np.sign(draw) * (most + 1.0) ** abs(draw))


@inlined
def partner(slots: Slots, loads: Loads, lines: Lines, a: int, random: np.random.Generator) -> int:
    """A load picked about as often, one beside a SKU of the same order, a neighbour, or any."""
    count, kind = len(loads.slot), random.random()
    if kind < 0.3:
        return (a + _offset(random, count // 2)) % count
    if kind < 0.6 and lines_of(loads, a):
        order = loads.order[loads.first_line[a] + below(random, lines_of(loads, a))]
        first, end = lines.first_line[order], lines.first_line[order + 1]
        slot = loads.slot[lines.load[first + below(random, end - first)]]
        return slots.load[(slot + _offset(random, _NEAR_SLOTS)) % count]
    if kind < 0.8:
        return slots.load[(loads.slot[a] + _offset(random, count // 2)) % count]
    return below(random, count)


@inlined
def slowest_beside(slots: Slots, loads: Loads, load: int) -> int:
    """Of the loads at its station, the one that loses least by making way."""
    slot, slowest = loads.slot[load], load
    for step in (-1, 1):
        other = slot + step
        while 0 <= other < len(slots.load) and abs(other - slot) < _NEAR_SLOTS:
            if slots.station[other] != slots.station[slot]:
                break
            if loads.movable[slots.load[other]]:
                slowest = max(slowest, slots.load[other])
            other += step
    return slowest
