"""Reading a WMS that has none of our names."""

import hashlib

import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database import snapshot
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.sites import AS_OF
from warehouse_slotting_tests.user import User

CONFIG = """
[demand]
estimator = "mean"

[inputs]
location = "SELECT bin AS location_id, metres AS distance, depot AS site_id FROM bins;"
movement = '''
    SELECT picked AS moved_at, item AS sku FROM picks  -- it's :not a parameter
    WHERE depot = :site AND picked >= :window_start AND picked < :as_of AND item NOT LIKE '%:site%'
'''

[inputs.sku]
table = "items"
columns = { sku = "Code", description = "label" }
"""


def build_wms(user):
    user.execute(
        "CREATE TABLE items (code VARCHAR(20), label VARCHAR(40), colour VARCHAR(9))",
        "INSERT INTO items VALUES ('ab', 'lower', 'red'), "
        "('AB', 'upper', 'red'), ('ab ', 'padded', 'blue')",
        "CREATE TABLE bins (bin VARCHAR(9), metres DECIMAL(6, 2), depot INTEGER)",
        "INSERT INTO bins VALUES ('b1', 1.5, 7), ('b2', 2, 7), ('b3', 3, 7), ('x1', 1, 8)",
        "CREATE TABLE picks (picked DATE, item VARCHAR(20), depot INTEGER)",
        "INSERT INTO picks VALUES ('2025-03-31', 'AB', 7), ('2025-03-31', 'AB', 7), "
        "('2025-03-31', 'ab ', 7), ('2025-03-31', 'ab', 8)",
    )
    return user


@pytest.fixture(autouse=True)
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "slotting.toml").write_text(CONFIG)


def assert_planned(user):
    rows = user.query("SELECT site_id, location_id, sku FROM current_slot_assignment")
    assert sorted(rows) == [("7", "b1", "AB"), ("7", "b2", "ab "), ("8", "x1", "ab")]


def test_tables_queries_and_columns_are_mapped_and_ids_stay_exact(user):
    build_wms(user).do("init")
    user.do("run")
    assert_planned(user)


def test_a_site_id_is_compared_exactly(user):
    user.load("north").load("NORTH")
    assert Warehouse(user.url, None, Settings()).sites() == ["NORTH", "north"]
    raw = Warehouse(user.url, None, Settings()).read_inputs(
        "north", Settings(), Window.of(Settings())
    )
    assert len(raw.sku) == 3


def test_a_further_column_can_be_a_feature(sqlite_user):
    build_wms(sqlite_user).do("init")
    assert "Clustering on colour" in sqlite_user.do(
        "run", "--site", "7", set=["fcm.attributes.colour=1"]
    )


def test_the_source_may_be_another_database_and_read_only(new_database, tmp_path):
    wms, own = build_wms(User(new_database())), User(new_database("postgres"))
    file = tmp_path / sa.make_url(wms.url).database
    before = hashlib.sha256(file.read_bytes()).digest()
    own.do("init")
    own.do("run", "--source-db", f"sqlite:///file:{file}?mode=ro&uri=true")
    assert_planned(own)
    assert hashlib.sha256(file.read_bytes()).digest() == before


def test_inputs_and_outputs_may_be_in_different_schemas(new_database):
    user = build_wms(User(new_database("postgres")))
    user.execute(
        "CREATE SCHEMA erp",
        *(f"ALTER TABLE {t} SET SCHEMA erp" for t in ("items", "bins", "picks")),
    )
    schemas = ["inputs.schema=erp", "publish.schema=plans"]
    user.do("init", set=schemas)
    user.do("run", set=schemas)
    assert user.column("SELECT COUNT(*) FROM plans.current_slot_assignment") == [3]
    assert user.column("SELECT tablename FROM pg_tables WHERE schemaname = 'public'") == []


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("inputs.sku.table=itmes", ["sku: The database cannot read it", "itmes", "inputs.sku"]),
        ("inputs.sku.columns.sku=cod", ["no column 'cod'", 'as in sku = "code"']),
        ("inputs.movement=picks", ["movement", "no column 'moved_at'", "picked, item, depot"]),
        ("inputs.stock=SELECT nothing FROM picks", ["stock: The database cannot read it"]),
    ],
)
def test_check_names_the_input_and_the_remedy(user, setting, said):
    output = build_wms(user).do("check", "--site", "7", set=[setting], exit_code=1)
    assert all(words in output for words in said), output


def test_a_query_cannot_write(user):
    build_wms(user).do("check", "--site", "7")
    with pytest.raises(Exception, match=r"(?i)read.?only"):
        user.query("DELETE FROM picks")


@pytest.mark.parametrize("kind", ["postgres", "mariadb"])
def test_a_run_reads_one_snapshot(new_database, kind, monkeypatch):
    user, settings = User(new_database(kind)).load(), Settings()
    read_rows = snapshot.Snapshot._rows

    def read_then_change(self, *arguments):
        rows = read_rows(self, *arguments)
        user.execute("DELETE FROM wms_placement")
        return rows

    monkeypatch.setattr(snapshot.Snapshot, "_rows", read_then_change)
    raw = Warehouse(user.url, None, settings).read_inputs(
        "main", settings, Window.of(settings, AS_OF)
    )
    assert len(raw.placement) == 3
    assert user.query("SELECT * FROM wms_placement") == []
