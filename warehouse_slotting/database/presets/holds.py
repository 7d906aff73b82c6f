"""A bin is free only if the WMS thinks so too.

A hold is what the WMS has against one product in one bin. If the product has goods there, the hold
pins them. If it has none, nobody knows how much room it takes, so the hold closes the whole bin.
A hold never forces a move. `shipments/drafting.py` applies the same rule when a list is sent.
"""

import numpy as np
import pandas as pd

from warehouse_slotting import schema
from warehouse_slotting.core.model.columns import conform
from warehouse_slotting.core.model.membership import is_among
from warehouse_slotting.core.model.remarks import ROW_REMARK
from warehouse_slotting.core.model.text import TEXT_DTYPE

_KEY = ["location_id", "sku"]
# A bin that has several holds is reported for the first, as those last longest.
_CAUSES = {
    "negative": "The WMS shows negative stock here",
    "unlisted": "The WMS shows goods here that are not among the SKUs",
    "incoming": "The WMS has goods on their way to this bin",
    "reserved": "The WMS has reserved goods here, or they are being picked",
}
_REMEDIES = {
    "negative": "Count the bin and correct its stock.",
    "unlisted": "If they are gone, book them out.",
    "incoming": "Finish or cancel that receipt or transfer to free it.",
    "reserved": "Finish or cancel that delivery or transfer to free them.",
}
_CLOSED = "so no other goods go into it"
_PINNED = "so that product stays"
_SPARED = "so they are not fetched for a pick face"


def with_holds(
    location: pd.DataFrame,
    placement: pd.DataFrame,
    holds: pd.DataFrame,
    skus: pd.Series,
    reserve: pd.Series,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The locations and the placement, as they were read. `reserve` names the reserve's bins."""
    holds = holds[is_among(holds.location_id, location.location_id)]
    if holds.empty:
        return location, placement
    ids = dict.fromkeys(_KEY, TEXT_DTYPE)
    placement = placement.astype(ids | {"quantity": float})
    holds = holds.astype(ids | {"quantity": float})
    is_stocked = _is_in(holds, placement[placement.quantity > 0])
    in_reserve = is_among(holds.location_id, reserve)
    holds = holds.assign(effect=np.select([~is_stocked, in_reserve], [_CLOSED, _SPARED], _PINNED))
    # A pallet in reserve can be fetched from while more is on its way.
    holds = holds[(holds.effect != _SPARED) | (holds.kind == "reserved")]

    bins = conform(location, schema.LOCATION)[0].set_axis(location.index)
    # Nothing goes into a blocked bin anyway, and its other goods must still leave.
    closed = holds[holds.effect == _CLOSED]
    closed = closed[~is_among(closed.location_id, bins.location_id[bins.blocked == 1])]
    is_closed = is_among(bins.location_id, closed.location_id)
    placement = _with_empty_homes(placement, closed[is_among(closed.sku, skus)], bins[is_closed])

    homes = bins.location_id.map(placement.location_id.value_counts()).fillna(0).astype(float)
    positions = location.get("positions", bins.positions).to_numpy(object)
    location = location.assign(
        positions=np.where(is_closed, np.fmin(bins.positions.astype(float), homes), positions),
        **{ROW_REMARK: bins.location_id.map(_remarks(holds)).astype(TEXT_DTYPE)},
    )
    return location, _held(placement, holds, closed.location_id, reserve)


def _with_empty_homes(
    placement: pd.DataFrame, holds: pd.DataFrame, bins: pd.DataFrame
) -> pd.DataFrame:
    """As far as the bins have slots. Without its home, a product would be given another."""
    new = holds[holds.active.astype(bool) & ~_is_in(holds, placement)]
    new = new[_KEY].drop_duplicates().sort_values(_KEY)
    slots = bins.positions.astype(float).groupby(bins.location_id).max().fillna(1)
    spare = slots.sub(placement.location_id.value_counts(), fill_value=0)
    new = new[new.groupby("location_id").cumcount() < new.location_id.map(spare).astype(float)]
    return pd.concat([placement, new.assign(quantity=0.0, pinned=True)], ignore_index=True)


def _held(
    placement: pd.DataFrame, holds: pd.DataFrame, closed: pd.Series, reserve: pd.Series
) -> pd.DataFrame:
    """In the reserve only the reserved units stay, since a face is filled with part of a load."""
    spared = holds[holds.effect == _SPARED].groupby(_KEY).quantity.sum()
    units = spared.reindex(pd.MultiIndex.from_frame(placement[_KEY]), fill_value=0).to_numpy()
    free = (placement.quantity - units).round(9)
    is_held = _is_in(placement, holds) | is_among(placement.location_id, closed)
    is_fetched = is_among(placement.location_id, reserve) & (free > 0)
    return placement.assign(
        quantity=placement.quantity.mask(is_fetched & (units > 0), free),
        pinned=placement.pinned | (is_held & ~is_fetched),
    )


def _remarks(holds: pd.DataFrame) -> pd.Series:
    turn = holds.kind.map({kind: number for number, kind in enumerate(_CAUSES)})
    ordered = holds.assign(turn=turn, is_open=holds.effect != _CLOSED)
    first = ordered.sort_values(["is_open", "turn"]).drop_duplicates("location_id")
    said = [
        f"{_CAUSES[kind]}, {effect}. {_REMEDIES[kind]}"
        for kind, effect in zip(first.kind, first.effect, strict=True)
    ]
    return pd.Series(said, first.location_id, TEXT_DTYPE)


def _is_in(rows: pd.DataFrame, others: pd.DataFrame) -> np.ndarray:
    return pd.MultiIndex.from_frame(rows[_KEY]).isin(pd.MultiIndex.from_frame(others[_KEY]))
