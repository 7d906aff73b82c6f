"""Text files with commas, semicolons, tabs or bars between the cells."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.decoding import detect_encoding, read_lines
from warehouse_slotting.files.header import likeliest, likeness
from warehouse_slotting.files.limits import HEADER_SEARCH_ROWS
from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.source import Row, Table
from warehouse_slotting.schema import Input

DELIMITERS = ",;\t|"
_EXCEL_HINT = re.compile(r'"?sep=([^"\r\n])', re.IGNORECASE)


def open_delimited(path: Path, declared: Input, options: ReadOptions) -> Table:
    """The delimiter is whichever brings out the input's column names."""
    encoding = detect_encoding(path, options)
    top = list(islice(read_lines(path, encoding), HEADER_SEARCH_ROWS))
    hint = _EXCEL_HINT.match(top[0]) if top else None
    delimiters = (hint[1] if hint else "") + ("\t" if ".tsv" in path.name.lower() else "")
    headers = {each: likeliest(_loosely(top, each), declared) for each in delimiters + DELIMITERS}
    delimiter = max(headers, key=lambda each: likeness(headers[each][1], declared))
    start = headers[delimiter][0]

    def rows() -> Iterator[Row]:
        lines = islice(read_lines(path, encoding), start - 1, None)
        # Strict, or one stray quote would swallow the lines after it.
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        line = start
        try:
            for cells in reader:
                yield line, cells
                line = start + reader.line_num
        except csv.Error:
            raise InputError(
                f"{path}, line {line}: a cell opens with a quote and does not end with one. "
                'Close it, and double any quote inside it, as in "12"" pipe".'
            ) from None

    return Table(rows, delimiter)


def _loosely(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    with suppress(csv.Error):
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
