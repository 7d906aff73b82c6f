"""A DataFrame's rows into a table, by the fastest means that each database has."""

from typing import Any

import pandas as pd
import pyarrow as pa
import sqlalchemy as sa

from warehouse_slotting.core.model.text import TEXT_DTYPE, pandas_series
from warehouse_slotting.database.dialects import tuned_dialect

BATCH_ROWS = 50_000


def insert_frame(
    connection: sa.Connection, table: sa.Table, frame: pd.DataFrame, **constants: Any
) -> None:
    """Insert the columns that the table has, with the same `constants` in every row."""
    if not len(frame):
        return
    quote = connection.dialect.identifier_preparer.quote
    given = {name for name in frame if frame[name].notna().any()} | set(constants)
    names = [column.name for column in table.columns if column.name in given]
    into = f"{quote(table.name)} ({', '.join(map(quote, names))})"
    for start in range(0, len(frame), BATCH_ROWS):
        batch = frame.iloc[start : start + BATCH_ROWS].assign(**constants)
        columns = [_typed(batch[name], table.c[name].type) for name in names]
        tuned_dialect(connection).insert(connection, into, columns)


def _typed(column: pd.Series, kind: sa.types.TypeEngine[Any]) -> pd.Series:
    if isinstance(kind, sa.DateTime | sa.Date):
        times = pa.array(pd.to_datetime(column).dt.tz_localize(None).astype("datetime64[us]"))
        times = times.cast(pa.date32()) if isinstance(kind, sa.Date) else times
        return pandas_series(times.cast(pa.large_string()))
    types = {bool: "boolean", int: "Int64", float: float, str: TEXT_DTYPE}
    return column.astype(types[kind.python_type])
