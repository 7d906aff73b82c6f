"""The `sequence` rule: each location in its turn, by the shortest way from the last."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from warehouse_slotting.core.geometry.legs import Legs
from warehouse_slotting.core.model.floor import Floor


@dataclass(frozen=True)
class BySequence:
    legs: Legs

    @cached_property
    def rank(self) -> np.ndarray:
        return pick_sequence(self.legs.floor)

    def walk(self, first: np.ndarray, location: np.ndarray, port: np.ndarray) -> np.ndarray:
        return self.legs.in_turn(first, location, port)


def pick_sequence(floor: Floor) -> np.ndarray:
    """Each location's place. Where none is stated, it goes up one aisle and down the next.

    One floor, or one zone of the codes, is finished before the next.
    """
    count, aisle = len(floor.locations), floor.aisle
    x, y = (floor.locations[axis].to_numpy(float) for axis in "xy")
    # An aisle lies at the mean x of its locations, and a location that names none at its own.
    across = np.where(aisle > 0, pd.Series(x).groupby(aisle).transform("mean"), x)
    lanes = pd.DataFrame({"section": floor.locations.section, "x": across, "aisle": aisle})
    turn = lanes.groupby(list(lanes), dropna=False).ngroup().to_numpy()
    along = np.where(turn % 2, -y, y)
    by_name, unplaced = np.zeros(count, dtype=np.int64), np.isnan(y)
    by_name[unplaced] = pd.factorize(floor.locations.location_id[unplaced], sort=True)[0]
    stated = floor.locations.pick_sequence.to_numpy(float, na_value=np.nan)
    rank = np.empty(count, dtype=np.int64)
    rank[np.lexsort((by_name, x, along, turn, stated))] = np.arange(count)
    return rank
