"""A night judged by the walk, against one by trips: `python -m benchmarks.pick_lists [CASE ...]`.

The site has 20,000 SKUs and a million order lines in pick lists of 80, in SQLite. Each figure is a
whole `warehouse-slotting run` on a copy of that database, with last night's plan in it and the
kernels compiled. Code that shares nothing with the product then walks later pick lists, in pick
sequence, before and after the moves.
"""

import argparse
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import chdir, closing
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from benchmarks.goals import Figures, conclude
from benchmarks.startup import compile_package

SKUS, LINES, LIST_LINES, DAYS, LATER_LISTS = 20_000, 1_000_000, 80, 60, 3000
AISLES, BAYS, LEVELS, AISLE_LENGTH = 50, 40, 6, 41
AS_OF = date(2025, 4, 1)

_BLOCK = f"layout.cross_aisles=[0, {AISLE_LENGTH}]"
CASES = {
    "default": [],
    "sequence": [_BLOCK],
    "s_shape": [_BLOCK, "tour.routing=s_shape"],
    "return": [_BLOCK, "tour.routing=return"],
    "midpoint": [_BLOCK, "tour.routing=midpoint"],
    "largest_gap": [_BLOCK, "tour.routing=largest_gap"],
    "shortest": [_BLOCK, "tour.routing=shortest"],
    "shortest_no_block": ["tour.routing=shortest"],
}
"""The settings of each. The goals are for `default`, which has none."""


class Night(NamedTuple):
    seconds: float
    cpu_seconds: float
    moves: pd.DataFrame
    is_by_walk: bool


def locations() -> pd.DataFrame:
    """In pick sequence. Each side of an aisle has its own x: 4,000 points of the 5,000 allowed."""
    aisle, step, side, level = np.indices((AISLES, BAYS, 2, LEVELS)).reshape(4, -1)
    return pd.DataFrame(
        {
            "location_id": [f"L{number}" for number in range(len(aisle))],
            "aisle": [f"A{number}" for number in aisle],
            "x": 1 + 3 * aisle + side,
            "y": np.where(aisle % 2, BAYS - step, 1 + step),
            "z": level / 2,
            "pick_sequence": np.arange(len(aisle)),
        }
    )


def write_site(folder: Path) -> tuple[np.ndarray, np.ndarray]:
    """Skewed demand and a random placement. Returns each SKU's bin, and the later lists' SKUs."""
    random, bins, past = np.random.default_rng(0), locations(), LINES // LIST_LINES
    names = np.array([f"S{number}" for number in range(SKUS)])
    home, pace = random.permutation(len(bins))[:SKUS], random.lognormal(0, 1.5, SKUS)
    draws = random.choice(SKUS, (past + LATER_LISTS, 2 * LIST_LINES), p=pace / pace.sum())
    lists = np.array([pd.unique(row)[:LIST_LINES] for row in draws])
    number = np.repeat(np.arange(past), LIST_LINES)
    moved_at = pd.Timestamp(AS_OF) - pd.to_timedelta(DAYS - number * DAYS // past, "D")
    tables = {
        "sku": {"sku": names},
        "location": bins,
        "port": {"port_id": ["dock"], "x": 0, "y": 0},
        "placement": {"sku": names, "location_id": bins.location_id.to_numpy()[home]},
        "movement": {"moved_at": moved_at, "sku": names[lists[:past].ravel()], "order_id": number},
    }
    folder.mkdir()
    for name, columns in tables.items():
        pd.DataFrame(columns).to_csv(folder / f"{name}.csv", index=False)
    return home, lists[past:]


def mean_walk(home: np.ndarray, lists: np.ndarray, *, through_aisles: bool) -> float:
    """In metres, from the dock to each bin in pick sequence and back."""
    bins, stops = locations(), np.sort(home[lists])
    x, y = (np.pad(bins[axis].to_numpy()[stops], ((0, 0), (1, 1))) for axis in "xy")
    along = np.abs(np.diff(y))
    if through_aisles:
        by_front = y[:, 1:] + y[:, :-1]
        around = np.minimum(by_front, 2 * AISLE_LENGTH - by_front)
        along = np.where(np.diff((x - 1) // 3) == 0, along, around)
    return float((np.abs(np.diff(x)) + along).sum(axis=1).mean())


def after_moves(home: np.ndarray, moves: pd.DataFrame) -> np.ndarray:
    moved = home.copy()
    for sku, location in moves.dropna().itertuples(index=False):
        moved[int(sku[1:])] = int(location[1:])
    return moved


def command(*arguments: str) -> None:
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("DAGSTER_", "WAREHOUSE_SLOTTING_"))
    }
    words = [sys.executable, "-m", "warehouse_slotting", *arguments]
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL, env=environment)


