"""Sampling a WMS database's tables and views."""

import re
from collections import Counter
from collections.abc import Callable

import sqlalchemy as sa
from sqlalchemy.engine.interfaces import ReflectedColumn

from warehouse_slotting.database.dialects import dialect_of
from warehouse_slotting.database.faults import first_line, is_transient
from warehouse_slotting.database.tables import output_metadata
from warehouse_slotting.files.path_columns import PATH_COLUMNS
from warehouse_slotting.files.source import cell_of
from warehouse_slotting.recognition.samples import SAMPLE_ROWS, Sample, Values, tally
from warehouse_slotting.recognition.vocabulary import LIKELY, roles_of, subject_of

_SECRET = re.compile("passw|kennwort|pwd|secret|token|hash|api_?key", re.IGNORECASE)
_MOST_TABLES = 60
_KEYS = ("sku", "bin", "from_bin", "order")
_CATEGORIES = ("kind", "status", "site", "to_zone", "from_zone", "bin_type", "role")
_MOST_IN_CATEGORY = 200


class Padded(str):
    """The type of a column whose texts are filled out with spaces."""


def sample_tables(
    connection: sa.Connection, schema: str | None, progress: Callable[[str, int], None]
) -> tuple[list[Sample], dict[str, str]]:
    """The tables that may be of use, and why each of those could not be read."""
    samples, unread = [], {}
    dialect = dialect_of(connection)
    schema = dialect.schema_in_use(connection, schema)
    for name, columns in _promising(connection, schema).items():
        table = sa.table(name, *(sa.column(each) for each in columns), schema=schema)
        try:
            with dialect.recovering(connection):
                samples.append(_sample(connection, table))
        except sa.exc.DBAPIError as error:
            if is_transient(error):
                raise  # else the guesses would be made without this table
            unread[name] = f"the database cannot read it: {first_line(error)}"
            continue
        progress(name, samples[-1].rows)
    return samples, unread


def _promising(connection: sa.Connection, schema: str | None) -> dict[str, list[str]]:
    """An ERP has thousands of tables. Those with the most telling names are sampled."""
    found = sa.inspect(connection).get_multi_columns(schema, kind=sa.engine.ObjectKind.ANY)
    tables = {
        name: [each["name"] for each in columns if _may_be_sampled(each)]
        for (_, name), columns in sorted(found.items(), key=lambda each: each[0][1])
        if name not in output_metadata.tables and not name.startswith(("current_slot", "slotting_"))
    }

    def promise(name: str) -> int:
        roles = {r for each in tables[name] for r, s in roles_of(each).items() if s >= LIKELY}
        is_titled = subject_of([name]) not in (None, "other")
        return 2 * is_titled + 2 * len(roles.intersection(_KEYS)) + ("date" in roles)

    chosen = sorted(tables, key=promise, reverse=True)[:_MOST_TABLES]
    return {name: tables[name] for name in sorted(chosen) if tables[name]}


def _may_be_sampled(column: ReflectedColumn) -> bool:
    """Some values are printed as examples, so no secret is read."""
    return not (isinstance(column["type"], sa.LargeBinary) or _SECRET.search(column["name"]))


def _unpacked(value: object) -> object:
    """MariaDB hands a BIT column over as bytes."""
    return value[0] if isinstance(value, bytes) and len(value) == 1 else value


def _type_of(values: list[object]) -> type:
    if any(isinstance(each, str) and each != each.strip() for each in values):
        return Padded
    return next((type(each) for each in values if each is not None), str)


def _sample(connection: sa.Connection, table: sa.TableClause) -> Sample:
    first_rows = connection.execute(sa.select(table).limit(SAMPLE_ROWS))
    found = [list(map(_unpacked, row)) for row in first_rows]
    names, no_path = list(table.columns.keys()), [""] * len(PATH_COLUMNS)
    rows = ([*map(cell_of, row), *no_path] for row in found)
    columns, frame = tally([*names, *PATH_COLUMNS], rows)
    stored = {name: _type_of([row[at] for row in found]) for at, name in enumerate(names)}
    count = len(found)
    if count == SAMPLE_ROWS:
        count = connection.scalar(sa.select(sa.func.count()).select_from(table)) or 0
        # The first rows may all be of one site or one kind, and a SELECT would drop the others.
        for name in names:
            if roles_of(name).keys() & _CATEGORIES and len(columns[name]) < _MOST_IN_CATEGORY:
                counting = sa.select(table.c[name], sa.func.count()).group_by(table.c[name])
                counts = connection.execute(counting.limit(_MOST_IN_CATEGORY)).all()
                stored[name] = _type_of([value for value, _ in counts])
                columns[name] = Values(Counter({cell_of(value): n for value, n in counts}))
    return Sample(table.name, [table.name], {"table": table.name}, count, columns, frame, stored)
