"""Order lines gathered into orders, each of which is one tour."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.model.layout import occurrence, pair_keys
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings


@dataclass(frozen=True)
class Orders:
    """Orders are numbered from the oldest. Lines are sorted by order, and name a SKU once."""

    order: np.ndarray
    sku: np.ndarray
    turn: np.ndarray
    """For each line, how many earlier ones name its SKU. A SKU's slots are picked in turn."""
    day: np.ndarray
    """For each order, the day of its last line."""
    port: np.ndarray
    days: float
    """The days that the orders span, up to the as-of date."""
    route: Route

    @property
    def count(self) -> int:
        return len(self.day)

    def between(self, first: int, end: int) -> "Orders":
        """A run of the orders, numbered from 0, over a like part of the days."""
        part = self.with_lines((self.order >= first) & (self.order < end))
        days = self.days * (end - first) / self.count
        day, port = self.day[first:end], self.port[first:end]
        return replace(part, order=part.order - first, day=day, port=port, days=days)

    def with_lines(self, chosen: np.ndarray) -> "Orders":
        """The orders keep their numbers, so some may be left empty."""
        return replace(self, order=self.order[chosen], sku=self.sku[chosen], turn=self.turn[chosen])


def build_orders(lines: pd.DataFrame, site: Site, settings: Settings) -> Orders | None:
    """From order_id, sku, day and port_id. None without orders, or without walking distances."""
    if lines.empty or not site.floor.walk.is_known(len(site.room)):
        return None
    sku = pd.Index(site.skus.sku).get_indexer(lines.sku)
    usable = (sku >= 0) & lines.order_id.notna().to_numpy()
    if not usable.any():
        return None
    lines, sku = lines[usable], sku[usable]
    route = Route.of(site.floor, settings.layout.height_cost)
    port = pd.Index(site.floor.ports.port_id).get_indexer(lines.port_id)
    name = pd.factorize(lines.order_id, sort=True)[0]

    day = lines.day.groupby(name).max().to_numpy(np.int64)
    oldest_first = np.argsort(day, kind="stable")
    order = np.argsort(oldest_first)[name]
    keys = np.unique(pair_keys(sku, order))
    sku = keys & 0xFFFFFFFF
    days = max(settings.demand.window_days, int(day.max()) + 1) - int(lines.day.min())
    ports = _commonest_port(order, port, route.any_port)
    return Orders(keys >> 32, sku, occurrence(sku), day[oldest_first], ports, days, route)


def _commonest_port(order: np.ndarray, port: np.ndarray, any_port: int) -> np.ndarray:
    keys, lines = np.unique(pair_keys(port, order)[port >= 0], return_counts=True)
    keys = keys[np.argsort(-lines, kind="stable")]
    named, first = np.unique(keys >> 32, return_index=True)
    ports = np.full(order.max() + 1, any_port)
    ports[named] = keys[first] & 0xFFFFFFFF
    return ports
