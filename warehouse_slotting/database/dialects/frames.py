"""A driver's rows as a DataFrame."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from warehouse_slotting.core.model.text import pandas_series

_ROWS_TO_GUESS_FROM = 200


def frame_of(rows: Sequence[tuple[Any, ...]], names: Sequence[str]) -> pd.DataFrame:
    """A column is typed unless that could change a value: a long id must not become a float."""
    first_rows = zip(*rows[:_ROWS_TO_GUESS_FROM], strict=True)
    kinds = [set(map(type, cells)) - {type(None)} for cells in first_rows]
    if all(each <= {str} or each <= {int, float} for each in kinds):
        types = [pa.large_string() if each <= {str} else pa.float64() for each in kinds]
        # Four times as quick. Arrow refuses if a later row holds another kind of value.
        with suppress(pa.ArrowException, OverflowError):
            columns = pa.array(rows, pa.struct(zip(names, types, strict=True))).flatten()
            return frame_of_arrow(dict(zip(names, columns, strict=True)))
    cells = pd.DataFrame(rows, columns=list(names), dtype=object)
    return pd.DataFrame({name: _settled(cells[name]) for name in names}, copy=False)


def frame_of_arrow(columns: Mapping[str, pa.Array | pa.ChunkedArray]) -> pd.DataFrame:
    return pd.DataFrame({name: pandas_series(each) for name, each in columns.items()}, copy=False)


def joined(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """Where a column is all null in one frame, it takes the type that it has in the others."""

    if len(frames) == 1:
        return frames[0].reset_index(drop=True)

    def column(name: str) -> pd.Series:
        parts = [frame[name] for frame in frames]
        if len({part.dtype for part in parts}) > 1:
            types = {part.dtype for part in parts if part.notna().any()}
            kind = types.pop() if len(types) == 1 else object
            parts = [part.astype(kind if kind != np.bool_ else object) for part in parts]
        return pd.concat(parts, ignore_index=True)

    return pd.DataFrame({name: column(name) for name in frames[0]}, copy=False)


def _settled(cells: pd.Series) -> pd.Series:
    kind, values = pd.api.types.infer_dtype(cells), cells.to_numpy()
    if kind == "string" or cells.isna().all():
        return pandas_series(pa.array(values, pa.large_string(), from_pandas=True))
    if kind == "floating":
        return cells.astype(float)
    if kind == "datetime":
        zone = "UTC" if cells[cells.first_valid_index()].tzinfo else None
        return pandas_series(pa.array(values, pa.timestamp("us", zone)))
    if kind == "date":
        return pandas_series(pa.array(values, pa.date32()).cast(pa.large_string()))
    return cells
