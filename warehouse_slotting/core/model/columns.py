"""Giving a frame from any source the declared columns and types."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pyarrow as pa

from warehouse_slotting.core.model.text import BINARY, TEXT_DTYPE, text_in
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
_TIME = "datetime64[us]"
_CYCLE_YEARS, _CYCLE = 400, np.timedelta64(146_097, "D")
"""After which the calendar repeats."""


def conform(
    frame: pd.DataFrame, declared: Input, extras: Collection[str] = ()
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The typed frame, and a frame that marks the cells that could not be read and are now null.

    Further columns named in `extras` are kept, as numbers if they all are, else as text.
    """
    frame = frame.reset_index(drop=True)
    typed, unreadable, is_zoned = {}, {}, None
    for column in declared.columns:
        if column.name not in frame or frame[column.name].isna().all():
            typed[column.name] = _nulls(column.kind, len(frame))
            continue
        values = frame[column.name]
        if column.kind == "timestamp":
            typed[column.name], is_zoned = read_times(values)
        else:
            typed[column.name] = _read(values, column)
        lost = lost_cells(values, typed[column.name])
        if column.name.startswith("max_") and lost.any():
            lost &= pd.to_numeric(values, errors="coerce") != np.inf  # no limit
        if lost.any():
            unreadable[column.name] = lost
    if is_zoned is not None:
        typed["in_utc"] = pd.Series(typed["in_utc"]).mask(is_zoned, 1)
    for name in sorted(set(extras) & set(frame) - (set(typed) - set(declared.lenient_names))):
        numbers = pd.to_numeric(frame[name], errors="coerce").astype(float)
        key = as_written(name) if name in typed else name
        typed[key] = numbers if numbers.count() == frame[name].count() else as_text(frame[name])
    return pd.DataFrame(typed, index=frame.index), pd.DataFrame(unreadable, index=frame.index)


def as_text(values: pd.Series) -> pd.Series:
    """Ids that were stored as numbers read as they would be typed: 17.0 is `17`."""
    if pd.api.types.infer_dtype(values) not in ("string", "empty"):
        known = values.notna().to_numpy()
        spelled = np.full(len(values), None, dtype=object)
        spelled[known] = [_spelled(value) for value in values[known].tolist()]
        values = pd.Series(spelled, values.index, dtype=object, name=values.name)
    text = values.astype(TEXT_DTYPE)
    is_blank = text == ""
    return text.mask(is_blank) if is_blank.any() else text


def standard_kinds(written: pd.Series) -> pd.Series:
    """`Put-away` becomes `putaway`, and a blank becomes null."""
    bare = as_text(written).str.lower().str.replace(r"[\s_-]", "", regex=True)
    return bare.mask(bare == "")


def read_numbers(values: pd.Series) -> pd.Series:
    """NaN for what is not a finite number."""
    numbers = _cast(values, pa.float64())
    if numbers is None:
        numbers = pd.to_numeric(values, errors="coerce").astype(float)
    return numbers.where(np.isfinite(numbers))


def read_flags(values: pd.Series) -> pd.Series:
    """1, 0 or NaN."""
    codes, found = pd.factorize(values)
    # MariaDB hands a BIT column over as bytes.
    words = [_spelled(each[0] if isinstance(each, bytes) else each) for each in found]
    flags = [FLAG_WORDS.get(word.strip().lower(), np.nan) for word in words]
    return pd.Series(np.array([*flags, np.nan], dtype=float)[codes], values.index)


