"""From inputs as they were read to inputs that can be planned, or the reasons why not."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from warehouse_slotting import schema
from warehouse_slotting.core.demand.levels import MEASURES, labels_in_use, standard_labels
from warehouse_slotting.core.model.columns import as_text, conform, standard_kinds
from warehouse_slotting.core.model.findings import (
    MAX_LISTED,
    BlockedError,
    Finding,
    Severity,
    for_rows,
    unlisted,
)
from warehouse_slotting.core.model.inputs import (
    Inputs,
    StockHistory,
    ThroughputHistory,
    Window,
    is_reserve,
    standard_roles,
)
from warehouse_slotting.core.model.membership import is_among
from warehouse_slotting.core.model.remarks import remarks_on
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.quality import rules
from warehouse_slotting.quality.derive import derive_missing, with_unknown_bins_marked
from warehouse_slotting.quality.discards import discard_findings
from warehouse_slotting.quality.freshness import freshness_findings
from warehouse_slotting.quality.placement import settle_placement, without_empty_bins
from warehouse_slotting.quality.room import remark_findings, room_findings
from warehouse_slotting.quality.spellings import spelling_findings
from warehouse_slotting.quality.suites import Rule, broken_rules
from warehouse_slotting.settings import Settings

_OUTCOMES = {
    "block": "",
    "set aside": " Set aside.",
    "ignore value": " The value is ignored.",
    "unknown": " It counts as unknown.",
}
_CARRIED = (
    "Its last stock row is from before the window. That quantity still counts, as the feed seems "
    "to record only changes. If it is sold out, add a row with quantity 0."
)
_ORPHANED = "Its SKU or location was set aside, so this row and any pin are ignored. Correct that."


@dataclass
class Verdict:
    """On one input."""

    rows: int = 0
    bad_rows: int = 0
    expectations: int = 0
    is_derived: bool = False
    findings: list[Finding] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)


@dataclass(frozen=True)
class Validation:
    verdicts: dict[str, Verdict]
    _inputs: Inputs

    @property
    def findings(self) -> list[Finding]:
        return [finding for verdict in self.verdicts.values() for finding in verdict.findings]

    @property
    def passed(self) -> bool:
        return all(verdict.passed for verdict in self.verdicts.values())

    @property
    def floor_today(self) -> tuple[pd.DataFrame, pd.DataFrame] | None:
        """The placement and the locations, if those two passed."""
        is_sound = self.verdicts["placement"].passed and self.verdicts["location"].passed
        inputs = self._inputs
        return (inputs.placement, inputs.location) if is_sound and len(inputs.placement) else None

    def inputs(self) -> Inputs:
        """The only way to the clean inputs, so that nothing can be planned from failed ones."""
        if not self.passed:
            raise BlockedError(self.findings)
        return replace(self._inputs, findings=self.findings)


def validate(
    raw: Inputs, settings: Settings, *, had_trips: bool = False, judge_discards: bool = True
) -> Validation:
    """`had_trips` says that the plan which this one would replace was made from movements.

    A caller that reads a longer window than it plans from judges the discarded rows itself.
    """
    check = _Checker(settings)
    check.note(raw.findings)
    remarked = {"location": raw.location, "placement": raw.placement}
    for name, frame in (*remarked.items(), ("movement", raw.throughput.totals)):
        remarks = remarks_on(frame)
        check.verdicts[name].findings += [Finding("warning", name, None, each) for each in remarks]
    misspelled = spelling_findings(raw, settings.quality.max_bad_share)
    derivation = derive_missing(raw, settings)
    raw = derivation.inputs
    check.note(derivation.findings)
    for name in raw.derived:
        check.verdicts[name].is_derived = True
    sku, all_skus = check.master(schema.SKU, raw.sku)
    location, all_locations = check.master(schema.LOCATION, raw.location)
    port, _ = check.master(schema.PORT, raw.port)
    path, _ = check.master(schema.PATH, raw.path)
    placement, all_placed = check.placement(raw.placement)

    placement = placement[check.references(placement, all_skus.sku, all_locations.location_id)]
    is_kept = is_among(placement.sku, sku.sku) & is_among(
        placement.location_id, location.location_id
    )
    if len(sku) and len(location):
        keys = (placement.location_id + " / " + placement.sku)[~is_kept]
        check.verdicts["placement"].findings += for_rows("warning", "placement", keys, _ORPHANED)
    all_placed = pd.concat([all_placed, derivation.taken], ignore_index=True)
    placement, location = settle_placement(placement[is_kept], all_placed, location)
    role = pd.Series(np.where(is_reserve(location, settings), "reserve", "pick"), dtype=TEXT_DTYPE)
    location = location.assign(blocked=location.blocked == 1, role=role)

    clean = Inputs(
        raw.window,
        sku,
        location,
        port,
        path,
        placement,
        check.forecast(raw.forecast, raw.window, all_skus.sku, sku.sku),
        check.movements(raw.throughput, all_skus.sku, sku.sku),
        check.stock(raw.stock, all_skus.sku, sku.sku),
        derived=raw.derived,
    )
    clean, left_out = with_unknown_bins_marked(clean, settings)
    check.note(left_out)
    check.note(freshness_findings(clean, settings.quality.stale_days, had_trips=had_trips))
    if judge_discards:
        check.note(discard_findings(clean))
    check.note(room_findings(location, settings))
    check.note(remark_findings(raw.location))
    check.limit_bad_rows(misspelled)
    return Validation(check.verdicts, clean)


class _Checker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.verdicts = {name: Verdict() for name in schema.INPUTS}

    def note(self, findings: Sequence[Finding]) -> None:
        for finding in findings:
            self.verdicts[finding.input].findings.append(finding)

    def master(
        self, declared: schema.Input, raw: pd.DataFrame
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The good rows, typed and in order; and all rows, good or not."""
        raw = raw.reset_index(drop=True)
        is_sku = declared is schema.SKU
        typed, unreadable = conform(raw, declared, self.settings.fcm.attributes if is_sku else ())
        self.verdicts[declared.name].rows = len(raw)
        if not len(raw):
            return typed, typed
        if any(c.required and c.name not in raw for c in declared.columns):
            # Rules on the rows would only repeat the fault.
            self._apply(declared, raw, raw, rules.structure_rules(declared, raw.columns))
            return typed.iloc[:0], typed

        suite = rules.column_rules(declared, typed, unreadable.columns)
        if is_sku:
            for name in (f"{measure}_level" for measure in MEASURES):
                typed[name] = standard_labels(typed[name])
            suite += rules.level_rules(typed, labels_in_use(typed, self.settings.levels))
        if declared is schema.LOCATION and typed.role.notna().any():
            typed["role"] = standard_roles(typed.role)
            suite.append(rules.KNOWN_ROLE)
        checked = typed.join((~unreadable).add_suffix("_is_readable"))
        good = self._apply(declared, checked, raw, suite)
        kept = checked.loc[good, typed.columns]
        return kept.sort_values(list(declared.key), kind="stable", ignore_index=True), typed

    def placement(self, raw: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
        """As `master`, without the empty bins."""
        filled, findings = without_empty_bins(raw)
        good_and_all = self.master(schema.PLACEMENT, filled)
        self.verdicts["placement"].rows = len(raw)
        self.verdicts["placement"].findings += findings
        return good_and_all

    def forecast(
        self, raw: pd.DataFrame, window: Window, listed: pd.Series, kept: pd.Series
    ) -> pd.DataFrame:
        """Days that have passed are not checked. Their good rows are kept, to clean the history."""
        typed = conform(raw, schema.FORECAST)[0]
        if not len(raw):
            return typed
        is_past = typed.day < pd.Timestamp(window.as_of)
        rows, _ = self.master(schema.FORECAST, raw[~is_past.to_numpy()])
        checked = rows.assign(sku_is_known=_is_known(rows.sku, listed), day=rows.day.dt.date)
        is_good = self._apply(
            schema.FORECAST, checked, checked, [rules.KNOWN_SKU] * bool(len(rows))
        )
        rows = pd.concat([typed[is_past & (typed.trips > 0)], rows[is_good]])
        return rows[is_among(rows.sku, kept)].sort_values(list(rows), ignore_index=True)

    def references(
        self, placement: pd.DataFrame, skus: pd.Series, locations: pd.Series
    ) -> np.ndarray:
        checked = placement.assign(
            sku_is_known=_is_known(placement.sku, skus),
            location_is_known=_is_known(placement.location_id, locations),
        )
        suite = [rules.KNOWN_SKU, rules.KNOWN_LOCATION] if len(placement) else []
        return self._apply(schema.PLACEMENT, checked, checked, suite)

    def movements(
        self, raw: ThroughputHistory, listed: pd.Series, kept: pd.Series
    ) -> ThroughputHistory:
        totals = raw.totals.assign(
            sku=as_text(raw.totals.sku),
            kind=standard_kinds(raw.totals.kind),
            port_id=as_text(raw.totals.port_id),
        )
        suite = [rules.KNOWN_KIND, *[rules.QUANTITY_IS_NUMBER] * bool(totals.bad_quantity.count())]
        totals = self._history(schema.MOVEMENT, totals, listed, suite)
        frames = {"totals": totals, "busy_days": raw.busy_days, "order_lines": raw.order_lines}
        return replace(
            raw, **{name: rows[is_among(rows.sku, kept)] for name, rows in frames.items()}
        )

    def stock(self, raw: StockHistory, listed: pd.Series, kept: pd.Series) -> StockHistory:
        totals = raw.totals.assign(sku=as_text(raw.totals.sku))
        # The rows with no quantity are judged apart from their SKU's other rows.
        empty = totals[totals.bad_rows > 0].assign(rows=totals.bad_rows, has_quantity=False)
        rest = totals.assign(rows=totals.rows - totals.bad_rows, has_quantity=True)
        totals = pd.concat([rest[rest.rows > 0], empty.dropna(subset="bad_rows")])
        totals = self._history(schema.STOCK, totals, listed, [rules.HAS_QUANTITY])
        # Stock that is carried into the window has no row there to check.
        carried = rest[(rest.rows == 0) & rest.peak.notna() & is_among(rest.sku, kept)]
        self.note(for_rows("info", "stock", carried.sku[carried.peak > 0], _CARRIED))
        totals = pd.concat([totals, carried])
        return StockHistory(
            totals[is_among(totals.sku, kept)], raw.changes[is_among(raw.changes.sku, kept)]
        )

    def limit_bad_rows(self, causes: list[Finding]) -> None:
        """`causes` explain many bad rows at once, so they go before the findings on single rows."""
        limit = self.settings.quality.max_bad_share
        for name, verdict in self.verdicts.items():
            first = [cause for cause in causes if cause.input == name]
            # A plan without some known demand is still better than none.
            if verdict.bad_rows > limit * verdict.rows + 1e-9 and name != "forecast":
                message = (
                    f"{verdict.bad_rows:,} of {verdict.rows:,} rows are bad "
                    f"({verdict.bad_rows / verdict.rows:.1%}), and the limit is {limit * 100:g}%. "
                    "Correct them, or raise quality.max_bad_share."
                )
                first = [cause._replace(severity="error") for cause in first]
                first.append(Finding("error", name, None, message))
            verdict.findings[:0] = first

    def _history(
        self, declared: schema.Input, totals: pd.DataFrame, listed: pd.Series, suite: list[Rule]
    ) -> pd.DataFrame:
        totals = totals.reset_index(drop=True)
        self.verdicts[declared.name].rows = int(totals.rows.sum())
        checked = totals.assign(sku_is_known=totals.sku.isna() | _is_known(totals.sku, listed))
        suite = [rules.DATED_AND_NAMED, rules.KNOWN_SKU, *suite] if len(totals) else []
        return totals[self._apply(declared, checked, checked, suite, totals.rows.to_numpy())]

    def _apply(
        self,
        declared: schema.Input,
        checked: pd.DataFrame,
        shown: pd.DataFrame,
        suite: list[Rule],
        weight: np.ndarray | None = None,
    ) -> np.ndarray:
        """Run a suite, note what it finds, blank ignored values, and mark the rows to keep.

        Messages quote `shown`. In a history, one row stands for `weight` rows of the source.
        """
        verdict = self.verdicts[declared.name]
        verdict.expectations += len(suite)
        good, bad = np.ones(len(checked), dtype=bool), np.zeros(len(checked), dtype=bool)
        for rule, rows in broken_rules(declared.name, checked, suite) if suite else ():
            if rule.effect == "set aside":
                rows = rows[good[rows]]  # one reason a row is enough
                good[rows] = False
            verdict.findings += _findings(declared, rule, shown.iloc[rows], weight is not None)
            bad[rows] |= rule.effect in ("set aside", "ignore value")
            if rule.effect in ("ignore value", "unknown"):
                checked.loc[rows, rule.about] = None
        verdict.bad_rows += int(bad.sum() if weight is None else weight[bad].sum())
        return good


def _is_known(values: pd.Series, listed: pd.Series) -> np.ndarray:
    """With nothing listed, that is the fault, and blaming every reference would bury it."""
    return is_among(values, listed) | listed.isna().all()


def _findings(
    declared: schema.Input, rule: Rule, rows: pd.DataFrame, totals: bool
) -> list[Finding]:
    severity: Severity = "error" if rule.effect == "block" else "warning"
    if rule.effect == "block" and rule.about is None:
        return [Finding(severity, declared.name, None, rule.problem)]
    parts = [as_text(rows[name]).fillna("").str[: schema.MAX_ID_LENGTH] for name in declared.key]
    keys = parts[0].str.cat(parts[1:], sep=" / ") if len(parts) > 1 else parts[0]
    values = as_text(rows[rule.about]).fillna("").str[:60] if rule.about else ""
    counts = pd.DataFrame({"key": keys, "value": values, "rows": rows.rows if totals else 1})
    counts = counts.groupby(["key", "value"]).rows.sum()
    findings = []
    for (key, value), count in counts.head(MAX_LISTED).items():
        many = f" ({count:,} rows)" if count > 1 else ""
        message = rule.problem.replace("{value}", repr(value)) + _OUTCOMES[rule.effect] + many
        findings.append(Finding(severity, declared.name, key or None, message))
    return findings + unlisted(
        severity, declared.name, len(counts), rule.problem.replace("{value}", "…")
    )
