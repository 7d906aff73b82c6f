"""Whatever goes wrong, a reader sees one whole plan and the next run succeeds."""

import itertools
import signal
import time
import uuid

import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.database import connection, plans, runs
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.database import forked
from warehouse_slotting_tests.user import User

SERVERS = ["postgres", "mariadb"]


def test_a_run_killed_at_any_write_leaves_the_last_plan_and_no_lock(user):
    user.load().do("run", set=["moves.max=0"])
    before, settings = user.published(), ["publish.keep_runs=1", "publish.lock_wait_seconds=10"]
    for tries in itertools.count():
        run = forked.start(user, "run", killed_at=4 * tries, set=settings)
        if forked.exit_code(run) != -signal.SIGKILL:
            break
        assert (user.statuses(), user.published()) == (["published"], before)
    assert tries >= 7 and run.exitcode == 0
    assert user.statuses() == ["published"] and user.published()["slot_move"]


def cut(user, victim):
    is_postgres = victim.dialect.name == "postgresql"
    number = victim.scalar(
        sa.text(f"SELECT {'pg_backend_pid' if is_postgres else 'CONNECTION_ID'}()")
    )
    user.execute(
        f"SELECT pg_terminate_backend({number}, 5000)" if is_postgres else f"KILL {number}"
    )


@pytest.mark.parametrize("kind", SERVERS)
@pytest.mark.parametrize(
    ("cuts", "statuses"), [(1, ["superseded", "published"]), (9, ["published", "failed"])]
)
def test_a_connection_cut_mid_publish_is_retried_or_leaves_the_last_plan(
    new_database, kind, cuts, statuses, monkeypatch
):
    user = User(new_database(kind)).load()
    user.do("run", set=["moves.max=0"])
    before, seen, insert_frame = user.published(), [], plans.insert_frame

    def cut_then_insert(victim, table, *rest, **constants):
        if table.name == "slot_move" and len(seen) < cuts:
            seen.append(user.published())
            cut(user, victim)
        insert_frame(victim, table, *rest, **constants)

    with monkeypatch.context() as patch:
        patch.setattr(plans, "insert_frame", cut_then_insert)
        user.do("run", exit_code=int("failed" in statuses))
    assert seen and all(plan == before for plan in seen)
    assert user.statuses() == statuses
    assert (user.published() == before) == ("failed" in statuses)
    user.do("run")


def test_a_commit_whose_answer_is_lost_is_not_published_twice(sqlite_user, monkeypatch):
    once, lost = connection.Database._once, []

    def lose_the_answer(self, work, write):
        result = once(self, work, write)
        if isinstance(result, runs.Run) and not lost:
            lost.append(result)
            raise sa.exc.OperationalError("COMMIT", None, OSError(), connection_invalidated=True)
        return result

    monkeypatch.setattr(connection.Database, "_once", lose_the_answer)
    sqlite_user.load().do("run")
    assert lost and sqlite_user.statuses() == ["published"]


def test_three_racing_runs_take_turns(user):
    user.load().do("run")
    racers = [forked.start(user, "run") for _ in range(3)]
    while any(racer.is_alive() for racer in racers):
        assert user.query(
            "SELECT COUNT(*), COUNT(DISTINCT run_id) FROM current_slot_assignment"
        ) == [(3, 1)]
        time.sleep(0.05)
    assert [racer.exitcode for racer in racers] == [0, 0, 0]
    assert user.statuses() == ["superseded"] * 3 + ["published"]
    replaced = user.column("SELECT replaced_run_id FROM slotting_run ORDER BY run_number")
    assert replaced[1:] == user.run_ids()[:-1]


def test_a_run_gives_up_on_a_held_lock_but_another_site_goes_ahead(user):
    user.load().load("other")
    with Warehouse(user.url, None, Settings()).lock("main"):
        output = user.do("run", set=["publish.lock_wait_seconds=0"], exit_code=1)
    assert "Another run has held the lock on site main" in output
    assert user.statuses("other") == ["published"]


@pytest.mark.parametrize("kind", SERVERS)
def test_the_password_appears_nowhere(new_database, kind, tmp_path, monkeypatch):
    admin, name = User(new_database(kind)), f"clerk_{uuid.uuid4().hex[:8]}"
    password, url = "s3cr3t/p@ss", sa.make_url(admin.url)
    if kind == "postgres":
        admin.execute(
            f"CREATE ROLE {name} LOGIN PASSWORD '{password}'",
            f"GRANT ALL ON SCHEMA public TO {name}",
        )
        clean_up = [f"DROP OWNED BY {name} CASCADE", f"DROP ROLE {name}"]
    else:
        admin.execute(f"GRANT ALL ON {url.database}.* TO {name} IDENTIFIED BY '{password}'")
        clean_up = [f"DROP USER {name}"]
    url = url.set(username=name, password=password)
    clerk = User(url.render_as_string(hide_password=False))
    lost = User(url.set(database="no_such_database").render_as_string(hide_password=False))
    monkeypatch.setenv("DAGSTER_HOME", str(tmp_path))
    try:
        said = [
            clerk.do("init"),
            clerk.load().do("run"),
            clerk.do("run", set=["inputs.sku=missing"], exit_code=1),
            clerk.do("run", "--site", "main", "--source-db", lost.url, exit_code=1),
            lost.do("run", "--site", "main", exit_code=1),
            User(clerk.url.replace("://", ":/")).do("check", exit_code=2),
            *(
                str(admin.query(f"SELECT * FROM {table}"))
                for table in ("slotting_run", "slotting_finding")
            ),
        ]
    finally:
        admin.execute(*clean_up)
    stored = [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()]
    assert any(b"no_such_database" in content for content in stored)
    assert not any(b"s3cr3t" in content for content in [*stored, *map(str.encode, said)])


def test_a_passing_fault_in_a_separate_source_is_retried_and_laid_at_its_door(new_database):
    wms, own = User(new_database("postgres")), User(new_database()).load()
    wms.execute(
        "CREATE FUNCTION stuck() RETURNS text LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE 'deadlock' USING ERRCODE = '40P01'; END $$"
    )
    source = ("--source-db", wms.url, "--site", "main")
    said = own.do("check", *source, set=["inputs.sku=SELECT stuck() AS sku"], exit_code=1)
    assert f"{sa.make_url(wms.url).database} answered: deadlock" in said


@pytest.mark.parametrize("rows", [1, 50, 100_000])
def test_a_select_that_fails_part_way_gives_no_rows(new_database, rows):
    select = f"SELECT 1 / ({rows} - n) AS sku FROM generate_series(0, {rows}) AS n"
    user = User(new_database("postgres")).load()
    assert "cannot read it: division by zero" in user.do(
        "check", set=[f"inputs.sku={select}"], exit_code=1
    )
