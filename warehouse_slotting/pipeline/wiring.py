"""Turning a plain function into an asset: partitioned, stamped, and recorded if it fails."""

import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import dagster as dg

from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.pipeline import metadata
from warehouse_slotting.pipeline.reading import Reading, Stamped, require_one_night
from warehouse_slotting.pipeline.session import Session
from warehouse_slotting.settings import Settings


@dataclass
class Step:
    """What an asset's function gets besides its upstream values."""

    context: dg.AssetExecutionContext
    session: Session
    night: Reading
    attempt: Attempt
    shown: metadata.Metadata = field(default_factory=dict)
    checks: list[dg.AssetCheckResult] = field(default_factory=list)

    @property
    def settings(self) -> Settings:
        return self.attempt.settings

    def show(self, *entries: metadata.Metadata, **more: Any) -> None:
        for entry in (*entries, more):
            self.shown |= entry

    def draw(self, label: str, make_png: Callable[[], bytes]) -> None:
        if self.session.observer.is_watched:
            self.shown[label] = metadata.picture(make_png())

    def check(self, name: str, passed: bool, shown: metadata.Metadata) -> None:
        self.checks.append(dg.AssetCheckResult(check_name=name, passed=passed, metadata=shown))


@dataclass(frozen=True)
class Wiring:
    """Every name follows from the key prefix, so that two prefixes can share a project."""

    prefix: tuple[str, ...]
    code_version: str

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

    def common(self) -> dict[str, Any]:
        return {
            "partitions_def": self.sites,
            "group_name": self.name,
            "code_version": self.code_version,
        }

    def session(self, context: dg.AssetExecutionContext) -> Session:
        return getattr(context.resources, self.session_key)

    def run_config(self, **night: Any) -> dict[str, Any]:
        return {"ops": {self.ingest_op: {"config": night}}}

    def asset(
        self,
        compute: Callable[..., Any],
        upstream: Sequence[str],
        checks: Mapping[str, str] | None = None,
    ) -> dg.AssetsDefinition:
        """The function's name and docstring give the asset's key and text."""
        name = compute.__name__

        @dg.asset(
            key=self.key(name),
            description=inspect.getdoc(compute),
            ins={each: dg.AssetIn(self.key(each)) for each in upstream},
            check_specs=[
                dg.AssetCheckSpec(check, asset=self.key(name), description=text, blocking=True)
                for check, text in (checks or {}).items()
            ],
            io_manager_key=self.io_manager_key,
            required_resource_keys={self.session_key},
            **self.common(),
        )
        def run(context: dg.AssetExecutionContext, **values: Stamped) -> Iterator[Any]:
            session, site = self.session(context), context.partition_key
            settings, night = session.warehouse.settings.for_site(site), values[upstream[0]].night
            attempt = Attempt(context.run.run_id, site, Window.of(settings, night.as_of), settings)
            step = Step(context, session, night, attempt)
            with session.recording_failure(attempt):
                require_one_night(values, settings)
                value = compute(step, **{each: values[each].value for each in upstream})
            session.observer.finished(name, value)
            yield dg.MaterializeResult(
                value=Stamped(night, value), metadata=step.shown, check_results=step.checks
            )

        return run
