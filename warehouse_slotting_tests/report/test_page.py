import html
import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.model.findings import Finding, findings_frame
from warehouse_slotting.report.aisles import spread_over_aisles
from warehouse_slotting.report.layouts import shown_layouts
from warehouse_slotting.report.listings import finding_rows, move_rows
from warehouse_slotting.report.page import render_report
from warehouse_slotting.report.saving_curve import halfway
from warehouse_slotting.report.summary import headline
from warehouse_slotting_tests.report.plans import KINDS, MARKUP, planned, run_of

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")


def words(page):
    body = re.sub(r"<[^>]*>", " ", page.partition("<body>")[2])
    return " ".join(html.unescape(body).split())


def with_steps(chains, saving=1.0):
    plan = planned("swap")
    steps = plan.moves.iloc[[1] * len(chains)].reset_index(drop=True)
    return replace(plan, moves=steps.assign(step=steps.index + 1, chain_id=chains, saving=saving))


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_plan_makes_a_page_that_needs_nothing_else(kind):
    plan = planned(kind)
    page = render_report(run_of(site=MARKUP, layout={"cross_aisles": [0]}), plan)
    text = words(page)
    assert " ".join(headline(plan)) in text
    assert ("Tonight's move list" in text) == (len(plan.moves) > 0)
    assert not re.search(r"\b(nan|None|inf|NA)\b", text)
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
    assert len(move_rows(with_steps([1] * 1000))) == 300


def test_half_the_saving_is_counted_in_whole_chains():
    assert halfway(with_steps([1, 1, 1, 2, 3], [9, -4, 1, 3, 1])) == (3, 0.6)
    assert halfway(planned("blocked")) is None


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
