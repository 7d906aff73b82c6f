"""Keeping each run's report where a person can open it."""

from pathlib import Path

import dagster as dg

from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.database.runs import Run
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.files.writing import write_whole
from warehouse_slotting.pipeline.metadata import Metadata
from warehouse_slotting.pipeline.stage_values import folder_name
from warehouse_slotting.report.page import render_report
from warehouse_slotting.settings import Settings


def file_report(run: Run, plan: Plan, settings: Settings, folder: Path) -> Metadata:
    publish = settings.publish
    name = f"{folder_name(run.site_id)}/run-{run.run_number:06}.html"
    path = folder.resolve() / name
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, render_report(run, plan).encode())
        for old in sorted(path.parent.glob("run-??????.html"))[: -publish.keep_runs]:
            if old != path:
                old.unlink()
    except OSError as error:
        raise SettingsError(
            f"The plan is stored, but its report cannot be written to {path}: {error.strerror}. "
            "Check publish.report_folder."
        ) from None
    link = f"{publish.report_url.rstrip('/')}/{name}" if publish.report_url else path.as_uri()
    return {"report": dg.MetadataValue.url(link), "file": dg.MetadataValue.path(path)}
