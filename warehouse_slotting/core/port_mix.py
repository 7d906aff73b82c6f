"""The general model, in which each SKU has its own mix of ports: a transportation problem."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import csr_array

from warehouse_slotting.core.layout import Layout, repeat_rows
from warehouse_slotting.errors import SettingsError

MAX_PAIRS = 2_000_000
"""SKUs times locations."""


def require_solvable(skus: int, locations: int) -> None:
    if skus * locations > MAX_PAIRS:
        raise SettingsError(
            f"layout.port_mix is solved exactly for up to {MAX_PAIRS:,} SKUs x locations, and this "
            f"site has {skus:,} x {locations:,}. Turn it off to use the site's common port shares."
        )


def solve_transport(
    cost: Callable[[np.ndarray, np.ndarray], np.ndarray],
    slots: np.ndarray,
    room: np.ndarray,
    start: Layout,
) -> Layout:
    """The cheapest layout that gives each SKU its slots. `start` is any layout that does.

    HiGHS solves it over a few pairs at a time. Pairs that its prices show to be worth having are
    added until there are none, which proves the optimum over all pairs.
    """
    if not len(start):
        return start
    skus, locations = np.arange(len(slots)), np.arange(len(room))
    matrix = np.where((slots > 0)[:, None] & (room > 0), cost(skus[:, None], locations), np.inf)
    matrix /= matrix[np.isfinite(matrix)].max() or 1
    offered = np.zeros(matrix.shape, dtype=bool)
    offered[start.sku, start.location] = True
    while True:
        sku, location = np.nonzero(offered)
        pairs, ones = np.arange(len(sku)), np.ones(len(sku))
        solved = linprog(
            matrix[sku, location],
            A_ub=csr_array((ones, (location, pairs)), shape=(len(room), len(pairs))),
            b_ub=room,
            A_eq=csr_array((ones, (sku, pairs)), shape=(len(slots), len(pairs))),
            b_eq=slots,
            method="highs-ds",  # a simplex ends on a vertex, and every vertex here is whole
            options={"dual_feasibility_tolerance": 1e-10},
        )
        reduced = matrix - solved.eqlin.marginals[:, None] - solved.ineqlin.marginals
        reduced[offered] = 0
        if reduced.min() > -1e-9:
            rows = repeat_rows(solved.x.round().astype(np.int64))
            return Layout.of(sku[rows], location[rows])
        best = np.zeros_like(offered)
        best[reduced.argmin(axis=0), locations] = True
        for row, count in enumerate(np.minimum(slots, len(room) - 1)):
            best[row, np.argpartition(reduced[row], count)[:count]] = True
        offered |= best & (reduced < 0)
