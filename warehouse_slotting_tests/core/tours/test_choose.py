import math

import numpy as np
import pytest

from warehouse_slotting.core.cost.crowding import excess, spare_shares
from warehouse_slotting.core.cost.tour_lengths import mean_tour
from warehouse_slotting.core.model.chains import Cause, carried_out
from warehouse_slotting.core.moves.tour_choice import choose_moves
from warehouse_slotting_tests.core.tours.shops import (
    Shop,
    aisle_site,
    order_lines,
    tangled_shop,
    tour_settings,
)
from warehouse_slotting_tests.sites import holdings, plan, replay

NO_LIMITS = {"max": math.inf, "payback_days": math.inf}


def chosen(shop, budget, state=None):
    state, target = state or shop.site.current, shop.improved()[0]
    return choose_moves(shop.site, shop.orders, state, target, budget, shop.settings)


@pytest.mark.parametrize("budget", [0, 1, 7, 20])
def test_the_budget_is_kept(budget):
    moves = sum(chain.moves for chain in chosen(Shop.of(aisle_site()), budget))
    assert budget - 1 <= moves <= budget


@pytest.mark.parametrize("budget", [30, math.inf])
def test_each_chain_repays_its_labour(budget):
    shop = Shop.of(aisle_site(), moves={"payback_days": 60, "handling_cost": 10})
    state, orders, chains = shop.site.current, shop.orders, chosen(shop, budget)
    assert chains
    for chain in chains:
        _, origin, destination, _ = np.array(chain.relocations).T
        after = carried_out(state, [chain])
        saved = mean_tour(orders, state) - mean_tour(orders, after)
        labour = (shop.site.floor.between(origin, destination) + 10).sum()
        assert 60 * saved * orders.count / orders.days >= labour - 1e-6
        state = after


def test_moves_chosen_by_tours_beat_those_chosen_by_travel_on_later_orders():
    frames = aisle_site()
    shop = Shop.of(frames)
    later = shop.orders_of(order_lines(2, orders=2000))
    by_tours, by_travel = (
        plan(settings=tour_settings(tour={"enabled": on}, moves={"max": 40}), **frames).assignment
        for on in (True, False)
    )
    walks = [mean_tour(later, shop.layout(table)) for table in (by_tours, by_travel)]
    assert walks[0] < walks[1]


def test_without_limits_the_moves_reach_the_target():
    result = plan(settings=tour_settings(moves=NO_LIMITS), **aisle_site())
    assert result.planned_tour == pytest.approx(result.target_tour, rel=0.01)
    saved = (result.current_tour - result.planned_tour) * 600 / 90
    assert result.moves.tour_saving.sum() == pytest.approx(saved)


def test_a_site_at_its_target_gets_no_moves():
    shop = Shop.of(aisle_site())
    assert chosen(shop, 100, state=shop.improved()[0]) == []


@pytest.mark.parametrize("moves", [{"max": 5}, {"max": 60}, {"max": math.inf}, NO_LIMITS])
@pytest.mark.parametrize("seed", range(4))
def test_the_list_can_be_carried_out_on_a_tangled_site(seed, moves):
    frames = tangled_shop(seed)
    result = plan(settings=tour_settings(moves=moves), **frames)
    assert replay(frames, result.moves) == holdings(result.assignment)


@pytest.mark.parametrize("with_orders", [True, False])
def test_moves_bring_an_aisle_under_the_cap_and_never_crowd_one(with_orders):
    shop = Shop.of(aisle_site(), tour={"max_aisle_share": 0.15})
    shop = shop if with_orders else shop._replace(orders=None)
    states = [shop.policy()]
    for chain in chosen(shop, 40, state=states[0]):
        states.append(carried_out(states[-1], [chain]))
    crowding = [excess(spare_shares(shop.site, state, shop.settings)) for state in states]
    assert crowding[0] > crowding[-1] == 0
    assert (np.diff(crowding) < 1e-9).all()


def test_with_too_few_orders_the_moves_save_travel():
    shop = Shop.of(aisle_site(orders=40), moves={"payback_days": 300})
    site, chains = shop.site, chosen(shop, 10)
    assert {link.cause for chain in chains for link in chain.relocations} == {Cause.TRAVEL}
    travel = site.expected_distance
    assert travel(carried_out(site.current, chains)) < travel(site.current)
