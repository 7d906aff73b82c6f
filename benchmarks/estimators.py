"""Choose the demand estimator on days that it has not seen: `python -m benchmarks.estimators DATA`.

First each estimator's ideal layout is scored on the days after a cut-off. Then whole backtests,
which also pay for the moves, choose among half-lives and values of `moves.caution`.
"""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.data_sets import DataSet, data_set, print_table, run_on_data, verdict
from warehouse_slotting.core.inputs import Window
from warehouse_slotting.core.policies import ts_order
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.settings import Settings
from warehouse_slotting.studies.backtest import run_backtest
from warehouse_slotting.studies.dealing import Dealer
from warehouse_slotting.studies.layouts import lay_out
from warehouse_slotting.studies.replay import placement_of

DEFAULTS = Settings()
HALF_LIVES = (5, 10, 14, 21, 45)
CAUTIONS = (0, 0.5, 1, 2)
CUT_OFFS = {  # the first, the days between them, how many, and the days scored after each
    "baskets": (date(2011, 2, 1), 40, 8, 14),
    "pickface": (date(2018, 12, 7), 2, 4, 4),
    "pallets": (date(2022, 2, 1), 9, 6, 14),
}
REPLAYS = (  # the day after the last, nights, and working days from one to the next
    ("baskets", date(2011, 6, 1), 15, 2),
    ("baskets", date(2011, 12, 10), 15, 2),
    ("pickface", date(2018, 12, 17), 9, 1),
    ("pallets", date(2022, 4, 1), 10, 3),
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
    held, dealer, trips = site.slots > 0, Dealer.of(site), trips.to_numpy(float)
    slots = site.slots[held]
    travel = [dealer.travel(trips[held], slots, each[held] / slots) for each in [*guesses, trips]]
    return [each / travel[0] - 1 for each in travel[1:]]


def compare_layouts(folder: Path) -> bool:
    rows, default, beats = [], HALF_LIVES.index(DEFAULTS.demand.half_life_days), True
    for name, (first, gap, count, days) in CUT_OFFS.items():
        cut_offs = [first + timedelta(gap * number) for number in range(count)]
        changes = np.array([later_travel(data_set(folder / name), at, days) for at in cut_offs])
        ours = changes[:, default]
        beats &= ours.mean() < 0
        means = (f"{each:+.2%}" for each in changes.mean(axis=0))
        rows.append([name, *means, f"{(ours < 0).sum()} of {count}", f"{ours.max():+.2%}"])
    headings = ["", *(f"{days} days" for days in HALF_LIVES), "hindsight", "wins", "worst"]
    print_table("Travel on later days against `mean`, by half-life", headings, rows)
    return verdict("The default beats `mean` on each data set", beats)


def replay_costs(
    data: DataSet, end: date, nights: int, every: int, trials: list[dict]
) -> Iterator[pd.Series]:
    """From a site that is already well slotted, as it is after some weeks of nightly runs."""
    plain = data.settings.changed(estimating(None))
    daily = data.read(Window.of(plain, end)).throughput.daily_trips
    start = end - timedelta(len(daily) - int(np.flatnonzero(daily)[-nights * every]))
    site = build_site(data.inputs(plain, start), plain)
    read = cache(
        partial(data.read, placement=placement_of(site, lay_out(site, ts_order(site), plain)))
    )
    for changes in trials:
        settings = data.settings.changed(changes)
        study = run_backtest(read, settings, end, nights=nights, every=every, policies=["fcm"])
        idle, ours = (row for _, row in study.rows.iterrows())
        yield pd.concat(
            [ours, pd.Series({"net": ours.net_saving / (idle.distance * nights * every)})]
        )


def compare_replays(folder: Path) -> bool:
    half_life, caution = DEFAULTS.demand.half_life_days, DEFAULTS.moves.caution
    pairs = [(None, caution), *((days, caution) for days in HALF_LIVES[:-1])]
    pairs += [(half_life, each) for each in CAUTIONS if each != caution]
    trials = [estimating(days) | {"moves": {"caution": each}} for days, each in pairs]
    results = [
        list(replay_costs(data_set(folder / name), *span, trials)) for name, *span in REPLAYS
    ]
    rows = [
        [
            f"`recent`, {days} days" if days else "`mean`",
            each,
            *(f"{row.net:+.2%} ({row.moves:,}; {row.moved_back:,})" for row in figures),
        ]
        for (days, each), *figures in zip(pairs, *results, strict=True)
    ]
    headings = ["estimator", "caution", *(f"{name} to {end}" for name, end, *_ in REPLAYS)]
    print_table("Net saving as a share of travel (moves; moved back)", headings, rows)
    net = np.mean([[row.net for row in figures] for figures in results], axis=0)
    return verdict(
        "The default nets more than `mean`", net[pairs.index((half_life, caution))] > net[0]
    )


def main(data: Path) -> bool:
    return all([compare_layouts(data), compare_replays(data)])


if __name__ == "__main__":
    run_on_data(main, __doc__)
