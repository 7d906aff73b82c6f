"""Reading all of a site's inputs as they stood at one moment, and finding the sites."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting import schema
from warehouse_slotting.core.demand.history.site_rows import SiteRows
from warehouse_slotting.core.model.columns import as_text
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.model.remarks import add_remarks, named_twice
from warehouse_slotting.database.dialects import dialect_of
from warehouse_slotting.database.dialects.frames import joined
from warehouse_slotting.database.histories import read_movements, read_stock
from warehouse_slotting.database.presets import preset_query
from warehouse_slotting.database.presets.adjusting import adjusted
from warehouse_slotting.database.sources import Relation, open_relation
from warehouse_slotting.database.user_sql import read_select
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import TableSource

_LISTS = ("location", "sku")
_REFERRING = ("placement", "movement", "stock")
"""The inputs that the lists can be derived from."""
_SITES_LISTED = 20


class Sites(NamedTuple):
    named: list[str]
    """Those that the data or the settings name."""
    is_whole: bool
    """False if the tables that should name the sites are empty, as they are during a reload."""


class Snapshot:
    """`connections` are the WMS's and, if it is another, our own, where loaded files may lie."""

    def __init__(
        self, connections: Sequence[sa.Connection], settings: Settings, window: Window
    ) -> None:
        self.connections, self.settings, self.window = connections, settings, window
        self._used: set[sa.Connection] = set()
        for connection in connections:
            dialect_of(connection).begin_snapshot(connection, settings.timezone)

    def read(self, site: str, *, holds: bool = True) -> SiteRows:
        """`holds` heeds a preset's reservations and the like, which are true only tonight."""
        settings, window = self.settings, self.window
        found = {name: self._open(declared, site) for name, declared in schema.INPUTS.items()}
        master = {
            each.name: self._master(each, site, found[each.name]) for each in schema.MASTER_INPUTS
        }
        if settings.inputs.preset:
            master = adjusted(master, settings, lambda n: self._find(n, site), heed_holds=holds)
        if any(master[name].empty for name in _LISTS):
            self._refuse_unknown_site(site, master)

        for name, frame in master.items():
            add_remarks(frame, _remarks(found[name]))
        stock = read_stock(found["stock"], window)
        movements = read_movements(found["movement"], window)
        return SiteRows(settings, master, movements, stock, _remarks(found["movement"]))

    def check(self) -> None:
        """Raises, for another try, if a table was replaced under it. Call it last."""
        for connection in self._used:
            dialect_of(connection).check_snapshot(connection)

    def last_movement(self, site: str) -> date | None:
        """Before the as-of date."""
        movement, last_day = self._open(schema.MOVEMENT, site), replace(self.window, days=1)
        return read_movements(movement, last_day).first_and_last_date(last_day.as_of)[1]

    def floor(self, site: str) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The locations and the paths, as they stand. With no list, the bins that are in use."""
        location, path, placement = (
            self._master(each, site, self._open(each, site))
            for each in (schema.LOCATION, schema.PATH, schema.PLACEMENT)
        )
        if location.empty:
            movements = read_movements(self._open(schema.MOVEMENT, site), self.window)
            named = [placement.get("location_id"), movements.picked_bins(self.window)]
            location = pd.concat([as_text(ids) for ids in named if ids is not None]).to_frame()
        return location, path

    def sites(self) -> Sites:
        configured, in_data = self.settings.sites, self._named_sites()
        own = {site for site, changes in configured.items() if site and "inputs" in changes}
        return Sites(sorted(own | in_data or configured), bool(in_data) or not self._is_emptied())

    def _is_emptied(self) -> bool:
        """For inputs that name no site. Those with no `site_id` column never do."""
        inputs = self.settings.inputs
        if inputs.site or inputs.preset:
            return True
        mapped = [
            n for n in (*_LISTS, *_REFERRING) if getattr(inputs, n) and not self._uses_site(n)
        ]
        relations = (self._find(name, "") for name in mapped)
        return any(each and each.has("site_id") for each in relations) or not any(
            map(self._has_rows, ("location", "placement", "movement"))
        )

    def _named_sites(self) -> set[str]:
        inputs = self.settings.inputs
        if inputs.site or inputs.preset:
            return self._sites_in("site")
        sites = set().union(*map(self._sites_in, _LISTS))
        must_derive = not sites and not all(map(self._has_rows, _LISTS))
        # A WMS's own tables may cover depots that its lists of bins and SKUs leave out on purpose.
        names = [
            n for n in _REFERRING if must_derive or not (inputs.location or getattr(inputs, n))
        ]
        return sites.union(*map(self._sites_in, names))

    def _sites_in(self, name: str) -> set[str]:
        relation = None if self._uses_site(name) else self._find(name, "")
        if not relation or not (name == "site" or relation.has("site_id")):
            return set()
        relation.require(["site_id"])
        return relation.site_ids()

    def _uses_site(self, name: str) -> bool:
        source = getattr(self.settings.inputs, name)
        return bool(source) and "site" in read_select(source.query, self.connections[0].dialect)[1]

    def _has_rows(self, name: str) -> bool:
        """For any site. A query that asks for the site is taken to have some."""
        if self._uses_site(name):
            return True
        relation = self._find(name, "")
        return bool(relation and relation.has_rows())

    def _refuse_unknown_site(self, site: str, master: dict[str, pd.DataFrame]) -> None:
        """Else a mistyped site would be derived from the sources that have no `site_id`."""
        if site in self.settings.sites or any(map(self._uses_site, _REFERRING)):
            return
        if (known := self._named_sites()) and site not in known:
            listed = ", ".join(sorted(known)[:_SITES_LISTED]) + ", …" * (len(known) > _SITES_LISTED)
            message = (
                f"It has no rows for this site, {site!r}. The sites are: {listed}. "
                "Check --site, or load this site's rows."
            )
            empty = next(name for name in _LISTS if master[name].empty)
            raise BlockedError([Finding("error", empty, None, message)])

    def _open(self, declared: schema.Input, site: str) -> Relation | None:
        relation = self._find(declared.name, site)
        if relation:
            required = [column.name for column in declared.columns if column.required]
            is_found = declared.lenient and not getattr(self.settings.inputs, declared.name)
            if is_found and not all(map(relation.has, required)):
                return None
            relation.require(required)
            relation = relation.passing_over(declared.lenient_names)
        return relation

    def _find(self, name: str, site: str) -> Relation | None:
        """The user's mapping, else the preset's query, else the loaded table."""
        wms, preset = self.connections[0], self.settings.inputs.preset
        source = getattr(self.settings.inputs, name, None)
        if not source and preset and (query := preset_query(preset, name, wms)):
            source = TableSource(query=query)
        if not source:
            return self._loaded(name, site)
        self._used.add(wms)
        return open_relation(wms, name, source, site, self.window, self.settings.inputs.db_schema)

    def _loaded(self, name: str, site: str) -> Relation | None:
        for connection in self.connections:
            named = self.settings.inputs.db_schema if connection is self.connections[0] else None
            if dialect_of(connection).has_table(connection, f"wms_{name}", named):
                self._used.add(connection)
                return open_relation(connection, name, TableSource(), site, self.window, named)
        return None

    def _master(self, declared: schema.Input, site: str, relation: Relation | None) -> pd.DataFrame:
        rows, inputs = self._rows(declared, relation), self.settings.inputs
        if declared is schema.LOCATION and inputs.preset and not inputs.location:
            return _overlaid(rows, self._rows(declared, self._loaded(declared.name, site)))
        return rows

    def _rows(self, declared: schema.Input, relation: Relation | None) -> pd.DataFrame:
        if relation is None:
            return pd.DataFrame()
        extras = self.settings.fcm.attributes if declared is schema.SKU else ()
        ids = {column.name for column in declared.columns if column.kind == "id"}
        names = [name for name in dict.fromkeys([*declared.names, *extras]) if relation.has(name)]
        parts = list(relation.rows(names, ids))
        return joined(parts) if parts else pd.DataFrame(columns=names)


def _remarks(relation: Relation | None) -> list[str]:
    return [named_twice(n) for n in relation.unread if n in relation.doubled] if relation else []


def _overlaid(bins: pd.DataFrame, layout: pd.DataFrame) -> pd.DataFrame:
    """The WMS says which bins exist. Each value that the layout file gives wins."""
    if bins.empty or layout.empty:
        return bins
    joined = bins.merge(layout, "left", on="location_id", suffixes=("_wms", ""))
    if "positions" in layout and "max_weight" in bins:
        # The WMS's limit is for the whole bin, and was shared among the slots that it knew of.
        shared = "max_weight_wms" if "max_weight" in layout else "max_weight"
        share = joined.positions_wms.astype(float) / joined.positions.astype(float)
        joined[shared] = joined[shared].astype(float) * share.clip(upper=1).fillna(1)
    for name in bins.columns.intersection(layout.columns).drop("location_id"):
        from_wms = joined.pop(f"{name}_wms").astype(object)
        joined[name] = joined[name].astype(object).where(joined[name].notna(), from_wms)
    return joined
