"""Giving a frame from any source the declared columns and types."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from warehouse_slotting.schema import FLAG_WORDS, MAX_ID_LENGTH, Column, Input, Kind, as_written

EXPECTED: dict[Kind, str] = {
    "id": f"text of up to {MAX_ID_LENGTH} characters",
    "text": "text",
    "number": "a number",
    "integer": "a whole number",
    "flag": "true or false",
    "date": "a date such as 2025-01-31",
    "timestamp": "a time such as 2025-01-31 14:30",
}
_ZONE = r":\d\d(?:\.\d+)?\s*(?:Z|[+-]\d\d(?::?\d\d)?)$"


def conform(
    frame: pd.DataFrame, declared: Input, extras: Collection[str] = ()
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The typed frame, and a frame that marks the cells that could not be read and are now null.

    Further columns named in `extras` are kept, as numbers if they all are, else as text.
    """
    frame = frame.reset_index(drop=True)
    typed, unreadable = {}, {}
    for column in declared.columns:
        if column.name in frame and frame[column.name].notna().any():
            typed[column.name], lost = _read(frame[column.name], column)
            if lost.any():
                unreadable[column.name] = lost
        else:
            typed[column.name] = _read(pd.Series([], dtype=object), column)[0].reindex(frame.index)
    if "moved_at" in frame and not pd.api.types.is_datetime64_dtype(frame.moved_at):
        zoned = frame.moved_at.astype("str").str.contains(_ZONE, na=False)
        typed["in_utc"] = typed["in_utc"].mask(zoned, 1)
    for name in sorted(set(extras) & set(frame) - (set(typed) - set(declared.lenient_names))):
        numbers = pd.to_numeric(frame[name], errors="coerce").astype(float)
        key = as_written(name) if name in typed else name
        typed[key] = numbers if numbers.count() == frame[name].count() else as_text(frame[name])
    return pd.DataFrame(typed, index=frame.index), pd.DataFrame(unreadable, index=frame.index)


def as_text(values: pd.Series) -> pd.Series:
    """Ids that were stored as numbers read as they would be typed: 17.0 is `17`."""
    if pd.api.types.infer_dtype(values) not in ("string", "empty"):
        values = values.astype(object).map(_spelled, na_action="ignore")
    text = values.astype("str")
    return text.mask(text == "")


def standard_kinds(written: pd.Series) -> pd.Series:
    """`Put-away` becomes `putaway`, and a blank becomes null."""
    bare = as_text(written).str.lower().str.replace(r"[\s_-]", "", regex=True)
    return bare.mask(bare == "")


def _spelled(value: Any) -> str:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return str(int(value) if isinstance(value, float | Decimal) and value % 1 == 0 else value)


def _read(values: pd.Series, column: Column) -> tuple[pd.Series, pd.Series]:
    if column.kind in ("id", "text"):
        values = typed = as_text(values)
        if column.kind == "id":
            typed = values.mask(values.str.len() > MAX_ID_LENGTH)
    elif column.kind == "flag":
        # MariaDB hands a BIT column over as bytes.
        words = values.map(lambda v: str(v[0] if isinstance(v, bytes) else v).strip().lower())
        typed = words.map(FLAG_WORDS).astype(float)
    elif column.kind in ("date", "timestamp"):
        dates = values.astype("str").str[:10] if column.kind == "date" else values
        typed = pd.to_datetime(dates, format="ISO8601", utc=True, errors="coerce")
        typed = typed.dt.tz_localize(None).astype("datetime64[us]")
    else:
        typed = pd.to_numeric(values, errors="coerce").astype(float)
        if column.name.startswith("max_"):
            values = values.mask(typed == np.inf)  # no limit
        whole = (typed % 1 == 0) & (typed.abs() < 2**31)
        typed = typed.where(whole if column.kind == "integer" else np.isfinite(typed))
    lost = typed.isna() & values.notna()
    lost[lost] = values[lost].astype("str").str.strip() != ""
    return typed, lost
