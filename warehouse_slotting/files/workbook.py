"""Excel workbooks, a row at a time."""

import datetime as dt
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import dropwhile, islice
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

_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F])_")


def sheet_names(path: Path) -> list[str]:
    with _opened(path) as book:
        return [sheet.title for sheet in book.worksheets]


def has_header(path: Path, sheet: str, declared: Input) -> bool:
    return likeness(_header(path, sheet, declared)[1], declared).complete


def open_sheet(path: Path, sheet: str, declared: Input) -> Table:
    start, _ = _header(path, sheet, declared)
    return Table(lambda: dropwhile(lambda row: row[0] < start, _rows(path, sheet)))


def _header(path: Path, sheet: str, declared: Input) -> Row:
    return likeliest(islice(_rows(path, sheet), HEADER_SEARCH_ROWS), declared)


def _rows(path: Path, sheet: str) -> Iterator[Row]:
    # Results alone show an uncalculated formula as a blank, so formulas are read, and their
    # results are looked up in a second pass that starts only if there is one.
    results = _stored_rows(path, sheet, results=True)
    for number, stored in _stored_rows(path, sheet, results=False):
        if any(cell.data_type == "f" for cell in stored):
            worked_out = next(row for at, row in results if at == number)
            cells = list(map(_result, stored, worked_out))
        else:
            cells = list(map(_text, stored))
        while cells and not cells[-1]:
            cells.pop()
        yield number, cells


def _stored_rows(path: Path, sheet: str, *, results: bool) -> Iterator[tuple[int, Any]]:
    with _opened(path, results=results) as book:
        book[sheet].reset_dimensions()  # some programs state too small a size
        yield from enumerate(book[sheet].iter_rows(), 1)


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


@contextmanager
def _opened(path: Path, *, results: bool = False) -> Iterator[Any]:
    # openpyxl warns of each feature that it could not save again, and we never save.
    warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
    try:
        _check_size(path)
        book = openpyxl.load_workbook(path, read_only=True, data_only=results, keep_links=False)
        with closing(book):
            yield book
    except InputError:
        raise
    except Exception as error:  # a damaged workbook raises errors of every type
        raise InputError(
            f"Cannot read {path} as a workbook: {error}. Save it again as .xlsx, with no "
            "password, or as CSV."
        ) from None


def _check_size(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        parts = {
            part.filename: part.file_size / 1e6
            for part in archive.infolist()
            if "/media/" not in part.filename and "/pivotCache/" not in part.filename
        }
    text = sum(size for name, size in parts.items() if "/worksheets/" not in name)
    for size, limit, what in (
        (sum(parts.values()), MAX_WORKBOOK_MB, "in all"),
        (text, MAX_WORKBOOK_TEXT_MB, "of text and styles"),
    ):
        if size > limit:
            raise InputError(
                f"{path} unpacks to {size:,.0f} MB {what}, over the limit of {limit} MB. "
                "Save its sheets as CSV, which may be of any size."
            )
