"""The nightly schedules, the sensor that follows the sites, and when a plan counts as late."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from itertools import pairwise
from typing import Any, TypeVar

import dagster as dg

from warehouse_slotting.database.deadline import within
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SettingsError, SlottingError
from warehouse_slotting.pipeline.stage_values import folder_name
from warehouse_slotting.pipeline.wiring import Wiring
from warehouse_slotting.schema import DEFAULT_SITE
from warehouse_slotting.settings import Settings

T = TypeVar("T")

EVENING_HOUR = 17
TICK_SECONDS = 30
"""Dagster gives up on a schedule or a sensor after 60 seconds."""
_SENSOR_SECONDS = 900
_LATE = timedelta(hours=4)


def nightly_schedules(
    wiring: Wiring, job: Any, settings: Settings, connect: Callable[[], Warehouse]
) -> list[dg.ScheduleDefinition]:
    """A Dagster schedule has one time zone, so there is one for each clock that sites keep."""

    def clock_of(site: str) -> tuple[str, str]:
        own = settings.for_site(site)
        return own.schedule, own.timezone

    def schedule(name: str, cron: str, zone: str) -> dg.ScheduleDefinition:
        def request_runs(context: dg.ScheduleEvaluationContext) -> Iterator[dg.RunRequest]:
            known = context.instance.get_dynamic_partitions(wiring.sites_name)
            try:
                sites = _in_a_tick(lambda: connect().sites(known))
            except SlottingError as error:
                # A tick that fails leaves no trace. A run tries again, and is seen if it fails.
                context.log.warning(f"The sites that were last known are run. {error}")
                sites = list(known or settings.sites or [DEFAULT_SITE])
            if retired := sorted(set(known) - set(sites)):
                context.log.warning(f"Not run, as no input names them: {', '.join(retired)}.")
            context.instance.add_dynamic_partitions(wiring.sites_name, sites)
            config = wiring.run_config(as_of=str(_morning(context.scheduled_execution_time)))
            for site in sites:
                if clock_of(site) == (cron, zone):
                    yield dg.RunRequest(run_key=site, partition_key=site, run_config=config)

        with _naming_a_bad(cron):
            return dg.ScheduleDefinition(
                name=name,
                job=job,
                cron_schedule=cron,
                execution_timezone=zone,
                execution_fn=request_runs,
                default_status=dg.DefaultScheduleStatus.RUNNING,
                description=(
                    f"One run for each site that keeps this clock. From {EVENING_HOUR}:00 on, a "
                    "run counts that day's picks and plans for the next morning. An earlier one "
                    "reads up to midnight."
                ),
            )

    usual = settings.schedule, settings.timezone
    others = sorted({clock_of(site) for site in settings.sites} - {usual})
    return [
        schedule(f"{wiring.name}_nightly", *usual),
        *(schedule(f"{wiring.name}_nightly_{_slug(*clock)}", *clock) for clock in others),
    ]


def site_sensor(wiring: Wiring, connect: Callable[[], Warehouse]) -> dg.SensorDefinition:
    @dg.sensor(
        name=f"{wiring.name}_new_sites",
        minimum_interval_seconds=_SENSOR_SECONDS,
        default_status=dg.DefaultSensorStatus.RUNNING,
        description="Keeps one partition for each site: adds new ones, and drops retired ones.",
    )
    def find_sites(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        known = context.instance.get_dynamic_partitions(wiring.sites_name)
        named, is_whole = _in_a_tick(lambda: connect().named_sites())
        usual = [DEFAULT_SITE] if is_whole or not known else []
        new = [site for site in named or usual if site not in known]
        retired = [site for site in known if is_whole and named and site not in named]
        requests: list[Any] = [wiring.sites.build_add_request(new)] if new else []
        requests += [wiring.sites.build_delete_request(retired)] if retired else []
        if not requests:
            return dg.SensorResult(skip_reason="No new sites.")
        return dg.SensorResult(dynamic_partitions_requests=requests)

    return find_sites


def freshness_policy(cron: str) -> dg.FreshnessPolicy:
    """A plan is late some hours after the schedule's longest pause, such as a weekend."""
    with _naming_a_bad(cron):
        ticks = dg.TimeWindowPartitionsDefinition(
            cron_schedule=cron, start=datetime(2024, 1, 1), fmt="%Y-%m-%d %H:%M"
        ).get_partition_keys(datetime(2024, 4, 2))
    times = map(datetime.fromisoformat, ticks)
    pause = max((later - earlier for earlier, later in pairwise(times)), default=timedelta(366))
    return dg.FreshnessPolicy.time_window(fail_window=pause + _LATE, warn_window=pause + _LATE / 2)


def _in_a_tick(find_sites: Callable[[], T]) -> T:
    return within(TICK_SECONDS, find_sites, "The database that names the sites")


def _morning(tick: datetime) -> date:
    return tick.date() + timedelta(days=tick.hour >= EVENING_HOUR)


@contextmanager
def _naming_a_bad(cron: str) -> Iterator[None]:
    try:
        yield
    except dg.DagsterInvalidDefinitionError:
        raise SettingsError(f"schedule = {cron!r}: use a cron line such as '0 2 * * *'.") from None


def _slug(cron: str, zone: str) -> str:
    return re.sub("[_-]+", "_", folder_name(f"{zone} {cron}"))
