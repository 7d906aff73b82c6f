"""Finding where an input lies, and reading it under our own column names."""

import difflib
import re
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime, time
from typing import Any

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.model.columns import as_text
from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.dialects import Portable, Stored, dialect_of
from warehouse_slotting.database.dialects.frames import joined
from warehouse_slotting.database.dialects.portable import Column, bound, stored_like
from warehouse_slotting.database.faults import first_line, is_not_unicode, is_transient
from warehouse_slotting.database.user_sql import read_select
from warehouse_slotting.schema import SITE_COLUMN
from warehouse_slotting.settings.sections import TableSource

_ROWS_IN_A_PART = 500_000
_RECODING = "convert_from(convert(convert_to(name, 'SQL_ASCII'), 'LATIN1', 'UTF8'), 'UTF8')"
_HEX = re.compile("([0-9a-f]{2})+")


@dataclass(frozen=True)
class Relation:
    """A table, view or SELECT, with the site and the window bound."""

    name: str
    connection: sa.Connection
    source: sa.TextClause
    site: str
    uses_window: bool
    """Whether it is a SELECT that has its own use for the window's start."""
    renamed: dict[str, str] = field(default_factory=dict)
    found: dict[str, Stored | None] = field(default_factory=dict)
    """Its own columns, and their types as far as they are known."""
    doubled: set[str] = field(default_factory=set)
    """The names, in lower case, that two of its columns have, as after `SELECT *` on a join."""
    unread: Collection[str] = ()
    """Our columns that it is taken to lack."""

    @property
    def dialect(self) -> Portable:
        return dialect_of(self.connection)

    def has(self, column: str) -> bool:
        return self._own_name(column) is not None

    def passing_over(self, lenient: Collection[str]) -> "Relation":
        """Without those of these columns that it has twice, or has mapped to another of ours."""
        taken = self.doubled | {own.lower() for own in self.renamed.values()}
        return replace(self, unread=[n for n in lenient if n in taken and n not in self.renamed])

    def column(self, name: str) -> Column:
        """One of ours, which it has."""
        return sa.column(sa.quoted_name(self._own_name(name) or "", quote=True))

    def stored_as(self, name: str) -> Stored | None:
        """None if it cannot be told, as the column holds no value."""
        own = self._own_name(name) or ""
        if self.found[own] is None:
            self.found[own] = self._stored_by_a_value(name)
        return self.found[own]

    def has_rows(self) -> bool:
        """For any site."""
        with self.blamed():
            return bool(self.connection.scalar(self._select(sa.literal_column("1")).limit(1)))

    def site_ids(self) -> set[str]:
        column, dialect = self.column(SITE_COLUMN), self.dialect
        is_binary = self._stored_by_a_value(SITE_COLUMN) == "bytes"
        ids = dialect.text(column, "bytes") if is_binary else dialect.distinct(column)
        parts = self._frames(self._select(ids.label(SITE_COLUMN)).distinct(), [SITE_COLUMN])
        return {site for part in parts for site in part[SITE_COLUMN].dropna()}

    def rows(
        self,
        names: Collection[str],
        ids: Collection[str],
        *conditions: Column,
        first: tuple[int, Column] | None = None,
    ) -> Iterator[pd.DataFrame]:
        """The site's rows, some at a time, with those of our columns that it has. `ids` are text.

        `first` keeps so many, in that order. A source with no `site_id` holds just this site.
        """
        dialect, names = self.dialect, [name for name in names if self.has(name)]
        if self.has(SITE_COLUMN):
            if (stored := self.stored_as(SITE_COLUMN)) is None:
                return
            conditions = (self._is_site(stored), *conditions)
            if not dialect.is_exact:
                names, ids = [*names, SITE_COLUMN], [*ids, SITE_COLUMN]
        columns = [
            (dialect.text if name in ids else dialect.value)(
                self.column(name), self.found[self._own_name(name) or ""]
            ).label(f"c{number}")
            for number, name in enumerate(names)
        ]
        query = self._select(*columns).where(*conditions)
        if first:
            query = query.limit(first[0]).order_by(first[1])
        for part in self._frames(query, ids, names):
            yield part[part.pop(SITE_COLUMN) == self.site] if SITE_COLUMN in part else part

    def require(self, columns: Collection[str]) -> None:
        faults = []
        for name in dict.fromkeys([*columns, *self.renamed]):
            if not self.has(name):
                wanted = self.renamed.get(name, name)
                own = {each.lower(): each for each in self.found}
                near = own[difflib.get_close_matches(wanted.lower(), own, n=1, cutoff=0)[0]]
                faults.append(
                    f"There is no column {wanted!r}; there are: {', '.join(self.found)}. "
                    f'Name yours under [inputs.{self.name}.columns], as in {name} = "{near}".'
                )
        if faults:
            raise self.fault(*faults)

    def fault(self, *messages: str) -> BlockedError:
        return BlockedError([Finding("error", self.name, None, message) for message in messages])

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Name this input in any error that a retry would not cure."""
        try:
            yield
        except sa.exc.DBAPIError as error:
            if is_transient(error):
                raise
            remedy = f"Check inputs.{self.name}, inputs.schema and this user's rights."
            if is_not_unicode(error):
                remedy = (
                    f"Convert the text in a SELECT under inputs.{self.name}, as in {_RECODING}."
                )
            raise self.fault(
                f"The database cannot read it: {first_line(error)}. {remedy}"
            ) from None

    def _stored_by_a_value(self, name: str) -> Stored | None:
        column = self.column(name)
        with self.blamed():
            value = self.connection.scalar(self._select(column).where(column.is_not(None)).limit(1))
        return None if value is None else stored_like(value)

    def _is_site(self, stored: Stored) -> Column:
        column, site = self.column(SITE_COLUMN), self.site
        # The drivers of SQLite and MariaDB give binary columns the type of text.
        if _HEX.fullmatch(site) and self._stored_by_a_value(SITE_COLUMN) == "bytes":
            return column.in_([bound(bytes.fromhex(site)), bound(site.encode())])
        if stored == "bytes":
            return column == bound(site.encode())
        return self.dialect.is_site(column, stored, site)

    def _select(self, *columns: Column) -> sa.Select[Any]:
        return sa.select(*columns).select_from(self.source)

    def _frames(
        self, query: sa.Select[Any], ids: Collection[str], names: Collection[str] = ()
    ) -> Iterator[pd.DataFrame]:
        with self.blamed(), closing(self.dialect.frames(self.connection, query)) as parts:
            for part in _gathered(parts):
                part.columns = list(names or ids)
                for name in part.columns.intersection(ids):
                    part[name] = self._id(part[name])
                yield part

    def _id(self, values: pd.Series) -> pd.Series:
        text = as_text(values)
        return text if self.dialect.is_exact else as_text(text.str.rstrip(" "))

    def _own_name(self, column: str) -> str | None:
        if column in self.unread:
            return None
        wanted = self.renamed.get(column, column)
        alike = (own for own in self.found if own.lower() == wanted.lower())
        return wanted if wanted in self.found else next(alike, None)


def open_relation(
    connection: sa.Connection,
    name: str,
    source: TableSource,
    site: str,
    window: Window,
    schema: str | None = None,
) -> Relation:
    dialect, (query, used) = dialect_of(connection), read_select(source.query, connection.dialect)
    if query:
        sql = f"(\n{query}\n)"
    else:
        sql = dialect.table(connection, source.table or f"wms_{name}", schema).replace(":", r"\:")
    values = {"site": site} | {key: dialect.parameter(at) for key, at in _edges(window).items()}
    parameters = (sa.bindparam(key, values[key], type_=sa.types.NullType()) for key in used)
    # Oracle takes no AS before a table's alias.
    aliased = sa.text(f"{sql} source").bindparams(*parameters)
    uses_window = any(key.startswith("window_start") for key in used)
    relation = Relation(name, connection, aliased, site, uses_window, renamed=source.columns)
    nothing = dialect.no_rows(sa.select(sa.literal_column("*")).select_from(aliased))
    with relation.blamed(), connection.execute(nothing) as result:
        for column, code, *_ in result.cursor.description:
            # SQLite calls the second one `name:1`.
            if (name_as_written := column.removesuffix(":1")) in relation.found:
                relation.doubled.add(name_as_written.lower())
            relation.found[column] = dialect.stored_as(code)
    return relation


def _gathered(pieces: Iterator[pd.DataFrame]) -> Iterator[pd.DataFrame]:
    held: list[pd.DataFrame] = []
    for piece in pieces:
        held.append(piece)
        if sum(len(each) for each in held) >= _ROWS_IN_A_PART:
            yield joined(held)
            held = []
    if held:
        yield joined(held)


def _edges(window: Window) -> dict[str, date]:
    days = {"window_start": window.start, "as_of": window.as_of}
    return days | {
        f"{key}_utc": datetime.combine(day, time(), window.zone)
        .astimezone(UTC)
        .replace(tzinfo=None)
        for key, day in days.items()
    }
