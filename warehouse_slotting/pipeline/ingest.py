"""The assets that read the WMS, and the one that validates them."""

from collections.abc import Iterator, Mapping
from typing import Any

import dagster as dg
import pandas as pd

from warehouse_slotting import schema
from warehouse_slotting.core.model.findings import BlockedError, findings_frame
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.stages import EARLIER, MEMORY
from warehouse_slotting.database import tables
from warehouse_slotting.database.deadline import UnavailableError
from warehouse_slotting.pipeline import metadata
from warehouse_slotting.pipeline.metadata import Metadata, meanings_in, stored_in
from warehouse_slotting.pipeline.reading import (
    ASSET_OF_INPUT,
    NightConfig,
    Unreadable,
    read_site,
    validate_site,
)
from warehouse_slotting.pipeline.stage_values import Reading
from warehouse_slotting.pipeline.wiring import INPUT_ROWS, Group, Step, Task, Wiring
from warehouse_slotting.quality.validate import Validation
from warehouse_slotting.settings import Settings

WAITS_IN_SECONDS = (60, 120, 240, 480, 900)
"""Between a scheduled run's tries at a database that does not answer, or is being reloaded."""

_ROWS = {
    **{declared.table: declared.row for declared in schema.MASTER_INPUTS},
    "throughput_history": "a SKU's trips of one kind and port in the window",
    "stock_history": "a SKU's peak and latest stock in the window",
    MEMORY: "a SKU and its cluster in the published plan",
    EARLIER: "a step of a published list that no run has judged yet",
    INPUT_ROWS: "an input, with its rows tonight and for the published plan",
}
_GROUPS: dict[str, Group] = {MEMORY: "plan", EARLIER: "plan", INPUT_ROWS: "validate"}
"""The assets that stand beside the stages that use them, and not with the rest that are read."""
_FURTHER = {
    "planned_on": "The morning that its list was for",
    "rows": "How many of the input's rows this stands for",
    "bad_quantity": "Their quantity, if it is no number",
    "trips": "How many of them are trips",
    "weighted_trips": "The same, with recent days counting more",
    "ordered": "How many of the trips are picks for an order",
    "negative": "Rows with a negative quantity",
    "zero": "Rows with a quantity of 0",
    "bad_rows": "Rows with no quantity",
    "peak": "The most units in stock on one day",
    "latest": "Units at the last count",
    "latest_day": "The day of that count; the window's first is 0",
    "input": "The input's name",
    "rows_tonight": "Its rows for this site; for a history, those in the window",
    "rows_before": "The same count when the published plan was made",
}


def ingest_assets(wiring: Wiring, upstream: dict[str, list[dg.AssetKey]]) -> dg.AssetsDefinition:
    """One step for all inputs, because they must come from one snapshot."""
    deps = {ASSET_OF_INPUT[name]: keys for name, keys in upstream.items()}
    # A run of just its group has no other asset that would wait for the user's loaders.
    deps[INPUT_ROWS] = sorted({key for keys in upstream.values() for key in keys})
    sources = _sources(wiring.settings)

    @dg.multi_asset(
        name=wiring.ingest_op,
        specs=[
            dg.AssetSpec(
                wiring.key(name),
                description=f"One row is {row}.",
                deps=deps.get(name),
                kinds={"sql"},
                metadata=sources.get(name),
                **wiring.common(_GROUPS.get(name, "read")),
            ).with_io_manager_key(wiring.io_manager_key)
            for name, row in _ROWS.items()
        ],
        required_resource_keys={wiring.session_key},
        can_subset=True,  # all are read in any case
    )
    def ingest(context: dg.AssetExecutionContext, config: NightConfig) -> Iterator[Any]:
        session, site = wiring.session(context), context.partition_key
        for warning in wiring.selection_warnings(context):
            context.log.warning(warning)
        try:
            values = read_site(session, config, context.run.run_id, site)
        except dg.Failure as failure:
            yield from wiring.failed_checks(failure, site)
            session.release_lock()
            _wait_for_the_database(context, failure)
            raise
        night = session.values.require(site, MEMORY).night
        window = Window.of(session.warehouse.settings.for_site(site), night.as_of)
        for name, shown in (_shown(values, window) | {INPUT_ROWS: _counts(night)}).items():
            if wiring.key(name) in context.selected_asset_keys:
                yield dg.MaterializeResult(asset_key=wiring.key(name), metadata=shown)
            elif wiring.stands_for_the_night(context):
                yield wiring.unselected(context, name, shown)

    return ingest


