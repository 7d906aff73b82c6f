"""Rows into and out of DataFrames, by the fastest means that each driver has."""

from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd
import sqlalchemy as sa

BATCH_ROWS = 50_000


def frame_of(rows: Sequence[sa.Row[Any]], names: list[str]) -> pd.DataFrame:
    # pandas probes each `Row` for attributes, which takes five times as long as fetching it.
    return pd.DataFrame(list(map(tuple, rows)), columns=names)


def insert_frame(
    connection: sa.Connection, table: sa.Table, frame: pd.DataFrame, **constants: Any
) -> None:
    """Insert the columns that the table has, with the same `constants` in every row."""
    quote = connection.dialect.identifier_preparer.quote
    names = [name for name in table.columns.keys() if name in frame or name in constants]  # noqa: SIM118
    into = f"{quote(table.name)} ({', '.join(map(quote, names))})"
    for start in range(0, len(frame), BATCH_ROWS):
        batch = frame.iloc[start : start + BATCH_ROWS].assign(**constants)
        rows = zip(*(_values(batch[name], table.c[name].type) for name in names), strict=True)
        if connection.dialect.driver == "psycopg":
            _copy(connection, f"COPY {into} FROM STDIN", rows)
        else:
            mark = "?" if connection.dialect.paramstyle == "qmark" else "%s"
            marks = ", ".join([mark] * len(names))
            connection.exec_driver_sql(f"INSERT INTO {into} VALUES ({marks})", list(rows))


def _copy(connection: sa.Connection, statement: str, rows: Iterator[tuple[Any, ...]]) -> None:
    driver_error = connection.dialect.loaded_dbapi.Error
    cursor: Any = connection.connection.cursor()
    try:
        with cursor, cursor.copy(statement) as copy:
            for row in rows:
                copy.write_row(row)
    except driver_error as error:
        # The driver's own cursor bypasses SQLAlchemy, whose errors the retries go by.
        lost = cursor.connection.closed
        if lost:
            connection.invalidate()
        raise sa.exc.DBAPIError(statement, None, error, connection_invalidated=lost) from None


def _values(column: pd.Series, kind: sa.types.TypeEngine[Any]) -> list[Any]:
    missing = column.isna()
    if isinstance(kind, sa.DateTime):
        column = pd.to_datetime(column).dt.strftime("%Y-%m-%d %H:%M:%S.%f")
    elif isinstance(kind, sa.Date):
        column = pd.to_datetime(column).dt.strftime("%Y-%m-%d")
    elif isinstance(kind, sa.Boolean):
        column = column.astype("boolean")
    elif isinstance(kind, sa.Integer):
        column = column.astype("Int64")
    return (column.astype(object).mask(missing, None) if missing.any() else column).tolist()
