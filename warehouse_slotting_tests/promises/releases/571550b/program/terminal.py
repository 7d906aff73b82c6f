"""Typing a command, in this process: a process for each would spend its time on imports."""

import io
from contextlib import redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path

INPUTS = Path(__file__).resolve().parents[1] / "inputs"
AS_OF = "2025-04-01"


def do(*words, exit_code=0):
    (script,) = entry_points(group="console_scripts", name="warehouse-slotting")
    code = 0
    with redirect_stdout(io.StringIO()) as printed:
        try:
            script.load()([str(word) for word in words])
        except SystemExit as stop:
            code = stop.code
    assert code == exit_code, f"{words} ended with {code}: {printed.getvalue()}"
    return printed.getvalue()
