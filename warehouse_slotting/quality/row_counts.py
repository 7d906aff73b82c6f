"""Telling a half-loaded input from a whole one, by the rows that it had for the published plan."""

import json
import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import NamedTuple

from warehouse_slotting import schema
from warehouse_slotting.core.demand.history.site_rows import SiteRows
from warehouse_slotting.core.model.columns import read_numbers
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.model.wording import counted
from warehouse_slotting.quality.ids import ids_in

RELOAD_PAUSES = (2.0, 3.0, 5.0)
"""Seconds between the readings of inputs that may be half loaded."""
_LIVE = 0.01
"""The share of its rows that a table in use may lose overnight, or gain within seconds."""
_GROWTH = 0.1
"""The share that it may gain from night to night. More may be a reload that has yet to delete."""
_WORTH_A_WARNING = 0.1
"""A share of the rows."""
_FEWEST = 4
"""Rows or SKUs that count as many, as a small site's counts swing widely by themselves."""
_ACCEPT = "If the change is meant, accept it with `run --force`, or with `force` in Dagster."

Days = Mapping[date, int]


@dataclass(frozen=True)
class RowCounts:
    """What one run read, before anything was derived or set aside."""

    start: date
    as_of: date
    rows: Mapping[str, int] = field(default_factory=dict)
    placed_skus: int = 0
    stocked_skus: int = 0
    """A join keeps its rows when the goods are gone, with no SKU or no units."""
    days: Mapping[str, Days] = field(default_factory=dict)
    """Each history's rows on the window's days. The stock's include the as-of date."""

    @classmethod
    def of(cls, read: SiteRows, window: Window) -> "RowCounts":
        placement = read.master["placement"]
        stocked = (
            placement[read_numbers(placement.quantity) != 0]
            if "quantity" in placement
            else placement
        )
        until_tonight = replace(
            window, as_of=window.as_of + timedelta(days=1), days=window.days + 1
        )
        return cls(
            window.start,
            window.as_of,
            {name: len(rows) for name, rows in read.master.items() if name != "forecast"},
            len(ids_in(placement, "sku")),
            len(ids_in(stocked, "sku")),
            {
                "movement": read.movements.rows_by_day(window),
                "stock": read.stock.rows_by_day(until_tonight),
            },
        )

    @property
    def totals(self) -> dict[str, int]:
        return {**self.rows, **{name: sum(own.values()) for name, own in self.days.items()}}

    def to_json(self) -> str:
        days = {name: {str(day): n for day, n in own.items()} for name, own in self.days.items()}
        return json.dumps(vars(self) | {"days": days}, default=str, sort_keys=True)

    @classmethod
    def from_json(cls, text: str | None) -> "RowCounts | None":
        if text is None:
            return None
        stored, day = json.loads(text), date.fromisoformat
        days = {
            name: {day(each): count for each, count in own.items()}
            for name, own in stored.get("days", {}).items()
        }
        return cls(
            **stored | {"start": day(stored["start"]), "as_of": day(stored["as_of"]), "days": days}
        )


class Change(NamedTuple):
    input: str
    noun: str
    before: int
    now: int
    which: str = ""
    """Words that follow the noun, such as a history's days."""

    @property
    def growth(self) -> int:
        return self.now - self.before

    @property
    def is_lost(self) -> bool:
        return 2 * self.now < self.before

    @property
    def is_doubled(self) -> bool:
        return self.growth >= _FEWEST and abs(self.growth - self.before) <= _LIVE * self.before

    @property
    def is_steady(self) -> bool:
        return -_LIVE * self.before <= self.growth <= _GROWTH * self.before

    def __str__(self) -> str:
        return f"It has {counted(self.now, self.noun)}{self.which}, and had {self.before:,}"


class Incomplete(BlockedError):
    """An input was whole for the published plan, and is not now. Its loader may be at work."""


def read_when_whole(
    read: Callable[[], SiteRows], window: Window, before: RowCounts, *, is_mapped_alike: bool
) -> SiteRows:
    """A reading that differs from the published plan's is believed only if the next one agrees.

    If the inputs are mapped as they were then, a missing table may be between a DROP and a CREATE.
    """
    last, pauses = None, list(RELOAD_PAUSES)
    while True:
        try:
            rows = read()
        except BlockedError as error:
            if not is_mapped_alike:
                raise
            faults, last = error.findings, None
        else:
            now = RowCounts.of(rows, window)
            if all(change.is_steady for change in _changes(before, now)):
                return rows
            faults = loss_findings(before, now) or _loading_findings(last or before, now)
            if last and not faults:
                return rows
            last = now
            del rows  # so that two readings are not held at once
        if not pauses:
            raise Incomplete(faults)
        time.sleep(pauses.pop(0))


