"""One run as a self-contained HTML page: no scripts, and nothing to fetch."""

import base64
import functools
import json
from datetime import timedelta

import jinja2

from warehouse_slotting.core.model.wording import amount, counted
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.database.runs import Run
from warehouse_slotting.report import listings, pictures, summary
from warehouse_slotting.report.aisles import spread_over_aisles
from warehouse_slotting.report.canvas import SHARP_DPI
from warehouse_slotting.report.layouts import is_for_tours, is_zoned, shown_layouts
from warehouse_slotting.report.saving_curve import halfway


def render_report(run: Run, plan: Plan) -> str:
    layouts, skus, settings = shown_layouts(plan), plan.skus, json.loads(run.settings)
    if is_zoned(plan):  # no SKU has slots of its own
        skus = skus.assign(slots_assigned=skus.slots_needed)
    return _template().render(
        run=run,
        plan=plan,
        payback_days=settings["moves"]["payback_days"],
        window_end=run.as_of - timedelta(days=1),
        title=summary.title(plan),
        headline=summary.headline(plan),
        zoned=is_zoned(plan),
        by_tours=is_for_tours(plan),
        layouts=layouts,
        heat_maps=pictures.heat_maps(plan),
        saving_curve=pictures.saving_curve(plan) if len(plan.moves) else None,
        halfway=halfway(plan),
        cluster_map=pictures.floor_by_cluster(plan.locations, plan.zones, plan.ports, SHARP_DPI),
        scatter=pictures.cluster_scatter(skus, plan.clusters, SHARP_DPI),
        clusters=listings.cluster_rows(plan),
        firm=listings.FIRM,
        aisles=spread_over_aisles(
            plan.locations, layouts, by_x=bool(settings["layout"]["cross_aisles"])
        ),
        sources=listings.source_rows(plan),
        findings=listings.finding_rows(plan),
        steps=listings.move_rows(plan),
    )


@functools.cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("warehouse_slotting.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        amount=amount,
        counted=counted,
        percent=summary.percent,
        whole="{:,}".format,
        day=lambda day: f"{day.day} {day:%B %Y}",
        png=lambda image: f"data:image/png;base64,{base64.b64encode(image).decode()}",
    )
    environment.globals["change"] = summary.change
    return environment.get_template("page.html")
