"""What a release stored opens whole in this one. `record_databases.py` makes the dumps."""

import csv
import uuid
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest
import sqlalchemy as sa

from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.promises.record_databases import SLOTS, ZONES, carry_out, runs_of
from warehouse_slotting_tests.user import User

RELEASES = Path(__file__).with_name("releases")
ENGINES = ["sqlite", "postgres", "mariadb"]
on_each_engine = pytest.mark.parametrize("kind", ENGINES)
on_each_server = pytest.mark.parametrize("kind", ENGINES[1:])
on_sqlite = pytest.mark.parametrize("kind", ENGINES[:1])
# Its tables go through every migration, and the latest release's may need none.
from_the_first_release = pytest.mark.parametrize("release", [RELEASES / "571550b"], ids=["first"])
with_a_ledger = pytest.mark.parametrize("release", [RELEASES / "fb720a1"], ids=["ledger"])


@pytest.fixture(params=sorted(RELEASES.iterdir()), ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture
def old(release, kind, new_database):
    """A user whose database is as the release left it."""
    url = new_database(kind)
    # Through the driver, which unlike SQLAlchemy leaves % and : in the text alone.
    with closing(Database(url).engine.raw_connection()) as connection:
        cursor = connection.cursor()
        for statement in (release / f"{kind}.sql").read_text("utf-8").split(";\n")[:-1]:
            cursor.execute(statement)
        connection.commit()
    return User(url)


def contents(user, schema=None):
    """The columns and rows of every table and view, as the driver gives them."""
    found = {}
    with Database(user.url, schema).transaction() as connection:
        inspector = sa.inspect(connection)
        for name in {*inspector.get_table_names(schema), *inspector.get_view_names(schema)}:
            rows = connection.exec_driver_sql(f"SELECT * FROM {name}")
            found[name] = list(rows.keys()), [tuple(row) for row in rows]
    del found["slotting_version"]
    return found


def assert_kept(before, after):
    for name, (columns, rows) in before.items():
        columns_now, rows_now = after[name]
        width = len(columns)
        assert columns_now[:width] == columns, name
        assert sorted(repr(row[:width]) for row in rows_now) == sorted(map(repr, rows)), name
        assert all(value is None for row in rows_now for value in row[width:]), name


def result_schema(user, schema=None):
    """Without the input tables, which only `load` changes."""
    with Database(user.url, schema).transaction() as connection:
        inspector = sa.inspect(connection)

        def columns(name):
            return [
                (each["name"], repr(each["type"]), each["nullable"], each["default"])
                for each in inspector.get_columns(name, schema)
            ]

        return {name: columns(name) for name in inspector.get_view_names(schema)} | {
            name: (
                columns(name),
                inspector.get_pk_constraint(name, schema),
                inspector.get_indexes(name, schema),
                inspector.get_unique_constraints(name, schema),
            )
            for name in inspector.get_table_names(schema)
            if not name.startswith("wms_")
        }


def fresh_schema(url):
    user = User(url)
    user.do("init")
    return result_schema(user)


@on_each_engine
def test_init_keeps_every_row_and_gives_the_schema_of_a_new_database(old, kind, new_database):
    old.execute(
        "CREATE VIEW users_own AS SELECT r.as_of, m.step, m.sku FROM current_slot_move m "
        "JOIN current_slotting_run r ON r.run_id = m.run_id"
    )
    before = contents(old)
    assert {name for name, (_, rows) in before.items() if not rows} <= {"wms_path"}
    assert old.statuses(SLOTS)[-4:] == ["superseded", "published", "draft", "failed"]
    steps = set(old.column("SELECT kind FROM slot_move"))
    assert steps == {"move", "park", "unpark", "open", "close"}

    old.do("init")
    assert_kept(before, contents(old))
    old.execute("DROP VIEW users_own")
    assert result_schema(old) == fresh_schema(new_database(kind))
    for table in ("slotting_run", "slot_move"):
        assert list(old.frame(f"current_{table}")) == list(old.frame(table))


@from_the_first_release
@on_each_engine
def test_until_init_commands_refuse_and_change_nothing(old, tmp_path):
    before = contents(old)
    for words in (
        ["run"],
        ["approve", runs_of(old, SLOTS)[2]],
        ["rollback"],
        ["report", "--out", tmp_path / "report.html"],
        ["moves", "--out", tmp_path / "moves.csv"],
    ):
        assert "`warehouse-slotting init`" in old.do(*words, "--site", SLOTS, exit_code=1)
    assert contents(old) == before


@on_each_engine
def test_old_runs_are_reported_and_exported(old, kind, tmp_path):
    old.do("init")
    page, listing = tmp_path / "report.html", tmp_path / "moves.csv"
    superseded, published, draft, failed = runs_of(old, SLOTS)[-4:]
    for run in (superseded, published, draft, *runs_of(old, ZONES)):
        # Drawing is slow, and the same once the rows are read.
        if kind == "sqlite" or run == published:
            old.do("report", "--run", run, "--out", page)
            assert run[:8] in page.read_text("utf-8")
        old.do("moves", "--run", run, "--out", tmp_path / "moves.xlsx")
        old.do("moves", "--run", run, "--out", listing)
        names = ["kind", "sku", "from_location", "to_location", "reason"]
        with listing.open(encoding="utf-8-sig", newline="") as file:
            steps = [tuple(row[name] or None for name in names) for row in csv.DictReader(file)]
        sql = f"SELECT {', '.join(names)} FROM slot_move WHERE run_id = :run"
        assert steps == old.query(f"{sql} AND withdrawn IS NOT TRUE ORDER BY step", run=run)
    assert "failed" in old.do("report", "--run", failed, "--out", page, exit_code=1)


@from_the_first_release
@on_each_engine
def test_old_runs_are_approved_and_rolled_back(old):
    old.do("init")
    plan = old.published(SLOTS)
    old.do("approve", runs_of(old, SLOTS)[2])
    assert old.statuses(SLOTS) == ["superseded", "superseded", "published", "failed"]
    assert old.published(SLOTS) != plan
    old.do("rollback", "--site", SLOTS)
    assert old.published(SLOTS) == plan
    old.do("rollback", "--site", SLOTS)
    assert old.statuses(SLOTS) == ["published", "superseded", "superseded", "failed"]
    assert old.statuses(ZONES) == ["published"]


def run_with_a_sku_on_the_border(user):
    """Its SKUs before and after. Only last night's model holds that one in its cluster."""
    sql = "SELECT sku, description, cluster_id FROM current_slotting_sku WHERE site_id = :site"
    before = set(user.query(sql, site=SLOTS))
    user.execute("UPDATE wms_sku SET throughput = 0.64 WHERE sku = 'ice'")
    user.do("run", "--site", SLOTS, as_of="2025-03-31")
    return before, set(user.query(sql, site=SLOTS))


@from_the_first_release
@on_each_engine
def test_a_run_plans_from_the_old_input_tables_and_the_old_clusters(old):
    old.do("init")
    before, after = run_with_a_sku_on_the_border(old)
    assert after == before
    assert old.statuses(SLOTS) == ["superseded", "superseded", "draft", "failed", "published"]
    sql = "SELECT replaced_run_id, moves, current_tour FROM current_slotting_run WHERE site_id = :s"
    ((replaced, moves, tour),) = old.query(sql, s=SLOTS)
    assert replaced == runs_of(old, SLOTS)[1] and moves > 0 and tour > 0


@from_the_first_release
@on_sqlite
def test_without_the_old_model_that_sku_changes_cluster(old):
    old.do("init")
    old.execute("UPDATE slotting_run SET cluster_model = NULL")
    before, after = run_with_a_sku_on_the_border(old)
    assert "ice" in {sku for sku, _, _ in after - before}


@on_sqlite
@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("placement", "It has 0 SKUs"),
        ("sku", "It has 0 rows"),
        ("movement", "The feed looks stale"),
    ],
)
def test_an_input_that_vanishes_before_the_first_new_run_gives_no_list(old, name, said):
    old.do("init")
    old.execute(f"DELETE FROM wms_{name}")
    assert f"{name}: {said}" in old.do("run", "--site", SLOTS, as_of="2025-04-01", exit_code=1)


