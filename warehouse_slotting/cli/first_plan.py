"""The steps of `start`."""

import os
import shlex
import tomllib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, timedelta
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

import click
import pandas as pd

from warehouse_slotting.cli.asking import asker, stop_if_undecided
from warehouse_slotting.cli.load import load_batches, point_out_settings
from warehouse_slotting.cli.options import CommonOptions, is_on_command_line, only_site
from warehouse_slotting.cli.report import write_moves, write_report
from warehouse_slotting.cli.run import run_one
from warehouse_slotting.cli.terminal import RowProgress, note, status
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.loading import load_inputs
from warehouse_slotting.database.snapshot import Snapshot
from warehouse_slotting.database.versions import upgrade
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SettingsError, SlottingError
from warehouse_slotting.files import ReadOptions, read_files
from warehouse_slotting.files.by_name import SKIPPED
from warehouse_slotting.files.feeds import given_paths
from warehouse_slotting.files.reading import MOSTLY_LEFT_OUT
from warehouse_slotting.recognition.interview import Candidate, Interview, Question
from warehouse_slotting.recognition.layout import propose_layout
from warehouse_slotting.recognition.outcome import Outcome, recognise_database, recognise_files
from warehouse_slotting.recognition.settings_file import SettingsText
from warehouse_slotting.schema import DEFAULT_SITE, INPUTS, LAST_YEAR, Input
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.reading import CONFIG_VARIABLE, DEFAULT_FILE, read_values

T = TypeVar("T")

OWN_DATABASE = Path("slotting-start.db")
SPARE_FILE = Path("slotting-start.toml")
REPORT, MOVES = Path("report.html"), Path("moves.xlsx")
_NO_ORDERS = (
    "No order number was found, so each pick counts as a trip of its own. If pickers collect "
    "several lines in one walk, the saving is too high: set files.movement.columns.order_id."
)
_UNREAD_LISTED = 20


