"""The ways to lay a floor out."""

from typing import Protocol

from warehouse_slotting.core.clustering.clusters import Clusters
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.target import shapes, slots, tours, zones
from warehouse_slotting.core.target.brief import Brief, Target
from warehouse_slotting.core.target.ranking import Ranking, cluster_ranking, ts_ranking
from warehouse_slotting.settings import Settings


class LayoutMethod(Protocol):
    """A module with these two functions."""

    def is_chosen(self, settings: Settings) -> bool: ...

    def lay_out(self, brief: Brief) -> Target: ...


METHODS: list[LayoutMethod] = [zones, shapes, tours, slots]
"""The first that the settings choose is used."""


def lay_out_target(
    site: Site,
    inputs: Inputs,
    clusters: Clusters,
    settings: Settings,
    ranking: Ranking | None = None,
) -> Target:
    """`ranking` replaces the policy's own, for comparisons."""
    if ranking is None:
        by_ratio = settings.policy == "ts"
        ranking = ts_ranking(site) if by_ratio else cluster_ranking(site, clusters.cluster)
    method = next(each for each in METHODS if each.is_chosen(settings))
    return method.lay_out(Brief(site, inputs, clusters.cluster, ranking, settings))
