"""What a database must also do, for plans to be published to it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, ClassVar

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.database.dialects.portable import Portable, Stored
from warehouse_slotting.database.faults import driver_error

Connect = Callable[[], sa.Connection]

LOCK_SECONDS = 60
"""How long one statement waits for a lock."""
IDLE_SECONDS = 4 * 3600
"""A transaction stands idle while the other database is read, or a plan is worked out. It asks for
this long in place of the server's own limit."""


class Tuned(Portable, ABC):
    is_exact = True
    usual_connect_seconds = 10
    quote_mark = '"'
    types: ClassVar[dict[Stored, tuple[int, ...]]] = {}
    """The driver's type codes."""

    def file(self, url: sa.URL) -> Path | None:
        return None

    def connect_args(self, url: sa.URL) -> dict[str, Any]:
        return {}

    @contextmanager
    def recovering(self, connection: sa.Connection) -> Iterator[None]:
        with connection.begin_nested():
            yield

    def table(self, connection: sa.Connection, name: str, schema: str | None) -> str:
        """The transaction has the schema in use."""
        mark = self.quote_mark
        return name if mark in name else ".".join(mark + part + mark for part in name.split("."))

    def no_rows(self, query: sa.Select[Any]) -> sa.Select[Any]:
        return query.limit(0)

    def stored_as(self, code: Any) -> Stored:
        return next((kind for kind, codes in self.types.items() if code in codes), "other")

    def insert(self, connection: sa.Connection, into: str, columns: Sequence[pd.Series]) -> None:
        """`into` is a table with its columns. The series have the types that `bulk.py` gives."""
        cells = (column.to_numpy(object, na_value=None).tolist() for column in columns)
        marks = ", ".join(["%s"] * len(columns))
        rows = list(zip(*cells, strict=True))
        connection.exec_driver_sql(f"INSERT INTO {into} VALUES ({marks})", rows)

    def after_loading(self, connection: sa.Connection, table: str) -> None:
        """Whatever makes the new rows quick to read."""

    def columns_of(self, connection: sa.Connection, table: str) -> set[str]:
        """Of the table that this name means on this connection; none if it is absent."""
        inspector, schema = sa.inspect(connection), self.schema_in_use(connection, None)
        if not inspector.has_table(table, schema):
            return set()
        return {each["name"] for each in inspector.get_columns(table, schema)}

    @abstractmethod
    def lock(
        self, url: sa.URL, connect: Connect, key: str
    ) -> AbstractContextManager[Callable[[], bool]]:
        """Gives a function that tries to take the lock. It is freed on leaving, or on dying."""


@contextmanager
def held_by_connection(
    connect: Connect, take: Callable[[sa.Connection], bool]
) -> Iterator[Callable[[], bool]]:
    connection: sa.Connection | None = None

    def try_to_take() -> bool:
        nonlocal connection
        connection = connection or connect()
        connection.rollback()  # after a lost connection, this lets it connect again
        if not (is_taken := take(connection)):
            connection.rollback()
        return is_taken

    try:
        yield try_to_take
    finally:
        if connection:
            # Closing frees the lock, and works even if the connection has been cut.
            connection.invalidate()
            connection.close()


@contextmanager
def driver_errors(connection: sa.Connection) -> Iterator[None]:
    """A driver's own cursor bypasses SQLAlchemy, whose errors the retries go by."""
    driver = connection.connection.dbapi_connection
    try:
        yield
    except connection.dialect.loaded_dbapi.Error as error:
        if lost := connection.dialect.is_disconnect(error, driver, None):
            connection.invalidate()
        raise driver_error(connection.engine.url, error, is_lost=lost) from None
