"""The stamp on every asset's value, which says what reading of the WMS it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from warehouse_slotting.database.runs import Run
from warehouse_slotting.errors import InputError
from warehouse_slotting.settings import Settings

START_OVER = "Materialize all the slotting assets of this site together."


@dataclass(frozen=True)
class Reading:
    token: str
    """Differs each time the inputs are read."""
    as_of: date
    settings_digest: str
    previous: Run | None
    """The run that was published then."""
    force: bool


@dataclass(frozen=True)
class Stamped:
    night: Reading
    value: Any


def require_one_night(values: Mapping[str, Stamped], settings: Settings) -> None:
    """A blocking check stops only its own run. This stops any other selection of assets."""
    first, *_ = values
    for name, stamped in values.items():
        if stamped.night != values[first].night:
            raise InputError(f"{name} and {first} come from different readings. {START_OVER}")
        if stamped.night.settings_digest != settings.digest():
            raise InputError(f"The settings have changed since {name} was made. {START_OVER}")
