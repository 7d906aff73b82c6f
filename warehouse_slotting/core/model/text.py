"""The type of every text column."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import pandas as pd
import pyarrow as pa

# No control characters but tabs, line breaks and the separator of GS1 codes. NULs may pad a word.
_TEXT = re.compile(rb"[^\0-\x08\x0b\x0c\x0e-\x1c\x1e\x1f\x7f]*(?:(?<=[^\0- ])\0+)?")
TEXT_DTYPE = (
    pd.StringDtype("pyarrow_numpy")
    if pd.__version__.startswith("2.2.")
    else pd.StringDtype("pyarrow", na_value=np.nan)
)
"""What pandas 3 calls `str`. A missing value is NaN, and stays one.

Never write `str` for it: pandas 2 would turn a missing value into the text "nan".
"""
BINARY = bytes | bytearray | memoryview
"""The types in which drivers hand over a binary value."""


def text_in(value: BINARY) -> str | None:
    """None for bytes that are not UTF-8 text, such as a UUID's. Those are spelled in hex.

    Each value is judged alone, so that an id is spelled the same whatever stands beside it.
    """
    if _TEXT.fullmatch(value):
        with suppress(UnicodeDecodeError):
            return bytes(value).decode()
    return None


def arrow_text(values: pd.Series | pd.Index | np.ndarray | Sequence[str | None]) -> pa.Array:
    # A column that is all NaN has the type float, and Arrow will not read that as text.
    is_float = pd.api.types.is_float_dtype(getattr(values, "dtype", object))
    read_as = None if is_float else pa.large_string()
    text = pa.array(values, read_as, from_pandas=True).cast(pa.large_string())
    return text.combine_chunks() if isinstance(text, pa.ChunkedArray) else text


def pandas_series(values: pa.Array | pa.ChunkedArray) -> pd.Series:
    return values.to_pandas(types_mapper={pa.large_string(): TEXT_DTYPE}.get)