def run(database: str, as_of: date, settings: list[str]) -> None:
    overrides = [f"--set={setting}" for setting in settings]
    command("run", f"--db=sqlite:///{database}", f"--as-of={as_of}", *overrides)


def timed_night(database: str, settings: list[str]) -> Night:
    shutil.copy(database, "tonight.db")
    started, cpu = time.perf_counter(), _children_cpu()
    run("tonight.db", AS_OF, settings)
    seconds, cpu = time.perf_counter() - started, _children_cpu() - cpu
    with closing(sqlite3.connect("tonight.db")) as connection:
        moves = pd.read_sql(
            "SELECT sku, to_location FROM current_slot_move ORDER BY step", connection
        )
        walked = pd.read_sql("SELECT tour_saving FROM current_slot_move", connection)
    return Night(seconds, cpu, moves, walked.tour_saving.notna().any())


def _children_cpu() -> float:
    return os.times().children_user + os.times().children_system


def compare(case: str, home: np.ndarray, later: np.ndarray) -> Figures:
    settings = CASES[case]
    shutil.copy("site.db", "yesterday.db")
    run("yesterday.db", AS_OF - timedelta(1), settings)
    trips = timed_night("yesterday.db", [*settings, "moves.judge_by=trips"])
    walk = timed_night("yesterday.db", settings)
    today, *tonight = (
        mean_walk(each, later, through_aisles=_BLOCK in settings)
        for each in (home, after_moves(home, trips.moves), after_moves(home, walk.moves))
    )
    is_in_sequence = not any(setting.startswith("tour.routing") for setting in settings)
    print(f"{case}: {walk.seconds / trips.seconds:.2f} times as long by the walk")
    for night, metres in zip((trips, walk), tonight, strict=True):
        shorter = f"; a later list of {today:,.1f} m is {today - metres:.1f} m shorter"
        print(
            f"  by {'the walk' if night.is_by_walk else 'trips':8} {night.seconds:6.1f} s "
            f"({night.cpu_seconds:.1f} s of CPU), {len(night.moves)} steps"
            f"{shorter if is_in_sequence else ''}",
            flush=True,
        )
    if trips.is_by_walk or not walk.is_by_walk:
        raise RuntimeError("The two nights were not judged by trips and by the walk.")
    return {
        "Time by the walk over that by trips": walk.seconds / trips.seconds,
        "A later list is shorter by": today - tonight[1],
        "Its lead over the moves by trips": tonight[0] - tonight[1],
    }


def main(*cases: str) -> Figures:
    """The other cases are only printed."""
    compile_package()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        home, later = write_site(Path("inputs"))
        command("load", "inputs", "--db=sqlite:///site.db")
        figures = {case: compare(case, home, later) for case in cases or ["default"]}
    return figures.get("default", {})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"of {', '.join(CASES)}")
    chosen = parser.parse_args().cases
    if unknown := set(chosen) - set(CASES):
        parser.error(f"{min(unknown)} is no case; choose from {', '.join(CASES)}")
    conclude({"pick_lists": main(*chosen)}, is_whole=not chosen)
