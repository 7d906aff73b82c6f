"""How many rows each input had, so that the next run can tell if one is half loaded."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import mysql

revision = "0006"
down_revision = "0005"

TEXT = sa.Text().with_variant(mysql.LONGTEXT(collation="utf8mb4_nopad_bin"), "mysql", "mariadb")


def upgrade() -> None:
    # MariaDB commits each statement, so every one must be safe to repeat after a crash.
    context = op.get_context()
    sqlite = context.dialect.name == "sqlite"
    must_look = sqlite and not context.as_sql  # SQLite has no ADD COLUMN IF NOT EXISTS
    present = sa.inspect(op.get_bind()).get_columns("slotting_run") if must_look else []
    if all(column["name"] != "row_counts" for column in present):
        op.add_column("slotting_run", sa.Column("row_counts", TEXT), if_not_exists=not sqlite)
    if not sqlite:  # the others fix a view's columns when it is made
        op.execute(
            "CREATE OR REPLACE VIEW current_slotting_run AS\n"
            "SELECT * FROM slotting_run WHERE status = 'published'"
        )
