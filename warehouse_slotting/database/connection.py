"""Engines, transactions and retries, with the same behaviour on each database."""

import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote, quote_plus

import sqlalchemy as sa

from warehouse_slotting.errors import DatabaseError, SettingsError

T = TypeVar("T")

RETRY_PAUSES = (0.5, 2.0, 5.0)
SQLITE_BUSY_SECONDS = 60

_DEFAULT_DRIVERS = {
    "postgres": "postgresql+psycopg",
    "postgresql": "postgresql+psycopg",
    "mysql": "mysql+pymysql",
    "mariadb": "mariadb+pymysql",
}
_EXTRAS = {"postgresql": "postgres", "mysql": "mysql", "mariadb": "mysql"}
# Lost connections, deadlocks, lock time-outs, restarts and a full connection table.
_TRANSIENT_STATES = ("08", "40001", "40P01", "53300", "55P03", "57P")
_TRANSIENT_MYSQL_CODES = {1040, 1053, 1205, 1213, 1927, 2003, 2006, 2013}
_TRANSIENT_WORDS = re.compile(
    "database is locked|connection refused|starting up|shutting down|too many clients"
    "|timeout expired|closed the connection",
    re.IGNORECASE,
)


def is_mysql(bind: sa.Connection | sa.Engine | sa.Dialect) -> bool:
    dialect = bind if isinstance(bind, sa.Dialect) else bind.dialect
    return dialect.name in ("mysql", "mariadb")


class Database:
    """One database. No error that leaves this class holds its password."""

    def __init__(self, url: str, schema: str | None = None) -> None:
        self.url = _parse(url)
        self.schema = schema
        backend = self.url.get_backend_name()
        if schema and backend == "sqlite":
            raise SettingsError(f"SQLite has no schema {schema!r}. Remove that setting.")
        try:
            self.engine = sa.create_engine(
                self.url,
                poolclass=sa.NullPool,
                hide_parameters=True,
                connect_args={"timeout": SQLITE_BUSY_SECONDS} if backend == "sqlite" else {},
            )
        except (ImportError, sa.exc.NoSuchModuleError):
            raise SettingsError(
                f"The driver for {self.url.drivername} is not installed. Install "
                f"warehouse-slotting with its [{_EXTRAS.get(backend)}] extra, and start "
                f"the URL with {_DEFAULT_DRIVERS.get(backend, backend)}://"
            ) from None

    def __repr__(self) -> str:
        return self.redact(self.url.render_as_string(hide_password=True))

    @property
    def file(self) -> Path | None:
        """The file of a SQLite database."""
        if self.engine.dialect.name != "sqlite":
            return None
        return Path((self.url.database or "").removeprefix("file:"))

    def redact(self, text: str) -> str:
        in_query = [
            secret
            for key, secrets in self.url.normalized_query.items()
            if "pass" in key.lower()
            for secret in secrets
        ]
        for secret in filter(None, [self.url.password, *in_query]):
            for form in (secret, quote(secret, safe=""), quote_plus(secret)):
                text = re.sub(rf"(?<![A-Za-z0-9]){re.escape(form)}(?![A-Za-z0-9])", "***", text)
        return text

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[sa.Connection]:
        """A read-only snapshot, or a transaction that writes all or nothing. Not retried."""
        with self.plain_errors(), self._begin(write) as connection:
            yield connection

    def attempt(self, work: Callable[[sa.Connection], T], *, write: bool = False) -> T:
        """Do some work in one transaction, and again if the database fails in passing."""
        return self.retrying(lambda: self._once(work, write))

    def retrying(self, work: Callable[[], T]) -> T:
        with self.plain_errors():
            for pause in RETRY_PAUSES:
                try:
                    return work()
                except sa.exc.DBAPIError as error:
                    if not is_transient(error):
                        raise
                time.sleep(pause)
            return work()

    @contextmanager
    def plain_errors(self) -> Iterator[None]:
        try:
            yield
            return
        except sa.exc.DBAPIError as error:
            cause = self.redact(first_line(error))
        # Raised out here so that the driver's error, which may quote the URL, is not chained.
        raise DatabaseError(
            f"The database {self} answered: {cause}. "
            "Check the URL, that the server is up, and this user's rights."
        )

    def _once(self, work: Callable[[sa.Connection], T], write: bool) -> T:
        with self._begin(write) as connection:
            return work(connection)

    @contextmanager
    def _begin(self, write: bool) -> Iterator[sa.Connection]:
        if not write and self.file and not self.file.exists():
            raise DatabaseError(
                f"There is no database at {self.file}. Check --db, or make one with "
                "`warehouse-slotting load`."
            )
        with self.engine.connect() as connection, connection.begin():
            for statement in self._opening(write):
                connection.exec_driver_sql(statement)
            yield connection

    def _opening(self, write: bool) -> list[str]:
        schema = self.schema and self.engine.dialect.identifier_preparer.quote(self.schema)
        if self.engine.dialect.name == "sqlite":
            return ["BEGIN IMMEDIATE"] if write else ["PRAGMA query_only = ON", "BEGIN"]
        if is_mysql(self.engine):
            level = "READ COMMITTED" if write else "REPEATABLE READ"
            return [
                *([f"USE {schema}"] if schema else []),
                "SET time_zone = '+00:00'",
                f"SET SESSION TRANSACTION ISOLATION LEVEL {level}",
                "START TRANSACTION" + ("" if write else " WITH CONSISTENT SNAPSHOT, READ ONLY"),
            ]
        level = "READ COMMITTED" if write else "REPEATABLE READ, READ ONLY"
        return [
            f"SET TRANSACTION ISOLATION LEVEL {level}",
            "SET LOCAL TIME ZONE 'UTC'",
            # Compiling the day-by-day CASE of the history queries costs more than it saves.
            "SET LOCAL jit = off",
            *([f"SET LOCAL search_path = {schema}"] if schema else []),
        ]


def first_line(error: sa.exc.DBAPIError) -> str:
    return str(error.orig).strip().partition("\n")[0].rstrip(".")


def is_transient(error: sa.exc.DBAPIError) -> bool:
    cause: Any = error.orig
    code = cause.args[0] if cause.args else None
    return (
        error.connection_invalidated
        or (getattr(cause, "sqlstate", None) or "").startswith(_TRANSIENT_STATES)
        or (isinstance(code, int) and code in _TRANSIENT_MYSQL_CODES)
        or bool(_TRANSIENT_WORDS.search(str(cause)))
    )


def _parse(text: str) -> sa.URL:
    # The text is never quoted back: a URL that cannot be parsed cannot be redacted either.
    try:
        url = sa.make_url(text)
    except (sa.exc.ArgumentError, ValueError):
        url = None
    if url is None or "@" in (url.host or "") or (url.host and "@" in (url.database or "")):
        raise SettingsError(
            "The database URL cannot be read. Write it like sqlite:///wms.db or "
            "postgresql://user:password@host/name, with an @ in the password as %40."
        )
    url = url.set(drivername=_DEFAULT_DRIVERS.get(url.drivername, url.drivername))
    backend = url.get_backend_name()
    if backend != "sqlite" and backend not in _EXTRAS:
        raise SettingsError(
            f"{backend} databases are not supported. Use SQLite, PostgreSQL or MariaDB."
        )
    if backend == "sqlite" and url.database in (None, "", ":memory:"):
        raise SettingsError("An in-memory database keeps nothing. Name a file: sqlite:///wms.db")
    return url
