"""Filling in the SKUs, the locations and the placement of a site that has no rows for them."""

from dataclasses import dataclass, replace
from datetime import timedelta

import pandas as pd

from warehouse_slotting.core.model import caveats
from warehouse_slotting.core.model.columns import as_text
from warehouse_slotting.core.model.findings import Finding, for_rows
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.membership import is_among
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.core.model.wording import counted
from warehouse_slotting.quality.ids import ids_by_input, ids_in, is_id
from warehouse_slotting.quality.whereabouts import current_spells
from warehouse_slotting.settings import Settings

_LEAST_LOCATED = 0.2
"""If fewer of the picked SKUs have a known bin, a first layout is worth more than a move list."""
_NO_SLOTS = pd.DataFrame(
    {"location_id": pd.Series(dtype=TEXT_DTYPE), "slots": pd.Series(dtype=float)}
)
_NO_ROWS = (
    "It has no rows for this site, and {why}. It needs {what}: use `warehouse-slotting load`, or "
    "name your own table in inputs.{name}. If you have, check --site."
)
_UNSEEN = (
    "It was in use, but no known SKU is in it now. Goods may still be there, so no move goes to "
    "it. If it is empty, load a placement that lists it with no SKU."
)
_FILLED = (
    "Goods were put away here yesterday or today, but the placement shows an empty bin. It may be "
    "hours behind, so no move goes to this bin tonight. If this recurs, load the placement later."
)
_DOUBTFUL = (
    "Only other SKUs have been picked from this bin since, so it may have gone. It is pinned, so "
    "that no move counts on its goods or on its slot. Load a placement to settle this."
)
_BIN_UNKNOWN = (
    "The picks do not show which bin it is in now, so it is left out of the plan and is not "
    "moved. Load a placement to include it."
)


@dataclass(frozen=True)
class Derivation:
    inputs: Inputs
    """Not yet validated."""
    taken: pd.DataFrame
    """location_id, slots: room that is not known to be free, though the placement has no row."""
    findings: list[Finding]


def derive_missing(raw: Inputs, settings: Settings) -> Derivation:
    inputs, findings = raw, []
    if not len(raw.sku):
        named = ids_by_input(raw, "sku")
        inputs = _filled(inputs, sku=_list_of("sku", named))
        findings += _sku_findings(inputs, named)
    if not len(raw.location):
        named = ids_by_input(raw, "location_id")
        inputs = _filled(inputs, location=_list_of("location_id", named))
        findings += _location_findings(inputs, named, settings)
    elif _lists_only_bins_in_use(raw, settings):
        findings.append(Finding("warning", "location", None, caveats.BINS_IN_USE))
    if raw.throughput.bins.empty and not raw.throughput.just_filled:
        return Derivation(inputs, _NO_SLOTS, findings)

    positions, unlisted_goods = _stated_positions(inputs.location), _NO_SLOTS
    if not len(raw.placement):
        inputs, unlisted_goods, found = _with_placement(inputs, positions)
        findings += found
    unseen = pd.Index([], dtype=TEXT_DTYPE)
    if inputs.derived & {"location", "placement"}:
        known = ids_in(inputs.placement, "location_id").union(unlisted_goods.location_id)
        unseen = positions.index.intersection(raw.throughput.bins.location_id).difference(known)
    findings += for_rows("info", "location", unseen.sort_values(), _UNSEEN)
    filled = positions.index.intersection(pd.Index(raw.throughput.just_filled, dtype=TEXT_DTYPE))
    filled = filled.difference(ids_in(_with_a_sku(raw.placement), "location_id")).difference(unseen)
    findings += for_rows("warning", "placement", filled.sort_values(), _FILLED)
    closed = positions[unseen.union(filled)].fillna(1).rename_axis("location_id")
    return Derivation(
        inputs, pd.concat([unlisted_goods, closed.reset_index(name="slots")]), findings
    )


def with_unknown_bins_marked(inputs: Inputs, settings: Settings) -> tuple[Inputs, list[Finding]]:
    """A SKU that a derived placement lacks is not homeless, and must not be given a second bin."""
    sku = inputs.sku
    makes_moves = "placement" in inputs.derived and settings.policy != "class"
    is_unknown = ~is_among(sku.sku, inputs.placement.sku) if makes_moves else False
    sku = sku.assign(is_bin_unknown=is_unknown)
    unknown, trips, stock = sku[sku.is_bin_unknown], inputs.throughput.totals, inputs.stock.totals
    is_active = (
        unknown[["throughput", "throughput_level", "slots"]].notna().any(axis=1)
        | is_among(unknown.sku, trips.sku[trips.trips > 0])
        | is_among(unknown.sku, stock.sku[stock.latest > 0])
    )
    findings = for_rows("warning", "placement", unknown.sku[is_active], _BIN_UNKNOWN)
    return replace(inputs, sku=sku), findings


def _lists_only_bins_in_use(raw: Inputs, settings: Settings) -> bool:
    """As when the bins are read from the picks or the stock, for the sake of their zones."""
    tables = {
        name: [(each.path, each.sheet) for each in settings.files.of(name) if each.path]
        for name in ("location", "movement", "placement")
    }
    first = next(iter(tables["location"]), None)
    is_all_filled = is_among(
        ids_in(raw.location, "location_id"), ids_in(_with_a_sku(raw.placement), "location_id")
    ).all()
    return first in tables["movement"] or (first in tables["placement"] and bool(is_all_filled))


def _with_a_sku(placement: pd.DataFrame) -> pd.DataFrame:
    return placement.dropna(subset="sku") if "sku" in placement else placement


