"""Dagster definitions for a user's own project."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import dagster as dg

from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.pipeline.assets import night_tasks
from warehouse_slotting.pipeline.automation import freshness_policy, nightly_schedules, site_sensor
from warehouse_slotting.pipeline.ingest import ingest_assets, validation_task
from warehouse_slotting.pipeline.io_manager import PlanTables
from warehouse_slotting.pipeline.reading import ASSET_OF_INPUT
from warehouse_slotting.pipeline.session import Observer, Session
from warehouse_slotting.pipeline.wiring import Wiring
from warehouse_slotting.settings import Settings, read_settings
from warehouse_slotting.settings.model import required_settings

DEFAULT_PREFIX = "slotting"

Key = str | Sequence[str] | dg.AssetKey | dg.AssetSpec | dg.AssetsDefinition


def build_definitions(
    *,
    db_url: str | dg.EnvVar | None = None,
    source_url: str | dg.EnvVar | None = None,
    settings: Settings | None = None,
    key_prefix: str | Sequence[str] = DEFAULT_PREFIX,
    upstream: Iterable[Key] | Mapping[str, Iterable[Key]] = (),
) -> dg.Definitions:
    """The slotting assets, their job, schedules and sensor, for `Definitions.merge`.

    Args:
        db_url: Where plans are written. Default: `WAREHOUSE_SLOTTING_DB_URL`, read when needed.
        source_url: The WMS, if it is another database. Default: `WAREHOUSE_SLOTTING_SOURCE_URL`.
        settings: Default: the file in `WAREHOUSE_SLOTTING_CONFIG`, else `./slotting.toml`.
        key_prefix: Starts every asset key, and names the job, schedules and resources.
        upstream: Your assets that fill the inputs: a list, or a list for each input by name.
    """
    in_force = read_settings() if settings is None else required_settings(settings)

    def connect() -> Warehouse:
        url = _resolved(db_url, "WAREHOUSE_SLOTTING_DB_URL")
        if not url:
            raise SettingsError(
                "No database was named. Set WAREHOUSE_SLOTTING_DB_URL, or pass db_url."
            )
        return Warehouse(url, _resolved(source_url, "WAREHOUSE_SLOTTING_SOURCE_URL"), in_force)

    wiring = Wiring(_prefix(key_prefix), in_force)
    nightly = job_definitions(
        wiring, connect, Observer(), _by_input(upstream), freshness_policy(in_force.schedule)
    )
    (job,) = nightly.jobs or ()
    automation = dg.Definitions(
        schedules=nightly_schedules(wiring, job, in_force, connect),
        sensors=[site_sensor(wiring, connect)],
    )
    return dg.Definitions.merge(nightly, automation)


def job_definitions(
    wiring: Wiring,
    connect: Callable[[], Warehouse],
    observer: Observer,
    upstream: dict[str, list[dg.AssetKey]],
    freshness: dg.FreshnessPolicy | None = None,
) -> dg.Definitions:
    @dg.resource(description="The WMS database, and the one that plans are written to.")
    def session(context: dg.InitResourceContext) -> Iterator[Session]:
        storage = Path(context.instance.storage_directory()) if context.instance else None
        with Session(connect(), observer, storage, wiring.name) as opened:
            yield opened

    @dg.io_manager(
        description="Gives your assets the plan as DataFrames.",
        required_resource_keys={wiring.session_key},
    )
    def plan_tables(context: dg.InitResourceContext) -> PlanTables:
        run_id = context.run.run_id if context.run else None
        return PlanTables(getattr(context.resources, wiring.session_key), run_id)

    night = night_tasks(wiring, freshness)
    assets = [
        ingest_assets(wiring, upstream),
        wiring.asset(validation_task(), rest=night),
        *map(wiring.asset, night),
    ]
    job = dg.define_asset_job(
        wiring.job,
        selection=assets,
        description="Read, validate, profile, cluster, allocate, plan moves, audit and publish.",
        executor_def=dg.in_process_executor,  # a process for each step would cost seconds each
    )
    resources: dict[str, Any] = {wiring.session_key: session, wiring.io_manager_key: plan_tables}
    return dg.Definitions(assets=assets, jobs=[job], resources=resources)


def _resolved(url: str | dg.EnvVar | None, variable: str) -> str | None:
    if not isinstance(url, dg.EnvVar):
        return url or os.environ.get(variable)
    if not url.get_value():
        raise SettingsError(f"{url.env_var_name} is not set. Set it to the database's URL.")
    return url.get_value()


def _prefix(given: str | Sequence[str]) -> tuple[str, ...]:
    parts = tuple(filter(None, given.split("/") if isinstance(given, str) else given))
    if not all(re.fullmatch(r"[A-Za-z0-9_]+", part) for part in parts):
        raise SettingsError(f"key_prefix is {given!r}; use letters, digits and underscores.")
    return parts


def _by_input(
    upstream: Iterable[Key] | Mapping[str, Iterable[Key]],
) -> dict[str, list[dg.AssetKey]]:
    if not isinstance(upstream, Mapping):
        return dict.fromkeys(ASSET_OF_INPUT, _keys(upstream))
    if unknown := sorted(set(upstream) - set(ASSET_OF_INPUT)):
        raise SettingsError(
            f"upstream names {unknown[0]!r}; use one of {', '.join(ASSET_OF_INPUT)}."
        )
    return {name: _keys(keys) for name, keys in upstream.items()}


def _keys(given: Iterable[Key] | dg.AssetKey) -> list[dg.AssetKey]:
    keys: list[dg.AssetKey] = []
    for each in [given] if isinstance(given, str | dg.AssetKey) else given:
        if isinstance(each, dg.AssetsDefinition):
            keys += sorted(each.keys)
        elif isinstance(each, str):
            keys.append(dg.AssetKey.from_user_string(each))
        else:
            keys.append(dg.AssetDep(each).asset_key)
    return keys
