"""Adding up the movements of a window. What is kept grows with the SKUs, and not with the rows."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pandas as pd

from warehouse_slotting.core.demand.history.movements import Days, Movements
from warehouse_slotting.core.demand.history.numbering import SortedIds
from warehouse_slotting.core.model.columns import standard_kinds
from warehouse_slotting.core.model.inputs import Flows, RecentTrips, ThroughputHistory, Window
from warehouse_slotting.core.model.membership import is_among

MOST_RECENT_LINES = 500_000
_TOTALS_KEY = ["sku", "kind", "port_id", "bad_quantity"]
_BINS_KEY = ["sku", "location_id", "is_pick"]


def add_up_movements(
    movements: Movements,
    window: Window,
    *,
    order_lines: int,
    watched: pd.Series,
    every_row: bool,
    with_bins: bool,
    with_flows: bool,
) -> ThroughputHistory:
    """`watched` are the SKUs whose history is needed day by day."""
    ids, weights = movements.ids(), window.weights()
    is_watched = is_among(ids["sku"].ids, watched)
    daily = np.zeros(window.days, np.int64)
    totals = bins = flows = None
    busy, lines, spans = [], [], []
    for days in movements.latest_first(window, ids, every_row=every_row):
        rows = days.rows
        totals = _merged(totals, _totals(rows, weights), _TOTALS_KEY)
        daily += np.bincount(rows.day[rows.is_trip], minlength=window.days)
        is_named = rows.is_move & (rows.sku != ids["sku"].null)
        busy.append(_busy_days(rows[is_named & is_watched[rows.sku]]))
        is_late = rows.day >= _first_order_day(daily, order_lines)
        lines.append(_order_lines(days, is_named & is_late, ["port_id"]))
        has_bin = is_named & (rows.location_id != ids["location_id"].null) & with_bins
        bins = _merged(bins, _bins(rows[has_bin]), _BINS_KEY, first_day="min", last_day="max")
        if with_flows:
            flows = _merged(flows, _flows(rows[is_named & rows.is_pick]), ["sku"])
            picks = rows[rows.is_move & rows.is_pick]
            spans.append(picks.groupby("day").second.agg(["size", "min", "max"]))
    return ThroughputHistory(
        _with_ids(totals, ids),
        daily,
        *movements.first_and_last_date(window.as_of),
        _with_ids(pd.concat(busy).sort_values(["sku", "day"]), ids),
        _with_ids(pd.concat(lines).head(order_lines), ids),
        _with_ids(bins, ids),
        Flows(_with_ids(flows, ids), _picking_hours(pd.concat(spans))) if with_flows else None,
    )


def just_filled(movements: Movements, window: Window) -> list[str]:
    """The bins that got more yesterday and today than was picked from them again.

    There are none if the movements go on after the as-of date, as the placement is then later too.
    """
    last = movements.first_and_last_date(window.as_of + timedelta(days=2))[1]
    if last not in (window.as_of - timedelta(days=1), window.as_of):
        return []
    ids, key = movements.ids(), ["location_id", "sku"]
    is_putaway = (standard_kinds(ids["kind"].ids) == "putaway").to_numpy(bool)
    if not is_putaway.any():
        return []
    latest = replace(window, as_of=window.as_of + timedelta(days=1), days=2)
    rows = pd.concat(
        (days.rows for days in movements.latest_first(latest, ids, every_row=True)),
        ignore_index=True,
    )
    rows = rows[rows.is_move & (rows.is_pick | is_putaway[rows.kind])]
    time = rows.day * 86_400 + rows.second
    rows = rows[time >= time.mask(rows.is_pick).groupby([rows[n] for n in key]).transform("min")]
    units = rows.quantity.fillna(1) * np.where(rows.is_pick, -1, 1)
    left = units.groupby([rows[name] for name in key]).sum().round(6)
    bins = left.index[left > 0].get_level_values("location_id").unique()
    return ids["location_id"].ids[bins].dropna().tolist()


def recent_trips(movements: Movements, window: Window, *, every_row: bool) -> RecentTrips:
    """The trips on which the last published moves are scored."""
    ids, key = movements.ids(), ["sku", "day", "location_id", "is_pick", "is_ordered"]
    visits: list[pd.DataFrame] = []
    lines: list[pd.DataFrame] = []
    for days in movements.latest_first(window, ids, every_row=every_row):
        rows = days.rows.assign(is_ordered=days.rows.order >= 0)
        is_trip = rows.is_trip & (rows.sku != ids["sku"].null)
        visits.append(rows[is_trip].groupby(key).size().reset_index(name="trips"))
        if sum(map(len, lines)) < MOST_RECENT_LINES:
            lines.append(_order_lines(days, is_trip, ["location_id", "port_id"]))
    latest = pd.concat(lines).head(MOST_RECENT_LINES)
    return RecentTrips(
        window.start,
        _with_ids(pd.concat(visits).sort_values(key), ids),
        _with_ids(latest, ids),
        is_cut=len(latest) == MOST_RECENT_LINES,
    )


def _totals(rows: pd.DataFrame, weights: np.ndarray) -> pd.DataFrame:
    counts = {
        "rows": None,
        "trips": rows.is_trip,
        "weighted_trips": rows.is_trip * weights[rows.day],
        "ordered": rows.is_trip & (rows.order >= 0),
        "negative": rows.quantity < 0,
        "zero": rows.quantity == 0,
    }
    group = rows.sku.to_numpy()  # by hand, as `groupby` takes three times as long
    for name in _TOTALS_KEY[1:]:
        if (rank := rows[name].to_numpy()).any():
            group = pd.factorize(group.astype(np.int64) << 32 | rank, sort=True)[0]
    sums = pd.DataFrame({name: np.bincount(group, each) for name, each in counts.items()})
    example = np.zeros(len(sums), np.int64)
    example[group] = np.arange(len(rows))
    sums = sums[sums.rows > 0].astype(np.int64)
    keys = rows[_TOTALS_KEY].iloc[example[sums.index]].set_axis(sums.index)
    return keys.join(sums)


def _first_order_day(daily_trips: np.ndarray, limit: int) -> int:
    """The latest day from which the window's remaining days hold `limit` trips."""
    days_needed = np.searchsorted(np.cumsum(daily_trips[::-1]), limit) + 1
    return max(0, len(daily_trips) - int(days_needed))


