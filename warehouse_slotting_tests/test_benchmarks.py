"""The benchmarks fail on a figure that got worse, and not on a goal that is still to be met."""

import math
import re

import pytest

from benchmarks import goals
from benchmarks.__main__ import ON_DATA, WITHOUT_DATA
from benchmarks.goals import ABSENT, BETTER, LOST, MET, NEAR, NOT_YET, WORSE, Goal, conclude, number

TABLE = """
## Goals

| Benchmark | Figure | Goal | Recorded | Noise |
|---|---|---|---|---|
| `night` | Memory | under 4 GB | [4.03 GB](#the-night) | 0.2 GB |
| `night` | Share | at least 99% | 99.5% | 0.2% |
"""


@pytest.mark.parametrize(
    ("row", "verdicts"),
    [
        (("at most 2", "1.5", "0.2"), {1.2: BETTER, 1.4: MET, 1.6: MET, 1.8: WORSE, 2.1: LOST}),
        (("at most 2", "1.9", "0.3"), {2: MET, 2.1: NEAR, 2.3: LOST, math.nan: LOST}),
        (("under 4", "4.03", "0.2"), {3.9: BETTER, 4: NOT_YET, 4.2: NOT_YET, 4.3: WORSE}),
        (("over 0 h", "-1.5 h", "0.4 h"), {0.1: BETTER, 0: NOT_YET, -2: WORSE, math.nan: WORSE}),
        (("at least 99%", "99.9%", "0.1%"), {0.9985: MET, 0.995: WORSE, 0.98: LOST}),
        (("at most -7%", "-13.9%", "0.5%"), {-0.14: MET, -0.13: WORSE, -0.06: LOST}),
        (("at most 1,200 s", "", ""), {1200: MET, 1201: LOST}),
    ],
)
def test_a_figure_is_judged_by_its_goal_and_its_record(row, verdicts):
    assert {value: Goal(*row).verdict(value) for value in verdicts} == verdicts


@pytest.mark.parametrize(
    ("figures", "is_whole", "code", "last_line"),
    [
        (
            {"Memory": 4.1, "Share": 0.995},
            True,
            0,
            f"{NOT_YET}  night: Memory is 4.1; goal under 4",
        ),
        ({"Memory": 4.3, "Share": 0.995}, True, 1, f"{WORSE}  night: Memory is 4.3"),
        ({"Memory": 4.1, "Share": 0.98}, True, 1, f"{LOST}  night: Share is 98%"),
        ({"Share": 0.995}, True, 1, f"{ABSENT}  night: Memory"),
        ({"Share": 0.995}, False, 0, f"{MET}  night: Share"),
    ],
)
def test_the_exit_code(figures, is_whole, code, last_line, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(goals, "PAGE", tmp_path / "measurements.md")
    goals.PAGE.write_text(TABLE)
    with pytest.raises(SystemExit) as stop:
        conclude({"night": figures}, is_whole=is_whole)
    assert stop.value.code == code
    assert capsys.readouterr().out.splitlines()[-1].strip().startswith(last_line)


def test_each_benchmark_has_goals_and_passes_on_its_record():
    table = goals.read_goals()
    assert set(table) == {each.__name__.rpartition(".")[2] for each in (*WITHOUT_DATA, *ON_DATA)}
    for goal in (goal for own in table.values() for goal in own.values()):
        assert goal.relation in goals.TESTS, goal
        if goal.recorded:
            assert goal.verdict(number(goal.recorded)) in (MET, NOT_YET), goal
            # Else the noise would be a hundred times too wide.
            assert len({"%" in cell for cell in goal}) == 1, goal


def test_a_linked_value_stands_in_its_section():
    text, _, table = goals.PAGE.read_text("utf-8").partition("\n## Goals\n")
    sections = {
        re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-"): body
        for heading, body in re.findall(r"^#+ ([^\n]*)(.*?)(?=^#|\Z)", text, re.M | re.S)
    }
    links = re.findall(r"\[(-?[\d.,]+%?).*?\]\(#(.*?)\)", table)
    assert links
    for value, anchor in links:
        assert value in re.findall(r"-?\d+(?:[.,]\d+)*%?", sections[anchor]), (value, anchor)
