"""The tables of `slotting.toml`. `make docs` copies each key's description into the manual."""

import math
import re
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, field_validator, model_validator

from warehouse_slotting.schema import INPUTS

MAX_CLUSTERS = 200
MAX_WINDOW_DAYS = 1100
METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
CODE_PARTS = ("zone", "floor", "aisle", "bay", "level")

Finite = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Finite, Field(gt=0)]
NotNegative = Annotated[Finite, Field(ge=0)]
Share = Annotated[float, Field(ge=0, le=1)]
PortId = Annotated[str, Field(min_length=1, coerce_numbers_to_str=True)]
RoutingRule = Literal["sequence", "s_shape", "return", "midpoint", "largest_gap", "shortest"]
ONE_WAY_RULES = ("sequence", "s_shape", "return")


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Demand(Section):
    window_days: int = Field(
        default=90,
        ge=1,
        le=MAX_WINDOW_DAYS,
        description="Whole days of history that are read, before the day of the plan; at most "
        "1,100",
    )
    estimator: Literal["recent", "mean"] = Field(
        default="recent",
        description="`recent` gives recent days more weight and leaves out stock-outs; `mean` is "
        "the plain average",
    )
    half_life_days: Positive = Field(
        default=21, description="Under `recent`, a day of this age counts half"
    )
    new_days: int = Field(
        default=30, ge=0, description="A SKU is new for this many days after its `introduced_on`"
    )
    count: Literal["stops", "rows"] = Field(
        default="stops",
        description="`stops`: picks of one order and SKU, from one bin on one day, are one trip. "
        "`rows`: every row is a trip",
    )


class Levels(Section):
    count: Literal[3, 5, 7] | None = Field(
        default=None,
        description="3, 5 or 7 levels. Default: the smallest scale that has the labels in use",
    )
    method: Literal["calibrated", "midpoint", "draw"] = Field(
        default="calibrated",
        description="How a level becomes a number: `calibrated`, `midpoint` or `draw`",
    )
    throughput_max: Positive | None = Field(
        default=None, description="The top of a scale of equal intervals, in trips a day"
    )
    storage_max: Positive | None = Field(
        default=None, description="The top of a scale of equal intervals, in slots"
    )
    volume_max: Positive | None = Field(
        default=None, description="The top of a scale of equal intervals, in your unit of volume"
    )
    throughput_bounds: tuple[NotNegative, ...] | None = Field(
        default=None,
        description="In place of `throughput_max`, all the edges: six numbers for five levels",
    )
    storage_bounds: tuple[NotNegative, ...] | None = Field(
        default=None, description="In place of `storage_max`, all the edges"
    )
    volume_bounds: tuple[NotNegative, ...] | None = Field(
        default=None, description="In place of `volume_max`, all the edges"
    )

    @field_validator("throughput_bounds", "storage_bounds", "volume_bounds")
    @classmethod
    def _rising(cls, bounds: tuple[float, ...] | None) -> tuple[float, ...] | None:
        if bounds is not None and (
            len(bounds) not in (4, 6, 8) or any(low >= high for low, high in pairwise(bounds))
        ):
            raise ValueError("give the 4, 6 or 8 rising edges of 3, 5 or 7 levels")
        return bounds

    @model_validator(mode="after")
    def _one_scale(self) -> Self:
        for measure in ("throughput", "storage", "volume"):
            bounds = getattr(self, f"{measure}_bounds")
            if bounds and getattr(self, f"{measure}_max"):
                raise ValueError(f"give {measure}_max or {measure}_bounds, not both")
            if bounds and self.count and len(bounds) != self.count + 1:
                raise ValueError(
                    f"count = {self.count} needs {self.count + 1} {measure}_bounds, "
                    f"not {len(bounds)}"
                )
        return self


class Storage(Section):
    fill: bool = Field(
        default=False,
        description="Give the SKUs more slots, in proportion to their needs, until the site is "
        "full",
    )


