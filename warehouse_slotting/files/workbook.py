"""Workbooks, a row at a time.

calamine reads every kind, but gives no number formats, and a blank for a formula with no result.
So .xlsx, where both can be had, is left to `open_xml.py`.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from python_calamine import CalamineWorkbook, SheetTypeEnum

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.limits import MAX_WORKBOOK_MB, MAX_WORKBOOK_TEXT_MB
from warehouse_slotting.files.open_xml import OpenXmlBook
from warehouse_slotting.files.source import Row, cell_of

_NOT_KEPT = re.compile("/(worksheets|media|pivotCache)/|calcChain|^Pictures/")


class XlsxWorkbook:
    def __init__(self, path: Path) -> None:
        self.path = path
        with _plain_errors(path):
            _check_size(path)
            self._book = OpenXmlBook(path.read_bytes())  # so that no file is left open
        self.sheets = list(self._book.sheets)

    def rows(self, sheet: str) -> Iterator[Row]:
        with _plain_errors(self.path):
            for number, cells in enumerate(self._book.rows(sheet), 1):
                yield number, _without_padding(cells)


class OtherWorkbook:
    """.xls, .xlsb or .ods. One sheet at a time is held in memory."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with _plain_errors(path):
            _check_size(path)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes()))
        self.sheets = [
            each.name for each in self._book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet
        ]

    def rows(self, sheet: str) -> Iterator[Row]:
        with _plain_errors(self.path):
            cells = self._book.get_sheet_by_name(sheet)
            for number, values in enumerate(cells.iter_rows() if cells.height else (), 1):
                # A spreadsheet holds every number as a float, however it is handed over.
                values = [float(each) if type(each) is int else each for each in values]
                yield number, _without_padding(list(map(cell_of, values)))


@contextmanager
def _plain_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:  # damage raises errors of every type, and panics in Rust
        raise InputError(
            f"Cannot read {path} as a workbook: {error}. Save it again as .xlsx, with no "
            "password, or as CSV."
        ) from None


def _without_padding(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _check_size(path: Path) -> None:
    parts = {path.name: path.stat().st_size / 1e6}
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            parts = {part.filename: part.file_size / 1e6 for part in archive.infolist()}
    text = sum(size for name, size in parts.items() if not _NOT_KEPT.search(name))
    for size, limit, what in (
        (sum(parts.values()), MAX_WORKBOOK_MB, "in all"),
        (text, MAX_WORKBOOK_TEXT_MB, "of text and styles"),
    ):
        if size > limit:
            raise InputError(
                f"{path} unpacks to {size:,.0f} MB {what}, over the limit of {limit} MB. "
                "Save its sheets as CSV, which may be of any size."
            )
