"""The tables as this release expects them. `migrations/` is what creates our own."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import mysql

from warehouse_slotting.database.dialects.mariadb import EXACT_COLLATION
from warehouse_slotting.schema import INPUTS, MAX_ID_LENGTH, Input, Kind

_MYSQL = ("mysql", "mariadb")


def _id(length: int) -> sa.String:
    return sa.String(length).with_variant(mysql.VARCHAR(length, collation=EXACT_COLLATION), *_MYSQL)


ID = _id(MAX_ID_LENGTH)
WORD = _id(36)
TEXT = sa.Text().with_variant(mysql.LONGTEXT(collation=EXACT_COLLATION), *_MYSQL)
TIMESTAMP = sa.DateTime().with_variant(mysql.DATETIME(fsp=6), *_MYSQL)
NUMBER: sa.Double[float] = sa.Double()

_TYPES: dict[Kind, sa.types.TypeEngine[Any]] = {
    "id": ID,
    "text": TEXT,
    "number": NUMBER,
    "integer": sa.Integer(),
    "flag": sa.Boolean(),
    "date": sa.Date(),
    "timestamp": TIMESTAMP,
}

_LAYOUTS = {"current": "today", "planned": "after tonight's moves", "target": "in the target"}

input_metadata = sa.MetaData()
output_metadata = sa.MetaData()


def _input_table(declared: Input) -> sa.Table:
    # No keys or NOT NULL: a bad row must get as far as validation, which can explain it.
    times = [c.name for c in declared.columns if c.required and c.kind in ("date", "timestamp")]
    return sa.Table(
        declared.table,
        input_metadata,
        sa.Column("site_id", ID, nullable=False),
        *(sa.Column(column.name, _TYPES[column.kind]) for column in declared.columns),
        sa.Index(f"ix_{declared.table}_site", "site_id", *times),
    )


Declared = tuple[Any, str]
"""A column's type and its meaning, which Dagster and the manual show."""


def _columns(**columns: Declared) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, doc=meaning) for name, (kind, meaning) in columns.items()]


def _run_table(name: str, row: str, **columns: Declared) -> sa.Table:
    return sa.Table(
        name,
        output_metadata,
        sa.Column("run_id", WORD, nullable=False, doc="The run that the row belongs to"),
        sa.Column("site_id", ID, nullable=False, doc="The site"),
        *_columns(**columns),
        sa.Index(f"ix_{name}_run", "run_id"),
        info={"row": row},
    )


INPUT_TABLES = {name: _input_table(declared) for name, declared in INPUTS.items()}

RUN = sa.Table(
    "slotting_run",
    output_metadata,
    sa.Column("run_id", WORD, primary_key=True, doc="Dagster's id for the run"),
    sa.Column("site_id", ID, nullable=False, doc="The site"),
    sa.Column("run_number", sa.Integer, nullable=False, doc="1, 2, 3 and so on, for each site"),
    sa.Column("status", WORD, nullable=False, doc="`published`, `draft`, `superseded` or `failed`"),
    sa.Column("as_of", sa.Date, nullable=False, doc="The morning that was planned for"),
    sa.Column("window_start", sa.Date, nullable=False, doc="The first day of history used"),
    sa.Column("created_at", TIMESTAMP, nullable=False, doc="When it was stored, in UTC"),
    sa.Column("published_at", TIMESTAMP, doc="When it was last published, in UTC"),
    sa.Column("replaced_run_id", WORD, doc="The run that `rollback` returns to"),
    sa.Column("policy", WORD, nullable=False, doc="The setting `policy`"),
    sa.Column("settings", TEXT, nullable=False, doc="The settings in force, as JSON"),
    *_columns(
        current_distance=(NUMBER, "One-way distance a day with today's placement, if there is one"),
        planned_distance=(NUMBER, "One-way distance a day after tonight's moves"),
        target_distance=(NUMBER, "One-way distance a day in the target"),
        bound_distance=(NUMBER, "The least distance that any layout with these slot counts has"),
        moves=(sa.Integer, "Steps that count against `moves.max`"),
        saving_share=(NUMBER, "How far tonight's moves go from today towards the target"),
        current_tour=(NUMBER, "The mean walk for one order today, where there are orders"),
        planned_tour=(NUMBER, "The mean walk for one order after tonight's moves"),
        target_tour=(NUMBER, "The mean walk for one order in the target"),
        overflow_share=(NUMBER, "Under `class`, the share of slot-days that overflow their zone"),
        cluster_model=(TEXT, "For the next run; its form is private"),
        saved_hours=(NUMBER, "Hours saved a day by the goods that are really moved"),
        move_hours=(NUMBER, "Tonight's work, in hours"),
        history_days=(sa.Integer, "The days of the window that the movements cover"),
        **{
            f"{layout}_{work}_hours": (NUMBER, f"With a reserve, hours of {work}ing a day {when}")
            for layout, when in _LAYOUTS.items()
            for work in ("pick", "restock")
        },
        face_gap=(NUMBER, "The share of the best saving from pick faces that the target misses"),
        realised_hours=(NUMBER, "Hours that done moves saved since the last published run"),
        ledger=(TEXT, "For the next run; its form is private"),
        row_counts=(TEXT, "For the next run; its form is private"),
    ),
    # Two writers that both pass the lock still cannot both take the next number.
    sa.UniqueConstraint("site_id", "run_number", name="uq_slotting_run_number"),
    info={"row": "one night's run for one site"},
)

