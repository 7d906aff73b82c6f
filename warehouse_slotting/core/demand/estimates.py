"""Trips a day, estimated from the movement history."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from warehouse_slotting.core.demand.forecast import past_peaks
from warehouse_slotting.core.demand.history import is_pick
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.membership import rows_of

SOLID_DAYS = 7
"""With fewer days of evidence, the missing days are filled from a SKU's level or family."""
THIN_DAYS = 14
"""A shorter history cannot show how much one week differs from the next."""
_MOST_PRIOR_SHARE = 0.05


@dataclass(frozen=True)
class Evidence:
    """What the history says of each SKU, in the order of `inputs.sku`."""

    trips: np.ndarray
    ordered: np.ndarray
    """Those of the trips that were lines of an order."""
    rate: np.ndarray
    days: np.ndarray
    """The days on which it could have moved."""
    missing_days: np.ndarray
    error: np.ndarray
    """The standard error of `rate`, if trips arrive at random."""
    in_stock: np.ndarray | float = 1.0
    """The weighted share of its days that `rate` rests on."""
    fade: np.ndarray | float = 1.0
    """What is left of its pace. The longer it is sold out, the less likely it is to return."""


def measure_demand(inputs: Inputs, estimator: str, *, picks_only: bool = False) -> Evidence:
    window, totals = inputs.window, inputs.throughput.totals
    totals = totals[is_pick(totals.kind)] if picks_only else totals
    ids = inputs.sku.sku
    row = rows_of(totals.sku, ids)
    trips, ordered, weighted = (
        np.bincount(row, totals[column].to_numpy(float), len(ids))
        for column in ("trips", "ordered", "weighted_trips")
    )
    site_start = window.days - (inputs.history_days or window.days)
    introduced = window.day_of(inputs.sku.introduced_on).fillna(0).to_numpy(int)
    start = np.clip(introduced, site_start, window.days - 1)
    peaks = past_peaks(inputs)
    if estimator == "mean":
        days = (window.days - start).astype(float)
        none_missing = np.zeros(len(ids))
        usual = trips - np.bincount(peaks.row, peaks.trips, len(ids))
        return Evidence(trips, ordered, usual / days, days, none_missing, np.sqrt(usual) / days)

    weights = window.weights().astype(float)
    spells, busy = _stock_outs(inputs, start)
    days, exposure, squares = (
        _over_days_in_stock(weights**power, start, spells, busy) for power in (0, 1, 2)
    )
    days = np.maximum(days, 1)
    exposure = np.where(exposure > 0, exposure, weights[-1])
    half_lives = _days_still_out(spells, busy, window.days, len(ids)) / window.half_life_days
    unusual = np.bincount(peaks.row, peaks.trips * weights[peaks.day], len(ids))
    rate = np.maximum(weighted - unusual, 0) / exposure
    missing = np.maximum(min(SOLID_DAYS, window.days - site_start) - days, 0)
    in_stock = exposure / np.cumsum(weights[::-1])[::-1][start]
    fade = 0.5 ** np.minimum(half_lives, 100)
    error = np.sqrt(rate * squares) / exposure
    return Evidence(trips, ordered, rate, days, missing, error, in_stock, fade)


def shrink(evidence: Evidence, own_prior: np.ndarray, site_prior: float) -> np.ndarray:
    """Pull thin evidence toward a SKU's own prior, its level or family, else toward the site.

    An own prior also counts for one trip's worth of days, which matters only where trips are few.
    """
    has_own = own_prior > 0
    prior = np.where(has_own, own_prior, site_prior)
    one_trip = np.minimum(1 / np.where(has_own, prior, np.inf), _MOST_PRIOR_SHARE * evidence.days)
    prior_days = evidence.missing_days + one_trip
    pull = prior_days / (evidence.days + prior_days)
    return (evidence.rate + (prior - evidence.rate) * pull) * evidence.fade


def _stock_outs(inputs: Inputs, start: np.ndarray) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The spells with no stock (row, since, until), and the days in them that had a trip anyway."""
    ids, changes = inputs.sku.sku, inputs.stock.changes
    if changes.empty:
        none = pd.DataFrame(dict.fromkeys(["row", "day", "since", "until"], np.zeros(0, np.int64)))
        return none.drop(columns="day"), none
    changes = changes.assign(row=rows_of(changes.sku, ids)).sort_values(["row", "day"])
    until = changes.groupby("row").day.shift(-1, fill_value=inputs.window.days)
    since = np.maximum(changes.day, start[changes.row])
    spells = pd.DataFrame({"row": changes.row, "since": since, "until": until}).astype(np.int64)
    spells = spells[(changes.quantity <= 0) & (since < until)]

    days = inputs.throughput.busy_days
    busy = pd.DataFrame({"row": rows_of(days.sku, ids), "day": days.day}).astype(np.int64)
    busy = pd.merge_asof(
        busy.sort_values("day"),
        spells.sort_values("since"),
        left_on="day",
        right_on="since",
        by="row",
    )
    return spells, busy[busy.day < busy.until]


def _days_still_out(spells: pd.DataFrame, busy: pd.DataFrame, days: int, skus: int) -> np.ndarray:
    """For a SKU that is sold out now, the days since it last had stock or a trip."""
    since = np.full(skus, days)
    going_on, busy = spells[spells.until == days], busy[busy.until == days]
    since[going_on.row] = going_on.since
    np.maximum.at(since, busy.row, busy.day + 1)
    return days - since


def _over_days_in_stock(
    per_day: np.ndarray, start: np.ndarray, spells: pd.DataFrame, busy: pd.DataFrame
) -> np.ndarray:
    before = np.concatenate([[0], np.cumsum(per_day)])
    lost = np.bincount(spells.row, before[spells.until] - before[spells.since], len(start))
    regained = np.bincount(busy.row, per_day[busy.day], len(start))
    return before[-1] - before[start] - lost + regained
