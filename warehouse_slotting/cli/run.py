"""The commands `init`, `check` and `run`."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, timedelta
from functools import partial
from typing import TYPE_CHECKING

import click

from warehouse_slotting.cli.options import CommonOptions, common_options
from warehouse_slotting.errors import DatabaseError, SettingsError, SlottingError

if TYPE_CHECKING:
    from warehouse_slotting.core.publishing.plan import Plan
    from warehouse_slotting.database.runs import Run
    from warehouse_slotting.database.warehouse import Warehouse


@click.command()
@common_options
def init(options: CommonOptions) -> None:
    """Create or upgrade the result tables."""
    from warehouse_slotting.database.versions import upgrade

    database = options.database()
    state = "are now" if upgrade(database) else "were already"
    click.echo(f"The slotting tables in {database} {state} up to date.")


@click.command()
@common_options
def check(options: CommonOptions) -> None:
    """Read and validate the inputs. Writes nothing."""
    from warehouse_slotting.cli import printing
    from warehouse_slotting.core.model.inputs import Window
    from warehouse_slotting.core.stages import build_site
    from warehouse_slotting.quality.row_counts import RowCounts, loss_findings
    from warehouse_slotting.quality.validate import validate

    def check_site(warehouse: "Warehouse", site: str) -> None:
        settings = warehouse.settings.for_site(site)
        window = Window.of(settings, options.as_of)
        click.echo(f"Site {site}, as of {window.as_of}")
        rows = warehouse.read_rows(site, settings, window)
        before = None
        with suppress(DatabaseError):  # this command needs no rights to the result tables
            before = RowCounts.from_json(warehouse.row_counts(site))
        lost = loss_findings(before, RowCounts.of(rows, window))
        doubts = [finding._replace(severity="warning") for finding in lost]
        validation = validate(replace(rows.inputs(window), findings=doubts), settings)
        printing.verdicts(validation)
        if not validation.passed:
            printing.findings(validation.findings, printing.FINDINGS_IN_A_CHECK)
            raise SlottingError("The inputs cannot be planned as they are; see above.")
        surveyed = build_site(validation.inputs(), settings)
        printing.findings([*validation.findings, *surveyed.findings], printing.FINDINGS_IN_A_CHECK)
        click.echo(f"The inputs can be planned{', but only by `run --force`' * bool(lost)}.")

    _for_each_site(options, check_site)


@click.command()
@click.option(
    "--force",
    is_flag=True,
    help="Publish even over a plan of a later date, or from an input that has lost over half of "
    "its rows.",
)
@common_options
def run(options: CommonOptions, force: bool) -> None:
    """Run the nightly job, for one site or for each."""
    run_sites(options, force=force)


def run_sites(options: CommonOptions, *, force: bool) -> None:
    _for_each_site(options, partial(run_one, as_of=options.as_of, force=force))


def run_one(
    warehouse: "Warehouse", site: str, as_of: date | None, *, force: bool
) -> tuple["Run", "Plan"]:
    click.echo(f"Site {site}")
    from warehouse_slotting.cli import printing
    from warehouse_slotting.pipeline.automation import EVENING_HOUR
    from warehouse_slotting.pipeline.execute import run_site

    now = datetime.now(warehouse.settings.for_site(site).zone)
    if as_of is None and now.hour >= EVENING_HOUR:
        click.echo(
            "Today's picks are left out. To count them and plan for tomorrow morning, pass "
            f"--as-of {now.date() + timedelta(days=1)}."
        )
    stored, plan = run_site(warehouse, site, as_of, printing.progress, force=force)
    printing.summary(stored, plan, warehouse.settings.for_site(site))
    while warehouse.notes:
        click.echo(warehouse.notes.pop(0))
    return stored, plan


def _for_each_site(options: CommonOptions, work: Callable[["Warehouse", str], object]) -> None:
    """One site's failure does not stop the others."""
    warehouse = options.warehouse()
    sites = options.sites(warehouse)
    if options.site is None:
        for unused in sorted(set(warehouse.settings.sites) - set(sites)):
            click.echo(f"Warning: [sites.{unused}] matches no site: {', '.join(sites)}.", err=True)
    if len(sites) == 1:
        work(warehouse, sites[0])
        return
    failures: dict[str, Exception] = {}
    for site in sites:
        try:
            work(warehouse, site)
        except Exception as error:
            cause = error if isinstance(error, SlottingError) else warehouse.redact(repr(error))
            click.echo(f"Error: {cause}", err=True)
            failures[site] = error
        click.echo()
    if failures:
        only_settings = all(isinstance(error, SettingsError) for error in failures.values())
        raise (SettingsError if only_settings else SlottingError)(
            f"{len(failures)} of {len(sites)} sites failed: {', '.join(failures)}."
        )
