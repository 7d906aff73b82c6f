"""Two ways to keep a chain within `moves.max_chain`."""

from collections.abc import Callable, Iterator

import numpy as np

from warehouse_slotting.core.model.chains import Chain
from warehouse_slotting.core.model.fit import Fit
from warehouse_slotting.core.model.layout import NOTHING

_PAIRS_WEIGHED = 20_000

Price = Callable[[np.ndarray, np.ndarray], np.ndarray]
"""Of loads in slots."""


def cut_trail(loads: np.ndarray, slots: np.ndarray, limit: float, price: Price) -> np.ndarray:
    """New slots for a cycle's loads, at no extra move. A path is a cycle with a load of `NOTHING`.

    The best use of a budget is often one cycle of dozens of loads. Two of them can trade
    destinations, which makes two cycles, and costs little if the destinations are alike.
    """
    slots, pieces = slots.copy(), [np.arange(len(loads))]
    while pieces:
        rows = pieces.pop()
        if (loads[rows] != NOTHING).sum() <= limit:
            continue
        if cut := _cheapest_cut(loads[rows], slots[rows], limit, price):
            first, last = cut
            slots[rows[[first, last]]] = slots[rows[[last, first]]]
            pieces += [rows[first:last], np.append(rows[:first], rows[last:])]
    return slots


def _cheapest_cut(
    loads: np.ndarray, slots: np.ndarray, limit: float, price: Price
) -> tuple[int, int] | None:
    count, by_distance = len(loads), np.argsort(slots, kind="stable")
    reach = min(max(_PAIRS_WEIGHED // count, 2), count - 1)
    near, far = np.arange(count)[:, None], np.arange(count)[:, None] + np.arange(1, reach + 1)
    near, far = np.broadcast_to(near, far.shape)[far < count], far[far < count]
    first, last = np.sort(by_distance[np.array([near, far])], axis=0)
    now = np.nan_to_num(price(loads, slots), posinf=0)
    loss = (
        price(loads[first], slots[last]) + price(loads[last], slots[first]) - now[first] - now[last]
    )
    smaller = np.minimum(last - first, count - last + first)
    best = np.argmin(loss / smaller**2)
    return (first[best], last[best]) if np.isfinite(loss[best]) else None


def split_chain(chain: Chain, limit: float, fit: Fit) -> Iterator[Chain]:
    """The same end by short chains in turn. A cycle's waiting load makes a stop at each break.

    What cannot be split, because that load fits no stop, is left too long.
    """
    links = list(chain.relocations)
    while len(links) > limit:
        size = int(limit)
        if not chain.is_cycle:
            yield Chain(tuple(links[:size]), is_cycle=False)
            del links[:size]
            continue
        waiting = links[0]
        stops = np.array([link.origin for link in links[1:size]], dtype=np.int64)
        usable = np.flatnonzero(
            fit.allows(np.array(waiting.sku), stops)
            & (stops != waiting.origin)
            & (stops != waiting.destination)
        )
        if not len(usable):
            break
        stop, size = int(stops[usable[-1]]), usable[-1] + 2
        yield Chain((waiting._replace(destination=stop), *links[1:size]), is_cycle=True)
        links[:size] = [waiting._replace(origin=stop)]
    yield chain._replace(relocations=tuple(links))
