"""What is done to a preset's bins and homes once the user's layout file and pattern are known."""

import re
from collections.abc import Callable, Collection

import pandas as pd

from warehouse_slotting.core.model.inputs import is_reserve
from warehouse_slotting.core.model.membership import is_among
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.database.dialects.frames import joined
from warehouse_slotting.database.presets.holds import with_holds
from warehouse_slotting.database.sources import Relation
from warehouse_slotting.settings import Settings


def adjusted(
    master: dict[str, pd.DataFrame],
    settings: Settings,
    open_query: Callable[[str], Relation | None],
    *,
    heed_holds: bool,
) -> dict[str, pd.DataFrame]:
    """`open_query` opens one of the preset's queries by its name, if this WMS has it."""
    inputs, location, placement = settings.inputs, master["location"], master["placement"]
    if location.empty:
        return master
    pattern = settings.layout.reserve_pattern
    if pattern and not inputs.location:
        paths = _read(open_query("bin_path"), ids=("location_id", "path"))
        location = _with_reserve_by_path(location, paths, pattern)
    if not inputs.placement:
        has_faces = settings.policy != "class"
        reserve = location.location_id[is_reserve(location, settings) & has_faces]
        # A put-away rule into the reserve does not mean that no face may be filled from there.
        is_pinned = placement.pinned.astype(bool) & ~is_among(placement.location_id, reserve)
        placement = placement.assign(pinned=is_pinned)
        if heed_holds:
            holds = _read(open_query("hold"), ("location_id", "sku", "kind"), "active", "quantity")
            skus = master["sku"].get("sku", placement.sku)
            location, placement = with_holds(location, placement, holds, skus, reserve)
    return master | {"location": location, "placement": placement}


def _read(relation: Relation | None, ids: Collection[str], *others: str) -> pd.DataFrame:
    names = [*ids, *others]
    parts = list(relation.rows(names, ids)) if relation else []
    return joined(parts) if parts else pd.DataFrame(columns=names, dtype=TEXT_DTYPE)


def _with_reserve_by_path(
    location: pd.DataFrame, paths: pd.DataFrame, pattern: str
) -> pd.DataFrame:
    """The pattern also marks a bin whose id leaves out some of its parents."""
    search = re.compile(pattern).search
    found = [bin_id for bin_id, path in paths.itertuples(index=False) if search(path)]
    # A pattern that fits every path, as `^(?!Pick/)` does, was written for the ids alone.
    if len(found) == len(paths):
        return location
    role = location.role.astype(TEXT_DTYPE)
    is_marked = is_among(location.location_id, found) & (role.fillna("").str.strip() == "")
    return location.assign(role=role.mask(is_marked, "reserve"))
