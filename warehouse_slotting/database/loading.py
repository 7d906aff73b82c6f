"""Filling the `wms_*` tables, all or nothing."""

from collections.abc import Iterable
from functools import partial

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.database.bulk import insert_frame
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.locks import exclusive
from warehouse_slotting.database.tables import INPUT_TABLES
from warehouse_slotting.errors import DatabaseError, SettingsError
from warehouse_slotting.schema import MAX_ID_LENGTH, Input

LOCK_WAIT_SECONDS = 600


def load_inputs(
    database: Database,
    site: str,
    batches: Iterable[tuple[Input, pd.DataFrame]],
    *,
    append: bool = False,
) -> dict[str, int]:
    """Replace the site's rows of each input that has a batch, even an empty one, and count them."""
    if not site.strip() or len(site) > MAX_ID_LENGTH:
        raise SettingsError(f"--site {site!r} must have from 1 to {MAX_ID_LENGTH} characters.")
    counts: dict[str, int] = {}
    # Two loads at once would not see each other's rows to delete, and both sets would stay.
    with exclusive(database, "loading", LOCK_WAIT_SECONDS):
        # MariaDB commits on DDL, so the tables are made before the transaction that fills them.
        database.attempt(partial(_create_tables, schema=database.schema), write=True)
        with database.transaction(write=True) as connection:
            for declared, frame in batches:
                table = INPUT_TABLES[declared.name]
                if declared.name not in counts:
                    _require_columns(connection, table, frame, database.schema)
                    if not append:
                        connection.execute(table.delete().where(table.c.site_id == site))
                insert_frame(connection, table, frame, site_id=site)
                counts[declared.name] = counts.get(declared.name, 0) + len(frame)
            _analyze(connection, [INPUT_TABLES[name] for name in counts])
    return counts


def _create_tables(connection: sa.Connection, schema: str | None) -> None:
    inspector = sa.inspect(connection)
    if schema and not inspector.has_schema(schema):
        connection.execute(sa.schema.CreateSchema(schema))
    for table in INPUT_TABLES.values():
        if not inspector.has_table(table.name, schema):
            table.create(connection)


def _require_columns(
    connection: sa.Connection, table: sa.Table, frame: pd.DataFrame, schema: str | None
) -> None:
    present = {
        column["name"].lower() for column in sa.inspect(connection).get_columns(table.name, schema)
    }
    for name in ("site_id", *frame.columns):
        if name in table.c and name not in present:
            raise DatabaseError(
                f"The table {table.name} has no column {name}, so `load` did not make it. "
                "Add the column, or load into another database."
            )


def _analyze(connection: sa.Connection, tables: list[sa.Table]) -> None:
    # PostgreSQL would plan the first run on the old row counts; the others need no help.
    if connection.dialect.name == "postgresql":
        for table in tables:
            connection.exec_driver_sql(f"ANALYZE {table.name}")
