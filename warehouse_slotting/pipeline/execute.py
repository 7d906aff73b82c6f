"""Running the nightly job in this process, for the command line."""

import os
import uuid
from collections.abc import Callable
from contextlib import suppress
from datetime import date

import dagster as dg

from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.pipeline.assets import night_tasks
from warehouse_slotting.pipeline.factory import DEFAULT_PREFIX, job_definitions
from warehouse_slotting.pipeline.ingest import validation_task
from warehouse_slotting.pipeline.reading import NightConfig, read_site
from warehouse_slotting.pipeline.session import Observer, Session
from warehouse_slotting.pipeline.wiring import Wiring

_QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}

Progress = Callable[[str, object], None]
"""Called with each stage's name and value."""


class _Follower(Observer):
    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.values: dict[str, object] = {}
        self.error: Exception | None = None

    def finished(self, asset: str, value: object) -> None:
        self.values[asset] = value
        self.progress(asset, value)

    def failed(self, error: Exception) -> None:
        self.error = error


def run_site(
    warehouse: Warehouse, site: str, as_of: date | None, progress: Progress, *, force: bool = False
) -> tuple[Run, Plan]:
    """With `DAGSTER_HOME` set, the run also shows in that instance's UI."""
    as_of = Window.of(warehouse.settings.for_site(site), as_of).as_of
    wiring, follower = Wiring((DEFAULT_PREFIX,), warehouse.settings), _Follower(progress)
    run_night = _in_dagster if os.environ.get("DAGSTER_HOME") else _task_by_task
    run_night(warehouse, wiring, follower, site, NightConfig(as_of=str(as_of), force=force))
    if follower.error:
        raise follower.error
    run, plan = follower.values["slot_assignment"], follower.values["audited_plan"]
    assert isinstance(run, Run) and isinstance(plan, Plan)
    return run, plan


def _task_by_task(
    warehouse: Warehouse, wiring: Wiring, follower: _Follower, site: str, config: NightConfig
) -> None:
    """Dagster takes a second to record a run, which is lost if no UI will show it."""
    run_id = str(uuid.uuid4())
    # The follower has the cause of a failure.
    with Session(warehouse, follower, None, wiring.name) as session, suppress(dg.Failure):
        read_site(session, config, run_id, site)
        for task in (validation_task(), *night_tasks(wiring, None)):
            if not task.run(session, run_id, site).has_passed:
                return


def _in_dagster(
    warehouse: Warehouse, wiring: Wiring, follower: _Follower, site: str, config: NightConfig
) -> None:
    job = job_definitions(wiring, lambda: warehouse, follower, {}).resolve_job_def(wiring.job)
    with _instance() as instance:
        instance.add_dynamic_partitions(wiring.sites_name, [site])
        result = job.execute_in_process(
            wiring.run_config(**config.model_dump()) | _QUIET,
            instance=instance,
            partition_key=site,
            raise_on_error=False,
        )
    if not result.success and not follower.error:
        events = result.get_step_failure_events()
        causes = [str(event.step_failure_data.error) for event in events]
        raise RuntimeError(warehouse.redact("\n".join(["The Dagster run failed.", *causes])))


def _instance() -> dg.DagsterInstance:
    try:
        return dg.DagsterInstance.get()
    except dg.DagsterInvariantViolationError:
        raise SettingsError(
            f"DAGSTER_HOME is {os.environ['DAGSTER_HOME']!r}. Make it the absolute path of a "
            "folder that exists, or unset it."
        ) from None
