"""The `warehouse-slotting` command. Each command imports what it needs only when it runs."""

import atexit
import gc
from typing import Any

import click

from warehouse_slotting.cli.approve import approve, rollback
from warehouse_slotting.cli.demo import demo
from warehouse_slotting.cli.load import load
from warehouse_slotting.cli.report import moves, report
from warehouse_slotting.cli.run import check, init, run
from warehouse_slotting.cli.start import start
from warehouse_slotting.cli.study import backtest, study
from warehouse_slotting.cli.terminal import forgiving_output
from warehouse_slotting.errors import SettingsError, SlottingError

_OBJECTS_BETWEEN_COLLECTIONS = 100_000
"""A batch of rows is thousands of lists. At Python's own 700, a third of a load is collecting."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def main(self, *arguments: Any, **options: Any) -> Any:
        with forgiving_output():
            return super().main(*arguments, **options)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except SlottingError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(2 if isinstance(error, SettingsError) else 1)
        except (EOFError, BrokenPipeError) as error:
            # click would take these for the user's Ctrl-D or closed pipe, and hide the cause.
            raise RuntimeError(f"A file or a connection ended early: {error!r}") from error


@click.group(
    cls=_Commands,
    commands=[
        start,
        demo,
        init,
        load,
        check,
        run,
        approve,
        rollback,
        moves,
        report,
        study,
        backtest,
    ],
)
@click.version_option(package_name="warehouse-slotting")
def main() -> None:
    """Slot a warehouse. New here? Try `start` on an export from your WMS, or `demo`."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # a last collection of all that was imported takes a second
