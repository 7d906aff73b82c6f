"""Telling a feed that has stopped from a site that is merely closed."""

import math

import numpy as np

from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.inputs import Inputs

_DAYS_TO_KNOW_THE_RHYTHM = 5
_EMPTIED = (
    "The feed looks stale: it has no movements at all, though the published plan rests on some. "
    "Check the job that copies movements from the WMS. If this is meant, accept it with "
    "`run --force`, or with `force` in Dagster."
)


def freshness_findings(
    inputs: Inputs, stale_days: float, *, had_trips: bool = False
) -> list[Finding]:
    """Stale is a silence of `stale_days` or more that also outlasts the site's usual breaks."""
    history = inputs.throughput
    matters = inputs.sku.throughput.isna().any()
    if history.first_date is None or history.last_date is None:
        if had_trips and matters and math.isfinite(stale_days):
            return [Finding("error", "movement", None, _EMPTIED)]
        return []
    silence = (inputs.window.as_of - history.last_date).days - 1
    active = np.flatnonzero(history.daily_trips)
    usual_break = np.quantile(np.diff(active) - 1, 0.9, method="higher") if len(active) > 1 else 0
    if silence < stale_days or silence <= usual_break + 1:
        return []
    began_earlier = (inputs.window.start - history.first_date).days >= _DAYS_TO_KNOW_THE_RHYTHM
    is_regular = len(active) >= _DAYS_TO_KNOW_THE_RHYTHM or (
        began_earlier and history.last_date > history.first_date
    )
    message = (
        f"The feed looks stale: the last movement was on {history.last_date}, and {silence} days "
        "have passed without one. Check the job that copies movements from the WMS. For an old "
        "export, pass an earlier --as-of. If the site was closed, raise quality.stale_days."
    )
    return [Finding("error" if is_regular and matters else "warning", "movement", None, message)]
