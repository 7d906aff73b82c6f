"""Everything that the job and the commands ask of the databases."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, ExitStack
from datetime import date
from typing import NamedTuple, TypeVar

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.clustering.clusters import Memory
from warehouse_slotting.core.demand.history.site_rows import SiteRows
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Inputs, Window
from warehouse_slotting.core.model.wording import counted
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.core.tracking.ledger import EarlierLists
from warehouse_slotting.database import plans, record, runs
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.locks import exclusive
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.shipments import send_shipments
from warehouse_slotting.database.snapshot import Sites, Snapshot
from warehouse_slotting.database.tables import MOVE, RUN, SKU
from warehouse_slotting.database.urls import parse_url, redact
from warehouse_slotting.database.versions import is_current, require_current
from warehouse_slotting.database.write_back import write_back
from warehouse_slotting.errors import DatabaseError, InputError, SettingsError, SlottingError
from warehouse_slotting.schema import DEFAULT_SITE
from warehouse_slotting.settings import Settings

T = TypeVar("T")

MAX_RULES_FOR_A_SKU = 20
StaleFinder = Callable[[Run], list[int]]
"""Gives the steps of a stored list that no longer hold."""


class LastNight(NamedTuple):
    run: Run | None
    """The published one."""
    memory: Memory | None
    earlier: EarlierLists | None


class Warehouse:
    """The WMS database, our own (often the same), and the settings of all sites."""

    def __init__(
        self, url: str, source_url: str | None, settings: Settings, *, is_first_plan: bool = False
    ) -> None:
        """For a first plan, the inputs have just been chosen, and are compared with no others."""
        self.settings, self.is_first_plan = settings, is_first_plan
        self.own = Database(url, settings.publish.db_schema, is_own=True)
        self._source_url = source_url or url
        self.notes: list[str] = []
        """On what was last handed to the floor, for whoever asked for it."""

    def sites(self, last_known: Sequence[str] = ()) -> list[str]:
        """While the inputs are empty or missing, also `last_known`, or else those with a plan."""
        try:
            named, is_whole = self.named_sites()
        except BlockedError:
            if known := last_known or self._sites_with_a_plan():
                return sorted(known)  # each one's run tries again, and records its failure
            raise
        known = [] if is_whole else last_known or self._sites_with_a_plan()
        return sorted({*named, *known}) or [DEFAULT_SITE]

    def named_sites(self) -> Sites:
        return self.in_snapshot(self.settings, Window.of(self.settings), Snapshot.sites)

    def read_inputs(self, site: str, settings: Settings, window: Window) -> Inputs:
        return self.read_rows(site, settings, window).inputs(window)

    def read_rows(
        self, site: str, settings: Settings, span: Window, *, holds: bool = True
    ) -> SiteRows:
        return self.in_snapshot(settings, span, lambda each: each.read(site, holds=holds))

    def last_movement(self, site: str, settings: Settings, before: date) -> date | None:
        window = Window.of(settings, before)
        return self.in_snapshot(settings, window, lambda each: each.last_movement(site))

    def redact(self, text: str) -> str:
        return redact(parse_url(self._source_url), self.own.redact(text))

    def lock(self, site: str) -> AbstractContextManager[None]:
        """Held through a whole run, and while approving or rolling back."""
        self._require_tables()
        wait = self.settings.for_site(site).publish.lock_wait_seconds
        return exclusive(self.own, f"site {site}", wait)

    def ask(self, work: Callable[[sa.Connection], T], *, write: bool = False) -> T:
        """One transaction on our own tables, which must be of this release's version."""

        def guarded(connection: sa.Connection) -> T:
            require_current(connection, self.own)
            return work(connection)

        return self.own.attempt(guarded, write=write)

    def last_night(self, site: str) -> LastNight:
        def read(connection: sa.Connection) -> LastNight:
            if (run := runs.published_run(connection, site)) is None:
                return LastNight(None, None, None)
            earlier = record.read_earlier_lists(connection, run)
            return LastNight(run, plans.read_memory(connection, run), earlier)

        return self.ask(read)

    def row_counts(self, site: str, of: Run | None = None) -> str | None:
        """Of that run's inputs or the published one's, as JSON. `init` need not have been run."""

        def read(connection: sa.Connection) -> str | None:
            run = is_current(connection, self.own) and (of or runs.published_run(connection, site))
            return plans.read_row_counts(connection, run) if run else None

        return None if self.is_first_plan or self._has_no_file() else self.own.attempt(read)

    def had_trips(self, site: str, as_of: date) -> bool:
        """Whether the published plan rests on movements from before this date."""
        query = sa.select(SKU.c.sku).join(RUN, RUN.c.run_id == SKU.c.run_id).limit(1)
        query = query.where(
            RUN.c.site_id == site, RUN.c.status == "published", RUN.c.as_of <= as_of
        )
        query = query.where(SKU.c.throughput_source == "history", SKU.c.throughput > 0)
        return self.ask(lambda connection: connection.scalar(query)) is not None

    def publish(
        self,
        attempt: Attempt,
        plan: Plan,
        model: str | None,
        previous: Run | None,
        *,
        force: bool,
        row_counts: str | None = None,
    ) -> Run:
        """`previous` was published when the inputs were read. The result may be a draft."""

        def store(connection: sa.Connection) -> Run:
            if done := _planned(connection, attempt):
                return done  # the commit went through, but its answer was lost
            run = plans.store_plan(connection, attempt, plan, model, row_counts)
            current = runs.published_run(connection, attempt.site)
            if (current and current.run_id) != (previous and previous.run_id):
                raise runs.overtaken(attempt.site)
            is_older = current is not None and run.as_of < current.as_of
            if not attempt.settings.publish.approval and (force or not is_older):
                runs.promote(connection, run, current)
                record.enter(connection, run)
            runs.prune(connection, attempt.site, attempt.settings.publish.keep_runs)
            return runs.run_named(connection, run.run_id)

        run = self.ask(store, write=True)
        if run.status == "published":
            self._into_wms(run)
        return run

    def record_failure(self, attempt: Attempt, findings: Sequence[Finding]) -> None:
        def store(connection: sa.Connection) -> None:
            if not _planned(connection, attempt):
                plans.store_failure(connection, attempt, findings)
                runs.prune(connection, attempt.site, attempt.settings.publish.keep_runs)

        self._require_tables()
        self.ask(store, write=True)

    def choose_run(self, name: str | None, site: str | None) -> Run:
        """The named run, else the published one."""
        if name is not None:
            run = self.ask(lambda connection: runs.run_named(connection, name, site))
            if run.status == "failed":
                raise InputError(f"Run {run.run_id} failed and has no plan; see slotting_finding.")
            return run
        published = self.ask(lambda connection: runs.published_runs(connection, site))
        if len(published) > 1:
            sites = ", ".join(sorted(run.site_id for run in published))
            raise SettingsError(f"Several sites have a plan ({sites}). Choose one with --site.")
        if not published:
            raise InputError(
                f"No plan is published{f' for site {site}' if site else ''}. Make one with "
                "`warehouse-slotting run`, and `approve` it if it is a draft."
            )
        return published[0]

    def read_plan(self, run: Run) -> Plan:
        return self.ask(lambda connection: plans.read_plan(connection, run))

    def published_rows(self, table: sa.Table, site: str) -> pd.DataFrame:
        """As in the table's `current_` view."""

        def read(connection: sa.Connection) -> pd.DataFrame:
            return plans.read_rows(connection, table, runs.published_run(connection, site))

        return self.ask(read)

    def has_run(self, run_id: str) -> bool:
        return bool(self.ask(lambda each: runs.find_runs(each, RUN.c.run_id == run_id)))

    def approve(self, run: Run, find_stale: StaleFinder, *, force: bool) -> None:
        def promote(connection: sa.Connection) -> None:
            current = runs.published_run(connection, run.site_id)
            chosen = runs.run_named(connection, run.run_id)
            if chosen.status == "published":
                return
            if current and not force and (chosen.status != "draft" or _is_older(chosen, current)):
                raise InputError(
                    f"Run {run.run_id} ({chosen.status}, as of {run.as_of}) is not a newer draft "
                    f"than the published plan (as of {current.as_of}). Add --force to publish it."
                )
            runs.promote(connection, chosen, current)
            record.enter(connection, chosen)
            record.withdraw(connection, chosen, stale)

        with self.lock(run.site_id):
            stale = find_stale(run) if run.status != "published" else []
            self.ask(promote, write=True)
            self._into_wms(run)

    def roll_back(self, run: Run, find_stale: StaleFinder) -> Run:
        """From this published run to the one that it replaced."""

        def replaced(connection: sa.Connection) -> Run:
            earlier = runs.find_runs(connection, RUN.c.run_id == run.replaced_run_id)
            if not earlier:
                why = (
                    "was pruned; raise publish.keep_runs"
                    if run.replaced_run_id
                    else "does not exist"
                )
                raise InputError(
                    f"Site {run.site_id} cannot be rolled back: an earlier published plan {why}."
                )
            return earlier[0]

        def restore(connection: sa.Connection) -> Run:
            if (earlier := replaced(connection)).status != "published":
                runs.promote(connection, earlier, run, returning=True)
                record.withdraw(connection, earlier, stale)
            return earlier

        with self.lock(run.site_id):
            stale = find_stale(self.ask(replaced))
            restored = self.ask(restore, write=True)
            self._into_wms(restored)
        return restored

    def _require_tables(self) -> None:
        """Before writing, so that a mistyped SQLite path gets no file and no lock folder."""
        self.ask(lambda _: None)

    def _has_no_file(self) -> bool:
        return self.own.file is not None and not self.own.file.exists()

    def _sites_with_a_plan(self) -> list[str]:
        def read(connection: sa.Connection) -> list[Run]:
            return runs.published_runs(connection) if is_current(connection, self.own) else []

        return [] if self._has_no_file() else [run.site_id for run in self.own.attempt(read)]

    def _source(self, settings: Settings) -> Database:
        return Database(self._source_url, settings.inputs.db_schema)

    def in_snapshot(self, settings: Settings, window: Window, work: Callable[[Snapshot], T]) -> T:
        source, own = self._source(settings), self.own
        is_apart = (own.url, own.schema) != (source.url, source.schema)
        databases = [source, own] if is_apart and not self._has_no_file() else [source]

        def read() -> T:
            with ExitStack() as stack:
                connections = [stack.enter_context(each.begin()) for each in databases]
                snapshot = Snapshot(connections, settings, window)
                found = work(snapshot)
                snapshot.check()
                return found

        return source.retrying(
            read, *databases[1:], busy_seconds=settings.publish.lock_wait_seconds
        )

    def _into_wms(self, published: Run) -> None:
        settings = self.settings.for_site(published.site_id)
        try:
            if settings.publish.write_back:
                self._write_back(published.site_id, settings)
            if settings.publish.shipments:
                self._send_shipments(published, settings)
        except SlottingError as error:
            raise DatabaseError(
                f"The plan is published, but was not written back. {error} "
                f"Then repeat it with `warehouse-slotting approve {published.run_id}`."
            ) from None

    def _send_shipments(self, run: Run, settings: Settings) -> None:
        made = sa.select(RUN.c.created_at).where(RUN.c.run_id == run.run_id)
        planned_at = self.ask(lambda connection: connection.execute(made).scalar_one())
        moves = self.ask(lambda connection: plans.read_table(connection, MOVE, run))
        moves = moves[~moves.withdrawn].sort_values("step")
        sent = send_shipments(self._source(settings), run, moves, planned_at=planned_at)
        drafts = counted(sent.created + sent.kept, "draft shipment")
        withdrawn = f"; {sent.withdrawn:,} withdrawn" * bool(sent.withdrawn)
        self.notes += [f"Tryton has the list as {drafts}{withdrawn}.", *sent.left_out]

    def _write_back(self, site: str, settings: Settings) -> None:
        query = sa.text(
            "SELECT sku, location_id FROM current_slot_putaway "
            f"WHERE site_id = :site AND sequence <= {MAX_RULES_FOR_A_SKU} "
            # A whole receipt must not be sent to a pick face.
            "AND NOT EXISTS (SELECT 1 FROM current_slot_face WHERE site_id = :site) "
            "ORDER BY sequence"
        )
        places = self.ask(lambda connection: pd.read_sql(query, connection, params={"site": site}))
        self._source(settings).attempt(lambda wms: write_back(wms, site, places), write=True)


def _planned(connection: sa.Connection, attempt: Attempt) -> Run | None:
    found = runs.find_runs(connection, RUN.c.run_id == attempt.run_id, RUN.c.status != "failed")
    return found[0] if found else None


def _is_older(run: Run, other: Run) -> bool:
    return (run.as_of, run.run_number) < (other.as_of, other.run_number)
