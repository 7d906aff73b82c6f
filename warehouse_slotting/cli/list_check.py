"""Checking a stored list against today's placement, before the floor gets it."""

import json
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.model.membership import is_among
from warehouse_slotting.core.tracking.staleness import stale_steps
from warehouse_slotting.database import plans, record, runs
from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.tables import RUN
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SlottingError
from warehouse_slotting.quality.row_counts import RowCounts, loss_findings
from warehouse_slotting.quality.validate import validate
from warehouse_slotting.report.headline import withdrawal
from warehouse_slotting.settings import Settings

_Floor = tuple[pd.DataFrame, pd.DataFrame]
"""The placement and the locations."""


class ListCheck:
    def __init__(self, warehouse: Warehouse) -> None:
        self._warehouse = warehouse

    def stale_steps(self, run: Run) -> list[int]:
        listed = self._warehouse.ask(lambda connection: record.read_list(connection, run))
        if not listed.steps:
            return []
        latest = self._warehouse.ask(lambda connection: _latest(connection, run.site_id))
        stale = stale_steps(listed, *(self._read(latest) or self._as_last_seen(latest)))
        if stale:
            self._warehouse.notes.append(withdrawal(len(stale), of=len(listed.steps)))
        return stale

    def _read(self, latest: Run) -> _Floor | None:
        """As the latest run did, since these commands are often given no settings."""
        warehouse, site = self._warehouse, latest.site_id
        try:
            settings = Settings(**json.loads(latest.settings))
            today = max(Window.of(settings).as_of, latest.as_of)
            last = warehouse.last_movement(site, settings, today + timedelta(1))
            # A placement that comes from the picks needs the latest ones.
            window = Window.of(settings, last + timedelta(1) if last else today)
            rows = warehouse.read_rows(site, settings, window)
            before = RowCounts.from_json(warehouse.row_counts(site, latest))
            lost = loss_findings(before, RowCounts.of(rows, window))
            floor_lost = [each for each in lost if each.input in ("location", "placement")]
            validation = validate(replace(rows.inputs(window), findings=floor_lost), settings)
        except SlottingError as error:
            cause = f"could not be read: {warehouse.redact(str(error))}"
        else:
            if floor := validation.floor_today:
                return floor
            cause = "is missing, or fails `warehouse-slotting check`."
        warehouse.notes.append(
            f"Today's placement {cause} The list was checked against the placement of "
            f"{latest.as_of}, so look in each bin before you fill it."
        )
        return None

    def _as_last_seen(self, latest: Run) -> _Floor:
        """Quantities, pins and the reserve's goods were not kept, so the reserve is trusted."""
        plan, listed = self._warehouse.ask(
            lambda each: (plans.read_plan(each, latest), record.read_list(each, latest))
        )
        homes = plan.assignment[~is_among(plan.assignment.sku, list(listed.before))]
        earlier = [(sku, *home) for sku, own in listed.before.items() for home in own.items()]
        columns = ["sku", "location_id", "slots"]
        restored = pd.DataFrame(earlier, columns=columns).astype(homes.dtypes[columns])
        placement = pd.concat([homes[columns], restored])
        return placement.assign(quantity=np.nan, pinned=False), plan.locations


def _latest(connection: sa.Connection, site: str) -> Run:
    return runs.find_runs(connection, RUN.c.site_id == site, RUN.c.status != "failed")[0]
