"""Turning a plain function into an asset: partitioned, stamped, and recorded if it fails."""

import inspect
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import dagster as dg

from warehouse_slotting.core.model.findings import findings_frame
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.stages import INPUTS
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.pipeline import metadata
from warehouse_slotting.pipeline.reading import NightConfig, Unreadable, catch_up
from warehouse_slotting.pipeline.session import Session
from warehouse_slotting.pipeline.stage_values import Reading, Stamped, require_one_night
from warehouse_slotting.settings import Settings

Group = Literal["read", "validate", "profile", "plan", "publish"]
PUBLISHED, INPUT_ROWS = "slot_assignment", "input_rows"


@dataclass
class Step:
    """What an asset's function gets besides its upstream values."""

    session: Session
    night: Reading
    attempt: Attempt
    shown: metadata.Metadata = field(default_factory=dict)
    checks: list[dg.AssetCheckResult] = field(default_factory=list)

    @property
    def settings(self) -> Settings:
        return self.attempt.settings

    @property
    def has_passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def show(self, *entries: metadata.Metadata, **more: Any) -> None:
        for entry in (*entries, more):
            self.shown |= entry

    def draw(self, label: str, make_png: Callable[[], bytes]) -> None:
        if self.session.storage:
            self.shown[label] = metadata.picture(make_png())

    def check(self, name: str, passed: bool, shown: metadata.Metadata) -> None:
        self.checks.append(dg.AssetCheckResult(check_name=name, passed=passed, metadata=shown))


