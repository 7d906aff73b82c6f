"""Known demand, as the picks a day that it adds to each SKU's history, and later comes off it."""

import math

import numpy as np
import pandas as pd

from warehouse_slotting.core.demand.history import is_pick
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.membership import rows_of
from warehouse_slotting.settings import Settings

_IMMINENT_DAYS = 2
_FEWEST_USUAL_DAYS = 7


def known_demand(inputs: Inputs, settings: Settings) -> pd.DataFrame:
    """By SKU: `forecast_trips` a day, `forecast_from` its first day, and `imminent_trips`.

    The trips are spread over the payback time. Later ones count less, as a later list can serve
    them. `imminent_trips` are those of today or tomorrow, whichever has more.
    """
    payback, count = settings.moves.payback_days, len(inputs.sku)
    horizon = max(payback if math.isfinite(payback) else settings.demand.window_days, 1)
    rows = inputs.forecast.assign(ahead=inputs.window.day_of(inputs.forecast.day))
    rows["ahead"] -= inputs.window.days
    rows = rows[(rows.ahead >= 0) & (rows.ahead < horizon) & (rows.trips > 0)]
    rows = rows.assign(row=rows_of(rows.sku, inputs.sku.sku))
    weighted = rows.trips * (1 - (rows.ahead / horizon) ** 2) / horizon
    by_day = rows[rows.ahead < _IMMINENT_DAYS].groupby(["row", "ahead"]).trips.sum()
    return pd.DataFrame(
        {
            "forecast_trips": np.bincount(rows.row, weighted, count).astype(float),
            "forecast_from": rows.groupby("row").day.min().reindex(range(count)),
            "imminent_trips": by_day.groupby("row").max().reindex(range(count), fill_value=0.0),
        }
    )


def past_peaks(inputs: Inputs) -> pd.DataFrame:
    """row, day, trips, units: the days of the history that had a forecast, and what they brought.

    `trips` are those beyond the SKU's usual ones, and at most as many as were forecast. A SKU
    has no rows unless enough other days show what is usual for it.
    """
    window, history, ids = inputs.window, inputs.throughput, inputs.sku.sku
    if inputs.forecast.empty:
        whole, real = np.zeros(0, np.int64), np.zeros(0)
        return pd.DataFrame({"row": whole, "day": whole, "trips": real, "units": real})

    def by_sku(rows: pd.DataFrame, column: str) -> np.ndarray:
        return np.bincount(rows_of(rows.sku, ids), rows[column].to_numpy(float), len(ids))

    introduced = window.day_of(inputs.sku.introduced_on).fillna(0).to_numpy(int)
    start = np.maximum(introduced, window.days - inputs.history_days)
    rows = inputs.forecast.assign(day=window.day_of(inputs.forecast.day)).astype({"day": np.int64})
    rows = rows[(rows.day >= start[rows_of(rows.sku, ids)]) & (rows.day < window.days)]
    rows = rows.groupby(["sku", "day"], as_index=False).trips.sum()
    rows = rows.merge(history.busy_days, how="left").fillna({"picks": 0, "units": 0})

    row, picks = rows_of(rows.sku, ids), by_sku(history.busy_days, "picks")
    other_days = window.days - start - np.bincount(row, minlength=len(ids))
    usual = (picks - by_sku(rows, "picks")) / np.maximum(other_days, 1)
    stops = by_sku(history.totals[is_pick(history.totals.kind)], "trips") / np.maximum(picks, 1)
    beyond = np.maximum(rows.picks - usual[row], 0) * stops[row]
    rows = rows.assign(row=row, trips=np.minimum(rows.trips, beyond))
    is_known = (other_days >= _FEWEST_USUAL_DAYS) & (usual > 0)
    return rows.loc[is_known[row], ["row", "day", "trips", "units"]]
