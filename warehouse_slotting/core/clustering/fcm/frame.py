"""A shift and a scale that bring the points within -1..1, where squares cannot overflow."""

from dataclasses import dataclass
from typing import Self

import numpy as np


@dataclass(frozen=True)
class Frame:
    """One scale serves all features, so the clusters are unchanged. It is a power of 2: exact."""

    low: np.ndarray
    high: np.ndarray
    origin: np.ndarray
    exponent: int

    @classmethod
    def around(cls, columns: np.ndarray, centers: np.ndarray | None) -> Self:
        low, high = columns.min(axis=1), columns.max(axis=1)
        if centers is not None:
            low, high = np.minimum(low, centers.min(axis=0)), np.maximum(high, centers.max(axis=0))
        # The middle of the range would not do: one huge outlier would wipe out the others' digits.
        origin = np.clip(0.0, low, high)
        reach = np.maximum(high - origin, origin - low).max()
        return cls(low, high, origin, int(np.frexp(reach)[1]))

    def move_in(self, columns: np.ndarray) -> None:
        """Convert d x n columns in place."""
        columns -= self.origin[:, None]
        # In two halves, as the whole factor may not fit a float. `ldexp` is much slower.
        half = self.exponent // 2
        columns *= 2.0**-half
        columns *= 2.0 ** (half - self.exponent)

    def centers_in(self, centers: np.ndarray) -> np.ndarray:
        moved = centers.copy()
        self.move_in(moved.T)
        return moved

    def centers_out(self, centers: np.ndarray) -> np.ndarray:
        with np.errstate(over="ignore"):
            return np.clip(np.ldexp(centers, self.exponent) + self.origin, self.low, self.high)

    def objective_out(self, objective: float) -> float:
        """Infinite if the true value is beyond a float."""
        with np.errstate(over="ignore"):
            return float(np.ldexp(objective, 2 * self.exponent))
