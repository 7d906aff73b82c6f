"""How the picks are spread over the aisles."""

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings

ROUNDING = 1e-9


def aisle_shares(site: Site, layout: Layout) -> pd.DataFrame:
    """aisle, share: each named aisle's part of all the picks, in order of name."""
    names = np.sort(site.floor.locations.aisle.dropna().unique())
    return pd.DataFrame({"aisle": names, "share": _shares(site, layout)[1:]})


def pick_shares(site: Site, layout: Layout) -> np.ndarray:
    """Each load's part of all the picks."""
    trips = site.trips(layout)
    return trips / (trips.sum() or 1)


def spare_shares(site: Site, layout: Layout, settings: Settings) -> np.ndarray:
    """By aisle number, the cap less the aisle's share."""
    spare = (settings.tour.max_aisle_share or np.inf) - _shares(site, layout)
    spare[0] = np.inf
    return spare


def excess(spare: np.ndarray) -> float:
    """The share of picks that is over the cap."""
    return float(-spare[spare < -ROUNDING].sum())


def _shares(site: Site, layout: Layout) -> np.ndarray:
    aisle = site.floor.aisle
    return np.bincount(aisle[layout.location], pick_shares(site, layout), aisle.max() + 1)
