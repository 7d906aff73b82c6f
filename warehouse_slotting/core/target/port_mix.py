"""The general model, in which each SKU has its own mix of ports: a transportation problem."""

from collections.abc import Callable

import numpy as np

from warehouse_slotting.core.model.layout import Layout, repeat_rows


def solve_transport(
    cost: Callable[[np.ndarray, np.ndarray], np.ndarray], slots: np.ndarray, room: np.ndarray
) -> Layout:
    """The cheapest layout that gives each SKU its slots, by network simplex. One must exist."""
    import ot  # takes a second, and most sites never need it

    if not slots.any():
        return Layout.empty()
    matrix = np.zeros((len(slots) + 1, len(room)))  # the last row takes the slots that stay empty
    matrix[:-1] = cost(np.arange(len(slots))[:, None], np.arange(len(room)))
    allowed = np.isfinite(matrix)
    matrix /= matrix[allowed].max() or 1
    # Dearer than shifting a load of every SKU, so it is never chosen.
    matrix[~allowed] = len(matrix) + 1
    supply = np.append(slots, room.sum() - slots.sum()).astype(float)
    flow = (
        ot.emd(supply, room.astype(float), matrix, numItermax=2**62)[:-1].round().astype(np.int64)
    )
    sku, location = np.nonzero(flow)
    rows = repeat_rows(flow[sku, location])
    return Layout.of(sku[rows], location[rows])
