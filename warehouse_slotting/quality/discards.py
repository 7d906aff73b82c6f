"""Telling a few returns from a history that is mostly thrown away for its quantities."""

import pandas as pd

from warehouse_slotting.core.demand.history import is_restock
from warehouse_slotting.core.model.columns import standard_kinds
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.wording import counted

_REMEDIES = {
    "negative": (
        'If your WMS writes picks with a minus sign, set `negative = "pick"` under '
        "[files.movement] and load the file again, or write `-quantity AS quantity` in the SELECT."
    ),
    "zero": (
        "If the goods were really moved, fill in the quantity, or leave it blank. If not, leave "
        "those rows out."
    ),
}
_RECEIPTS = "Rows that bring goods in need the kind putaway."


def discard_findings(inputs: Inputs) -> list[Finding]:
    """An error if most picks are no trips; else a count of the rows that are none."""
    totals, days = inputs.throughput.totals, inputs.history_days
    if not totals[list(_REMEDIES)].to_numpy().any():
        return []
    totals = totals[~is_restock(totals.kind)]
    is_putaway = standard_kinds(totals.kind) == "putaway"
    findings = []
    for kind, rows in (("pick", totals[~is_putaway]), ("put-away", totals[is_putaway])):
        counts = rows[list(_REMEDIES)].sum()
        if not counts.any():
            continue
        total, counts = rows.rows.sum(), counts[counts > 0]
        fact = (
            f"Of {counted(total, f'{kind} row')} in the {counted(days, 'day')} before "
            f"{inputs.window.as_of}, "
            f"{_by_sign(counts)}, and such a row is no trip."
        )
        remedy = " ".join(_REMEDIES[sign] for sign in counts.index)
        if kind == "pick" and 2 * counts.sum() > total:
            remedy += f" {_RECEIPTS}" * ("negative" in counts)
            message = f"{fact} A plan would miss most of the demand. {remedy}"
            findings.append(Finding("error", "movement", None, message))
        else:
            message = f"{fact} That is right for returns and cancelled lines. {remedy}"
            findings.append(Finding("warning", "movement", None, message))
    return findings


def refuse_if_discarded(inputs: Inputs) -> None:
    if errors := [each for each in discard_findings(inputs) if each.severity == "error"]:
        raise BlockedError(errors)


def _by_sign(counts: pd.Series) -> str:
    return " and ".join(
        f"{count:,} {'has' if count == 1 else 'have'} a {sign} quantity"
        for sign, count in counts.items()
    )
