"""Reading all of a site's inputs as they stood at one moment, and finding the sites."""

from collections.abc import Sequence

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting import schema
from warehouse_slotting.core.demand.history import no_movements, no_stock
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Inputs, Window, order_line_limit
from warehouse_slotting.core.model.remarks import add_remarks, named_twice
from warehouse_slotting.database.connection import is_mysql
from warehouse_slotting.database.history import add_up_movements, add_up_stock
from warehouse_slotting.database.presets import preset_query
from warehouse_slotting.database.sources import Relation, open_relation, uses_site
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import TableSource


class Snapshot:
    """`connections` are the WMS's and, if it is another, our own, where loaded files may lie."""

    def __init__(
        self, connections: Sequence[sa.Connection], settings: Settings, window: Window
    ) -> None:
        self.connections, self.settings, self.window = connections, settings, window
        for connection in connections:
            if connection.dialect.name == "postgresql":
                # So that a user's `moved_at >= :window_start` means midnight at the site.
                connection.execute(
                    sa.select(sa.func.set_config("TimeZone", settings.timezone, True))
                )

    def read(self, site: str) -> Inputs:
        settings, window = self.settings, self.window
        found = {name: self._open(declared, site) for name, declared in schema.INPUTS.items()}
        master = {each.name: self._rows(each, found[each.name]) for each in schema.MASTER_INPUTS}
        if settings.inputs.preset and not settings.inputs.location:
            layout = self._rows(schema.LOCATION, self._loaded(schema.LOCATION.name, site))
            master["location"] = _overlaid(master["location"], layout)

        stock, throughput = no_stock(window), no_movements(window)
        if found["stock"]:
            stock = add_up_stock(found["stock"], window, every_level=settings.policy == "class")
        if found["movement"]:
            limit, every_row = order_line_limit(settings), settings.demand.count == "rows"
            throughput = add_up_movements(
                found["movement"], window, stock, limit, every_row=every_row
            )
        for name, frame in (("placement", master["placement"]), ("movement", throughput.totals)):
            if relation := found[name]:
                add_remarks(
                    frame, [named_twice(n) for n in relation.unread if n in relation.doubled]
                )
        return Inputs(window, **master, throughput=throughput, stock=stock)

    def sites(self) -> list[str]:
        inputs, configured = self.settings.inputs, self.settings.sites
        sites = {site for site, changes in configured.items() if "inputs" in changes}
        for name in ("site",) if inputs.site or inputs.preset else ("location", "sku"):
            source = getattr(inputs, name)
            relation = None if source and uses_site(source) else self._find(name, "")
            if relation and (name == "site" or relation.has("site_id")):
                relation.require(["site_id"])
                site_id = relation.text("site_id")
                listing = f"SELECT DISTINCT {site_id} AS id FROM {relation.sql} AS source"
                sites |= set(relation.frame(listing).id.dropna())
        return sorted(sites - {""} or configured or [schema.DEFAULT_SITE])

    def _open(self, declared: schema.Input, site: str) -> Relation | None:
        relation = self._find(declared.name, site)
        if relation:
            relation.require([column.name for column in declared.columns if column.required])
            relation = relation.passing_over(declared.lenient_names)
        elif declared in (schema.SKU, schema.LOCATION):
            message = (
                f"There is no table {declared.table}. Load a file with `warehouse-slotting load`, "
                f"or name your own table in inputs.{declared.name}."
            )
            raise BlockedError([Finding("error", declared.name, None, message)])
        return relation

    def _find(self, name: str, site: str) -> Relation | None:
        """The user's mapping, else the preset's query, else the loaded table."""
        wms, preset = self.connections[0], self.settings.inputs.preset
        source = getattr(self.settings.inputs, name)
        if not source and preset and (query := preset_query(preset, name, wms)):
            source = TableSource(query=query)
        return (
            open_relation(wms, name, source, site, self.window)
            if source
            else self._loaded(name, site)
        )

    def _loaded(self, name: str, site: str) -> Relation | None:
        for connection in self.connections:
            if _has_table(connection, f"wms_{name}"):
                return open_relation(connection, name, TableSource(), site, self.window)
        return None

    def _rows(self, declared: schema.Input, relation: Relation | None) -> pd.DataFrame:
        if relation is None:
            return pd.DataFrame()
        extras = self.settings.fcm.attributes if declared is schema.SKU else ()
        ids = {column.name for column in declared.columns if column.kind == "id"}
        columns = {
            name: relation.text(name) if name in ids else relation.column(name)
            for name in (*declared.names, *extras)
            if relation.has(name)
        }
        return relation.frame(relation.select(**columns))


def _has_table(connection: sa.Connection, name: str) -> bool:
    # MariaDB's inspector would look in the URL's database, and not in the one in use.
    in_use = connection.scalar(sa.text("SELECT DATABASE()")) if is_mysql(connection) else None
    return sa.inspect(connection).has_table(name, in_use)


def _overlaid(bins: pd.DataFrame, layout: pd.DataFrame) -> pd.DataFrame:
    """The WMS says which bins exist. Each value that the layout file gives wins."""
    if bins.empty or layout.empty:
        return bins
    joined = bins.merge(layout, "left", on="location_id", suffixes=("_wms", ""))
    for name in bins.columns.intersection(layout.columns).drop("location_id"):
        from_wms = joined.pop(f"{name}_wms").astype(object)
        joined[name] = joined[name].astype(object).where(joined[name].notna(), from_wms)
    return joined
