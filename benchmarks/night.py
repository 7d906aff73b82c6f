"""The whole job on PostgreSQL against a bare script: `python -m benchmarks.night`.

It makes and drops a database on the server in `TEST_POSTGRES_URL`. Each figure is a whole process,
on a site that already has a published plan.
"""

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import NamedTuple

import sqlalchemy as sa

from benchmarks.startup import compile_package
from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.tables import INPUT_TABLES, RUN_TABLES
from warehouse_slotting.database.versions import upgrade
from warehouse_slotting.database.warehouse import Warehouse

SERVER = os.environ.get("TEST_POSTGRES_URL", "postgresql+psycopg://127.0.0.1/postgres")
AS_OF = date(2025, 4, 1)
SKUS, MOVEMENTS = 100_000, 10_000_000
MOST_OVER_FLOOR, MOST_GROWTH, MOST_GB, MOST_GB_LARGE, MOST_MEMORY_DRIFT = 2, 12, 2, 8, 1.1
# A child inherits its parent's peak memory, so a small process stands between.
_METER = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    seconds: float
    gigabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:6.1f} s {self.gigabytes:5.2f} GB"


@contextmanager
def generated_site(skus: int, movements: int) -> Iterator[str]:
    server = sa.create_engine(SERVER, poolclass=sa.NullPool, isolation_level="AUTOCOMMIT")
    name = f"slotting_benchmark_{os.getpid()}"
    with server.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            url = server.url.set(database=name).render_as_string(hide_password=False)
            _fill(url, skus, movements)
            yield url
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


def _fill(url: str, skus: int, movements: int) -> None:
    upgrade(Warehouse(url, None, Settings()).own)
    script = Path(__file__).with_name("night_site.sql").read_text()
    engine = sa.create_engine(url, poolclass=sa.NullPool, isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        for table in INPUT_TABLES.values():
            table.create(connection)
        for statement in script.split(";\n")[:-1]:
            connection.execute(
                sa.text(statement), {"skus": skus, "movements": movements, "as_of": AS_OF}
            )


def measure(*arguments: str | Path, **environment: str) -> Cost:
    inherited = {name: value for name, value in os.environ.items() if name != "DAGSTER_HOME"}
    command = [sys.executable, "-c", _METER, sys.executable, *map(str, arguments)]
    seconds, kilobytes = subprocess.check_output(command, env=inherited | environment).split()
    return Cost(float(seconds), int(kilobytes) / 2**20)


def night(url: str, **environment: str) -> Cost:
    arguments = ["run", "--site", "main", "--as-of", str(AS_OF)]
    return measure(
        "-m", "warehouse_slotting", *arguments, WAREHOUSE_SLOTTING_DB_URL=url, **environment
    )


def watched_night(url: str) -> Cost:
    """As under the daemon: with Dagster's storage, the pictures, the report and stored values."""
    with tempfile.TemporaryDirectory() as home:
        Path(home, "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
        measure("-c", "import dagster; dagster.DagsterInstance.get()", DAGSTER_HOME=home)
        return night(url, DAGSTER_HOME=home)


def floor(url: str) -> Cost:
    """The job's own SELECTs are overheard, and its rows counted, for the bare script to repeat."""
    warehouse, queries = Warehouse(url, None, Settings()), []

    def overhear(
        _connection: object, _cursor: object, sql: str, parameters: object, *_: object
    ) -> None:
        if "FROM" in sql and "pg_catalog" not in sql and "LIMIT 0" not in sql:
            queries.append((sql, parameters))

    sa.event.listen(sa.Engine, "before_cursor_execute", overhear)
    warehouse.last_night("main")
    warehouse.read_inputs("main", warehouse.settings, Window.of(warehouse.settings, AS_OF))
    sa.event.remove(sa.Engine, "before_cursor_execute", overhear)
    with warehouse.own.transaction() as connection:
        rows = {
            table.name: (
                count,
                tuple(
                    connection.exec_driver_sql(f"SELECT * FROM current_{table.name} LIMIT 1").one()
                ),
            )
            for table in RUN_TABLES
            if (count := connection.scalar(sa.text(f"SELECT COUNT(*) FROM current_{table.name}")))
        }
    with tempfile.NamedTemporaryFile() as work:
        pickle.dump((url.replace("+psycopg", ""), queries, rows), work)
        work.flush()
        return measure(Path(__file__).with_name("night_floor.py"), work.name)


def main() -> bool:
    compile_package()
    with generated_site(SKUS, MOVEMENTS // 10) as url:
        night(url)
        few = night(url)
    print(f"{SKUS:>9,} SKUs, {MOVEMENTS // 10:>10,} movements: run {few}", flush=True)
    costs = []
    for skus in (SKUS, 10 * SKUS):
        with generated_site(skus, MOVEMENTS) as url:
            night(url)
            costs.append((night(url), watched_night(url), floor(url)))
        plain, watched, bare = costs[-1]
        print(
            f"{skus:>9,} SKUs, {MOVEMENTS:>10,} movements: run {plain}, watched {watched}, "
            f"floor {bare}: {plain.seconds / bare.seconds:.2f} "
            f"and {watched.seconds / bare.seconds:.2f} times",
            flush=True,
        )
    (plain, watched, bare), (_, large, _) = costs
    print(f"Ten times the size takes {large.seconds / watched.seconds:.1f} times as long")
    return (
        watched.seconds <= MOST_OVER_FLOOR * bare.seconds
        and large.seconds <= MOST_GROWTH * watched.seconds
        and watched.gigabytes <= MOST_GB
        and large.gigabytes <= MOST_GB_LARGE
        and plain.gigabytes <= MOST_MEMORY_DRIFT * few.gigabytes
    )


if __name__ == "__main__":
    sys.exit(not main())
