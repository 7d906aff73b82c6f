import os
import uuid

import pytest
import sqlalchemy as sa
from hypothesis import settings

from warehouse_slotting_tests.resources import SHARED, missing
from warehouse_slotting_tests.user import User

settings.register_profile("repeatable", derandomize=True, deadline=None, max_examples=40)
settings.load_profile("repeatable")

SERVERS = {
    "postgres": os.environ.get("TEST_POSTGRES_URL", "postgresql+psycopg://127.0.0.1/postgres"),
    "mariadb": os.environ.get("TEST_MARIADB_URL", "mysql+pymysql://root@127.0.0.1/"),
}


@pytest.fixture(autouse=True)
def _own_environment(monkeypatch):
    for name in list(os.environ):
        if name.startswith("WAREHOUSE_SLOTTING_") or name == "DAGSTER_HOME":
            monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def shared_data():
    """The folder of public data sets, which is not part of the project."""
    if not SHARED.is_dir():
        missing(f"{SHARED} is absent")
    return SHARED / "data"


def _databases(folder):
    made = []

    def create(kind="sqlite"):
        name = f"slotting_test_{uuid.uuid4().hex[:12]}"
        if kind == "sqlite":
            return f"sqlite:///{folder / name}.db"
        server = sa.create_engine(
            SERVERS[kind], poolclass=sa.NullPool, isolation_level="AUTOCOMMIT"
        )
        try:
            with server.connect() as connection:
                connection.exec_driver_sql(f"CREATE DATABASE {name}")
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
