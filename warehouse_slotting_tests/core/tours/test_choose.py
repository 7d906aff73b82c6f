import math

import numpy as np
import pytest

from warehouse_slotting.core.cost.crowding import excess, spare_shares
from warehouse_slotting.core.cost.tour_lengths import mean_tour
from warehouse_slotting.core.model.chains import Cause, carried_out, links_of
from warehouse_slotting.core.stages import run_stages
from warehouse_slotting_tests.core.tours.shops import (
    Shop,
    aisle_site,
    order_lines,
    tangled_shop,
    tour_settings,
)
from warehouse_slotting_tests.sites import holdings, messages, plan, replay

NO_LIMITS = {"max": math.inf, "payback_days": math.inf}
BY_CARRYING = {"handling_cost": 0}


def chains_of(shop):
    return run_stages(shop.inputs, shop.settings, until="slot_move")["slot_move"].chains


def standing_at(frames, layout):
    return frames | {"placement": layout[["location_id", "sku"]]}


@pytest.mark.parametrize("budget", [0, 1, 7, 20])
def test_the_budget_is_kept(budget):
    result = plan(settings=tour_settings(moves={"max": budget, **BY_CARRYING}), **aisle_site())
    assert budget - 1 <= result.move_count <= budget


@pytest.mark.parametrize("budget", [30, math.inf])
def test_the_list_repays_its_work_on_later_orders(budget):
    frames, moves = aisle_site(), {"max": budget, "payback_days": 60, "handling_cost": 10}
    shop, result = Shop.of(frames), plan(settings=tour_settings(moves=moves), **frames)
    later = shop.orders_of(order_lines(2, orders=2000))
    shorter = mean_tour(later, shop.site.current) - mean_tour(later, shop.layout(result.assignment))
    assert 60 * shorter * 600 / 90 / 3600 > result.move_hours > 0
    assert 60 * result.saved_hours > result.move_hours


def test_moves_chosen_by_the_walk_beat_those_chosen_by_trips_on_later_orders():
    frames = aisle_site()
    shop = Shop.of(frames)
    later = shop.orders_of(order_lines(2, orders=2000))
    by_walk, by_trips = (
        plan(settings=tour_settings(tour={"enabled": False}, moves=moves), **frames).assignment
        for moves in ({"max": 40, **BY_CARRYING, "judge_by": by} for by in ("auto", "trips"))
    )
    assert mean_tour(later, shop.layout(by_walk)) < mean_tour(later, shop.layout(by_trips))


def test_without_limits_the_moves_reach_the_target():
    result = plan(settings=tour_settings(moves=NO_LIMITS), **aisle_site())
    assert result.planned_tour == pytest.approx(result.target_tour, rel=0.01)
    saved = (result.current_tour - result.planned_tour) * 600 / 90
    assert result.moves.tour_saving.sum() == pytest.approx(saved)


def test_a_site_at_its_target_gets_no_moves():
    frames, settings = aisle_site(), tour_settings(moves=BY_CARRYING)
    target = plan(settings=settings, **frames).target
    assert plan(settings=settings, **standing_at(frames, target)).moves.empty


@pytest.mark.parametrize("moves", [{"max": 5}, {"max": 60}, {"max": math.inf}, NO_LIMITS])
@pytest.mark.parametrize("seed", range(4))
def test_the_list_can_be_carried_out_on_a_tangled_site(seed, moves):
    frames = tangled_shop(seed)
    result = plan(settings=tour_settings(moves=moves | BY_CARRYING), **frames)
    assert replay(frames, result.moves) == holdings(result.assignment)


@pytest.mark.parametrize("judge_by", ["walk", "trips"])
def test_moves_bring_an_aisle_under_the_cap_and_never_crowd_one(judge_by):
    frames = aisle_site()
    crowded = plan(settings=tour_settings(tour={"enabled": False}), **frames).target
    settings = {"tour": {"max_aisle_share": 0.15}, "moves": {"max": 40, "judge_by": judge_by}}
    shop = Shop.of(standing_at(frames, crowded), **settings)
    states = [shop.site.current]
    for chain in chains_of(shop):
        states.append(carried_out(states[-1], chain.relocations))
    crowding = [excess(spare_shares(shop.site, state, shop.settings)) for state in states]
    assert crowding[0] > crowding[-1] == 0
    assert (np.diff(crowding) < 1e-9).all()


def test_with_too_few_orders_to_search_the_moves_are_still_judged_by_the_walk():
    frames, moves = aisle_site(orders=40), {"max": 10, "payback_days": 600, **BY_CARRYING}
    assert {link.cause for link in links_of(chains_of(Shop.of(frames, moves=moves)))} == {
        Cause.TRAVEL
    }
    result = plan(settings=tour_settings(moves=moves), **frames)
    assert result.planned_tour < result.current_tour
    assert "none can be held out" in messages(result)
