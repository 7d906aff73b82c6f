"""A home is not the goods in it: sold-out SKUs, empty homes, and slots that are given up."""

import pandas as pd
import pytest
from pytest import approx

from benchmarks.data_sets import DataSet
from warehouse_slotting import Settings
from warehouse_slotting.studies.backtest import run_backtest
from warehouse_slotting_tests.floor.lists import (
    ANY_SAVING,
    PAYBACK_ON_AND_OFF,
    carried,
    evicted,
    named,
)
from warehouse_slotting_tests.histories import picks, stock
from warehouse_slotting_tests.sites import AS_OF, placed, plan, row_of, skus, where

PAYBACK = pytest.mark.parametrize("days", PAYBACK_ON_AND_OFF)


def sold_out(days_out):
    """GONE sold 12 a day until its stock ran out. SELLS sells 2 a day."""
    return {
        "sku": named("GONE", "SELLS"),
        "movement": pd.concat(
            [picks("GONE", 12, days_out + 10, days_out + 1), picks("SELLS", 2, 90)]
        ),
        "stock": pd.concat(
            [stock("GONE", {days_out + 10: 120, days_out: 0}), stock("SELLS", {90: 50})]
        ),
    }


def test_the_pace_fades_while_a_stock_out_goes_on():
    plans = [plan(**sold_out(days), location=row_of(2)) for days in (2, 30, 80)]
    fresh, older, old = (each.skus.set_index("sku").throughput["GONE"] for each in plans)
    assert fresh > older > old
    assert old < 2
    assert where(plans[-1].target)["SELLS"] == ["L1"]


@PAYBACK
@pytest.mark.parametrize("days_out", [2, 80])
@pytest.mark.parametrize(
    "placement",
    [
        placed(L1="SELLS"),
        placed(L1="SELLS", L2="GONE"),
        placed(L1="SELLS", L2="GONE").assign(quantity=[50, 0]),
    ],
    ids=["full site", "total only", "counted"],
)
def test_no_stock_is_moved_or_evicted_for_a_sku_that_has_none(placement, days_out, days):
    result = plan(
        **sold_out(days_out),
        location=row_of(len(placement)),
        placement=placement,
        settings={"moves": {"payback_days": days}},
    )
    assert carried(result).empty
    assert result.saved_hours == 0


@PAYBACK
def test_an_empty_bin_says_so_without_a_stock_history(days):
    placement = placed(L1="B", L2="A").assign(quantity=[5, 0])
    result = plan(skus([90, 1]), row_of(2), {"moves": {"payback_days": days}}, placement=placement)
    assert carried(result).empty
    assert result.saved_hours == 0


def test_goods_take_the_near_bin_of_a_dead_sku_for_the_work_of_one_move():
    placement = placed(L1="B", L2="A").assign(quantity=[0, 7])
    result = plan(skus([90, 0]), row_of(2), placement=placement)
    steps = result.moves.set_index("kind")
    assert steps.quantity.to_dict() == {"close": 0, "move": 7, "open": 0}
    assert steps.minutes[["close", "open"]].tolist() == [0, 0]
    assert result.saved_hours == approx(90 * 2 * 10 / 3600)


def past_its_peak():
    return {
        "sku": named("A", units_per_slot=10),
        "location": row_of(9),
        "movement": picks("A", 10, 40),
        "stock": stock("A", {40: 50, 30: 10}),
        "placement": placed(L9="A"),
    }


@pytest.mark.parametrize("quantity", [None, 10])
@pytest.mark.parametrize("policy", ["fcm", "ts"])
def test_new_homes_save_nothing(policy, quantity):
    frames = past_its_peak() | {"placement": placed(L9="A").assign(quantity=quantity)}
    result = plan(**frames, settings={"policy": policy, "moves": {"max": 0}})
    assert result.moves.kind.tolist() == ["open"] * 4
    assert not result.moves[["quantity", "minutes", "saved_minutes"]].to_numpy().any()
    assert (result.saved_hours, result.move_hours) == (0, 0)


def test_the_one_real_load_is_what_saves_when_it_may_move():
    result = plan(**past_its_peak())
    assert carried(result).to_location.tolist() == ["L1"]
    assert result.saved_hours == approx(10 * 2 * 80 / 3600)


