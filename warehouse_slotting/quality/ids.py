"""The SKUs and locations that each input names, before it is validated."""

from typing import Literal

import pandas as pd

from warehouse_slotting.core.model.columns import as_text
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.schema import MAX_ID_LENGTH

IdColumn = Literal["sku", "location_id"]


def ids_by_input(raw: Inputs, column: IdColumn) -> dict[str, pd.Index]:
    """Of the inputs that refer to the list of SKUs or of locations."""
    bins, stock = raw.throughput.bins, raw.stock.totals
    frames = {"placement": raw.placement, "movement": bins[bins.is_pick]}
    if column == "sku":
        named = pd.concat([raw.throughput.totals.sku, frames["movement"].sku])
        frames |= {
            "movement": named.to_frame(),
            # What sold out before the window is no longer in the range.
            "stock": stock[(stock.rows > 0) | (stock.peak > 0)],
            "forecast": raw.forecast,
        }
    return {name: ids_in(frame, column) for name, frame in frames.items()}


def ids_in(frame: pd.DataFrame, column: IdColumn) -> pd.Index:
    """Each once. None if the frame lacks the column, which its suite reports."""
    if column not in frame or frame.empty:
        return pd.Index([], dtype=TEXT_DTYPE, name=column)
    ids = as_text(frame[column]).drop_duplicates()
    return pd.Index(ids[is_id(ids)])


def is_id(texts: pd.Series) -> pd.Series:
    return (texts.str.len() <= MAX_ID_LENGTH) & (texts.str.strip() != "")
