"""The run table, each run's result tables, and the views of the published run."""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import mysql

revision = "0001"
down_revision = None

MYSQL = ("mysql", "mariadb")
EXACT = "utf8mb4_nopad_bin"
ID = sa.String(255).with_variant(mysql.VARCHAR(255, collation=EXACT), *MYSQL)
WORD = sa.String(36).with_variant(mysql.VARCHAR(36, collation=EXACT), *MYSQL)
TEXT = sa.Text().with_variant(mysql.LONGTEXT(collation=EXACT), *MYSQL)
TIMESTAMP = sa.DateTime().with_variant(mysql.DATETIME(fsp=6), *MYSQL)
REAL, INT = sa.Double, sa.Integer

LAYOUT = {"location_id": ID, "sku": ID, "slots": INT, "cluster_id": INT, "distance": REAL}
RESULTS: dict[str, dict[str, Any]] = {
    "slot_assignment": LAYOUT,
    "slot_target": LAYOUT,
    "slot_zone": {"location_id": ID, "cluster_id": INT, "slots": INT, "distance": REAL},
    "slot_move": {
        "step": INT,
        "chain_id": INT,
        "kind": WORD,
        "sku": ID,
        "from_location": ID,
        "to_location": ID,
        "saving": REAL,
        "tour_saving": REAL,
        "reason": TEXT,
    },
    "slotting_sku": {
        "sku": ID,
        "description": TEXT,
        "throughput": REAL,
        "throughput_source": WORD,
        "throughput_level": WORD,
        "slots_needed": INT,
        "slots_source": WORD,
        "storage_level": WORD,
        "slots_assigned": INT,
        "cluster_id": INT,
        "membership": REAL,
        "storage_class": ID,
        "load_weight": REAL,
        "load_volume": REAL,
        "reason": TEXT,
    },
    "slotting_location": {
        "location_id": ID,
        "x": REAL,
        "y": REAL,
        "aisle": ID,
        "distance": REAL,
        "positions": INT,
        "blocked": sa.Boolean,
        "storage_class": ID,
        "max_weight": REAL,
        "max_volume": REAL,
        "current_trips": REAL,
        "planned_trips": REAL,
        "target_trips": REAL,
    },
    "slotting_port": {"port_id": ID, "x": REAL, "y": REAL, "share": REAL},
    "slotting_cluster": {
        "cluster_id": INT,
        "center_throughput": REAL,
        "center_slots": REAL,
        "center_volume": REAL,
        "skus": INT,
        "slots": INT,
        "throughput": REAL,
        "expected_distance": REAL,
    },
    "slotting_finding": {"severity": WORD, "input": WORD, "row_key": TEXT, "message": TEXT},
}

PUTAWAY = """SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance,
    ROW_NUMBER() OVER (PARTITION BY site_id, sku ORDER BY distance, location_id) AS sequence
FROM (
    SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance
    FROM current_slot_assignment
    UNION ALL
    SELECT s.run_id, s.site_id, s.sku, z.location_id, z.cluster_id, z.slots, z.distance
    FROM current_slotting_run r
    JOIN slotting_sku s ON s.run_id = r.run_id
    JOIN slot_zone z ON z.run_id = r.run_id AND z.cluster_id = s.cluster_id
    JOIN slotting_location l ON l.run_id = r.run_id AND l.location_id = z.location_id
    WHERE r.policy = 'class'
        AND COALESCE(s.storage_class, '') = COALESCE(l.storage_class, '')
        AND COALESCE(s.load_weight - l.max_weight, 0) <= 1e-9
        AND COALESCE(s.load_volume - l.max_volume, 0) <= 1e-9
) places"""


def upgrade() -> None:
    # MariaDB commits each statement, so every one must be safe to repeat after a crash.
    op.create_table(
        "slotting_run",
        sa.Column("run_id", WORD, primary_key=True),
        sa.Column("site_id", ID, nullable=False),
        sa.Column("run_number", INT, nullable=False),
        sa.Column("status", WORD, nullable=False),
        sa.Column("as_of", sa.Date, nullable=False),
        sa.Column("window_start", sa.Date, nullable=False),
        sa.Column("created_at", TIMESTAMP, nullable=False),
        sa.Column("published_at", TIMESTAMP),
        sa.Column("replaced_run_id", WORD),
        sa.Column("policy", WORD, nullable=False),
        sa.Column("settings", TEXT, nullable=False),
        *(sa.Column(f"{of}_distance", REAL) for of in ("current", "planned", "target", "bound")),
        sa.Column("moves", INT),
        sa.Column("saving_share", REAL),
        *(sa.Column(f"{of}_tour", REAL) for of in ("current", "planned", "target")),
        sa.Column("overflow_share", REAL),
        sa.Column("cluster_model", TEXT),
        sa.UniqueConstraint("site_id", "run_number", name="uq_slotting_run_number"),
        if_not_exists=True,
    )
    create_view("current_slotting_run", "SELECT * FROM slotting_run WHERE status = 'published'")
    for table, columns in RESULTS.items():
        op.create_table(
            table,
            sa.Column("run_id", WORD, nullable=False),
            sa.Column("site_id", ID, nullable=False),
            *(sa.Column(name, kind) for name, kind in columns.items()),
            if_not_exists=True,
        )
        op.create_index(f"ix_{table}_run", table, ["run_id"], if_not_exists=True)
        create_view(
            f"current_{table}",
            f"SELECT t.* FROM {table} t JOIN slotting_run r ON r.run_id = t.run_id\n"
            "WHERE r.status = 'published'",
        )
    create_view("current_slot_putaway", PUTAWAY)


def create_view(name: str, query: str) -> None:
    sqlite = op.get_context().dialect.name == "sqlite"
    create = "CREATE VIEW IF NOT EXISTS" if sqlite else "CREATE OR REPLACE VIEW"
    op.execute(f"{create} {name} AS\n{query}")
