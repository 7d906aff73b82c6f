"""Whether a site has locations to slot into, and a reserve if it is meant to."""

import pandas as pd

from warehouse_slotting.core.model.findings import Finding, for_rows
from warehouse_slotting.core.model.remarks import ROW_REMARK
from warehouse_slotting.settings import Settings

_NO_ROOM = "Every location is blocked or has no positions. Open at least one."
_NO_FACES = (
    'policy = "class" shares zones out over all locations, the reserve included, and plans no '
    'pick faces. For those, use policy = "fcm".'
)


def remark_findings(raw: pd.DataFrame) -> list[Finding]:
    """Why a preset keeps some of the locations, as they were read, out of tonight's list."""
    remarked = raw.groupby(ROW_REMARK).location_id if ROW_REMARK in raw else ()
    return [
        each for why, ids in remarked for each in for_rows("info", "location", sorted(ids), why)
    ]


def room_findings(location: pd.DataFrame, settings: Settings) -> list[Finding]:
    is_usable, is_pick = (location.positions > 0) & ~location.blocked, location.role == "pick"
    pattern = settings.layout.reserve_pattern
    if location.empty:
        return []
    if not is_usable.any():
        return [Finding("error", "location", None, _NO_ROOM)]
    if is_pick.all():
        message = (
            f"layout.reserve_pattern '{pattern}' marks no location, such as "
            f"{location.location_id.iloc[0]!r}, so the site has no reserve. Correct the pattern."
        )
        return [Finding("warning", "location", None, message)] if pattern else []
    if settings.policy == "class":
        return [Finding("warning", "location", None, _NO_FACES)]
    if (is_usable & is_pick).any():
        return []
    message = "Every usable location is reserve, so there is no room for a pick face. Check "
    message += f"layout.reserve_pattern '{pattern}', and any role." if pattern else "their role."
    return [Finding("error", "location", None, message)]
