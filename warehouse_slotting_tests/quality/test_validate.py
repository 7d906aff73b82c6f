import pandas as pd
import pytest

from warehouse_slotting import SlottingError, plan_slots
from warehouse_slotting_tests.sites import AS_OF, messages, plan, row_of, skus

CATALOGUE = pd.DataFrame({"sku": [f"S{number:02}" for number in range(40)], "throughput": 1.0})


def with_cell(frame, column, value, rows=1):
    cells = frame.get(column, pd.Series(None, frame.index)).astype(object)
    return frame.assign(**{column: cells.mask(frame.index < rows, value)})


def daily_picks(last_days_ago, sku="A", every=1):
    days = pd.date_range(end=AS_OF - pd.Timedelta(days=last_days_ago), periods=12, freq=f"{every}D")
    return pd.DataFrame({"moved_at": days, "sku": sku})


@pytest.mark.parametrize(
    ("column", "value", "said"),
    [
        ("throughput", -1, "throughput is '-1'; it must be 0 or more"),
        ("throughput", "lots", "throughput is 'lots'; write a number"),
        ("throughput", float("inf"), "throughput is 'inf'; write a number"),
        ("slots", 1.5, "slots is '1.5'; write a whole number"),
        ("introduced_on", "soon", "introduced_on is 'soon'; write a date"),
    ],
)
def test_a_bad_row_is_set_aside_and_named(column, value, said):
    result = plan(with_cell(CATALOGUE, column, value), row_of(40))
    assert f"S00: {said}" in messages(result)
    assert len(result.skus) == 39


def test_the_share_of_bad_rows_has_a_limit():
    assert len(plan(with_cell(CATALOGUE, "throughput", -1, rows=2), row_of(40)).skus) == 38
    with pytest.raises(SlottingError, match=r"3 of 40 rows are bad \(7.5%\).*\n.*S00"):
        plan(with_cell(CATALOGUE, "throughput", -1, rows=3), row_of(40))


def test_an_unknown_level_names_the_sku_and_the_labels():
    result = plan(with_cell(CATALOGUE, "throughput_level", "huge"), row_of(40))
    assert "S00: throughput_level is 'huge'; use one of VL (very low), L (low)" in messages(result)


@pytest.mark.parametrize(
    ("sku", "location", "said"),
    [
        (skus([1]), row_of(3, location_id=["L1", "L2", "L2"]), "location 'L2': It is listed more"),
        (skus([1, 2], sku="A"), row_of(2), "sku 'A': It is listed more"),
        (skus([1]).rename(columns={"sku": "item"}), row_of(1), "column sku is missing.*item"),
        (skus([1]), row_of(0), "location: It has no rows"),
        (skus([1]), row_of(2, blocked="yes"), "Every location is blocked"),
    ],
)
def test_a_structural_fault_blocks(sku, location, said):
    with pytest.raises(SlottingError, match=said):
        plan(sku, location)


def test_a_few_movements_of_an_unknown_sku_are_set_aside_and_a_third_block():
    known, unknown = pd.concat([daily_picks(1)] * 4), daily_picks(1, "?")
    result = plan(skus([None]), row_of(1), movement=pd.concat([known, unknown[:2]]))
    assert "?: The SKU '?' is not in the sku input; add it there. Set aside. (2 rows)" in messages(
        result
    )
    with pytest.raises(SlottingError, match="24 of 72 rows are bad"):
        plan(skus([None]), row_of(1), movement=pd.concat([known, unknown, unknown]))


def test_a_feed_that_stopped_is_stale():
    with pytest.raises(SlottingError, match="stale: the last movement was on 2025-03-27"):
        plan(skus([None]), row_of(1), movement=daily_picks(5))


@pytest.mark.parametrize("movement", [daily_picks(3), daily_picks(6, every=7)])
def test_a_weekend_or_a_weekly_rhythm_is_not_stale(movement):
    assert plan(skus([None]), row_of(1), movement=movement).findings.empty


def test_the_callers_frames_are_left_alone():
    sku, location = skus([1], throughput_level=" vh "), row_of(1)
    plan(sku, location)
    pd.testing.assert_frame_equal(sku, skus([1], throughput_level=" vh "))
    pd.testing.assert_frame_equal(location, row_of(1))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ({"sku": [1]}, "sku is a list"),
        ({"sku": skus([1, 2], site_id=["a", "b"])}, "several sites"),
        ({"as_of": "0001-01-01"}, "from 1904"),
        ({"settings": {"policy": "ts"}}, "pass a Settings"),
        ({"as_of": "1 April"}, "'1 April'"),
        ({"movement": pd.DataFrame({"sku": ["A"]})}, "no column moved_at"),
    ],
)
def test_plan_slots_explains_a_wrong_argument(arguments, said):
    with pytest.raises(SlottingError, match=said):
        plan_slots(**{"sku": skus([1]), "location": row_of(1)} | arguments)


def test_a_placement_row_that_is_set_aside_still_fills_its_slot():
    today = pd.DataFrame({"location_id": row_of(40).location_id, "sku": CATALOGUE.sku})
    result = plan(CATALOGUE, row_of(41), placement=with_cell(today, "slots", -1))
    assert "L1" not in {*result.target.location_id, *result.moves.to_location}


def test_goods_in_a_location_that_is_set_aside_are_named():
    today = pd.DataFrame({"location_id": ["L1"], "sku": "S00", "pinned": True})
    result = plan(CATALOGUE, with_cell(row_of(41), "max_weight", -1), placement=today)
    assert "L1 / S00: Its SKU or location was set aside" in messages(result)


def test_a_stated_need_of_nothing_for_placed_goods_is_noted():
    today = pd.DataFrame({"location_id": ["L1"], "sku": "A"})
    result = plan(skus([3, 1], slots=[0, 1]), row_of(1), placement=today)
    assert "A: It is placed, but" in messages(result)
