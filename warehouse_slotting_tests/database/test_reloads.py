"""A night that meets a loader: inputs that are empty, half loaded, swapped, locked or behind."""

import threading
import time
from contextlib import contextmanager
from datetime import timedelta
from types import SimpleNamespace

import pandas as pd
import pytest

from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database import snapshot
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.quality import row_counts
from warehouse_slotting.schema import INPUTS
from warehouse_slotting_tests.histories import days_ago, picks_from, stock
from warehouse_slotting_tests.sites import AS_OF, messages, placed, plan, row_of, skus
from warehouse_slotting_tests.user import User

NEXT_DAY = AS_OF + timedelta(1)
ROWS = "SELECT * FROM spare"
FRESH = f"CREATE TABLE fresh AS {ROWS}"


def site():
    """The near bins hold goods that nobody picks, so a placement from the picks would miss them."""
    bins = {f"L{number}": sku for number, sku in enumerate("CDEFGHIJBA", 1)}
    return {
        "sku": skus([None] * 10),
        "location": row_of(10),
        "port": pd.DataFrame({"port_id": ["dock"]}),
        "placement": placed(**bins),
        "movement": pd.concat([picks_from("L10", "A", 10, a_day=9), picks_from("L9", "B", 10)]),
        "stock": pd.concat(stock(sku, {2: 1, 1: 1}) for sku in "ABCDEFGHIJ"),
    }


def with_a_spare(user):
    user.load(**site()).execute("CREATE TABLE spare AS SELECT * FROM wms_placement")
    return user


@pytest.fixture
def planned(sqlite_user):
    with_a_spare(sqlite_user).do("run")
    return sqlite_user


def between_readings(monkeypatch, user, *statements):
    """One statement in each of the run's pauses."""
    waiting = list(statements)

    def sleep(_seconds):
        user.execute(*waiting[:1])
        del waiting[:1]

    monkeypatch.setattr(row_counts, "time", SimpleNamespace(sleep=sleep))
    return waiting


def read(user, **changes):
    settings = Settings(**changes)
    warehouse = Warehouse(user.url, None, settings)
    return warehouse.read_inputs("main", settings, Window.of(settings, AS_OF))


@contextmanager
def committed_once_waited_for(user, *statements):
    """A loader on PostgreSQL, which commits when a reader waits for its lock."""
    waiting = (
        "SELECT 1 FROM pg_stat_activity "
        "WHERE wait_event_type = 'Lock' AND datname = current_database()"
    )
    seen = []
    with Database(user.url).engine.connect() as loader:
        for statement in statements:
            loader.exec_driver_sql(statement)

        def commit():
            deadline = time.monotonic() + 60
            while not seen and time.monotonic() < deadline:
                seen.extend(user.query(waiting))
            loader.commit()

        thread = threading.Thread(target=commit)
        thread.start()
        yield
        thread.join()
    assert seen


def test_a_truncate_that_commits_while_a_first_run_waits_gives_a_calm_nights_list(new_database):
    calm, user = (with_a_spare(User(new_database("postgres"))) for _ in range(2))
    calm.do("run")
    reload = "TRUNCATE wms_placement", f"INSERT INTO wms_placement {ROWS}"
    with committed_once_waited_for(user, *reload):
        user.do("run", "--site", "main")
    assert user.published() == calm.published() and calm.published()["slot_move"]