@dataclass(frozen=True)
class Task:
    """An asset after the reading. Its function's name and docstring give its key and its text."""

    compute: Callable[..., Any]
    upstream: Sequence[str]
    group: Group
    options: Mapping[str, Any]
    """For `dagster.asset`."""
    checks: Mapping[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.compute.__name__

    def run(self, session: Session, run_id: str, site: str) -> Step:
        settings = session.warehouse.settings.for_site(site)
        values = {each: session.values.require(site, each) for each in self.upstream}
        night = values[self.upstream[0]].night
        attempt = Attempt(run_id, site, Window.of(settings, night.as_of), settings)
        step = Step(session, night, attempt)
        with session.recording_failure(attempt):
            require_one_night(values, settings)
            value = self.compute(step, **{each: values[each].value for each in self.upstream})
        session.values.keep(site, self.name, Stamped(night, value))
        session.observer.finished(self.name, value)
        return step


@dataclass(frozen=True)
class Wiring:
    """Every name follows from the key prefix, so that two prefixes can share a project."""

    prefix: tuple[str, ...]
    settings: Settings

    @property
    def name(self) -> str:
        return "_".join(self.prefix) or "slotting"

    @property
    def ingest_op(self) -> str:
        return f"{self.name}_ingest"

    @property
    def session_key(self) -> str:
        return f"{self.name}_warehouse"

    @property
    def io_manager_key(self) -> str:
        return f"{self.name}_io_manager"

    @property
    def job(self) -> str:
        return f"{self.name}_job"

    @property
    def sites_name(self) -> str:
        return f"{self.name}_sites"

    @property
    def sites(self) -> dg.DynamicPartitionsDefinition:
        return dg.DynamicPartitionsDefinition(name=self.sites_name)

    def key(self, name: str) -> dg.AssetKey:
        return dg.AssetKey([*self.prefix, name])

    def common(self, group: Group) -> dict[str, Any]:
        return {
            "partitions_def": self.sites,
            "group_name": self.name if group == "validate" else f"{self.name}_{group}",
            "code_version": self.settings.digest(),
        }

    def session(self, context: dg.AssetExecutionContext) -> Session:
        return getattr(context.resources, self.session_key)

    def run_config(self, **night: Any) -> dict[str, Any]:
        return {"ops": {self.ingest_op: {"config": night}}}

    def night_config(self, context: dg.AssetExecutionContext) -> NightConfig:
        ops: Any = context.run.run_config.get("ops", {})
        given = ops.get(self.ingest_op) or {}
        return NightConfig(**given.get("config") or {})

    def failed_checks(self, error: BaseException, site: str) -> Iterator[dg.AssetCheckEvaluation]:
        """For a table or column that is missing, which stops a night before it is validated."""
        findings = error.__context__.findings if isinstance(error.__context__, Unreadable) else []
        for name in dict.fromkeys(finding.input for finding in findings):
            own = findings_frame(each for each in findings if each.input == name)
            yield dg.AssetCheckEvaluation(
                self.key(INPUTS),
                name,
                passed=False,
                metadata={"site": site} | metadata.rows("findings", own),
                description=" ".join(own.message),
                partition=site,
            )

    def asset(self, task: Task, rest: Sequence[Task] = ()) -> dg.AssetsDefinition:
        """`rest` is the rest of the night, for a run that `stands_for_the_night`."""
        reading = [INPUT_ROWS] * (task.group == "validate")

        @dg.asset(
            key=self.key(task.name),
            description=inspect.getdoc(task.compute),
            deps=[self.key(each) for each in (*task.upstream, *reading)],
            check_specs=[self._check(task.name, *each) for each in task.checks.items()],
            io_manager_key=self.io_manager_key,
            required_resource_keys={self.session_key},
            **self.common(task.group),
            **task.options,
        )
        def run(context: dg.AssetExecutionContext) -> Iterator[Any]:
            session, site = self.session(context), context.partition_key
            run_id = context.run.run_id
            # What was mended since the run that failed must be seen. A published plan stands.
            if context.run.parent_run_id and PUBLISHED not in task.upstream:
                try:
                    catch_up(session, self.night_config(context), context, task.upstream)
                except dg.Failure as failure:
                    yield from self.failed_checks(failure, site)
                    raise
            step = task.run(session, run_id, site)
            yield dg.MaterializeResult(metadata=step.shown, check_results=step.checks)
            if step.has_passed and self.stands_for_the_night(context):
                for later in rest:
                    yield self.unselected(
                        context, later.name, later.run(session, run_id, site).shown
                    )

        assert isinstance(run, dg.AssetsDefinition)
        return run

    def stands_for_the_night(self, context: dg.AssetExecutionContext) -> bool:
        """Whether the run has just the group that bears our name, which once held every asset."""
        return self._ours(context.job_def.asset_layer.executable_asset_keys) == {INPUT_ROWS, INPUTS}

    def selection_warnings(self, context: dg.AssetExecutionContext) -> Iterator[str]:
        """For a job that may have been written when that group held every asset."""
        layer = context.job_def.asset_layer
        ours, remedy = self._ours(layer.executable_asset_keys), f'key:"{"/".join(self.prefix)}/*"'
        if self.stands_for_the_night(context):
            for key in sorted(layer.executable_asset_keys):
                if not self._ours([key]) and self._ours(layer.get(key).parent_keys) - ours:
                    yield f"{key.to_user_string()} may run before tonight's plan. Select {remedy}."
        elif {INPUT_ROWS, INPUTS} <= ours and PUBLISHED not in ours:
            yield f"This run publishes no plan. For one, select {remedy} or group:{self.name}."

    def _ours(self, keys: Iterable[dg.AssetKey]) -> set[str]:
        return {key.path[-1] for key in keys if tuple(key.path[:-1]) == self.prefix}

    def unselected(
        self, context: dg.AssetExecutionContext, name: str, shown: metadata.Metadata
    ) -> dg.AssetMaterialization:
        return dg.AssetMaterialization(
            self.key(name), metadata=shown, partition=context.partition_key
        )

    def _check(self, asset: str, name: str, description: str) -> dg.AssetCheckSpec:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", dg.PreviewWarning)  # of a result for each partition
            return dg.AssetCheckSpec(
                name,
                asset=self.key(asset),
                description=description,
                blocking=True,
                partitions_def=self.sites,
            )
