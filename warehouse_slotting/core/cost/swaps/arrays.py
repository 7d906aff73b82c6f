"""A layout and its orders, as the arrays that the kernels work on."""

import numpy as np

from warehouse_slotting.core.cost.crowding import pick_shares, spare_shares
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.swaps import kernels
from warehouse_slotting.core.cost.swaps.kernels import SKETCH_BITS, Lines, Loads, Slots, SwapArrays
from warehouse_slotting.core.cost.swaps.tours import build_tours
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.cost.tour_lengths import picked_loads
from warehouse_slotting.core.model.layout import NOTHING, Layout, repeat_rows
from warehouse_slotting.core.model.stock import Stock
from warehouse_slotting.settings import Settings

_DETOURS_WEIGHED = 1_000_000
_FEWEST_LINES_WEIGHED = 300


def swap_arrays(
    costs: SlotCosts, layout: Layout, work: Workload, settings: Settings, stock: Stock | None = None
) -> SwapArrays:
    """The layout includes the pins. Loads that are misplaced or in an over-full location stay.

    `stock` has the same homes, and says which of them have goods. Without it, all do.
    The mean detours are left for `price_detours`.
    """
    site, fit, orders, route = costs.site, costs.site.fit, work.orders, work.orders.route
    pinned = stock.stays if stock else layout.shared_with(site.pinned)
    is_picked = stock.is_picked if stock else np.ones(len(layout), dtype=bool)
    goods = layout.only(is_picked)
    free = site.room - layout.only(~pinned).filled(len(site.room))
    empty = repeat_rows(np.maximum(free, 0))

    def with_empties(values: np.ndarray, value: int = 0) -> np.ndarray:
        return np.pad(values, (0, len(empty)), constant_values=value)

    def by_load(of_skus: np.ndarray) -> np.ndarray:
        shares = np.zeros(len(sku))
        shares[np.flatnonzero(is_picked)] = site.trips(goods, of_skus)
        return shares

    sku, location = with_empties(layout.sku, NOTHING), np.concatenate([layout.location, empty])
    movable = ~with_empties(pinned) & fit.allows(sku, location) & (free[location] >= 0)
    line_load = np.append(np.flatnonzero(is_picked), NOTHING)[picked_loads(orders, goods)]
    order, line_load = orders.order[line_load != NOTHING], line_load[line_load != NOTHING]
    tours, station = build_tours(orders, work.points, order, location[line_load])

    lone, chance, trips = map(by_load, (work.lone_picks, work.chance_picks, site.throughput))
    in_orders = np.bincount(line_load, orders.rate[order], len(sku)) + chance
    stacking = costs.stacking
    lateness = stacking.is_light[sku].astype(int) - stacking.is_heavy[sku]
    hardship = 2 * trips * costs.strain[sku], 2 * trips * lateness * costs.out_of_turn
    rates = np.column_stack([lone, chance, in_orders, *hardship])
    prices = np.column_stack(
        [2 * site.floor.distance, 0 * route.climb, route.climb, costs.awkward, stacking.is_early]
    )

    by_picks = np.argsort(-in_orders - lone, kind="stable")
    along_route = np.argsort(route.rank[location], kind="stable")
    number, slot = np.argsort(by_picks), np.argsort(along_route)
    place, held, line_load = location[along_route], sku[by_picks], number[line_load]
    slots = Slots(
        number[along_route],
        place,
        station[place],
        prices[place],
        site.floor.aisle[place],
        fit.location_class[place],
        fit.location_weight[place],
        fit.location_volume[place],
        1 << (costs.awkward[place] + 2 * stacking.is_early[place]),
    )
    loads = Loads(
        slot[by_picks],
        station[location[by_picks]].astype(np.int32),
        held,
        movable[by_picks],
        rates[by_picks],
        (in_orders + lone)[by_picks],
        with_empties(pick_shares(site, layout))[by_picks],
        np.where(held == NOTHING, NOTHING, fit.sku_class[held]),
        fit.sku_weight[held],
        fit.sku_volume[held],
        _shunned_kinds(costs, held, location[by_picks]),
        np.where(sku == NOTHING, NOTHING, np.arange(len(sku)))[by_picks],
        _firsts(line_load, len(sku)),
        order[np.argsort(line_load, kind="stable")].astype(np.uint32),
    )
    sketch, bit = np.zeros((orders.count, SKETCH_BITS // 8), np.uint8), line_load % SKETCH_BITS
    np.bitwise_or.at(sketch, (order, bit >> 3), (1 << (bit & 7)).astype(np.uint8))
    lines = Lines(_firsts(order, orders.count), line_load.astype(np.uint32), orders.rate, sketch)
    return SwapArrays(slots, loads, lines, tours, spare_shares(site, layout, settings))


def price_detours(arrays: SwapArrays) -> np.ndarray:
    """Work out how much longer an order gets, on average, if one of its lines moves to each slot.

    Returns the variance of that, by slot.
    """
    slots, loads, lines, tours, _ = arrays
    stations, station = np.unique(slots.station, return_inverse=True)
    count = min(max(_DETOURS_WEIGHED // len(stations), _FEWEST_LINES_WEIGHED), len(lines.load))
    if not count:
        return np.zeros(len(station))
    line = np.linspace(0, len(lines.load) - 1, count).astype(np.int64)
    order = np.searchsorted(lines.first_line, line, side="right") - 1
    sums, old = np.zeros((2, len(stations))), slots.station[loads.slot[lines.load[line]]]
    kernels.add_up_detours(tours, order.astype(np.uint32), old, stations, sums)
    mean, square = sums[:, station] / count
    slots.prices[:, kernels.DETOUR] = mean
    return np.maximum(square - mean**2, 0)


def layout_of(arrays: SwapArrays) -> Layout:
    return Layout.of(arrays.loads.sku, arrays.slots.location[arrays.loads.slot])


def active_loads(arrays: SwapArrays) -> np.ndarray:
    """Those that are picked and may move, the most picked first."""
    return np.flatnonzero(arrays.loads.movable & (arrays.loads.picks > 0))


def _shunned_kinds(costs: SlotCosts, sku: np.ndarray, location: np.ndarray) -> np.ndarray:
    """Bit 0 is a slot in the band and late on the route; 1 outside the band; 2 early; 3 both."""
    stacking = costs.stacking
    keeps_height = (costs.strain[sku] > 0) & ~costs.awkward[location]
    keeps_turn = ~stacking.is_out_of_turn(sku, location) & (costs.site.throughput[sku] > 0)
    turns = 0b0011 * stacking.is_heavy[sku] | 0b1100 * stacking.is_light[sku]
    return 0b1010 * keeps_height | turns * keeps_turn


def _firsts(groups: np.ndarray, count: int) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(np.bincount(groups, minlength=count))])
