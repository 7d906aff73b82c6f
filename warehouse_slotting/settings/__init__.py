"""Frozen settings, and how they are read from a file and the command line."""

from warehouse_slotting.settings.model import Settings
from warehouse_slotting.settings.reading import read_settings

__all__ = ["Settings", "read_settings"]
