"""Which changes in a history's rows count as a loss."""

from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from warehouse_slotting.quality.row_counts import RowCounts, loss_findings

FIRST = date(2025, 1, 1)


def counts(as_of, rows_on, window=30, name="movement"):
    """Days are numbered. Only the window's are counted, as in a run."""
    days = {
        FIRST + timedelta(day): n for day, n in rows_on.items() if as_of - window <= day < as_of
    }
    start, end = (FIRST + timedelta(day) for day in (as_of - window, as_of))
    return RowCounts(start, end, days={name: days})


def each_day(first, end, rows=10):
    return dict.fromkeys(range(first, end), rows)


@pytest.mark.parametrize(
    ("before", "now", "is_lost"),
    [
        (counts(40, each_day(0, 40)), counts(41, {}), True),
        (counts(40, each_day(0, 40)), counts(41, each_day(0, 20)), True),
        (counts(40, each_day(0, 40)), counts(41, each_day(30, 41)), True),
        (counts(40, each_day(0, 40)), counts(41, each_day(0, 40, 4) | {40: 9999}), True),
        (counts(40, each_day(0, 40)), counts(41, each_day(0, 41, 5)), False),
        (counts(40, {10: 9999} | each_day(11, 40)), counts(41, each_day(11, 41)), False),
        (counts(40, each_day(0, 40)), counts(41, each_day(0, 41), window=5), False),
        (counts(40, {39: 100}), counts(41, {40: 10}), False),
        (counts(40, each_day(33, 40)), counts(47, each_day(40, 47)), False),
        (counts(40, {39: 100}, name="stock"), counts(41, {40: 90}, name="stock"), False),
        (counts(40, {39: 100}, name="stock"), counts(41, {40: 30}, name="stock"), True),
        (counts(40, {38: 2, 39: 8}, name="stock"), counts(41, {38: 2, 40: 8}, name="stock"), False),
        (counts(40, each_day(37, 40)), counts(43, {40: 10}), False),
    ],
    ids=[
        "emptied",
        "loaded from the oldest",
        "loaded from the latest",
        "thinned, with a busy new day",
        "exactly half",
        "a peak leaves the window",
        "a shorter window",
        "only the last day is kept",
        "only the last week is kept",
        "only the last count is kept",
        "that count is half loaded",
        "only each SKU's last row is kept",
        "only the last three days are kept, over a weekend",
    ],
)
def test_a_history_is_compared_on_the_days_that_both_runs_cover(before, now, is_lost):
    assert bool(loss_findings(before, now)) == is_lost


@given(
    st.dictionaries(st.integers(0, 60), st.integers(1, 1000)),
    st.lists(st.tuples(st.integers(0, 70), st.integers(1, 70)), min_size=2, max_size=2),
)
def test_the_same_movements_are_never_a_loss_whatever_the_dates_and_windows(rows_on, nights):
    before, now = (counts(as_of, rows_on, window) for as_of, window in nights)
    assert RowCounts.from_json(before.to_json()) == before
    assert not loss_findings(before, now)
