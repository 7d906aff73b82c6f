"""Passing values from one asset to the next."""

import hashlib
import os
import pickle
from pathlib import Path

import dagster as dg

from warehouse_slotting.pipeline.reading import START_OVER, Stamped


class StageValues(dg.IOManager):
    """A run uses its own values, from memory. The latest are also kept for partial re-runs."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self.values: dict[dg.AssetKey, Stamped] = {}

    def handle_output(self, context: dg.OutputContext, obj: Stamped) -> None:
        self.values[context.asset_key] = obj
        if path := self._path(context):
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix(f".{os.getpid()}")
            with partial.open("wb") as file:
                pickle.dump(obj, file, pickle.HIGHEST_PROTOCOL)
            partial.replace(path)

    def load_input(self, context: dg.InputContext) -> Stamped:
        if context.asset_key in self.values:
            return self.values[context.asset_key]
        try:
            with (self._path(context) or Path(os.devnull)).open("rb") as file:
                return pickle.load(file)
        except (OSError, EOFError, ImportError, AttributeError, pickle.UnpicklingError):
            name = context.asset_key.to_user_string()
            raise dg.Failure(f"No usable value of {name} is stored. {START_OVER}") from None

    def _path(self, context: dg.InputContext | dg.OutputContext) -> Path | None:
        if self.folder is None:
            return None
        site = folder_name(context.asset_partition_key)
        return self.folder / site / f"{context.asset_key.path[-1]}.pickle"


def folder_name(site: str) -> str:
    """Safe on any file system, also for ids that differ only in case."""
    plain = "".join(char if char.isascii() and char.isalnum() else "_" for char in site[:40])
    return f"{plain}-{hashlib.sha256(site.encode()).hexdigest()[:8]}"
