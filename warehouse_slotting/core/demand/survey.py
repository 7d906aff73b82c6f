"""Putting the profile, the floor and today's placement together as a `Site`."""

import numpy as np
import pandas as pd

from warehouse_slotting.core.demand.grants import Claims, fits_somewhere, grant_slots
from warehouse_slotting.core.demand.port_shares import port_shares
from warehouse_slotting.core.demand.profile import Profile
from warehouse_slotting.core.model.findings import Finding, for_rows
from warehouse_slotting.core.model.fit import Fit
from warehouse_slotting.core.model.floor import Floor
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.layout import Layout, group_numbers, occurrence, repeat_rows
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.settings import Settings

FITS_NOWHERE = "Left out: no usable location has its storage class and bears its weight and volume."
NO_ROOM = "Left out: the slots that it fits are all needed by faster SKUs."
_MISPLACED = "It stands where it does not fit, or in a blocked location, and is to be moved out."
_BAD_PIN = "It is pinned where it does not fit, or in a blocked location, and stays."
_OVER_FULL = "It holds more than its positions. Raise those, or the surplus moves, pinned or not."
_UNWANTED = (
    "It is placed, but its `slots` is 0, so it is taken off the floor. Clear that to keep it."
)


def survey_site(inputs: Inputs, profile: Profile, floor: Floor, settings: Settings) -> Site:
    skus, locations = profile.skus, floor.locations
    fit = Fit.of(skus, locations)
    current, pinned = _placement(inputs.placement, skus, locations)
    taken = pinned.filled(len(locations)) + locations.reserved.to_numpy()
    room = np.maximum(floor.capacity - taken, 0)

    needed, placeable = skus.slots_needed.to_numpy(), fits_somewhere(fit, room)
    if settings.policy == "class":
        granted = needed * placeable  # zones are shared, so no SKU is cut short on its own
    else:
        claims = Claims(
            needed,
            guessed=(skus.slots_source == "inferred").to_numpy(),
            pinned=pinned.held(len(skus)),
            homeless=current.held(len(skus)) == 0,
            priority=group_numbers(-skus.throughput.to_numpy()),
        )
        granted = grant_slots(claims, fit, room, fill=settings.storage.fill)
    why_not = pd.Series(placeable).map({True: NO_ROOM, False: FITS_NOWHERE})
    skus = skus.assign(slots_assigned=granted, left_out=why_not[(needed > 0) & (granted == 0)])

    over_full = current.filled(len(locations)) > locations.positions
    unwanted = (needed == 0) & ((current - pinned).held(len(skus)) > 0)
    findings = [
        *profile.findings,
        *floor.findings,
        *_shortage_findings(skus, placeable),
        *for_rows("warning", "sku", skus.sku[unwanted], _UNWANTED),
        *_unknown_size_findings(skus, locations),
        *for_rows(
            "info", "placement", _misfits(current - pinned, fit, skus, locations), _MISPLACED
        ),
        *for_rows("warning", "placement", _misfits(pinned, fit, skus, locations), _BAD_PIN),
        *for_rows("warning", "placement", locations.location_id[over_full], _OVER_FULL),
    ]
    shares = None if floor.port_distance is None else port_shares(inputs, skus, floor)
    return Site(skus, floor, fit, current, pinned, room, shares, findings)


def _placement(
    placement: pd.DataFrame, skus: pd.DataFrame, locations: pd.DataFrame
) -> tuple[Layout, Layout]:
    rows = repeat_rows(placement.slots.to_numpy(np.int64))
    sku = pd.Index(skus.sku).get_indexer(placement.sku)[rows]
    location = pd.Index(locations.location_id).get_indexer(placement.location_id)[rows]
    is_pinned = placement.pinned.to_numpy(bool)[rows]
    pinned = Layout.of(sku[is_pinned], location[is_pinned])
    has_room = occurrence(pinned.location) < locations.positions.to_numpy()[pinned.location]
    return Layout.of(sku, location), pinned.only(has_room)


def _shortage_findings(skus: pd.DataFrame, placeable: np.ndarray) -> list[Finding]:
    findings = [
        *for_rows("warning", "sku", skus.sku[skus.left_out == FITS_NOWHERE], FITS_NOWHERE),
        *for_rows("warning", "sku", skus.sku[skus.left_out == NO_ROOM], NO_ROOM),
    ]
    short = (skus.slots_needed - skus.slots_assigned).clip(lower=0)[placeable]
    if short.any():
        message = (
            f"Dedicated storage does not fit: the SKUs need {skus.slots_needed[placeable].sum():,} "
            f"slots and are {short.sum():,} short, so {(short > 0).sum():,} of them get fewer. "
            'With policy = "class" they would share zones, which needs less room.'
        )
        findings.append(Finding("warning", "location", None, message))
    return findings


def _unknown_size_findings(skus: pd.DataFrame, locations: pd.DataFrame) -> list[Finding]:
    findings = []
    for size in ("weight", "volume"):
        limited = locations.storage_class[locations[f"max_{size}"].notna() & ~locations.blocked]
        if len(limited):
            at_risk = skus.storage_class.fillna("").isin(limited.fillna("").unique())
            unknown = at_risk & skus[f"load_{size}"].isna() & (skus.slots_assigned > 0)
            message = f"Its {size} is unknown, so max_{size} cannot protect it. Give it a {size}."
            findings += for_rows("warning", "sku", skus.sku[unknown], message)
    return findings


def _misfits(layout: Layout, fit: Fit, skus: pd.DataFrame, locations: pd.DataFrame) -> np.ndarray:
    """The keys of their rows in the placement."""
    rows, _ = layout.only(~fit.allows(layout.sku, layout.location)).grouped()
    return locations.location_id.to_numpy()[rows.location] + " / " + skus.sku.to_numpy()[rows.sku]
