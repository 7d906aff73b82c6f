"""Scheduled nights beside a loader that never rests: `python -m benchmarks.reloads`.

A real Dagster daemon runs the real schedule on PostgreSQL. The loader puts the same rows back again
and again, so every list that is published must be the one of a calm night.
"""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import dagster as dg
import numpy as np
import pandas as pd
import sqlalchemy as sa

from benchmarks.data_sets import print_table
from benchmarks.goals import Figures, conclude
from benchmarks.processes import empty_database, measure

SITES, TICKS = [f"site{number}" for number in range(5)], 6
SKUS, BINS, PICKS, DAYS = 200, 240, 10_000, 30
INPUTS = ("sku", "location", "port", "placement", "movement", "stock")
SHARES = [0.75 if name == "placement" else 0.05 for name in INPUTS]
"""Of the reloads. A missing placement does the most harm."""
LONGEST_LOAD, LONGEST_REST = 0.6, 0.6
"""Seconds for which one table is half there, and before the loader turns to the next."""
PATIENCE = timedelta(hours=1)
FILL = "INSERT INTO {t} SELECT * FROM whole_{t}"
RELOADS = {
    "TRUNCATE": [["TRUNCATE {t}", None, FILL]],
    "committed DELETE, then INSERT": [["DELETE FROM {t}"], [None, FILL]],
    "swap": [
        ["CREATE TABLE new_{t} (LIKE {t})"],
        [None, "INSERT INTO new_{t} SELECT * FROM whole_{t}"],
        ["DROP TABLE {t}", None, "ALTER TABLE new_{t} RENAME TO {t}"],
    ],
}
"""The transactions of each. None is a pause."""
STEPS = "SELECT kind, sku, from_location, to_location, quantity FROM slot_move WHERE run_id = :run"


