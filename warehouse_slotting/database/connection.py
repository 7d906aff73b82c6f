"""Engines, transactions and retries, with the same behaviour on each database."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

import sqlalchemy as sa

from warehouse_slotting.database.deadline import UnavailableError, stop_if_given_up, within
from warehouse_slotting.database.dialects import Tuned, dialect_named, dialect_of
from warehouse_slotting.database.faults import (
    driver_error,
    first_line,
    is_busy,
    is_refused_login,
    is_transient,
)
from warehouse_slotting.database.urls import missing_driver, parse_url, redact
from warehouse_slotting.errors import DatabaseError, SettingsError

T = TypeVar("T")

RETRY_PAUSES = (0.5, 2.0, 5.0)
WORK_SECONDS = 3600
"""The longest that one transaction on a server may take."""
_BUSY_PAUSE = 0.1
_HOSTS_TRIED = 3
"""A URL may name several, and the driver gives each its full time."""


class Database:
    """One database. No error that leaves this class holds its password."""

    def __init__(self, url: str, schema: str | None = None, *, is_own: bool = False) -> None:
        """`is_own` says that plans are published to it, so it must be a tuned one."""
        self.url, self.schema, self._is_own = parse_url(url), schema, is_own
        self._dialect = dialect_named(self.url.get_backend_name())
        if is_own and not isinstance(self._dialect, Tuned):
            raise self._only_a_source()
        if schema and self.file and isinstance(self._dialect, Tuned):
            raise SettingsError(f"SQLite has no schema {schema!r}. Remove that setting.")
        try:
            self.engine = sa.create_engine(
                self.url,
                poolclass=sa.NullPool,
                hide_parameters=True,
                connect_args=self._dialect.connect_args(self.url),
            )
            sa.event.listen(self.engine, "handle_error", _note_the_url)
            return
        except (ImportError, sa.exc.NoSuchModuleError) as error:
            raise missing_driver(self.url, error) from None
        except Exception as error:  # each dialect has errors of its own, as for its credentials
            cause = str(error)
        raise _refusal(self.url, cause)

    def __repr__(self) -> str:
        return _shown(self.url)

    @property
    def file(self) -> Path | None:
        """The file of a SQLite or DuckDB database."""
        return self._dialect.file(self.url)

    def can_be_written(self) -> bool:
        if self.file or not isinstance(self._dialect, Tuned):
            return isinstance(self._dialect, Tuned)
        return self.attempt(lambda connection: isinstance(dialect_of(connection), Tuned))

    def redact(self, text: str) -> str:
        return redact(self.url, text)

    def lock(self, key: str) -> AbstractContextManager[Callable[[], bool]]:
        if not isinstance(self._dialect, Tuned):
            raise self._only_a_source()
        return self._dialect.lock(self.url, partial(self._connect, write=True), key)

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[sa.Connection]:
        """One that only reads, or one that writes all or nothing. It has no limit and no retry."""
        with self._plain_errors(), self.begin(write=write) as connection:
            yield connection

    def attempt(self, work: Callable[[sa.Connection], T], *, write: bool = False) -> T:
        """Do some work in one transaction, and again if the database fails in passing."""
        return self.retrying(lambda: self._once(work, write))

    def retrying(self, work: Callable[[], T], *others: "Database", busy_seconds: float = 0) -> T:
        """`others` are used by the work too.

        For `busy_seconds`, a table that another session holds does not use up the tries.
        """
        pauses, patient_until = list(RETRY_PAUSES), time.monotonic() + busy_seconds
        with self._plain_errors():
            while True:
                try:
                    return self.in_time(work, *others)
                except sa.exc.DBAPIError as error:
                    if is_busy(error) and time.monotonic() < patient_until:
                        pause = _BUSY_PAUSE
                    elif is_transient(error) and pauses:
                        pause = pauses.pop(0)
                    else:
                        raise
                time.sleep(pause)

    def in_time(
        self, work: Callable[[], T], *others: "Database", seconds: float | None = None
    ) -> T:
        """Only a server can keep us waiting for ever."""
        if servers := [str(each) for each in (self, *others) if not each.file]:
            return within(seconds or WORK_SECONDS, work, f"The database {' or '.join(servers)}")
        return work()

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
            return
        except sa.exc.DBAPIError as error:
            url, cause, was_busy = (
                getattr(error, "url", self.url),
                first_line(error),
                is_busy(error),
            )
        # Raised out here so that the driver's error, which may quote the URL, is not chained.
        raise _refusal(url, cause, was_busy=was_busy)

    def _only_a_source(self) -> SettingsError:
        return SettingsError(
            f"{self} can only be read. Plans are published to SQLite, PostgreSQL or MariaDB. "
            "Pass this URL as --source-db (source_url in Dagster), and one of those as --db, "
            "such as --db sqlite:///slotting.db."
        )

    def _once(self, work: Callable[[sa.Connection], T], write: bool) -> T:
        with self.begin(write=write) as connection:
            return work(connection)

    def _connect(self, *, write: bool) -> sa.Connection:
        try:
            seconds = _HOSTS_TRIED * self._dialect.connect_seconds(self.url)
            connection = self.in_time(self.engine.connect, seconds=seconds)
        except (sa.exc.DBAPIError, DatabaseError):
            raise
        except Exception as error:
            raise driver_error(self.url, error) from None
        if (write or self._is_own) and not isinstance(dialect_of(connection), Tuned):
            connection.close()
            raise self._only_a_source()
        return connection

    @contextmanager
    def begin(self, *, write: bool = False) -> Iterator[sa.Connection]:
        """As `transaction`, but with the driver's own errors."""
        stop_if_given_up()
        if not write and self.file and not self.file.exists():
            remedy = "Check --db, or make one with `warehouse-slotting load`."
            raise UnavailableError(
                f"There is no database at {self.file}. "
                + (remedy if self.can_be_written() else "Check --source-db.")
            )
        with self._connect(write=write) as connection:
            schema = self.schema and connection.dialect.identifier_preparer.quote(self.schema)
            for statement in dialect_of(connection).opening(schema, write=write):
                connection.exec_driver_sql(statement)
            yield connection
            if write:
                stop_if_given_up()
                connection.commit()
            else:
                with suppress(sa.exc.DBAPIError):  # what was read holds, even if we were cut off
                    connection.rollback()


def _note_the_url(context: sa.engine.ExceptionContext) -> None:
    """One piece of work may use two databases, and the message must name the one that failed."""
    if context.sqlalchemy_exception and context.engine:
        vars(context.sqlalchemy_exception)["url"] = context.engine.url


def _shown(url: sa.URL) -> str:
    return redact(url, url.render_as_string(hide_password=True))


def _refusal(url: sa.URL, cause: str, *, was_busy: bool = False) -> DatabaseError:
    remedy = (
        "Another job is holding or reloading its tables. Run again when that has finished."
        if was_busy
        else "Check the URL, that the server is up, and this user's rights."
    )
    return (DatabaseError if is_refused_login(cause) else UnavailableError)(
        f"The database {_shown(url)} answered: {redact(url, cause).rstrip('.')}. {remedy}"
    )
