"""Finding the header among titles, and telling what its columns are."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.limits import MAX_COLUMNS
from warehouse_slotting.files.names import nearest, normalised, squeezed
from warehouse_slotting.files.source import Row, Source, quoted
from warehouse_slotting.schema import SKU, Input

SITE = "site_id"


class Likeness(NamedTuple):
    """How much a row looks like an input's header. The greatest is taken for it."""

    complete: bool
    known_names: int
    filled_cells: int


@dataclass(frozen=True)
class Header:
    cells: list[str]
    declared: dict[str, int]
    """The position of each of the input's columns that is present, and of `site_id`."""
    attributes: dict[str, int]
    """The position of each further column of a SKU."""


def likeness(cells: list[str], declared: Input) -> Likeness:
    filled = [squeezed(cell) for cell in cells if cell.strip()]
    found = [c for c in declared.columns if squeezed(c.name) in filled and not c.lenient]
    complete = all(column in found for column in declared.columns if column.required)
    return Likeness(complete, len(found), len(filled))


def likeliest(rows: Iterable[Row], declared: Input) -> Row:
    return max(rows, key=lambda row: likeness(row[1], declared), default=(1, []))


def read_header(source: Source, row: Row, note: Callable[[str], None]) -> Header:
    line, cells = row
    _check_size(source, row)
    names = {squeezed(name): name for name in (*source.input.names, SITE)}
    declared: dict[str, int] = {}
    others: dict[str, int] = {}
    for name in source.input.lenient_names:
        if list(map(squeezed, cells)).count(squeezed(name)) > 1:
            del names[squeezed(name)]
            note(
                f"{source.at(line)}: two columns are named {name}, so it counts as unknown. "
                "Remove or rename one."
            )
    for position, cell in enumerate(cells):
        known = names.get(squeezed(cell))
        name, found = (known, declared) if known else (normalised(cell), others)
        if name in found and (known or source.input is SKU):
            raise source.error(line, f"two columns are named {name}. Remove or rename one.")
        if name:
            found[name] = position
    _check_required(source, row, declared, others)

    if line > 1:
        note(f"{source.at(line)} is taken as the header; what is above it is passed over.")
    fate = "kept as attributes" if source.input is SKU else "ignored"
    if others:
        note(f"{source.name}: columns {fate}: {', '.join(others)}.")
    for name in others:
        if meant := nearest(name, (each for each in names.values() if each not in declared)):
            note(f"{source.name}: if column {quoted(cells[others[name]])} is {meant}, rename it.")
    return Header(cells, declared, others if source.input is SKU else {})


def _check_size(source: Source, row: Row) -> None:
    line, cells = row
    if not any(cell.strip() for cell in cells):
        raise InputError(
            f"{source.name} is empty. Export it again; to clear the input, load a header alone."
        )
    if len(cells) > MAX_COLUMNS:
        raise source.error(
            line, f"{len(cells):,} columns, over the limit of {MAX_COLUMNS}. Remove some."
        )


def _check_required(
    source: Source, row: Row, declared: dict[str, int], others: dict[str, int]
) -> None:
    line, cells = row
    required = [column.name for column in source.input.columns if column.required]
    if missing := [name for name in required if name not in declared]:
        hints = [
            f" Is {quoted(cells[position])} meant as {meant}?"
            for name, position in others.items()
            if (meant := nearest(name, missing))
        ]
        raise source.error(
            line,
            f"no column named {' or '.join(missing)} among {', '.join(map(quoted, cells[:12]))}. "
            f"The header of {source.input.name} must name {', '.join(required)}.{''.join(hints)}",
        )