@pytest.mark.parametrize("driver", ["psycopg", "psycopg2"])
@pytest.mark.parametrize(
    "reload",
    [
        ["TRUNCATE blue", f"INSERT INTO blue {ROWS}"],
        ["ALTER TABLE blue ALTER COLUMN quantity TYPE real"],
        ["DROP TABLE blue CASCADE", f"CREATE TABLE live AS {ROWS}"],
        [f"INSERT INTO green {ROWS}", "DROP VIEW live", "ALTER TABLE green RENAME TO live"],
        [f"INSERT INTO green {ROWS}", "CREATE OR REPLACE VIEW live AS SELECT * FROM green"],
        [
            "CREATE SCHEMA fresh",
            f"CREATE TABLE fresh.live AS {ROWS}",
            *(f"CREATE TABLE fresh.{each.table} AS TABLE {each.table}" for each in INPUTS.values()),
            "LOCK live",
            "ALTER SCHEMA public RENAME TO stale",
            "ALTER SCHEMA fresh RENAME TO public",
        ],
    ],
    ids=["behind a view", "rewritten", "made anew", "renamed", "view turned", "schema swapped"],
)
def test_no_way_of_replacing_a_table_on_postgresql_shows_it_empty(new_database, reload, driver):
    user = with_a_spare(User(new_database("postgres")))
    user.execute(
        f"CREATE TABLE blue AS {ROWS}",
        f"CREATE TABLE green AS {ROWS} LIMIT 0",
        "CREATE VIEW live AS SELECT site_id, location_id, sku, slots, pinned, "
        "CAST(NULL AS double precision) AS quantity FROM blue",
    )
    reader = User(user.url.replace("+psycopg:", f"+{driver}:"))
    with committed_once_waited_for(user, *reload):
        assert len(read(reader, inputs={"placement": "live"}).placement) == 10


def test_a_change_that_a_snapshot_is_safe_from_costs_no_second_read(new_database, monkeypatch):
    user, read_site, tries = (
        with_a_spare(User(new_database("postgres"))),
        snapshot.Snapshot.read,
        [],
    )
    user.execute(f"CREATE MATERIALIZED VIEW live AS {ROWS}", "CREATE UNIQUE INDEX ON live (sku)")

    def refreshed_meanwhile(self, name, **options):
        tries.append(name)
        rows = read_site(self, name, **options)
        user.execute("REFRESH MATERIALIZED VIEW CONCURRENTLY live", "ANALYZE wms_sku")
        return rows

    monkeypatch.setattr(snapshot.Snapshot, "read", refreshed_meanwhile)
    read(user, inputs={"placement": "live"}, publish={"lock_wait_seconds": 0})
    assert len(tries) == 1


def test_the_reader_gives_way_to_a_loader_that_locks_in_another_order(new_database):
    user = with_a_spare(User(new_database("postgres")))
    found = []
    with Database(user.url).engine.connect() as loader:
        loader.exec_driver_sql("LOCK wms_placement")
        reader = threading.Thread(target=lambda: found.append(read(user)))
        reader.start()
        time.sleep(1.3)  # the reader's own look for a deadlock is past, so the loader would lose
        loader.exec_driver_sql("LOCK wms_sku")
        loader.commit()
    reader.join()
    assert len(found[0].placement) == 10


@pytest.mark.parametrize(
    ("kind", "lock"),
    [
        ("postgres", "LOCK wms_placement"),
        ("mariadb", "LOCK TABLES wms_placement WRITE"),
        ("sqlite", "BEGIN EXCLUSIVE"),
    ],
)
def test_a_table_that_stays_locked_ends_the_wait(new_database, monkeypatch, kind, lock):
    for dialect in ("mariadb", "sqlite"):
        monkeypatch.setattr(f"warehouse_slotting.database.dialects.{dialect}.LOCK_SECONDS", 0)
    monkeypatch.setattr("warehouse_slotting.database.connection.RETRY_PAUSES", ())
    user = User(new_database(kind)).load()
    with Database(user.url).engine.connect() as loader:
        loader.exec_driver_sql(lock)
        said = user.do("check", set=["publish.lock_wait_seconds=0.2"], exit_code=1)
    assert "Another job is holding or reloading its tables" in said


