"""The `demo` command."""

import os
import shlex
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from warehouse_slotting.cli.options import CommonOptions, common_options, is_on_command_line
from warehouse_slotting.cli.run import run_sites
from warehouse_slotting.errors import SettingsError

if TYPE_CHECKING:
    import pandas as pd

_WITHOUT_APPROVAL = {"approval": False}


@click.command()
@click.option(
    "--folder",
    type=click.Path(file_okay=False, path_type=Path),
    default="slotting-demo",
    show_default=True,
    help="Where its database, settings and report go.",
)
@common_options
def demo(options: CommonOptions, folder: Path) -> None:
    """Build a sample warehouse with a few nights behind it, and slot it.

    It uses a database of its own, unless --db is typed and names one that holds no other inputs.
    """
    click.echo(f"Building a sample warehouse in {folder}{os.sep}")
    from warehouse_slotting.core.model.inputs import Window
    from warehouse_slotting.database.warehouse import Warehouse
    from warehouse_slotting.demo.install import fill_database, prepare_folder
    from warehouse_slotting.files.writing import write_whole
    from warehouse_slotting.pipeline.execute import run_site
    from warehouse_slotting.report.page import render_report
    from warehouse_slotting.schema import DEFAULT_SITE

    try:
        files = prepare_folder(folder)
    except OSError as error:
        raise SettingsError(
            f"Cannot write in {folder}: {error.strerror}. Choose another --folder."
        ) from None
    # A URL in the environment is likely a real warehouse's.
    url = (is_on_command_line("db") and options.db) or f"sqlite:///{files.database}"
    site = options.site or DEFAULT_SITE
    options = replace(
        options, db=url, source_db=None, config=options.config or files.settings, site=site
    )
    warehouse = options.warehouse()
    os.environ["DAGSTER_HOME"] = str(files.dagster_home.resolve())

    def plan_for(day: date, moves: int) -> "pd.DataFrame":
        click.echo(f"  an earlier night, {day}")
        settings = warehouse.settings.changed(
            {"moves": {"max": moves}, "publish": _WITHOUT_APPROVAL}
        )
        earlier = Warehouse(url, None, settings, is_first_plan=True)
        return run_site(earlier, site, day, lambda *_: None)[1].moves

    fill_database(warehouse.own, site, Window.of(warehouse.settings, options.as_of).as_of, plan_for)
    run_sites(options, force=True)
    run = warehouse.choose_run(None, site)
    write_whole(files.report, render_report(run, warehouse.read_plan(run)).encode())

    click.echo(
        f"""
Open {files.report} in a browser. Then try:

  export WAREHOUSE_SLOTTING_DB_URL={shlex.quote(str(warehouse.own))}
  export WAREHOUSE_SLOTTING_CONFIG={shlex.quote(str(options.config))}
  warehouse-slotting moves --out moves.xlsx     # the list for the floor
  warehouse-slotting study policies             # FCM against T/S, ABC and today
  warehouse-slotting study faces                # a larger pick area, or other bins
  warehouse-slotting backtest                   # what it would have saved

To see the assets in Dagster, run `make ui` in a clone, or after those exports:

  export DAGSTER_HOME={shlex.quote(os.environ["DAGSTER_HOME"])}
  dagster-webserver -m warehouse_slotting.definitions"""
    )
