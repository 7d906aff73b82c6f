"""The legs of a tour: out from a port, between locations, and home."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warehouse_slotting.core.model.floor import Floor

OUT, HOME = 0, 1


@dataclass(frozen=True)
class Legs:
    floor: Floor

    @cached_property
    def port_shares(self) -> np.ndarray:
        return self.floor.ports.share.to_numpy(float)

    @property
    def any_port(self) -> int:
        """The port number of an order that names none."""
        return len(self.port_shares)

    def at_port(self, way: int, port: np.ndarray, location: np.ndarray) -> np.ndarray:
        """`OUT` or `HOME`, for two arrays of one length. `any_port` is the mean by the shares."""
        if ends := self.floor.routing.ends:
            return self._leg(np.array([ends[way]]), location)
        legs, named = self.floor.ground_distance[location], port != self.any_port
        legs[named] = self._leg(port[named], location[named])
        if self.any_port:
            legs[~named] = sum(
                self.port_shares[one] * self._leg(np.array([one]), location[~named])
                for one in np.flatnonzero(self.port_shares)
            )
        return legs

    def in_turn(self, first: np.ndarray, location: np.ndarray, port: np.ndarray) -> np.ndarray:
        """The length of each tour, with its stops taken as they are listed."""
        legs = np.append(0, self.floor.between(location[:-1], location[1:]))
        legs[first[:-1]] = self.at_port(OUT, port, location[first[:-1]])
        return np.add.reduceat(legs, first[:-1]) + self.at_port(HOME, port, location[first[1:] - 1])

    def _leg(self, port: np.ndarray, location: np.ndarray) -> np.ndarray:
        direct = self.floor.walk.between(len(self.floor.locations) + port, location)
        return np.where(np.isfinite(direct), direct, self.floor.ground_distance[location])
