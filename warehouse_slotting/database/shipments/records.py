"""Internal shipments as Tryton stores them, and how ours are told from a person's.

The marks are in the shipment, so nothing has to agree with our own database. Its reference names
the run and the step, and Tryton stamps every write and leaves the reference off a copy.
"""

import re
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, NamedTuple

from warehouse_slotting.database.presets import OUR_REFERENCE
from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.shipments.api import Api
from warehouse_slotting.database.shipments.site import TrytonSite

SHIPMENT = "stock.shipment.internal"
MOVE = "stock.move"

_REFERENCE = re.compile(OUR_REFERENCE)
_STAMPS = ["create_date", "write_date", "_timestamp"]
_ENDS = ["from_location", "to_location"]


class Line(NamedTuple):
    product: int
    source: int
    target: int
    company: int
    quantity: float
    """In the product's own unit."""


class Draft(NamedTuple):
    """One step. Tryton lets a draft have only one source and one target."""

    reference: str
    line: Line
    unit: int

    def values(self, day: date) -> dict[str, object]:
        line = self.line
        shared = {
            "company": line.company,
            "from_location": line.source,
            "to_location": line.target,
            "planned_date": day,
        }
        move = {**shared, "product": line.product, "unit": self.unit, "quantity": line.quantity}
        return {
            **shared,
            "reference": self.reference,
            "planned_start_date": day,
            "moves": [("create", [move])],
        }


@dataclass(frozen=True)
class Shipment:
    id: int
    name: str
    reference: str
    state: str
    source: int
    target: int
    lines: list[Line]
    run: str | None
    step: int | None
    is_ours: bool
    is_untouched: bool
    stamps: dict[str, str]
    """Given these, Tryton refuses to delete it if it has been written since."""


def run_mark(run: Run) -> str:
    return run.run_id[:8]


def reference(run: Run, step: int, chain: int, reason: str) -> str:
    """The step is padded so that references sort in the order of work."""
    words = " ".join([*reason.split(), f"(run {run_mark(run)})"])
    return f"Slotting {run.as_of} step {step:04}, chain {chain}: {words}"


def read_shipments(api: Api, site: TrytonSite, run: Run, planned_at: datetime) -> list[Shipment]:
    """The site's open ones, and the finished ones that this run's list cannot know of."""
    zones = [zone for zone in (site.storage_zone, site.picking_zone) if zone]
    domain = [
        ("from_location", "child_of", zones, "parent"),
        [
            "OR",
            ("state", "not in", ["done", "cancelled"]),
            ("write_date", ">=", planned_at),
            ("reference", "like", f"%(run {run_mark(run)})"),
        ],
    ]
    of_moves = ["product", "company", "internal_quantity", "state", *_ENDS, *_STAMPS]
    fields = ["number", "reference", "state", "create_uid", *_ENDS, *_STAMPS]
    records = api.search(SHIPMENT, domain, fields + [f"moves.{name}" for name in of_moves])
    drafts = [f"{SHIPMENT},{record['id']}" for record in records if record["state"] == "draft"]
    annotated = {
        added["resource"]
        for model in ("ir.note", "ir.attachment")
        if drafts
        for added in api.search(model, [("resource", "in", drafts)], ["resource"])
    }
    return [_shipment(record, api.user_id, annotated) for record in records]


def _shipment(record: dict[str, Any], user: int, annotated: set[str]) -> Shipment:
    moves, key = record["moves."], f"{SHIPMENT},{record['id']}"
    mark = _REFERENCE.fullmatch(record["reference"] or "")
    # All that Tryton writes while it creates a shipment bears the same time.
    times = {each[name] for each in (record, *moves) for name in ("create_date", "write_date")}
    is_as_made = len(moves) == 1 and len(times - {None}) == 1 and key not in annotated
    return Shipment(
        id=record["id"],
        name=record["number"] or f"#{record['id']}",
        reference=record["reference"] or "",
        state=record["state"],
        source=record["from_location"],
        target=record["to_location"],
        lines=[
            Line(*(move[name] for name in ("product", *_ENDS, "company", "internal_quantity")))
            for move in moves
            if move["state"] != "cancelled"
        ],
        run=mark[2] if mark else None,
        step=int(mark[1]) if mark else None,
        is_ours=bool(mark) or record["create_uid"] == user,
        is_untouched=bool(mark) and record["state"] == "draft" and is_as_made,
        stamps={
            key: record["_timestamp"],
            **{f"{MOVE},{move['id']}": move["_timestamp"] for move in moves},
        },
    )
