"""Score the tour optimiser on orders that it has not seen: `python -m benchmarks.tours DATA`.

DATA is the folder that holds `baskets` and `pickface`. Each case is planned twice, by T/S with the
`mean` estimator and then with tours on, and both plans are walked by the next 30 days' orders.
"""

import math
import time
import tomllib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.data_sets import data_folder
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.cost.tour_lengths import mean_tour
from warehouse_slotting.core.demand.orders import build_orders
from warehouse_slotting.core.model.layout import Layout, repeat_rows
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.dataframes import gather_inputs, plan_slots
from warehouse_slotting.quality.validate import validate
from warehouse_slotting.settings import Settings

BASKETS_DATE = "2011-11-10"
OTHER_BASKETS_DATES = ("2011-03-10", "2011-06-10", "2011-09-10", "2011-10-10")
DATES_WITH_A_LIST_GOAL = ("2011-11-10", "2011-09-10")
LATER_DAYS = 30
GENERATED_START, GENERATED_DAYS, GENERATED_DATE = "2025-01-01", 120, "2025-04-01"
HEADING = """\
Mean tour of later orders                          the target            after 100 moves    seconds
                                today      T/S    dealt    tours    gain  by trips  by walk"""


@dataclass(frozen=True)
class Case:
    name: str
    frames: dict[str, pd.DataFrame]
    settings: dict[str, Any]
    as_of: str
    routing: str = "sequence"
    payback_days: float = math.inf
    """Off, so that both lists may use their 100 moves."""

    def tuned(self, *, tours: bool) -> Settings:
        tour = {"enabled": tours, "routing": self.routing}
        fixed = {"policy": "ts", "demand": {"estimator": "mean"}, "tour": tour}
        moves = {"judge_by": "walk" if tours else "trips", "payback_days": self.payback_days}
        return Settings(**self.settings, **fixed, moves=moves)

    def plan(self, *, tours: bool) -> Plan:
        return plan_slots(**self.frames, settings=self.tuned(tours=tours), as_of=self.as_of)

    def later_tours(self, tables: list[pd.DataFrame]) -> list[float]:
        settings, movement = self.tuned(tours=True), self.frames["movement"]
        inputs = validate(gather_inputs(settings, self.as_of, **self.frames), settings).inputs()
        site = build_site(inputs, settings)
        day = (pd.to_datetime(movement.moved_at) - pd.Timestamp(self.as_of)).dt.days
        later = movement.assign(day=day)[day.between(0, LATER_DAYS - 1) & (movement.quantity > 0)]
        orders = build_orders(inputs, site, later.assign(port_id=None))
        tours = []
        for table in tables:
            loads = table.loc[table.index.repeat(table.get("slots", 1))]
            sku = pd.Index(site.skus.sku).get_indexer(loads.sku)
            location = pd.Index(site.floor.locations.location_id).get_indexer(loads.location_id)
            tours.append(mean_tour(orders, Layout.of(sku, location)))
        return tours


def real_case(folder: Path, as_of: str) -> Case:
    text = dict.fromkeys(("sku", "order_id", "aisle", "location_id"), str)
    frames = {
        file.name.split(".")[0]: pd.read_csv(file, dtype=text) for file in folder.glob("*.csv*")
    }
    settings = tomllib.loads((folder / "slotting.toml").read_text())
    return Case(f"{folder.name} {as_of}", frames, settings, as_of)


