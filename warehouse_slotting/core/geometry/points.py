"""The table of distances that the searches read: between distinct points, not locations."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.geometry.legs import HOME, OUT, Legs
from warehouse_slotting.core.geometry.walking import MAX_POINTS
from warehouse_slotting.core.model.layout import group_numbers

_ROWS_AT_ONCE = 128


@dataclass(frozen=True)
class Points:
    of_location: np.ndarray
    """Each location's row in `table`."""
    of_port: np.ndarray
    """The rows for the way `OUT` and for the way `HOME`, by port. The last is `Legs.any_port`."""
    table: np.ndarray

    @classmethod
    def of(cls, legs: Legs) -> "Points":
        """For a floor that `points_fault` passes."""
        point = number_points(legs)
        sample = np.unique(point, return_index=True)[1]
        count, ports = len(sample), legs.any_port + 1
        of_port = count + np.arange(2 * ports).reshape(2, ports)
        table = np.zeros((count + 2 * ports,) * 2, dtype=np.float32)
        for start in range(0, count, _ROWS_AT_ONCE):
            rows = sample[start : start + _ROWS_AT_ONCE, None]
            table[start : start + len(rows), :count] = legs.floor.between(rows, sample)
        for (way, port), row in np.ndenumerate(of_port):
            table[row, :count] = table[:count, row] = legs.at_port(
                way, np.full(count, port), sample
            )
        return cls(point, of_port, table)

    @classmethod
    def none(cls, legs: Legs) -> "Points":
        """For a search that has no tours to weigh."""
        of_location = np.zeros(len(legs.floor.locations), np.int64)
        return cls(of_location, np.zeros((2, 1), np.int64), np.zeros((1, 1), dtype=np.float32))


def number_points(legs: Legs) -> np.ndarray:
    """A number for each location, equal where every walk to them is."""
    walk, every = legs.floor.walk, np.arange(len(legs.floor.locations))
    unplaced = np.where(np.isnan(walk.between(every, every)), every, -1)
    port = np.full(len(every), legs.any_port)
    at_ports = (legs.at_port(way, port, every).round(6) for way in (OUT, HOME))
    return group_numbers(walk.point[every], unplaced, *at_ports)


def points_fault(legs: Legs) -> str | None:
    """Why there can be no table, as the end of a sentence."""
    walk = legs.floor.walk
    is_known = walk.is_known(len(legs.floor.locations))
    count = number_points(legs).max() + 1 if is_known else walk.path_points
    if count > MAX_POINTS:
        return (
            f"the site has {count:,} distinct points and the limit is {MAX_POINTS:,}. "
            "Give locations that are picked from one spot the same x and y, or the same point_id."
        )
    if not is_known:
        return "the way between locations is unknown. Give them x and y, or a point_id in `path`."
    return None