@pytest.mark.parametrize(
    ("kind", "reload"),
    [
        ("mariadb", [FRESH, "RENAME TABLE wms_placement TO old, fresh TO wms_placement"]),
        ("mariadb", ["TRUNCATE wms_placement", f"INSERT INTO wms_placement {ROWS}"]),
        (
            "postgres",
            [FRESH, "DROP TABLE wms_placement", "ALTER TABLE fresh RENAME TO wms_placement"],
        ),
    ],
    ids=["mariadb swap", "mariadb truncate", "postgres swap"],
)
def test_a_table_that_is_replaced_just_after_the_snapshot_is_read_again(
    new_database, monkeypatch, kind, reload
):
    user, read_site, tries = with_a_spare(User(new_database(kind))), snapshot.Snapshot.read, []

    def replaced_first(self, name, **options):
        user.execute(*reload[: 0 if tries else None])
        tries.append(name)
        return read_site(self, name, **options)

    monkeypatch.setattr(snapshot.Snapshot, "read", replaced_first)
    assert len(read(user).placement) == 10 and len(tries) == 2


def test_a_committed_delete_gives_no_list_until_it_is_forced(user):
    with_a_spare(user).do("run")
    before = user.published()
    user.execute("DELETE FROM wms_placement")
    said = user.do("run", exit_code=1)
    assert "placement: It has 0 rows, and had 10" in said
    assert "`run --force`, or with `force` in Dagster" in said
    assert (user.statuses(), user.published()) == (["published", "failed"], before)
    assert "can be planned, but only by `run --force`" in user.do("check")
    assert "derived 2 placement rows" in user.do("run", "--force")
    user.do("run")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("DELETE FROM wms_sku", "sku: It has 0 rows, and had 10"),
        ("DELETE FROM wms_location WHERE distance < 65", "location: It has 4 rows, and had 10"),
        ("DELETE FROM wms_port", "port: It has 0 rows, and had 1"),
        ("UPDATE wms_placement SET sku = NULL", "placement: It has 0 SKUs, and had 10"),
        (
            "UPDATE wms_placement SET quantity = 0 WHERE sku > 'B'",
            "It has 2 SKUs in stock, and had 10",
        ),
        ("DROP TABLE wms_placement", "placement: It has 0 rows, and had 10"),
        ("DELETE FROM wms_stock", "stock: It has 0 rows from"),
        (f"DELETE FROM wms_movement WHERE moved_at < '{days_ago(4)}'", "movement: It has 40 rows"),
        ("DELETE FROM wms_movement WHERE sku = 'A'", "movement: It has 10 rows"),
    ],
)
def test_any_input_that_has_lost_most_of_its_rows_stops_the_run(planned, change, said):
    planned.execute(change)
    assert said in planned.do("run", as_of=NEXT_DAY, exit_code=1)


def test_tables_that_are_all_empty_fail_the_site_that_had_a_plan(sqlite_user):
    sqlite_user.load("north").do("run")
    sqlite_user.execute(*(f"DELETE FROM wms_{name}" for name in ("sku", "location", "placement")))
    assert "It has 0 rows, and had 3" in sqlite_user.do("run", exit_code=1)
    assert (sqlite_user.statuses("north"), sqlite_user.statuses()) == (["published", "failed"], [])


REFILL = "INSERT INTO wms_placement SELECT * FROM spare WHERE sku BETWEEN '{}' AND '{}'"


@pytest.mark.parametrize(
    ("first", "later"),
    [
        ("DELETE FROM wms_placement", [REFILL.format(*"AJ")]),
        ("DELETE FROM wms_placement WHERE sku > 'F'", [REFILL.format(*"GH"), REFILL.format(*"IJ")]),
        (REFILL.format(*"AJ"), ["DELETE FROM wms_placement WHERE rowid <= 10"]),
    ],
    ids=["emptied", "filled in parts", "doubled"],
)
def test_a_run_waits_for_a_loader_to_finish(planned, monkeypatch, first, later):
    calm = planned.published()
    planned.execute(first)
    waiting = between_readings(monkeypatch, planned, *later)
    planned.do("run")
    assert not waiting and planned.published() == calm


def test_a_run_waits_for_a_mapped_table_to_be_made_again(sqlite_user, monkeypatch):
    mapped = ["inputs.location=wms_location"]
    with_a_spare(sqlite_user).do("run", set=mapped)
    sqlite_user.execute("ALTER TABLE wms_location RENAME TO away")
    between_readings(monkeypatch, sqlite_user, "ALTER TABLE away RENAME TO wms_location")
    sqlite_user.do("run", set=mapped)
    assert sqlite_user.statuses() == ["superseded", "published"]


