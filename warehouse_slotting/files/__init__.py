"""CSV files and workbooks, as people save them."""

from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.reading import read_files

__all__ = ["ReadOptions", "read_files"]
