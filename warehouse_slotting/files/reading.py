"""Files in, typed batches of rows out."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import pandas as pd

from warehouse_slotting.files.attributes import as_json, attribute_parser
from warehouse_slotting.files.body import batched, data_rows
from warehouse_slotting.files.cells import (
    LookAhead,
    Parser,
    date_notation,
    doubt_about,
    number_notation,
    parser_for,
    trimmed,
)
from warehouse_slotting.files.finding import find_sources
from warehouse_slotting.files.header import SITE, read_header
from warehouse_slotting.files.notation import CellError
from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.sites import own_rows
from warehouse_slotting.files.source import Row, Source, quoted
from warehouse_slotting.schema import Column, Input, Kind

_DTYPES: dict[Kind, str] = {
    "id": "str",
    "text": "str",
    "number": "float64",
    "integer": "Int64",
    "flag": "boolean",
    "date": "datetime64[us]",
    "timestamp": "datetime64[us]",
}


def read_files(
    paths: Iterable[str | Path], options: ReadOptions | None = None
) -> Iterator[tuple[Input, pd.DataFrame]]:
    """Batches of each input found: at least one, with the declared columns that its file has.

    Names and headers are checked at once, and cells as the batches are taken.
    """
    options = options or ReadOptions()
    readers = [_Reader(source, options) for source in find_sources(paths, options)]
    return ((reader.source.input, frame) for reader in readers for frame in reader.frames())


class _Reader:
    """One source, and what has been learned of how it is written."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.options = options
        self.table = source.open()
        self.header = read_header(source, next(self.table.rows(), (1, [])), options.note)
        self.columns = [each for each in source.input.columns if each.name in self.header.declared]
        self.remarked: set[str] = set()

        notation = partial(number_notation, options=options, plain=self.table.delimiter == ",")
        numeric = self._positions("number", "integer")
        numbers = notation(self._look_ahead(numeric))
        dates = date_notation(self._look_ahead(self._positions("date", "timestamp")), options)
        self.parsers = {each.name: parser_for(each, numbers, dates) for each in self.columns}
        for column in (each for each in self.columns if each.lenient):
            # It learns the decimal mark from the other columns, and teaches them nothing.
            evidence = self._look_ahead([*numeric, self.header.declared[column.name]])
            self.parsers[column.name] = parser_for(column, notation(evidence, lenient=True), dates)
        self.attribute_parsers = {
            name: attribute_parser(
                (numbers, notation(self._look_ahead([position]))),
                partial(self._remark, name, None),
            )
            for name, position in self.header.attributes.items()
        }

    def frames(self) -> Iterator[pd.DataFrame]:
        rows: Iterable[Row] = self._rows()
        if SITE in self.header.declared:
            rows = own_rows(self.source, rows, self.header.declared[SITE], self.options)
        count = 0
        for batch in batched(rows):
            yield self._frame(batch)
            count += len(batch)
            self.options.progress(self.source.name, count)

    def _frame(self, batch: list[Row]) -> pd.DataFrame:
        values = {column.name: self._declared(column, batch) for column in self.columns}
        if self.attribute_parsers or "attributes" in values:
            values["attributes"] = self._attributes(values.get("attributes"), batch)
        if any(moment and moment.tzinfo for moment in values.get("moved_at", ())):
            values |= _in_utc(values["moved_at"], values.get("in_utc") or [None] * len(batch))
        return pd.DataFrame(
            {
                column.name: pd.Series(values[column.name], dtype=_DTYPES[column.kind])
                for column in self.source.input.columns
                if column.name in values
            }
        )

    def _declared(self, column: Column, batch: list[Row]) -> list[Any]:
        position = self.header.declared[column.name]
        parsed = self._parsed_or_unknown if column.lenient else self._parsed
        values = parsed(column.name, position, self.parsers[column.name], batch)
        if column.name not in self.remarked:
            for cell in dict.fromkeys(cells[position] for _, cells in batch):
                if doubt := doubt_about(column, cell):
                    line = next(line for line, cells in batch if cells[position] == cell)
                    self._remark(column.name, line, f"{column.name} {quoted(cell)} {doubt}")
                    break
        return values

    def _attributes(self, own: Sequence[str | None] | None, batch: list[Row]) -> list[str | None]:
        further = {
            name: self._parsed(name, self.header.attributes[name], parser, batch)
            for name, parser in self.attribute_parsers.items()
        }
        return [
            as_json(cell, dict(zip(further, values, strict=True)))
            for cell, *values in zip(own or [None] * len(batch), *further.values(), strict=True)
        ]

    def _parsed(self, name: str, position: int, parser: Parser, batch: list[Row]) -> list[Any]:
        # Most cells of a long file repeat, so each distinct one is parsed once a batch.
        parse = lru_cache(maxsize=None, typed=True)(parser)
        remaining = iter(batch)
        try:
            return [parse(cells[position]) for _, cells in remaining]
        except CellError as problem:
            line, cells = batch[-1 - len(list(remaining))]
            raise self.source.error(line, f"{name} {quoted(cells[position])} {problem}") from None

    def _parsed_or_unknown(
        self, name: str, position: int, parser: Parser, batch: list[Row]
    ) -> list[Any]:
        parse = lru_cache(maxsize=None, typed=True)(parser)
        values = []
        for line, cells in batch:
            try:
                values.append(parse(cells[position]))
            except CellError as problem:
                values.append(None)
                fate = f"Until then, every {name} that cannot be read counts as unknown."
                message = f"{name} {quoted(cells[position])} {problem} {fate}"
                self._remark(f"unknown {name}", line, message)
        return values

    def _rows(self) -> Iterator[Row]:
        return data_rows(self.source, self.table, self.header, self._remark)

    def _positions(self, *kinds: Kind) -> list[int]:
        strict = (each for each in self.columns if not each.lenient)
        return [self.header.declared[each.name] for each in strict if each.kind in kinds]

    def _look_ahead(self, positions: list[int]) -> LookAhead:
        return lambda: (trimmed(cells[at]) for _, cells in self._rows() for at in positions)

    def _remark(self, topic: str, line: int | None, message: str) -> None:
        if topic not in self.remarked:
            self.remarked.add(topic)
            place = self.source.at(line) if line else f"{self.source.name}, column {topic}"
            self.options.note(f"{place}: {message}")


def _in_utc(moments: list[Any], flags: list[bool | None]) -> dict[str, list[Any]]:
    zoned = [bool(moment and moment.tzinfo) for moment in moments]
    return {
        "moved_at": [
            moment.astimezone(dt.UTC).replace(tzinfo=None) if has_zone else moment
            for moment, has_zone in zip(moments, zoned, strict=True)
        ],
        "in_utc": [has_zone or flag for has_zone, flag in zip(zoned, flags, strict=True)],
    }
