"""SQLite. Its columns have no firm types, so all count as text."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any

import filelock
import numpy as np
import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.database.dialects.frames import frame_of
from warehouse_slotting.database.dialects.portable import (
    ROWS_AT_ONCE,
    Column,
    Frames,
    Stored,
    bound,
)
from warehouse_slotting.database.dialects.tuned import LOCK_SECONDS, Connect, Tuned, driver_errors
from warehouse_slotting.errors import DatabaseError

_FEWEST_EMPTY_COLUMNS = 3
_MOST_PARAMETERS = 999  # the limit before SQLite 3.32


class SQLite(Tuned):
    title = "SQLite"

    def connect_args(self, url: sa.URL) -> dict[str, Any]:
        return {"timeout": LOCK_SECONDS}

    def file(self, url: sa.URL) -> Path:
        return Path((url.database or "").removeprefix("file:"))

    def opening(self, schema: str | None, *, write: bool) -> list[str]:
        return ["BEGIN IMMEDIATE"] if write else ["PRAGMA query_only = ON", "BEGIN"]

    def stored_as(self, code: Any) -> Stored:
        return "text"

    def parameter(self, value: date) -> str:
        return str(value)

    def text(self, column: Column, stored: Stored | None) -> Column:
        is_blob = sa.func.typeof(column) == sa.literal_column("'blob'")
        return sa.case((is_blob, column), else_=sa.cast(column, sa.Text))

    def distinct(self, column: Column) -> Column:
        return sa.cast(column, sa.Text).collate("binary")

    def is_site(self, column: Column, stored: Stored, site: str) -> Column:
        # The first test can use an index; the second overrules a lax collation.
        forms = [site, int(site)] if site.isdecimal() and len(site) < 19 else [site]
        return column.in_(map(bound, forms)) & (self.distinct(column) == bound(site))

    def frames(self, connection: sa.Connection, query: sa.Select[Any]) -> Frames:
        """A null costs the driver as much as a value, so columns that begin empty are left out."""
        pieces = _fetched(connection, query)
        if (first := next(pieces, None)) is None:
            return
        empty = [name for name in first if first[name].isna().all()]
        if len(first) < ROWS_AT_ONCE or len(empty) < _FEWEST_EMPTY_COLUMNS:
            yield first
            yield from pieces
            return
        pieces.close()
        columns, nulls = query.selected_columns, first[empty]
        any_value = sa.func.coalesce(*(columns[name] for name in empty))
        others = [columns[name] for name in first if name not in empty]
        has_fuller_rows = False
        for piece in _fetched(
            connection, query.with_only_columns(*others, any_value.label("more"))
        ):
            if (is_fuller := piece.pop("more").notna()).any():
                has_fuller_rows, piece = True, piece[~is_fuller].reset_index(drop=True)
            yield pd.concat([piece, nulls[: len(piece)]], axis=1)[list(first)]
        if has_fuller_rows:
            yield from _fetched(connection, query.where(any_value.is_not(None)))

    def insert(self, connection: sa.Connection, into: str, columns: Sequence[pd.Series]) -> None:
        cells = np.empty((len(columns[0]), len(columns)), dtype=object)
        for at, column in enumerate(columns):
            # NaN is stored as NULL, and the driver binds it far quicker than None.
            is_text = column.dtype == TEXT_DTYPE
            cells[:, at] = column.to_numpy() if is_text else column.to_numpy(float, na_value=np.nan)
        # Many rows to a statement halve the time.
        together = _MOST_PARAMETERS // len(columns)
        whole = len(cells) - len(cells) % together
        row = f"({', '.join('?' * len(columns))})"
        for count, part in ((together, cells[:whole]), (1, cells[whole:])):
            if len(part):
                values = list(map(tuple, part.reshape(-1, count * len(columns)).tolist()))
                connection.exec_driver_sql(
                    f"INSERT INTO {into} VALUES {', '.join([row] * count)}", values
                )

    @contextmanager
    def lock(self, url: sa.URL, connect: Connect, key: str) -> Iterator[Callable[[], bool]]:
        file = self.file(url).resolve()
        folder = file.with_name(f".{file.name}-locks")
        try:
            folder.mkdir(exist_ok=True)
        except OSError as error:
            raise DatabaseError(
                f"Cannot write in {file.parent}: {error.strerror}. Check --db."
            ) from None
        lock = filelock.FileLock(folder / key, thread_local=False)

        def try_to_take() -> bool:
            with suppress(filelock.Timeout):
                lock.acquire(blocking=False)
            return lock.is_locked

        try:
            yield try_to_take
        finally:
            lock.release()


def _fetched(connection: sa.Connection, query: sa.Select[Any]) -> Frames:
    names = list(query.selected_columns.keys())
    with driver_errors(connection), connection.execute(query) as result:
        # SQLAlchemy's own rows would double the time.
        while rows := result.cursor.fetchmany(ROWS_AT_ONCE):
            yield frame_of(rows, names)
