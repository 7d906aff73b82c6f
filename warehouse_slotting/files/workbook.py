"""Excel workbooks, a row at a time."""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.header import likeliest, likeness
from warehouse_slotting.files.limits import (
    HEADER_SEARCH_ROWS,
    MAX_WORKBOOK_MB,
    MAX_WORKBOOK_TEXT_MB,
)
from warehouse_slotting.files.source import DateCell, ErrorCell, NumberCell, Row, Table
from warehouse_slotting.schema import Input

_NOT_KEPT = re.compile("/(worksheets|media|pivotCache)/|calcChain")
_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F])_")


class Workbook:
    def __init__(self, path: Path) -> None:
        self.path = path
        # openpyxl warns of each feature that it could not save again, and we never save.
        warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
        with self._plain_errors():
            _check_size(path)
            self._packed = path.read_bytes()  # so that no file is left open
            self._formulas = self._load(results=False)
        self.sheets: list[str] = [sheet.title for sheet in self._formulas.worksheets]

    def has_header(self, sheet: str, declared: Input) -> bool:
        return likeness(self._header(sheet, declared)[1], declared).complete

    def table(self, sheet: str, declared: Input) -> Table:
        start, _ = self._header(sheet, declared)
        return Table(lambda: islice(self._rows(sheet), start - 1, None))

    def _header(self, sheet: str, declared: Input) -> Row:
        return likeliest(islice(self._rows(sheet), HEADER_SEARCH_ROWS), declared)

    def _rows(self, sheet: str) -> Iterator[Row]:
        # Results alone show an uncalculated formula as a blank, so formulas are read, and their
        # results are looked up in a second pass that starts only if there is one.
        results = None
        with self._plain_errors():
            for number, stored in _numbered(self._formulas[sheet]):
                if any(cell.data_type == "f" for cell in stored):
                    results = results or _numbered(self._results[sheet])
                    worked_out = next(row for at, row in results if at == number)
                    cells = list(map(_result, stored, worked_out))
                else:
                    cells = list(map(_text, stored))
                while cells and not cells[-1]:
                    cells.pop()
                yield number, cells

    @cached_property
    def _results(self) -> Any:
        return self._load(results=True)

    def _load(self, *, results: bool) -> Any:
        return openpyxl.load_workbook(
            io.BytesIO(self._packed), read_only=True, data_only=results, keep_links=False
        )

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # a damaged workbook raises errors of every type
            raise InputError(
                f"Cannot read {self.path} as a workbook: {error}. Save it again as .xlsx, with no "
                "password, or as CSV."
            ) from None


def _numbered(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs state too small a size
    return enumerate(sheet.iter_rows(), 1)


def _result(cell: Any, result: Any) -> str:
    if cell.data_type == "f" and result.value is None and result.data_type == "n":
        return ErrorCell(cell.value)
    return _text(result)


def _text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case str(text) if cell.data_type == "e":
            return ErrorCell(text)
        case str(text):
            return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), text)
        case bool(flag):
            return str(flag).upper()
        case int(number) | float(number):
            # A format like 0000 is how a sheet shows the code 0017.
            width = 0 if cell.number_format.strip("0") else len(cell.number_format)
            return NumberCell(str(number).removesuffix(".0").zfill(width))
        case dt.date() | dt.time() as moment:
            return DateCell(moment.isoformat())
        case duration:
            return DateCell(duration)


def _check_size(path: Path) -> None:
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
