"""Following each load to the slot that it takes, and on to the load that takes its own."""

import numpy as np

from warehouse_slotting.core.model.layout import NOTHING


def trails(
    home: np.ndarray, slot: np.ndarray, pace: np.ndarray, quantity: np.ndarray
) -> list[tuple[np.ndarray, bool]]:
    """Each path's or cycle's loads in turn, and whether it is a cycle. The arrays are by load."""
    moved = np.flatnonzero(slot != home)
    left, reached = home[moved].tolist(), slot[moved].tolist()
    arrival = {to: index for index, to in enumerate(reached) if to != NOTHING}
    vacated = set(left) - {NOTHING}
    found, done = [], [False] * len(moved)
    # Paths first. In a cycle the load that waits is an empty home, else the slowest.
    waits_first = np.lexsort((pace[moved], quantity[moved] != 0))
    for first in sorted(waits_first.tolist(), key=lambda index: reached[index] in vacated):
        trail = []
        link: int | None = first
        while link is not None and not done[link]:
            done[link] = True
            trail.append(link)
            link = arrival.get(left[link])
        if trail:
            found.append((moved[trail], reached[first] in vacated))
    return found
