"""The nightly job as a Dagster Component, for a project's `defs.yaml`."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Any

import dagster as dg
from pydantic import Field

from warehouse_slotting.errors import SettingsError
from warehouse_slotting.pipeline.factory import DEFAULT_PREFIX, build_definitions
from warehouse_slotting.settings import Settings, read_settings
from warehouse_slotting.settings.reading import is_meant_as_text


def _url(description: str) -> dg.Resolver:
    def resolve(context: dg.ResolutionContext, template: str | None) -> str | None:
        url: Any = template and context.resolve_value(template)
        # An unset variable gives None, which would quietly mean the default database.
        if template and not url:
            raise SettingsError(f"{template} is empty. Set that variable to the database's URL.")
        return url

    examples = ["sqlite:///slotting.db", "{{ env.WMS_URL }}"]
    return dg.Resolver(
        resolve, description=description, examples=examples, inject_before_resolve=False
    )


def _keeping_text(is_text: Callable[[Sequence[str], object], bool]) -> dg.Resolver:
    """Dagster reads every string as a Python literal if it can, so "1e3" would become 1000.0.

    `is_text` takes the keys that lead to a string, and what Dagster would make of that string.
    """

    def resolve(context: dg.ResolutionContext, given: Any, keys: tuple[str, ...] = ()) -> Any:
        if isinstance(given, dict):
            return {
                key: resolve(context.at_path(key), each, (*keys, key))
                for key, each in given.items()
            }
        if isinstance(given, list):
            return [resolve(context.at_path(at), each, keys) for at, each in enumerate(given)]
        if not isinstance(given, str):
            return given
        is_template = "{{" in given or "{%" in given
        value = context.resolve_value(given) if is_template or not is_text(keys, given) else given
        if value is None or not is_text(keys, value):
            return value
        return context.resolve_value(f"={given}")[1:]  # no literal starts with this sign

    return dg.Resolver(resolve, inject_before_resolve=False)


def _is_name(keys: Sequence[str], value: object) -> bool:
    """A template may also give a whole list or table."""
    return not isinstance(value, list | tuple | dict)


def _is_text_setting(keys: Sequence[str], value: object) -> bool:
    return is_meant_as_text(keys, value) if keys else _is_name(keys, value)


class _Scaffolder(dg.Scaffolder):
    def scaffold(self, request: dg.ScaffoldRequest[Any]) -> None:
        settings = Settings().model_dump(include={"schedule", "timezone"})
        dg.scaffold_component(request, {"db_url": "sqlite:///slotting.db", "settings": settings})


@dg.scaffold_with(_Scaffolder)
class SlottingComponent(dg.Component, dg.Model, dg.Resolvable):
    """Slots a warehouse every night: the assets, their checks, a job, its schedules and a sensor.

    Run `warehouse-slotting init --db URL` once, to create the result tables.
    """

    db_url: Annotated[
        str | None, _url("Where plans are written. Default: WAREHOUSE_SLOTTING_DB_URL.")
    ] = Field(None, repr=False)
    source_url: Annotated[
        str | None,
        _url("The WMS, if it is another database. Default: WAREHOUSE_SLOTTING_SOURCE_URL."),
    ] = Field(None, repr=False)
    settings: Annotated[str | dict[str, Any] | None, _keeping_text(_is_text_setting)] = Field(
        None,
        description=(
            "The keys of slotting.toml, or such a file's path from this folder or the project's. "
            "Default: WAREHOUSE_SLOTTING_CONFIG, else ./slotting.toml."
        ),
        examples=["slotting.toml"],
    )
    key_prefix: Annotated[str | list[str], _keeping_text(_is_name)] = Field(
        DEFAULT_PREFIX, description="Starts every asset key, and names the job and the schedules."
    )
    upstream: Annotated[list[str] | dict[str, list[str]] | None, _keeping_text(_is_name)] = Field(
        None,
        description="Your assets that fill the inputs: a list, or a list for each input by name.",
        examples=[["erp/picks"]],
    )

    def build_defs(self, context: dg.ComponentLoadContext) -> dg.Definitions:
        return build_definitions(
            db_url=self.db_url,
            source_url=self.source_url,
            settings=self._settings([context.path, context.project_root]),
            key_prefix=self.key_prefix,
            upstream=self.upstream or (),
        )

    def _settings(self, folders: list[Path]) -> Settings | None:
        if not isinstance(self.settings, str):
            return None if self.settings is None else Settings(**self.settings)
        for path in (folder / self.settings for folder in folders):
            if path.is_file():
                return read_settings(path)
        raise SettingsError(
            f"settings is {self.settings!r}, and there is no such file in "
            f"{' or '.join(map(str, folders))}. Correct it in defs.yaml."
        )
