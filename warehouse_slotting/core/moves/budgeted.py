"""The cheapest assignment that takes no more than a given number of moves."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linear_sum_assignment, milp
from scipy.sparse import csr_array

_ACCEPTED_GAP = 0.005
_EXACT_PAIRS = 2000
_EXACT_NODES = 100


def assign_within(
    cost: np.ndarray, is_move: np.ndarray, budget: float, start: np.ndarray
) -> np.ndarray:
    """A column for each row. `start` is an assignment that keeps the budget.

    A toll on every move turns this into a plain assignment problem, and the toll that just keeps
    the budget gives both a solution and a bound. If they are far apart, an integer programme over
    the most promising pairs closes the gap.
    """
    rows = np.arange(len(cost))

    def total(columns: np.ndarray) -> float:
        return float(cost[rows, columns].sum())

    def moves(columns: np.ndarray) -> int:
        return int(is_move[rows, columns].sum())

    def solve(toll: float) -> np.ndarray:
        return linear_sum_assignment(cost + toll * is_move)[1]

    noise = 1e-11 * (np.abs(cost[np.isfinite(cost)]).max() or 1)
    over = solve(noise)  # the smallest toll stops moves that gain nothing
    if moves(over) <= budget:
        return over
    under = solve(2 * (total(start) - total(over)) + noise)
    while True:
        toll = (total(under) - total(over)) / (moves(over) - moves(under))
        between = solve(toll)
        if not moves(under) < moves(between) < moves(over):
            break
        under, over = (between, over) if moves(between) <= budget else (under, between)

    best = min(under, start, key=total)
    bound = total(under) - toll * (budget - moves(under))
    if total(best) - bound > _ACCEPTED_GAP * (total(start) - bound) + noise:
        offered = _promising(cost + toll * is_move, between)
        offered[rows, best] = offered[rows, over] = True
        best = min(
            best, _exactly(cost - cost[rows, best, None], is_move, budget, offered, best), key=total
        )
    return best


def _promising(cost: np.ndarray, optimum: np.ndarray) -> np.ndarray:
    """The pairs with the lowest reduced cost, at prices for which `optimum` is optimal."""
    extra = cost - cost[np.arange(len(cost)), optimum, None]
    price = np.zeros(cost.shape[1])
    for _ in range(len(cost)):
        raised = np.maximum(price, (price[optimum, None] - extra).max(axis=0))
        if np.allclose(raised, price, rtol=1e-9, atol=0):
            break
        price = raised
    reduced = extra + price - price[optimum, None]
    offered = np.zeros(cost.size, dtype=bool)
    offered[np.argsort(reduced, axis=None, kind="stable")[: _EXACT_PAIRS + len(cost)]] = True
    return offered.reshape(cost.shape) & np.isfinite(cost)


def _exactly(
    cost: np.ndarray, is_move: np.ndarray, budget: float, offered: np.ndarray, fallback: np.ndarray
) -> np.ndarray:
    row, column = np.nonzero(offered)
    pairs, ones = np.arange(len(row)), np.ones(len(row))
    solved = milp(
        cost[offered] / (np.abs(cost[offered]).max() or 1) * 1e3,
        constraints=[
            LinearConstraint(csr_array((ones, (row, pairs))), 1, 1),
            LinearConstraint(csr_array((ones, (column, pairs))), 0, 1),
            LinearConstraint(is_move[offered].astype(float), 0, budget),
        ],
        integrality=ones,
        bounds=Bounds(0, 1),
        # Limited in nodes, not seconds, so that the result repeats on any machine.
        options={"node_limit": _EXACT_NODES, "mip_rel_gap": _ACCEPTED_GAP / 2},
    )
    return fallback if solved.x is None else column[solved.x > 0.5]
