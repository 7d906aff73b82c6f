"""The floor seen from above, as a bounded number of cells."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

MOST_CELLS_ACROSS = 180
_MOST_WITH_GAPS = 60
_SPARSE = 0.08


@dataclass(frozen=True)
class Grid:
    rows: np.ndarray
    """The locations that are drawn: those with coordinates."""
    cell: np.ndarray
    """The cell of each of them, counted row by row."""
    x: np.ndarray
    """Columns x 2: where each starts and ends."""
    y: np.ndarray
    is_to_scale: bool
    """Otherwise the locations are set out by distance, the nearest on the left."""

    @classmethod
    def of(cls, locations: pd.DataFrame) -> "Grid":
        x, y = (locations.get(name, np.full(len(locations), np.nan)) for name in "xy")
        x, y = np.asarray(x, float), np.asarray(y, float)
        rows = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
        if len(rows) < len(x):
            x, y = x[rows], y[rows]
        if len(rows) * 2 <= len(locations) or np.ptp(x) == np.ptp(y) == 0:
            return cls._by_distance(locations.distance.to_numpy(float))
        grid = cls._binned(rows, x, y, MOST_CELLS_ACROSS)
        if len(rows) < _SPARSE * grid.size:  # scattered points, whose cells would be specks
            return cls._binned(rows, x, y, math.isqrt(3 * len(rows)))
        return grid

    @classmethod
    def _binned(cls, rows: np.ndarray, x: np.ndarray, y: np.ndarray, most: int) -> "Grid":
        (column, across), (row, up) = _bands(x, most), _bands(y, most)
        return cls(rows, row * len(across) + column, across, up, is_to_scale=True)

    @classmethod
    def _by_distance(cls, distance: np.ndarray) -> "Grid":
        count = len(distance)
        height = max(math.isqrt(min(count, MOST_CELLS_ACROSS**2) // 3), 1)
        cells = min(count, height * MOST_CELLS_ACROSS)
        column, row = np.divmod(np.arange(count) * cells // count, height)
        across, up = (_spans(np.arange(float(size))) for size in (column[-1] + 1, height))
        cell = (height - 1 - row) * len(across) + column
        return cls(np.argsort(distance, kind="stable"), cell, across, up, is_to_scale=False)

    @property
    def size(self) -> int:
        return len(self.x) * len(self.y)

    def total(self, values: pd.Series) -> np.ndarray:
        """For each cell, from a value for each location."""
        return np.bincount(self.cell, values.to_numpy(float, na_value=0)[self.rows], self.size)


def _bands(values: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Each value's band along one axis, and the bands' spans."""
    low, span = values.min(), np.ptp(values) or 1.0
    # Counting in fine steps finds the racks without sorting, and forgives rounding in a survey.
    fine = ((values - low) * (8 * most / span) + 0.5).astype(np.int64)
    counts = np.bincount(fine)
    used = np.flatnonzero(counts)
    if len(used) <= most:
        centres = np.bincount(fine, values)[used] / counts[used]
        return (np.cumsum(counts > 0) - 1)[fine], _spans(centres)
    return np.minimum(fine // 8, most - 1), _spans(low + (np.arange(most) + 0.5) * span / most)


def _spans(centres: np.ndarray) -> np.ndarray:
    """As wide as racks usually stand apart, so that a wider gap shows as an aisle."""
    gaps = np.diff(centres)
    usual = np.quantile(gaps, 0.25, method="nearest") if len(gaps) else 1.0
    if len(gaps):
        usual = max(usual, np.ptp(centres) / MOST_CELLS_ACROSS)
    reach = np.minimum(np.r_[usual, gaps, usual], usual) / 2
    if len(centres) <= _MOST_WITH_GAPS:
        reach *= 0.9
    start, end = centres - reach[:-1], centres + reach[1:]
    touch = start[1:] - end[:-1] < usual * 1e-6  # or rounding would show as a hairline
    start[1:][touch] = end[:-1][touch]
    return np.column_stack([start, end])
