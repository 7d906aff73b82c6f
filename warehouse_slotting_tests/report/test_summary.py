import subprocess
import sys
from dataclasses import replace

import pytest

from warehouse_slotting.report.summary import headline, percent, title
from warehouse_slotting_tests.report.plans import KINDS, planned


@pytest.mark.parametrize("kind", KINDS)
def test_every_plan_gets_two_to_four_sentences(kind):
    sentences = headline(planned(kind))
    assert 2 <= len(sentences) <= 4
    assert all(sentence[0].isupper() and sentence.endswith(".") for sentence in sentences)


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("swap", "2 moves, expected travel falls by 42.1%, from 190 to 110 a day."),
        ("swap", "all the saving of the target layout, which travels 42.1% less than today"),
        ("swap", "expect to save less on later days"),
        ("in place", "no moves tonight, so expected travel stays at 110"),
        ("no placement", "no saving to measure"),
        ("short of room", "2 SKUs in 4 slots (8 are needed)"),
        ("no trips", "No SKU has any trips"),
        ("blocked", "rises by 100%, from 30 to 60 a day: some steps are needed"),
        ("homeless", "1 new slot, expected travel rises by 22.2%"),
        ("homeless", "1 trip a day added for SKUs that have no slot today"),
        ("evicted", "1 trip a day left out for SKUs that lose their slots"),
        ("idle today", "rises from 0 to"),
        ("zones", "shares 4 slots among 4 SKUs"),
        ("zones", "none of the stock would have overflowed"),
        ("orders", "The walk for one order"),
    ],
)
def test_the_headline_says_what_happens(kind, words):
    assert words in " ".join(headline(planned(kind)))


@pytest.mark.parametrize(
    ("bound", "words"), [(110, "at the"), (109.999, "within 0.01% of the"), (100, "10% above the")]
)
def test_the_gap_to_the_bound_is_stated(bound, words):
    assert f"is {words} T/S bound" in headline(replace(planned("swap"), bound_distance=bound))[1]


def test_moves_for_tours_own_up_to_longer_single_trips():
    plan = planned("blocked")
    plan = replace(
        plan,
        moves=plan.moves.assign(tour_saving=5.0),
        current_tour=50,
        planned_tour=40,
        target_tour=30,
    )
    assert title(plan) == "1 move tonight: 20% less walking"
    assert "rises by 100%, from 30 to 60 a day: the list is chosen to shorten" in headline(plan)[0]


def test_the_title_claims_no_saving_that_is_not_there():
    assert title(planned("blocked")) == "1 move tonight: 100% more travel"
    assert title(planned("evicted")) == "1 move tonight: some SKUs lose their slots"


def test_a_small_share_is_not_rounded_to_nothing():
    assert [percent(share) for share in (0, 1e-6, 0.0042, -0.185)] == [
        "0%",
        "under 0.01%",
        "0.42%",
        "18.5%",
    ]


def test_matplotlib_is_not_imported_until_something_is_drawn():
    script = "import sys, warehouse_slotting.report.page; print('matplotlib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
