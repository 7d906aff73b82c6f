"""How the trips are spread over the aisles."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from warehouse_slotting.report.layouts import Shown

_MOST_BARS = 120


class Spread(NamedTuple):
    layout: Shown
    shares: list[float]
    """Of the layout's trips, for each bar."""
    busiest: str
    busiest_share: float


class Aisles(NamedTuple):
    names: list[str]
    """The first aisle of each bar."""
    in_a_bar: int
    spreads: list[Spread]
    tallest: float


def spread_over_aisles(locations: pd.DataFrame, layouts: list[Shown]) -> Aisles | None:
    """In their order across the floor. None without trips, or with fewer than two aisles."""
    trips = pd.DataFrame({layout.key: layout.trips for layout in layouts})
    aisles = trips.assign(x=locations.x).groupby(locations.aisle)
    if aisles.ngroups < 2 or not trips.sum().any():
        return None
    across = aisles.x.mean().sort_values(kind="stable").index
    shares = (aisles.sum().loc[across, trips.columns] / trips.sum()).fillna(0)
    in_a_bar = math.ceil(len(shares) / _MOST_BARS)
    bars = shares.groupby(np.arange(len(shares)) // in_a_bar).mean()
    spreads = [
        Spread(each, bars[each.key].tolist(), shares[each.key].idxmax(), shares[each.key].max())
        for each in layouts
    ]
    return Aisles(list(across[::in_a_bar]), in_a_bar, spreads, bars.max().max() or 1)
