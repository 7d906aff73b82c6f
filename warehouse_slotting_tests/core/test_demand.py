import numpy as np
import pandas as pd
import pytest

from warehouse_slotting_tests.histories import days_ago, picks, profile, stock
from warehouse_slotting_tests.sites import placed, plan, row_of, where

MEAN = {"demand": {"estimator": "mean"}}
AB = {"sku": ["A", "B"]}


@pytest.mark.parametrize("settings", [None, MEAN])
def test_steady_demand_is_estimated_exactly(settings):
    skus = profile(AB, picks("A", 3, 120), picks("B", 1, 120), settings=settings)
    assert skus.throughput.tolist() == pytest.approx([3, 1])


def test_mean_counts_days_from_the_window_the_first_movement_or_the_introduction():
    sku = AB | {"introduced_on": [None, days_ago(4)]}
    young = profile(sku, picks("A", 2, 20, 11), picks("B", 3, 2), settings=MEAN)
    assert young.throughput.tolist() == pytest.approx([20 / 20, 6 / 4])
    old = profile(sku, picks("A", 2, 100, 81), picks("B", 3, 2), settings=MEAN)
    assert old.throughput["A"] == pytest.approx(20 / 90)


def test_a_trip_counts_half_as_much_after_each_half_life():
    settings = {"demand": {"half_life_days": 10}}
    skus = profile(AB, picks("A", 4, 1), picks("B", 4, 11, 11), settings=settings)
    assert skus.throughput["B"] == pytest.approx(skus.throughput["A"] / 2)


def test_a_stock_out_is_not_low_demand():
    history = picks("A", 10, 31, 22), picks("A", 10, 1), picks("B", 1, 31)
    levels = stock("A", {31: 100, 21: 0, 1: 90})
    assert profile(AB, *history, stock=levels).throughput["A"] == pytest.approx(10, rel=0.02)
    assert profile(AB, *history, stock=levels, settings=MEAN).throughput["A"] == pytest.approx(
        110 / 31
    )


def test_the_pace_of_a_sku_that_stays_sold_out_halves_with_each_half_life():
    history = picks("A", 10, 60, 43), picks("B", 1, 60)
    skus = profile(AB, *history, stock=stock("A", {60: 100, 42: 0}))
    assert skus.throughput["A"] == pytest.approx(10 / 4)


def test_idle_days_in_stock_are_low_demand():
    skus = profile(AB, picks("A", 10, 30, 21), picks("B", 1, 30), stock=stock("A", {30: 500}))
    assert skus.throughput["A"] < 10 / 3


def test_goods_that_leave_on_the_day_they_come_are_not_out_of_stock():
    skus = profile(AB, picks("A", 5, 30), picks("B", 1, 30), stock=stock("A", {30: 0}))
    assert skus.throughput["A"] == pytest.approx(5)


def test_a_return_is_no_trip():
    there_and_back = picks("A", 1, 1, quantity=5), picks("A", 1, 1, quantity=-5)
    assert profile(AB, *there_and_back, settings=MEAN).throughput["A"] == 1


def test_new_skus_are_neither_buried_nor_crowned():
    sku = {
        "sku": ["fast", "usual", "slow", "hit", "unseen"],
        "introduced_on": [None, None, None, days_ago(1), days_ago(1)],
    }
    old = picks("fast", 10, 60), picks("usual", 3, 60), picks("slow", 1, 60)
    pace = profile(sku, *old, picks("hit", 15, 1)).throughput
    assert pace["slow"] < pace["unseen"] < pace["hit"] < pace["fast"]


def test_thin_evidence_leans_on_the_level_else_the_family():
    sku = {
        "sku": ["fast", "slow", "by family", "by level"],
        "family": ["F", "S", "F", "F"],
        "throughput_level": ["H", "L", None, "L"],
        "introduced_on": [None, None, days_ago(1), days_ago(1)],
    }
    new = picks("by family", 5, 1), picks("by level", 5, 1)
    pace = profile(sku, picks("fast", 20, 30), picks("slow", 1, 30), *new).throughput
    assert 1 < pace["by level"] < 5 < pace["by family"] < 20


@pytest.mark.parametrize("settings", [None, MEAN])
def test_the_standard_error_is_the_spread_of_skus_with_one_true_rate(settings):
    random, names = np.random.default_rng(0), [f"S{number}" for number in range(300)]
    count = random.poisson(300 * 40)
    ages = random.integers(1, 41, count)
    movement = pd.DataFrame(
        {"moved_at": [days_ago(int(age)) for age in ages], "sku": random.choice(names, count)}
    )
    skus = profile({"sku": names}, movement, settings=settings)
    assert skus.throughput_error.mean() == pytest.approx(skus.throughput.std(), rel=0.15)


def test_a_stocked_sku_with_no_picks_keeps_a_slot():
    result = plan(pd.DataFrame(AB), row_of(2), movement=picks("B", 1, 9), stock=stock("A", {5: 7}))
    assert where(result.target) == {"A": ["L2"], "B": ["L1"]}


def test_a_site_with_no_picks_makes_no_moves():
    result = plan(pd.DataFrame(AB), row_of(4), placement=placed(L4="A", L2="B"))
    assert result.moves.empty
    assert where(result.assignment) == {"A": ["L4"], "B": ["L2"]}


@pytest.mark.parametrize(("days_out", "is_noted"), [(20, True), (1, False)])
def test_common_stock_outs_are_said_to_inflate_the_distances(days_out, is_noted):
    movement = pd.concat([picks("A", 10, 30, days_out + 2), picks("A", 10, 1), picks("B", 1, 30)])
    levels = stock("A", {30: 9, days_out + 1: 0, 1: 9})
    result = plan(pd.DataFrame(AB), row_of(2), movement=movement, stock=levels)
    assert result.findings.message.str.contains("were not made").any() == is_noted