_BIN = ID, "The location's code"
_SKU = ID, "The product's code"
_CLUSTER = sa.Integer, "The cluster; 1 is the nearest"
_DISTANCE = NUMBER, "The location's one-way distance from the ports, in `layout.unit`"
_HOME: dict[str, Declared] = {
    "location_id": _BIN,
    "sku": _SKU,
    "slots": (sa.Integer, "Slots that the SKU holds there"),
    "cluster_id": _CLUSTER,
    "distance": _DISTANCE,
}
ASSIGNMENT = _run_table("slot_assignment", "a SKU in a location after tonight's moves", **_HOME)
TARGET = _run_table("slot_target", "a SKU in a location in the policy's ideal layout", **_HOME)
ZONE = _run_table(
    "slot_zone",
    "a cluster's slots in a location, in the target",
    location_id=_BIN,
    cluster_id=_CLUSTER,
    slots=(sa.Integer, "Slots that the cluster has there"),
    distance=_DISTANCE,
)
MOVE = _run_table(
    "slot_move",
    "one step of the move list, for one slot's load",
    step=(sa.Integer, "Its place in the list; do the steps in this order"),
    chain_id=(sa.Integer, "Steps that share it belong together. Work can stop after any chain"),
    kind=(WORD, "`move`, `park`, `unpark`, `open` or `close`"),
    sku=_SKU,
    from_location=(ID, "Where the load is; null for staging or an unknown reserve"),
    to_location=(ID, "Where it goes; null for staging or an unknown reserve"),
    saving=(NUMBER, "One-way distance saved a day, counting empty homes like full ones"),
    tour_saving=(NUMBER, "Walk saved a day on all orders read, if the list is judged by the walk"),
    reason=(TEXT, "Why, in words"),
    quantity=(NUMBER, "Units to carry; null if unknown"),
    minutes=(NUMBER, "The step's work, in minutes"),
    saved_minutes=(NUMBER, "Its part of `saved_hours`, in minutes a day"),
    withdrawn=(sa.Boolean, "It no longer held when the list was published; the view leaves it out"),
)
OUTCOME = _run_table(
    "slot_move_outcome",
    "a step of an earlier list, as this run finds it",
    planned_run_id=(WORD, "The run whose list it was on"),
    step=(sa.Integer, "Its place in that list"),
    sku=_SKU,
    outcome=(WORD, "`done`, `not_done`, or `elsewhere` if the load went to another bin"),
)
_SOURCE = "`stated`, `history`, `level` or `inferred`"
SKU = _run_table(
    "slotting_sku",
    "a SKU",
    sku=_SKU,
    description=(TEXT, "Its name, for people"),
    throughput=(NUMBER, "Trips a day"),
    throughput_source=(WORD, f"Where that comes from: {_SOURCE}"),
    throughput_level=(WORD, "Its throughput as a level, such as `VH`"),
    slots_needed=(sa.Integer, "Slots that it needs"),
    slots_source=(WORD, f"Where that comes from: `sized` for a pick face, else {_SOURCE}"),
    storage_level=(WORD, "Its slots needed as a level"),
    slots_assigned=(sa.Integer, "Slots that it gets in the target"),
    cluster_id=_CLUSTER,
    membership=(NUMBER, "How firmly it belongs to that cluster, from 0 to 1"),
    storage_class=(ID, "Must equal its location's"),
    load_weight=(NUMBER, "Weight of its largest load for one slot"),
    load_volume=(NUMBER, "Volume of its largest load for one slot"),
    reason=(TEXT, "Why it is where it is, in words"),
    area_id=(sa.Integer, "The zone and floor that it is kept to; null if none"),
    forecast_trips=(NUMBER, "The part of `throughput` that is known demand"),
    daily_units=(NUMBER, "With a reserve, units picked a day"),
)
LOCATION = _run_table(
    "slotting_location",
    "a location",
    location_id=_BIN,
    x=(NUMBER, "Position across the aisles"),
    y=(NUMBER, "Position along the aisle"),
    aisle=(ID, "The aisle that it is reached from"),
    distance=_DISTANCE,
    positions=(sa.Integer, "Slots that it holds"),
    blocked=(sa.Boolean, "True if nothing may stand here"),
    storage_class=(ID, "The class of goods that it takes"),
    max_weight=(NUMBER, "Heaviest load for one slot"),
    max_volume=(NUMBER, "Largest load for one slot"),
    **{f"{name}_trips": (NUMBER, f"Trips a day to it {when}") for name, when in _LAYOUTS.items()},
    zone=(ID, "Its zone, as given"),
    floor=(ID, "Its storey, as given"),
    area_id=(sa.Integer, "Within a run, equal where both `zone` and `floor` are"),
    role=(WORD, "`pick` or `reserve`"),
    size_id=(sa.Integer, "With a reserve, equal for pick bins of one size"),
)
FACE = _run_table(
    "slot_face",
    "a SKU's pick face in a location after tonight, at a site with a reserve",
    location_id=_BIN,
    sku=_SKU,
    slots=(sa.Integer, "Slots of the face there"),
    minimum=(NUMBER, "Restock when those slots hold this many units"),
    maximum=(NUMBER, "Units that fill those slots"),
    restocks=(NUMBER, "Restocks a day"),
    is_guess=(sa.Boolean, "True if the maximum is a guess"),
)
PORT = _run_table(
    "slotting_port",
    "a dock or packing station",
    port_id=(ID, "The port's code"),
    x=(NUMBER, "Position across the aisles"),
    y=(NUMBER, "Position along the aisles"),
    share=(NUMBER, "The share of the trips that was used for it"),
)
CLUSTER = _run_table(
    "slotting_cluster",
    "a cluster of SKUs",
    cluster_id=_CLUSTER,
    center_throughput=(NUMBER, "Trips a day at its centre"),
    center_slots=(NUMBER, "Slots at its centre"),
    center_volume=(NUMBER, "Volume at its centre"),
    skus=(sa.Integer, "How many SKUs it has"),
    slots=(sa.Integer, "Their slots in all"),
    throughput=(NUMBER, "Their trips a day in all"),
    expected_distance=(NUMBER, "Their one-way distance a day in the target"),
)
FINDING = _run_table(
    "slotting_finding",
    "something wrong or notable",
    severity=(WORD, "`error`, `warning` or `info`"),
    input=(WORD, "The input that it is about"),
    row_key=(TEXT, "The row that it is about, if one"),
    message=(TEXT, "What was found, and the remedy"),
)

RECORD = _run_table(
    "slotting_record",
    "what a published run found since the one before",
    run_number=(sa.Integer, "That run's number"),
    as_of=(sa.Date, "That run's morning"),
    days=(sa.Integer, "Days that were scored"),
    realised_hours=(NUMBER, "Hours that the done moves saved on the real trips of those days"),
    promised_hours=(NUMBER, "Hours that the same moves were expected to save"),
    work_hours=(NUMBER, "Hours of work for the moves that were newly found done"),
    moves_listed=(sa.Integer, "Moves on the lists that were judged"),
    moves_done=(sa.Integer, "How many of them were done"),
)
"""Its rows outlive their runs."""

RUN_TABLES = (ASSIGNMENT, TARGET, ZONE, MOVE, OUTCOME, FACE, SKU, LOCATION, PORT, CLUSTER, FINDING)
"""The tables whose rows belong to one row of `slotting_run`."""


def column_kind(column: sa.Column[Any]) -> Kind:
    if isinstance(column.type, sa.String):
        return "text"
    return next(kind for kind, stored in _TYPES.items() if type(stored) is type(column.type))
