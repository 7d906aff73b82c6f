"""Creating and upgrading our tables, and refusing to work with any other version of them."""

import io
from functools import cache
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.script import ScriptDirectory

from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.locks import exclusive
from warehouse_slotting.errors import DatabaseError

VERSION_TABLE = "slotting_version"  # not Alembic's default, which the WMS may be using
_MIGRATIONS = Path(__file__).with_name("migrations")


def upgrade(database: Database) -> bool:
    """Bring our tables up to date, and say whether there was anything to do."""

    def migrate(connection: sa.Connection) -> bool:
        if is_current(connection, database):
            return False
        if database.schema and not sa.inspect(connection).has_schema(database.schema):
            connection.execute(sa.schema.CreateSchema(database.schema))
        command.upgrade(
            _config(connection=connection, version_table_schema=database.schema), "head"
        )
        return True

    with exclusive(database, "migrations", wait_seconds=600):
        return database.attempt(migrate, write=True)


def is_current(connection: sa.Connection, database: Database) -> bool:
    return _stored_version(connection, database) == _known_versions()[0]


def require_current(connection: sa.Connection, database: Database) -> None:
    stored, newest = _stored_version(connection, database), _known_versions()[0]
    if stored != newest:
        state = f"at version {stored}, older than {newest}" if stored else "missing or older"
        raise DatabaseError(
            f"The slotting tables in {database} are {state}. Run `warehouse-slotting init`."
        )


def migration_sql(dialect: str) -> str:
    """What `upgrade` would run on an empty database."""
    script = io.StringIO()
    config = _config(dialect_name=dialect, output_buffer=script, literal_binds=True)
    command.upgrade(config, "head", sql=True)
    return script.getvalue()


def _stored_version(connection: sa.Connection, database: Database) -> str | None:
    if not sa.inspect(connection).has_table(VERSION_TABLE, schema=database.schema):
        return None
    stored = connection.scalar(sa.text(f"SELECT version_num FROM {VERSION_TABLE}"))
    if stored is not None and stored not in _known_versions():
        raise DatabaseError(
            f"The slotting tables in {database} are at version {stored}, newer than this "
            "release knows. Run `pip install --upgrade` on your copy of warehouse-slotting, "
            "then `warehouse-slotting init`."
        )
    return stored


@cache
def _known_versions() -> list[str]:
    """Newest first."""
    return [script.revision for script in ScriptDirectory(_MIGRATIONS).walk_revisions()]


def _config(**options: Any) -> Config:
    config = Config(attributes={"version_table": VERSION_TABLE, **options})
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    return config
