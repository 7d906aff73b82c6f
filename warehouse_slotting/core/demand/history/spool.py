"""A history's rows, filed by date, so that it can be added up a few days at a time."""

import tempfile
import weakref
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from warehouse_slotting.errors import InputError

UNDATED = 0
"""Stands for the date of a row that has none. Other dates are `date.toordinal()`."""
ROWS_AT_ONCE = 1_000_000
_BYTES_IN_MEMORY = 2**26
_EPOCH = date(1970, 1, 1).toordinal()


def date_numbers(times: pd.Series) -> np.ndarray:
    days = times.to_numpy().astype("datetime64[D]")
    return np.where(np.isnat(days), UNDATED, days.astype(np.int64) + _EPOCH).astype(np.int32)


class Spool:
    """Rows may come in any order. Past 64 MB they go to a temporary file."""

    def __init__(self, **types: pa.DataType) -> None:
        self._schema = pa.schema({"date": pa.int32(), **types})
        self._file = tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._pieces: dict[int, list[tuple[int, int]]] = defaultdict(list)
        self._counts: dict[int, int] = defaultdict(int)

    def add(self, dates: np.ndarray, columns: Mapping[str, Any]) -> None:
        rows = pa.RecordBatch.from_pydict({"date": dates, **columns}, self._schema)
        if (np.diff(dates) < 0).any():
            order = np.argsort(dates)
            rows, dates = rows.take(order), dates[order]
        starts = np.flatnonzero(np.diff(dates, prepend=dates[:1] - 1))
        for start, end in pairwise([*starts.tolist(), len(dates)]):
            self._pieces[int(dates[start])].append(self._write(rows[start:end].serialize()))
            self._counts[int(dates[start])] += end - start

    def dates(self, first: date, end: date) -> list[int]:
        """Those that have rows, oldest first."""
        return sorted(each for each in self._counts if first.toordinal() <= each < end.toordinal())

    def rows_by_day(self, first: date, end: date) -> dict[date, int]:
        return {date.fromordinal(each): self._counts[each] for each in self.dates(first, end)}

    def rows(self, dates: Iterable[int]) -> pa.Table:
        pieces = [piece for each in dates for piece in self._pieces.get(each, ())]
        return pa.Table.from_batches(map(self._read, pieces), self._schema)

    def in_parts(self, dates: Iterable[int]) -> Iterator[pa.Table]:
        """Whole days in this order, up to `ROWS_AT_ONCE` rows if they allow. At least one part."""
        part: list[int] = []
        count = 0
        for each in dates:
            if part and count + self._counts[each] > ROWS_AT_ONCE:
                yield self.rows(part)
                part, count = [], 0
            part.append(each)
            count += self._counts[each]
        yield self.rows(part)

    def _write(self, piece: pa.Buffer) -> tuple[int, int]:
        try:
            offset = self._file.seek(0, 2)
            self._file.write(piece)
            self._file.flush()
        except OSError as error:
            raise InputError(
                f"A long history needs a temporary file, which cannot be written: {error}. "
                "Set TMPDIR to a folder with room for 60 bytes a movement."
            ) from None
        return offset, piece.size

    def _read(self, piece: tuple[int, int]) -> pa.RecordBatch:
        offset, size = piece
        self._file.seek(offset)
        return pa.ipc.read_record_batch(self._file.read(size), self._schema)
