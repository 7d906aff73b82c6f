"""Where orders have several lines, the list is judged by the walk of whole orders."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from warehouse_slotting_tests.floor.lists import (
    PAYBACK_ON_AND_OFF,
    PORT,
    aisle,
    carried,
    named,
    orders,
)
from warehouse_slotting_tests.histories import days_ago, picks
from warehouse_slotting_tests.sites import placed, plan, where


def tied_to_the_far_end(a_day=6, days=10):
    """Every order has a line for C, which is pinned in the last bin."""
    return {
        "sku": named(*"ABC"),
        "location": aisle(1, 2, 98, 99, 100),
        "port": PORT,
        "placement": placed(L3="A", L4="B", L5="C").assign(pinned=[False, False, True]),
        "movement": orders("ABC", a_day, days),
    }


@pytest.mark.parametrize("days", PAYBACK_ON_AND_OFF)
@pytest.mark.parametrize("policy", ["fcm", "ts"])
@pytest.mark.parametrize("a_day", [1, 6, 60])
def test_moves_that_shorten_no_order_are_not_listed(a_day, policy, days):
    settings = {"policy": policy, "moves": {"payback_days": days}}
    result = plan(**tied_to_the_far_end(a_day), settings=settings)
    assert result.moves.empty
    assert (result.saved_hours, result.planned_tour) == (0, 200)


def test_judging_by_trips_lists_them_and_the_target_is_the_same_either_way():
    by_walk, by_trips = (
        plan(**tied_to_the_far_end(), settings={"moves": {"judge_by": way}})
        for way in ("walk", "trips")
    )
    assert by_walk.moves.empty
    assert sorted(by_trips.moves.sku) == ["A", "B"]
    assert by_trips.saved_hours == approx(6 * 2 * (98 + 99 - 1 - 2) / 3600)
    assert where(by_walk.target) == where(by_trips.target)


def test_picks_outside_any_order_still_count():
    frames = tied_to_the_far_end(days=28)
    frames["movement"] = pd.concat([frames["movement"], picks("A", 20, 28)])
    result = plan(**frames)
    assert result.moves[["sku", "to_location"]].to_numpy().tolist() == [["A", "L1"]]
    assert result.saved_hours == approx(20 * 2 * 97 / 3600, rel=0.01)


@pytest.mark.parametrize("way", ["auto", "walk", "trips"])
@pytest.mark.parametrize("has_ids", [True, False])
def test_orders_of_one_line_save_the_same_however_they_are_judged(way, has_ids):
    result = plan(
        named("A"),
        aisle(10, 110),
        {"moves": {"judge_by": way}},
        port=PORT,
        placement=placed(L2="A"),
        movement=orders("A", 9, 28) if has_ids else picks("A", 9, 28),
    )
    assert result.saved_hours == approx(9 * 200 / 3600)


def test_a_list_number_that_restarts_each_day_is_a_new_order():
    names = [f"S{number}" for number in range(1, 7)]
    location = aisle(10, 20, 30, 40, 50, 60)
    result = plan(
        named(*names),
        location,
        port=PORT,
        placement=location[["location_id"]].assign(sku=names),
        movement=pd.concat([picks("S6", 1, 10, 10), picks("S1", 1, 9)]).assign(order_id="LIST1"),
    )
    assert result.current_tour == approx((120 + 9 * 20) / 10)


@pytest.mark.parametrize("days", PAYBACK_ON_AND_OFF)
def test_chance_in_the_orders_is_not_promised_as_a_saving(days):
    """All SKUs are alike and drawn at random, so no layout of the full aisle beats another."""
    names, a_day, promised = [f"S{row:02}" for row in range(60)], 40, []
    location = aisle(*range(5, 305, 5))
    for seed in range(4):
        random = np.random.default_rng(seed)
        rows = [
            (days_ago(1 + order // a_day), name, order)
            for order in range(28 * a_day)
            for name in random.choice(names, 3, replace=False)
        ]
        result = plan(
            named(*names),
            location,
            {"moves": {"payback_days": days}},
            port=PORT,
            placement=location[["location_id"]].assign(sku=names),
            movement=pd.DataFrame(rows, columns=["moved_at", "sku", "order_id"]),
        )
        promised.append(result.saved_hours)
    walked = a_day * 2 * 229 / 3600  # the farthest of three bins is at 229 m on average
    assert np.mean(promised) < 0.01 * walked


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_the_promise_holds_on_fresh_orders(seed):
    """SKUs differ in pace, but none is bought with another more than by chance."""
    random, names, a_day = np.random.default_rng(seed), [f"S{row:02}" for row in range(60)], 60
    pace, location = random.lognormal(0, 1, len(names)), aisle(*range(5, 330, 5))
    lines = random.choice(len(names), (28 * a_day + 20_000, 3), p=pace / pace.sum())
    past, fresh = lines[: 28 * a_day], lines[28 * a_day :]
    rows = [
        (days_ago(1 + n // a_day), names[sku], n) for n, order in enumerate(past) for sku in order
    ]
    placement = location[:60][["location_id"]].assign(sku=names)
    result = plan(
        named(*names),
        location,
        port=PORT,
        placement=placement,
        movement=pd.DataFrame(rows, columns=["moved_at", "sku", "order_id"]),
    )

    def hours(layout):
        depth = layout.merge(location, on="location_id").set_index("sku").y[names].to_numpy()
        return a_day * 2 * depth[fresh].max(axis=1).mean() / 3600

    assert len(carried(result)) > 5
    assert result.saved_hours == approx(hours(placement) - hours(result.assignment), rel=0.2)
