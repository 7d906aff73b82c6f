"""The goods that stand in the SKUs' homes. A home is a slot that a SKU holds, full or empty."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warehouse_slotting.core.model.layout import Layout


@dataclass(frozen=True)
class Stock:
    homes: Layout
    quantity: np.ndarray
    """The units in each home: 0 if it is empty, NaN if they are unknown."""
    stays: np.ndarray
    """For each home, whether it must stay as it is."""
    sold_out: np.ndarray
    """By SKU: whether the site's stock record says that there is none."""

    @classmethod
    def of(
        cls,
        sku: np.ndarray,
        location: np.ndarray,
        quantity: np.ndarray,
        stays: np.ndarray,
        sold_out: np.ndarray,
    ) -> "Stock":
        """From homes in any order."""
        order = np.lexsort((-quantity, ~stays, sku, location))
        homes = Layout(sku[order].astype(np.int64), location[order].astype(np.int64))
        return cls(homes, quantity[order], stays[order], sold_out)

    @cached_property
    def is_picked(self) -> np.ndarray:
        """For each home, whether it has goods to pick."""
        return has_goods(self.quantity, self.sold_out[self.homes.sku])

    @cached_property
    def goods(self) -> Layout:
        """The homes that pickers walk to."""
        return self.homes.only(self.is_picked)

    def only(self, chosen: np.ndarray) -> "Stock":
        homes = self.homes.only(chosen)
        return Stock(homes, self.quantity[chosen], self.stays[chosen], self.sold_out)


def has_goods(quantity: np.ndarray | float, sold_out: np.ndarray) -> np.ndarray:
    """A count in the bin overrules the site's record."""
    return (quantity > 0) | (np.isnan(quantity) & ~sold_out)
