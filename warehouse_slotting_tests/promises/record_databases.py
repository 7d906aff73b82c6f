"""Have a release fill a database on each engine, and keep their dumps beside its inputs.

    python -m warehouse_slotting_tests.promises.record_databases CHECKOUT NAME

CHECKOUT holds the release's code, `releases/NAME/inputs` the files that it loads, and
`STORIES[NAME]` what is then done with them. This needs both test servers, `pg_dump` and
`mariadb-dump`. A dump that is committed is never made again.
"""

import os
import re
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import sqlalchemy as sa

from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.conftest import SERVERS, _databases
from warehouse_slotting_tests.user import User

SLOTS, ZONES = "north", "Süd 2"


def first_release(do, _user):
    do("run", "--as-of=2025-03-30", "--set=tour.enabled=true", "--set=tour.steps=100000")
    do("run", "--as-of=2025-03-31", "--set=moves.max=inf")
    do("run", "--as-of=2025-04-01", "--set=publish.approval=true", "--set=moves.max=3")
    do("run", "--as-of=2025-04-01", "--set=quality.max_bad_share=0", exit_code=1)
    do("run", "--as-of=2025-04-01", "--set=policy=class", site=ZONES)


def a_week_with_a_crew(do, user):
    """It fills every field of the ledger. The picks go on after its last night."""

    def night(day, *settings, **options):
        settings = ("layout.cross_aisles=[0, 100]", "labour.move_minutes=1", *settings)
        do("run", f"--as-of=2025-{day}", *(f"--set={each}" for each in settings), **options)

    night("03-24", "moves.max=5")
    carry_out(user, "chain_id < 3")
    night("03-25", "moves.max=5")
    night("03-26", "moves.max=5")
    night("03-27", "publish.approval=true")
    carry_out(user, "chain_id < 3")  # of the older list, so some of the draft no longer holds
    do("approve", runs_of(user, SLOTS)[-1], "--as-of=2025-03-27")
    carry_out(user, "step = (SELECT MIN(step) FROM current_slot_move WHERE kind = 'park')")
    night("03-29")
    night("03-30", "publish.approval=true")
    night("04-30", exit_code=1)  # the feed is stale
    night("03-30", "policy=class", site=ZONES)


STORIES = {"571550b": first_release, "fb720a1": a_week_with_a_crew}


def runs_of(user, site):
    sql = "SELECT run_id FROM slotting_run WHERE site_id = :site ORDER BY run_number"
    return user.column(sql, site=site)


def carry_out(user, condition):
    """Do those steps of the published list, as the WMS would show it. The reserve stays as is."""
    steps = user.query(
        "SELECT kind, sku, from_location, to_location, quantity FROM current_slot_move "
        f"WHERE site_id = :site AND {condition} ORDER BY step",
        site=SLOTS,
    )
    assert steps, condition
    leave = "DELETE FROM wms_placement WHERE site_id = :site AND sku = :sku AND location_id = :old"
    arrive = (
        "INSERT INTO wms_placement (site_id, sku, location_id, quantity) "
        "VALUES (:site, :sku, :new, :units)"
    )
    with Database(user.url).transaction(write=True) as connection:
        for kind, sku, old, new, units in steps:
            values = {"site": SLOTS, "sku": sku, "old": old, "new": new, "units": units}
            if kind in ("move", "park", "close"):
                connection.execute(sa.text(leave), values)
            if kind in ("move", "unpark", "open"):
                connection.execute(sa.text(arrive), values)


def fill(url, checkout, release):
    def do(*words, site=SLOTS, exit_code=0):
        done = subprocess.run(
            [sys.executable, "-m", "warehouse_slotting", *words, "--db", url, "--site", site],
            cwd=checkout,  # so that its code is found before any that is installed
            env={k: v for k, v in os.environ.items() if not re.match("WAREHOUSE_SL|DAGSTER_", k)},
        )
        assert done.returncode == exit_code, words

    for site in (SLOTS, ZONES):
        do("load", release / "inputs", site=site)
    STORIES[release.name](do, User(url))


def dump_sqlite(url):
    with closing(sqlite3.connect(url.database)) as connection:
        return "\n".join(connection.iterdump())


def dump_postgres(url):
    options = ["--no-owner", "--no-privileges", "--rows-per-insert=1000"]
    address = url.set(drivername="postgresql").render_as_string(hide_password=False)
    text = subprocess.check_output(["pg_dump", *options, address], encoding="utf-8")
    # Comments, commands for psql, and session settings that other versions may not know.
    return re.sub(r"^(--|\\|SET ).*\n", "", text, flags=re.MULTILINE)


def dump_mariadb(url):
    given = {"host": url.host, "port": url.port, "user": url.username, "password": url.password}
    options = [f"--{name}={value}" for name, value in given.items() if value]
    command = ["mariadb-dump", "--compact", "--default-character-set=utf8mb4", *options]
    text = subprocess.check_output([*command, url.database], encoding="utf-8")
    # A command for the client, and the account that made the views.
    return re.sub(r"^/\*M!999999.*\n|DEFINER=\S+ ", "", text, flags=re.MULTILINE)


def record(checkout, release):
    dumpers = {"sqlite": dump_sqlite, "postgres": dump_postgres, "mariadb": dump_mariadb}
    with (
        tempfile.TemporaryDirectory() as folder,
        contextmanager(_databases)(Path(folder)) as new_database,
    ):
        for kind in ("sqlite", *SERVERS):
            url = new_database(kind)
            fill(url, checkout, release)
            text = re.sub(r"\n{3,}", "\n\n", dumpers[kind](sa.make_url(url))).strip()
            (release / f"{kind}.sql").write_text(f"{text}\n", encoding="utf-8")


if __name__ == "__main__":
    record(Path(sys.argv[1]), Path(__file__).resolve().with_name("releases") / sys.argv[2])
