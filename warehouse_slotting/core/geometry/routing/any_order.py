"""The `shortest` rule on a floor that is no block: the stops in whatever order walks least."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warehouse_slotting.core.geometry.legs import Legs
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.routing.short_tours import order_tours


@dataclass(frozen=True)
class InAnyOrder:
    legs: Legs

    @cached_property
    def points(self) -> Points:
        return Points.of(self.legs)

    @cached_property
    def rank(self) -> np.ndarray:
        """Along one tour of the whole floor."""
        count = self.points.of_location.max() + 1
        tour = self.in_order(np.array([0, count]), np.arange(count), np.array([self.legs.any_port]))
        return np.argsort(np.argsort(np.argsort(tour)[self.points.of_location], kind="stable"))

    def walk(self, first: np.ndarray, location: np.ndarray, port: np.ndarray) -> np.ndarray:
        visited = self.in_order(first, self.points.of_location[location], port)
        return self.legs.in_turn(first, self._location_at[visited], port)

    def in_order(self, first: np.ndarray, point: np.ndarray, port: np.ndarray) -> np.ndarray:
        """Each tour's points, as they are visited."""
        start, end = self.points.of_port[:, port]
        return order_tours(self.points.table, first, point, start.copy(), end.copy())

    @cached_property
    def _location_at(self) -> np.ndarray:
        return np.unique(self.points.of_location, return_index=True)[1]
