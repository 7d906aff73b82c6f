"""Slotting for the walk of whole orders. `docs/tours.md` describes the model and the search."""

from warehouse_slotting.core.tours.lengths import mean_tour
from warehouse_slotting.core.tours.orders import Orders, build_orders

__all__ = ["Orders", "build_orders", "mean_tour"]
