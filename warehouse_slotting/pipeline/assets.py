"""The night's assets after validation. Each stage of the core is one, with a view of its value."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import dagster as dg
import pandas as pd
import sqlalchemy as sa

from warehouse_slotting import schema
from warehouse_slotting.core.clustering.clusters import Clusters
from warehouse_slotting.core.demand.profile import Profile
from warehouse_slotting.core.model.floor import Floor
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.steps import MoveList
from warehouse_slotting.core.publishing import tables
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.core.stages import INPUTS, STAGES, Stage
from warehouse_slotting.core.target.brief import Target
from warehouse_slotting.core.tracking.record import Record
from warehouse_slotting.core.tracking.review import Review
from warehouse_slotting.database import tables as stored
from warehouse_slotting.database.runs import Run
from warehouse_slotting.files.floor_list import is_move
from warehouse_slotting.pipeline.metadata import (
    Metadata,
    figures,
    meanings_in,
    rows,
    stored_in,
    table,
    tally,
)
from warehouse_slotting.pipeline.reading import stage_value
from warehouse_slotting.pipeline.reports import file_report
from warehouse_slotting.pipeline.wiring import Group, Step, Task, Wiring
from warehouse_slotting.quality.validate import Validation
from warehouse_slotting.report import pictures, track_record
from warehouse_slotting.report.assumptions import Assumptions
from warehouse_slotting.report.canvas import SMALL_DPI
from warehouse_slotting.report.headline import headline

_SKU = meanings_in(stored.SKU)
_FURTHER = {
    "left_out": "Why it gets no slot, if it gets none",
    "is_rank_only": "True if its throughput is a level with no scale, and so only an order",
    "throughput_error": "The standard error of `throughput`, in trips a day",
    "recorded_trips": "Its trips in the window",
    "ordered_share": "The share of those that were picks for an order",
    "forecast_from": "The first coming day with known demand",
    "imminent_trips": "Known extra trips today or tomorrow, whichever has more",
    "is_bin_unknown": "True if no input says where it stands, so that it is not moved",
}


def sku_profile(step: Step, profile: Profile, **_: object) -> None:
    """One row is a SKU, with its trips a day, the slots that it needs, and the source of each."""
    skus = profile.skus
    step.show(
        table(skus, _SKU, _FURTHER, meanings_in(schema.SKU)),
        tally("throughput", skus.throughput_source),
        tally("slots", skus.slots_source),
    )


def slot_distances(step: Step, floor: Floor, **_: object) -> None:
    """One row is a location, with its one-way distance from the ports. Nearest first."""
    step.show(
        table(
            floor.locations[["location_id", "x", "y", "z", "distance", "positions", "blocked"]],
            meanings_in(stored.LOCATION),
            meanings_in(schema.LOCATION),
        ),
        figures(nearest=floor.distance.min(), farthest=floor.distance.max()),
        rows("ports", floor.ports),
        figures(reserve_locations=len(floor.reserve.rows) if floor.reserve else None),
        usable_slots=int(floor.capacity.sum()),
    )


def slot_grants(step: Step, site: Site, **_: object) -> None:
    """One row is a SKU, with the slots that it gets once room, fit rules and pins are counted."""
    step.show(
        table(site.skus[["sku", "slots_needed", "slots_assigned", "left_out"]], _SKU, _FURTHER),
        slots_needed=int(site.skus.slots_needed.sum()),
        slots_granted=int(site.slots.sum()),
        skus_left_out=int(site.skus.left_out.count()),
    )
    if site.faces and (faces := site.faces.target):
        step.show(figures(face_gap=faces.gap), pick_faces=int((site.slots > 0).sum()))


def sku_clusters(step: Step, clusters: Clusters, site: Site, **_: object) -> None:
    """One row is a SKU, with its fuzzy cluster and how firmly it belongs. Cluster 1 is first."""
    skus = tables.cluster_members(site, clusters)[
        ["sku", "throughput", "slots_assigned", "cluster_id", "membership"]
    ]
    step.draw("scatter_plot", lambda: pictures.cluster_scatter(skus, clusters.centers))
    step.show(
        table(skus, _SKU), rows("centers", clusters.centers), figures(xie_beni=clusters.validity)
    )
    step.show(clusters=len(clusters.centers))


def slot_target(step: Step, target: Target, site: Site, clusters: Clusters, **_: object) -> None:
    """One row is a SKU in a location in the policy's ideal layout, or a zone's slots there."""
    zones = tables.zone_table(site, target)
    step.draw(
        "floor_plan",
        lambda: pictures.floor_by_cluster(site.floor.locations, zones, site.floor.ports),
    )
    step.show(
        table(
            zones if target.is_shared else tables.layout_table(site, target.layout, clusters),
            meanings_in(stored.ZONE if target.is_shared else stored.TARGET),
        ),
        figures(
            target_distance=target.distance, bound_distance=target.bound, gap_to_bound=target.gap
        ),
    )


def slot_move_outcome(step: Step, review: Review, **_: object) -> None:
    """One row is a step of an earlier list: done, not done, or with its load elsewhere."""
    step.show(
        table(review.outcomes, meanings_in(stored.OUTCOME)), tally("steps", review.outcomes.outcome)
    )
    step.show(_track_record(review.ledger.record))
    if track_record.has_chart(record := review.ledger.record):
        step.draw("track_record", lambda: track_record.record_chart(record, SMALL_DPI))


def slot_move(step: Step, moves: MoveList, site: Site, **_: object) -> None:
    """One row is a step of tonight's move list."""
    hours = {"saved_hours": moves.saved_hours, "move_hours": moves.move_hours}
    saving = figures(saving=moves.steps.saving.sum(), **hours)
    step.show(
        table(tables.move_table(site, moves, step.settings), meanings_in(stored.MOVE)),
        saving,
        moves=int(is_move(moves.steps).sum()),
    )


