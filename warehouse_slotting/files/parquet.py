"""Parquet files, a batch of rows at a time."""

import re
import uuid
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from warehouse_slotting.errors import InputError
from warehouse_slotting.files.source import DateCell, HexCell, Row, Table, cell_of, quoted

_ROWS_AT_ONCE = 10_000
_HEX = re.compile("(?:[0-9a-f]{2})+")

ColumnReader = Callable[[pa.Array], list[str]]


def open_parquet(path: Path) -> Table:
    def rows() -> Iterator[Row]:
        try:
            with (
                path.open("rb") as stream,
                # In nanoseconds, a date after 2262 would wrap round to another century.
                pq.ParquetFile(stream, coerce_int96_timestamp_unit="us") as file,
            ):
                yield 0, list(file.schema_arrow.names)
                readers, done = list(_readers(path, file)), 0
                for batch in file.iter_batches(_ROWS_AT_ONCE):
                    columns = (read(batch.column(at)) for at, read in enumerate(readers))
                    yield from enumerate(map(list, zip(*columns, strict=True)), done + 1)
                    done += len(batch)
        except (pa.ArrowException, OSError, OverflowError, ValueError) as error:
            raise InputError(
                f"Cannot read {path} as Parquet: {str(error).rstrip('.')}. Export it again."
            ) from None

    return Table(rows)


def _readers(path: Path, file: pq.ParquetFile) -> Iterator[ColumnReader]:
    """By Parquet's own types: what Arrow makes of them differs between its releases."""
    plain = [c for c in file.schema if c.path == c.name and not c.max_repetition_level]
    for name, kind in zip(file.schema_arrow.names, file.schema_arrow.types, strict=True):
        stored = plain.pop(0) if plain and plain[0].name == name else None  # or it is nested
        match stored and (stored.physical_type, stored.logical_type.type):
            case "INT96", _:
                yield partial(_times, "+00:00" if _holds_instants(file) else "")
            case "FIXED_LEN_BYTE_ARRAY", "UUID":
                yield _uuids
            case "FIXED_LEN_BYTE_ARRAY", "NONE":  # older releases of Arrow write a UUID so
                yield _uuids if kind == pa.uuid() else _in_hex
            case "BYTE_ARRAY", "NONE":
                yield _TextOrHex(path, name)
            case _:
                yield _cells


def _holds_instants(file: pq.ParquetFile) -> bool:
    """Spark and Hive put an INT96 time on UTC. Impala does not."""
    return not (file.metadata.created_by or "").lower().startswith("impala")


def _times(offset: str, column: pa.Array) -> list[str]:
    times = np.datetime_as_string(column.to_numpy(zero_copy_only=False)).tolist()
    return [
        "" if time == "NaT" else DateCell(time.removesuffix(".000000") + offset) for time in times
    ]


def _uuids(column: pa.Array) -> list[str]:
    """With dashes, as a database or a CSV file gives the same id."""
    return [each and str(uuid.UUID(each)) for each in _in_hex(column)]


def _in_hex(column: pa.Array) -> list[str]:
    return [(raw or b"").hex() for raw in getattr(column, "storage", column).to_pylist()]


class _TextOrHex:
    """Reads a column of bytes. Impala and Hive store plain text so, and others store binary ids."""

    def __init__(self, path: Path, name: str) -> None:
        self._path, self._name = path, name
        self._kinds: set[type] = set()

    def __call__(self, column: pa.Array) -> list[str]:
        cells = _cells(column)
        if len(self._kinds) < 2:
            self._kinds |= {type(cell) for cell in cells if _HEX.fullmatch(cell)}
            if len(self._kinds) == 2:  # rare, and only then is the whole column held in memory
                self._refuse_one_spelling_of_two_values()
        return cells

    def _refuse_one_spelling_of_two_values(self) -> None:
        with self._path.open("rb") as stream, pq.ParquetFile(stream) as file:
            cells = _cells(file.read([self._name]).column(0).unique())
        in_hex = {cell for cell in cells if isinstance(cell, HexCell)}
        for cell in cells:
            if cell in in_hex and not isinstance(cell, HexCell):
                raise InputError(
                    f"{self._path}: column {self._name!r} has the text {quoted(cell)}, and also "
                    "bytes that are spelled so in hex. Export that column as text."
                )


def _cells(column: pa.Array) -> list[str]:
    if pa.types.is_float32(column.type):
        # By way of text, or 0.1 would become 0.10000000149.
        column = column.cast(pa.string()).cast(pa.float64())
    elif pa.types.is_time64(column.type):
        column = column.cast(pa.time64("us"), safe=False)
    elif pa.types.is_decimal(column.type) and column.type.scale == 0:
        column = column.cast(pa.string())  # how many databases export a whole-number id
    return [cell_of(value) for value in column.to_pylist()]
