"""The tables and views, as an analyst reads them, and the queries that came with the release."""

import sqlite3
from contextlib import closing
from pathlib import Path

from columns import INPUT_TABLES, PUTAWAY, RESULTS, RUN, require

QUERIES = Path(__file__).resolve().with_name("queries")


def query(file, sql, **parameters):
    with closing(sqlite3.connect(file)) as connection:
        return connection.execute(sql, parameters).fetchall()


def columns_of(file, table):
    return [row[1] for row in query(file, f"PRAGMA table_info({table})")]


def read_inputs(file):
    for table, columns in INPUT_TABLES.items():
        require(f"site_id {columns}", columns_of(file, table))
        assert query(file, f"SELECT * FROM {table}"), table


def read_results(file, site):
    tables = dict(RESULTS.values()) | {"slotting_run": RUN}
    views = {f"current_{table}": columns for table, columns in tables.items()}
    for name, columns in (tables | views | {"current_slot_putaway": PUTAWAY}).items():
        released = ["run_id", "site_id", *columns.split()]
        assert columns_of(file, name)[: len(released)] == released, name
        assert query(file, f"SELECT * FROM {name} WHERE site_id = :site", site=site), name

    def ask(name, **parameters):
        return query(file, (QUERIES / f"{name}.sql").read_text(), site=site, **parameters)

    assert [row[1] for row in ask("where_is_sku", sku="NA")] == ["1"]  # it is pinned
    assert ask("zone_contents", cluster_id=1)[0][0] == "0017"
    assert "new" in [row[0] for row in ask("guessed_skus")]
    assert len(ask("travel_over_time")) == 2
    assert all(gained for _, _, gained in ask("changes_since_last_run"))
