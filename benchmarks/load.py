"""`load` against each database's own import into the same table: `python -m benchmarks.load`.

It needs the programs `psql` and `sqlite3`. They are given no checking to do, and the same rows.
"""

import tempfile
from pathlib import Path
from statistics import median_low

import sqlalchemy as sa

from benchmarks.data_sets import print_table
from benchmarks.goals import Figures, conclude
from benchmarks.night_site import picks
from benchmarks.processes import DATABASES, Cost, empty_database, measure, measure_command
from benchmarks.startup import compile_package
from warehouse_slotting.schema import MOVEMENT, SITE_COLUMN

SKUS, MOVEMENTS, ROUNDS = 100_000, 3_000_000, 3


def write_movements(path: Path, count: int, columns: list[str] | None = None) -> Path:
    for number, rows in enumerate(picks(SKUS, count, with_orders=True)):
        rows = rows.assign(site_id="main", kind="pick")
        rows.reindex(columns=columns).to_csv(path, mode="a", header=not number, index=False)
    return path


def load(url: str, path: Path) -> Cost:
    return measure("-m", "warehouse_slotting", "load", path, "--db", url)


def own_import(url: str, path: Path, every_column: Path) -> Cost:
    parts = sa.make_url(url)
    if parts.get_backend_name() == "sqlite":  # it cannot be told which columns a file has
        importing = f".import --csv --skip 1 '{every_column}' wms_movement"
        return measure_command("sqlite3", str(parts.database), importing)
    with path.open() as file:
        copy = f"\\copy wms_movement ({file.readline().strip()}) FROM '{path}' CSV HEADER"
    return measure_command("psql", "-Xq", url.replace("+psycopg", ""), "-c", copy)


def main() -> Figures:
    compile_package()
    with tempfile.TemporaryDirectory() as folder:
        whole, third, one = (
            Path(folder, name, "movement.csv") for name in ("whole", "third", "one")
        )
        for path, count in ((whole, MOVEMENTS), (third, MOVEMENTS // 3), (one, 1)):
            path.parent.mkdir()
            write_movements(path, count)
        every_column = write_movements(
            Path(folder, "wide.csv"), MOVEMENTS, [SITE_COLUMN, *MOVEMENT.names]
        )
        results = {}
        for kind in DATABASES:
            costs: list[list[Cost]] = [[], [], []]
            for _ in range(ROUNDS):
                with empty_database(kind) as url:
                    costs[0].append(load(url, whole))
                with empty_database(kind) as url:
                    load(url, one)
                    costs[1].append(own_import(url, whole, every_column))
            with empty_database(kind) as url:
                costs[2].append(load(url, third))
            results[kind] = list(map(median_low, costs))
    print_table(
        f"Loading {MOVEMENTS:,} movements",
        ["Database", "`load`", "Its own import", "Ratio", "`load` of a third of them"],
        (
            [kind, ours, f"{theirs.seconds:.1f} s", f"{ours.seconds / theirs.seconds:.2f}", few]
            for kind, (ours, theirs, few) in results.items()
        ),
    )
    figures = {}
    for kind, (ours, theirs, few) in results.items():
        figures[f"Time over {kind}'s own import"] = ours.seconds / theirs.seconds
        figures[f"Memory over that for a third, {kind}"] = ours.gigabytes / few.gigabytes
    return figures


if __name__ == "__main__":
    conclude({"load": main()})
