"""Reading from any database that SQLAlchemy can reach, with plain SELECTs and nothing else."""

import re
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, ClassVar, Literal

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.model.text import BINARY
from warehouse_slotting.database.dialects.frames import frame_of

Stored = Literal["text", "number", "flag", "date", "timestamp", "instant", "bytes", "other"]
"""A column's type. An instant is a timestamp that knows its zone."""
Column = sa.ColumnElement[Any]
Frames = Generator[pd.DataFrame, None, None]

ROWS_AT_ONCE = 25_000  # as Python's objects, which more would push out of the processor's cache
NEVER = sa.literal_column("1") == sa.literal_column("0")  # not every database has FALSE
_QUOTE_MARK = re.compile(r'["`\[]')


class Portable:
    title = ""
    """Empty for a database that is not tuned."""
    is_exact = False
    """Whether `is_site` and `text` are exact. If not, ids are unpadded and compared here."""
    usual_connect_seconds = 40  # a login may need a browser
    named_types: ClassVar[dict[str, Stored]] = {
        "DATE": "date",
        "TIMESTAMP": "timestamp",
        "TIMESTAMP WITH TIME ZONE": "instant",
    }

    def connect_seconds(self, url: sa.URL) -> int:
        stated = str(url.query.get("connect_timeout", ""))
        return (stated.isdecimal() and int(stated)) or self.usual_connect_seconds

    def connect_args(self, url: sa.URL) -> dict[str, Any]:
        # A DuckDB file that is open for writing shuts out every other site's run.
        return {"read_only": True} if self.file(url) else {}

    def file(self, url: sa.URL) -> Path | None:
        """Where the whole database is one file."""
        name = url.database or ""
        is_file = url.get_backend_name() == "duckdb" and not re.match(r"$|:|\w\w+:", name)
        return Path(name) if is_file else None

    def opening(self, schema: str | None, *, write: bool) -> list[str]:
        """The statements that start a transaction. `schema` is quoted."""
        return []

    def begin_snapshot(self, connection: sa.Connection, zone: str) -> None:
        """In `zone`, a user's `moved_at >= :window_start` means midnight at the site."""

    def check_snapshot(self, connection: sa.Connection) -> None:
        """Raises if the database has shown a table as it never was, and has not said so itself."""

    def schema_in_use(self, connection: sa.Connection, schema: str | None) -> str | None:
        """As SQLAlchemy's inspector must be told it."""
        return schema

    def has_table(self, connection: sa.Connection, name: str, schema: str | None) -> bool:
        return sa.inspect(connection).has_table(name, self.schema_in_use(connection, schema))

    @contextmanager
    def recovering(self, connection: sa.Connection) -> Iterator[None]:
        """Leaves the connection usable if a statement fails."""
        try:
            yield
        except sa.exc.DBAPIError:
            connection.rollback()
            raise

    def table(self, connection: sa.Connection, name: str, schema: str | None) -> str:
        """SQL for a table's name. One in lower case is left for the database to fold."""
        if _QUOTE_MARK.search(name):
            return name
        parts = (f"{schema}.{name}" if schema and "." not in name else name).split(".")
        quoted = ".".join(map(connection.dialect.identifier_preparer.quote, parts))
        return quoted.replace("%%", "%")

    def no_rows(self, query: sa.Select[Any]) -> sa.Select[Any]:
        """To learn its columns."""
        return query.where(NEVER)

    def stored_as(self, code: Any) -> Stored | None:
        """From the driver's type code. None if only a value can tell."""
        return self.named_types.get(str(code))

    def parameter(self, value: date) -> Any:
        return value

    def text(self, column: Column, stored: Stored | None) -> Column:
        """An id."""
        return column

    def value(self, column: Column, stored: Stored | None) -> Column:
        """Anything but an id."""
        return column

    def distinct(self, column: Column) -> Column:
        """An id, for SELECT DISTINCT."""
        return column

    def is_site(self, column: Column, stored: Stored, site: str) -> Column:
        if stored == "number":
            if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", site):
                return NEVER
            return column == bound(Decimal(site) if "." in site else int(site))
        return (sa.func.rtrim(column) if stored == "text" else column) == bound(site)

    def frames(self, connection: sa.Connection, query: sa.Select[Any]) -> Frames:
        """The rows, a bounded number at a time."""
        names = list(query.selected_columns.keys())
        with connection.execute(query.execution_options(stream_results=True)) as result:
            for rows in result.partitions(ROWS_AT_ONCE):
                yield frame_of(list(map(tuple, rows)), names)


class BigQuery(Portable):
    """Its TIMESTAMP is an instant, which it will not compare with a time that has no zone."""

    named_types: ClassVar = {
        "DATE": "date",
        "DATETIME": "timestamp",
        "STRING": "text",
        "TIMESTAMP": "instant",
    }


def bound(value: Any) -> sa.BindParameter[Any]:
    """With no type, so that it goes to the driver as it is, and is given no cast."""
    return sa.bindparam(None, value, type_=sa.types.NullType())


def stored_like(value: object) -> Stored:
    if isinstance(value, datetime):
        return "instant" if value.tzinfo else "timestamp"
    kinds: dict[Stored, Any] = {
        "date": date,
        "flag": bool,
        "number": int | float | Decimal,
        "text": str,
        "bytes": BINARY,
    }
    return next((kind for kind, types in kinds.items() if isinstance(value, types)), "other")