class Fcm(Section):
    clusters: int | Literal["auto"] = Field(
        default="auto", description="How many clusters: `auto`, or a number up to 200"
    )
    fuzziness: Annotated[Finite, Field(gt=1)] = Field(
        default=2.0,
        description="Above 1. The higher it is, the more evenly a SKU belongs to several clusters",
    )
    features: Literal["ratio", "classic"] = Field(
        default="ratio",
        description="`ratio` clusters mainly on trips per slot; `classic` on trips and on slots",
    )
    volume: bool = Field(
        default=False,
        description="Cluster on volume too. The bulkiest cluster then gets the nearest slots",
    )
    attributes: dict[str, NotNegative] = Field(
        default_factory=dict,
        description="Further SKU columns to cluster on, with their weights, as in `{ family = 1.0 "
        "}`. Trips per slot has the weight 1",
    )
    switch_margin: Share = Field(
        default=0.5,
        description="A SKU always changes cluster if its membership of another is higher by more "
        "than this",
    )

    @property
    def extras(self) -> list[str]:
        """The features besides throughput and slots."""
        return [*(["volume"] if self.volume else []), *self.attributes]

    @field_validator("clusters", mode="before")
    @classmethod
    def _count_or_auto(cls, value: Any) -> Any:
        if value != "auto" and (value is True or value not in range(1, MAX_CLUSTERS + 1)):
            raise ValueError(f'use "auto" or a whole number from 1 to {MAX_CLUSTERS}')
        return value


class Moves(Section):
    max: float = Field(
        default=100,
        ge=0,
        description="The most moves in one list; `inf` for no limit. Moving a load, filling a "
        "slot of a pick face and releasing an empty home each count as one",
    )
    max_hours: Annotated[float, Field(ge=0)] | None = Field(
        default=None, description="The most hours of work in one list. `moves.max` applies too"
    )
    max_chain: float = Field(
        default=8, ge=1, description="The most moves in one chain; `inf` for no limit"
    )
    payback_days: float = Field(
        default=30,
        gt=0,
        description="A chain must save its work within this many days. `inf` turns this test off, "
        "and `moves.caution` too, except on held-out orders",
    )
    handling_cost: NotNegative | None = Field(
        default=None,
        description="The work of one move besides the walk, as a one-way distance in "
        "`layout.unit`. It replaces `labour.move_minutes`",
    )
    caution: NotNegative = Field(
        default=1,
        description="An estimated gain is lowered by this many standard errors before it must pay "
        "back. A higher number gives fewer, surer moves",
    )
    judge_by: Literal["auto", "walk", "trips"] = Field(
        default="auto",
        description="`walk` counts the walk for whole orders, and `trips` a trip for each pick. "
        "`auto` takes `walk` where orders have several lines",
    )
    between_zones: bool = Field(
        default=False,
        description="Whether goods may leave the `zone` and `floor` that they stand in",
    )

    @field_validator("max", "max_chain")
    @classmethod
    def _whole(cls, value: float) -> float:
        if math.isfinite(value) and value != int(value):
            raise ValueError("use a whole number, or inf for no limit")
        return value


class Labour(Section):
    speed: Positive = Field(
        default=1.0, description="Travel speed in metres a second, whatever `layout.unit` is"
    )
    move_minutes: NotNegative = Field(
        default=5,
        description="Minutes to handle one moved load, besides carrying it there and walking back",
    )
    restock_minutes: NotNegative = Field(
        default=10,
        description="Minutes for one replenishment of a pick face, its travel included",
    )
    reserve_pick_minutes: NotNegative = Field(
        default=2, description="Extra minutes for a pick from the reserve, besides its travel"
    )
    hourly_cost: NotNegative | None = Field(
        default=None,
        description="The cost of an hour of work, in your currency. It adds money to the report",
    )


class Forward(Section):
    lead_hours: NotNegative = Field(
        default=4,
        description="Hours from asking for a replenishment to its arrival. A pick face's minimum "
        "covers the demand of that time",
    )


