"""Servers that are slow or silent, and the errors after which each driver should try again."""

import sqlite3
import threading
import uuid
from contextlib import closing
from types import SimpleNamespace

import psycopg
import pymysql
import pytest
import sqlalchemy as sa

from warehouse_slotting.database import connection
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.dialects import Portable
from warehouse_slotting.database.faults import is_transient
from warehouse_slotting.errors import DatabaseError
from warehouse_slotting_tests.user import User


def odbc(state, text, number):
    """pyodbc needs a system library, so this has only the form of its errors."""
    return Exception(state, f"[{state}] [Microsoft][SQL Server]{text} ({number}) (SQLExecDirectW)")


def oracle(code, *, is_recoverable=False):
    return Exception(SimpleNamespace(full_code=code, isrecoverable=is_recoverable))


def snowflake(name, message="", **details):
    from snowflake.connector import errors

    return getattr(errors, name)(msg=message, **details)


def bigquery(name, reason=None):
    from google.api_core import exceptions
    from google.cloud.bigquery.dbapi import DatabaseError

    return DatabaseError(getattr(exceptions, name)("", errors=[{"reason": reason}] * bool(reason)))


def sqlite_locked():
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript("CREATE TABLE t (n); INSERT INTO t VALUES (1), (2)")
        with closing(database.execute("SELECT n FROM t")), pytest.raises(sqlite3.Error) as caught:
            database.execute("DROP TABLE t")
    return caught.value


PASSING = {
    "psycopg": lambda: psycopg.errors.SerializationFailure("conflict with recovery"),
    "mariadb swap": lambda: pymysql.OperationalError(1412, "Table definition has changed"),
    "mysql idle": lambda: pymysql.OperationalError(4031, "The client was disconnected"),
    "sqlite": sqlite_locked,
    "odbc deadlock": lambda: odbc("40001", "Rerun the transaction.", 1205),
    "odbc timeout": lambda: odbc("HYT00", "", 0),
    "odbc failover": lambda: odbc("42000", "Database is not currently available.", 40613),
    "oracle truncate": lambda: oracle("ORA-08103"),
    "oracle recoverable": lambda: oracle("ORA-01033", is_recoverable=True),
    "snowflake 503": lambda: type("ServiceUnavailableError", (Exception,), {})(),
    "snowflake network": lambda: snowflake("OperationalError", "No route", sqlstate="08001"),
    "bigquery quota": lambda: bigquery("Forbidden", "rateLimitExceeded"),
    "bigquery job": lambda: bigquery("BadRequest", "jobBackendError"),
    "bigquery 503": lambda: bigquery("ServiceUnavailable"),
}
LASTING = {
    "psycopg": lambda: psycopg.errors.UndefinedColumn("no column"),
    "mariadb": lambda: pymysql.ProgrammingError(1064, "You have an error in your SQL syntax"),
    "odbc": lambda: odbc("42S02", "Invalid object name 'picks (40613)'.", 208),
    "oracle": lambda: oracle("ORA-00942"),
    "snowflake login": lambda: snowflake("DatabaseError", "Incorrect password", sqlstate="08001"),
    "bigquery": lambda: bigquery("Forbidden", "accessDenied"),
}


@pytest.mark.parametrize(("errors", "expected"), [(PASSING, True), (LASTING, False)])
def test_each_drivers_errors_are_told_apart(errors, expected):
    found = {
        name: is_transient(sa.exc.DBAPIError(None, None, make())) for name, make in errors.items()
    }
    assert found == dict.fromkeys(errors, expected)


@pytest.mark.parametrize("driver", ["psycopg", "psycopg2"])
def test_a_serialization_failure_is_tried_again(new_database, driver):
    user = User(new_database("postgres")).load()
    user.execute(
        "CREATE FUNCTION late() RETURNS text LANGUAGE plpgsql AS $$ BEGIN "
        "IF current_setting('application_name') = 'first' THEN "
        "RAISE 'conflict with recovery' USING ERRCODE = '40001'; END IF; RETURN 'main'; END $$"
    )
    database = Database(user.url.replace("+psycopg:", f"+{driver}:"))
    names = ["first", "second"]

    def work(each):
        each.exec_driver_sql(f"SET LOCAL application_name = {names.pop(0)}")
        return each.scalar(sa.text("SELECT late()"))

    assert database.attempt(work) == "main" and not names