def loss_findings(before: RowCounts | None, now: RowCounts) -> list[Finding]:
    """An error for each input that has lost over half of its rows since the published plan."""
    lost = _one_each([change for change in _changes(before, now) if change.is_lost])
    remedy = f"Check that the job which loads it has finished. {_ACCEPT}"
    return [
        Finding("error", each.input, None, f"{each} for the published plan. {remedy}")
        for each in lost
    ]


def change_warnings(before: RowCounts | None, now: RowCounts) -> list[Finding]:
    """On a reading that is planned from, though it may not be whole."""
    shrunk = [each for each in _changes(before, now) if _is_many(-each.growth, each.before)]
    doubled = [each for each in _changes(before, now) if each.is_doubled]
    remedy = "load it again and repeat the run before the list is worked."
    findings = [
        Finding("warning", each.input, None, f"{each} for the last plan. If {cause}, {remedy}")
        for cause, changes in (("its load was cut short", shrunk), ("it was loaded twice", doubled))
        for each in _one_each(changes)
    ]
    return findings + (_late_movements(before, now) if before and not doubled else [])


def _loading_findings(moments_ago: RowCounts, now: RowCounts) -> list[Finding]:
    """An error for each input that has changed between two readings of one night."""
    changes = _changes(moments_ago, now)
    changing = _one_each([each for each in changes if abs(each.growth) > _LIVE * each.before])
    remedy = "Run again when the job which loads it has finished, or schedule the night after it."
    return [
        Finding("error", each.input, None, f"{each} when it was last read. {remedy}")
        for each in changing
    ]


def _changes(before: RowCounts | None, now: RowCounts) -> Iterator[Change]:
    if before is None:
        return
    for name, count in before.rows.items():
        yield Change(name, "row", count, now.rows[name])
    yield Change(schema.PLACEMENT.name, "SKU", before.placed_skus, now.placed_skus)
    if before.stocked_skus - now.stocked_skus >= _FEWEST:
        yield Change(
            schema.PLACEMENT.name, "SKU", before.stocked_skus, now.stocked_skus, " in stock"
        )
    for name in before.days:
        yield _history_change(name, before, now)


def _history_change(name: str, before: RowCounts, now: RowCounts) -> Change:
    old, new = before.days[name], now.days[name]
    # A SELECT may put an opening balance on its window's first day.
    first = max(before.start, now.start) + timedelta(days=before.start != now.start)
    end = min(before.as_of, now.as_of)
    if old and new:
        # A table that keeps only the latest days drops as many at one end as it gains at the other.
        gained = max(max(new) - max(old), now.as_of - before.as_of, timedelta(0))
        first = max(first, min(min(new), min(old) + gained))
    had, has = (sum(n for day, n in own.items() if first <= day < end) for own in (old, new))
    if name == schema.STOCK.name:
        # The table may keep just the latest count, or just each SKU's latest row.
        if len(old) == len(new) == 1 and not had:
            return Change(name, "row", sum(old.values()), sum(new.values()))
        later = sum(n for day, n in new.items() if day >= end)
        has = max(has, min(has + later, had))
    return Change(name, "row", had, has, f" from {first} to {end - timedelta(days=1)}")


def _late_movements(before: RowCounts, now: RowCounts) -> list[Finding]:
    old, new = (each.days.get(schema.MOVEMENT.name, {}) for each in (before, now))
    if not old or not _is_many(late := new.get(last := max(old), 0) - old[last], new.get(last, 0)):
        return []
    message = (
        f"{counted(late, 'row')} of {last} came after the last plan was made, so the track record "
        "does not count them. Schedule the night for when the day's last picks have been copied."
    )
    return [Finding("warning", schema.MOVEMENT.name, None, message)]


def _is_many(rows: int, of: int) -> bool:
    return rows >= _FEWEST and rows > _WORTH_A_WARNING * of


def _one_each(changes: list[Change]) -> list[Change]:
    """The first for each input."""
    first: dict[str, Change] = {}
    for change in changes:
        first.setdefault(change.input, change)
    return list(first.values())
