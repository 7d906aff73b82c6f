"""What it costs a day to keep one load in one location."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.heavy_first import HeavyFirst
from warehouse_slotting.core.model.layout import NOTHING, Layout, group_numbers, pair_keys
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import Ergonomics


@dataclass(frozen=True)
class SlotCosts:
    site: Site
    pull: np.ndarray
    strain: np.ndarray
    """For each SKU, the distance that a trip outside the height band counts extra."""
    awkward: np.ndarray
    """For each location, whether it is outside the band."""
    stacking: HeavyFirst
    blocks: Layout | None = None
    """With shapes on, the target: a load outside its SKU's block costs more than any trip."""

    @classmethod
    def of(cls, site: Site, pull: np.ndarray, settings: Settings) -> "SlotCosts":
        return cls(site, pull, *_heights(site, settings.ergonomics), HeavyFirst.of(site, settings))

    @property
    def out_of_turn(self) -> float:
        """What a pick that breaks `stacking` counts extra: more than any nearer bin could save."""
        return 2 * float(self.site.floor.distance.max())

    def hardship(self, sku: np.ndarray, location: np.ndarray) -> np.ndarray:
        """The distance that one trip counts extra, broadcast."""
        strain = self.strain[sku] * self.awkward[location]
        if not self.stacking.is_heavy.any():
            return strain
        return strain + self.out_of_turn * self.stacking.is_out_of_turn(sku, location)

    def __call__(self, sku: np.ndarray, location: np.ndarray) -> np.ndarray:
        """Broadcast. An empty slot costs nothing, and the fit rules are not looked at."""
        cost = self.pull[sku] * (self.site.distance(sku, location) + self.hardship(sku, location))
        if self.blocks:
            inside, asked = self.blocks.keys, pair_keys(sku, location)
            astray = inside[np.searchsorted(inside, asked) % len(inside)] != asked
            cost = cost + astray * self.pull.max() * self.site.floor.distance.max()
        return np.where(sku == NOTHING, 0, cost)

    def where_fit(self, sku: np.ndarray, location: np.ndarray) -> np.ndarray:
        """Infinite where the SKU may not stand."""
        return np.where(self.site.fit.allows(sku, location), self(sku, location), np.inf)

    @property
    def sku_kind(self) -> np.ndarray:
        """Equal for SKUs that differ only in trips."""
        stacking = self.stacking
        return group_numbers(
            self.site.fit.sku_kind, self.strain, stacking.is_heavy, stacking.is_light
        )

    @property
    def location_kind(self) -> np.ndarray:
        """Equal for locations that differ only in distance."""
        return (self.site.fit.location_kind * 2 + self.awkward) * 2 + self.stacking.is_early


def _heights(site: Site, ergonomics: Ergonomics) -> tuple[np.ndarray, np.ndarray]:
    """Each SKU's strain, and whether each location is awkward."""
    if ergonomics.band is None:
        return np.zeros(len(site.skus)), np.zeros(len(site.room), dtype=bool)
    moving = site.throughput[site.throughput > 0]
    preferred = np.zeros(len(site.skus), dtype=bool)
    if len(moving) and ergonomics.fast_share > 0:
        preferred = site.throughput >= np.quantile(moving, 1 - ergonomics.fast_share)
    if ergonomics.heavy_weight:
        preferred |= (site.skus.weight >= ergonomics.heavy_weight).to_numpy()
    (low, high), z = ergonomics.band, site.floor.locations.z
    return preferred * ergonomics.penalty, ((z < low) | (z > high)).to_numpy()
