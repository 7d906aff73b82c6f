"""What a layout method is given, and what it gives back."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.target.ranking import Ranking
from warehouse_slotting.core.target.ties import keep_present
from warehouse_slotting.settings import Settings


class Brief(NamedTuple):
    site: Site
    inputs: Inputs
    cluster: np.ndarray
    ranking: Ranking
    settings: Settings

    @property
    def costs(self) -> SlotCosts:
        return SlotCosts.of(self.site, self.ranking.pull, self.settings)


class ZoneSlots(NamedTuple):
    """Each slot in use, whether a SKU owns it or a cluster shares it. Figures are a day."""

    cluster: np.ndarray
    location: np.ndarray
    trips: np.ndarray
    travel: np.ndarray

    @classmethod
    def of(cls, site: Site, layout: Layout, cluster: np.ndarray) -> "ZoneSlots":
        trips = site.trips(layout)
        travel = trips * site.distance(layout.sku, layout.location)
        return cls(cluster[layout.sku], layout.location, trips, travel)


@dataclass(frozen=True)
class Target:
    layout: Layout
    """With the pins. Empty where zones are shared."""
    zones: ZoneSlots
    bound: float
    costs: SlotCosts
    tier: np.ndarray
    findings: list[Finding]
    ideal: Layout | None = None
    """Without the pins, and before ties were settled. None if there are no ties to settle."""
    orders: Orders | None = None
    shared: Layout | None = None
    """Shared zones, with cluster ids where other layouts have SKUs. Pinned slots are in none."""
    overflow_share: float | None = None

    @property
    def is_shared(self) -> bool:
        return self.shared is not None

    @property
    def by_cluster(self) -> Layout:
        """The slots that each cluster's goods may be put into."""
        dedicated = Layout.of(self.zones.cluster, self.zones.location)
        return dedicated if self.shared is None else self.shared

    @property
    def distance(self) -> float:
        return float(self.zones.travel.sum())

    @property
    def gap(self) -> float:
        """Travel above the bound, as a share of it."""
        return max(self.distance / self.bound - 1, 0) if self.bound else 0.0

    def nearest_to(self, state: Layout) -> Layout:
        """Of the equally good targets, the nearest to a placement. Both are without the pins."""
        if self.ideal is None:
            return self.layout - self.costs.site.pinned
        return keep_present(self.ideal, state, self.costs, self.tier)

    def refined(self, cluster: np.ndarray, layout: Layout, findings: list[Finding]) -> "Target":
        """With another layout of the same slot counts."""
        zones, findings = ZoneSlots.of(self.costs.site, layout, cluster), self.findings + findings
        return replace(self, layout=layout, zones=zones, ideal=None, findings=findings)