def generated_case(name: str, per_point: int, orders: int, lines: int, affinity: float) -> Case:
    """1,000 points in 25 aisles, given as a full distance table, with a SKU in every location.

    Demand is log-normal. The share `affinity` of an order's lines come from one of 50 families.
    """
    random = np.random.default_rng(0)
    aisle, bay = np.divmod(np.arange(1000), 40)
    x, y = np.append(1.5 + 3 * aisle, 0), np.append(1.0 + np.where(aisle % 2, 39 - bay, bay), 0)
    a, b = np.triu_indices(len(x), 1)
    along = np.where(x[a] == x[b], abs(y[a] - y[b]), np.minimum(y[a] + y[b], 82 - y[a] - y[b]))
    ids = np.arange(1000 * per_point)
    names = ids.astype(str)

    demand = random.lognormal(0, 1.5, len(ids))
    order = repeat_rows(1 + random.poisson(lines - 1, orders))
    # A family is a run of SKUs, so a draw from it is a draw from a stretch of the running total.
    total = np.append(0, np.cumsum(demand))
    edges = total[:: len(ids) // 50]
    family = np.searchsorted(edges, random.random(orders) * total[-1])[order] - 1
    draw = random.random(len(order))
    within = edges[family] + draw * np.diff(edges)[family]
    drawn = np.where(random.random(len(order)) < affinity, within, draw * total[-1])
    days = pd.date_range(GENERATED_START, periods=GENERATED_DAYS).strftime("%Y-%m-%d")
    frames = {
        "sku": {"sku": names},
        "location": {
            "location_id": names,
            "point_id": (ids // per_point).astype(str),
            "pick_sequence": ids,
        },
        "port": {"port_id": ["door"], "point_id": ["1000"]},
        "path": {
            "from_point": a.astype(str),
            "to_point": b.astype(str),
            "distance": abs(x[a] - x[b]) + along,
        },
        "movement": {
            "moved_at": days[order * GENERATED_DAYS // orders],
            "sku": names[np.searchsorted(total, drawn) - 1],
            "quantity": 1,
            "order_id": order.astype(str),
        },
        "placement": {"location_id": names, "sku": random.permutation(names)},
    }
    return Case(name, {key: pd.DataFrame(data) for key, data in frames.items()}, {}, GENERATED_DATE)


def dealt_along_sequence(case: Case) -> pd.DataFrame:
    """The most picked SKU to the first slot of the pick sequence, and so on."""
    movement, bins = case.frames["movement"], case.frames["location"]
    picks = movement[movement.moved_at < case.as_of].drop_duplicates(["order_id", "sku"])
    skus = picks.sku.value_counts().reindex(case.frames["sku"].sku, fill_value=0)
    slots = bins.sort_values("pick_sequence").location_id
    busiest_first = skus.sort_values(ascending=False, kind="stable").index
    return pd.DataFrame({"sku": busiest_first, "location_id": slots.to_numpy()})


def score(case: Case) -> tuple[Plan, Figures, float]:
    """Print a row of the table. The last result is the seconds of the plan with tours."""
    plain, began = case.plan(tours=False), time.perf_counter()
    plan = case.plan(tours=True)
    seconds = time.perf_counter() - began
    is_generated = case.as_of == GENERATED_DATE
    tables = [
        case.frames["placement"],
        plain.target,
        plan.target,
        plain.assignment,
        plan.assignment,
    ]
    today, by_ratio, target, by_trips, by_walk, *dealt = case.later_tours(
        tables + ([dealt_along_sequence(case)] if is_generated else [])
    )
    gain = 1 - target / by_ratio
    print(
        f"{case.name:28}{today:9.1f}{by_ratio:9.1f}{(dealt or [math.nan])[0]:9.1f}{target:9.1f}"
        f"{gain:8.1%}{by_trips:10.1f}{by_walk:9.1f}{seconds:8.0f}",
        flush=True,
    )
    figures = {f"Against T/S: {case.name}": -gain}
    if dealt:
        figures[f"Against T/S along the sequence: {case.name}"] = target / dealt[0] - 1
    if case.as_of in DATES_WITH_A_LIST_GOAL:
        figures[f"After 100 moves: {case.name}"] = by_walk
    return plan, figures, seconds


def next_nights_moves(case: Case, plan: Plan) -> int:
    """Stand the site at its target, and plan the next night."""
    frames = {**case.frames, "placement": plan.target[["location_id", "sku", "slots"]]}
    tomorrow = str(pd.Timestamp(case.as_of).date() + pd.Timedelta(days=1))
    moves = (
        replace(case, frames=frames, as_of=tomorrow, payback_days=30).plan(tours=True).move_count
    )
    print(f"{'  the next night':28}{moves:9} moves", flush=True)
    return moves


def main(data: Path) -> Figures:
    print(HEADING)
    baskets = real_case(data / "baskets", BASKETS_DATE)
    plan, figures, slowest = score(baskets)
    figures["Moves on the night after a full re-slot"] = next_nights_moves(baskets, plan)
    cases = [
        *(real_case(data / "baskets", as_of) for as_of in OTHER_BASKETS_DATES),
        real_case(data / "pickface", "2018-12-13"),
        generated_case("3,000 SKUs, no affinity", 3, orders=10_000, lines=10, affinity=0),
        generated_case("30,000 SKUs, no affinity", 30, orders=4400, lines=90, affinity=0),
        generated_case("30,000 SKUs, families", 30, orders=4400, lines=90, affinity=0.8),
    ]
    for _, own, seconds in map(score, cases):
        figures, slowest = figures | own, max(slowest, seconds)
    return figures | {"Time of the slowest plan": slowest}


if __name__ == "__main__":
    conclude({"tours": main(data_folder(__doc__))})
