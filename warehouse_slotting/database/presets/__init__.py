"""Built-in queries for the open-source WMSs."""

from importlib.resources import files

import sqlalchemy as sa


def preset_query(preset: str, name: str, connection: sa.Connection) -> str | None:
    """The SELECT for one input or for `site`; None if this WMS holds no such thing."""
    path = files(__name__) / preset / f"{name}.sql"
    return path.read_text(encoding="utf-8") if path.is_file() else None
