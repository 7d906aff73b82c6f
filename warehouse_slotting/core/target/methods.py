"""The policy's ideal layout."""

from dataclasses import dataclass, replace

from warehouse_slotting.core.clustering.clusters import Clusters
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.demand.orders import Orders, build_orders
from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.model.wording import counted
from warehouse_slotting.core.target import shapes
from warehouse_slotting.core.target.allocation import allocate
from warehouse_slotting.core.target.bound import bound_distance
from warehouse_slotting.core.target.ranking import Ranking, cluster_ranking, ts_ranking
from warehouse_slotting.core.target.ties import keep_present
from warehouse_slotting.core.target.tours import improve_target
from warehouse_slotting.core.target.zones import (
    TOLERATED_OVERFLOW,
    Zones,
    lay_out_zones,
    size_zones,
)
from warehouse_slotting.settings import Settings


@dataclass(frozen=True)
class Target:
    layout: Layout
    """With the pins. Empty under the class policy, whose result is `zones`."""
    distance: float
    bound: float
    ranking: Ranking
    ideal: Layout | None
    """Without the pins, and before ties were settled in favour of today's placement.
    None where shapes or tours leave no ties to settle."""
    zones: Zones | None
    orders: Orders | None
    findings: list[Finding]

    @property
    def gap(self) -> float:
        """Travel above the bound, as a share of it."""
        return max(self.distance / self.bound - 1, 0) if self.bound else 0.0


def lay_out_target(
    site: Site,
    inputs: Inputs,
    clusters: Clusters,
    settings: Settings,
    ranking: Ranking | None = None,
) -> Target:
    """`ranking` replaces the policy's own, for comparisons."""
    if ranking is None:
        ranking = (
            ts_ranking(site) if settings.policy == "ts" else cluster_ranking(site, clusters.cluster)
        )
    if settings.policy == "class":
        zones = lay_out_zones(size_zones(site, inputs, clusters.cluster, settings), settings)
        findings = _zone_findings(site, zones)
        return Target(
            Layout.empty(), zones.distance, zones.bound, ranking, None, zones, None, findings
        )

    costs = SlotCosts.of(site, ranking.pull, settings.ergonomics)
    ideal = allocate(costs, ranking.tier)
    layout = keep_present(ideal, site.current - site.pinned, costs, ranking.tier) + site.pinned
    orders = build_orders(inputs.throughput.order_lines, site, settings)
    distance = site.expected_distance(layout)
    target = Target(layout, distance, bound_distance(site), ranking, ideal, None, orders, [])
    target.findings.extend(_feature_findings(site, target, settings))

    if settings.shapes.enabled:
        layout = shapes.gather(ideal, costs, settings.seed) + site.pinned
        return _refined(target, site, layout, _shape_findings(site, layout, distance))
    if settings.tour.enabled:
        return _refined(target, site, *improve_target(site, orders, layout, settings))
    return target


def _refined(target: Target, site: Site, layout: Layout, findings: list[Finding]) -> Target:
    distance, findings = site.expected_distance(layout), target.findings + findings
    return replace(target, layout=layout, distance=distance, ideal=None, findings=findings)


def _feature_findings(site: Site, target: Target, settings: Settings) -> list[Finding]:
    extras = [*(["volume"] if settings.fcm.volume else []), *settings.fcm.attributes]
    if settings.policy != "fcm" or not extras or not target.bound:
        return []
    ranking = ts_ranking(site)
    plain = (
        allocate(SlotCosts.of(site, ranking.pull, settings.ergonomics), ranking.tier) + site.pinned
    )
    cost = target.distance / site.expected_distance(plain) - 1
    message = f"Clustering on {', '.join(extras)} as well costs {cost:.1%} more travel than T/S."
    return [Finding("info", "sku", None, message)]


def _shape_findings(site: Site, layout: Layout, scattered: float) -> list[Finding]:
    blocks = shapes.describe_blocks(site, layout)
    cost = site.expected_distance(layout) / scattered - 1 if scattered else 0
    message = (
        f"Shapes cost {cost:.1%} more travel. Of {counted(len(blocks), 'SKU')}, "
        f"{(blocks.pieces == 1).sum():,} stand in one block, and {blocks.neat.sum():,} in a "
        "rectangle or an L."
    )
    return [Finding("info", "location", None, message)]


def _zone_findings(site: Site, zones: Zones) -> list[Finding]:
    message = (
        f"The zones take {len(zones.layout):,} slots. Their joint peaks come to "
        f"{zones.joint_peaks:,}, where dedicated storage would need {site.slots.sum():,}. "
        f"In the window, {zones.overflow_share:.2%} of slot-days would have overflowed their zone."
    )
    if zones.overflow_share < TOLERATED_OVERFLOW:
        return [Finding("info", "location", None, message)]
    return [Finding("warning", "location", None, f"{message} Use fewer clusters, or add room.")]
