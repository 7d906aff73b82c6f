"""The floor as one block of parallel aisles between two cross aisles, and the rules for it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np
import pandas as pd

from warehouse_slotting.core.geometry.legs import Legs
from warehouse_slotting.core.geometry.routing.aisle_walks import RULES, Block, walk_tours
from warehouse_slotting.core.geometry.walking import Walk
from warehouse_slotting.core.model.floor import Floor
from warehouse_slotting.core.model.layout import group_numbers

_OTHER_RULES = 'use "sequence" or "shortest"'


@dataclass(frozen=True)
class ByAisles:
    """A blocked or odd location that is in no aisle takes a trip of its own."""

    legs: Legs

    @cached_property
    def lane(self) -> np.ndarray:
        """Each location's aisle, counted as they are walked. After the last come those in none."""
        inside, floor = _is_inside(self.legs.floor), self.legs.floor
        lane = group_numbers(self._x[inside], floor.aisle[inside])
        lanes = np.full(len(inside), lane.max() + 1)
        lanes[inside] = lane
        return lanes

    @cached_property
    def depth(self) -> np.ndarray:
        """From the front, which is the cross aisle nearer to where most tours start."""
        y = self.legs.floor.locations.y.to_numpy(float)
        return np.nan_to_num(np.abs(y - self._cross_aisles[0]))

    @cached_property
    def rank(self) -> np.ndarray:
        return np.argsort(np.lexsort((self.depth, self.lane)))

    @property
    def ends_at_back(self) -> bool:
        front, back = (abs(self._main_ports.y.iloc[1] - cross) for cross in self._cross_aisles)
        return bool(back < front)

    @cached_property
    def block(self) -> Block:
        floor, (front, back) = self.legs.floor, self._cross_aisles
        inside = np.flatnonzero(_is_inside(floor))
        x = self._x[inside[np.unique(self.lane[inside], return_index=True)[1]]]
        y = floor.ports.y.to_numpy(float)
        across = self._direction * floor.ports.x.to_numpy(float)
        ports = np.column_stack([across, np.abs(y - front), np.abs(y - back)])
        ways = [_ways(self.legs, port) for port in range(self.legs.any_port + 1)]
        rows = [[share, *ports[start], *ports[end]] for each in ways for share, start, end in each]
        first_way = np.cumsum([0, *map(len, ways)])
        return Block(
            RULES.index(floor.routing.rule), abs(back - front), x, first_way, np.array(rows)
        )

    def walk(self, first: np.ndarray, location: np.ndarray, port: np.ndarray) -> np.ndarray:
        lane = self.lane[location]
        apart = 2 * self.legs.floor.ground_distance[location] * (lane == len(self.block.x))
        walks = walk_tours(self.block, first, lane, self.depth[location], port)
        return walks + np.add.reduceat(apart, first[:-1])

    @cached_property
    def _x(self) -> np.ndarray:
        return self._direction * _centre_lines(self.legs.floor)

    @cached_property
    def _main_ports(self) -> pd.DataFrame:
        _, start, end = max(_ways(self.legs, self.legs.any_port), key=lambda way: way[0])
        return self.legs.floor.ports.iloc[[start, end]]

    @cached_property
    def _direction(self) -> int:
        """Aisles are taken from the start toward the end, or else from the side nearer to both."""
        floor, (start, end) = self.legs.floor, self._main_ports.x
        x = floor.locations.x[_is_inside(floor)]
        return -1 if start > (end if start != end else (x.min() + x.max()) / 2) else 1

    @cached_property
    def _cross_aisles(self) -> tuple[float, float]:
        """The front and the back. Behind aisles with a dead end, the back is out of reach."""
        floor, y = self.legs.floor, self._main_ports.y.iloc[0]
        front, *back = sorted(_stated_cross_aisles(floor), key=lambda cross: abs(cross - y))
        heights = pd.concat([floor.locations.y, floor.ports.y])
        return front, back[0] if back else front + 4 * (heights - front).abs().max() + 1