def test_empty_homes_that_were_opened_last_night_do_not_keep_the_goods_far_away():
    placement = placed(L1="A", L2="A", L3="A", L4="A", L9="A").assign(quantity=[0, 0, 0, 0, 10])
    result = plan(**past_its_peak() | {"placement": placement})
    assert carried(result).to_location.tolist() == ["L1"]
    assert result.saved_hours == approx(10 * 2 * 80 / 3600)


def backtest(frames, **moves):
    settings = Settings(moves=moves)
    study = run_backtest(DataSet(frames, settings).read, settings, AS_OF, nights=3)
    return study.rows.set_index("policy")[["saved_hours", "move_hours", "net_hours"]]


def test_new_homes_save_nothing_in_the_backtest():
    assert not backtest(past_its_peak(), max=0).to_numpy().any()


def test_the_backtest_counts_the_one_real_load():
    saved, work = 3 * 10 * 2 * 80 / 3600, (300 + 2 * (90 + 10)) / 3600
    assert backtest(past_its_peak()).loc["FCM"].tolist() == approx([saved, work, saved - work])


def four_slots_and_a_newcomer(units, is_counted, newcomer_units):
    placement = placed(L1="A", L2="A", L3="A", L4="A")
    return {
        "sku": named("A", "NEW", throughput=[4, 30], units_per_slot=10),
        "location": row_of(4),
        "placement": placement.assign(quantity=units if is_counted else None),
        "stock": pd.concat([stock("A", {9: 40, 1: sum(units)}), stock("NEW", {1: newcomer_units})]),
    }


@PAYBACK
@pytest.mark.parametrize("is_counted", [True, False])
def test_full_slots_are_not_given_up_for_a_sku_with_no_stock(is_counted, days):
    frames = four_slots_and_a_newcomer([10] * 4, is_counted, 0)
    assert plan(**frames, settings={"moves": {"payback_days": days}}).moves.empty


@pytest.mark.parametrize("is_counted", [True, False])
def test_a_full_slot_that_is_given_up_goes_to_reserve_and_says_so(is_counted):
    result = plan(**four_slots_and_a_newcomer([10] * 4, is_counted, 10), settings=ANY_SAVING)
    closed = result.moves[result.moves.kind == "close"]
    assert closed.to_location.isna().tolist() == [True]
    assert closed.reason.str.contains("reserve").all()
    assert "NEW" in where(result.assignment)


def test_part_loads_are_merged_where_there_is_room():
    units = {"L1": 10, "L2": 3, "L3": 10, "L4": 4}
    result = plan(**four_slots_and_a_newcomer(list(units.values()), True, 10), settings=ANY_SAVING)
    assert "NEW" in where(result.assignment)
    (merge,) = result.moves[result.moves.kind == "close"].itertuples()
    assert {merge.from_location, merge.to_location} == {"L2", "L4"}
    assert merge.quantity == units[merge.from_location]
    assert merge.to_location in merge.reason


def test_loads_are_not_merged_into_a_bin_that_cannot_hold_both():
    """28 units would go into three slots, but no two of these go into one."""
    result = plan(**four_slots_and_a_newcomer([7] * 4, True, 10), settings=ANY_SAVING)
    closed = result.moves[result.moves.kind == "close"]
    assert closed.to_location.isna().all()
    assert "NEW" in where(result.assignment)


def test_with_only_a_total_no_bin_is_assumed_to_have_room():
    """Any of the three bins may be full, so a merge must say where the rest goes."""
    frames = {"placement": placed(L1="A", L2="A", L3="A"), "stock": stock("A", {1: 10})}
    result = plan(skus([9], slots=1, units_per_slot=10), row_of(3), ANY_SAVING, **frames)
    merges = result.moves.query("kind == 'close'").dropna(subset="to_location")
    assert merges.reason.str.contains("do not fit to reserve").tolist() == [True, True]


def test_an_empty_slot_is_given_up_before_a_full_one():
    result = plan(**four_slots_and_a_newcomer([10, 0, 10, 10], True, 10))
    assert evicted(result).empty
    assert result.moves.query("kind == 'close'").from_location.tolist() == ["L2"]
    assert "NEW" in where(result.assignment)


def test_a_sold_out_sku_loses_its_bin_before_one_that_has_goods():
    placement = placed(L1="A", L2="B").assign(quantity=[0, 9])
    frames = {"placement": placement, "stock": stock("C", {1: 9})}
    result = plan(skus([5, 4, 30]), row_of(2), **frames)
    assert evicted(result).empty
    assert set(where(result.assignment)) == {"B", "C"}
