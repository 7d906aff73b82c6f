"""Hours saved and hours of work, against sums done on paper."""

import pandas as pd
import pytest
from pytest import approx

from warehouse_slotting_tests.floor.lists import ANY_SAVING, PORT, aisle, carried, evicted, orders
from warehouse_slotting_tests.sites import placed, plan, row_of, skus, where


def one_move(settings=None, trips=60, location=None):
    """A stands at 110, and the bin at 10 is free."""
    location = aisle(10, 110) if location is None else location
    return plan(skus([trips]), location, settings, port=PORT, placement=placed(L2="A"))


@pytest.mark.parametrize(
    ("unit", "metres"), [("m", 1), ("cm", 0.01), ("mm", 0.001), ("ft", 0.3048), ("in", 0.0254)]
)
def test_distances_are_in_the_stated_unit(unit, metres):
    result = one_move(ANY_SAVING | {"layout": {"unit": unit}})
    assert result.saved_hours == approx(60 * 200 * metres / 3600)
    assert result.move_hours == approx((300 + 200 * metres) / 3600)
    assert result.moves.saving.tolist() == [60 * 100]
    assert f"100 {unit} nearer" in result.moves.reason[0]


@pytest.mark.parametrize(
    ("settings", "saved_minutes", "minutes"),
    [
        ({}, 200, 5 + 200 / 60),
        ({"labour": {"speed": 2}}, 100, 5 + 100 / 60),
        ({"labour": {"move_minutes": 12}}, 200, 12 + 200 / 60),
        ({"labour": {"move_minutes": 0}}, 200, 200 / 60),
        ({"moves": {"handling_cost": 0}}, 200, 200 / 60),
        ({"moves": {"handling_cost": 50}, "labour": {"move_minutes": 12}}, 200, 300 / 60),
    ],
)
def test_a_move_is_handling_and_a_walk_there_and_back(settings, saved_minutes, minutes):
    result = one_move(settings)
    assert result.moves.saved_minutes.tolist() == approx([saved_minutes])
    assert result.moves.minutes.tolist() == approx([minutes])
    assert (result.saved_hours, result.move_hours) == approx((saved_minutes / 60, minutes / 60))


@pytest.mark.parametrize(
    ("moves", "break_even"),
    [
        ({}, (300 + 200) / (30 * 200)),
        ({"payback_days": 10}, (300 + 200) / (10 * 200)),
        ({"handling_cost": 200}, (200 + 100) / (30 * 100)),
    ],
)
def test_a_move_is_listed_from_the_pace_at_which_it_pays_back(moves, break_even):
    counts = [len(one_move({"moves": moves}, break_even * by).moves) for by in (0.98, 1.02)]
    assert counts == [0, 1]


def test_height_costs_each_pick_and_the_move():
    result = one_move({"layout": {"height_cost": 5}}, location=aisle(10, 10, z=[1, 8]))
    assert result.saved_hours == approx(60 * 2 * 5 * (8 - 1) / 3600)
    assert result.move_hours == approx((300 + 2 * 5 * (8 + 1)) / 3600)


@pytest.mark.parametrize("height_cost", [1, 10])
def test_a_hair_of_difference_is_not_worth_a_swap_up_a_rack(height_cost):
    frames = {"port": PORT, "placement": placed(L1="A", L2="B")}
    site = skus([0.0101, 0.01]), aisle(10, 10, z=[8, 0])
    layout = {"layout": {"height_cost": height_cost}}
    assert plan(*site, layout, **frames).moves.empty
    assert len(carried(plan(*site, layout | ANY_SAVING, **frames))) == 2


def test_a_swap_is_two_loads_and_saves_the_difference():
    result = plan(skus([6, 60]), aisle(10, 110), port=PORT, placement=placed(L1="A", L2="B"))
    assert result.saved_hours == approx((60 - 6) * 200 / 3600)
    assert result.move_hours == approx(2 * (300 + 200) / 3600)


def test_trips_are_shared_by_the_slots_that_have_goods():
    placement = placed(L2="A", L3="A", L4="A").assign(quantity=[5, 5, 0])
    site = skus([60], slots=3), aisle(10, 110, 110, 110)
    result = plan(*site, port=PORT, placement=placement)
    assert carried(result).quantity.tolist() == [5]
    assert result.saved_hours == approx(30 * 200 / 3600)


@pytest.mark.parametrize("extra", [0, 2, 9])
def test_a_sku_with_no_slot_is_picked_from_the_farthest_and_takes_extra(extra):
    result = plan(
        skus([6, 1], slots=[0, 1]),
        aisle(10, 5, 110),
        {"labour": {"reserve_pick_minutes": extra}},
        port=PORT,
        placement=placed(L1="A", L2="B"),
    )
    assert evicted(result).sku.tolist() == ["A"]
    assert result.saved_hours == approx(-6 * (200 / 60 + extra) / 60)


@pytest.mark.parametrize(("extra", "holder"), [(0.5, "A"), (20, "B")])
def test_an_eviction_pays_back_by_the_reserve_picks_that_it_spares(extra, holder):
    """Three picks in 30 days, against some minutes of work."""
    settings = {"labour": {"reserve_pick_minutes": extra}}
    result = plan(skus([1, 1.1]), row_of(1), settings, placement=placed(L1="A"))
    assert where(result.assignment) == {holder: ["L1"]}


def test_an_order_is_one_walk():
    """A and B are always ordered together, so only the farther of them counts."""
    result = plan(
        pd.DataFrame({"sku": ["A", "B"]}),
        aisle(10, 20, 100, 110),
        port=PORT,
        placement=placed(L3="A", L4="B"),
        movement=orders("AB", 30, 28),
    )
    assert sorted(result.assignment.location_id) == ["L1", "L2"]
    assert result.saved_hours == approx(30 * 2 * (110 - 20) / 3600, rel=0.01)
