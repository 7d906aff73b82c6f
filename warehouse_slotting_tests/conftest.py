import gc
import os
import re
import socket
import uuid
from contextlib import chdir, contextmanager
from unittest.mock import patch

import pytest
import sqlalchemy as sa
from hypothesis import settings

from warehouse_slotting.database import connection
from warehouse_slotting.quality import row_counts
from warehouse_slotting_tests.resources import ROOT, SHARED, missing
from warehouse_slotting_tests.user import User

settings.register_profile("repeatable", derandomize=True, deadline=None, max_examples=40)
settings.load_profile("repeatable")

SERVERS = {
    "postgres": os.environ.get("TEST_POSTGRES_URL", "postgresql+psycopg://127.0.0.1/postgres"),
    # With TLS, the driver reads all of this machine's certificates for each connection.
    "mariadb": os.environ.get("TEST_MARIADB_URL", "mysql+pymysql://root@127.0.0.1/?ssl_disabled=1"),
}


_KEPT_VARIABLES = re.compile(
    "PATH|HOME|USER|LOGNAME|TMPDIR|CI|SYSTEMROOT|NUMBA_CACHE_DIR|(DY)?LD_LIBRARY_PATH"
    "|PG(USER|PASSWORD|PASSFILE|PORT|SSL.*)|(TEST|PYTEST|OPENBLAS|COVERAGE)_.*"
)
"""What finds this machine's programs and servers. Any other could change what a test sees."""


def pytest_configure():
    for name in [name for name in os.environ if not _KEPT_VARIABLES.fullmatch(name)]:
        del os.environ[name]
    gc.set_threshold(100_000)
    os.environ["PYTHONPATH"] = str(ROOT)  # for the processes that tests start
    os.environ["MATPLOTLIBRC"] = os.devnull
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"


@contextmanager
def _isolated(tmp_path_factory):
    """Commands read and write in the working folder, and `demo` sets variables."""
    with chdir(tmp_path_factory.mktemp("working")), patch.dict(os.environ):
        yield


@pytest.fixture(scope="session", autouse=True)
def _isolated_session(tmp_path_factory):
    with _isolated(tmp_path_factory):
        yield


@pytest.fixture(scope="module", autouse=True)
def _isolated_module(tmp_path_factory):
    with _isolated(tmp_path_factory):
        yield


@pytest.fixture(autouse=True)
def _isolated_test(tmp_path_factory):
    with _isolated(tmp_path_factory):
        yield


@pytest.fixture(scope="module", autouse=True)
def _quick_collections():
    """The libraries are millions of objects, which every later collection would go through."""
    yield
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _short_pauses():
    with (
        patch.object(connection, "RETRY_PAUSES", (0.01, 0.05, 0.2)),
        patch.object(row_counts, "RELOAD_PAUSES", (0.0, 0.0, 0.0)),
    ):
        yield


@pytest.fixture(scope="session")
def shared_data():
    """The folder of public data sets, which is not part of the project."""
    if not SHARED.is_dir():
        missing(f"{SHARED} is absent")
    return SHARED / "data"


def _databases(folder):
    made = []

    def create(kind="sqlite", options=""):
        name = f"slotting_test_{uuid.uuid4().hex[:12]}"
        if kind == "sqlite":
            return f"sqlite:///{folder / name}.db"
        server = sa.create_engine(
            SERVERS[kind], poolclass=sa.NullPool, isolation_level="AUTOCOMMIT"
        )
        try:
            with server.connect() as connection:
                connection.exec_driver_sql(f"CREATE DATABASE {name} {options}")
        except sa.exc.OperationalError:
            missing(f"no {kind} server at {server.url}")
        made.append((server, name + (" WITH (FORCE)" if kind == "postgres" else "")))
        return server.url.set(database=name).render_as_string(hide_password=False)

    yield create
    for server, name in made:
        with server.connect() as connection:
            connection.exec_driver_sql(f"DROP DATABASE {name}")


@pytest.fixture
def new_database(tmp_path):
    """Call with "sqlite", "postgres" or "mariadb" for the URL of an empty database."""
    yield from _databases(tmp_path)


@pytest.fixture(scope="module")
def module_database(tmp_path_factory):
    """As `new_database`, for data that is slow to build."""
    yield from _databases(tmp_path_factory.mktemp("databases"))


@pytest.fixture
def silent_port():
    """A server on this machine that takes connections, and then says nothing."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        yield server.getsockname()[1]


@pytest.fixture(params=["sqlite", "postgres", "mariadb"])
def db_url(request, new_database):
    return new_database(request.param)


@pytest.fixture
def user(db_url):
    """On each database in turn."""
    return User(db_url)


@pytest.fixture
def sqlite_user(new_database):
    return User(new_database())
