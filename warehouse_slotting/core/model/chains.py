"""Chains: the smallest sets of moves that can be carried out on their own."""

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.model.layout import NOTHING, Layout


class Cause(IntEnum):
    """Why a load is moved, the most pressing first."""

    MISPLACED = 0
    HOMELESS = 1
    MAKES_ROOM = 2
    GROWS = 3
    SHRINKS = 4
    TRAVEL = 5
    TOURS = 6
    CROWDED = 7


class Relocation(NamedTuple):
    """One load's change of location: from `NOTHING` to open a slot, to `NOTHING` to close one."""

    sku: int
    origin: int
    destination: int
    cause: Cause


class Chain(NamedTuple):
    """Each relocation goes to the slot that the one before it has left.

    The first goes to a free slot, unless the chain is a cycle: then it goes to the slot that the
    last one leaves, and waits in staging until that is free.
    """

    relocations: tuple[Relocation, ...]
    is_cycle: bool

    @property
    def moves(self) -> int:
        """What it takes of `moves.max`."""
        return sum(relocation.origin != NOTHING for relocation in self.relocations)


def carried_out(layout: Layout, chains: Iterable[Chain]) -> Layout:
    rows = [relocation[:3] for chain in chains for relocation in chain.relocations]
    sku, origin, destination = np.array(rows, dtype=np.int64).reshape(-1, 3).T
    return layout + Layout.of(sku, destination) - Layout.of(sku, origin)