def _order_lines(days: Days, chosen: pd.Series, places: Sequence[str]) -> pd.DataFrame:
    """One for each order and SKU, the latest day first. Of several places, the first by id."""
    picks = days.rows[chosen & (days.rows.order >= 0)]
    lines = picks.groupby(["order", "sku", "day"], as_index=False)[list(places)].min()
    lines.insert(0, "order_id", days.order_id(lines.pop("order")))
    return lines.sort_values(["day", "order_id", "sku"], ascending=[False, True, True])


def _busy_days(moves: pd.DataFrame) -> pd.DataFrame:
    figures = moves[["sku", "day"]].assign(
        picks=moves.is_pick, units=moves.quantity.where(moves.is_pick)
    )
    return figures.groupby(["sku", "day"], as_index=False).sum()


def _bins(moves: pd.DataFrame) -> pd.DataFrame:
    days = moves[[*_BINS_KEY, "day"]].drop_duplicates().groupby(_BINS_KEY, as_index=False).day
    return days.agg(first_day="min", last_day="max", days="size")


def _flows(picks: pd.DataFrame) -> pd.DataFrame:
    daily = picks.groupby(["sku", "day"]).quantity.agg(rows="size", counted="count", units="sum")
    return daily.assign(squares=daily.units**2).groupby("sku").sum().reset_index()


def _picking_hours(days: pd.DataFrame) -> float:
    hours = (days["max"] - days["min"]) / 3600
    return float(round(np.average(hours, weights=days["size"]))) if len(days) else 0.0


def _merged(
    so_far: pd.DataFrame | None, part: pd.DataFrame, key: list[str], **not_summed: str
) -> pd.DataFrame:
    if so_far is None:
        return part
    how = {name: not_summed.get(name, "sum") for name in part.columns.drop(key)}
    return pd.concat([so_far, part]).groupby(key, as_index=False).agg(how)


def _with_ids(rows: pd.DataFrame, ids: dict[str, SortedIds]) -> pd.DataFrame:
    def column(name: str, values: pd.Series) -> pd.api.extensions.ExtensionArray | np.ndarray:
        if name in ids:
            return ids[name].at(values)
        return values.to_numpy(np.int64) if values.dtype == np.int32 else values.array

    return pd.DataFrame({name: column(name, values) for name, values in rows.items()})