def record_of(user):
    return user.frame("slotting_record").query("site_id == @SLOTS").sort_values("run_number")


def next_night(user):
    """The row that a run on 1 April adds to the record, which must keep its earlier rows."""
    before = record_of(user)
    settings = ["layout.cross_aisles=[0, 100]", "labour.move_minutes=1"]
    user.do("run", "--site", SLOTS, as_of="2025-04-01", set=settings)
    *earlier, added = record_of(user).itertuples(index=False)
    assert repr(earlier) == repr(list(before.itertuples(index=False)))
    return added


@with_a_ledger
@on_each_engine
def test_a_run_goes_on_from_the_old_ledger(old):
    old.do("init")
    added = next_night(old)
    # Nothing was moved since 29 March, so only the ledger knows what earns on these three days.
    assert (added.days, added.moves_done, added.work_hours) == (3, 0, 0)
    assert added.promised_hours == pytest.approx(3 * promised_a_day(old))
    assert added.realised_hours == pytest.approx(added.promised_hours, rel=0.25)
    # The crew set the peas aside and stopped.
    assert old.column("SELECT kind FROM current_slot_move WHERE sku = 'peas'") == ["unpark"]


def promised_a_day(user):
    """By the steps that were found done."""
    (minutes,) = user.column(
        "SELECT SUM(m.saved_minutes) FROM slot_move m JOIN slot_move_outcome o "
        "ON o.planned_run_id = m.run_id AND o.step = m.step WHERE o.outcome = 'done'"
    )
    return minutes / 60


