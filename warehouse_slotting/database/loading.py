"""Filling the `wms_*` tables, all or nothing."""

from collections.abc import Iterable

import pandas as pd
import sqlalchemy as sa

from warehouse_slotting.database.bulk import insert_frame
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.tables import INPUT_TABLES, input_metadata
from warehouse_slotting.schema import Input


def load_inputs(
    database: Database,
    site: str,
    batches: Iterable[tuple[Input, pd.DataFrame]],
    *,
    append: bool = False,
) -> dict[str, int]:
    """Replace the site's rows of each input that has a batch, even an empty one, and count them."""
    # MariaDB commits on DDL, so the tables are made before the transaction that fills them.
    database.attempt(input_metadata.create_all, write=True)
    counts: dict[str, int] = {}
    with database.transaction(write=True) as connection:
        for declared, frame in batches:
            table = INPUT_TABLES[declared.name]
            if declared.name not in counts and not append:
                connection.execute(table.delete().where(table.c.site_id == site))
            insert_frame(connection, table, frame, site_id=site)
            counts[declared.name] = counts.get(declared.name, 0) + len(frame)
        _analyze(connection, [INPUT_TABLES[name] for name in counts])
    return counts


def _analyze(connection: sa.Connection, tables: list[sa.Table]) -> None:
    # PostgreSQL would plan the first run on the old row counts; the others need no help.
    if connection.dialect.name == "postgresql":
        for table in tables:
            connection.exec_driver_sql(f"ANALYZE {table.name}")
