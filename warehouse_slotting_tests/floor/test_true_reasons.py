"""A reason is true, and its figures give the saving."""

import re

import pandas as pd
import pytest
from pytest import approx

from warehouse_slotting_tests.floor.lists import ANY_SAVING, PORT, aisle, carried, evicted, named
from warehouse_slotting_tests.histories import stock
from warehouse_slotting_tests.sites import placed, plan, row_of, skus


def figures(reason):
    """Trips a day, and metres nearer."""
    found = re.search(r"([\d.]+) times a day.* ([\d.]+) m nearer", reason)
    return float(found[1]), float(found[2])


@pytest.mark.parametrize(
    ("quantity", "trips"), [(None, 10), ([5, 5, 5, 5], 10), ([5, 5, 0, 0], 20), ([5, 0, 0, 0], 40)]
)
def test_one_load_of_several_has_its_share_of_the_trips(quantity, trips):
    placement = placed(L2="A", L3="A", L4="A", L5="A").assign(quantity=quantity)
    location = row_of(5).assign(distance=[1, 101, 101, 101, 101])
    (step,) = carried(plan(skus([40], slots=None), location, placement=placement)).itertuples()
    assert figures(step.reason) == (trips, 100)
    assert step.saved_minutes == approx(trips * 2 * 100 / 60)


def test_a_level_is_not_passed_off_as_trips_or_hours():
    result = plan(
        named("A", "B", throughput_level=["H", "L"]),
        row_of(3).assign(distance=[1, 20, 30]),
        ANY_SAVING,
        placement=placed(L3="A", L2="B"),
    )
    assert "high" in result.moves.set_index("sku").reason["A"]
    assert not pd.concat([result.moves.reason, result.skus.reason]).str.contains("a day").any()
    assert result.saved_hours is None


def test_a_slot_given_by_fill_is_not_said_to_be_needed():
    result = plan(skus([9]), row_of(3), {"storage": {"fill": True}}, placement=placed(L1="A"))
    assert result.moves.kind.tolist() == ["open", "open"]
    assert result.moves.reason.str.contains("Spare room").all()
    assert not result.moves.reason.str.contains("needs").any()


def test_a_sku_shut_out_by_a_pin_is_not_called_slow():
    placement = placed(L1="B").assign(pinned=True)
    result = plan(skus([90, 1]), row_of(1), placement=placement)
    reason = result.skus.set_index("sku").reason["A"]
    assert "pinned" in reason
    assert not re.search("slow|faster", reason)


def test_a_load_that_goes_farther_is_said_to_make_way():
    result = plan(skus([2, 90]), aisle(10, 110), port=PORT, placement=placed(L1="A", L2="B"))
    reason = carried(result).set_index("sku").reason
    assert figures(reason["B"]) == (90, 100)
    assert "frees L1 for B" in reason["A"]
    assert "nearer" not in reason["A"]


def test_an_eviction_names_the_sku_that_has_no_bin():
    result = plan(skus([5, 0.1, 40]), row_of(2), placement=placed(L1="A", L2="B"))
    assert evicted(result).sku.tolist() == ["B"]
    assert re.findall(r"(\w+), which has no bin", " ".join(result.moves.reason)) in ([], ["C"])


def test_a_sku_that_grows_is_not_said_to_have_no_bin():
    placement = placed(L1="A", L2="A", L3="B").assign(quantity=10)
    frames = {"placement": placement, "stock": stock("B", {1: 20})}
    sku = skus([0.1, 90], slots=[1, 2], units_per_slot=10)
    result = plan(sku, row_of(3), ANY_SAVING, **frames)
    assert len(result.moves)
    assert not result.moves.reason.str.contains("has none|no bin").any()
