import datetime as dt
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
import sqlalchemy as sa

from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.loading import load_inputs
from warehouse_slotting.database.tables import INPUT_TABLES
from warehouse_slotting.errors import InputError, SettingsError
from warehouse_slotting.schema import MOVEMENT, PLACEMENT, SKU
from warehouse_slotting_tests.user import User


def skus(*codes):
    return SKU, pd.DataFrame({"sku": list(codes)})


def stored(database, name="sku", columns=("site_id", "sku")):
    query = sa.select(*INPUT_TABLES[name].c[columns])
    return sorted(map(tuple, database.attempt(lambda connection: connection.execute(query).all())))


def test_a_load_replaces_only_its_own_site_and_inputs(db_url):
    database = Database(db_url)
    moment = dt.datetime(2024, 1, 31, 23, 59, 59, 5)
    trips = MOVEMENT, pd.DataFrame({"moved_at": [moment], "sku": ["old"]})
    load_inputs(database, "main", [skus("old"), trips])
    load_inputs(database, "Main", [skus("other")])

    assert load_inputs(database, "main", [skus("A"), skus("a")]) == {"sku": 2}
    assert load_inputs(database, "main", [skus("B")], append=True) == {"sku": 1}
    assert stored(database) == [("Main", "other"), ("main", "A"), ("main", "B"), ("main", "a")]
    assert stored(database, "movement", ("moved_at", "in_utc")) == [(moment, None)]
    assert stored(database, "stock") == []

    assert load_inputs(database, "main", [skus()]) == {"sku": 0}
    assert stored(database) == [("Main", "other")]


def test_a_failure_changes_nothing(db_url):
    def failing():
        yield skus("new")
        raise InputError("a bad cell")

    database = Database(db_url)
    load_inputs(database, "main", [skus("old")])
    with pytest.raises(InputError):
        load_inputs(database, "main", failing())
    assert stored(database) == [("main", "old")]


def test_of_racing_loads_one_stays_whole(db_url):
    def load(code):
        return load_inputs(Database(db_url), "main", [skus(code)] * 50)

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(load, "ABC")) == [{"sku": 50}] * 3
    assert stored(Database(db_url)) in [[("main", code)] * 50 for code in "ABC"]


@pytest.mark.parametrize("kind", ["postgres", "mariadb"])
def test_tables_go_in_the_given_schema(new_database, kind):
    url = new_database(kind)
    schema = "wms" if kind == "postgres" else sa.make_url(new_database(kind)).database
    load_inputs(Database(url), "main", [skus("outside")])
    for _ in range(2):
        load_inputs(Database(url, schema), "main", [skus("inside")])
    assert stored(Database(url, schema)) == [("main", "inside")]
    assert stored(Database(url)) == [("main", "outside")]


@pytest.mark.parametrize("site", [" ", "x" * 256])
def test_a_site_needs_a_name_that_fits(new_database, site):
    with pytest.raises(SettingsError, match="--site"):
        load_inputs(Database(new_database()), site, [])


OLD_TABLES = (
    "CREATE TABLE wms_placement (site_id VARCHAR(255) NOT NULL, location_id VARCHAR(255), "
    "sku VARCHAR(255), slots INTEGER, pinned BOOLEAN)",
    "CREATE TABLE wms_movement (site_id VARCHAR(255) NOT NULL, moved_at TIMESTAMP NULL, "
    "sku VARCHAR(255), kind VARCHAR(255), quantity DOUBLE PRECISION, order_id VARCHAR(255), "
    "port_id VARCHAR(255), in_utc BOOLEAN)",
    "INSERT INTO wms_placement (site_id, location_id, sku) VALUES ('north', 'L1', 'old')",
)
COUNTED = pd.DataFrame({"location_id": ["L1"], "sku": "A", "quantity": 2.5})


def test_tables_of_the_first_release_get_the_new_columns(user):
    user.execute(*OLD_TABLES)
    pick = pd.DataFrame({"moved_at": ["2025-03-01"], "sku": "A", "location_id": "0017"})
    user.load(placement=COUNTED, movement=pick)
    assert sorted(user.query("SELECT site_id, sku, quantity FROM wms_placement")) == [
        ("main", "A", 2.5),
        ("north", "old", None),
    ]
    assert user.column("SELECT location_id FROM wms_movement") == ["0017"]


def test_a_table_that_is_not_ours_is_not_altered_and_still_loads(user):
    user.execute("CREATE TABLE wms_placement (site_id TEXT, location_id TEXT, sku TEXT)")
    notes = []
    load_inputs(Database(user.url), "main", [(PLACEMENT, COUNTED)], note=notes.append)
    assert user.query("SELECT * FROM wms_placement") == [("main", "L1", "A")]
    assert "ALTER TABLE wms_placement ADD COLUMN quantity DOUBLE" in notes[0]


def test_a_table_that_cannot_be_altered_does_not_stop_a_load(new_database):
    user = User(new_database("postgres"))
    user.execute(
        OLD_TABLES[0].replace("wms_placement", "bins"), "CREATE VIEW wms_placement AS TABLE bins"
    )
    assert load_inputs(Database(user.url), "main", [skus("A")]) == {"sku": 1}
