"""The night's assets after validation. Each calls a stage of the core and says what came of it."""

from collections.abc import Callable

from warehouse_slotting.core import stages
from warehouse_slotting.core.clustering.clusters import Clusters, Memory
from warehouse_slotting.core.demand.profile import Profile, profile_skus
from warehouse_slotting.core.demand.survey import survey_site
from warehouse_slotting.core.geometry.distances import build_floor
from warehouse_slotting.core.model.floor import Floor
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.steps import MoveList
from warehouse_slotting.core.publishing import plan as tables
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.core.target.methods import Target, lay_out_target
from warehouse_slotting.database.runs import Run
from warehouse_slotting.pipeline.metadata import figures, rows, table, tally
from warehouse_slotting.pipeline.reports import file_report
from warehouse_slotting.pipeline.wiring import Step
from warehouse_slotting.quality.validate import Validation
from warehouse_slotting.report import pictures


def sku_profile(step: Step, validated_inputs: Validation) -> Profile:
    """One row is a SKU, with its trips a day, the slots that it needs, and the source of each."""
    profile = profile_skus(validated_inputs.inputs(), step.settings)
    skus = profile.skus
    step.show(
        table(skus), tally("throughput", skus.throughput_source), tally("slots", skus.slots_source)
    )
    return profile


def slot_distances(step: Step, validated_inputs: Validation) -> Floor:
    """One row is a location, with its one-way distance from the ports. Nearest first."""
    floor = build_floor(validated_inputs.inputs(), step.settings)
    step.show(
        table(floor.locations[["location_id", "x", "y", "z", "distance", "positions", "blocked"]]),
        figures(nearest=floor.distance.min(), farthest=floor.distance.max()),
        rows("ports", floor.ports),
        usable_slots=int(floor.capacity.sum()),
    )
    return floor


def slot_grants(
    step: Step, validated_inputs: Validation, sku_profile: Profile, slot_distances: Floor
) -> Site:
    """One row is a SKU, with the slots that it gets once room, fit rules and pins are counted."""
    site = survey_site(validated_inputs.inputs(), sku_profile, slot_distances, step.settings)
    step.show(
        table(site.skus[["sku", "slots_needed", "slots_assigned", "left_out"]]),
        slots_needed=int(site.skus.slots_needed.sum()),
        slots_granted=int(site.slots.sum()),
        skus_left_out=int(site.skus.left_out.count()),
    )
    return site


def sku_clusters(
    step: Step, validated_inputs: Validation, slot_grants: Site, previous_clusters: Memory | None
) -> Clusters:
    """One row is a SKU, with its fuzzy cluster and how firmly it belongs. Cluster 1 is first."""
    inputs = validated_inputs.inputs()
    clusters = stages.choose_clusters(slot_grants, inputs, step.settings, previous_clusters)
    skus = tables.cluster_members(slot_grants, clusters)[
        ["sku", "throughput", "slots_assigned", "cluster_id", "membership"]
    ]
    step.draw("scatter_plot", lambda: pictures.cluster_scatter(skus, clusters.centers))
    step.show(table(skus), rows("centers", clusters.centers), figures(xie_beni=clusters.validity))
    step.show(clusters=len(clusters.centers))
    return clusters


def slot_target(
    step: Step, validated_inputs: Validation, slot_grants: Site, sku_clusters: Clusters
) -> Target:
    """One row is a SKU in a location in the policy's ideal layout, or a zone's slots there."""
    site = slot_grants
    target = lay_out_target(site, validated_inputs.inputs(), sku_clusters, step.settings)
    zones = tables.zone_table(site, target, sku_clusters)
    step.draw(
        "floor_plan",
        lambda: pictures.floor_by_cluster(site.floor.locations, zones, site.floor.ports),
    )
    step.show(
        table(zones if target.zones else tables.layout_table(site, target.layout, sku_clusters)),
        figures(
            target_distance=target.distance, bound_distance=target.bound, gap_to_bound=target.gap
        ),
    )
    return target


def slot_move(step: Step, slot_grants: Site, slot_target: Target) -> MoveList:
    """One row is a step of tonight's move list."""
    moves = stages.plan_moves(slot_grants, slot_target, step.settings)
    saving = figures(saving=moves.steps.saving.sum())
    step.show(table(tables.move_table(slot_grants, moves)), saving, moves=moves.moves)
    return moves


def audited_plan(
    step: Step,
    validated_inputs: Validation,
    slot_grants: Site,
    sku_clusters: Clusters,
    slot_target: Target,
    slot_move: MoveList,
) -> Plan:
    """The plan, once its moves are replayed. One row is a SKU, with the reason for its place."""
    plan = stages.audited_plan(
        slot_grants, sku_clusters, slot_target, slot_move, step.settings, validated_inputs.findings
    )
    step.show(
        table(plan.skus), rows("findings", plan.findings), tally("findings", plan.findings.severity)
    )
    return plan


def slot_assignment(
    step: Step, validated_inputs: Validation, sku_clusters: Clusters, audited_plan: Plan
) -> Run:
    """Publishes all the tables at once. One row is a SKU in a location after the moves."""
    validated_inputs.inputs()  # raises unless this very reading passed
    plan, night = audited_plan, step.night
    step.session.hold_lock(step.attempt.site)
    run = step.session.warehouse.publish(
        step.attempt, plan, sku_clusters.model, night.previous, force=night.force
    )
    step.show(
        table(plan.assignment),
        figures(**plan.figures),
        run_id=run.run_id,
        status=run.status,
        as_of=str(run.as_of),
        moves=plan.move_count,
    )
    return run


def report(step: Step, audited_plan: Plan, slot_assignment: Run) -> None:
    """One self-contained HTML page: the saving, heat maps, clusters, moves and findings."""
    if step.session.observer.is_watched or step.settings.publish.report_folder:
        step.show(file_report(slot_assignment, audited_plan, step.settings, step.context.instance))


STAGES: tuple[Callable[..., object], ...] = (
    sku_profile,
    slot_distances,
    slot_grants,
    sku_clusters,
    slot_target,
    slot_move,
    audited_plan,
    slot_assignment,
    report,
)
