"""The whole job against a bare script: `python -m benchmarks.night [SKUS ...]`.

Each figure is a whole process, on a site whose plan of the night before is published.
"""

import sys
import tempfile
from collections.abc import Sequence
from datetime import timedelta
from pathlib import Path
from statistics import median_low

from benchmarks.data_sets import print_table
from benchmarks.goals import Figures, conclude
from benchmarks.night_site import AS_OF, fill
from benchmarks.processes import DATABASES, Cost, empty_database, measure
from benchmarks.startup import compile_package

SKUS, MANY_SKUS, MOVEMENTS, ROUNDS = 100_000, 1_000_000, 3_000_000, 3


def night(url: str, days_later: int, **environment: str) -> Cost:
    arguments = ["run", "--db", url, "--as-of", str(AS_OF + timedelta(days_later))]
    return measure("-m", "warehouse_slotting", *arguments, **environment)


def watched_night(url: str, days_later: int) -> Cost:
    """As under the daemon: with Dagster's storage, the pictures, the report and stored values."""
    with tempfile.TemporaryDirectory() as home:
        Path(home, "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
        measure("-c", "import dagster; dagster.DagsterInstance.get()", DAGSTER_HOME=home)
        return night(url, days_later, DAGSTER_HOME=home)


def floor(url: str) -> Cost:
    window = map(str, (AS_OF - timedelta(90), AS_OF))
    return measure(Path(__file__).with_name("night_floor.py"), url, *window)


def compare(kind: str, skus: int) -> tuple[Cost, Cost, Cost | None]:
    """The run, the floor and the watched run. The large site is run once, and not watched."""
    rounds = ROUNDS if skus <= SKUS else 1
    with empty_database(kind) as url:
        fill(url, skus, MOVEMENTS)
        night(url, -rounds)
        pairs = [(night(url, day), floor(url)) for day in range(1 - rounds, 1)]
        run, bare = map(median_low, zip(*pairs, strict=True))
        return run, bare, watched_night(url, 1) if skus <= SKUS else None


def main(sizes: Sequence[int] = (SKUS, MANY_SKUS)) -> Figures:
    compile_package()
    costs = {(skus, kind): compare(kind, skus) for skus in sizes for kind in DATABASES}
    print_table(
        f"A night with {MOVEMENTS:,} movements and no orders",
        ["SKUs", "Database", "Run", "Floor", "Ratio", "Watched"],
        (
            [f"{skus:,}", kind, run, bare, f"{run.seconds / bare.seconds:.2f}", watched or ""]
            for (skus, kind), (run, bare, watched) in costs.items()
        ),
    )
    figures = {}
    for (skus, kind), (run, bare, _) in costs.items():
        if skus in (SKUS, MANY_SKUS):
            figures[f"Memory for {skus:,} SKUs, {kind}"] = run.gigabytes
        if skus == SKUS:
            figures[f"Run over floor for {skus:,} SKUs, {kind}"] = run.seconds / bare.seconds
    return figures


if __name__ == "__main__":
    chosen = [int(each) for each in sys.argv[1:]]
    conclude({"night": main(chosen or (SKUS, MANY_SKUS))}, is_whole=not chosen)
