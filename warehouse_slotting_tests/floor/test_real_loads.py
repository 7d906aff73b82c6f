"""A bin must bear and hold what is really carried to it."""

import pandas as pd
import pytest

from warehouse_slotting_tests.floor.lists import ANY_SAVING, carried, messages_of
from warehouse_slotting_tests.histories import stock
from warehouse_slotting_tests.sites import placed, plan, row_of, skus, where

SIZES = pytest.mark.parametrize("size", ["weight", "volume"])


def known_as(form, units):
    """A's units in L3."""
    lots = pd.DataFrame({"location_id": "L3", "sku": "A", "quantity": [1] * units})
    return {
        "total": {"placement": placed(L3="A"), "stock": stock("A", {5: units})},
        "bin": {"placement": placed(L3="A").assign(quantity=units)},
        "lots": {"placement": lots},
        "bin, old total": {"placement": lots, "stock": stock("A", {5: 1})},
    }[form]


def shelves(size):
    return row_of(3, **{f"max_{size}": [50, 2000, 2000]})


@SIZES
@pytest.mark.parametrize("form", ["total", "bin", "lots", "bin, old total"])
def test_forty_bags_do_not_go_to_a_shelf_for_two(size, form):
    result = plan(skus([50], **{size: 25}), shelves(size), **known_as(form, 40))
    assert where(result.assignment) == where(result.target) == {"A": ["L2"]}
    assert result.moves.quantity.fillna(40).tolist() == [40]


@pytest.mark.parametrize("form", ["total", "bin"])
def test_two_bags_do(form):
    result = plan(skus([50], weight=25), shelves("weight"), **known_as(form, 2))
    assert where(result.assignment) == {"A": ["L1"]}


@pytest.mark.parametrize(("full", "units"), [(2, 40), (40, 2)])
@pytest.mark.parametrize("policy", ["fcm", "ts"])
def test_a_load_is_the_larger_of_a_full_slot_and_what_is_there(full, units, policy):
    sku = skus([50], weight=25, units_per_slot=full)
    result = plan(sku, shelves("weight"), {"policy": policy}, **known_as("bin", units))
    assert where(result.assignment) == {"A": ["L2"]}


def test_with_only_a_total_any_of_the_slots_may_hold_it_all():
    location = row_of(4, max_weight=[600, 2000, 2000, 2000])
    frames = {"placement": placed(L3="A", L4="A"), "stock": stock("A", {5: 40})}
    result = plan(skus([50], weight=25, slots=2), location, **frames)
    assert carried(result).to_location.tolist() == ["L2"]


def test_the_tonne_is_not_swapped_onto_a_weak_shelf_to_make_way():
    location = row_of(2, max_weight=[2000, 50])
    placement = placed(L1="A", L2="B").assign(quantity=[40, 1])
    result = plan(skus([1, 500], weight=[25, 1]), location, ANY_SAVING, placement=placement)
    assert result.moves.empty


@SIZES
def test_a_tonne_that_stands_on_the_weak_shelf_is_taken_off_it(size):
    placement = placed(L1="A").assign(quantity=40)
    result = plan(skus([50], **{size: 25}), shelves(size), placement=placement)
    assert result.moves[["to_location", "quantity"]].to_numpy().tolist() == [["L2", 40]]
    assert {"weight": "too heavy", "volume": "too large"}[size] in result.moves.reason[0]


@pytest.mark.parametrize("full", [None, 4])
def test_a_merge_does_not_overload_the_bin_that_is_kept(full):
    placement = placed(L1="A", L2="A").assign(quantity=2)
    sku = skus([50], weight=25, units_per_slot=full)
    result = plan(sku, shelves("weight"), ANY_SAVING, placement=placement)
    assert "L1" not in set(result.moves.to_location)
    assert where(result.assignment) in ({"A": ["L2"]}, {"A": ["L1", "L2"]})


def test_a_first_home_bears_the_stock_that_waits_for_it():
    frames = {"placement": placed(L3="B"), "stock": stock("A", {5: 40})}
    result = plan(skus([50, 0], weight=[25, 1]), shelves("weight"), **frames)
    assert where(result.assignment)["A"] == ["L2"]


def test_goods_that_no_other_bin_bears_stay_in_a_blocked_one_with_a_finding():
    location = row_of(3, max_weight=[2000, 50, 50], blocked=[True, False, False])
    placement = placed(L1="A", L2="B").assign(quantity=[40, 1])
    result = plan(skus([50, 1], weight=25), location, ANY_SAVING, placement=placement)
    assert result.moves.empty
    assert where(result.assignment)["A"] == ["L1"]
    assert "stays there" in messages_of(result, "L1 / A")
