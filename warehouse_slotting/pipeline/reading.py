"""Reading a site for a night, and reading it afresh when a failed run is taken up again."""

import json
import uuid
from collections.abc import Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any

import dagster as dg
from pydantic import Field

from warehouse_slotting import schema
from warehouse_slotting.core.model.findings import BlockedError
from warehouse_slotting.core.model.inputs import Inputs, Window
from warehouse_slotting.core.stages import EARLIER, INPUTS, MEMORY, STAGES, Stage
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.database.runs import Run
from warehouse_slotting.pipeline.session import Session
from warehouse_slotting.pipeline.stage_values import Reading, Stamped
from warehouse_slotting.quality.row_counts import (
    Incomplete,
    RowCounts,
    change_warnings,
    read_when_whole,
)
from warehouse_slotting.quality.validate import Validation, validate
from warehouse_slotting.settings import Settings

ASSET_OF_INPUT = {
    **{declared.name: declared.table for declared in schema.MASTER_INPUTS},
    "movement": "throughput_history",
    "stock": "stock_history",
}
_STAGES = {stage.name: stage for stage in STAGES}


class NightConfig(dg.Config):
    as_of: str | None = Field(None, description="YYYY-MM-DD. Default: today at the site.")
    force: bool = Field(
        False,
        description="Publish even over a plan of a later date, or from an input that has lost "
        "over half of its rows.",
    )


class Unreadable(BlockedError):
    """An input's table, its column or most of its rows are not there."""

    def __init__(self, error: BlockedError) -> None:
        super().__init__(error.findings)
        self.may_be_reloading = isinstance(error, Incomplete)


def read_site(session: Session, config: NightConfig, run_id: str, site: str) -> dict[str, Any]:
    """The values of the assets that read, which are also kept."""
    warehouse = session.warehouse
    settings = warehouse.settings.for_site(site)
    window = Window.of(settings, _day(config.as_of))
    attempt = Attempt(run_id, site, window, settings)
    with session.recording_failure(attempt):
        session.hold_lock(site)
        previous, memory, earlier = warehouse.last_night(site)
        before = RowCounts.from_json(warehouse.row_counts(site))
        scored_until = earlier.ledger.scored_until if earlier else None
        span = window.since(min(window.start, scored_until or window.start))
        read = partial(warehouse.read_rows, site, settings, span)
        try:
            if previous and before and not config.force:
                alike = _is_mapped_alike(previous, settings)
                rows = read_when_whole(read, window, before, is_mapped_alike=alike)
            else:
                rows = read()
        except BlockedError as error:
            session.values.forget(site, INPUTS)  # as a failed validation would replace it
            raise Unreadable(error) from None
        raw, counts = rows.inputs(window, scored_until), RowCounts.of(rows, window)
    session.observer.finished("ingest", raw)
    token, digest = uuid.uuid4().hex, settings.digest()
    night = Reading(token, run_id, window.as_of, digest, previous, config.force, counts, before)
    values = {each.table: getattr(raw, each.name) for each in schema.MASTER_INPUTS}
    values |= {"throughput_history": raw.throughput, "stock_history": raw.stock}
    values |= {MEMORY: memory, EARLIER: earlier}
    for name, value in values.items():
        session.values.keep(site, name, Stamped(night, value))
    return values


def _is_mapped_alike(run: Run, settings: Settings) -> bool:
    return json.loads(run.settings)["inputs"] == json.loads(settings.to_json())["inputs"]


def validate_site(
    session: Session, attempt: Attempt, night: Reading, read: Mapping[str, Any]
) -> Validation:
    master = {each.name: read[each.table] for each in schema.MASTER_INPUTS}
    histories = {"throughput": read["throughput_history"], "stock": read["stock_history"]}
    noted = change_warnings(night.rows_before, night.rows) if night.rows else []
    raw = Inputs(attempt.window, **master, **histories, findings=noted)
    is_doubted = raw.throughput.first_date is None and not night.force
    had_trips = is_doubted and session.warehouse.had_trips(attempt.site, attempt.window.as_of)
    return validate(raw, attempt.settings, had_trips=had_trips)


def stage_value(stage: Stage, values: Mapping[str, Any], settings: Settings) -> Any:
    clean = {INPUTS: values[INPUTS].inputs()} if INPUTS in values else {}
    return stage.compute({**values, **clean}, settings)


def catch_up(
    session: Session, config: NightConfig, context: dg.AssetExecutionContext, names: Sequence[str]
) -> None:
    """Make these values from a reading of this very run, where Dagster would reuse older ones."""
    site, run_id, kept = context.partition_key, context.run.run_id, session.values
    if (read := kept.find(site, MEMORY)) is None or read.night.run_id != run_id:
        context.log.info("The WMS is read afresh, and the earlier stages are worked out again.")
        if read and config.as_of is None:
            config = NightConfig(as_of=str(read.night.as_of), force=read.night.force)
        read_site(session, config, run_id, site)
    night, settings = kept.require(site, MEMORY).night, session.warehouse.settings.for_site(site)
    attempt = Attempt(run_id, site, Window.of(settings, night.as_of), settings)

    def value(name: str) -> Any:
        if (found := kept.find(site, name)) and found.night == night:
            return found.value
        if name == INPUTS:
            made = validate_site(
                session, attempt, night, {n: value(n) for n in ASSET_OF_INPUT.values()}
            )
        elif stage := _STAGES.get(name):
            made = stage_value(stage, {n: value(n) for n in stage.needs.values()}, settings)
        else:
            return kept.require(site, name).value
        kept.keep(site, name, Stamped(night, made))
        return made

    with session.recording_failure(attempt):
        for name in names:
            value(name)


def _day(text: str | None) -> date | None:
    try:
        return date.fromisoformat(text) if text else None
    except ValueError:
        raise dg.Failure(f"as_of is {text!r}; write a date such as 2025-01-31.") from None
