"""The scripts in `sql/ddl`, for a DBA: `python -m warehouse_slotting.database.ddl sql/ddl`."""

import re
import sys
from pathlib import Path

import sqlalchemy as sa

from warehouse_slotting.database.tables import INPUT_TABLES
from warehouse_slotting.database.versions import migration_sql

DIALECTS = ("sqlite", "postgresql", "mariadb")


def scripts(name: str) -> dict[str, str]:
    """One dialect's scripts, by file name."""
    dialect = sa.make_url(f"{name}://").get_dialect()()
    statements: list[sa.schema.ExecutableDDLElement] = []
    for table in INPUT_TABLES.values():
        statements += [sa.schema.CreateTable(table), *map(sa.schema.CreateIndex, table.indexes)]
    inputs = [f"{str(each.compile(dialect=dialect)).strip()};\n" for each in statements]
    return {
        f"{name}_inputs.sql": _script(
            "The input tables that `warehouse-slotting load`", "\n".join(inputs)
        ),
        f"{name}_results.sql": _script(
            "The tables and views that `warehouse-slotting init`", migration_sql(name)
        ),
    }


def _script(what: str, sql: str) -> str:
    tidy = re.sub(r" +\n", "\n", sql.replace("\t", "    ")).strip()
    return f"-- {what} creates. Made by `make ddl`.\n\n{tidy}\n"


if __name__ == "__main__":
    for each in DIALECTS:
        for file, text in scripts(each).items():
            Path(sys.argv[1], file).write_text(text, encoding="utf-8")
