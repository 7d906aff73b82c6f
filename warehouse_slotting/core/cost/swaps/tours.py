"""The tours as a search changes them. Each kind of rule has a module with the same four names.

`Tours` is its arrays. `build` makes them from each line's order and location, and also gives each
location's station. `change` and `move` are as below. Only the kind in use is ever compiled.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba.extending import overload

from warehouse_slotting.core.compiled import INLINED
from warehouse_slotting.core.cost.swaps import by_aisles, by_sequence, in_any_order
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.geometry.routing.any_order import InAnyOrder
from warehouse_slotting.core.geometry.routing.block import ByAisles
from warehouse_slotting.core.geometry.routing.sequence import BySequence

Tours = by_sequence.Tours | by_aisles.Tours | in_any_order.Tours
_KINDS: dict[type, Any] = {BySequence: by_sequence, ByAisles: by_aisles, InAnyOrder: in_any_order}


def build_tours(
    orders: Orders, points: Points, order: np.ndarray, location: np.ndarray
) -> tuple[Tours, np.ndarray]:
    kind = _KINDS[type(orders.route.rule) if orders.count else BySequence]
    return kind.build(orders, points, order, location)


def change(tours: Tours, order: int, old: int, new: int) -> tuple[float, int]:
    """How much longer a tour gets if one line moves to another station, and the steps taken."""
    return _kind_of(type(tours)).change(tours, order, old, new)


def move(
    tours: Tours, order: int, old: int, new: int, fellows: np.ndarray, station: np.ndarray
) -> tuple[float, int]:
    """Move it. Returns any change beyond that of `change`, and the steps taken."""
    return _kind_of(type(tours)).move(tours, order, old, new, fellows, station)


def _kind_of(arrays: type) -> Any:
    return next(kind for kind in _KINDS.values() if kind.Tours is arrays)


@overload(change, jit_options=INLINED, strict=False)
def _compiled_change(tours: Any, order: Any, old: Any, new: Any) -> Callable[..., Any]:
    return _kind_of(tours.instance_class).change


@overload(move, jit_options=INLINED, strict=False)
def _compiled_move(
    tours: Any, order: Any, old: Any, new: Any, fellows: Any, station: Any
) -> Callable[..., Any]:
    return _kind_of(tours.instance_class).move