@pytest.mark.parametrize("scheme", ["postgresql", "postgresql+psycopg2", "mariadb"])
def test_a_server_that_takes_the_connection_and_says_nothing(silent_port, monkeypatch, scheme):
    monkeypatch.setattr(connection, "_HOSTS_TRIED", 0.03)
    user = User(f"{scheme}://me:s3cr3t@127.0.0.1:{silent_port}/erp")
    said = user.do("check", exit_code=1)
    assert f":{silent_port}/erp did not answer within 0.3 s" in said and "s3cr3t" not in said


def test_a_url_can_ask_for_longer():
    assert Portable().connect_seconds(sa.make_url("postgresql://host/erp?connect_timeout=90")) == 90


@pytest.mark.parametrize(("kind", "sleep"), [("postgres", "pg_sleep"), ("mariadb", "SLEEP")])
def test_a_write_that_is_given_up_is_never_committed(new_database, monkeypatch, kind, sleep):
    user, threads = User(new_database(kind)), []
    user.execute("CREATE TABLE marks (n INTEGER)")
    monkeypatch.setattr(connection, "WORK_SECONDS", 0.5)

    def slow(each):
        threads.append(threading.current_thread())
        each.exec_driver_sql("INSERT INTO marks VALUES (1)")
        each.exec_driver_sql(f"SELECT {sleep}(1)")

    with pytest.raises(DatabaseError, match=r"did not answer within 0\.5 s"):
        Database(user.url).attempt(slow, write=True)
    threads[0].join()
    assert user.column("SELECT COUNT(*) FROM marks") == [0]


def test_a_slow_server_is_given_up_beside_a_file_too(new_database, monkeypatch):
    wms, own = User(new_database()).load(), User(new_database("postgres"))
    wms.execute("DROP TABLE wms_port")
    own.execute("CREATE VIEW wms_port AS SELECT 'dock' AS port_id FROM pg_sleep(2)")
    monkeypatch.setattr(connection, "WORK_SECONDS", 0.5)
    said = own.do("check", "--source-db", wms.url, "--site", "main", exit_code=1)
    assert f"{sa.make_url(own.url).database} did not answer within 0.5 s" in said


def test_a_user_who_may_not_see_the_locks_can_still_read(new_database):
    user, role = User(new_database("postgres")).load(), f"reader_{uuid.uuid4().hex[:8]}"
    user.execute(
        f"CREATE ROLE {role}",
        f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {role}",
        "REVOKE SELECT ON pg_locks FROM PUBLIC",
    )
    try:
        assert "can be planned" in user.with_options(options=f"-c role={role}").do("check")
    finally:
        user.execute(f"DROP OWNED BY {role}", f"DROP ROLE {role}")


def slow_wms(new_database, seconds):
    wms = User(new_database("postgres"))
    select = f"SELECT 'dock' AS port_id FROM pg_sleep({seconds})"
    return ("--source-db", wms.url, "--site", "main"), [f"inputs.port={select}"]


@pytest.mark.parametrize("kind", ["postgres", "mariadb"])
def test_the_plans_database_may_end_idle_transactions_while_the_wms_is_slow(new_database, kind):
    own = User(new_database(kind)).load()
    if kind == "postgres":
        name = sa.make_url(own.url).database
        own.execute(f"ALTER DATABASE {name} SET idle_in_transaction_session_timeout = '1s'")
    else:
        own = own.with_options(init_command="SET idle_readonly_transaction_timeout = 1")
    options, mapped = slow_wms(new_database, 2)
    own.do("run", *options, set=mapped)
    assert own.statuses() == ["published"]


def test_a_fault_in_the_plans_database_during_the_read_is_laid_at_its_door(new_database):
    own = User(new_database("postgres")).load()
    own.execute(
        "DROP TABLE wms_path",
        "CREATE FUNCTION stuck() RETURNS text LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE 'deadlock' USING ERRCODE = '40P01'; END $$",
        "CREATE VIEW wms_path AS SELECT stuck() AS from_point, 'B' AS to_point, 1 AS distance",
    )
    options, mapped = slow_wms(new_database, 0)
    said = own.do("check", *options, set=mapped, exit_code=1)
    assert f"{sa.make_url(own.url).database} answered: deadlock" in said
