"""A user's SELECT is read as its own database would read it."""

import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.user_sql import read_select
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.sites import AS_OF
from warehouse_slotting_tests.user import User

EVERYWHERE = [
    ("SELECT 'A' AS sku WHERE :site = 'north'; -- note", "A"),
    ("SELECT ';' AS sku WHERE :site = 'north' ; /* it's */ ;\n-- :as_of\n", ";"),
    ("SELECT 'it''s :site' AS \"sku\" /* isn't */ WHERE :site = 'north'", "it's :site"),
    ("SELECT '; --' AS sku WHERE :site = 'north' -- ;", "; --"),
]
OWN = {
    "sqlite": [
        ("SELECT 'C:\\' AS sku, 1 AS [it's], 2 AS `:site` WHERE :site = 'north'", "C:\\"),
    ],
    "postgres": [
        ("SELECT 'C:\\' AS sku WHERE :site::text = 'north' AND 5 # 1 = 4", "C:\\"),
        ("SELECT E'O\\'RING :site' AS sku WHERE :site = 'north'", "O'RING :site"),
        ("SELECT $$it's :site$$ || $x$$$ $x$ AS sku WHERE :site = 'north'", "it's :site$$ "),
        ("SELECT 'A' AS sku /* a /* nested */ isn't */ WHERE :site = 'north' AND '' = ''", "A"),
    ],
    "mariadb": [
        ("#today's\nSELECT 'A' AS sku WHERE :site = 'north'; # isn't", "A"),
        ("SELECT 'O\\'RING :site' AS sku WHERE :site = 'north'", "O'RING :site"),
        ("SELECT \"6\\\" :site\" AS sku, 1 AS `it's` WHERE :site = 'north'", '6" :site'),
        ("SELECT 'A' AS sku WHERE 1--1 = 2 AND :site = 'north'", "A"),
    ],
}


def sku_from(url, select):
    settings = Settings(inputs={"sku": select})
    raw = Warehouse(url, None, settings).read_inputs("north", settings, Window.of(settings, AS_OF))
    return raw.sku.sku.tolist()


@pytest.mark.parametrize("kind", OWN)
def test_on_the_real_server(new_database, kind):
    user = User(new_database(kind))
    user.execute("CREATE TABLE anything (n INTEGER)")
    for select, sku in EVERYWHERE + OWN[kind]:
        assert sku_from(user.url, select) == [sku], select


def test_mariadb_may_be_set_to_read_a_backslash_as_it_is(new_database):
    url = User(new_database("mariadb")).with_options(sql_mode="NO_BACKSLASH_ESCAPES").url
    assert sku_from(url, "SELECT 'C:\\' AS sku WHERE :site = 'north'") == ["C:\\"]


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("snowflake", 'payload:site::string, "p":as_of, v[0]:site, f(x):site // it\'s\n'),
        ("snowflake", "'O\\'RING :as_of', $$it's :as_of$$"),
        ("bigquery", "'''it's :as_of''', \"6\\\" :as_of\", `it's` # isn't\n"),
        ("mssql", "[it's :as_of]]], 'C:\\', #temp.n"),
        ("oracle", "q'[it's :as_of]', q'!it's!', 'C:\\'"),
        ("duckdb", "{'key':as_of}, list[1:as_of], $$it's$$"),
    ],
)
def test_on_servers_that_we_cannot_start(name, kept):
    dialect = sa.engine.default.DefaultDialect()
    dialect.name = name
    sql, used = read_select(f"SELECT {kept} FROM t WHERE depot=:site AND n = 'x';", dialect)
    assert used == {"site"}
    assert sa.text(sql).compile(dialect=dialect).string == (
        f"SELECT {kept} FROM t WHERE depot=(:site) AND n = 'x'"
    )
