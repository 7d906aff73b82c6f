import math

import numpy as np
import pytest

from warehouse_slotting.core.cost.crowding import excess, spare_shares
from warehouse_slotting.core.cost.tour_lengths import mean_tour, tour_lengths
from warehouse_slotting.core.model.chains import Cause, carried_out, links_of
from warehouse_slotting.core.moves.planner import plan_moves
from warehouse_slotting.core.stages import run_stages
from warehouse_slotting_tests.core.tours.shops import (
    RULES,
    Shop,
    aisle_site,
    order_lines,
    tangled_shop,
    tour_settings,
)
from warehouse_slotting_tests.floor.lists import PORT, aisle, named, orders
from warehouse_slotting_tests.sites import holdings, messages, placed, plan, replay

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


def test_few_orders_are_searched_and_tested_like_many_and_the_saving_is_called_rough():
    frames, moves = aisle_site(orders=40), {"max": 10, "payback_days": 600, **BY_CARRYING}
    chains = chains_of(Shop.of(frames, moves=moves))
    assert {link.cause for link in links_of(chains)} == {Cause.TOURS}
    result = plan(settings=tour_settings(moves=moves), **frames)
    assert result.planned_tour < result.current_tour
    assert "any saving is rough" in messages(result)


def test_a_single_order_cannot_be_tested():
    result = plan(settings=tour_settings(moves=NO_LIMITS), **aisle_site(orders=1))
    assert result.move_count
    assert "none can be held out" in messages(result)


def test_known_orders_save_exactly_what_is_promised():
    settings = tour_settings({"hold_out": False, "enabled": False}, moves=NO_LIMITS | {"max": 6})
    shop, result = Shop.of(frames := aisle_site(orders=6)), plan(settings=settings, **frames)
    shorter = result.current_tour - result.planned_tour
    assert shorter > 0.15 * result.current_tour
    assert result.saved_hours == pytest.approx(shorter * shop.orders.rate.sum() / 3600)
    assert "fitted to the 6 given orders" in messages(result)


def test_a_gain_that_needs_several_moves_at_once_is_found():
    """Each order has all four far SKUs, so moving any three of them saves nothing."""
    frames = {
        "sku": named(*"ABCD"),
        "location": aisle(1, 2, 3, 4, 100, 100, 100, 100),
        "port": PORT,
        "placement": placed(L5="A", L6="B", L7="C", L8="D"),
        "movement": orders("ABCD", 10, 28),
    }
    short, enough = (plan(**frames, settings={"moves": {"max": budget}}) for budget in (3, 4))
    assert (short.move_count, enough.move_count, enough.planned_tour) == (0, 4, 8)


def planned_tours(shop, limits):
    site, settings = shop.site, shop.settings
    target = run_stages(shop.inputs, settings, until="slot_target")["slot_target"]
    lists = [plan_moves(site, target, settings.changed({"moves": each})) for each in limits]
    return target, lists, [mean_tour(shop.orders, each.assignment) for each in lists]


@pytest.mark.parametrize("rule", ["sequence", "s_shape", "shortest"])
def test_more_moves_never_give_a_worse_list(rule):
    tour = {"routing": rule, "hold_out": False, "enabled": False}
    shop = Shop.of(aisle_site(orders=60), tour=tour, moves=NO_LIMITS)
    _, lists, tours = planned_tours(shop, [{"max": it} for it in (2, 3, 11, 12, 32, 33, 34, 35)])
    assert (np.diff(tours) <= 1e-9).all()
    assert tours[-1] < tours[3] < tours[0]
    assert max(chain.moves for each in lists for chain in each.chains) <= 8


def test_more_hours_never_give_a_worse_list():
    shop = Shop.of(
        aisle_site(orders=60), tour={"hold_out": False, "enabled": False}, moves=NO_LIMITS
    )
    hours = [0.05, 0.3, 0.35, 1, 1.02, 2]
    _, lists, tours = planned_tours(shop, [{"max_hours": it} for it in hours])
    assert (np.diff(tours) <= 1e-9).all()
    for most, each in zip(hours, lists, strict=True):
        assert most - 0.2 < each.move_hours <= most


@pytest.mark.parametrize("hold_out", [True, False])
def test_a_budget_just_under_the_targets_comes_close_to_the_target(hold_out):
    shop = Shop.of(aisle_site(), tour={"hold_out": hold_out}, moves=NO_LIMITS)
    target = planned_tours(shop, [])[0].layout
    budget = int(0.95 * len(shop.site.current - target))
    _, lists, tours = planned_tours(shop, [{"max": budget}])
    today, best = (mean_tour(shop.orders, each) for each in (shop.site.current, target))
    assert today - tours[0] > 0.96 * (today - best)
    assert lists[0].moves <= budget


@pytest.mark.parametrize("of_orders", [{"orders": 30}, {"orders": 120, "affinity": 0}])
def test_the_target_is_never_worse_than_the_list(of_orders):
    settings = tour_settings({"steps": 0}, moves=NO_LIMITS | {"max": 80, "caution": 0})
    result = plan(settings=settings, **aisle_site(**of_orders))
    assert result.target_tour <= result.planned_tour < result.current_tour


@pytest.mark.parametrize("rule", RULES[1:])
def test_every_rules_list_can_be_carried_out_and_its_steps_add_up(rule):
    frames, tour = tangled_shop(2), {"routing": rule, "start": "P", "end": "Q"}
    result = plan(settings=tour_settings(tour, moves=NO_LIMITS | {"max": 40}), **frames)
    assert replay(frames, result.moves) == holdings(result.assignment)
    shop = Shop.of(frames, tour=tour)
    before, after = (
        np.nansum(tour_lengths(shop.orders, each))
        for each in (shop.site.current, shop.layout(result.assignment))
    )
    assert result.moves.tour_saving.sum() == pytest.approx((before - after) / shop.orders.days)
