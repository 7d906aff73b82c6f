"""Finding where an input lies, and reading it under our own column names."""

import difflib
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.bulk import frame_of
from warehouse_slotting.database.connection import first_line, is_transient
from warehouse_slotting.database.dialects import Dialect, Stored, dialect_of
from warehouse_slotting.settings.sections import TableSource

_ROWS_AT_ONCE = 100_000
_PARAMETER_OR_NOT = re.compile(
    r"""'(?:[^']|'')*' | "[^"]*" | --[^\n]* | /\*.*?\*/ | ::
    | :(?P<name>site|(?:window_start|as_of)(?:_utc)?)\b | :""",
    re.VERBOSE | re.DOTALL,
)


@dataclass(frozen=True)
class Relation:
    """A table, view or SELECT, with the site and the window bound."""

    name: str
    connection: sa.Connection
    sql: str
    parameters: dict[str, Any]
    found: dict[str, Stored] = field(default_factory=dict)
    """Its own columns."""
    renamed: dict[str, str] = field(default_factory=dict)
    doubled: set[str] = field(default_factory=set)
    """The names, in lower case, that two of its columns have, as after `SELECT *` on a join."""
    unread: Collection[str] = ()
    """Our columns that it is taken to lack."""

    @property
    def dialect(self) -> Dialect:
        return dialect_of(self.connection)

    def has(self, column: str) -> bool:
        return self._own_name(column) is not None

    def passing_over(self, lenient: Collection[str]) -> "Relation":
        """Without those of these columns that it has twice, or has mapped to another of ours."""
        taken = self.doubled | {own.lower() for own in self.renamed.values()}
        return replace(self, unread=[n for n in lenient if n in taken and n not in self.renamed])

    def column(self, name: str) -> str:
        """SQL for one of our columns; NULL if this source lacks it."""
        own = self._own_name(name)
        return "NULL" if own is None else f"source.{self.dialect.quote(own)}"

    def stored_as(self, name: str) -> Stored:
        return self.found.get(self._own_name(name) or "", "text")

    def text(self, name: str) -> str:
        return self.dialect.exact_text(self.column(name))

    def number(self, name: str) -> str:
        return self.dialect.number(self.column(name), self.stored_as(name))

    def select(self, **columns: str) -> str:
        """A SELECT of the site's rows. A source with no `site_id` is taken to hold just those."""
        listed = ", ".join(f"{sql} AS {self.dialect.quote(name)}" for name, sql in columns.items())
        where = "TRUE"
        if self.has("site_id"):
            where = self.dialect.is_site(self.column("site_id"), self.stored_as("site_id"))
        return f"SELECT {listed} FROM {self.sql} AS source WHERE {where}"

    def frame(self, sql: str, **lists: Collection[str]) -> pd.DataFrame:
        query = sa.text(sql).bindparams(*(sa.bindparam(name, expanding=True) for name in lists))
        with self.blamed():
            result = self.connection.execute(query, self.parameters | lists)
            names = list(result.keys())
            parts = [frame_of(rows, names) for rows in result.partitions(_ROWS_AT_ONCE)]
        return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame(columns=names)

    def require(self, columns: Collection[str]) -> None:
        faults = []
        for name in dict.fromkeys([*columns, *self.renamed]):
            if not self.has(name):
                wanted = self.renamed.get(name, name)
                near = difflib.get_close_matches(wanted, self.found, n=1, cutoff=0)[0]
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
            raise self.fault(
                f"The database cannot read it: {first_line(error)}. Check inputs.{self.name}, "
                "inputs.schema and this user's rights."
            ) from None

    def _own_name(self, column: str) -> str | None:
        if column in self.unread:
            return None
        wanted = self.renamed.get(column, column)
        alike = (own for own in self.found if own.lower() == wanted.lower())
        return wanted if wanted in self.found else next(alike, None)


def open_relation(
    connection: sa.Connection, name: str, source: TableSource, site: str, window: Window
) -> Relation:
    dialect = dialect_of(connection)
    if source.query:
        query = _PARAMETER_OR_NOT.sub(_bound_or_escaped, source.query.strip().rstrip(";"))
        sql = f"(\n{query}\n)"
    else:
        sql = dialect.table(source.table or f"wms_{name}")
    first, *_, last = window.midnights(in_utc=True)
    times = {"window_start": window.start, "as_of": window.as_of}
    parameters = dialect.parameters(site, **times, window_start_utc=first, as_of_utc=last)
    relation = Relation(name, connection, sql, parameters, renamed=source.columns)
    with relation.blamed():
        result = connection.execute(sa.text(f"SELECT * FROM {sql} AS source LIMIT 0"), parameters)
        for column, code, *_ in result.cursor.description:
            # SQLite calls the second one `name:1`.
            if (name_as_written := column.removesuffix(":1")) in relation.found:
                relation.doubled.add(name_as_written.lower())
            relation.found[column] = dialect.stored_as(code)
        result.close()
    return relation


def uses_site(source: TableSource) -> bool:
    return any(found["name"] == "site" for found in _PARAMETER_OR_NOT.finditer(source.query or ""))


def _bound_or_escaped(found: re.Match[str]) -> str:
    # The brackets keep SQLAlchemy from misreading `:site::int`.
    return f"(:{found['name']})" if found["name"] else found[0].replace(":", r"\:")
