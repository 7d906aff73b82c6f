"""Plans for each routing rule, walked by every rule: `python -m benchmarks.routes DATA`.

Under each rule, and on later orders, the plan made for that rule should walk least. Then the search
for the shortest tour off a block is set against the exact one, on a block that is given as paths.
"""

from dataclasses import replace
from pathlib import Path
from typing import get_args

import numpy as np
import pandas as pd

from benchmarks.data_sets import DataSet, data_folder, print_table
from benchmarks.goals import Figures, conclude
from benchmarks.tours import Case, real_case
from warehouse_slotting.core.geometry.distances import build_floor
from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import RoutingRule

RULES = get_args(RoutingRule)
CASES = {"pickface": "2018-12-13", "baskets": "2011-11-10"}
AISLES, BAYS, TOURS, STOPS = 20, 30, 300, (10, 15, 30, 60, 120)


def cross_table(case: Case) -> float:
    """The most by which a rule's own plan walks farther than the best."""
    cases = [replace(case, routing=rule) for rule in RULES]
    plans = [each.plan(tours=True) for each in cases]
    tables = [*(plan.target for plan in plans), *(plan.assignment for plan in plans)]
    tours = np.array([each.later_tours([case.frames["placement"], *tables]) for each in cases])
    today, worst = tours[:, 0], []
    for name, walks in zip(("target", "100 moves"), np.split(tours[:, 1:], 2, axis=1), strict=True):
        excess = walks.diagonal() / walks.min(axis=1) - 1
        rows = [
            [rule, *(f"{walk:.1f}" for walk in (today[row], *walks[row])), f"{excess[row]:.1%}"]
            for row, rule in enumerate(RULES)
        ]
        headings = ("Walked by", "Today", *(f"For {rule}" for rule in RULES), "Own over best")
        print_table(f"{case.name}: mean tour with the {name}", headings, rows)
        worst.append(excess.max())
    return np.max(worst)


def off_the_block() -> None:
    aisle, bay = np.divmod(np.arange(AISLES * (BAYS + 2)), BAYS + 2)
    spots = pd.DataFrame({"location_id": np.arange(len(bay)).astype(str), "x": 3 * aisle, "y": bay})
    pairs = spots.merge(spots, how="cross")
    along = (pairs.x_x == pairs.x_y) & (pairs.y_y == pairs.y_x + 1)
    across = (pairs.x_y == pairs.x_x + 3) & (pairs.y_x == pairs.y_y) & pairs.y_x.isin([0, BAYS + 1])
    pairs = pairs[along | across]
    path = pd.DataFrame({"from_point": pairs.location_id_x, "to_point": pairs.location_id_y})
    path["distance"] = pairs.x_y - pairs.x_x + pairs.y_y - pairs.y_x
    port = pd.DataFrame({"port_id": ["door"], "x": 0, "y": 0, "point_id": "0"})
    frames = {"sku": pd.DataFrame({"sku": ["A"]}), "location": spots, "port": port}
    settings = Settings(layout={"cross_aisles": [0, BAYS + 1]}, tour={"routing": "shortest"})
    routes = [
        Route.of(build_floor(DataSet(given, settings).inputs(settings), settings))
        for given in (frames, frames | {"path": path})
    ]
    random, rows = np.random.default_rng(0), []
    for stops in STOPS:
        location = np.concatenate([random.choice(len(spots), stops, False) for _ in range(TOURS)])
        lines = np.repeat(np.arange(TOURS), stops), location, np.zeros(TOURS, dtype=np.int64)
        exact, found = (route.lengths(*lines)[1] for route in routes)
        over = found / exact - 1
        rows.append(
            [stops, f"{(over < 1e-9).mean():.0%}", f"{over.mean():.2%}", f"{over.max():.1%}"]
        )
    print_table("Off the block", ("Stops", "Exact", "Longer on average", "At worst"), rows)


def main(data: Path) -> Figures:
    off_the_block()
    return {
        f"A rule's own plan above the best on {name}": cross_table(real_case(data / name, as_of))
        for name, as_of in CASES.items()
    }


if __name__ == "__main__":
    conclude({"routes": main(data_folder(__doc__))})
