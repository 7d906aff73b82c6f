"""A program written against a release keeps working. To make one pass, never edit it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from warehouse_slotting_tests.resources import ROOT

RELEASES = sorted(Path(__file__).with_name("releases").iterdir())


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_program_still_works(release, tmp_path):
    done = subprocess.run(
        [sys.executable, release / "program"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT), "PYTHONOPTIMIZE": ""},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr[-4000:]
