"""The table of distances that the search reads: between distinct points, not locations."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.geometry.walking import MAX_POINTS
from warehouse_slotting.core.model.layout import group_numbers

_ROWS_AT_ONCE = 128


@dataclass(frozen=True)
class Points:
    """A station is a run of the pick sequence at one point.

    Each port, and then `Route.any_port`, is a station before all others and again after them.
    """

    station: np.ndarray
    """For each location."""
    of_station: np.ndarray
    """Each station's row in `table`."""
    table: np.ndarray

    @classmethod
    def of(cls, route: Route) -> "Points | None":
        """None if there are over `MAX_POINTS`."""
        point = number_points(route)
        sample = np.unique(point, return_index=True)[1]
        count, ports = len(sample), np.arange(route.any_port + 1)
        if count > MAX_POINTS:
            return None
        table = np.zeros((count + len(ports),) * 2, dtype=np.float32)
        for start in range(0, count, _ROWS_AT_ONCE):
            rows = sample[start : start + _ROWS_AT_ONCE, None]
            table[start : start + len(rows), :count] = route.floor.between(rows, sample)
        for port in ports:
            legs = route.from_port(np.full(count, port), sample)
            table[count + port, :count] = table[:count, count + port] = legs
        visited = point[np.argsort(route.rank)]
        starts = np.diff(visited, prepend=-1) != 0
        station = len(ports) + np.cumsum(starts)[route.rank] - 1
        return cls(station, np.concatenate([count + ports, visited[starts], count + ports]), table)

    @classmethod
    def none(cls, route: Route) -> "Points":
        """For a search that has no tours to weigh."""
        station, point = np.zeros(len(route.rank), np.int64), np.zeros(1, np.int64)
        return cls(station, point, np.zeros((1, 1), dtype=np.float32))


def number_points(route: Route) -> np.ndarray:
    """A number for each location, equal where every walk to them is."""
    every = np.arange(len(route.rank))
    unplaced = np.where(np.isnan(route.floor.walk.between(every, every)), every, -1)
    from_ports = route.from_port(np.full(len(every), route.any_port), every)
    return group_numbers(route.floor.walk.point[every], unplaced, from_ports.round(6))
