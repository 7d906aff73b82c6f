"""The length of a tour through a block of aisles, from what it picks in each."""

from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.compiled import compiled, inlined, lean
from warehouse_slotting.core.geometry.routing.shortest_in_block import shortest_walk

RULES = ("s_shape", "return", "midpoint", "largest_gap", "shortest")
S_SHAPE, RETURN, MIDPOINT, LARGEST_GAP, SHORTEST = range(len(RULES))

Visit = tuple[float, float, float, float]
"""The depths of an aisle's nearest and farthest pick, and of the two that bound the gap which a
picker who enters from both ends does not walk. Each is `NO_PICK` if there is none."""
NO_PICK = -1.0


class Block(NamedTuple):
    rule: int
    length: float
    """Of an aisle, from cross aisle to cross aisle."""
    x: np.ndarray
    """Each aisle's centre line, rising in the order that they are taken."""
    first_way: np.ndarray
    ways: np.ndarray
    """Rows `first_way[p] : first_way[p + 1]` are for an order of port p. Each has a share, and for
    the start and then the end: its x, and its distance to the front and to the back."""


@compiled
def walk_tours(
    block: Block, first: np.ndarray, lane: np.ndarray, depth: np.ndarray, port: np.ndarray
) -> np.ndarray:
    """Each tour's stops come by aisle, and then by depth."""
    lengths, visits = np.empty(len(port)), np.empty((len(block.x) + 1, 4))
    for tour in range(len(port)):
        stops = slice(first[tour], first[tour + 1])
        fill_visits(block, lane[stops], depth[stops], visits)
        lengths[tour] = walk_aisles(block, visits, port[tour])
    return lengths


@lean
def fill_visits(block: Block, lane: np.ndarray, depth: np.ndarray, visits: np.ndarray) -> None:
    for aisle in range(len(visits)):
        set_visit(visits, aisle, (NO_PICK, NO_PICK, NO_PICK, NO_PICK))
    start = 0
    for end in range(1, len(lane) + 1):
        if end == len(lane) or lane[end] != lane[start]:
            set_visit(visits, lane[start], visit_of(block, depth[start:end]))
            start = end


@inlined
def set_visit(visits: np.ndarray, aisle: int, visit: Visit) -> None:
    visits[aisle, 0], visits[aisle, 1], visits[aisle, 2], visits[aisle, 3] = visit


@inlined
def visit_of(block: Block, depths: np.ndarray) -> Visit:
    """From the rising depths of one aisle's picks."""
    if not len(depths):
        return NO_PICK, NO_PICK, NO_PICK, NO_PICK
    near, far, low, high = depths[0], depths[-1], NO_PICK, NO_PICK
    if block.rule == MIDPOINT:
        for depth in depths:
            if depth > block.length / 2:
                high = depth
                break
            low = depth
    elif block.rule >= LARGEST_GAP:
        high, gap = near, near
        for index in range(1, len(depths)):
            if depths[index] - depths[index - 1] > gap:
                low, high = depths[index - 1], depths[index]
                gap = high - low
        if block.length - far >= gap:
            low, high = far, NO_PICK
    return near, far, low, high


@lean
def walk_aisles(block: Block, visits: np.ndarray, port: int) -> float:
    """`visits` has a `Visit` for each aisle."""
    total, first, last = 0.0, 0, len(block.x) - 1
    while first <= last and visits[first, 0] == NO_PICK:
        first += 1
    if first > last:
        return total
    while visits[last, 0] == NO_PICK:
        last -= 1
    for row in range(block.first_way[port], block.first_way[port + 1]):
        way = block.ways[row]
        if block.rule == SHORTEST:
            walk = shortest_walk(block.x, block.length, visits, first, last, way)
        else:
            walk = _by_rule(block, visits, first, last, way)
        total += way[0] * walk
    return total


@inlined
def _by_rule(block: Block, visits: np.ndarray, first: int, last: int, way: np.ndarray) -> float:
    """A port is reached by the nearer cross aisle."""
    x, length, start, end = block.x, block.length, way[1], way[4]
    from_back, to_back = way[3] < way[2], way[6] < way[5]
    walk = min(way[2], way[3]) + min(way[5], way[6])
    if block.rule >= MIDPOINT and first < last:
        return walk + _from_both_ends(block, visits, first, last, start, end, from_back, to_back)
    at_back = from_back
    for aisle in range(first, last):
        is_entered = visits[aisle, 0] != NO_PICK
        if block.rule == S_SHAPE:
            walk += length * is_entered
            at_back ^= is_entered
        else:
            walk += _in_and_out(length, visits, aisle, at_back) * is_entered
    # The last aisle is walked through only if that leads to the side where the tour ends.
    walk += length if at_back != to_back else _in_and_out(length, visits, last, at_back)
    return walk + abs(start - x[first]) + x[last] - x[first] + abs(x[last] - end)


@inlined
def _in_and_out(length: float, visits: np.ndarray, aisle: int, from_back: bool) -> float:
    return 2 * (length - visits[aisle, 0] if from_back else visits[aisle, 1])


@inlined
def _from_both_ends(
    block: Block,
    visits: np.ndarray,
    first: int,
    last: int,
    start: float,
    end: float,
    from_back: bool,
    to_back: bool,
) -> float:
    """Up the first aisle and down the last. To end on the other side, only the last is crossed."""
    x, length, comes_back = block.x, block.length, from_back == to_back
    walk = length * (1 + comes_back)
    # Along the start's cross aisle and along the other: the first aisle that must be passed.
    this_side = other_side = x[last]
    for aisle in range(last - 1, first - 1 + comes_back, -1):
        low, high = visits[aisle, 2], visits[aisle, 3]
        has_front, has_back = low != NO_PICK, high != NO_PICK
        walk += 2 * (low * has_front + (length - high) * has_back)
        if (has_back if from_back else has_front) and (x[aisle] > start or not comes_back):
            this_side = x[aisle]
        if has_front if from_back else has_back:
            other_side = x[aisle]
    out, home = (x[first], this_side) if comes_back else (this_side, other_side)
    return walk + abs(start - out) + 2 * x[last] - out - home + abs(home - end)
