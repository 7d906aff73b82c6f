"""The nightly schedules, and the sensor that finds new sites."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import dagster as dg

from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.pipeline.io_manager import folder_name
from warehouse_slotting.pipeline.wiring import Wiring
from warehouse_slotting.settings import Settings

_SENSOR_SECONDS = 900


def nightly_schedules(
    wiring: Wiring, job: Any, settings: Settings, connect: Callable[[], Warehouse]
) -> list[dg.ScheduleDefinition]:
    """A Dagster schedule has one time zone, so there is one for each clock that sites keep."""

    def clock_of(site: str) -> tuple[str, str]:
        own = settings.for_site(site)
        return own.schedule, own.timezone

    def schedule(name: str, cron: str, zone: str) -> dg.ScheduleDefinition:
        def request_runs(context: dg.ScheduleEvaluationContext) -> Iterator[dg.RunRequest]:
            sites = connect().sites()
            context.instance.add_dynamic_partitions(wiring.sites_name, sites)
            config = wiring.run_config(as_of=str(context.scheduled_execution_time.date()))
            for site in sites:
                if clock_of(site) == (cron, zone):
                    yield dg.RunRequest(run_key=site, partition_key=site, run_config=config)

        try:
            return dg.ScheduleDefinition(
                name=name,
                job=job,
                cron_schedule=cron,
                execution_timezone=zone,
                execution_fn=request_runs,
                default_status=dg.DefaultScheduleStatus.RUNNING,
                description="One run for each site that keeps this clock.",
            )
        except dg.DagsterInvalidDefinitionError:
            raise SettingsError(
                f"schedule = {cron!r}: use a cron line such as '0 2 * * *'."
            ) from None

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
        description="Adds a partition for each new site, so that it can be run before the night.",
    )
    def find_sites(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        known = context.instance.get_dynamic_partitions(wiring.sites_name)
        new = [site for site in connect().sites() if site not in known]
        if not new:
            return dg.SensorResult(skip_reason="No new sites.")
        return dg.SensorResult(dynamic_partitions_requests=[wiring.sites.build_add_request(new)])

    return find_sites


def _slug(cron: str, zone: str) -> str:
    return re.sub("[_-]+", "_", folder_name(f"{zone} {cron}"))
