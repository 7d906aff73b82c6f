"""What differs between databases: one file for each that is tuned, and one for all the rest."""

import sqlalchemy as sa

from warehouse_slotting.database.dialects.mariadb import MariaDB
from warehouse_slotting.database.dialects.portable import BigQuery, Portable, Stored
from warehouse_slotting.database.dialects.postgresql import PostgreSQL
from warehouse_slotting.database.dialects.sqlite import SQLite
from warehouse_slotting.database.dialects.tuned import Tuned

__all__ = ["Portable", "Stored", "Tuned", "dialect_named", "dialect_of", "tuned_dialect"]

TUNED: dict[str, Tuned] = {
    "sqlite": SQLite(),
    "postgresql": PostgreSQL(),
    "mariadb": MariaDB(),
    "mysql": MariaDB(),
}


def dialect_named(backend: str) -> Portable:
    """By a URL alone, which cannot tell MariaDB from MySQL."""
    return TUNED.get(backend) or (BigQuery() if backend == "bigquery" else Portable())


def dialect_of(connection: sa.Connection) -> Portable:
    is_mysql = not getattr(connection.dialect, "is_mariadb", True)
    return Portable() if is_mysql else dialect_named(connection.dialect.name)


def tuned_dialect(connection: sa.Connection) -> Tuned:
    """For a connection that writes, which `Database` opens on no other kind."""
    dialect = dialect_of(connection)
    assert isinstance(dialect, Tuned)
    return dialect
