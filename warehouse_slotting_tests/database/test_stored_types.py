"""Binary ids, a database with no encoding, and BigQuery's kinds of time."""

import uuid
from datetime import UTC, date, datetime
from types import SimpleNamespace

import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SlottingError
from warehouse_slotting_tests.sites import AS_OF, plan, row_of, skus
from warehouse_slotting_tests.user import User

IDS = [bytes([byte]) * 16 for byte in (0xFF, 0xFE, 0x80)] + [uuid.UUID(int=7).bytes]
HEX = sorted(each.hex() for each in IDS)


def read(url, site="main", own=None, **changes):
    settings = Settings(**changes)
    warehouse = Warehouse(own or url, url, settings)
    return warehouse.read_inputs(site, settings, Window.of(settings, AS_OF))


def fill(url, table, rows):
    marks = ", ".join(f":{name}" for name in rows[0])
    with Database(url).engine.begin() as connection:
        connection.execute(sa.text(f"INSERT INTO {table} VALUES ({marks})"), rows)


@pytest.mark.parametrize(
    ("kind", "driver", "binary"),
    [
        ("sqlite", None, "BLOB"),
        ("postgres", "psycopg", "bytea"),
        ("postgres", "psycopg2", "bytea"),
        ("mariadb", None, "BINARY(16)"),
    ],
)
def test_binary_ids_of_skus_and_sites_are_published_in_hex(new_database, kind, driver, binary):
    url = new_database(kind).replace("+psycopg:", f"+{driver}:")
    user, (here, there) = User(url), IDS[:2]
    user.execute(
        f"CREATE TABLE wms_movement (site_id {binary}, sku {binary}, moved_at DATE)",
        f"CREATE TABLE wms_location (site_id {binary}, location_id {binary}, distance INTEGER)",
    )
    rows = [{"site": here, "id": each, "rest": "2025-03-31"} for each in IDS]
    fill(url, "wms_movement", [*rows, rows[0] | {"site": there}])
    fill(url, "wms_location", [row | {"rest": far} for far, row in enumerate(rows)])
    mark = "\\x" * (kind == "postgres")  # its own way to write hex, which stored plans have
    assert Warehouse(url, None, Settings()).sites() == [mark + there.hex(), mark + here.hex()]
    user.do("init")
    user.do("run", "--site", mark + here.hex())
    homes = user.frame("current_slot_assignment")
    assert sorted(homes.sku) == sorted(homes.location_id) == [mark + each for each in HEX]
    assert len(set(user.column("SELECT throughput FROM current_slotting_sku"))) == 1


def test_binary_ids_in_a_dataframe():
    assert sorted(plan(skus([4, 3, 2, 1], sku=IDS), row_of(4)).skus.sku) == HEX


def test_text_that_mariadb_keeps_as_bytes_stays_text(new_database):
    user = User(new_database("mariadb"))
    user.execute(
        "CREATE TABLE wms_sku (site_id VARBINARY(9), sku VARBINARY(9))",
        "INSERT INTO wms_sku VALUES ('10', 'Süd-1'), ('main', 'B')",
    )
    assert Warehouse(user.url, None, Settings()).sites() == ["10", "main"]
    assert [read(user.url, site).sku.sku.tolist() for site in ("10", "main")] == [["Süd-1"], ["B"]]


@pytest.mark.parametrize("driver", ["psycopg", "psycopg2"])
def test_a_postgresql_database_in_sql_ascii(new_database, driver):
    url = new_database("postgres", "ENCODING SQL_ASCII LOCALE 'C' TEMPLATE template0")
    user = User(url.replace("+psycopg:", f"+{driver}:"))
    user.load("Łódź", sku=skus([2, 1], sku=["Süd", "Ж"]), location=row_of(2)).do("run")
    assert [row[1] for row in user.published("Łódź")["slot_assignment"]] == ["Süd", "Ж"]

    user.execute(r"CREATE TABLE items AS SELECT convert_from('\xfc', 'SQL_ASCII') AS sku")
    with pytest.raises(SlottingError, match=r"sku: .*invalid byte sequence.*convert_from"):
        read(user.url, "Łódź", inputs={"sku": "items"})
    select = "SELECT convert_from(convert(convert_to(sku, 'SQL_ASCII'), 'LATIN1', 'UTF8'), 'UTF8')"
    found = read(user.url, "Łódź", inputs={"sku": f"{select} AS sku FROM items"})
    assert found.sku.sku.tolist() == ["ü"]


@pytest.mark.parametrize(("kind", "zone", "day"), [("TIMESTAMP", UTC, 31), ("DATETIME", None, 30)])
def test_bigquerys_times_are_compared_with_their_own_kind(monkeypatch, kind, zone, day):
    """The real dialect and driver, over a client that answers in place of the service."""
    from google.cloud import bigquery
    from sqlalchemy_bigquery import _helpers

    sent = []

    class Rows(list):
        schema = bigquery.SchemaField("moved_at", kind), bigquery.SchemaField("sku", "STRING")
        num_dml_affected_rows = total_rows = None

        def _should_use_bqstorage(self, *_arguments, **_options):
            return False

    def query_and_wait(sql, job_config, **_):
        sent.extend(each.type_ for each in job_config.query_parameters if each.type_ != "INT64")
        row = bigquery.Row((datetime(2025, 3, 30, 23, tzinfo=zone), "A"), {"c0": 0, "c1": 1})
        return Rows([row] * ("IS NULL" in sql))

    client = SimpleNamespace(
        project="erp", query_and_wait=query_and_wait, _ensure_bqstorage_client=lambda *_, **__: None
    )
    monkeypatch.setattr(_helpers, "create_bigquery_client", lambda **_: client)
    monkeypatch.setattr("sqlalchemy_bigquery.BigQueryDialect.has_table", lambda *_, **__: False)
    changes = {"timezone": "Europe/Berlin", "inputs": {"movement": "picks"}}
    raw = read("bigquery://erp/wms", own="sqlite:///none.db", **changes)
    assert set(sent) == {kind}
    assert raw.throughput.last_date == date(2025, 3, day)