class LayoutSection(Section):
    unit: Literal["m", "cm", "mm", "ft", "in"] = Field(
        default="m", description="The unit of all distances: `m`, `cm`, `mm`, `ft` or `in`"
    )
    cross_aisles: tuple[Finite, ...] | None = Field(
        default=None, description="The y of each cross aisle, as in `[0, 40]`. Aisles run along y"
    )
    height_cost: NotNegative = Field(
        default=0, description="The distance that is added for each unit of height, `z`"
    )
    port_mix: bool = Field(
        default=False, description="Give each SKU its own port shares, from its movements"
    )
    code_pattern: str | None = Field(
        default=None,
        description="A regular expression that reads a bin's position from its code. It has the "
        "group `bay`, and any of `zone`, `floor`, `aisle` and `level`. `zone` or "
        "`floor` may also stand alone",
    )
    reserve_pattern: Annotated[str, Field(min_length=1)] | None = Field(
        default=None,
        description="A regular expression. A bin with no `role` is reserve if this is found in "
        "its code, as `'^BULK'` is in `BULK-07`",
    )
    aisle_spacing: Positive = Field(
        default=3.0,
        description="For `code_pattern`: from one aisle to the next, in `layout.unit`. The "
        "default is in metres",
    )
    bay_spacing: Positive = Field(
        default=1.0,
        description="For `code_pattern`: from one bay to the next, in `layout.unit`. The default "
        "is in metres",
    )
    level_height: Positive = Field(
        default=1.0,
        description="For `code_pattern`: from one level to the next, in `layout.unit`. The "
        "default is in metres",
    )

    def spacing(self, key: str) -> float:
        """In `unit`. A spacing that is not stated has its default in metres."""
        return getattr(self, key) / (1 if key in self.model_fields_set else METRES[self.unit])

    @field_validator("code_pattern", "reserve_pattern")
    @classmethod
    def _compiles(cls, pattern: str | None) -> str | None:
        try:
            re.compile(pattern or "")
        except re.error as error:
            raise ValueError(f"this is no regular expression ({error})") from None
        return pattern

    @field_validator("code_pattern")
    @classmethod
    def _names_its_parts(cls, pattern: str | None) -> str | None:
        if pattern is not None:
            groups = set(re.compile(pattern).groupindex)
            is_enough = "bay" in groups or (groups and groups <= {"zone", "floor"})
            if not is_enough or not groups <= set(CODE_PARTS):
                raise ValueError(
                    "name the groups bay and, where the codes have them, zone, floor, aisle and "
                    "level, "
                    r"as in '(?P<aisle>[A-Z]+)-(?P<bay>\d+)-(?P<level>\d+)'"
                )
        return pattern


class Ergonomics(Section):
    band: tuple[Finite, Finite] | None = Field(
        default=None,
        description="The lowest and highest comfortable height, `z`, as in `[0.6, 1.5]`",
    )
    fast_share: Share = Field(
        default=0.2, description="This share of the moving SKUs, the fastest, prefer the band"
    )
    heavy_weight: Positive | None = Field(
        default=None,
        description="SKUs of this unit weight or more prefer the band too, and are heavy for "
        "`tour.heavy_first`",
    )
    penalty: NotNegative = Field(
        default=10,
        description="Their trips outside the band count this much farther, in `layout.unit`",
    )

    @field_validator("band")
    @classmethod
    def _low_first(cls, band: tuple[float, float] | None) -> tuple[float, float] | None:
        if band and band[0] > band[1]:
            raise ValueError("give the lower height first")
        return band


class Shapes(Section):
    enabled: bool = Field(default=False, description="Gather each SKU's slots into one block")


class Tour(Section):
    enabled: bool = Field(
        default=False,
        description="Lay out the target for the walk of whole orders, as the move list is",
    )
    routing: RoutingRule = Field(
        default="sequence",
        description="How pickers walk an order: `sequence`, `s_shape`, `return`, `midpoint`, "
        "`largest_gap` or `shortest`",
    )
    start: PortId | None = Field(default=None, description="The port where every tour starts")
    end: PortId | None = Field(default=None, description="The port where every tour ends")
    hold_out: bool = Field(
        default=True,
        description="Keep some orders out of the search, to test its result. `false` fits the "
        "given orders as they are",
    )
    heavy_first: bool = Field(
        default=False, description="Put heavy SKUs before light or fragile ones along the route"
    )
    max_lines: int = Field(
        default=300_000,
        ge=1,
        le=5_000_000,
        description="How many of the latest order lines are used; at most 50,000 unless "
        "`tour.enabled` is on",
    )
    max_aisle_share: Annotated[float, Field(gt=0, le=1)] | None = Field(
        default=None,
        description="With `tour.enabled`, the largest share of the picks that one aisle may have",
    )
    steps: int = Field(
        default=400_000_000,
        ge=0,
        le=10**13,
        description="The effort of the searches that shorten the walk. One step weighs about one "
        "order line",
    )

    @model_validator(mode="after")
    def _known_order(self) -> Self:
        if self.heavy_first and self.routing not in ONE_WAY_RULES:
            raise ValueError(
                f"heavy_first needs pickers who take each aisle once, in a fixed order, and under "
                f'routing = "{self.routing}" they do not: use {", ".join(ONE_WAY_RULES)}'
            )
        return self