def audited_plan(step: Step, plan: Plan, **_: object) -> None:
    """The plan, once its moves are replayed. One row is a SKU, with the reason for its place."""
    step.show(
        table(plan.skus, _SKU),
        rows("findings", plan.findings),
        tally("findings", plan.findings.severity),
    )


def slot_assignment(
    step: Step, validated_inputs: Validation, sku_clusters: Clusters, audited_plan: Plan
) -> Run:
    """Publishes all the tables at once. One row is a SKU in a location after the moves."""
    validated_inputs.inputs()  # raises unless this very reading passed
    plan, night = audited_plan, step.night
    step.session.hold_lock(step.attempt.site)
    run = step.session.warehouse.publish(
        step.attempt,
        plan,
        sku_clusters.model,
        night.previous,
        force=night.force,
        row_counts=night.rows.to_json() if night.rows else None,
    )
    step.show(
        _headline(run, plan),
        table(plan.assignment, meanings_in(stored.ASSIGNMENT)),
        rows("pick_faces", plan.faces),
        figures(**plan.figures),
        _track_record(plan.record),
        rows("shipments", pd.DataFrame({"note": step.session.warehouse.notes})),
        run_id=run.run_id,
        status=run.status,
        as_of=str(run.as_of),
        moves=int(is_move(plan.moves).sum()),
    )
    return run


def report(step: Step, audited_plan: Plan, slot_assignment: Run) -> None:
    """One self-contained HTML page: the work and its saving, moves, maps, clusters, findings."""
    step.show(_headline(slot_assignment, audited_plan))
    storage = step.session.storage
    if folder := step.settings.publish.report_folder or (storage and storage / "reports"):
        step.show(file_report(slot_assignment, audited_plan, step.settings, Path(folder)))


def _headline(run: Run, plan: Plan) -> Metadata:
    summary = " ".join(headline(plan, Assumptions.of(run)))
    return {"summary": summary} | figures(saved_hours=plan.saved_hours, move_hours=plan.move_hours)


def _track_record(record: Record) -> Metadata:
    totals, day = record.totals, record.paid_back_on
    shown = figures(
        total_realised_hours=totals.realised_hours or 0,
        total_promised_hours=totals.promised_hours,
        total_work_hours=totals.work_hours,
        share_done=totals.moves_done / totals.moves_listed if totals.moves_listed else None,
    )
    told = {"worth_it": " ".join(track_record.verdict(record)), "paid_back_on": str(day or "")}
    return shown | {label: text for label, text in told.items() if text}


_VIEWS: dict[Callable[..., None], tuple[Group, sa.Table | None]] = {
    sku_profile: ("profile", None),
    slot_distances: ("profile", None),
    slot_grants: ("profile", None),
    sku_clusters: ("plan", None),
    slot_target: ("plan", stored.TARGET),
    slot_move_outcome: ("plan", stored.OUTCOME),
    slot_move: ("plan", stored.MOVE),
    audited_plan: ("publish", stored.SKU),
}
"""For each stage: its group, and the table that its rows are published in."""


def night_tasks(wiring: Wiring, freshness: dg.FreshnessPolicy | None) -> list[Task]:
    """Each comes after those that it needs."""
    published = _published_in(wiring, stored.ASSIGNMENT)
    return [
        *(_stage_task(wiring, *pair) for pair in zip(STAGES, _VIEWS, strict=True)),
        Task(
            slot_assignment,
            [INPUTS, "sku_clusters", "audited_plan"],
            "publish",
            {"kinds": {"sql"}, "metadata": published, "freshness_policy": freshness},
        ),
        Task(report, ["audited_plan", "slot_assignment"], "publish", {"kinds": {"html"}}),
    ]


def _published_in(wiring: Wiring, rows: sa.Table | None) -> Metadata:
    return {} if rows is None else stored_in(rows.name, wiring.settings.publish.db_schema, rows)


def _stage_task(wiring: Wiring, stage: Stage, view: Callable[..., None]) -> Task:
    def compute(step: Step, **values: Any) -> object:
        value = stage_value(stage, values, step.settings)
        view(step, value, **{parameter: values[name] for parameter, name in stage.needs.items()})
        return value

    compute.__name__, compute.__doc__ = stage.name, view.__doc__
    group, rows = _VIEWS[view]
    needs = list(stage.needs.values())
    return Task(
        compute, needs, group, {"kinds": {"python"}, "metadata": _published_in(wiring, rows)}
    )
