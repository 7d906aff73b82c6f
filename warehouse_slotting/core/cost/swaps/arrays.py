"""A layout and its orders, as the arrays that the kernels work on."""

import numpy as np

from warehouse_slotting.core.cost.crowding import pick_shares, spare_shares
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.swaps.kernels import Loads, Slots, SwapArrays, Tours
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.cost.tour_lengths import picked_loads
from warehouse_slotting.core.model.layout import NOTHING, Layout, pair_keys, repeat_rows
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.model.stock import Stock
from warehouse_slotting.settings import Settings


def swap_arrays(
    site: Site, layout: Layout, work: Workload, settings: Settings, stock: Stock | None = None
) -> SwapArrays:
    """The layout includes the pins. Loads that are misplaced or in an over-full location stay.

    `stock` has the same homes, and says which of them have goods. Without it, all do.
    """
    fit, orders, route = site.fit, work.orders, work.orders.route
    pinned = stock.stays if stock else layout.shared_with(site.pinned)
    is_picked = stock.is_picked if stock else np.ones(len(layout), dtype=bool)
    goods = layout.only(is_picked)
    free = site.room - layout.only(~pinned).filled(len(site.room))
    empty = repeat_rows(np.maximum(free, 0))

    def with_empties(values: np.ndarray, value: int = 0) -> np.ndarray:
        return np.pad(values, (0, len(empty)), constant_values=value)

    sku, location = with_empties(layout.sku, NOTHING), np.concatenate([layout.location, empty])
    movable = ~with_empties(pinned) & fit.allows(sku, location) & (free[location] >= 0)
    line_load = np.append(np.flatnonzero(is_picked), NOTHING)[picked_loads(orders, goods)]
    order, line_load = orders.order[line_load != NOTHING], line_load[line_load != NOTHING]
    picks = np.bincount(line_load, work.orders.rate[order], len(sku)).astype(float)
    # An empty home has no lines, but it will be filled again, so its place is worth something.
    lone_picks, trips = site.trips(layout, work.lone_picks), np.zeros(len(layout))
    lone_picks[is_picked], trips[is_picked] = site.trips(goods, work.lone_picks), site.trips(goods)
    lone_picks = with_empties(lone_picks)

    by_picks = np.argsort(-picks - lone_picks, kind="stable")
    in_sequence = np.argsort(route.rank[location], kind="stable")
    number, slot = np.argsort(by_picks), np.argsort(in_sequence)
    place, held, line_load = location[in_sequence], sku[by_picks], number[line_load]
    ergonomics = SlotCosts.of(site, site.ratio, settings.ergonomics)
    slots = Slots(
        number[in_sequence],
        place,
        work.points.station[place],
        2 * site.floor.distance[place],
        route.climb[place],
        site.floor.aisle[place],
        fit.location_class[place],
        fit.location_weight[place],
        fit.location_volume[place],
        ergonomics.awkward[place],
    )
    loads = Loads(
        slot[by_picks],
        held,
        movable[by_picks],
        lone_picks[by_picks],
        picks[by_picks],
        with_empties(pick_shares(site, layout))[by_picks],
        np.where(held == NOTHING, NOTHING, fit.sku_class[held]),
        fit.sku_weight[held],
        fit.sku_volume[held],
        ergonomics.strain[held] > 0,
        2 * ergonomics.strain[held] * with_empties(trips)[by_picks],
        np.where(sku == NOTHING, NOTHING, np.arange(len(sku)))[by_picks],
        _firsts(line_load, len(sku)),
        order[np.argsort(line_load, kind="stable")].astype(np.uint32),
    )
    tours = _tours(work, order, line_load, slots.station[loads.slot[line_load]])
    return SwapArrays(slots, loads, tours, spare_shares(site, layout, settings))


def layout_of(arrays: SwapArrays) -> Layout:
    return Layout.of(arrays.loads.sku, arrays.slots.location[arrays.loads.slot])


def active_loads(arrays: SwapArrays) -> np.ndarray:
    """Those that are picked and may move, the most picked first."""
    loads = arrays.loads
    return np.flatnonzero(loads.movable & (loads.picks + loads.lone_picks > 0))


def _tours(work: Workload, order: np.ndarray, load: np.ndarray, station: np.ndarray) -> Tours:
    """From the order, load and station of each line."""
    orders, points = work.orders, work.points
    every, stations = np.arange(orders.count), len(points.of_station)
    ends = [orders.port, orders.port + stations - orders.route.any_port - 1]
    visits, lines = np.unique(
        pair_keys(np.concatenate([station, *ends]), np.concatenate([order, every, every])),
        return_counts=True,
    )
    return Tours(
        _bits(visits, orders.count, stations),
        _bits(visits[lines > 1], orders.count, stations),
        _firsts(order, orders.count),
        load.astype(np.uint32),
        work.orders.rate,
        np.full((2, orders.count), NOTHING, dtype=np.int32),
        points.of_station.astype(np.uint16),
        points.table,
    )


def _firsts(groups: np.ndarray, count: int) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(np.bincount(groups, minlength=count))])


def _bits(visits: np.ndarray, orders: int, stations: int) -> np.ndarray:
    bits, station = np.zeros((orders, stations // 64 + 1), np.uint64), visits & 0xFFFFFFFF
    np.bitwise_or.at(
        bits, (visits >> 32, station >> 6), np.uint64(1) << (station & 63).astype(np.uint64)
    )
    return bits
