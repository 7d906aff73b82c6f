"""A run's hours and days of history, and each step's quantity and minutes."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

REAL, INT = sa.Double, sa.Integer

ADDED: dict[str, dict[str, Any]] = {
    "slotting_run": {"saved_hours": REAL, "move_hours": REAL, "history_days": INT},
    "slot_move": {"quantity": REAL, "minutes": REAL, "saved_minutes": REAL},
}
VIEWS = {
    "current_slotting_run": "SELECT * FROM slotting_run WHERE status = 'published'",
    "current_slot_move": "SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id\n"
    "WHERE r.status = 'published'",
}


def upgrade() -> None:
    # MariaDB commits each statement, so every one must be safe to repeat after a crash.
    sqlite = op.get_context().dialect.name == "sqlite"
    for table, columns in ADDED.items():
        present = sqlite_columns(table) if sqlite else set()
        for name, kind in columns.items():
            if name not in present:
                op.add_column(table, sa.Column(name, kind), if_not_exists=not sqlite)
    # SQLite expands a view's * on each query; the servers did so once, when it was made.
    # Replacing a view, unlike dropping it, keeps its grants and the views that rest on it.
    if not sqlite:
        for name, query in VIEWS.items():
            op.execute(f"CREATE OR REPLACE VIEW {name} AS\n{query}")


def sqlite_columns(table: str) -> set[str]:
    """SQLite has no ADD COLUMN IF NOT EXISTS."""
    if op.get_context().as_sql:
        return set()
    return {column["name"] for column in sa.inspect(op.get_bind()).get_columns(table)}
