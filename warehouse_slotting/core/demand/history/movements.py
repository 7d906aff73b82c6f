"""A site's movements, and which of them are trips."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pyarrow as pa

from warehouse_slotting.core.demand.history.kinds import is_pick, is_restock
from warehouse_slotting.core.demand.history.numbering import (
    Numbering,
    SortedIds,
)
from warehouse_slotting.core.demand.history.spool import UNDATED, Spool, date_numbers
from warehouse_slotting.core.model.columns import on_site_clock
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.model.text import arrow_text, pandas_series
from warehouse_slotting.schema import FIRST_YEAR

NUMBERED = ("sku", "kind", "port_id", "location_id", "bad_quantity")


class Days(NamedTuple):
    """The movements of some whole days."""

    rows: pd.DataFrame
    """The ranks of `NUMBERED`, and day, second, quantity, order, is_pick and these two:

    `is_move` is false for a restock, and for a quantity that is not positive or is no number.
    `is_trip` is also false for all but one pick of each stop. `order` is -1 for no pick or no id.
    """
    order_ids: pa.Array

    def order_id(self, orders: pd.Series) -> pd.api.extensions.ExtensionArray:
        return pandas_series(self.order_ids.take(orders.to_numpy())).array


class Movements:
    def __init__(self, zone: ZoneInfo) -> None:
        self._zone = zone
        self._numberings = {name: Numbering() for name in NUMBERED}
        self._spool = Spool(
            **dict.fromkeys((*NUMBERED, "second"), pa.int32()),
            quantity=pa.float64(),
            order_id=pa.large_string(),
        )

    def add(self, rows: pd.DataFrame) -> None:
        """Typed rows, which may lack any id. `bad_quantity` is a quantity that is no number."""
        times = on_site_clock(rows.moved_at, rows.in_utc == 1, self._zone)
        columns = {
            name: numbering.numbers(rows[name]) if name in rows else np.full(len(rows), -1)
            for name, numbering in self._numberings.items()
        }
        columns["second"] = times.to_numpy().astype("datetime64[s]").astype(np.int64) % 86_400
        columns["quantity"] = rows.quantity.to_numpy()
        columns["order_id"] = (
            arrow_text(rows.order_id) if "order_id" in rows else pa.nulls(len(rows))
        )
        self._spool.add(date_numbers(times), columns)

    def ids(self) -> dict[str, SortedIds]:
        return {name: numbering.sorted() for name, numbering in self._numberings.items()}

    def first_and_last_date(self, as_of: date) -> tuple[date | None, date | None]:
        """Of all rows before that date."""
        dates = self._spool.dates(date(FIRST_YEAR, 1, 1), as_of)
        return (date.fromordinal(dates[0]), date.fromordinal(dates[-1])) if dates else (None, None)

    def rows_by_day(self, window: Window) -> dict[date, int]:
        return self._spool.rows_by_day(window.start, window.as_of)

    def picked_bins(self, window: Window) -> pd.Series:
        ids = self.ids()
        is_picked = np.zeros(len(ids["location_id"].ids), dtype=bool)
        for rows, _ in self.latest_first(window, ids, every_row=True):
            is_picked[rows.location_id[rows.is_pick & rows.is_move]] = True
        return ids["location_id"].ids[is_picked].dropna().rename("location_id")

    def latest_first(
        self, window: Window, ids: dict[str, SortedIds], *, every_row: bool
    ) -> Iterator[Days]:
        """Picks at one stop are one trip, unless `every_row`. Undated rows have no SKU."""
        dates = [*self._spool.dates(window.start, window.as_of)[::-1], UNDATED]
        kinds = ids["kind"].ids
        picks, restocks = is_pick(kinds).to_numpy(bool), is_restock(kinds).to_numpy(bool)
        for part in self._spool.in_parts(dates):
            own = {name: ids[name].rank[part[name].to_numpy()] for name in NUMBERED}
            dated, quantity = part["date"].to_numpy(), part["quantity"].to_numpy()
            own["sku"][dated == UNDATED] = ids["sku"].null
            is_good = (dated != UNDATED) & (own["bad_quantity"] == ids["bad_quantity"].null)
            orders = part["order_id"].combine_chunks().dictionary_encode()
            columns = {
                "day": (dated - window.start.toordinal()).clip(0),
                "second": part["second"].to_numpy(),
                "quantity": quantity,
                "order": np.where(picks[own["kind"]], orders.indices.fill_null(-1).to_numpy(), -1),
                "is_pick": picks[own["kind"]],
                "is_move": is_good & ~(quantity <= 0) & ~restocks[own["kind"]],
            }
            rows = pd.DataFrame(own | columns, copy=False)
            rows["is_trip"] = rows.is_move if every_row else rows.is_move & ~_repeats(rows)
            yield Days(rows, orders.dictionary)


def _repeats(rows: pd.DataFrame) -> np.ndarray:
    """Marks all but one pick of each stop. Row order must not decide whose port is counted."""
    picks = np.flatnonzero(rows.is_move & (rows.order >= 0))
    lines = rows.order.to_numpy(np.int64)[picks] << 32 | rows.sku.to_numpy()[picks]
    ordered = np.sort(lines)
    twice = ordered[1:][ordered[1:] == ordered[:-1]]
    shared = rows.iloc[picks[pd.Series(lines).isin(twice)]].sort_values(["port_id", "kind"])
    is_repeat = np.zeros(len(rows), dtype=bool)
    is_repeat[shared.index] = shared.duplicated(["order", "day", "sku", "location_id"])
    return is_repeat
