"""How far it is from one stop to another. Stops are the locations, followed by the ports."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra, floyd_warshall

MAX_POINTS = 5000
"""The most distinct points for which a table of all distances is built."""
_SOURCES_AT_ONCE = 64


@dataclass(frozen=True)
class Coordinates:
    """Distances from coordinates: by way of the cross aisles if there are any, else rectilinear."""

    x: np.ndarray
    y: np.ndarray
    aisle: np.ndarray
    """A code for each stop, -1 where none is stated."""
    cross_aisles: tuple[float, ...]

    def between(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """NaN where a stop has no coordinates."""
        across, from_y, to_y = np.abs(self.x[a] - self.x[b]), self.y[a], self.y[b]
        along = np.abs(from_y - to_y)
        if not self.cross_aisles:
            return across + along
        around = np.full(along.shape, np.inf)
        for y in self.cross_aisles:
            around = np.minimum(around, np.abs(from_y - y) + np.abs(to_y - y))
        stated = (self.aisle[a] >= 0) & (self.aisle[b] >= 0)
        same_aisle = np.where(stated, self.aisle[a] == self.aisle[b], across == 0)
        return across + np.where(same_aisle, along, around)


@dataclass(frozen=True)
class Paths:
    """Shortest ways over the `path` input."""

    graph: csr_array
    node: np.ndarray
    """Each stop's node in the graph, -1 where it has none."""

    @classmethod
    def of(cls, path: pd.DataFrame, points: pd.Series) -> "Paths":
        ends, names = pd.factorize(pd.concat([path.from_point, path.to_point]), sort=True)
        low, high = np.sort(ends.reshape(2, -1), axis=0)
        # A sparse matrix would add up a way that is listed twice.
        shortest = path.distance.groupby([low, high]).min()
        edges = [shortest.index.get_level_values(end).to_numpy(np.int32) for end in (0, 1)]
        graph = csr_array((shortest.to_numpy(float), tuple(edges)), shape=(len(names),) * 2)
        return cls(graph, names.get_indexer(points))

    def reach(self, stop: int) -> np.ndarray:
        """From one stop to every stop: infinite where there is no way, NaN off the graph."""
        if self.node[stop] < 0:
            return np.full(len(self.node), np.nan)
        lengths = dijkstra(self.graph, directed=False, indices=self.node[stop])
        return np.append(lengths, np.nan)[self.node]

    def between(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """NaN off the graph, and everywhere if the stops lie at over `MAX_POINTS` points."""
        table, row = self._table
        return table[row[a], row[b]]

    @cached_property
    def used_nodes(self) -> np.ndarray:
        """The nodes at which there is a stop."""
        return np.unique(self.node[self.node >= 0])

    @cached_property
    def _table(self) -> tuple[np.ndarray, np.ndarray]:
        used = self.used_nodes
        if len(used) > MAX_POINTS:
            return np.full((1, 1), np.nan), np.zeros(len(self.node), dtype=int)
        table = np.full((len(used) + 1,) * 2, np.nan)
        if self.graph.nnz > self.graph.shape[0] ** 2 / 8:
            table[:-1, :-1] = floyd_warshall(self.graph, directed=False)[np.ix_(used, used)]
        else:
            for start in range(0, len(used), _SOURCES_AT_ONCE):
                sources = used[start : start + _SOURCES_AT_ONCE]
                lengths = dijkstra(self.graph, directed=False, indices=sources)
                table[start : start + len(sources), :-1] = lengths[:, used]
        return table, np.where(self.node >= 0, np.searchsorted(used, self.node), -1)


@dataclass(frozen=True)
class Walk:
    """The paths where both stops are on them, else the coordinates."""

    coordinates: Coordinates
    paths: Paths | None

    def between(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Distances between two arrays of stops, broadcast. NaN where there is no telling."""
        if self.paths is None:
            return self.coordinates.between(a, b)
        return self._or_coordinates(self.paths.between(a, b), a, b)

    def reach(self, stop: int) -> np.ndarray:
        """From one stop to every stop, at any number of points."""
        one, every = np.array([stop]), np.arange(len(self.coordinates.x))
        if self.paths is None:
            return self.coordinates.between(one, every)
        return self._or_coordinates(self.paths.reach(stop), one, every)

    def is_known(self, locations: int) -> bool:
        """Whether the way between locations can be told at all."""
        if self.paths is not None and (self.paths.node[:locations] >= 0).any():
            return self.path_points <= MAX_POINTS
        return bool(np.isfinite(self.coordinates.x + self.coordinates.y)[:locations].any())

    @property
    def path_points(self) -> int:
        return len(self.paths.used_nodes) if self.paths else 0

    @cached_property
    def point(self) -> np.ndarray:
        """A number for each stop, equal for stops that a picker serves from one spot."""
        spot = pd.DataFrame(
            {"x": self.coordinates.x, "y": self.coordinates.y, "aisle": self.coordinates.aisle}
        )
        if self.paths is not None:
            spot = spot.mask(pd.Series(self.paths.node >= 0), axis=0).assign(node=self.paths.node)
        return spot.groupby(list(spot), dropna=False).ngroup().to_numpy()

    def _or_coordinates(self, lengths: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        unknown = np.isnan(lengths)
        return (
            np.where(unknown, self.coordinates.between(a, b), lengths) if unknown.any() else lengths
        )
