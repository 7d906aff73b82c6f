"""All that was read of a site, from which the inputs of any night in that span are made."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import pandas as pd

from warehouse_slotting import schema
from warehouse_slotting.core.demand.history.movements import Movements
from warehouse_slotting.core.demand.history.stock import StockCounts
from warehouse_slotting.core.demand.history.throughput import (
    add_up_movements,
    just_filled,
    recent_trips,
)
from warehouse_slotting.core.model.columns import conform
from warehouse_slotting.core.model.inputs import (
    Inputs,
    StockHistory,
    Window,
    needs_bins,
    needs_flows,
    order_line_limit,
)
from warehouse_slotting.core.model.remarks import add_remarks
from warehouse_slotting.settings import Settings


@dataclass(frozen=True)
class SiteRows:
    settings: Settings
    master: Mapping[str, pd.DataFrame]
    movements: Movements
    stock: StockCounts
    movement_remarks: Sequence[str] = ()

    def inputs(self, window: Window, scored_until: date | None = None) -> Inputs:
        """Not yet validated. With `scored_until`, also the trips from that day on."""
        settings, master = self.settings, self.master
        every_row = settings.demand.count == "rows"
        stock = self.stock.add_up(window, every_level=settings.policy == "class")
        throughput = add_up_movements(
            self.movements,
            window,
            order_lines=order_line_limit(settings),
            watched=_watched_skus(stock, master["forecast"], window),
            every_row=every_row,
            with_bins=needs_bins(master["location"], master["placement"]),
            with_flows=needs_flows(master["location"], settings),
        )
        # A preset's placement is never behind, and its movements leave out those between bins.
        if len(master["placement"]) and (settings.inputs.placement or not settings.inputs.preset):
            throughput = replace(throughput, just_filled=just_filled(self.movements, window))
        if scored_until and scored_until < window.as_of:
            recent = recent_trips(self.movements, window.since(scored_until), every_row=every_row)
            throughput = replace(throughput, recent=recent)
        add_remarks(throughput.totals, self.movement_remarks)
        return Inputs(window, **master, throughput=throughput, stock=stock)


def _watched_skus(stock: StockHistory, forecast: pd.DataFrame, window: Window) -> pd.Series:
    """Those that ran out, or had a forecast for a day of the window."""
    ran_out = stock.changes.sku[stock.changes.quantity <= 0]
    if forecast.empty:
        return ran_out
    rows = conform(forecast, schema.FORECAST)[0]
    is_past = window.day_of(rows.day).between(0, window.days - 1)
    return pd.concat([ran_out, rows.sku[is_past]])
