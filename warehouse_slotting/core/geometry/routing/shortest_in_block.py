"""The shortest tour between two cross aisles: Ratliff and Rosenthal's dynamic programme (1983).

It sweeps across the aisles. A state says how often the tour crosses the sweep line on the front and
on the back cross aisle, and whether those parts have met behind it. Between the start and the end
the crossings add up to an odd number, and elsewhere to an even one.
"""

import numpy as np

from warehouse_slotting.core.compiled import inlined, lean

Even = tuple[float, float, float, float, float]
"""The shortest way to cross twice at the front; twice at the back; once at each; twice at each,
having met; and twice at each, apart."""
Odd = tuple[float, float, float, float, float, float]
"""Once at the front; once at the back; once at the front and twice at the back, having met, and
apart; and the reverse of those two."""


@lean
def shortest_walk(
    x: np.ndarray, length: float, visits: np.ndarray, first: int, last: int, way: np.ndarray
) -> float:
    """The arguments are as in `aisle_walks`. A port beside the block may use either cross aisle."""
    left, right = (1, 4) if way[1] <= way[4] else (4, 1)
    best = np.inf
    for sides in range(4):
        left_back, right_back = sides & 1, sides >> 1
        if _may_use(way, left, left_back, length) and _may_use(way, right, right_back, length):
            ports = way[left], left_back == 1, way[right], right_back == 1
            walk = way[left + 1 + left_back] + way[right + 1 + right_back]
            best = min(best, walk + _sweep(x, length, visits, first, last, ports))
    return best


@inlined
def _may_use(way: np.ndarray, port: int, at_back: int, length: float) -> bool:
    """Not if the way to that cross aisle leads past the other."""
    return way[port + 1 + at_back] - way[port + 2 - at_back] < length * (1 - 1e-9)


@inlined
def _sweep(
    x: np.ndarray,
    length: float,
    visits: np.ndarray,
    first: int,
    last: int,
    ports: tuple[float, bool, float, bool],
) -> float:
    left, left_back, right, right_back = ports
    even, aisle, at = (0.0, 0.0, np.inf, np.inf, np.inf), first, min(x[first], left)
    while aisle <= last and x[aisle] < left:
        if visits[aisle, 0] >= 0:
            even, at = _even_aisle(_even_on(even, x[aisle] - at), length, visits, aisle), x[aisle]
        aisle += 1
    odd, at = _first_port(_even_on(even, left - at), left_back), left
    while aisle <= last and x[aisle] < right:
        if visits[aisle, 0] >= 0:
            odd, at = _odd_aisle(_odd_on(odd, x[aisle] - at), length, visits, aisle), x[aisle]
        aisle += 1
    even, at = _second_port(_odd_on(odd, right - at), right_back), right
    while aisle <= last:
        if visits[aisle, 0] >= 0:
            even, at = _even_aisle(_even_on(even, x[aisle] - at), length, visits, aisle), x[aisle]
        aisle += 1
    return min(even[0], even[1])


@inlined
def _entries(length: float, visits: np.ndarray, aisle: int) -> tuple[float, float, float]:
    """Picking an aisle from the front, from the back, and from both."""
    low, high = visits[aisle, 2], visits[aisle, 3]
    both = max(low, 0.0) + (length - high) * (high >= 0)
    return 2 * visits[aisle, 1], 2 * (length - visits[aisle, 0]), 2 * both


@inlined
def _even_on(state: Even, step: float) -> Even:
    front, back, each, met, apart = state
    return front + 2 * step, back + 2 * step, each + 2 * step, met + 4 * step, apart + 4 * step


@inlined
def _odd_on(state: Odd, step: float) -> Odd:
    thrice = 3 * step
    return (
        state[0] + step,
        state[1] + step,
        state[2] + thrice,
        state[3] + thrice,
        state[4] + thrice,
        state[5] + thrice,
    )


@inlined
def _even_aisle(state: Even, length: float, visits: np.ndarray, aisle: int) -> Even:
    front, back, each, met, apart = state
    by_front, by_back, by_both = _entries(length, visits, aisle)
    joined, unjoined = min(each + length, met + by_both), min(min(front, back), apart)
    return (
        min(front + by_front, joined),
        min(back + by_back, joined),
        min(each + by_both, min(unjoined, met) + length),
        joined,
        unjoined + by_both,
    )


@inlined
def _odd_aisle(state: Odd, length: float, visits: np.ndarray, aisle: int) -> Odd:
    front, back, front_met, front_apart, back_met, back_apart = state
    by_front, by_back, by_both = _entries(length, visits, aisle)
    to_front = min(front_met + by_both, min(back, min(back_met, back_apart)) + length)
    to_back = min(back_met + by_both, min(front, min(front_met, front_apart)) + length)
    return (
        min(front + by_front, to_front),
        min(back + by_back, to_back),
        to_front,
        min(front, front_apart) + by_both,
        to_back,
        min(back, back_apart) + by_both,
    )


@inlined
def _first_port(state: Even, at_back: bool) -> Odd:
    front, back, each, met, apart = state
    if at_back:
        return each, back, each, np.inf, met, min(front, apart)
    return front, each, met, min(back, apart), each, np.inf


@inlined
def _second_port(state: Odd, at_back: bool) -> Even:
    front, back, front_met, front_apart, back_met, back_apart = state
    if at_back:
        return back_met, back, min(front, min(front_met, front_apart)), back_met, back_apart
    return front, front_met, min(back, min(back_met, back_apart)), front_met, front_apart