@with_a_ledger
@on_sqlite
def test_without_the_old_ledger_the_earlier_moves_earn_nothing(old):
    old.do("init")
    old.execute("UPDATE slotting_run SET ledger = NULL")
    assert next_night(old).promised_hours == 0


@with_a_ledger
@on_sqlite
def test_old_steps_and_days_count_once(old):
    old.do("init")
    chain = old.frame("current_slot_move").query("site_id == @SLOTS and chain_id == 1")
    assert chain.kind.tolist() == ["move", "unpark"]  # the ledger has it as begun
    draft = runs_of(old, SLOTS)[-2]
    carry_out(old, "chain_id = 1")

    added = next_night(old)
    assert (added.days, added.moves_done) == (3, 1)
    assert added.work_hours == pytest.approx(chain.minutes.sum() / 60)
    again = next_night(old)
    assert (again.days, again.moves_done, again.work_hours) == (0, 0, 0)
    record = record_of(old)
    old.do("approve", draft, "--force")  # its day is among those three
    assert record_of(old).equals(record)


@with_a_ledger
@on_sqlite
def test_an_old_draft_adds_its_day_to_the_record_and_withdrawn_steps_stay_out(old):
    old.do("init")
    withdrawn, _, draft, _ = runs_of(old, SLOTS)[-4:]
    record = record_of(old)
    old.do("approve", draft, as_of="2025-03-30")
    assert record_of(old).days.tolist() == [*record.days, 1]

    steps = "SELECT step FROM {} WHERE run_id = :run AND {}"
    left_out = old.column(steps.format("slot_move", "withdrawn"), run=withdrawn)
    for _ in range(2):
        old.do("rollback", "--site", SLOTS, as_of="2025-03-30")
    shown = old.column(steps.format("current_slot_move", "1 = 1"), run=withdrawn)
    assert left_out and shown and not set(left_out) & set(shown)
    assert record_of(old).days.tolist() == [*record.days, 1]


@on_each_engine
def test_load_fills_the_old_input_tables(old, release):
    before = contents(old)
    old.do("load", release / "inputs", "--site", ZONES)  # where no crew has moved anything
    assert_kept(before, contents(old))
    old.load(SLOTS, placement=pd.DataFrame({"location_id": ["01"], "sku": ["17"]}))
    sql = "SELECT location_id, sku FROM wms_placement WHERE site_id = :site"
    assert old.query(sql, site=SLOTS) == [("01", "17")]


@from_the_first_release
@on_each_server
def test_grants_on_the_views_are_kept(old, kind):
    role, views = f"reader_{uuid.uuid4().hex[:12]}", ["current_slot_move", "current_slotting_run"]
    granted = (
        "SELECT table_name FROM information_schema.table_privileges "
        "WHERE grantee LIKE :role AND privilege_type = 'SELECT'"
    )
    old.execute(f"CREATE ROLE {role}")
    try:
        old.execute(*(f"GRANT SELECT ON {view} TO {role}" for view in views))
        old.do("init")
        assert sorted(old.column(granted, role=f"%{role}%")) == views
    finally:
        old.execute(*[f"DROP OWNED BY {role}"] * (kind == "postgres"), f"DROP ROLE {role}")


@from_the_first_release
@on_each_server
def test_tables_in_a_schema_of_their_own_are_upgraded_there(old, kind, new_database):
    before = contents(old)
    if kind == "postgres":
        user, schema = old, "plans"
        user.execute("ALTER SCHEMA public RENAME TO plans", "CREATE SCHEMA public")
    else:
        user, schema = User(new_database(kind)), sa.make_url(old.url).database
    user.do("init", set=[f"publish.schema={schema}"])
    assert_kept(before, contents(user, schema))
    assert result_schema(user, schema) == fresh_schema(new_database(kind))
    assert result_schema(user) == {}


@from_the_first_release
@pytest.mark.parametrize("kind", ["mariadb"])  # which commits each DDL statement
def test_an_upgrade_that_is_cut_off_again_and_again_ends_well(old, kind, new_database):
    before, tries, left = contents(old), 0, 0

    def cut_off(_connection, _cursor, statement, *_):
        nonlocal left
        if statement.lstrip().startswith(("ALTER", "CREATE", "DROP", "UPDATE")):
            left -= 1
            if left < 0:
                raise ConnectionAbortedError

    sa.event.listen(sa.Engine, "before_cursor_execute", cut_off)
    try:
        while True:  # each try gets one statement further
            left, tries = tries, tries + 1
            try:
                old.do("init")
                break
            except ConnectionAbortedError:
                assert "`warehouse-slotting init`" in old.do("rollback", exit_code=1)
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", cut_off)
    assert tries > 2
    assert_kept(before, contents(old))
    assert result_schema(old) == fresh_schema(new_database(kind))


@on_sqlite  # which has no ADD COLUMN IF NOT EXISTS
def test_init_mends_a_lost_version_table(old):
    old.do("init")
    before = contents(old)
    old.execute("DROP TABLE slotting_version")
    old.do("init")
    assert_kept(before, contents(old))
