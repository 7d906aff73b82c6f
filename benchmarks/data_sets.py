"""Sites held as DataFrames, which can be read for any window, and tables of figures."""

import argparse
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path

import pandas as pd

from warehouse_slotting.core.model.inputs import Inputs, Window
from warehouse_slotting.dataframes import gather_rows
from warehouse_slotting.quality.validate import validate
from warehouse_slotting.settings import Settings, read_settings

_IDS = dict.fromkeys(["sku", "location_id", "order_id", "port_id", "aisle"], str)


class DataSet:
    """Unlike `plan_slots`, it types the histories only once."""

    def __init__(self, frames: Mapping[str, pd.DataFrame], settings: Settings) -> None:
        self.settings, self._rows = settings, gather_rows(settings, **frames)
        self.masters = dict(self._rows.master)

    def read(self, window: Window, *, every_level: bool = False, **masters: pd.DataFrame) -> Inputs:
        """`masters` replace the set's own."""
        changes = {"policy": "class" if every_level else "ts", "tour": {"enabled": False}}
        settings = self.settings.changed(changes)
        return replace(self._rows, settings=settings, master=self.masters | masters).inputs(window)

    def inputs(
        self, settings: Settings, as_of: date | None = None, **masters: pd.DataFrame
    ) -> Inputs:
        raw = self.read(
            Window.of(settings, as_of), every_level=settings.policy == "class", **masters
        )
        return validate(raw, settings).inputs()


@cache
def read_frames(folder: Path) -> dict[str, pd.DataFrame]:
    return {
        file.name.split(".")[0]: pd.read_csv(file, dtype=_IDS, keep_default_na=False, na_values="")
        for file in folder.glob("*.csv*")
    }


@cache
def data_set(folder: Path) -> DataSet:
    file = folder / "slotting.toml"
    return DataSet(read_frames(folder), read_settings(file) if file.exists() else Settings())


def print_table(title: str, headings: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    """As Markdown, for the docs."""
    headings = list(headings)
    print(f"\n{title}\n\n| {' | '.join(headings)} |\n|{'---|' * len(headings)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def data_folder(description: str | None) -> Path:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the folder that holds the data sets")
    return parser.parse_args().data
