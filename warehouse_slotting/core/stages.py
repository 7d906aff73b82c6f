"""The night's stages in order. The Dagster assets and `plan_slots` both call these."""

from collections.abc import Sequence
from dataclasses import replace

from warehouse_slotting.core.clustering.clusters import (
    Clusters,
    Memory,
    cluster_skus,
    most_clusters,
)
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.tour_ledger import tour_savings
from warehouse_slotting.core.demand.profile import profile_skus
from warehouse_slotting.core.demand.survey import survey_site
from warehouse_slotting.core.geometry.distances import build_floor
from warehouse_slotting.core.model.chains import carried_out
from warehouse_slotting.core.model.findings import Finding, findings_frame
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.planner import plan_chains
from warehouse_slotting.core.moves.steps import MoveList, list_steps
from warehouse_slotting.core.moves.tour_choice import choose_moves
from warehouse_slotting.core.publishing.audit import audit
from warehouse_slotting.core.publishing.plan import Plan, tabulate
from warehouse_slotting.core.target.methods import Target, lay_out_target
from warehouse_slotting.core.target.ties import keep_present
from warehouse_slotting.core.target.zones import TOLERATED_OVERFLOW, size_zones
from warehouse_slotting.settings import Settings


def make_plan(
    inputs: Inputs,
    settings: Settings,
    memory: Memory | None = None,
    findings: Sequence[Finding] = (),
) -> Plan:
    """Every stage, on validated inputs."""
    site = build_site(inputs, settings)
    clusters = choose_clusters(site, inputs, settings, memory)
    target = lay_out_target(site, inputs, clusters, settings)
    return audited_plan(
        site, clusters, target, plan_moves(site, target, settings), settings, findings
    )


def build_site(inputs: Inputs, settings: Settings) -> Site:
    return survey_site(
        inputs, profile_skus(inputs, settings), build_floor(inputs, settings), settings
    )


def choose_clusters(
    site: Site, inputs: Inputs, settings: Settings, memory: Memory | None = None
) -> Clusters:
    """Shared zones travel less the more of them there are, so `auto` makes as many as fit."""
    if settings.policy != "class" or settings.fcm.clusters != "auto":
        return cluster_skus(site, inputs.sku, settings, memory)

    def overflow(clusters: Clusters) -> float:
        return size_zones(site, inputs, clusters.cluster, settings).overflow_share

    single = cluster_skus(site, inputs.sku, settings, memory, count=1)
    unavoidable = overflow(single)
    limit = TOLERATED_OVERFLOW + (unavoidable if unavoidable >= TOLERATED_OVERFLOW else 0)
    counts = range(most_clusters(int((site.slots > 0).sum())), 1, -1)
    trials = (cluster_skus(site, inputs.sku, settings, memory, count) for count in counts)
    return next((clusters for clusters in trials if overflow(clusters) < limit), single)


def plan_moves(site: Site, target: Target, settings: Settings) -> MoveList:
    if target.zones or not len(site.current):
        return MoveList(list_steps(site, []), target.layout)
    costs = SlotCosts.of(site, target.ranking.pull, settings.ergonomics)
    fixed = target.layout - site.pinned
    if settings.shapes.enabled:
        costs = replace(costs, blocks=fixed)

    def target_from(state: Layout) -> Layout:
        ideal = target.ideal
        return fixed if ideal is None else keep_present(ideal, state, costs, target.ranking.tier)

    orders, tour = target.orders, settings.tour
    by_tours = tour.enabled and bool(orders or tour.max_aisle_share)
    chains = plan_chains(costs, target_from, settings.moves, only_required=by_tours)
    savings = None
    if by_tours:
        left = settings.moves.max - sum(chain.moves for chain in chains)
        state = carried_out(site.current, chains)
        chains += choose_moves(site, orders, state, target.layout, left, settings)
        savings = tour_savings(orders, site.current, chains) if orders else None
    return MoveList(list_steps(site, chains, savings), carried_out(site.current, chains))


def audited_plan(
    site: Site,
    clusters: Clusters,
    target: Target,
    moves: MoveList,
    settings: Settings,
    findings: Sequence[Finding] = (),
) -> Plan:
    audit(site, target, moves, settings)
    noted = [*findings, *site.findings, *clusters.findings, *target.findings]
    noted += _unfinished_findings(site, moves.assignment) if len(moves.assignment) else []
    return tabulate(site, clusters, target, moves, findings_frame(noted))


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