def _wait_for_the_database(context: dg.AssetExecutionContext, failure: dg.Failure) -> None:
    """Only at night. A person who launches a run wants to hear at once."""
    tries = len(WAITS_IN_SECONDS)
    is_scheduled = "dagster/schedule_name" in context.run.tags and not context.run.parent_run_id
    cause = failure.__context__
    may_pass = isinstance(cause, UnavailableError) or (
        isinstance(cause, Unreadable) and cause.may_be_reloading
    )
    if is_scheduled and may_pass and context.retry_number < tries:
        raise dg.RetryRequested(tries, WAITS_IN_SECONDS[context.retry_number]) from failure


def _sources(settings: Settings) -> dict[str, Metadata]:
    """A SELECT has no table's name."""
    inputs, own = settings.inputs, settings.publish.db_schema
    found = {MEMORY: stored_in(tables.SKU.name, own, tables.SKU)}
    found[EARLIER] = stored_in(tables.MOVE.name, own, tables.MOVE)
    for name, declared in schema.INPUTS.items():
        mapped = getattr(inputs, name)
        table = mapped.table if mapped else None if inputs.preset else declared.table
        found[ASSET_OF_INPUT[name]] = stored_in(table, inputs.db_schema, declared)
    return found


def _shown(values: Mapping[str, Any], window: Window) -> dict[str, Metadata]:
    shown = {
        each.table: metadata.table(values[each.table], meanings_in(each))
        for each in schema.MASTER_INPUTS
    }
    dates = {"window_start": str(window.start), "as_of": str(window.as_of)}
    for declared in (schema.MOVEMENT, schema.STOCK):
        name = ASSET_OF_INPUT[declared.name]
        shown[name] = metadata.table(values[name].totals, _FURTHER, meanings_in(declared)) | dates
    shown["throughput_history"]["trips"] = int(values["throughput_history"].daily_trips.sum())
    memory, earlier = values[MEMORY], values[EARLIER]
    clusters = memory.cluster_of.reset_index() if memory else pd.DataFrame()
    steps = [step for each in earlier.lists for step in each.steps] if earlier else []
    shown[MEMORY] = metadata.table(clusters, meanings_in(tables.SKU))
    shown[EARLIER] = metadata.table(
        pd.DataFrame(steps).iloc[:, :-2], _FURTHER, meanings_in(tables.MOVE)
    )
    return shown


def _counts(night: Reading) -> Metadata:
    now, before = (each.totals if each else {} for each in (night.rows, night.rows_before))
    rows = pd.DataFrame({"input": list(now), "rows_tonight": list(now.values())})
    rows["rows_before"] = rows.input.map(before).astype("Int64")
    return metadata.table(rows, _FURTHER) | {f"{name}_rows": count for name, count in now.items()}


def validation_task() -> Task:
    checks = {
        name: f"The Great Expectations suite for {name}: no structural fault, few bad rows."
        for name in schema.INPUTS
    }
    read = list(ASSET_OF_INPUT.values())
    return Task(validated_inputs, read, "validate", {"kinds": {"greatexpectations"}}, checks)


def validated_inputs(step: Step, **read: Any) -> Validation:
    """The inputs with their bad rows set aside. One row is a finding about them."""
    validation = validate_site(step.session, step.attempt, step.night, read)
    for name, verdict in validation.verdicts.items():
        counts = {
            "site": step.attempt.site,
            "rows": verdict.rows,
            "bad_rows": verdict.bad_rows,
            "expectations": verdict.expectations,
            "derived": verdict.is_derived,
        }
        step.check(
            name,
            verdict.passed,
            counts | metadata.rows("findings", findings_frame(verdict.findings)),
        )
    step.show(metadata.table(findings_frame(validation.findings), meanings_in(tables.FINDING)))
    if not validation.passed:
        # The checks fail the run. The value is still stored, so that it replaces an older good one.
        step.session.record(step.attempt, BlockedError(validation.findings))
    return validation
