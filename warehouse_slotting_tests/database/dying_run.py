"""Runs a command again and again, killing it one SQL statement later each time.

Each try is a forked process, so that the libraries are imported only once. After each, this prints
what a reader sees.
"""

import itertools
import json
import os
import signal
import sys

import sqlalchemy as sa

from warehouse_slotting import cli
from warehouse_slotting.database import plans
from warehouse_slotting.pipeline import execute  # noqa: F401
from warehouse_slotting.quality import suites
from warehouse_slotting_tests.user import User

STRIDE = 4


def run_until(fatal):
    counter = itertools.count()

    def step(*_arguments, **_options):
        if next(counter) == fatal:
            os.kill(os.getpid(), signal.SIGKILL)

    def before_writes(_connection, _cursor, statement, *_rest):
        if statement.startswith(("INSERT", "UPDATE", "DELETE")) and "slot" in statement[:30]:
            step()

    insert_frame = plans.insert_frame
    plans.insert_frame = lambda *rows, **constants: step() or insert_frame(*rows, **constants)
    sa.event.listen(sa.Engine, "before_cursor_execute", before_writes)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os._exit(cli.main(standalone_mode=False) or 0)


suites._great_expectations()
user = User(sys.argv[sys.argv.index("--db") + 1])
for fatal in itertools.count(0, STRIDE):
    if (child := os.fork()) == 0:
        run_until(fatal)
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    print(json.dumps([code, user.statuses(), user.published()]), flush=True)
    if code != -signal.SIGKILL:
        break
