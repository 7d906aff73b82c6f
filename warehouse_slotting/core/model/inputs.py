"""What is known about one site on one night, with its histories already added up."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.schema import FIRST_YEAR, LAST_YEAR
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import MAX_WINDOW_DAYS

_NEWEST_WEIGHT = 4096
REPORTED_ORDER_LINES = 50_000
"""Lines read to report tour lengths when tours are not being optimised."""


@dataclass(frozen=True)
class Window:
    """The whole days at the site before the as-of date. Day 0 is the oldest."""

    as_of: date
    days: int
    zone: ZoneInfo
    half_life_days: float

    @classmethod
    def of(cls, settings: Settings, as_of: date | None = None) -> "Window":
        as_of = as_of or datetime.now(settings.zone).date()
        earliest = FIRST_YEAR + 4  # so that the longest window fits
        if not earliest <= as_of.year <= LAST_YEAR:
            raise SettingsError(
                f"The as-of date is {as_of}; use one from {earliest} to {LAST_YEAR}."
            )
        demand = settings.demand
        half_life = math.inf if demand.estimator == "mean" else demand.half_life_days
        return cls(as_of, demand.window_days, settings.zone, half_life)

    @property
    def start(self) -> date:
        return self.as_of - timedelta(days=self.days)

    def since(self, first: date) -> "Window":
        """From that day on, as far as a window can reach."""
        return replace(self, days=min((self.as_of - first).days, MAX_WINDOW_DAYS))

    def weights(self) -> np.ndarray:
        """Each day's weight by recency. Whole numbers, so that their sums are exact."""
        age = np.arange(self.days)[::-1]
        return np.ceil(_NEWEST_WEIGHT * 0.5 ** (age / self.half_life_days)).astype(np.int64)

    def day_of(self, dates: pd.Series) -> pd.Series:
        return (pd.to_datetime(dates) - pd.Timestamp(self.start)).dt.days


@dataclass(frozen=True)
class Flows:
    """The units that were picked."""

    totals: pd.DataFrame
    """sku, rows, counted, units, squares. `counted` is how many of the pick rows have a
    quantity, and `squares` is the sum of each day's units squared."""
    picking_hours: float
    """From a day's first pick to its last, on average."""


@dataclass(frozen=True)
class RecentTrips:
    """Those that no run has scored yet. Day 0 is `since`."""

    since: date
    visits: pd.DataFrame
    """sku, day, location_id, is_pick, is_ordered, trips."""
    order_lines: pd.DataFrame
    """order_id, sku, day, location_id, port_id."""
    is_cut: bool
    """Whether there were more order lines than are read."""


@dataclass(frozen=True)
class ThroughputHistory:
    totals: pd.DataFrame
    """sku, kind, port_id, bad_quantity, rows, trips, weighted_trips, ordered, negative, zero.

    `ordered` is how many of the trips are picks with an order_id. `negative` and `zero` are how
    many of the rows have such a quantity. Neither they nor restocks are trips, nor are rows with a
    `bad_quantity`, which is text that is no number. Rows with no time have a null SKU.
    """
    daily_trips: np.ndarray
    first_date: date | None
    """The site's first movement before the as-of date, in the window or not."""
    last_date: date | None
    busy_days: pd.DataFrame
    """sku, day, picks, units: the days with a trip, and their rows of picks, for the SKUs that ran
    out of stock in the window or had a forecast in it."""
    order_lines: pd.DataFrame
    """order_id, sku, day, port_id: the latest picks that belong to an order, which is an order_id
    on one day. One row for each order and SKU."""
    bins: pd.DataFrame
    """sku, location_id, is_pick, first_day, last_day, days: when each SKU was picked from each
    bin, or else put into it, and on how many days. Empty unless `needs_bins`."""
    flows: Flows | None = None
    """Read only where there is a reserve."""
    recent: RecentTrips | None = None
    just_filled: Sequence[str] = ()
    """Bins that should not be empty, by the latest put-aways. Only where a placement is given."""


@dataclass(frozen=True)
class StockHistory:
    totals: pd.DataFrame
    """sku, rows, bad_rows, peak, latest, latest_day. `latest` is the SKU's last known quantity in
    the window and `latest_day` the number of that day; both are NaN if it has none. A SKU whose
    stock is known only from before the window has 0 rows, and that stock on day 0."""
    changes: pd.DataFrame
    """sku, day, quantity, each holding until the next. Unless every level was asked for, only
    the days on which a SKU ran out or came back."""


@dataclass(frozen=True)
class Inputs:
    """The master frames have the columns in `schema.py` once they are validated."""

    window: Window
    sku: pd.DataFrame
    location: pd.DataFrame
    port: pd.DataFrame
    path: pd.DataFrame
    placement: pd.DataFrame
    forecast: pd.DataFrame
    throughput: ThroughputHistory
    stock: StockHistory
    findings: Sequence[Finding] = ()
    """What the reading noted, and then validation."""
    derived: frozenset[str] = frozenset()
    """The inputs that had no rows, and that validation filled in from the others."""

    @property
    def history_days(self) -> int:
        """The days of the window from the site's first movement on."""
        first = self.throughput.first_date
        return min((self.window.as_of - first).days, self.window.days) if first else 0


def needs_bins(location: pd.DataFrame, placement: pd.DataFrame) -> bool:
    """Whether the bins that the movements name must stand in for one of these inputs."""
    return not len(location) or not len(placement)


def is_reserve(location: pd.DataFrame, settings: Settings) -> np.ndarray:
    """For each row, validated or not. A stated role overrules `layout.reserve_pattern`."""
    rows = location.reindex(columns=["location_id", "role"]).astype(TEXT_DTYPE)
    role, pattern = standard_roles(rows.role), settings.layout.reserve_pattern
    matches = np.zeros(len(rows), dtype=bool)
    if pattern:
        search = re.compile(pattern).search
        matches[:] = [bool(search(code)) for code in rows.location_id.fillna("").tolist()]
    return (role == "reserve").to_numpy() | (matches & (role != "pick").to_numpy())


def standard_roles(written: pd.Series) -> pd.Series:
    roles = written.str.strip().str.lower()
    return roles.mask(roles == "")


def needs_flows(location: pd.DataFrame, settings: Settings) -> bool:
    """Whether the site may have a reserve. Bins that are still to be derived could match too."""
    return bool(settings.layout.reserve_pattern) or bool(is_reserve(location, settings).any())


def plans_faces(inputs: Inputs, settings: Settings) -> bool:
    """Whether the site is planned as pick faces that are fed from reserve."""
    return settings.policy != "class" and bool((inputs.location.role == "reserve").any())


def order_line_limit(settings: Settings) -> int:
    limit = settings.tour.max_lines
    return limit if settings.tour.enabled else min(limit, REPORTED_ORDER_LINES)
