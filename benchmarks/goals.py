"""Tells a goal that is not yet met from a figure that got worse.

A benchmark's `main` returns its figures by name. The table "Goals" in docs/measurements.md gives
each figure's goal, its recorded value and the noise that is allowed.
"""

import operator
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, NoReturn

PAGE = Path(__file__).resolve().parents[1] / "docs" / "measurements.md"
TESTS = {"at least": operator.ge, "over": operator.gt, "at most": operator.le, "under": operator.lt}
MET, BETTER, NOT_YET = "met", "better, so record it", "not yet met"
NEAR = "missed, within noise"
WORSE, LOST, ABSENT = "WORSE", "GOAL LOST", "NOT MEASURED"
FAILURES = (WORSE, LOST, ABSENT)

Figures = dict[str, float]


def number(cell: str) -> float:
    """The first in the cell, with a percentage as a fraction."""
    digits, percent = re.findall(r"(-?\d[\d,.]*)(%?)", cell)[0]
    return float(digits.replace(",", "")) / (100 if percent else 1)


class Goal(NamedTuple):
    """One row of the table, as it is written."""

    goal: str
    recorded: str
    """Blank if no value was ever recorded. The goal must then be met."""
    noise: str

    @property
    def relation(self) -> str:
        return re.split(r" -?\d", self.goal)[0]

    def is_met_by(self, value: float) -> bool:
        return bool(TESTS[self.relation](value, number(self.goal)))

    def verdict(self, value: float) -> str:
        is_met = self.is_met_by(value)
        if not self.recorded:
            return MET if is_met else LOST
        recorded, noise = number(self.recorded), number(self.noise)
        gain = value - recorded if self.relation in ("at least", "over") else recorded - value
        if not gain >= -noise:  # also if it is not a number
            return LOST if self.is_met_by(recorded) and not is_met else WORSE
        if not is_met:
            return NEAR if self.is_met_by(recorded) else NOT_YET
        return BETTER if gain > noise or not self.is_met_by(recorded) else MET

    def shown(self, value: float) -> str:
        return f"{100 * value:.5g}%" if "%" in self.goal else f"{value:.4g}"


def read_goals() -> dict[str, dict[str, Goal]]:
    """By benchmark and figure."""
    section = PAGE.read_text("utf-8").partition("\n## Goals\n")[2].partition("\n## ")[0]
    goals: dict[str, dict[str, Goal]] = {}
    for benchmark, rest in re.findall(r"^\| `(\w+)` \|(.*)\|$", section, re.MULTILINE):
        figure, *cells = map(str.strip, re.sub(r"\[(.*?)\]\(.*?\)", r"\1", rest).split("|"))
        goals.setdefault(benchmark, {})[figure] = Goal(*cells)
    return goals


def judge(benchmark: str, figures: Figures, *, is_whole: bool = True) -> list[tuple[str, str]]:
    """Each figure's verdict, and a line about it. A whole run must measure all of them."""
    goals, judged = read_goals()[benchmark], []
    for name, value in figures.items():
        goal = goals[name]
        about = f"is {goal.shown(value)}; goal {goal.goal}, recorded {goal.recorded or 'never'}"
        judged.append((goal.verdict(value), f"{benchmark}: {name} {about}"))
    absent = [(ABSENT, f"{benchmark}: {name}") for name in goals if name not in figures]
    return judged + absent * is_whole


def conclude(measured: Mapping[str, Figures], *, is_whole: bool = True) -> NoReturn:
    """Print the verdicts with the worst last, and exit with 1 if any is a failure."""
    judged = [each for pair in measured.items() for each in judge(*pair, is_whole=is_whole)]
    order = (MET, BETTER, NOT_YET, NEAR, *FAILURES)
    print()
    for verdict, line in sorted(judged, key=lambda each: order.index(each[0])):
        print(f"{verdict:>20}  {line}")
    sys.exit(int(any(verdict in FAILURES for verdict, _ in judged)))
