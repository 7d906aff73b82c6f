"""One site of a WMS as a user sees it: through the preset's queries, and through the commands."""

import math
from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

import sqlalchemy as sa
from click.testing import CliRunner

from warehouse_slotting import cli
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.stages import make_plan
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.presets import preset_query
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.quality.validate import validate
from warehouse_slotting.settings import Settings

WINDOW_DAYS = 10
WINDOW_START = date(2025, 3, 1)
AS_OF = WINDOW_START + timedelta(WINDOW_DAYS)
CODE_PATTERN = r"(?P<aisle>[A-Z])-(?P<bay>\d\d)"
EAGER = {"payback_days": math.inf}
"""For `moves`: any gain is worth a move."""


def day(number):
    """The window's first day is number 0."""
    return WINDOW_START + timedelta(number)


def query(url, sql, **parameters):
    with Database(url).transaction() as connection:
        return connection.execute(sa.text(sql), parameters).all()


def execute(url, sql, **parameters):
    with Database(url).transaction(write=True) as connection:
        connection.execute(sa.text(sql), parameters)


def _by_bin(homes):
    bins = {}
    for place, sku in homes:
        bins.setdefault(place, set()).add(sku)
    return bins


def _trips_by_sku(rows):
    # A product that arrived in the window is new, and is inferred only if it has no trips.
    return {
        sku: 0 if source == "inferred" else round(throughput * WINDOW_DAYS, 6)
        for sku, throughput, source in rows
    }


def assigned(url):
    """The SKUs in each bin after tonight's moves."""
    return _by_bin(query(url, "SELECT location_id, sku FROM current_slot_assignment"))


def steps(url, sku):
    select = "SELECT kind, from_location, to_location FROM current_slot_move WHERE sku = :sku"
    return query(url, f"{select} ORDER BY step", sku=sku)


class Planned:
    """What `assigned`, `steps` and `first_plan` give, for a plan that was not published."""

    def __init__(self, plan):
        self._plan = plan
        self.assigned = _by_bin(plan.assignment[["location_id", "sku"]].to_numpy())
        self.trips = _trips_by_sku(plan.skus[["sku", "throughput", "throughput_source"]].to_numpy())

    def steps(self, sku, columns=("kind", "from_location", "to_location")):
        moves = self._plan.moves
        return list(moves.loc[moves.sku == sku, list(columns)].itertuples(index=False, name=None))

    def said_of(self, place):
        findings = self._plan.findings
        return " ".join(findings.message[findings.row_key == place])


def held_bins(inputs):
    """What the findings say of each bin that the WMS holds."""
    return {f.row_key: f.message for f in inputs.findings if f.message.startswith("The WMS")}


def homes_of(inputs):
    rows = inputs.placement[["location_id", "sku", "quantity", "pinned"]]
    return set(rows.itertuples(index=False, name=None))


@dataclass
class PresetUser:
    preset: str
    wms_url: str
    site: str
    schema: str | None = None

    def read(self, name):
        parameters = {"site": self.site, "window_start": WINDOW_START, "as_of": AS_OF}
        with Database(self.wms_url, self.schema).transaction() as connection:
            select = preset_query(self.preset, name, connection)
            return connection.execute(
                sa.text(f"SELECT * FROM ({select}) AS source"), parameters
            ).all()

    def keyed(self, name):
        """The rows of `sku` or `location` by their id, which must be unique."""
        rows = self.read(name)
        by_id = {row[0]: row for row in rows}
        assert len(by_id) == len(rows)
        return by_id

    def trips(self, sku, kind="pick"):
        """The quantity of each trip, smallest first."""
        rows = self.read("movement")
        return sorted(row.quantity for row in rows if (row.sku, row.kind) == (sku, kind))

    def roles(self):
        """The bins that are given a role."""
        return {code: row.role for code, row in self.keyed("location").items() if row.role}

    def restocks(self, sku):
        """The quantity and the bin of each, smallest first."""
        rows = [row for row in self.read("movement") if (row.sku, row.kind) == (sku, "restock")]
        return sorted((row.quantity, row.location_id) for row in rows)

    def holdings(self, sku):
        """The quantity in each of its bins."""
        return {row.location_id: row.quantity for row in self.read("placement") if row.sku == sku}

    def homes(self, sku):
        """The quantity in each of its bins, and whether it is pinned there."""
        rows = [row for row in self.read("placement") if row.sku == sku]
        return {row.location_id: (row.quantity, bool(row.pinned)) for row in rows}

    def balances(self, sku):
        """Closing stock by day of the window."""
        totals = Counter()
        for row in self.read("stock"):
            if row.sku == sku:
                totals[(row.stock_date - WINDOW_START).days] += row.quantity
        return dict(totals)

    def command(self, name, url, *settings, pattern=CODE_PATTERN, exit_code=0, run=None):
        settings = (
            f"inputs.preset={self.preset}",
            f"demand.window_days={WINDOW_DAYS}",
            "demand.estimator=mean",
            *([f"layout.code_pattern='{pattern}'"] if pattern else []),
            *settings,
        )
        arguments = [name, *([run] if run else []), "--db", url]
        if name != "init":
            arguments += ["--source-db", self.wms_url, "--site", self.site]
        if name in ("check", "run"):
            arguments += ["--as-of", str(AS_OF)]
        for setting in settings:
            arguments += ["--set", setting]
        result = CliRunner().invoke(cli.main, arguments, catch_exceptions=False)
        assert result.exit_code == exit_code, result.output
        return result.output

    def settings(self, **sections):
        usual = {
            "inputs": {"preset": self.preset, "schema": self.schema},
            "demand": {"window_days": WINDOW_DAYS, "estimator": "mean"},
            "quality": {"stale_days": WINDOW_DAYS},
            "layout": {"code_pattern": CODE_PATTERN},
        }
        return Settings(**sections | {k: v | sections.get(k, {}) for k, v in usual.items()})

    def inputs(self, url=None, **sections):
        """What a run would plan from, with any files that were loaded into `url`."""
        settings = self.settings(**sections)
        warehouse = Warehouse(url or self.wms_url, self.wms_url, settings)
        raw = warehouse.read_inputs(self.site, settings, Window.of(settings, AS_OF))
        return validate(raw, settings).inputs()

    def plan(self, url=None, **sections):
        """As a first run would, without Dagster and without publishing."""
        return Planned(make_plan(self.inputs(url, **sections), self.settings(**sections)))

    def reserve(self, url=None, **layout):
        location = self.inputs(url, layout=layout).location
        return set(location.location_id[location.role == "reserve"])

    def load_layout(self, url, folder, column, values):
        self.command("init", url)
        path = folder / "location.csv"
        rows = [("location_id", column), *values.items()]
        path.write_text("".join(f"{place},{value}\n" for place, value in rows))
        arguments = ["load", "--db", url, "--site", self.site, str(path)]
        result = CliRunner().invoke(cli.main, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output

    def first_plan(self, url, *settings):
        """Publish a plan, and return the trips in the window behind each SKU's throughput."""
        self.command("init", url)
        self.command("run", url, *settings)
        rows = query(url, "SELECT sku, throughput, throughput_source FROM current_slotting_sku")
        return _trips_by_sku(rows)
