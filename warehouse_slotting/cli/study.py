"""The commands `study` and `backtest`."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from warehouse_slotting.cli.options import CommonOptions, common_options, only_site
from warehouse_slotting.errors import SettingsError

if TYPE_CHECKING:
    from warehouse_slotting.database.warehouse import Warehouse
    from warehouse_slotting.studies.result import Study


def _picture_file(
    _context: click.Context, _option: click.Parameter, file: Path | None
) -> Path | None:
    """Checked before the work, which may take minutes."""
    if file and file.suffix.lower() not in (".png", ".svg"):
        raise click.BadParameter(f"{file} is not the name of a picture. End it in .png or .svg.")
    if file and not file.parent.is_dir():
        raise click.BadParameter(f"there is no folder {file.parent}; make it, or choose another.")
    return file


def _output_options(command: Callable[..., None]) -> Callable[..., None]:
    plot = click.option(
        "--out",
        metavar="FILE",
        type=click.Path(dir_okay=False, path_type=Path),
        callback=_picture_file,
        help="Also draw a plot, as .png or .svg.",
    )
    as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table.")
    return plot(as_json(common_options(command)))


@click.command()
@click.argument(
    "kind", type=click.Choice(["policies", "replications", "clusters", "levels", "routes", "faces"])
)
@click.option(
    "--draws",
    type=click.IntRange(1, 10_000),
    metavar="N",
    help="For replications. Default: 20, and fewer at a very large site.",
)
@click.option(
    "--max-clusters",
    type=click.IntRange(2, 200),
    metavar="N",
    default=12,
    show_default=True,
    help="For clusters.",
)
@_output_options
def study(
    options: CommonOptions, kind: str, draws: int | None, max_clusters: int, **output: Any
) -> None:
    """Compare layouts for one site. Publishes nothing.

    \b
    policies      today, part number, random, ABC, T/S, FCM and class
    replications  the spread over draws from the levels; which SKUs to measure
    clusters      travel and validity against the number of clusters
    levels        regret by the number and spacing of levels; bounds to use
    routes        the walk under each routing rule, as it stands and re-slotted
    faces         pick faces in a larger or smaller area, or other bins; rules of thumb
    """
    from warehouse_slotting.core.model.inputs import Window
    from warehouse_slotting.quality.validate import validate
    from warehouse_slotting.studies.clusters import study_clusters
    from warehouse_slotting.studies.faces import study_faces
    from warehouse_slotting.studies.layouts import unrefined
    from warehouse_slotting.studies.levels import study_levels
    from warehouse_slotting.studies.policies import study_policies
    from warehouse_slotting.studies.replications import study_replications
    from warehouse_slotting.studies.routes import study_routes, with_tours

    def progress(rule: str) -> None:
        click.echo(f"Slotting for {rule}", err=True)

    studies: dict[str, Callable[..., Study]] = {
        "policies": study_policies,
        "replications": partial(study_replications, draws=draws),
        "clusters": partial(study_clusters, counts=range(2, max_clusters + 1)),
        "levels": study_levels,
        "faces": study_faces,
        "routes": study_routes if output["as_json"] else partial(study_routes, progress=progress),
    }
    warehouse, site = _one_site(options)
    settings = warehouse.settings.for_site(site)
    window = Window.of(settings, options.as_of)
    # Sizing zones takes every stock level, and those are read only for the class policy.
    reading = unrefined(settings, "class" if kind in ("policies", "clusters") else "ts")
    if kind == "routes":  # more order lines are read with tours on
        reading = with_tours(settings)
    inputs = validate(warehouse.read_inputs(site, reading, window), settings).inputs()
    _show(studies[kind](inputs, settings), site, window.as_of, **output)


@click.command()
@click.option(
    "--nights",
    type=click.IntRange(1, 1000),
    metavar="N",
    default=10,
    show_default=True,
    help="How many to replay, up to the last movement.",
)
@click.option(
    "--every",
    type=click.IntRange(1, 100),
    metavar="N",
    default=1,
    show_default=True,
    help="Plan on every Nth working day.",
)
@click.option(
    "--policy",
    "policies",
    type=click.Choice(["fcm", "ts", "abc"]),
    multiple=True,
    default=("fcm", "ts", "abc"),
    help="Replay only this one. Repeatable.",
)
@_output_options
def backtest(options: CommonOptions, out: Path | None, as_json: bool, **replay: Any) -> None:
    """Replay past nights and score them on the days after. Publishes nothing."""
    from warehouse_slotting.core.model.inputs import Window
    from warehouse_slotting.studies.backtest import run_backtest
    from warehouse_slotting.studies.nights import span_to_read

    def progress(night: date) -> None:
        click.echo(f"Replaying {night}", err=True)

    warehouse, site = _one_site(options)
    settings = warehouse.settings.for_site(site)
    as_of = Window.of(settings, options.as_of).as_of
    last = warehouse.last_movement(site, settings, as_of)
    span = span_to_read(settings, as_of, last, replay["nights"], replay["every"])
    read = warehouse.read_rows(site, settings, span, holds=False).inputs
    if not as_json:
        replay["progress"] = progress
    _show(run_backtest(read, settings, as_of, **replay), site, as_of, out, as_json)


def _one_site(options: CommonOptions) -> tuple["Warehouse", str]:
    warehouse = options.warehouse()
    return warehouse, only_site(options.sites(warehouse))


def _show(result: "Study", site: str, as_of: date, out: Path | None, as_json: bool) -> None:
    from warehouse_slotting.studies.text import as_text

    click.echo(result.to_json(site=site, as_of=as_of.isoformat()) if as_json else as_text(result))
    if out:
        from warehouse_slotting.studies.plots import save_plot

        try:
            save_plot(result, out)
        except OSError as error:
            raise SettingsError(
                f"Cannot write {out}: {error.strerror}. Choose another --out."
            ) from None