def _filled(inputs: Inputs, **frames: pd.DataFrame) -> Inputs:
    derived = inputs.derived | {name for name, frame in frames.items() if len(frame)}
    return replace(inputs, **frames, derived=derived)


def _with_placement(
    inputs: Inputs, positions: pd.Series
) -> tuple[Inputs, pd.DataFrame, list[Finding]]:
    """Also the slots of SKUs that are not listed, whose picks are bad rows already."""
    bins = inputs.throughput.bins
    picks = bins[bins.is_pick & is_id(bins.sku) & is_id(bins.location_id)]
    if picks.empty or positions.empty:
        return inputs, _NO_SLOTS, []
    is_listed = is_among(picks.location_id, positions.index)
    findings = _unlisted_findings(picks[~is_listed])
    homes = current_spells(picks[is_listed], positions).assign(slots=1)
    is_known = is_among(homes.sku, ids_in(inputs.sku, "sku"))
    located, picked = homes.sku[is_known].nunique(), len(ids_by_input(inputs, "sku")["movement"])
    if not located or (located < _LEAST_LOCATED * picked and "location" not in inputs.derived):
        return inputs, _NO_SLOTS, [*findings, _too_few_located(located, picked)]
    placement = homes.loc[is_known, ["location_id", "sku", "slots"]]
    placement = placement.assign(pinned=homes.is_doubtful[is_known])
    return (
        _filled(inputs, placement=placement),
        homes.loc[~is_known, ["location_id", "slots"]].astype(_NO_SLOTS.dtypes),
        findings + _placement_findings(placement),
    )


def _list_of(column: str, named: dict[str, pd.Index]) -> pd.DataFrame:
    return pd.DataFrame({column: sorted(set().union(*named.values()))}, dtype=TEXT_DTYPE)


def _stated_positions(location: pd.DataFrame) -> pd.Series:
    """By location_id. NaN where none is stated, or validation will refuse it."""
    rows = location.reindex(columns=["location_id", "positions"])
    positions = pd.to_numeric(rows.positions, errors="coerce").astype(float)
    positions = positions.where(positions.between(0, 2**31))
    return positions.groupby(as_text(rows.location_id)).max()


def _sku_findings(inputs: Inputs, named: dict[str, pd.Index]) -> list[Finding]:
    if len(inputs.sku):
        return [Finding("info", "sku", None, _taken_from(named, len(inputs.sku), "SKU"))]
    message = _NO_ROWS.format(
        why=f"no placement, stock or movement names a SKU{_window_note(inputs)}",
        what="a list of SKUs, or one of those inputs",
        name="sku",
    )
    return [Finding("error", "sku", None, message)]


def _location_findings(
    inputs: Inputs, named: dict[str, pd.Index], settings: Settings
) -> list[Finding]:
    location = inputs.location
    if not len(location):
        message = _NO_ROWS.format(
            why=f"no placement or pick names a bin{_window_note(inputs)}",
            what="a list of bins, a placement, or picks that have a location_id",
            name="location",
        )
        return [Finding("error", "location", None, message)]
    findings = [
        Finding("warning", "location", None, caveats.BINS_IN_USE),
        Finding("info", "location", None, _taken_from(named, len(location), "bin")),
    ]
    if settings.layout.code_pattern is None and not len(inputs.path):
        message = (
            f"Only the codes of the bins are known, such as {location.location_id[0]!r}, so their "
            "distances cannot be worked out. Set layout.code_pattern to read the aisle and the bay "
            "from each code, or load a list of bins with a distance, or with x and y."
        )
        findings.append(Finding("error", "location", None, message))
    return findings


def _taken_from(named: dict[str, pd.Index], count: int, noun: str) -> str:
    sources = " and ".join(name for name, ids in named.items() if len(ids))
    return f"No {noun}s are listed, so the plan uses the {counted(count, noun)} named in {sources}."


def _window_note(inputs: Inputs) -> str:
    window, last = inputs.window, inputs.throughput.last_date
    note = f". Only the {counted(window.days, 'day')} before {window.as_of} count"
    if last and last < window.start:
        note += f", and the last movement was on {last}, so pass --as-of {last + timedelta(days=1)}"
    return note


def _placement_findings(placement: pd.DataFrame) -> list[Finding]:
    skus, bins = placement.sku.value_counts(), placement.location_id.value_counts()
    doubtful = placement[placement.pinned]
    message = (
        f"The latest picks put {counted(len(skus), 'SKU')} in {counted(len(bins), 'bin')}. "
        f"SKUs in several bins: {(skus > 1).sum():,}. Bins with several SKUs: {(bins > 1).sum():,}."
    )
    return [
        Finding("warning", "placement", None, caveats.PLACEMENT_FROM_PICKS),
        Finding("info", "placement", None, message),
        *for_rows(
            "info", "placement", sorted(doubtful.location_id + " / " + doubtful.sku), _DOUBTFUL
        ),
    ]


def _unlisted_findings(picks: pd.DataFrame) -> list[Finding]:
    if picks.empty:
        return []
    days = picks.groupby("location_id").days.sum().sort_values(ascending=False, kind="stable")
    message = (
        f"Picks name {counted(len(days), 'bin')} that the location input lacks, such as "
        f"{', '.join(map(repr, days.index[:3]))}. They count as trips, but place no SKU. If goods "
        "are stored there, add those bins."
    )
    return [Finding("warning", "movement", None, message)]


def _too_few_located(located: int, picked: int) -> Finding:
    message = (
        f"The picks show a listed bin for {located:,} of {counted(picked, 'SKU')}, so no "
        "placement is derived, and the plan is a first layout with no moves. Load a placement, or "
        "give the picks the location_id of their bins."
    )
    return Finding("warning", "placement", None, message)
