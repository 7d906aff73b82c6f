"""A table of raw cells, from a text file or a sheet."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from warehouse_slotting.errors import InputError
from warehouse_slotting.schema import Input

Row = tuple[int, list[str]]
"""The line that a row starts on, and its cells."""


class NumberCell(str):
    """A number that a workbook stores as one, so its decimal mark is beyond doubt."""


class DateCell(str):
    """A date or time that a workbook stores as one, in ISO form."""


class ErrorCell(str):
    """A workbook cell that has no value: a formula that failed or was never worked out."""


@dataclass(frozen=True)
class Table:
    rows: Callable[[], Iterator[Row]]
    """Starts a new pass at the header."""
    delimiter: str | None = None
    """None for a sheet."""


@dataclass(frozen=True)
class Source:
    name: str
    input: Input
    open: Callable[[], Table]
    row_word: str = "line"

    def at(self, line: int) -> str:
        return f"{self.name}, {self.row_word} {line}"

    def error(self, line: int, problem: str) -> InputError:
        return InputError(f"{self.at(line)}: {problem}")


def quoted(cell: str) -> str:
    return repr(cell if len(cell) <= 60 else f"{cell[:57]}...")
