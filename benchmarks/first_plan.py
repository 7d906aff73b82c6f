"""From a million pick lines in 12,000 files to a report: `python -m benchmarks.first_plan`.

The floor is a bare script that reads every row with `csv` and puts it into SQLite.
"""

import tempfile
from contextlib import chdir
from datetime import date, timedelta
from pathlib import Path

import numpy as np

from benchmarks.goals import Figures, conclude
from benchmarks.processes import measure
from benchmarks.startup import compile_package

DAYS, LISTS_A_DAY, LINES, SKUS = 60, 200, 1_000_000, 20_000
_FLOOR = """
import csv, pathlib, sqlite3, sys
with sqlite3.connect(sys.argv[2]) as database:
    database.execute("CREATE TABLE line (day, list, store, sku, bin)")
    for path in pathlib.Path(sys.argv[1]).glob("*/*.csv"):
        with path.open(newline="") as file:
            rows = [(path.parent.name, *row) for row in csv.reader(file)][1:]
        database.executemany("INSERT INTO line VALUES (?, ?, ?, ?, ?)", rows)
"""


def write_pick_lists(folder: Path) -> None:
    """A folder for each day. A line has a list number, a store, a SKU and a bin, and no date."""
    random = np.random.default_rng(0)
    codes = [
        f"PL-AB-G1-D{hall}-D{aisle:02}-{bay:02}-{level}"
        for hall in (1, 2)
        for aisle in range(1, 51)
        for bay in range(1, 41)
        for level in "ABCDE"
    ]
    homes = random.permutation(codes)[:SKUS]
    pace = random.lognormal(0, 1.5, SKUS)
    picked = random.choice(SKUS, LINES, p=pace / pace.sum())
    for number, skus in enumerate(np.array_split(picked, DAYS * LISTS_A_DAY)):
        day, list_number = divmod(number, LISTS_A_DAY)
        path = folder / str(date(2025, 1, 6) + timedelta(day)) / f"list_{list_number + 1}.csv"
        path.parent.mkdir(exist_ok=True, parents=True)
        lines = (f"{list_number + 1},S{number % 97},{700000 + sku},{homes[sku]}\n" for sku in skus)
        path.write_text("list_no,store,sku,bin\n" + "".join(lines))


def main() -> Figures:
    compile_package()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        write_pick_lists(Path("picks"))
        floor = measure("-c", _FLOOR, "picks", "floor.db")
        # As just after installing, when numba has compiled nothing yet.
        ours = measure("-m", "warehouse_slotting", "start", "picks", NUMBA_CACHE_DIR=folder)
        if not Path("report.html").exists():
            raise RuntimeError("`start` wrote no report.")
    print(
        f"bare load  {floor}\nstart      {ours}  {ours.seconds / floor.seconds:.0f} times as long"
    )
    return {"Time": ours.seconds, "Memory": ours.gigabytes}


if __name__ == "__main__":
    conclude({"first_plan": main()})