def read_times(values: pd.Series) -> tuple[pd.Series, pd.Series]:
    """The times, without a zone; and which had one, and so are now on UTC."""
    nowhere = pd.Series(False, values.index)
    if isinstance(values.dtype, pd.DatetimeTZDtype):
        return values.dt.tz_convert(None).astype(_TIME), values.notna()
    if pd.api.types.is_datetime64_dtype(values):
        return values.astype(_TIME), nowhere
    text = as_text(values)
    if (times := _cast(text, pa.timestamp("us"))) is not None:
        return times, nowhere
    if (times := _cast(text, pa.timestamp("us", "UTC"))) is not None:
        return times, text.notna()
    text = text.str.strip().str.replace(r" ?UTC$", "Z", regex=True)
    is_zoned = text.str.contains(_ZONE, na=False).astype(bool)
    times = np.empty(len(text), _TIME)
    # pandas 2 would give a time with no zone that of the time before it.
    for part in (is_zoned.to_numpy(), ~is_zoned.to_numpy()):
        times[part] = _iso_times(text[part])
    return pd.Series(times, values.index), is_zoned


def on_site_clock(times: pd.Series, in_utc: pd.Series, zone: ZoneInfo) -> pd.Series:
    if not in_utc.any():
        return times
    # A date such as 9999-12-31 has no offset, and lies in no window.
    in_utc = in_utc & times.dt.year.between(1700, 2250)
    local = times.where(in_utc).dt.tz_localize("UTC").dt.tz_convert(zone).dt.tz_localize(None)
    return times.mask(in_utc, local)


def lost_cells(values: pd.Series, typed: pd.Series) -> pd.Series:
    """Those that were not blank, and yet could not be read."""
    lost = typed.isna() & values.notna()
    if lost.any():
        lost[lost] = (as_text(values[lost]).fillna("").str.strip() != "").to_numpy(bool)
    return lost


def _nulls(kind: Kind, count: int) -> Any:
    if kind in ("id", "text"):
        return pd.array(pa.nulls(count, pa.large_string()), TEXT_DTYPE)
    return np.full(count, "NaT", _TIME) if kind in ("date", "timestamp") else np.full(count, np.nan)


def _spelled(value: Any) -> str:
    if isinstance(value, BINARY):
        return text_in(value) or value.hex()
    is_whole = isinstance(value, float | Decimal) and float(value).is_integer()
    return str(int(value) if is_whole and value == int(value) else value)


def _cast(text: pd.Series, kind: pa.DataType) -> pd.Series | None:
    """Ten times as quick as pandas, but only for text in which every value is well formed."""
    if text.dtype != TEXT_DTYPE:
        return None
    try:
        return pd.Series(pa.array(text).cast(kind).to_numpy(zero_copy_only=False), text.index)
    except pa.ArrowInvalid:
        return None


def _iso_times(text: pd.Series) -> np.ndarray:
    """pandas 2 reads only the years 1678 to 2261, so others are read whole cycles nearer."""

    def read(some: pd.Series) -> np.ndarray:
        times = pd.to_datetime(some, format="ISO8601", utc=True, errors="coerce")
        return times.dt.tz_convert(None).to_numpy().astype(_TIME)

    times = read(text)
    unread = np.flatnonzero(np.isnat(times))
    far = unread[text.iloc[unread].str.match("[0-9]{4}", na=False).to_numpy(bool)]
    if len(far):
        cycles, year = divmod(text.iloc[far].str[:4].astype(int) - 1800, _CYCLE_YEARS)
        nearer = (1800 + year).astype(TEXT_DTYPE) + text.iloc[far].str[4:]
        times[far] = read(nearer) + cycles.to_numpy() * _CYCLE
    return times


def _read(values: pd.Series, column: Column) -> pd.Series:
    if column.kind in ("id", "text"):
        text = as_text(values)
        return text.mask(text.str.len() > MAX_ID_LENGTH) if column.kind == "id" else text
    if column.kind == "flag":
        return read_flags(values)
    if column.kind == "date":
        if pd.api.types.is_datetime64_dtype(values):
            return values.dt.normalize().astype(_TIME)
        return read_times(as_text(values).str[:10])[0]
    numbers = read_numbers(values)
    if column.kind == "integer":
        return numbers.where((numbers % 1 == 0) & (numbers.abs() < 2**31))
    return numbers
