"""A plan's rows, into the result tables and out again."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.clustering.clusters import Memory
from warehouse_slotting.core.model.findings import Finding, findings_frame
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.core.publishing.plan import FIGURES, Plan
from warehouse_slotting.core.tracking.ledger import Ledger
from warehouse_slotting.database import runs, tables
from warehouse_slotting.database.bulk import insert_frame
from warehouse_slotting.database.dialects import dialect_of
from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.tables import RUN
from warehouse_slotting.settings import Settings

_FRAMES = {
    "assignment": (tables.ASSIGNMENT, ["distance", "location_id", "sku"]),
    "target": (tables.TARGET, ["distance", "location_id", "sku"]),
    "zones": (tables.ZONE, ["distance", "location_id", "cluster_id"]),
    "moves": (tables.MOVE, ["step"]),
    "outcomes": (tables.OUTCOME, ["planned_run_id", "step"]),
    "faces": (tables.FACE, ["location_id", "sku"]),
    "skus": (tables.SKU, ["sku"]),
    "clusters": (tables.CLUSTER, ["cluster_id"]),
    "locations": (tables.LOCATION, ["distance", "location_id"]),
    "ports": (tables.PORT, ["port_id"]),
    "findings": (tables.FINDING, ["severity", "input", "row_key", "message"]),
}
"""Each frame of a plan: its table, and the order that it is read back in."""
_DTYPES = {str: TEXT_DTYPE, float: float, int: "Int64", bool: bool}


@dataclass(frozen=True)
class Attempt:
    """One try at planning one site."""

    run_id: str
    site: str
    window: Window
    settings: Settings


def store_plan(
    connection: sa.Connection,
    attempt: Attempt,
    plan: Plan,
    model: str | None,
    row_counts: str | None,
) -> Run:
    """As a draft. Its realised hours count only once it is published."""
    figures = plan.figures | {"moves": plan.move_count, "realised_hours": None}
    private = {
        "cluster_model": model,
        "row_counts": row_counts,
        "ledger": plan.ledger and plan.ledger.to_json(),
    }
    run = _insert_run(connection, attempt, status="draft", **private, **figures)
    for name, (table, _) in _FRAMES.items():
        rows = getattr(plan, name)
        rows = rows.assign(withdrawn=False) if table is tables.MOVE else rows
        insert_frame(connection, table, rows, run_id=run.run_id, site_id=run.site_id)
    return run


def store_failure(connection: sa.Connection, attempt: Attempt, findings: Sequence[Finding]) -> None:
    run = _insert_run(connection, attempt, status="failed")
    rows = findings_frame(findings)
    insert_frame(connection, tables.FINDING, rows, run_id=run.run_id, site_id=run.site_id)


def read_plan(connection: sa.Connection, run: Run) -> Plan:
    figures = sa.select(*(RUN.c[name] for name in FIGURES)).where(RUN.c.run_id == run.run_id)
    frames = {
        name: read_table(connection, table, run).sort_values(order, ignore_index=True)
        for name, (table, order) in _FRAMES.items()
    }
    steps = frames["moves"]
    frames["moves"] = steps[~steps.withdrawn].drop(columns="withdrawn").reset_index(drop=True)
    ledger = read_ledger(connection, run.run_id)
    stored = connection.execute(figures).one()._asdict()
    plan = Plan(**stored, **frames, ledger=ledger, withdrawn_steps=int(steps.withdrawn.sum()))
    if not plan.withdrawn_steps:
        return plan
    saved, work = (
        None if hours is None else plan.moves[column].sum() / 60
        for hours, column in ((plan.saved_hours, "saved_minutes"), (plan.move_hours, "minutes"))
    )
    return replace(plan, saved_hours=saved, move_hours=work)


def read_rows(connection: sa.Connection, table: sa.Table, run: Run | None) -> pd.DataFrame:
    """In order, with `run_id` and `site_id`, and without withdrawn steps. None has no rows."""
    names = list(table.columns.keys())
    rows = read_table(connection, table, run, names) if run else as_stored(pd.DataFrame(), table.c)
    if table is tables.MOVE:
        rows = rows[~rows.pop("withdrawn")]
    return rows.sort_values(dict(_FRAMES.values())[table], ignore_index=True)


def read_ledger(connection: sa.Connection, run_id: str | None) -> Ledger | None:
    stored = connection.scalar(sa.select(RUN.c.ledger).where(RUN.c.run_id == run_id))
    return Ledger.from_json(stored) if stored else None


def read_memory(connection: sa.Connection, run: Run) -> Memory | None:
    model = connection.scalar(sa.select(RUN.c.cluster_model).where(RUN.c.run_id == run.run_id))
    if model is None:
        return None
    skus = read_table(connection, tables.SKU, run, ["sku", "cluster_id"])
    return Memory(model, skus.set_index("sku").cluster_id.astype(float))


def read_row_counts(connection: sa.Connection, run: Run) -> str:
    stored = connection.scalar(sa.select(RUN.c.row_counts).where(RUN.c.run_id == run.run_id))
    return stored or _counted_from_the_plan(connection, run)


def _counted_from_the_plan(connection: sa.Connection, run: Run) -> str:
    """A run from before format 3 kept no counts. Only its findings say which lists it derived."""

    def count(column: sa.Column[Any], *conditions: sa.ColumnElement[bool]) -> int:
        query = sa.select(sa.func.count(column.distinct())).where(*conditions)
        return connection.scalar(query.where(column.table.c.run_id == run.run_id)) or 0

    def was_given(opening: str) -> bool:
        return not count(tables.FINDING.c.input, tables.FINDING.c.message.startswith(opening))

    rows = {
        "sku": count(tables.SKU.c.sku) * was_given("No SKUs are listed"),
        "location": count(tables.LOCATION.c.location_id) * was_given("No bins are listed"),
    }
    placed = 0
    if count(RUN.c.current_distance) and was_given("There is no list of what is in each bin"):
        opened = count(tables.MOVE.c.sku, tables.MOVE.c.kind == "open")
        placed = max(count(tables.ASSIGNMENT.c.sku) - opened, 0)
    span = {"start": str(run.window_start), "as_of": str(run.as_of)}
    return json.dumps(span | {"rows": rows, "placed_skus": placed})


def read_table(
    connection: sa.Connection, table: sa.Table, run: Run, names: Sequence[str] = ()
) -> pd.DataFrame:
    columns = [table.c[name] for name in names] or list(table.columns)[2:]
    query = sa.select(*columns).where(table.c.run_id == run.run_id)
    parts = [*dialect_of(connection).frames(connection, query)] or [pd.DataFrame()]
    return pd.concat([as_stored(part, columns) for part in parts], ignore_index=True)


def as_stored(rows: pd.DataFrame, columns: Iterable[sa.Column[Any]]) -> pd.DataFrame:
    """With just these columns, and their types."""
    types = {column.name: _DTYPES[column.type.python_type] for column in columns}
    rows = rows.reindex(columns=list(types))
    # A flag is null in the runs from before it was added.
    flags = {
        name: rows[name].notna() & rows[name].astype(bool) for name in types if types[name] is bool
    }
    return rows.assign(**flags).astype(types)


def _insert_run(connection: sa.Connection, attempt: Attempt, **values: Any) -> Run:
    runs.delete_run(connection, attempt.run_id)  # an earlier try of the same run may have failed
    last = sa.select(sa.func.max(RUN.c.run_number)).where(RUN.c.site_id == attempt.site)
    row = RUN.insert().values(
        run_id=attempt.run_id,
        site_id=attempt.site,
        run_number=(connection.scalar(last) or 0) + 1,
        as_of=attempt.window.as_of,
        window_start=attempt.window.start,
        created_at=runs.now(),
        policy=attempt.settings.policy,
        settings=attempt.settings.to_json(),
        **values,
    )
    connection.execute(row)
    return runs.run_named(connection, attempt.run_id)
