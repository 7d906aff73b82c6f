"""A site's stock by day, and adding it up for a window."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from warehouse_slotting.core.demand.history.numbering import Numbering, SortedIds
from warehouse_slotting.core.demand.history.spool import UNDATED, Spool, date_numbers
from warehouse_slotting.core.model.inputs import StockHistory, Window
from warehouse_slotting.schema import FIRST_YEAR

_DATES_TO_TELL_THE_FEED = 15


class _Count(NamedTuple):
    """The SKUs that have a quantity on one date."""

    date: int
    sku: np.ndarray
    quantity: np.ndarray


class StockCounts:
    def __init__(self) -> None:
        self._skus = Numbering()
        self._spool = Spool(sku=pa.int32(), quantity=pa.float64())

    def add(self, rows: pd.DataFrame) -> None:
        """Typed rows."""
        columns = {"sku": self._skus.numbers(rows.sku), "quantity": rows.quantity.to_numpy()}
        self._spool.add(date_numbers(rows.stock_date), columns)

    def rows_by_day(self, window: Window) -> dict[date, int]:
        return self._spool.rows_by_day(window.start, window.as_of)

    def records_only_changes(self, window: Window) -> bool:
        """Whether a SKU's last row holds for good, even if it is from before the window.

        It does not in a feed of full counts, which often just leaves out what is sold out.
        That kind repeats unchanged quantities more often than it skips a SKU that had stock.
        """
        skus, dates = self._skus.sorted(), self._spool.dates
        for first in (window.start, date(FIRST_YEAR, 1, 1)):  # earlier dates only break a tie
            repeated = skipped = 0
            latest = dates(first, window.as_of)[-_DATES_TO_TELL_THE_FEED:]
            for one, following in pairwise(self._counts(latest, skus)):
                later = pd.Series(following.quantity, following.sku).reindex(one.sku).to_numpy()
                repeated += (later == one.quantity).sum()
                skipped += (np.isnan(later) & (one.quantity > 0)).sum()
            if repeated != skipped:
                break
        return repeated <= skipped

    def add_up(self, window: Window, *, every_level: bool) -> StockHistory:
        skus, start = self._skus.sorted(), window.start.toordinal()
        peak, latest, latest_day = np.full((3, len(skus.ids)), np.nan)
        changes = [(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))]
        for when, sku, quantity in self._counts_with_opening(window, skus):
            before = latest[sku]
            is_change = quantity != before if every_level else (quantity <= 0) != (before <= 0)
            day = max(when - start, 0)
            changes.append((sku[is_change], np.full(is_change.sum(), day), quantity[is_change]))
            peak[sku], latest[sku], latest_day[sku] = np.fmax(peak[sku], quantity), quantity, day
        rows, bad_rows = self._row_counts(window, skus)
        figures = {"peak": peak, "latest": latest, "latest_day": latest_day}
        totals = pd.DataFrame({"sku": skus.ids, "rows": rows, "bad_rows": bad_rows, **figures})
        sku, days, quantity = map(np.concatenate, zip(*changes, strict=True))
        changed = pd.DataFrame({"sku": skus.at(sku), "day": days, "quantity": quantity})
        return StockHistory(
            totals[(rows > 0) | ~np.isnan(peak)].reset_index(drop=True),
            changed.iloc[np.argsort(sku, kind="stable")].reset_index(drop=True),
        )

    def _counts_with_opening(self, window: Window, skus: SortedIds) -> Iterator[_Count]:
        earlier = self._spool.dates(date(FIRST_YEAR, 1, 1), window.start)
        within = self._spool.dates(window.start, window.as_of)
        if earlier and self.records_only_changes(window):
            start, opening = window.start.toordinal(), np.full(len(skus.ids), np.nan)
            if within[:1] == [start]:
                earlier.append(within.pop(0))
            for _, sku, quantity in self._counts(earlier, skus):
                opening[sku] = quantity
            known = np.flatnonzero(~np.isnan(opening))
            yield _Count(start, known, opening[known])
        yield from self._counts(within, skus)

    def _counts(self, dates: list[int], skus: SortedIds) -> Iterator[_Count]:
        for each in dates:
            rows = self._spool.rows([each])
            sku, quantity = skus.rank[rows["sku"].to_numpy()], rows["quantity"].to_numpy()
            known = np.flatnonzero((sku != skus.null) & ~np.isnan(quantity))
            # Row order must not decide how a SKU's lots are rounded as they are added.
            known = known[np.argsort(quantity[known])]
            listed, place = np.unique(sku[known], return_inverse=True)
            yield _Count(each, listed, np.bincount(place, quantity[known], len(listed)))

    def _row_counts(self, window: Window, skus: SortedIds) -> np.ndarray:
        """All the window's rows by SKU, and those with no quantity. Undated rows have no SKU."""
        counts = np.zeros((2, len(skus.ids)), np.int64)
        for part in self._spool.in_parts([*self._spool.dates(window.start, window.as_of), UNDATED]):
            sku = skus.rank[np.where(part["date"].to_numpy() == UNDATED, -1, part["sku"])]
            counts[0] += np.bincount(sku, minlength=len(skus.ids))
            counts[1] += np.bincount(sku[np.isnan(part["quantity"])], minlength=len(skus.ids))
        return counts
