"""The whole of the settings, with each site's overrides."""

import difflib
import hashlib
import json
import math
from collections.abc import Mapping
from typing import Any, Literal, Self, get_args
from zoneinfo import ZoneInfo, available_timezones

from pydantic import BaseModel, Field, ValidationError, field_validator, model_validator

from warehouse_slotting.errors import SettingsError
from warehouse_slotting.settings import sections
from warehouse_slotting.settings.files import FilesSection


class Settings(sections.Section):
    """Everything that shapes a plan. Sections may be given as dicts: `fcm={"clusters": 5}`."""

    policy: Literal["fcm", "ts", "class"] = Field(
        default="fcm",
        description="How SKUs are ranked: `fcm` by cluster, `ts` by trips per slot alone, or "
        "`class` for zones that a cluster's SKUs share",
    )
    schedule: str = Field(
        default="0 2 * * *",
        description="When Dagster runs the job: a cron line, in the site's time",
    )
    timezone: str = Field(
        default="UTC",
        description="An IANA name, such as `Europe/Berlin`. It says when a day begins, and is the "
        "zone of timestamps that have none",
    )
    seed: int = Field(
        default=0,
        ge=0,
        description="For the random choices in clustering, level draws and searches",
    )
    demand: sections.Demand = sections.Demand()
    levels: sections.Levels = sections.Levels()
    storage: sections.Storage = sections.Storage()
    fcm: sections.Fcm = sections.Fcm()
    moves: sections.Moves = sections.Moves()
    labour: sections.Labour = sections.Labour()
    forward: sections.Forward = sections.Forward()
    layout: sections.LayoutSection = sections.LayoutSection()
    ergonomics: sections.Ergonomics = sections.Ergonomics()
    shapes: sections.Shapes = sections.Shapes()
    tour: sections.Tour = sections.Tour()
    quality: sections.Quality = sections.Quality()
    publish: sections.Publish = sections.Publish()
    inputs: sections.InputsSection = sections.InputsSection()
    files: FilesSection = FilesSection()
    sites: dict[str, dict[str, Any]] = Field(default_factory=dict)

    def __init__(self, /, **values: Any) -> None:
        try:
            super().__init__(**values)
        except ValidationError as error:
            raise SettingsError(_explain(error)) from None
        for site in self.sites:
            try:
                self.for_site(site)
            except SettingsError as error:
                raise SettingsError(f"In [sites.{site}]: {error}") from None

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            near = difflib.get_close_matches(name, available_timezones(), n=1, cutoff=0.4)
            example = near[0] if near else "Europe/Berlin"
            raise ValueError(f"use an IANA time zone, such as {example!r}") from None
        return name

    @field_validator("schedule")
    @classmethod
    def _cron(cls, line: str) -> str:
        if len(line.split()) != 5 and not line.startswith("@"):
            raise ValueError("use a cron line of five fields, such as '0 2 * * *'")
        return line

    @model_validator(mode="after")
    def _compatible(self) -> Self:
        refinements = {
            "tour.enabled": self.tour.enabled,
            "shapes.enabled": self.shapes.enabled,
            "layout.port_mix": self.layout.port_mix,
        }
        chosen = [name for name, on in refinements.items() if on]
        if self.policy == "class":
            chosen.append('policy = "class"')
        if len(chosen) > 1:
            raise ValueError(f"{' and '.join(chosen)} lay the floor out differently: keep one")
        if self.tour.heavy_first and self.policy == "class":
            raise ValueError('tour.heavy_first places single SKUs, and policy = "class" does not')
        if self.publish.write_back and self.inputs.preset != "tryton":
            raise ValueError('publish.write_back needs inputs.preset = "tryton"')
        if self.publish.shipments and self.inputs.preset != "tryton":
            raise ValueError('publish.shipments needs inputs.preset = "tryton"')
        return self

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    @property
    def is_unit_assumed(self) -> bool:
        return "unit" not in self.layout.model_fields_set

    def changed(self, changes: Mapping[str, Any]) -> "Settings":
        """A copy with some values replaced, given as nested dicts."""
        return Settings(**merged(self.model_dump(by_alias=True, exclude_unset=True), changes))

    def for_site(self, site: str) -> "Settings":
        """The settings in force at one site."""
        shared = self.model_dump(by_alias=True, exclude={"sites"}, exclude_unset=True)
        return Settings(**merged(shared, self.sites.get(site, {})))

    def to_json(self) -> str:
        """Strict JSON, with an unlimited value written as "inf". An assumed unit is left out."""
        values = self.model_dump(by_alias=True)
        if self.is_unit_assumed:
            del values["layout"]["unit"]
        return json.dumps(_spell_infinity(values), sort_keys=True)

    def digest(self) -> str:
        return hashlib.sha256(self.to_json().encode()).hexdigest()[:12]


def required_settings(given: object) -> Settings:
    if not isinstance(given, Settings):
        raise SettingsError(f"settings is a {type(given).__name__}; pass a Settings(...).")
    return given


def merged(base: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    result = dict(base)
    for key, value in changes.items():
        both_tables = isinstance(value, Mapping) and isinstance(result.get(key), Mapping)
        result[key] = merged(result[key], value) if both_tables else value
    return result


def setting_keys(model: type[BaseModel] = Settings, prefix: str = "") -> list[str]:
    """Every dotted key, such as `moves.max`."""
    keys = []
    for name, field in model.model_fields.items():
        key = prefix + (field.alias or name)
        keys.append(key)
        for table in _tables_in(field.annotation):
            keys += setting_keys(table, f"{key}.")
    return keys


def _tables_in(kind: Any) -> list[type[BaseModel]]:
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        return [kind]
    return [table for inner in get_args(kind) for table in _tables_in(inner)]


def _spell_infinity(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _spell_infinity(item) for key, item in value.items()}
    return "inf" if value == math.inf else value


def _explain(error: ValidationError) -> str:
    keys = setting_keys()
    lines = []
    for fault in error.errors():
        # A lone table or value under `files` is held as a list, which the user never wrote.
        is_listed = fault["loc"][:1] == ("files",)
        key = ".".join(str(part) for part in fault["loc"] if not (is_listed and part == 0))
        remedy = fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "string_type":
            remedy = "this must be text, so put it in quotes"
        if fault["type"] == "extra_forbidden":
            if isinstance(fault["input"], dict) and fault["input"]:
                key += f".{next(iter(fault['input']))}"
            moved = [known for known in keys if known.endswith(f".{fault['loc'][-1]}")]
            nearest = difflib.get_close_matches(key, moved or keys, n=1, cutoff=0)[0]
            lines.append(f"Unknown setting {key!r}. Did you mean {nearest!r}?")
        elif isinstance(fault["input"], dict):
            lines.append(f"{key or 'Settings'}: {remedy}.")
        else:
            lines.append(f"{key} = {fault['input']!r}: {remedy[0].lower()}{remedy[1:]}.")
    return "\n".join(lines)
