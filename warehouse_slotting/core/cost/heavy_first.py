"""Heavy goods first: they get the start of the route, so that nothing is crushed under them."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.tour_lengths import picked_locations
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.geometry.routing.block import ByAisles
from warehouse_slotting.core.model.layout import NOTHING, Layout, pair_keys, repeat_rows
from warehouse_slotting.core.model.matching import match
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings

_HEAVY_SHARE = 0.2


@dataclass(frozen=True)
class HeavyFirst:
    is_heavy: np.ndarray
    is_light: np.ndarray
    """By SKU: light or fragile. One of unknown weight that is not fragile is neither."""
    is_early: np.ndarray
    """By location: in the first stretch of the route, which the heavy goods just fill."""

    @classmethod
    def of(cls, site: Site, settings: Settings) -> "HeavyFirst":
        """With the option off, or nothing to put first, no SKU is heavy or light."""
        none, is_early = np.zeros(len(site.skus), dtype=bool), np.zeros(len(site.room), dtype=bool)
        if not settings.tour.heavy_first:
            return cls(none, none, is_early)
        weight, fragile = site.skus.weight.fillna(0).to_numpy(), site.skus.fragile.to_numpy(bool)
        is_heavy = (weight >= heavy_weight(site, settings)) & ~fragile
        is_light = ((weight > 0) | fragile) & ~is_heavy
        loads = repeat_rows(site.movable_slots * (is_heavy & (site.throughput > 0)))
        if not (is_heavy.any() and is_light.any()):
            return cls(none, none, is_early)
        rank, kind = Route.of(site.floor).rank, site.fit.location_class
        slots = repeat_rows(site.room)
        slots = slots[np.argsort(rank[slots], kind="stable")]
        # Each storage class, in each zone, has a stretch of its own.
        last = np.full(kind.max() + 2, -1)
        taken = slots[np.setdiff1d(match(site.fit, loads, slots), NOTHING)]
        np.maximum.at(last, kind[taken], rank[taken])
        return cls(is_heavy, is_light, rank <= last[kind])

    def is_out_of_turn(self, sku: np.ndarray, location: np.ndarray) -> np.ndarray:
        """Broadcast."""
        return np.where(self.is_early[location], self.is_light[sku], self.is_heavy[sku])

    def broken_share(self, orders: Orders, layout: Layout) -> float:
        """Of the orders: those in which a heavy SKU is picked after a light or fragile one."""
        location = picked_locations(orders, layout)
        lines = orders.with_lines(location != NOTHING)
        turn = _turns(lines, location[location != NOTHING])
        last_heavy, first_light = np.full(orders.count, -np.inf), np.full(orders.count, np.inf)
        heavy, light = self.is_heavy[lines.sku], self.is_light[lines.sku]
        np.maximum.at(last_heavy, lines.order[heavy], turn[heavy])
        np.minimum.at(first_light, lines.order[light], turn[light])
        return float((last_heavy > first_light).mean())


def heavy_weight(site: Site, settings: Settings) -> float:
    """The lightest unit that counts as heavy: as stated, else that of the heaviest fifth."""
    if settings.ergonomics.heavy_weight:
        return settings.ergonomics.heavy_weight
    weights = np.sort(site.skus.weight[(site.skus.weight > 0) & (site.slots > 0)].to_numpy())
    if not len(weights):
        return np.inf
    light = weights[: max(round(len(weights) * (1 - _HEAVY_SHARE)), 1)]
    heavier = weights[weights > light[-1]]
    return float(heavier[0] if len(heavier) else weights[-1])


def _turns(lines: Orders, location: np.ndarray) -> np.ndarray:
    """Rises as an order's lines are picked. Equal where the picker may choose."""
    rule = lines.route.rule
    if not isinstance(rule, ByAisles):
        return lines.route.rank[location].astype(float)
    lane, along = rule.lane[location], rule.depth[location] / rule.block.length / 2
    if rule.legs.floor.routing.rule == "return":  # each bin is passed on the way in and out
        return lane.astype(float)
    visits, visit = np.unique(pair_keys(lane, lines.order), return_inverse=True)
    number = visit - np.searchsorted(visits >> 32, lines.order)
    goes_back = number % 2 == 1
    is_last = visit + 1 == np.searchsorted(visits >> 32, lines.order, side="right")
    turns_round = is_last & (goes_back == rule.ends_at_back)
    return lane + np.where(turns_round, 0, np.where(goes_back, -along, along)) / 2
