"""Settings, small inputs and readings of a plan that the tests of the move list share."""

import numpy as np
import pandas as pd

from warehouse_slotting_tests.histories import days_ago

INF = float("inf")
ANY_SAVING = {"moves": {"payback_days": INF}}
PAYBACK_ON_AND_OFF = [30, INF]
PORT = pd.DataFrame({"port_id": ["P"], "x": 0, "y": 0})


def named(*names, **columns):
    return pd.DataFrame({"sku": list(names), **columns})


def aisle(*depths, **columns):
    """Locations L1, L2, ... in a line from `PORT`."""
    ids = [f"L{number}" for number in range(1, len(depths) + 1)]
    return pd.DataFrame({"location_id": ids, "x": 0, "y": list(depths), **columns})


def orders(names, a_day, since, until=1):
    """Orders that each have a line for every one of `names`."""
    rows = [
        (f"{days_ago(age)} 12:00", name, f"{'+'.join(names)}-{number}")
        for age in range(until, since + 1)
        for number in range(a_day)
        for name in names
    ]
    return pd.DataFrame(rows, columns=["moved_at", "sku", "order_id"])


def carried(plan):
    """A row for each load that leaves its bin."""
    moves = plan.moves
    return moves[moves.kind.isin(["move", "park", "close"]) & (moves.quantity != 0)]


def evicted(plan):
    """The steps that take goods off the floor."""
    loads = carried(plan)
    return loads[(loads.kind == "close") & loads.to_location.isna()]


def longest_chain(plan):
    return max(carried(plan).chain_id.value_counts(), default=0)


def gap(plan, distances):
    """How much farther the target travels than the best layout. `distances` has one for a slot."""
    target = plan.target.loc[plan.target.index.repeat(plan.target.slots)]
    trips = target.sku.map(plan.skus.set_index("sku").throughput / target.sku.value_counts())
    travel = trips @ target.location_id.map(distances.groupby(level=0).first())
    return travel / (np.sort(trips)[::-1] @ np.sort(distances)[: len(trips)]) - 1


def messages_of(plan, key):
    return " ".join(plan.findings.message[plan.findings.row_key == key])
