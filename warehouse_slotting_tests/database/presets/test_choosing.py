"""Asking a preset for what it lacks, or pointing it at the wrong database."""

import pytest

from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.presets import preset_query
from warehouse_slotting.errors import InputError, SettingsError
from warehouse_slotting_tests.database.presets.odoo_tables import Odoo
from warehouse_slotting_tests.database.presets.preset_user import PresetUser, execute


@pytest.fixture
def odoo_url(empty_postgres):
    with Database(empty_postgres).transaction(write=True) as connection:
        Odoo(connection, 17)
    return empty_postgres


@pytest.mark.parametrize("name", ["port", "path"])
def test_no_wms_has_ports_or_paths(odoo_url, name):
    with Database(odoo_url).transaction() as connection:
        assert preset_query("odoo", name, connection) is None


def test_another_wms_with_the_same_table_names_is_recognised(odoo_url):
    with pytest.raises(InputError, match="It looks like odoo"):
        PresetUser("tryton", odoo_url, "WH").read("sku")


def test_odoo_16_is_refused(odoo_url):
    execute(odoo_url, "ALTER TABLE stock_move_line RENAME quantity_product_uom TO qty_done")
    with pytest.raises(InputError, match="Odoo 17 or later"):
        PresetUser("odoo", odoo_url, "WH").read("site")


def test_the_wms_is_looked_for_in_the_given_schema(odoo_url):
    execute(odoo_url, "ALTER SCHEMA public RENAME TO erp")
    assert PresetUser("odoo", odoo_url, "WH", schema="erp").read("movement") == []
    with pytest.raises(InputError, match=r"check inputs\.schema"):
        PresetUser("odoo", odoo_url, "WH").read("movement")


def test_an_empty_database_is_no_erpnext(new_database):
    with pytest.raises(InputError, match="no table tabStock Ledger Entry"):
        PresetUser("erpnext", new_database("mariadb"), "Main").read("sku")


def test_the_wrong_server_is_named(odoo_url):
    with pytest.raises(SettingsError, match="reads MariaDB, but this database is PostgreSQL"):
        PresetUser("erpnext", odoo_url, "Main").read("sku")
