"""A policy only orders the SKUs. The allocator and the move planner do the rest."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.model.layout import group_numbers
from warehouse_slotting.core.model.site import Site

_TIE_BREAK = 1e-6


@dataclass(frozen=True)
class Ranking:
    tier: np.ndarray
    """Each SKU's place in the queue for slots. Equal where the policy has no preference."""
    pull: np.ndarray
    """A weight for each of a SKU's slots, for which the policy's layout is the optimum."""


def ts_ranking(site: Site) -> Ranking:
    return Ranking(group_numbers(-site.ratio), site.ratio)


def cluster_ranking(site: Site, cluster: np.ndarray) -> Ranking:
    """The best cluster first, and T/S inside each."""
    return rank_by(site, cluster, -site.ratio)


def rank_by(site: Site, *keys: np.ndarray) -> Ranking:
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
    return Ranking(tier, pull)
