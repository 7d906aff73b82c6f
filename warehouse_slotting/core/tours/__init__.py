"""Slotting for the walk of whole orders. `docs/tours.md` describes the model and the search."""

from warehouse_slotting.core.tours.aisles import aisle_shares
from warehouse_slotting.core.tours.choose import choose_moves
from warehouse_slotting.core.tours.improve import improve_target
from warehouse_slotting.core.tours.ledger import tour_savings
from warehouse_slotting.core.tours.lengths import mean_tour
from warehouse_slotting.core.tours.orders import Orders, build_orders

__all__ = [
    "Orders",
    "aisle_shares",
    "build_orders",
    "choose_moves",
    "improve_target",
    "mean_tour",
    "tour_savings",
]
