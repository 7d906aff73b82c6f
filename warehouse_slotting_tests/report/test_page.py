import html
import re
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.model.findings import Finding, findings_frame
from warehouse_slotting.files.floor_list import is_move
from warehouse_slotting.report.aisles import spread_over_aisles
from warehouse_slotting.report.assumptions import Assumptions
from warehouse_slotting.report.distances import against_bound
from warehouse_slotting.report.headline import headline
from warehouse_slotting.report.layouts import shown_layouts
from warehouse_slotting.report.listings import finding_rows, step_rows
from warehouse_slotting.report.page import render_report
from warehouse_slotting.report.saving_curve import halfway, saved_by_chain
from warehouse_slotting_tests.report.plans import KINDS, MARKUP, first_release, planned, run_of

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")


def words(page):
    body = re.sub(r"<[^>]*>", " ", page.partition("<body>")[2])
    return " ".join(html.unescape(body).split())


def with_steps(chains, saving=1.0):
    plan = planned("swap")
    steps = plan.moves.iloc[[1] * len(chains)].reset_index(drop=True)
    return replace(
        plan, moves=steps.assign(step=steps.index + 1, chain_id=chains, saved_minutes=saving)
    )


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_plan_makes_a_page_that_needs_nothing_else(kind):
    plan = planned(kind)
    page = render_report(run_of(site=MARKUP, layout={"cross_aisles": [0]}), plan)
    text = words(page)
    assert " ".join(headline(plan, Assumptions.of(run_of()))) in text
    assert ("Tonight's move list" in text) == is_move(plan.moves).any()
    assert not re.search(r"\b(nan|None(?! that)|inf|NA)\b", text)
    assert "<script" not in page
    assert all(link.startswith("data:") for link in re.findall(r'(?:src|href)="([^"]*)', page))


def test_users_text_is_shown_as_typed():
    text = words(render_report(run_of(), planned("markup")))
    assert f"b{MARKUP} {MARKUP} L12 {MARKUP}" in text
    assert f"Busiest: 0{MARKUP}" in text


@pytest.mark.parametrize(
    ("status", "notice"), [("draft", "approve 0123abcd-ef"), ("superseded", "Do not work from it")]
)
def test_a_plan_that_is_not_in_force_says_so(status, notice):
    assert notice in words(render_report(run_of(status), planned("one SKU")))


