"""A table of raw cells, from a text file, a sheet or a Parquet file."""

import datetime as dt
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path, PurePath
from typing import NamedTuple

import pyarrow as pa

from warehouse_slotting.core.model.text import text_in
from warehouse_slotting.errors import InputError

Row = tuple[int, list[str]]
"""The line that a row starts on, and its cells."""


class NumberCell(str):
    """A number that a file stores as one, so its decimal mark is beyond doubt."""


class DateCell(str):
    """A date or time that a file stores as one, in ISO form."""


class ErrorCell(str):
    """A workbook cell that has no value: a formula that failed or was never worked out."""


class HexCell(str):
    """Bytes that are not UTF-8 text, in hex."""


@dataclass(frozen=True)
class Table:
    rows: Callable[[], Iterator[Row]]
    """Starts a new pass at the header."""
    delimiter: str | None = None
    """None unless it is a text file."""
    blocks: Callable[[], Iterator["TextBlock"]] | None = None
    """A pass over a text file, some thousands of rows at a time."""

    def header(self) -> Row:
        return next(self.rows(), (1, []))


class TextBlock(NamedTuple):
    table: Table
    """The header, and this block's rows."""
    cells: pa.Table | None
    """The same rows by column, if they are many and regular."""


@dataclass(frozen=True)
class Source:
    path: Path
    sheet: str | None
    trail: PurePath
    """The path from the folder that the user named on, which may hold a date."""
    row_word: str = "line"

    @property
    def name(self) -> str:
        return str(self.path) if self.sheet is None else f"{self.path}, sheet {self.sheet!r}"

    def at(self, line: int) -> str:
        return f"{self.name}, {self.row_word} {line}"

    def error(self, line: int, problem: str) -> InputError:
        return InputError(f"{self.at(line)}: {problem}")


SourceRow = tuple[Source, int, list[str]]
"""A row of one among several files."""


def cell_of(value: object) -> str:
    """For a value that was stored with its type."""
    match value:
        case None:
            return ""
        case str(written):
            return written
        case bool(flag):
            return str(flag).upper()
        case int(whole):
            return str(whole)  # exact, however long
        case float() | Decimal():
            return "" if math.isnan(value) else NumberCell(str(value).removesuffix(".0"))
        case dt.date() | dt.time():
            return DateCell(value.isoformat())
        case dt.timedelta():
            return DateCell(value)
        case bytes(raw):
            return HexCell(raw.hex()) if (text := text_in(raw)) is None else text
        case _:
            return str(value)


def quoted(cell: str) -> str:
    return repr(cell if len(cell) <= 60 else f"{cell[:57]}...")
