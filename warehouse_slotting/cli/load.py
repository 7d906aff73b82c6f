"""The `load` command."""

from pathlib import Path

import click

from warehouse_slotting.cli.options import Options, common_options


@click.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--append", is_flag=True, help="Add to the site's rows instead of replacing them.")
@common_options
def load(options: Options, paths: tuple[Path, ...], append: bool) -> None:
    """Load CSV files, workbooks or folders of them into the wms_* tables."""
    from warehouse_slotting.database.loading import load_inputs
    from warehouse_slotting.database.versions import upgrade
    from warehouse_slotting.files import read_files
    from warehouse_slotting.schema import DEFAULT_SITE

    database = options.database()
    upgrade(database)
    counts = load_inputs(database, options.site or DEFAULT_SITE, read_files(paths), append=append)
    for name, rows in counts.items():
        click.echo(f"{name}: {rows:,} rows")
