"""The product as a user meets it: commands, files and SQL."""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import sqlalchemy as sa
from click.testing import CliRunner

from warehouse_slotting import cli
from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.resources import SHARED
from warehouse_slotting_tests.sites import AS_OF, placed, row_of, skus

PLAN_TABLES = {
    "slot_assignment": "location_id, sku, slots, cluster_id, distance",
    "slot_target": "location_id, sku, slots, cluster_id, distance",
    "slot_move": "step, chain_id, kind, sku, from_location, to_location, saving, reason",
    "slotting_sku": "sku, throughput, slots_needed, cluster_id, membership, reason",
}


def small_site():
    """Three SKUs in the wrong order, and a free slot."""
    return {
        "sku": skus([9, 5, 1]),
        "location": row_of(4),
        "placement": placed(L1="C", L3="B", L4="A"),
    }


@dataclass
class User:
    url: str

    def arguments(self, *words, set=(), as_of=AS_OF):
        settings = [word for setting in set for word in ("--set", setting)]
        return [*map(str, words), "--db", self.url, "--as-of", str(as_of), *settings]

    def do(self, *words, exit_code=0, **options):
        result = CliRunner().invoke(
            cli.main, self.arguments(*words, **options), catch_exceptions=False
        )
        assert result.exit_code == exit_code, result.output
        return result.output

    def with_options(self, **options):
        """In the URL, for the driver."""
        url = sa.make_url(self.url).update_query_dict(options)
        return User(url.render_as_string(hide_password=False))

    def load(self, site="main", **frames):
        with tempfile.TemporaryDirectory() as folder:
            for name, frame in (frames or small_site()).items():
                frame.to_csv(Path(folder, f"{name}.csv"), index=False)
            self.do("load", folder, "--site", site)
        return self

    def query(self, sql, **parameters):
        with Database(self.url).transaction() as connection:
            return [tuple(row) for row in connection.execute(sa.text(sql), parameters)]

    def column(self, sql, **parameters):
        return [value for (value,) in self.query(sql, **parameters)]

    def execute(self, *statements):
        with Database(self.url).transaction(write=True) as connection:
            for statement in statements:
                connection.execute(sa.text(statement))

    def statuses(self, site="main"):
        sql = "SELECT status FROM slotting_run WHERE site_id = :site ORDER BY run_number"
        return self.column(sql, site=site)

    def run_ids(self):
        return self.column("SELECT run_id FROM slotting_run ORDER BY run_number")

    def published(self, site="main"):
        """The current plan's rows, without what differs from run to run."""
        return {
            table: sorted(
                self.query(
                    f"SELECT {columns} FROM current_{table} WHERE site_id = :site", site=site
                ),
                key=str,
            )
            for table, columns in PLAN_TABLES.items()
        }

    def frame(self, table):
        with Database(self.url).transaction() as connection:
            return pd.read_sql(sa.text(f"SELECT * FROM {table}"), connection)

    def independent_check(self):
        command = [sys.executable, SHARED / "check_plan.py", self.url]
        return subprocess.run(command, capture_output=True, text=True).stdout.strip()
