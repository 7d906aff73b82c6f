"""A finished plan, as the tables that are published."""

from dataclasses import dataclass, field, fields

import numpy as np
import pandas as pd

from warehouse_slotting.core.clustering.clusters import NO_CLUSTER, Clusters
from warehouse_slotting.core.cost.tour_lengths import mean_tour
from warehouse_slotting.core.model.findings import Finding, findings_frame
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.layout import NOTHING, Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.steps import COUNTED_KINDS, MoveList
from warehouse_slotting.core.publishing.audit import audit
from warehouse_slotting.core.publishing.reasons import sku_reasons
from warehouse_slotting.core.target.brief import Target
from warehouse_slotting.settings import Settings


@dataclass(frozen=True)
class Plan:
    """Distances are expected travel a day; tours are the mean walk for one order."""

    current_distance: float | None
    planned_distance: float
    target_distance: float
    bound_distance: float
    current_tour: float | None
    planned_tour: float | None
    target_tour: float | None
    overflow_share: float | None
    assignment: pd.DataFrame = field(repr=False)
    target: pd.DataFrame = field(repr=False)
    zones: pd.DataFrame = field(repr=False)
    moves: pd.DataFrame = field(repr=False)
    skus: pd.DataFrame = field(repr=False)
    clusters: pd.DataFrame = field(repr=False)
    locations: pd.DataFrame = field(repr=False)
    ports: pd.DataFrame = field(repr=False)
    findings: pd.DataFrame = field(repr=False)

    @property
    def figures(self) -> dict[str, float | None]:
        """The distances, tours and shares, by name."""
        return {name: getattr(self, name) for name in (*FIGURES, "saving_share")}

    @property
    def move_count(self) -> int:
        """The loads relocated, which is what `moves.max` limits."""
        return int(self.moves.kind.isin(COUNTED_KINDS).sum())

    @property
    def saving_share(self) -> float | None:
        """How much of the saving from today to the target tonight's moves buy."""
        today = self.current_distance
        if today is None or self.assignment.empty or today <= self.target_distance * (1 + 1e-9):
            return None
        return (today - self.planned_distance) / (today - self.target_distance)


FIGURES = [each.name for each in fields(Plan) if each.repr]


def audited_plan(
    inputs: Inputs,
    site: Site,
    clusters: Clusters,
    target: Target,
    moves: MoveList,
    settings: Settings,
) -> Plan:
    audit(site, target, moves, settings)
    findings = [*inputs.findings, *site.findings, *clusters.findings, *target.findings]
    findings += _unfinished_findings(site, moves.assignment) if len(moves.assignment) else []

    def tour(layout: Layout) -> float | None:
        return mean_tour(target.orders, layout) if target.orders and len(layout) else None

    planned = target.distance if target.is_shared else site.expected_distance(moves.assignment)
    return Plan(
        current_distance=site.expected_distance(site.current) if len(site.current) else None,
        planned_distance=planned,
        target_distance=target.distance,
        bound_distance=target.bound,
        current_tour=tour(site.current),
        planned_tour=tour(moves.assignment),
        target_tour=tour(target.layout),
        overflow_share=target.overflow_share,
        assignment=layout_table(site, moves.assignment, clusters),
        target=layout_table(site, target.layout, clusters),
        zones=zone_table(site, target),
        moves=move_table(site, moves),
        skus=_sku_table(site, clusters, target),
        clusters=_cluster_table(site, clusters, target),
        locations=_location_table(site, target, moves.assignment),
        ports=site.floor.ports[["port_id", "x", "y", "share"]],
        findings=findings_frame(findings),
    )


def _unfinished_findings(site: Site, assignment: Layout) -> list[Finding]:
    loose = assignment - site.pinned
    misplaced = int((~site.fit.allows(loose.sku, loose.location)).sum())
    homeless = int(((assignment.held(len(site.skus)) == 0) & (site.slots > 0)).sum())
    if not misplaced and not homeless:
        return []
    message = (
        f"After tonight's moves, loads in a blocked or unfit location: {misplaced:,}; "
        f"SKUs still without a slot: {homeless:,}. Raise moves.max to clear them sooner."
    )
    return [Finding("warning", "placement", None, message)]


def layout_table(site: Site, layout: Layout, clusters: Clusters) -> pd.DataFrame:
    rows, slots = layout.grouped()
    return pd.DataFrame(
        {
            "location_id": _names(site.floor.locations.location_id, rows.location),
            "sku": _names(site.skus.sku, rows.sku),
            "slots": slots,
            "cluster_id": _ids(clusters.cluster[rows.sku]),
            "distance": site.distance(rows.sku, rows.location),
        }
    )


def zone_table(site: Site, target: Target) -> pd.DataFrame:
    rows, slots = Layout.of(target.zones.cluster, target.zones.location).grouped()
    return pd.DataFrame(
        {
            "location_id": _names(site.floor.locations.location_id, rows.location),
            "cluster_id": rows.sku,
            "slots": slots,
            "distance": site.floor.distance[rows.location],
        }
    )


def move_table(site: Site, moves: MoveList) -> pd.DataFrame:
    steps, places = moves.steps, site.floor.locations.location_id
    return pd.DataFrame(
        {
            "step": np.arange(1, len(steps) + 1),
            "chain_id": steps.chain_id,
            "kind": steps.kind,
            "sku": _names(site.skus.sku, steps.sku.to_numpy()),
            "from_location": _names(places, steps.origin.to_numpy()),
            "to_location": _names(places, steps.destination.to_numpy()),
            **steps[["saving", "tour_saving", "reason"]],
        }
    )


def cluster_members(site: Site, clusters: Clusters) -> pd.DataFrame:
    return site.skus.assign(cluster_id=_ids(clusters.cluster), membership=clusters.membership)


def _sku_table(site: Site, clusters: Clusters, target: Target) -> pd.DataFrame:
    skus = cluster_members(site, clusters)
    return skus.assign(
        slots_assigned=target.layout.held(len(site.skus)),
        reason=sku_reasons(site, clusters, target),
    ).drop(columns=["left_out", "throughput_error", "weight", "volume"])


def _cluster_table(site: Site, clusters: Clusters, target: Target) -> pd.DataFrame:
    cluster, travel = target.zones.cluster, target.zones.travel
    size = len(clusters.centers) + 1
    return clusters.centers.assign(
        skus=np.bincount(clusters.cluster, minlength=size)[1:],
        slots=np.bincount(cluster, minlength=size)[1:],
        throughput=np.bincount(clusters.cluster, site.throughput, size)[1:],
        expected_distance=np.bincount(cluster, travel, size)[1:],
    )


def _location_table(site: Site, target: Target, assignment: Layout) -> pd.DataFrame:
    def trips(layout: Layout) -> np.ndarray | float:
        return np.bincount(layout.location, site.trips(layout), count) if len(layout) else np.nan

    count, zones = len(site.room), target.zones
    at_target = np.bincount(zones.location, zones.trips, count) if len(zones.trips) else np.nan
    kept = ["location_id", "x", "y", "aisle", "distance", "positions", "blocked"]
    return site.floor.locations[[*kept, "storage_class", "max_weight", "max_volume"]].assign(
        current_trips=trips(site.current),
        planned_trips=at_target if target.is_shared else trips(assignment),
        target_trips=at_target,
    )


def _names(names: pd.Series, rows: np.ndarray) -> pd.Series:
    return names.take(rows).reset_index(drop=True).mask(rows == NOTHING)


def _ids(cluster: np.ndarray) -> pd.Series:
    return pd.Series(cluster, dtype="Int64").mask(cluster == NO_CLUSTER)