def block_fault(floor: Floor) -> str | None:
    """Why the floor is no block for its rule, as the end of a sentence."""
    locations, cross_aisles = floor.locations, _stated_cross_aisles(floor)
    rule, usable = floor.routing.rule, ~locations.blocked.to_numpy() & ~floor.is_odd
    if (unplaced := usable & (locations.x.isna() | locations.y.isna())).any():
        return (
            f"location {locations.location_id[unplaced].iloc[0]} has no x and y, so its aisle is "
            f"unknown. Give every location x and y, set layout.code_pattern, or {_OTHER_RULES}."
        )
    low, high = locations.y[usable].min(), locations.y[usable].max()
    if len(cross_aisles) != 2 and not (rule == "return" and len(cross_aisles) == 1):
        return (
            f"it needs two cross aisles, and layout.cross_aisles has {len(cross_aisles) or 'none'}."
            f" Give the y of the front and the back one (the locations lie from y = {low:g} to "
            f"{high:g}), or {_OTHER_RULES}."
        )
    if (outside := usable & ~_is_inside(floor)).any() or not usable.any():
        odd = locations[outside if outside.any() else ~usable].iloc[0]
        return (
            f"location {odd.location_id}, at y = {odd.y:g}, lies beyond layout.cross_aisles = "
            f"[{', '.join(f'{y:g}' for y in cross_aisles)}]. Correct them, or {_OTHER_RULES}."
        )
    if crossed := _crossing_aisles(floor):
        return (
            f"aisles {crossed[0]} and {crossed[1]} overlap in x. Aisles must run along y, side by "
            f"side: swap x and y, give each aisle a name of its own, or {_OTHER_RULES}."
        )
    return _port_fault(floor) or _shortest_fault(floor, cross_aisles)


def centred(floor: Floor) -> Floor:
    """With each location on its aisle's centre line, where the walk goes through aisles."""
    if not _stated_cross_aisles(floor) or _crossing_aisles(floor):
        return floor
    walk = cast(Walk, floor.walk)
    x = np.append(_centre_lines(floor), floor.ports.x.to_numpy(float))
    return replace(floor, walk=replace(walk, coordinates=replace(walk.coordinates, x=x)))


def _port_fault(floor: Floor) -> str | None:
    legs = Legs(floor)
    used = floor.ports.iloc[[port for way in _ways(legs, legs.any_port) for port in way[1:]]]
    unplaced = used.port_id[used.x.isna() | used.y.isna()]
    if used.empty or len(unplaced):
        missing = f"port {unplaced.iloc[0]} has no x and y" if len(used) else "there is no port"
        return f"{missing}. Load a port with the x and y of your dock or packing station."
    return None


def _shortest_fault(floor: Floor, cross_aisles: list[float]) -> str | None:
    """The shortest tour may go where no fixed rule does."""
    if floor.routing.rule != "shortest":
        return None
    ports = floor.ports[floor.ports.y.between(*cross_aisles, inclusive="neither")]
    if cast(Walk, floor.walk).paths is not None or np.isin(ports.x, _centre_lines(floor)).any():
        return "there are ways besides the aisles and cross aisles."
    return None


def _ways(legs: Legs, port: int) -> list[tuple[float, int, int]]:
    """For an order that names this port: the share, start and end of each way that it is walked."""
    ports = legs.floor.ports
    if ends := legs.floor.routing.ends:
        return [(1.0, *ends)]
    if port != legs.any_port and np.isfinite(ports.x.iloc[port] + ports.y.iloc[port]):
        return [(1.0, port, port)]
    return [(share, row, row) for row, share in enumerate(legs.port_shares) if share > 0]


def _stated_cross_aisles(floor: Floor) -> list[float]:
    return sorted(set(cast(Walk, floor.walk).coordinates.cross_aisles))


def _is_inside(floor: Floor) -> np.ndarray:
    """With one cross aisle, the block is on the side that has most locations."""
    cross_aisles, y = _stated_cross_aisles(floor), floor.locations.y
    if len(cross_aisles) == 1:
        cross_aisles = sorted([*cross_aisles, np.inf if y.median() >= cross_aisles[0] else -np.inf])
    return (y.between(*cross_aisles) & floor.locations.x.notna()).to_numpy()


def _centre_lines(floor: Floor) -> np.ndarray:
    """For each location: midway between the two sides of its aisle; without one, its own x."""
    x = floor.locations.x.astype(float)
    sides = x.groupby(floor.aisle)
    centre = (sides.transform("min") + sides.transform("max")) / 2
    return np.where((floor.aisle > 0) & x.notna(), centre, x)


def _crossing_aisles(floor: Floor) -> tuple[str, str] | None:
    sides = floor.locations.groupby(["section", "aisle"]).x.agg(["min", "max"]).dropna()
    sides = sides.reset_index().sort_values(["section", "min", "max"], ignore_index=True)
    overlaps = (sides.section.diff() == 0) & (sides["min"] < sides["max"].shift())
    if not overlaps.any():
        return None
    return sides.aisle[overlaps.idxmax() - 1], sides.aisle[overlaps.idxmax()]