def test_an_input_that_keeps_changing_gives_no_list(planned, monkeypatch):
    planned.execute("DELETE FROM wms_placement WHERE sku > 'F'")
    between_readings(monkeypatch, planned, *(REFILL.format(sku, sku) for sku in "GHI"))
    assert "It has 9 rows, and had 8 when it was last read" in planned.do("run", exit_code=1)


def test_a_loss_of_half_that_stays_is_planned_from_with_a_warning(planned):
    planned.execute(f"DELETE FROM wms_movement WHERE moved_at < '{days_ago(5)}'")
    assert "Warning: movement: It has 50 rows from" in planned.do("run")


def test_rows_that_were_loaded_twice_are_pointed_out(planned):
    planned.execute("INSERT INTO wms_movement SELECT * FROM wms_movement")
    said = planned.do("run")
    assert (
        "and had 100 for the last plan. If it was loaded twice" in said and "came after" not in said
    )


def test_start_and_a_lost_forecast_are_not_held_to_the_last_plan(sqlite_user, tmp_path):
    forecast = pd.DataFrame({"day": [AS_OF], "sku": "A", "trips": 5})
    sqlite_user.load(**site(), forecast=forecast).do("run")
    sqlite_user.load(forecast=forecast[:0]).do("run")
    (export := tmp_path / "export").mkdir()
    for name, rows in {"sku": skus([9, 1]), "placement": placed(L2="A", L1="B")}.items():
        rows.to_csv(export / f"{name}.csv", index=False)
    row_of(2).to_csv(export / "location.csv", index=False)
    sqlite_user.execute("DELETE FROM wms_movement", "DELETE FROM wms_stock")
    sqlite_user.do("start", export)
    assert sqlite_user.statuses() == ["superseded", "superseded", "published"]


def test_a_draft_is_not_checked_against_a_placement_that_has_vanished(sqlite_user):
    with_a_spare(sqlite_user).do("run", set=["publish.approval=true"])
    steps = len(sqlite_user.frame("slot_move"))
    sqlite_user.execute("DELETE FROM wms_placement WHERE sku < 'I'")
    assert "checked against the placement of" in sqlite_user.do("approve", sqlite_user.run_ids()[0])
    assert len(sqlite_user.published()["slot_move"]) == steps > 0


def test_movements_that_came_after_the_last_plan_are_pointed_out(planned):
    late = picks_from("L10", "A", 1, a_day=20)
    planned.load(movement=pd.concat([site()["movement"], late]))
    assert f"20 rows of {days_ago(1)} came after" in planned.do("run", as_of=NEXT_DAY)


@pytest.mark.parametrize(
    ("movements", "is_free"),
    [
        ([("2025-03-31 18:00", "putaway", 5)], False),
        ([("2025-04-01 01:00", "Put-away", None)], False),
        ([("2025-03-31 09:00", "putaway", 5), ("2025-03-31 18:00", "pick", 2)], False),
        ([("2025-03-31 09:00", "pick", 9), ("2025-03-31 18:00", "putaway", 5)], False),
        ([("2025-03-31 09:00", "putaway", 5), ("2025-03-31 18:00", "pick", 5)], True),
        ([("2025-03-29 09:00", "putaway", 5)], True),
        ([("2025-03-31 18:00", "putaway", 5), ("2025-04-02 09:00", "pick", 1)], True),
    ],
)
def test_a_bin_that_was_filled_after_the_placement_was_taken_is_not_used(movements, is_free):
    movement = pd.DataFrame(movements, columns=["moved_at", "kind", "quantity"])
    frames = {
        "placement": placed(L2="B", L4="A"),
        "movement": movement.assign(sku="B", location_id="L1"),
    }
    result = plan(skus([90, 0]), row_of(4), {"moves": {"payback_days": "inf"}}, **frames)
    assert len(result.moves) and ("L1" in set(result.moves.to_location)) == is_free
    assert ("L1: Goods were put away here" in messages(result)) != is_free