class FirstPlan:
    def __init__(
        self, options: CommonOptions, paths: Sequence[Path], notation: dict[str, Any]
    ) -> None:
        if bool(paths) == bool(
            is_on_command_line("source_db") or (options.source_db and not paths)
        ):
            raise SettingsError(
                "Name the files or the folder of an export, or else pass --source-db."
            )
        # What is in the environment is likely a real warehouse's, or the demo's.
        self.has_own_database = not is_on_command_line("db")
        self.config = options.config or DEFAULT_FILE
        self.options = replace(
            options,
            db=f"sqlite:///{OWN_DATABASE}" if self.has_own_database else options.db,
            source_db=None if paths else options.source_db,
        )
        self.paths, self.notation = given_paths(paths), notation
        self.is_config_there = bool(options.config) or DEFAULT_FILE.exists()
        stated = read_values(self.config if self.is_config_there else None, options.overrides)
        inputs = Settings(**stated).inputs
        if paths and self.has_own_database and inputs.model_fields_set:
            raise SettingsError(
                f"The `inputs` settings in {self.config} are for a database, and these are files. "
                "Run this in another folder, or pass --source-db and no path."
            )
        self.text = SettingsText(stated)
        self.site = options.site or DEFAULT_SITE
        self.doubts: list[str] = []
        """Those that can make the headline wrong, and so are said after it."""

    def make(self) -> None:
        outcome = self._recognise()
        with self._settings_written():
            upgrade(self._warehouse().own)
            if self.paths:
                self._load()
            else:
                self._choose_site()
                if self.text.has_guesses:
                    load_inputs(self._warehouse().own, self.site, self._empty_inputs())
            as_of = self.options.as_of or self._day_after_last_movement()
            self._lay_out(as_of, outcome.reserve_pattern)
        warehouse = self._warehouse()
        click.echo()
        run, plan = run_one(warehouse, self.site, as_of, force=self.has_own_database)
        for doubt in self.doubts:
            click.echo(f"Check this: {doubt}")
        click.echo()
        write_report(REPORT, run, plan)
        write_moves(MOVES, run, plan)
        click.echo(f"\nOpen {REPORT} in a browser.")
        if plan.history_days:
            self._suggest_backtest(as_of)

    @property
    def settings(self) -> Settings:
        """Read from the text, so that what is written is what was run."""
        return Settings(**tomllib.loads(self.text.whole()))

    def _warehouse(self) -> Warehouse:
        return Warehouse(
            self.options.db or "", self.options.source_db, self.settings, is_first_plan=True
        )

    def _read(self, part: Callable[[Snapshot, str], T], as_of: date) -> T:
        settings = self.settings.for_site(self.site)
        window = Window.of(settings, as_of)
        return self._warehouse().in_snapshot(settings, window, lambda each: part(each, self.site))

    def _recognise(self) -> Outcome:
        stated, progress = self.text.stated, RowProgress("Looked at")
        if self.paths:
            click.echo(
                f"Looking at {', '.join(map(str, self.paths[:3]))}{' ...' * (len(self.paths) > 3)}"
            )
            options = ReadOptions(site=self.options.site, progress=progress, **self.notation)
            outcome = recognise_files(self.paths, stated, options, asker(), [MOVES.resolve()])
        else:
            source = Database(self.options.source_db or "", self.settings.inputs.db_schema)
            click.echo(f"Looking at {source}")
            outcome = recognise_database(
                source,
                self.settings.model_dump(by_alias=True, exclude_unset=True),
                asker(),
                progress,
            )
        status("")
        self._show(outcome)
        stop_if_undecided(outcome.needs, outcome.questions, str(self.config))
        self.text.add(outcome.sections, outcome.replaces)
        return outcome

    def _show(self, outcome: Outcome) -> None:
        if outcome == Outcome():
            click.echo(
                f"{self.config} already says how to read the inputs, so it is used. To guess "
                "again, remove that file."
            )
        for section in outcome.sections:
            click.echo(f"\n{section}", nl=False)
        click.echo()
        for name, why in list(outcome.unread.items())[:_UNREAD_LISTED]:
            click.echo(f"Not read: {name}: {why.rstrip('.')}.")
        if (more := len(outcome.unread) - _UNREAD_LISTED) > 0:
            click.echo(f"Not read: {more:,} more.")

    def _load(self) -> None:
        settings = self.settings
        options = ReadOptions(
            site=self.options.site,
            files=settings.for_site(self.site).files,
            note=self._note,
            progress=RowProgress("Loaded"),
            **self.notation,
        )
        batches = read_files(self.paths, options)
        source = Database(self.options.db or "", settings.inputs.db_schema)
        load_batches(source, self.site, chain(self._empty_inputs(), batches), hide_empty=True)
        point_out_settings(self.paths, self.config)
        mapped = [each.columns for each in options.files.of("movement") if each.columns]
        if mapped and not any("order_id" in columns for columns in mapped):
            self.doubts.append(_NO_ORDERS)

    def _note(self, text: str) -> None:
        if text.startswith(MOSTLY_LEFT_OUT):
            self.doubts.append(text)
        elif not (self.text.has_guesses and text.startswith(SKIPPED)):
            note(text)

    def _empty_inputs(self) -> list[tuple[Input, pd.DataFrame]]:
        """Nothing of an earlier export may stay in our own database."""
        return [(each, pd.DataFrame()) for each in INPUTS.values() if self.has_own_database]

    def _choose_site(self) -> None:
        sites = [self.site] if self.options.site else self._warehouse().sites()
        if len(sites) > 1 and (ask := asker()):
            candidates = [Candidate(site, ("site",), site) for site in sites]
            sites = [ask(Question("Which site is to be slotted?", candidates)).value]
        self.site = only_site(sites)

    def _day_after_last_movement(self) -> date:
        settings = self.settings.for_site(self.site)
        today = Window.of(settings).as_of
        # A planned or mistyped date in the future counts only if there is no other.
        for limit in (today + timedelta(days=1), date(LAST_YEAR, 12, 30)):
            if last := self._read(Snapshot.last_movement, limit):
                click.echo(f"The last movement was on {last}, so the plan is for the day after.")
                return last + timedelta(days=1)
        return today

    def _lay_out(self, as_of: date, reserve_pattern: str | None) -> None:
        settings = self.settings.for_site(self.site)
        location, path = self._read(Snapshot.floor, as_of)
        interview = Interview({}, asker())
        lines, shown = propose_layout(location, path, settings, interview, reserve_pattern)
        if interview.unanswered:
            self.text.discard()
        stop_if_undecided([], interview.unanswered, str(self.config))
        if lines:
            click.echo(f"\n{self.text.add_layout(lines, shown)}")

    @contextmanager
    def _settings_written(self) -> Iterator[None]:
        """Also after a fault, which a line of them may mend."""
        try:
            yield
        except SlottingError:
            self._write_settings()
            raise
        self._write_settings()

    def _write_settings(self) -> None:
        if not self.text.has_guesses:
            return
        path = SPARE_FILE if self.is_config_there else DEFAULT_FILE
        try:
            with path.open("w" if self.is_config_there else "x", encoding="utf-8") as file:
                file.write(self.text.whole())
        except OSError as error:
            raise SettingsError(
                f"Cannot write {path}: {error.strerror}. Run this in another folder."
            ) from None
        if self.is_config_there:
            click.echo(
                f"{self.config} is left as it is. Wrote a copy, with these guesses added, to "
                f"{path}."
            )
        else:
            click.echo(f"Wrote these guesses to {path}. If one is wrong, correct it there.")
        self.config = path

    def _suggest_backtest(self, as_of: date) -> None:
        words = ["--db", str(self._warehouse().own), "--as-of", str(as_of)]
        if self.config != DEFAULT_FILE or CONFIG_VARIABLE in os.environ:
            words += ["--config", str(self.config)]
        if self.options.source_db:
            words += ["--source-db", str(Database(self.options.source_db))]
        if self.site != DEFAULT_SITE:
            words += ["--site", self.site]
        click.echo(
            "To see what slotting would have saved in the past:\n"
            f"  warehouse-slotting backtest {shlex.join(words)}"
        )