def write_site(folder: Path, as_of: date, seed: int) -> None:
    """Half of the SKUs are never picked, so the picks alone would show their bins as free."""
    random, today = np.random.default_rng(seed), pd.Timestamp(as_of)
    skus, bins = np.char.add("S", np.arange(SKUS).astype(str)), np.arange(BINS)
    homes = random.permutation(BINS)[:SKUS]
    picked = (SKUS // 2 * random.random(PICKS) ** 3).astype(int)
    times = today - pd.to_timedelta(random.integers(1, DAYS * 86_400, PICKS), "s")
    tables = {
        "sku": {"sku": skus},
        "location": {"location_id": bins, "x": bins // 20 * 4, "y": bins % 20 * 3},
        "port": {"port_id": ["dock"], "x": 0, "y": 0},
        "placement": {"location_id": homes, "sku": skus, "quantity": 10},
        "movement": {"moved_at": times, "sku": skus[picked], "location_id": homes[picked]},
        "stock": {"stock_date": as_of - timedelta(1), "sku": skus, "quantity": 10},
    }
    for name, columns in tables.items():
        pd.DataFrame(columns).to_csv(folder / f"{name}.csv", index=False)


@contextmanager
def reloading(engine: sa.Engine) -> Iterator[Counter[str]]:
    """Counts the reloads of each kind. A loader that the runs made fail is an error."""
    done: Counter[str] = Counter()
    stop, random = threading.Event(), np.random.default_rng(0)

    def reload() -> None:
        while not stop.wait(random.uniform(0, LONGEST_REST)):
            way, name = random.choice(list(RELOADS)), random.choice(INPUTS, p=SHARES)
            for statements in RELOADS[way]:
                with engine.begin() as connection:
                    for statement in statements:
                        if statement:
                            connection.exec_driver_sql(statement.format(t=f"wms_{name}"))
                        else:
                            time.sleep(random.uniform(0, LONGEST_LOAD))
            done[way] += 1

    with engine.begin() as connection:
        for name in INPUTS:
            connection.exec_driver_sql(f"CREATE TABLE whole_wms_{name} AS TABLE wms_{name}")
    loader = threading.Thread(target=reload)
    loader.start()
    try:
        yield done
        if not loader.is_alive():
            raise RuntimeError("The loader has failed.")
    finally:
        stop.set()
        loader.join()


def scheduled_runs(home: Path, environment: dict[str, str]) -> dict[str, str]:
    """How each one ended, by its id."""
    (home / "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
    daemon = [Path(sys.executable).with_name("dagster-daemon"), "run"]
    deadline = datetime.now(UTC) + PATIENCE
    with (
        dg.DagsterInstance.from_config(str(home)) as instance,
        (home / "daemon.log").open("w") as log,
        subprocess.Popen(
            [*daemon, "-m", "warehouse_slotting.definitions"],
            env=os.environ | environment | {"DAGSTER_HOME": str(home)},
            stdout=log,
            stderr=log,
            start_new_session=True,
        ) as process,
    ):
        try:
            while sum(run.is_finished for run in instance.get_runs()) < len(SITES) * TICKS:
                if datetime.now(UTC) > deadline or process.poll() is not None:
                    raise RuntimeError((home / "daemon.log").read_text()[-4000:])
                time.sleep(5)
        finally:
            os.killpg(process.pid, signal.SIGKILL)
        return {run.run_id: ending(instance, run) for run in instance.get_runs()}


def ending(instance: dg.DagsterInstance, run: dg.DagsterRun) -> str:
    if not run.is_success:
        return "failed"
    waited = instance.all_logs(run.run_id, of_type=dg.DagsterEventType.STEP_UP_FOR_RETRY)
    return "published after a wait" if waited else "published at once"


def published_lists(engine: sa.Engine) -> dict[str, tuple[str, list[sa.Row]]]:
    """The site and the steps of each run that ever was published, the oldest first."""
    runs = "SELECT run_id, site_id FROM slotting_run WHERE published_at IS NOT NULL"
    with engine.connect() as connection:
        steps = sa.text(f"{STEPS} ORDER BY step")
        return {
            run: (site, connection.execute(steps, {"run": run}).all())
            for run, site in connection.exec_driver_sql(f"{runs} ORDER BY run_number").all()
        }


def main() -> Figures:
    zone = ZoneInfo(f"Etc/GMT{(datetime.now(UTC).hour + 10) % 24 - 12:+}")  # it is 02:00 there
    with empty_database("PostgreSQL") as url, tempfile.TemporaryDirectory() as name:
        folder, engine = Path(name), sa.create_engine(url, poolclass=sa.NullPool)
        config, export = folder / "slotting.toml", folder / "export"
        environment = {"WAREHOUSE_SLOTTING_DB_URL": url, "WAREHOUSE_SLOTTING_CONFIG": str(config)}
        config.write_text(f'timezone = "{zone}"\n')
        export.mkdir()
        for seed, site in enumerate(SITES):
            write_site(export, datetime.now(zone).date(), seed)
            measure("-m", "warehouse_slotting", "load", export, "--site", site, **environment)
        measure("-m", "warehouse_slotting", "run", **environment)
        calm = dict(published_lists(engine).values())
        if not all(calm.get(site) for site in SITES):
            raise RuntimeError("A calm night has no moves, so there is nothing to compare.")

        first = datetime.now(zone).minute + 2
        minutes = ",".join(str((first + tick) % 60) for tick in range(TICKS))
        config.write_text(f'timezone = "{zone}"\nschedule = "{minutes} * * * *"\n')
        with reloading(engine) as reloads:
            endings = scheduled_runs(folder, environment)
        lists = published_lists(engine)
    if any((run in lists) == (end == "failed") for run, end in endings.items()):
        raise RuntimeError("A run's end in Dagster does not say whether it published.")
    differing = sum(steps != calm.get(site) for site, steps in lists.values())
    print_table("Reloads", ("By", "Times"), sorted(reloads.items()))
    print_table("Runs", ("End", "Runs"), sorted(Counter(endings.values()).items()))
    return {
        "Lists that differ from a calm night's": differing,
        "Runs that fail": sum(end == "failed" for end in endings.values()),
    }


if __name__ == "__main__":
    conclude({"reloads": main()})
