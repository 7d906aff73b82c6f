"""The rows below a header: the real ones, all of one width, in batches of bounded size."""

import re
from collections.abc import Callable, Iterable, Iterator

from warehouse_slotting.files.cells import PADDING, trimmed
from warehouse_slotting.files.header import Header
from warehouse_slotting.files.names import squeezed
from warehouse_slotting.files.numbers import number_readings
from warehouse_slotting.files.source import Row, Source, Table, quoted

BATCH_CELLS = 50_000
BATCH_CHARACTERS = 10_000_000

_NO_DATA = ("", "```")
_TOTAL = re.compile("(grand|sub)?totals?|sum|summe|gesamt|totale|totaal")

Remark = Callable[[str, int, str], None]
"""Takes a topic, a line and a message, and passes on the first for each topic."""


def data_rows(source: Source, table: Table, header: Header, remark: Remark) -> Iterator[Row]:
    width = len(header.cells)
    unnamed = [position for position, cell in enumerate(header.cells) if not cell.strip()]
    rows = table.rows()
    next(rows)
    last: Row | None = None
    for line, cells in rows:
        if "".join(cells).strip(PADDING) in _NO_DATA or cells == header.cells:
            continue
        if len(cells) != width:
            cells = _fitted(source, table, (line, cells), width, remark)
        if unnamed and any(trimmed(cells[position]) for position in unnamed):
            remark("unnamed", line, "cells with no column name above them are ignored.")
        yield (last := (line, cells))
    if last:
        _refuse_totals(source, last)


def batched(rows: Iterable[Row]) -> Iterator[list[Row]]:
    """The last batch may be empty, so that a header alone still gives one."""
    batch: list[Row] = []
    cells = characters = 0
    for row in rows:
        if cells >= BATCH_CELLS or characters >= BATCH_CHARACTERS:
            yield batch
            batch, cells, characters = [], 0, 0
        batch.append(row)
        cells += len(row[1])
        characters += len("".join(row[1]))
    yield batch


def _fitted(source: Source, table: Table, row: Row, width: int, remark: Remark) -> list[str]:
    line, cells = row
    surplus = next(filter(trimmed, cells[width:]), None)
    if surplus and table.delimiter:
        raise source.error(
            line,
            f"{len(cells)} cells under a header of {width}, with {quoted(surplus)} left over. "
            f"Put quotes around any value that holds {table.delimiter!r}.",
        )
    if surplus:
        remark("unnamed", line, "cells with no column name above them are ignored.")
    if len(cells) < width and table.delimiter:
        remark("short", line, "fewer cells than the header has; the last columns count as blank.")
    return cells[:width] + [""] * (width - len(cells))


def _refuse_totals(source: Source, row: Row) -> None:
    # Loaded, it would be a product called Total; dropped, it might have been one.
    line, cells = row
    label, *rest = [cell for cell in map(trimmed, cells) if cell] or [""]
    if _TOTAL.fullmatch(squeezed(label)) and rest and all(map(number_readings, rest)):
        raise source.error(
            line,
            f"the last row, {quoted(label)}, looks like a row of totals. Delete it; if it is "
            "data, move it up.",
        )
