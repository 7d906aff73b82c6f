"""What a reader has to say about a frame, carried on that frame as far as validation.

The inputs travel as separate assets, so there is no other place that reaches both ends.
"""

from collections.abc import Sequence

import pandas as pd

_KEY = "remarks"
ROW_REMARK = "remark of the reader"
"""A column that a reader may add to the locations, for what it has to say about single bins."""


def add_remarks(frame: pd.DataFrame, remarks: Sequence[str]) -> None:
    if remarks:
        # pandas may have copied them over already, from the frame that this one was made of.
        frame.attrs[_KEY] = list(dict.fromkeys([*remarks_on(frame), *remarks]))


def remarks_on(frame: pd.DataFrame) -> list[str]:
    return list(frame.attrs.get(_KEY, ()))


def named_twice(column: str) -> str:
    return f"Two columns are named {column}, so it counts as unknown. Remove or rename one."
