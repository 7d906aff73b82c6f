"""A policy only orders the SKUs. The allocator and the move planner do the rest."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.layout import group_numbers
from warehouse_slotting.core.site import Site

_TIE_BREAK = 1e-6


@dataclass(frozen=True)
class Order:
    tier: np.ndarray
    """Each SKU's place in the queue for slots. Equal where the policy has no preference."""
    pull: np.ndarray
    """A weight for each of a SKU's slots, for which the policy's layout is the optimum."""


def ts_order(site: Site) -> Order:
    return Order(group_numbers(-site.ratio), site.ratio)


def cluster_order(site: Site, cluster: np.ndarray) -> Order:
    """The best cluster first, and T/S inside each."""
    return order_by(site, cluster, -site.ratio)


def order_by(site: Site, *keys: np.ndarray) -> Order:
    """SKUs with the lowest keys first. The sorted T/S values are dealt out in that order."""
    rows = np.flatnonzero(site.slots > 0)
    tier, pull = np.full(len(site.skus), len(rows)), np.zeros(len(site.skus))
    if len(rows):
        tier[rows] = group_numbers(*(key[rows] for key in keys))
        dealt = np.bincount(np.sort(tier[rows]), np.sort(site.ratio[rows])[::-1])
        by_tier = dealt / np.bincount(tier[rows])
        # Tiers that were dealt equal values must still differ, or their order would be lost.
        by_tier += _TIE_BREAK * by_tier[0] * np.linspace(1, 0, len(by_tier))
        pull[rows] = by_tier[tier[rows]]
    return Order(tier, pull)
