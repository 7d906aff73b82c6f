"""Filling the `wms_*` tables, all or nothing."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from typing import Any

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.database.bulk import insert_frame
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.dialects import tuned_dialect
from warehouse_slotting.database.locks import exclusive
from warehouse_slotting.database.tables import INPUT_TABLES
from warehouse_slotting.errors import DatabaseError, SettingsError
from warehouse_slotting.schema import INPUTS, MAX_ID_LENGTH, Input

LOCK_WAIT_SECONDS = 600

Batch = tuple[Input, pd.DataFrame]


def load_inputs(
    database: Database,
    site: str,
    batches: Iterable[Batch],
    *,
    append: bool = False,
    note: Callable[[str], None] = lambda _: None,
) -> dict[str, int]:
    """Replace the site's rows of each input that has a batch, even an empty one, and count them."""
    if not site.strip() or len(site) > MAX_ID_LENGTH:
        raise SettingsError(f"--site {site!r} must have from 1 to {MAX_ID_LENGTH} characters.")
    counts: dict[str, int] = {}
    unkept: dict[str, list[str]] = {}

    def fill() -> None:
        with database.transaction(write=True) as connection:
            for declared, frame in _one_ahead(batches):
                table = INPUT_TABLES[declared.name]
                if declared.name not in counts:
                    _require_table(connection, table, database.schema)
                    present = _columns_of(connection, table, database.schema)
                    unkept[declared.name] = _unkept_columns(declared, frame, present)
                    for name in unkept[declared.name]:
                        note(
                            f"The table {table.name} has no column {name}, and `load` could not "
                            f"add it, so {name} counts as unknown. Have the table's owner run: "
                            f"{_adding(connection, table.c[name])}"
                        )
                    if not append:
                        connection.execute(table.delete().where(table.c.site_id == site))
                insert_frame(
                    connection, table, frame.drop(columns=unkept[declared.name]), site_id=site
                )
                counts[declared.name] = counts.get(declared.name, 0) + len(frame)
            for name in counts:
                tuned_dialect(connection).after_loading(connection, INPUT_TABLES[name].name)

    # Two loads at once would not see each other's rows to delete, and both sets would stay.
    with exclusive(database, "loading", LOCK_WAIT_SECONDS):
        # MariaDB commits on DDL, so the tables are made before the transaction that fills them.
        create = partial(_create_tables, schema=database.schema)
        database.attempt(partial(create, lenient=False), write=True)
        with suppress(DatabaseError):  # it matters only to a user who loads such an input
            database.attempt(partial(create, lenient=True), write=True)
        for declared in (each for each in INPUTS.values() if each.lenient_names):
            # A user who may not alter tables can still load; `_unkept_columns` says what is lost.
            with suppress(DatabaseError):
                widen = partial(_add_new_columns, declared=declared, schema=database.schema)
                database.attempt(widen, write=True)
        database.in_time(fill)
    return counts


def _one_ahead(batches: Iterable[Batch]) -> Iterator[Batch]:
    """The next batch is read while the database stores this one."""
    remaining = iter(batches)
    with ThreadPoolExecutor(1) as reader:
        coming = reader.submit(next, remaining, None)
        while batch := coming.result():
            coming = reader.submit(next, remaining, None)
            yield batch


def _create_tables(connection: sa.Connection, schema: str | None, *, lenient: bool) -> None:
    inspector = sa.inspect(connection)
    if schema and not inspector.has_schema(schema):
        connection.execute(sa.schema.CreateSchema(schema))
    for name, table in INPUT_TABLES.items():
        if INPUTS[name].lenient == lenient and not inspector.has_table(table.name, schema):
            table.create(connection)


def _require_table(connection: sa.Connection, table: sa.Table, schema: str | None) -> None:
    if not sa.inspect(connection).has_table(table.name, schema):
        raise DatabaseError(
            f"There is no table {table.name}, and `load` could not make it. Have the database's "
            "owner create it, as in sql/ddl."
        )


def _add_new_columns(connection: sa.Connection, declared: Input, schema: str | None) -> None:
    """To a table that an earlier release made. One that lacks older columns too is not ours."""
    table = INPUT_TABLES[declared.name]
    present = _columns_of(connection, table, schema)
    missing = [column for column in table.c if column.name not in present]
    if all(column.name in declared.lenient_names for column in missing):
        for column in missing:
            connection.exec_driver_sql(_adding(connection, column))


def _adding(connection: sa.Connection, column: sa.Column[Any]) -> str:
    definition = sa.schema.CreateColumn(column).compile(dialect=connection.dialect)
    return f"ALTER TABLE {column.table.name} ADD COLUMN {definition}"


def _columns_of(connection: sa.Connection, table: sa.Table, schema: str | None) -> set[str]:
    return {each["name"].lower() for each in sa.inspect(connection).get_columns(table.name, schema)}


def _unkept_columns(declared: Input, frame: pd.DataFrame, present: set[str]) -> list[str]:
    """Those that the table has no place for. Only lenient ones can be done without."""
    given = ["site_id", *(name for name in frame.columns if name in declared.names)]
    missing = [name for name in given if name not in present]
    for name in missing:
        if name not in declared.lenient_names:
            raise DatabaseError(
                f"The table {declared.table} has no column {name}, so `load` did not make it. "
                "Add the column, or load into another database."
            )
    return missing
