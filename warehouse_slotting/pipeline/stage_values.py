"""The assets' values, each stamped with the reading of the WMS that it comes from."""

import hashlib
import os
import pickle
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import dagster as dg

from warehouse_slotting.database.runs import Run
from warehouse_slotting.errors import InputError
from warehouse_slotting.quality.row_counts import RowCounts
from warehouse_slotting.settings import Settings

_START_OVER = "Materialize all the slotting assets of this site together."


@dataclass(frozen=True)
class Reading:
    token: str
    """Differs each time the inputs are read."""
    run_id: str
    as_of: date
    settings_digest: str
    previous: Run | None
    """The run that was published then."""
    force: bool
    rows: RowCounts | None = None
    rows_before: RowCounts | None = None
    """Of the run that was published then."""


@dataclass(frozen=True)
class Stamped:
    night: Reading
    value: Any


class StageValues:
    """A run uses its own values, from memory. The latest are also kept for partial re-runs."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._values: dict[tuple[str, str], Stamped] = {}

    def keep(self, site: str, name: str, stamped: Stamped) -> None:
        self._values[site, name] = stamped
        if path := self._path(site, name):
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix(f".{os.getpid()}")
            with partial.open("wb") as file:
                pickle.dump(stamped, file, pickle.HIGHEST_PROTOCOL)
            partial.replace(path)

    def forget(self, site: str, name: str) -> None:
        self._values.pop((site, name), None)
        if path := self._path(site, name):
            path.unlink(missing_ok=True)

    def find(self, site: str, name: str) -> Stamped | None:
        if (site, name) not in self._values and (path := self._path(site, name)):
            # A pickle that is damaged, or from another release, raises errors of every type.
            with suppress(Exception), path.open("rb") as file:
                if isinstance(stamped := pickle.load(file), Stamped):
                    self._values[site, name] = stamped
        return self._values.get((site, name))

    def require(self, site: str, name: str) -> Stamped:
        if (stamped := self.find(site, name)) is None:
            raise dg.Failure(f"No usable value of {name} is stored. {_START_OVER}")
        return stamped

    def _path(self, site: str, name: str) -> Path | None:
        return self._folder and self._folder / folder_name(site) / f"{name}.pickle"


def require_one_night(values: Mapping[str, Stamped], settings: Settings) -> None:
    """A blocking check stops only its own run. This stops any other selection of assets."""
    first, *_ = values
    for name, stamped in values.items():
        if stamped.night != values[first].night:
            raise InputError(f"{name} and {first} come from different readings. {_START_OVER}")
        if stamped.night.settings_digest != settings.digest():
            raise InputError(f"The settings have changed since {name} was made. {_START_OVER}")


def folder_name(site: str) -> str:
    """Safe on any file system, also for ids that differ only in case."""
    plain = "".join(char if char.isascii() and char.isalnum() else "_" for char in site[:40])
    return f"{plain}-{hashlib.sha256(site.encode()).hexdigest()[:8]}"
