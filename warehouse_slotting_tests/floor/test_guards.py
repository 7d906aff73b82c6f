"""Faults in the data that must not clear the floor, and goods that must stay."""

import pytest

from warehouse_slotting import SlottingError
from warehouse_slotting_tests.floor.lists import (
    ANY_SAVING,
    PAYBACK_ON_AND_OFF,
    carried,
    evicted,
    messages_of,
)
from warehouse_slotting_tests.sites import messages, placed, plan, row_of, skus, where

POLICIES = pytest.mark.parametrize("policy", ["fcm", "ts", "class"])


@POLICIES
@pytest.mark.parametrize(
    ("of_skus", "of_bins", "said"),
    [
        ({}, {"storage_class": ["Rack", "Rack", "Shelf"]}, "storage_class"),
        ({"storage_class": "dry"}, {}, "storage_class"),
        ({"weight": 2500}, {"max_weight": 50}, "max_weight"),
        ({"volume": 2500}, {"max_volume": 50}, "max_volume"),
        ({"slots": 0}, {}, "slots"),
    ],
    ids=["class on bins only", "class on SKUs only", "grams", "millilitres", "no slots"],
)
def test_a_plan_that_would_clear_the_floor_fails_and_says_why(of_skus, of_bins, said, policy):
    site = skus([10, 5], **of_skus), row_of(3, **of_bins), {"policy": policy}
    with pytest.raises(SlottingError, match=said):
        plan(*site, placement=placed(L1="A", L2="B"))


def test_it_fails_without_a_placement_too():
    with pytest.raises(SlottingError, match="No SKU gets a slot"):
        plan(skus([10, 5]), row_of(3, storage_class="Rack"))


def with_misfits(count, **quality):
    sku = skus(range(20, 0, -1), weight=[99] * count + [1] * (20 - count))
    location = row_of(20, max_weight=50)
    placement = location[["location_id"]].assign(sku=sku.sku)
    return plan(sku, location, {"quality": quality}, placement=placement)


@pytest.mark.parametrize(("count", "share"), [(1, 0), (2, 0.1), (19, 1)])
def test_skus_that_fit_nowhere_stay_where_they_are_within_the_share(count, share):
    result = with_misfits(count, max_removed_share=share)
    assert result.moves.empty
    assert result.findings.message.str.contains("stays there").sum() == count


@pytest.mark.parametrize(("count", "quality"), [(2, {}), (3, {"max_removed_share": 0.1})])
def test_more_than_the_share_fail_the_run(count, quality):
    with pytest.raises(SlottingError, match=f"{count} of the 20 SKUs"):
        with_misfits(count, **quality)


@pytest.mark.parametrize("days", PAYBACK_ON_AND_OFF)
@pytest.mark.parametrize("spelling", ["Cold", "COLD", "colld"])
def test_a_misspelt_class_is_named_and_the_milk_stays(spelling, days):
    result = plan(
        skus([10, 5], storage_class=[spelling, None]),
        row_of(2, storage_class=[None, "cold"]),
        {"moves": {"payback_days": days}},
        placement=placed(L2="A", L1="B"),
    )
    assert f"{spelling!r}" in messages(result)
    assert "'cold'" in messages(result)
    assert result.moves.empty
    assert (result.saved_hours, result.planned_distance) == (0, result.current_distance)


def test_losing_a_slot_is_never_a_saving():
    result = plan(skus([10, 5], slots=[0, 1]), row_of(2), placement=placed(L2="A", L1="B"))
    assert evicted(result).sku.tolist() == ["A"]
    assert result.saved_hours < 0


@pytest.mark.parametrize("days", PAYBACK_ON_AND_OFF)
def test_goods_in_a_blocked_bin_with_nowhere_to_go_stay_with_a_finding(days):
    result = plan(
        skus([10, 1]),
        row_of(2, blocked=[False, True]),
        {"moves": {"payback_days": days}},
        placement=placed(L1="A", L2="B"),
    )
    assert result.moves.empty
    assert "blocked" in messages_of(result, "L2 / B")


def test_a_blocked_bin_is_cleared_even_at_a_loss():
    location = row_of(2, blocked=[True, False])
    result = plan(skus([18]), location, placement=placed(L1="A").assign(quantity=3))
    assert result.moves[["to_location", "quantity"]].to_numpy().tolist() == [["L2", 3]]
    assert result.saved_hours == pytest.approx(-18 * 20 / 3600)


@POLICIES
def test_with_every_sku_pinned_nothing_is_saved_and_no_slot_is_added(policy):
    placement = placed(L5="A", L6="B").assign(pinned=True)
    settings = {"policy": policy}
    result = plan(skus([10, 5], slots=None), row_of(6), settings, placement=placement)
    assert result.moves.empty
    assert not result.saved_hours
    assert result.planned_distance == result.current_distance == 10 * 50 + 5 * 60
    assert set(result.zones.location_id) <= {"L5", "L6"}


def test_shared_zones_count_a_pinned_sku_where_it_stands():
    placement = placed(L5="A", L6="B").assign(pinned=[True, False])
    result = plan(skus([10, 5]), row_of(6), {"policy": "class"}, placement=placement)
    assert result.planned_distance == 10 * 50 + 5 * 10


@pytest.mark.parametrize("quantity", [0, 4])
def test_a_pinned_home_is_kept_full_or_empty(quantity):
    placement = placed(L1="B", L3="A").assign(pinned=[True, False], quantity=[quantity, 9])
    result = plan(skus([90, 0]), row_of(3), ANY_SAVING, placement=placement)
    assert where(result.assignment) == {"A": ["L2"], "B": ["L1"]}
    assert carried(result).sku.tolist() == ["A"]