class Quality(Section):
    max_bad_share: Share = Field(
        default=0.05, description="The run fails if a larger share of one input's rows are bad"
    )
    max_removed_share: Share = Field(
        default=0.05,
        description="The run fails if a larger share of today's SKUs, and more than one, fit "
        "nowhere",
    )
    stale_days: float = Field(
        default=3,
        ge=1,
        description="The fewest days without a movement that can fail the run as stale; `inf` for "
        "never",
    )


class Publish(Section):
    approval: bool = Field(
        default=False, description="Store each run as a draft, until someone runs `approve`"
    )
    keep_runs: int = Field(
        default=90,
        ge=1,
        description="Runs that are kept for a site, and as many failed ones. The published run is "
        "always kept, and so is the last in the track record",
    )
    db_schema: str | None = Field(
        default=None, alias="schema", description="The schema of the result tables, for all sites"
    )
    write_back: bool = Field(default=False, description="Write put-away rules to Tryton")
    shipments: bool = Field(
        default=False, description="Send the move list to Tryton as draft internal shipments"
    )
    lock_wait_seconds: NotNegative = Field(
        default=600,
        description="Seconds to wait for another run of the same site, or for an input table that "
        "another job has locked",
    )
    report_folder: str | None = Field(
        default=None,
        description="Where each run's report goes. Default: `storage/reports` in `DAGSTER_HOME`",
    )
    report_url: str | None = Field(
        default=None, description="Where a web server serves that folder, for the link in Dagster"
    )


class TableSource(Section):
    """Where one input comes from, and its own names for our columns."""

    table: str | None = None
    query: str | None = None
    columns: dict[str, str] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        is_query = re.match(r"\s*(\(|--|/[*/]|#.*\n|(select|with)\b)", value, re.IGNORECASE)
        return {"query" if is_query else "table": value}

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if self.table and self.query:
            raise ValueError("give a table or a query, not both")
        return self


_SOURCE = "The table, view or SELECT that holds this input"


class InputsSection(Section):
    preset: Literal["tryton", "odoo", "erpnext"] | None = Field(
        default=None, description="Read this system's own tables: `tryton`, `odoo` or `erpnext`"
    )
    db_schema: str | None = Field(
        default=None, alias="schema", description="The schema of the WMS's tables"
    )
    site: TableSource | None = Field(
        default=None, description="A table or SELECT whose `site_id` lists the sites"
    )
    sku: TableSource | None = Field(default=None, description=_SOURCE)
    location: TableSource | None = Field(default=None, description=_SOURCE)
    port: TableSource | None = Field(default=None, description=_SOURCE)
    path: TableSource | None = Field(default=None, description=_SOURCE)
    movement: TableSource | None = Field(default=None, description=_SOURCE)
    stock: TableSource | None = Field(default=None, description=_SOURCE)
    placement: TableSource | None = Field(default=None, description=_SOURCE)
    forecast: TableSource | None = Field(default=None, description=_SOURCE)

    @model_validator(mode="after")
    def _known_columns(self) -> Self:
        for name, declared in INPUTS.items():
            source = getattr(self, name)
            known = ["site_id", *declared.names]
            for column in source.columns if source else ():
                if column not in known:
                    raise ValueError(
                        f"{name}.columns maps {column!r}, which is no column of that input; "
                        f"put one of {', '.join(known)} on the left and your name on the right"
                    )
        return self
