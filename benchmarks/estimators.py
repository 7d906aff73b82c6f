"""Choose the demand estimator on days that it has not seen: `python -m benchmarks.estimators DATA`.

First each estimator's ideal layout is scored on the days after a cut-off. Then whole backtests,
which also pay for the moves, choose among half-lives and values of `moves.caution`.
"""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from benchmarks.data_sets import DataSet, data_folder, data_set, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.core.target.ranking import ts_ranking
from warehouse_slotting.settings import Settings
from warehouse_slotting.studies.backtest import run_backtest
from warehouse_slotting.studies.layouts import lay_out
from warehouse_slotting.studies.replay import placement_of
from warehouse_slotting.studies.ts_formula import TsFormula

DEFAULTS = Settings()
HALF_LIVES = (5, 10, 14, 21, 45)
CUT_OFFS = {  # the first, the days between them, how many, and the days scored after each
    "baskets": (date(2011, 2, 1), 40, 8, 14),
    "pickface": (date(2018, 12, 7), 2, 4, 4),
    "pallets": (date(2022, 2, 1), 9, 6, 14),
}
TRIALS = ((None, 1), (10, 1), (21, 1), (14, 0), (14, 0.5), (14, 1), (14, 2))
"""Half-life, or None for `mean`, and caution."""


class Period(NamedTuple):
    name: str
    end: date
    nights: int
    every: int
    settled: bool = True
    """Start from T/S, as after some weeks of nightly runs, and not from the set's placement."""


PERIODS = (
    Period("pickface", date(2018, 12, 17), 9, 1, settled=False),
    Period("pickface", date(2018, 12, 17), 9, 1),
    Period("baskets", date(2011, 12, 10), 10, 3),
    Period("pallets", date(2022, 4, 1), 5, 6),
)


def estimating(half_life: float | None) -> dict[str, object]:
    recent = {"estimator": "recent", "half_life_days": half_life}
    return {"demand": recent if half_life else {"estimator": "mean"}}


def later_travel(data: DataSet, cut_off: date, days: int) -> list[float]:
    """Against `mean`: T/S by each half-life, and last with hindsight. Slot counts are the same."""
    plain = data.settings.changed(estimating(None))
    site = build_site(data.inputs(plain, cut_off), plain)
    later = data.read(replace(Window.of(plain, cut_off + timedelta(days)), days=days))
    trips = later.throughput.totals.groupby("sku").trips.sum().reindex(site.skus.sku, fill_value=0)
    guesses = [site.throughput]
    for half_life in HALF_LIVES:
        settings = data.settings.changed(estimating(half_life))
        guesses.append(build_site(data.inputs(settings, cut_off), settings).throughput)
    held, dealer, trips = site.slots > 0, TsFormula.of(site), trips.to_numpy(float)
    slots = site.slots[held]
    travel = [dealer.travel(trips[held], slots, each[held] / slots) for each in [*guesses, trips]]
    return [each / travel[0] - 1 for each in travel[1:]]


def compare_layouts(folder: Path) -> Figures:
    rows, default, figures = [], HALF_LIVES.index(DEFAULTS.demand.half_life_days), {}
    for name, (first, gap, count, days) in CUT_OFFS.items():
        cut_offs = [first + timedelta(gap * number) for number in range(count)]
        changes = np.array([later_travel(data_set(folder / name), at, days) for at in cut_offs])
        ours = changes[:, default]
        figures[f"Travel against the plain mean on {name}"] = ours.mean()
        means = (f"{each:+.2%}" for each in changes.mean(axis=0))
        rows.append([name, *means, f"{(ours < 0).sum()} of {count}", f"{ours.max():+.2%}"])
    headings = ["", *(f"{days} days" for days in HALF_LIVES), "hindsight", "wins", "worst"]
    print_table("Travel on later days against `mean`, by half-life", headings, rows)
    return figures


def settled_placement(data: DataSet, period: Period) -> pd.DataFrame:
    plain = data.settings.changed(estimating(None))
    daily = data.read(Window.of(plain, period.end)).throughput.daily_trips
    first_day = int(np.flatnonzero(daily)[-period.nights * period.every])
    site = build_site(data.inputs(plain, period.end - timedelta(len(daily) - first_day)), plain)
    return placement_of(site, lay_out(site, ts_ranking(site), plain))


def net_savings(data: DataSet, period: Period) -> Iterator[tuple[float, int]]:
    """For each trial: the net hours as a share of the picking of doing nothing, and the moves."""
    start = {"placement": settled_placement(data, period)} if period.settled else {}
    read = cache(partial(data.read, **start))
    for half_life, caution in TRIALS:
        settings = data.settings.changed(estimating(half_life) | {"moves": {"caution": caution}})
        idle, ours = run_backtest(
            read, settings, period.end, nights=period.nights, every=period.every, policies=["fcm"]
        ).rows.itertuples()
        yield ours.net_hours / (idle.hours * period.nights * period.every), ours.moves


def compare_replays(folder: Path) -> Figures:
    nets = []

    def rows() -> Iterator[list[str]]:
        for period in PERIODS:
            figures = list(net_savings(data_set(folder / period.name), period))
            nets.append([net for net, _ in figures])
            start = "from T/S" if period.settled else "as it stands"
            yield [f"{period.name}, {start}", *(f"{net:+.2%} ({n:,})" for net, n in figures)]
        yield ["mean", *(f"{net:+.2%}" for net in np.mean(nets, axis=0))]

    headings = [f"{f'{days} days' if days else '`mean`'}, {caution}" for days, caution in TRIALS]
    print_table("Net hours (and moves), by half-life and caution", ["", *headings], rows())
    mean = np.mean(nets, axis=0)
    default = TRIALS.index((DEFAULTS.demand.half_life_days, DEFAULTS.moves.caution))
    return {"Net hours, less those of the plain mean": mean[default] - mean[0]}


def main(data: Path) -> Figures:
    return compare_layouts(data) | compare_replays(data)


if __name__ == "__main__":
    conclude({"estimators": main(data_folder(__doc__))})
