"""Runs through PgBouncer in transaction mode, which hands one connection to many clients."""

import os
import signal
import socket
import subprocess
import tempfile
import time

import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.database import forked
from warehouse_slotting_tests.histories import picks
from warehouse_slotting_tests.resources import pgbouncer
from warehouse_slotting_tests.user import User

LOCKS = (
    "SELECT pid FROM pg_locks JOIN pg_database ON oid = database "
    "WHERE locktype = 'advisory' AND datname = current_database()"
)


@pytest.fixture
def direct(new_database):
    return User(new_database("postgres"))


@pytest.fixture
def pooled(direct):
    program, url = pgbouncer(), sa.make_url(direct.url)
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    (name,) = direct.column("SELECT CAST(current_user AS TEXT)")
    password = f" password={url.password}" * bool(url.password)
    with tempfile.NamedTemporaryFile("w") as config:
        config.write(
            f"[databases]\n* = host={url.host} port={url.port or 5432} user={name}{password}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
            "auth_type = any\npool_mode = transaction\ndefault_pool_size = 3\n"
        )
        config.flush()
        as_nobody = ["-u", "nobody"] * (os.geteuid() == 0)  # it refuses to run as root
        with subprocess.Popen([program, "-q", *as_nobody, config.name]) as server:
            through = url.set(host="127.0.0.1", port=port)
            yield User(through.render_as_string(hide_password=False))
            server.kill()


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_night_after_night_leaves_no_lock_and_no_prepared_statement(pooled, direct):
    pooled.load().load(movement=picks("A", 2, 9))
    for _ in range(3):
        pooled.do("run", set=["publish.lock_wait_seconds=5"])
    pooled.do("rollback")
    assert direct.statuses()[1] == "published"
    until(lambda: not direct.query(LOCKS))
    assert pooled.column("SELECT COUNT(*) FROM pg_prepared_statements") == [0]


def test_the_lock_shuts_out_another_run_and_holds_up_no_vacuum(pooled, direct):
    name = sa.make_url(direct.url).database
    direct.execute(f"ALTER DATABASE {name} SET idle_in_transaction_session_timeout = '1s'")
    with Warehouse(pooled.load().url, None, Settings()).lock("main"):
        time.sleep(1.3)
        said = pooled.do("run", set=["publish.lock_wait_seconds=0"], exit_code=1)
        assert "Another run has held the lock on site main" in said
        holding = f"SELECT backend_xmin FROM pg_stat_activity WHERE pid IN ({LOCKS})"
        assert direct.column(holding) == [None]


def test_a_killed_run_frees_the_lock(pooled, direct):
    pooled.load()
    until(lambda: not direct.query(LOCKS))
    assert forked.exit_code(forked.start(pooled, "run", killed_at=0)) == -signal.SIGKILL
    pooled.do("run", set=["publish.lock_wait_seconds=10"])
