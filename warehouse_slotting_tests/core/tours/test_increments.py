"""Incremental costs equal recomputed ones."""

from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from warehouse_slotting.core.cost.crowding import spare_shares
from warehouse_slotting.core.cost.swaps import kernels
from warehouse_slotting.core.cost.swaps.arrays import layout_of, swap_arrays
from warehouse_slotting.core.cost.swaps.workload import Workload
from warehouse_slotting.core.cost.tour_ledger import tour_savings
from warehouse_slotting.core.cost.tour_lengths import tour_lengths, walk_lines
from warehouse_slotting.core.geometry.points import Points
from warehouse_slotting.core.model.chains import Cause, Chain, Relocation, carried_out
from warehouse_slotting.core.model.layout import NOTHING, Layout
from warehouse_slotting_tests.core.tours.shops import Shop, tangled_shop

SEEDS = st.integers(0, 7)
PAIRS = st.lists(st.tuples(st.integers(0, 999), st.integers(0, 999)), min_size=5, max_size=40)


@cache
def shop_of(seed):
    return Shop.of(tangled_shop(seed), layout={"height_cost": 1.5}, tour={"max_aisle_share": 0.2})


def recomputed(arrays, work):
    slots, loads = arrays.slots, arrays.loads
    order = np.repeat(np.arange(work.orders.count), np.diff(arrays.tours.first_line))
    walked, lengths = walk_lines(work.orders, order, slots.location[loads.slot[arrays.tours.load]])
    return work.orders.rate[walked] @ lengths + loads.lone_picks @ slots.trip[loads.slot]


@given(SEEDS, PAIRS)
def test_a_swap_costs_what_the_recomputed_tours_differ_by(seed, pairs):
    site, orders, settings, _ = shop_of(seed)
    work = Workload.of(site, site.current, orders, Points.of(orders.route), seed)
    arrays = swap_arrays(site, site.current, work, settings)
    assert recomputed(arrays, work) >= work.walk
    for a, b in np.array(pairs) % len(arrays.loads.slot):
        before, change = recomputed(arrays, work), kernels.swap_cost(arrays, a, b, np.inf)[0]
        kernels.swap(arrays, a, b)
        assert change == pytest.approx(recomputed(arrays, work) - before, abs=1e-4)
    assert arrays.spare == pytest.approx(spare_shares(site, layout_of(arrays), settings))


@given(SEEDS, PAIRS)
def test_a_relocation_saves_what_the_recomputed_tours_differ_by(seed, pairs):
    site, orders, *_ = shop_of(seed)
    layouts, chains = [site.current], []
    for load, place in pairs:
        state = layouts[-1]
        sku, origin = state.sku[load % len(state)], state.location[load % len(state)]
        destination = place % len(site.room)
        if load % 5 == 0:
            sku, origin = load % len(site.skus), NOTHING
        elif place % 5 == 0:
            destination = NOTHING
        chains.append(Chain((Relocation(sku, origin, destination, Cause.TOURS),), is_cycle=False))
        layouts.append(carried_out(state, chains[-1].relocations))
    walks = [np.nansum(tour_lengths(orders, layout)) / orders.days for layout in layouts]
    assert tour_savings(orders, site.current, chains) == pytest.approx(-np.diff(walks), abs=1e-9)


def test_no_chains_save_nothing():
    assert len(tour_savings(shop_of(0).orders, Layout.empty(), [])) == 0
