"""Running one input's rules as a Great Expectations suite."""

import hashlib
import logging
import os
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import numpy as np
import pandas as pd

Effect = Literal["block", "set aside", "ignore value", "unknown"]
"""The last two blank the cell, and only `unknown` leaves the row a good one."""

_MOST_ROWS_REMEMBERED, _MOST_ANSWERS = 2000, 5000
_ANSWERS: dict[bytes | None, np.ndarray | None] = {}
"""The rows that broke a rule on a column with these very cells; None if it held."""


@dataclass(frozen=True)
class Rule:
    expectation: str
    """The name of a class in `great_expectations.expectations`."""
    arguments: dict[str, Any]
    problem: str
    """What is wrong and how to mend it. `{value}` stands for the cell in the column `about`."""
    about: str | None = None
    effect: Effect = "set aside"


def broken_rules(
    name: str, frame: pd.DataFrame, rules: list[Rule]
) -> list[tuple[Rule, np.ndarray]]:
    """The rules that fail, each with the rows that break it; none for a rule on the whole table.

    Great Expectations takes 10 ms for a rule however short the column is. A program that plans
    many nights of a small site asks it the same again and again, so its answers are remembered.
    """
    if len(_ANSWERS) > _MOST_ANSWERS:
        _ANSWERS.clear()
    questions = [_question(rule, frame) for rule in rules]
    answers = {at: _ANSWERS[each] for at, each in enumerate(questions) if each in _ANSWERS}
    new = [at for at in range(len(rules)) if at not in answers]
    failures = _failures(name, frame, [rules[at] for at in new]) if new else {}
    for number, at in enumerate(new):
        answers[at] = failures.get(number)
        if question := questions[at]:
            _ANSWERS[question] = answers[at]
    return [(rule, rows) for at, rule in enumerate(rules) if (rows := answers[at]) is not None]


def _question(rule: Rule, frame: pd.DataFrame) -> bytes | None:
    column = frame.get(rule.arguments.get("column"))
    if column is None or len(column) > _MOST_ROWS_REMEMBERED:
        return None
    asked = rule.expectation, rule.arguments, column.dtype, column.index.tolist(), column.tolist()
    return hashlib.sha256(ascii(asked).encode()).digest()


def _failures(name: str, frame: pd.DataFrame, rules: list[Rule]) -> dict[int, np.ndarray]:
    """By the rule's place in the list."""
    gx, batches = _great_expectations()
    expectations = [
        getattr(gx.expectations, rule.expectation)(**rule.arguments, meta={"rule": number})
        for number, rule in enumerate(rules)
    ]
    used = frame.columns.intersection([rule.arguments.get("column") for rule in rules])
    batch = batches.get_batch({"dataframe": frame[used]})
    suite = gx.ExpectationSuite(name=name, expectations=expectations)
    outcome = batch.validate(suite, result_format="COMPLETE")
    failures = {}
    for result in outcome.results:
        if not result.success:
            if (
                not result.result
                and result.exception_info
                and "raised_exception" not in result.exception_info
            ):
                raise RuntimeError(f"An expectation on {name} crashed: {result.exception_info}")
            rows = result.result.get("unexpected_index_list") or []
            failures[result.expectation_config.meta["rule"]] = np.array(rows, dtype=np.int64)
    return failures


@cache
def _great_expectations() -> tuple[Any, Any]:
    os.environ.setdefault("GX_ANALYTICS_ENABLED", "false")
    logging.getLogger("great_expectations").setLevel(logging.ERROR)
    import great_expectations as gx  # takes seconds, so not before it is needed

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = {"globally": False}
    asset = context.data_sources.add_pandas("wms").add_dataframe_asset("input")
    return gx, asset.add_batch_definition_whole_dataframe("rows")
