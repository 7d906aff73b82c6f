"""The user's site, terminal and SQL prompt."""

import io
import sqlite3
from contextlib import closing, redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path

import pandas as pd

INPUTS = Path(__file__).resolve().parents[1] / "inputs"
AS_OF = "2025-04-01"
# A stated speed, and moves that are cheap, so that any sound planner finds some that pay.
SETTINGS = """
layout.cross_aisles = [0, 100]
labour = { speed = 1, move_minutes = 1, hourly_cost = 30 }
moves.judge_by = "trips"
tour.steps = 100000
"""


def do(*words):
    """In this process: a process for each command would spend its time on imports."""
    (script,) = entry_points(group="console_scripts", name="warehouse-slotting")
    with redirect_stdout(io.StringIO()) as printed:
        try:
            script.load()([str(word) for word in words])
        except SystemExit as stop:
            assert not stop.code, f"{words} ended with {stop.code}: {printed.getvalue()}"
    return printed.getvalue()


def select(file, sql, **parameters):
    with closing(sqlite3.connect(file)) as connection:
        return pd.read_sql(sql, connection, params=parameters)


def read(name):
    return pd.read_csv(INPUTS / f"{name}.csv", dtype=str, keep_default_na=False, na_values=[""])


def require(names, present):
    missing = set(names.split()) - set(present)
    assert not missing, f"{sorted(missing)} not in {list(present)}"
