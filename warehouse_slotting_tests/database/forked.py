"""Commands in processes of their own, forked from one that has the libraries loaded already."""

import itertools
import multiprocessing
import os
import signal

import sqlalchemy as sa

from warehouse_slotting import cli
from warehouse_slotting.database import plans

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["warehouse_slotting_tests.database.warming_up"])


def start(user, *words, killed_at=None, **options):
    """With `killed_at`, the process is killed just before its write of that number."""
    arguments = user.arguments(*words, **options)
    process = _CONTEXT.Process(target=_command, args=(arguments, killed_at), daemon=True)
    process.start()
    return process


def exit_code(process):
    process.join(120)
    return process.exitcode


def _command(arguments, killed_at):
    counter = itertools.count()

    def write():
        if next(counter) == killed_at:
            os.kill(os.getpid(), signal.SIGKILL)

    def before_writes(_connection, _cursor, statement, *_rest):
        if statement.startswith(("INSERT", "UPDATE", "DELETE")) and "slot" in statement[:30]:
            write()

    insert_frame = plans.insert_frame
    plans.insert_frame = lambda *rows, **constants: write() or insert_frame(*rows, **constants)
    sa.event.listen(sa.Engine, "before_cursor_execute", before_writes)
    cli.main(arguments)