def test_a_long_list_is_cut_at_the_end_of_a_chain_and_says_so():
    plan = with_steps(np.arange(50_000) // 7)
    page = render_report(run_of(), plan)
    assert "Only the first 294 steps are shown" in page
    assert len(page) < 400_000


def test_one_very_long_chain_is_still_shown_in_part():
    assert len(step_rows(with_steps([1] * 1000).moves)) == 300


def test_half_the_saving_is_counted_in_whole_chains():
    assert halfway(with_steps([1, 1, 1, 2, 3], [9, -4, 1, 3, 1])) == pytest.approx(
        (3, 18 / 60, 6 / 60)
    )
    assert halfway(planned("blocked")) is None


def test_the_curve_ends_at_the_headlines_figures():
    plan = planned("tangled")
    assert saved_by_chain(plan).iloc[-1].tolist() == pytest.approx(
        [is_move(plan.moves).sum(), 60 * plan.move_hours, 60 * plan.saved_hours]
    )


def test_the_list_gives_units_and_minutes_before_any_bound():
    text = words(render_report(run_of(), planned("empty home")))
    assert text.index("Move B L2 L1 1,250 6.0 30.00") < text.index("T/S bound")


@pytest.mark.parametrize("kind", ["only opens", "to reserve", "pinned zones"])
def test_new_homes_and_lost_slots_are_no_saving_anywhere(kind):
    text = words(render_report(run_of(), planned(kind)))
    assert not re.search(r"% (less|more)|saves? about", text)
    assert "The gaps between these bars are not savings." in text


def test_a_list_of_new_homes_has_no_after_and_no_gap_in_percent():
    plan = replace(planned("only opens"), bound_distance=500)
    text = words(render_report(run_of(), plan))
    assert "New and released homes" in text and "After tonight" not in text
    assert "That is 100 m above the T/S bound" in text


def test_a_bar_that_leaves_skus_out_says_so():
    text = words(render_report(run_of(), planned("evicted")))
    assert "Leaves out 1 trip a day of SKUs that lose their slots." in text


@pytest.mark.parametrize(
    ("bound", "place"), [(1100, "at"), (1099.99, "within 0.01% of"), (1000, "10% above")]
)
def test_the_gap_to_the_bound_is_stated(bound, place):
    sentence = against_bound(replace(planned("swap"), bound_distance=bound), "ft")
    assert f"is 1,100 ft a day. That is {place} the T/S bound" in sentence


def test_what_was_assumed_is_told_from_what_was_set():
    ours = words(render_report(run_of(), planned("swap")))
    assert "not on measurements: walking at 1 m a second, 5 min to handle a load" in ours
    assert "assumed to be in metres" in ours
    run = run_of(layout={"unit": "ft"}, labour={"speed": 0.8}, moves={"handling_cost": 40})
    theirs = words(render_report(run, planned("swap")))
    assert "not on measurements: 2 min extra for a pick from reserve." in theirs
    assert "Your settings give walking at 0.8 m a second, handling" in theirs
    assert "Today 1,900 ft" in theirs and "metres" not in theirs


def test_demand_is_dated_by_the_history_and_not_by_the_window():
    text = words(render_report(run_of(), planned("orders")))
    assert "over 3 days, from 29 March 2025 to 31 March 2025" in text


@pytest.mark.parametrize("kind", ["swap", "tangled", "orders", "only opens"])
def test_a_run_without_hours_still_makes_a_page(kind):
    text = words(render_report(*first_release(planned(kind))))
    assert not re.search(r"\b(nan|None(?! that)|Minutes)\b|our assumptions", text)


def test_matplotlib_is_not_imported_until_something_is_drawn():
    script = "import sys, warehouse_slotting.report.page; print('matplotlib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


def test_one_inputs_findings_do_not_crowd_out_anothers():
    found = [Finding("warning", "sku", f"S{n}", f"Level {n} is unknown.") for n in range(500)]
    found += [Finding("warning", "location", f"L{n}", "It is odd.") for n in range(10)]
    found += [Finding("info", "port", None, "Shares are equal.")]
    plan = replace(planned("one SKU"), findings=findings_frame(found))
    rows = finding_rows(plan)
    assert (rows[0]["named"], rows[0]["unnamed"]) == ([f"L{n}" for n in range(6)], 4)
    assert rows[-1]["message"] == "Shares are equal."
    assert "And 472 more" in render_report(run_of(), plan)


def test_aisles_are_in_floor_order_with_each_layouts_share():
    today = shown_layouts(planned("swap"))[0]._replace(trips=pd.Series([1.0, 2.0, 5.0]))
    locations = pd.DataFrame({"aisle": ["A", "A", "B"], "x": [9, 9, 2]})
    aisles = spread_over_aisles(locations, [today], by_x=False)
    assert aisles.labels == [("B", 1), ("A", 1)]
    assert aisles.spreads[0][1:] == ([0.625, 0.375], "B", 0.625)


def test_many_aisles_share_bars_but_the_busiest_is_exact():
    trips = pd.Series([1.0] * 999 + [1001.0])
    today = shown_layouts(planned("swap"))[0]._replace(trips=trips)
    aisles = spread_over_aisles(pd.DataFrame({"aisle": None, "x": range(1000)}), [today], by_x=True)
    shares, busiest, share = aisles.spreads[0][1:]
    assert len(shares) == sum(bars for _, bars in aisles.labels) <= 120
    assert (busiest, share) == ("x 999", 0.5005)
