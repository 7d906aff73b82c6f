"""What the rows of a placement mean: empty bins, lots, and the room that a location has."""

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.columns import as_text
from warehouse_slotting.core.model.findings import Finding, for_rows
from warehouse_slotting.core.model.membership import is_among, rows_of

_KEY = ["location_id", "sku"]
_COLUMNS = [*_KEY, "slots", "pinned", "quantity"]
_ALL_EMPTY = "No row has a SKU, so every bin counts as empty. If that is wrong, check the export."
_UNNAMED_GOODS = (
    "It has a quantity but no SKU, so the bin counts as empty. If goods are there, fill in the SKU."
)


def without_empty_bins(raw: pd.DataFrame) -> tuple[pd.DataFrame, list[Finding]]:
    """Of the rows as they were read, those that name a SKU."""
    if not all(name in raw for name in _KEY):
        return raw, []  # the suite names the missing column
    is_empty = as_text(raw.sku).fillna("").str.strip() == ""
    empty, findings = raw[is_empty], []
    if "quantity" in empty:
        has_goods = pd.to_numeric(empty.quantity, errors="coerce").astype(float) > 0
        bins = sorted(as_text(empty.location_id[has_goods]).dropna().unique())
        findings = for_rows("warning", "placement", bins, _UNNAMED_GOODS)
    if len(raw) and is_empty.all():
        findings.insert(0, Finding("warning", "placement", None, _ALL_EMPTY))
    return raw[~is_empty], findings


def settle_placement(
    kept: pd.DataFrame, every_row: pd.DataFrame, location: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The kept rows with their lots merged, and the locations with `positions` and `reserved`.

    `every_row` includes those that were set aside, whose slots stay taken all the same.
    """
    every_row = every_row.assign(slots=every_row.slots.mask(every_row.slots < 0, 1))
    wanted = _slots_by_location(every_row, location)
    roomy = location.location_id[wanted <= location.positions]
    placement = _with_lots_merged(kept, roomy)
    held = _slots_by_location(_with_lots_merged(every_row, roomy), location)
    location = location.assign(
        positions=location.positions.fillna(held.clip(lower=1)).astype(int),
        reserved=(held - _slots_by_location(placement, location)).astype(int),
    )
    return placement.sort_values(_COLUMNS, ignore_index=True), location


def _with_lots_merged(rows: pd.DataFrame, roomy: pd.Series) -> pd.DataFrame:
    """In the `roomy` locations each lot has a slot of its own."""
    rows = rows[_COLUMNS].assign(pinned=rows.pinned == 1)
    is_lot = rows.slots.isna() & ~is_among(rows.location_id, roomy)
    is_lot &= rows[is_lot].duplicated(_KEY, keep=False).reindex(rows.index, fill_value=False)
    if is_lot.any():
        rows = pd.concat([rows[~is_lot], _merged(rows[is_lot])])
    slots = rows.slots.fillna(1).astype(int)
    return rows.assign(slots=slots, pinned=rows.pinned.astype(bool)).reset_index(drop=True)


def _merged(rows: pd.DataFrame) -> pd.DataFrame:
    # Sorted, because a sum of decimals depends on their order.
    lots = rows.sort_values("quantity").groupby(_KEY, dropna=False)
    is_known = lots.quantity.count() == lots.size()
    merged = {"pinned": lots.pinned.any(), "quantity": lots.quantity.sum().where(is_known)}
    return pd.DataFrame(merged).reset_index()


def _slots_by_location(rows: pd.DataFrame, location: pd.DataFrame) -> pd.Series:
    ids = location.location_id
    # The last place takes the rows whose location is not listed.
    slots = np.bincount(
        rows_of(rows.location_id, ids) % (len(ids) + 1), rows.slots.fillna(1), len(ids)
    )
    return pd.Series(slots[: len(ids)], ids.index, float)
