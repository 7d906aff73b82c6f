"""Reading from databases that have no tuned dialect."""

import re
import shutil
import tomllib
from contextlib import contextmanager
from datetime import date

import duckdb
import pandas as pd
import pytest
import sqlalchemy as sa
import sqlglot
from click.testing import CliRunner
from sqlalchemy.dialects.mysql.base import MySQLDialect

from warehouse_slotting import Settings, cli
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database import dialects
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.urls import parse_url, redact
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SlottingError
from warehouse_slotting_tests.database.other_databases import KINDS, create, other_database
from warehouse_slotting_tests.database.test_history import (
    BERLIN,
    DAILY_TRIPS,
    IN_UTC,
    LOCAL_TIMES,
    ZONED,
)
from warehouse_slotting_tests.sites import AS_OF, SHARED_AS_OF, row_of
from warehouse_slotting_tests.user import User

CONFIG = """
[demand]
estimator = "mean"
window_days = 10

[inputs]
location = "bins"
placement = "quants"
stock = "counts"

[inputs.sku]
table = "items"
columns = { sku = "item_no" }

[inputs.movement]
table = "picks"
columns = { sku = "item_no", quantity = "qty" }
"""
LONG_ID = 12345678901234567891  # no float holds it


@pytest.fixture(params=KINDS)
def source(request, tmp_path, new_database, monkeypatch):
    with other_database(request.param, tmp_path, new_database, monkeypatch) as url:
        yield url


@pytest.fixture
def duck(tmp_path):
    return f"duckdb:///{tmp_path / 'erp.duckdb'}"


@pytest.fixture(autouse=True)
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "slotting.toml").write_text(CONFIG)


def build_wms(url):
    item, site, code = "DECIMAL(20, 0)", "CHAR(6)", "CHAR(8)"
    create(url, "items", {"item_no": item, "weight": "DECIMAL(9, 3)"}, [(17, 1.5), (LONG_ID, None)])
    bins = [("L1      ", 1.5, "north "), ("L2      ", 40, "north "), ("L1      ", 1, "south ")]
    create(url, "bins", {"location_id": code, "distance": "DECIMAL(6, 2)", "site_id": site}, bins)
    homes = [("L1      ", 17, 3, "north "), ("L2      ", LONG_ID, 1, "north ")]
    columns = {"location_id": code, "sku": item, "quantity": "DECIMAL(9, 3)", "site_id": site}
    create(url, "quants", columns, homes)
    columns = {"stock_date": "DATE", "sku": item, "quantity": "DECIMAL(9, 3)"}
    create(url, "counts", columns, [("2024-01-05", 17, 0.75), ("2025-03-30", LONG_ID, 1)])
    picks = [(f"2025-03-{day} 09:00", LONG_ID, 0.5, "PICK  ", "north ") for day in range(22, 32)]
    picks = picks * 9 + [
        ("2025-03-31 10:00", 17, 1, "PICK  ", "north "),
        ("2025-03-31 10:00", 17, -1, "PICK  ", "north "),
        ("2025-03-31 10:00", 17, 1, "PICK  ", "NORTH "),
        ("2025-03-31 10:00", 17, 1, "PICK  ", "south "),
        ("2025-04-01 00:00", 17, 1, "PICK  ", "north "),
        ("2020-02-03 10:00", 17, 1, "PICK  ", "north "),
        (None, 17, 1, "PICK  ", "north "),
    ]
    time = "DATETIME" if url.startswith("mysql") else "TIMESTAMP"
    columns = {"moved_at": time, "item_no": item, "qty": "DECIMAL(9, 3)", "kind": site}
    create(url, "picks", columns | {"site_id": site}, picks)
    return url


def read(url, site="north", own="sqlite:///none.db", **changes):
    settings = Settings(**changes or tomllib.loads(CONFIG))
    warehouse = Warehouse(own, url, settings)
    return warehouse.read_inputs(site, settings, Window.of(settings, AS_OF))


@contextmanager
def overheard():
    sent = []

    def overhear(connection, statement, *_):
        if connection.dialect.name != "sqlite":
            sent.append(statement)

    sa.event.listen(sa.Engine, "before_execute", overhear)
    yield sent
    sa.event.remove(sa.Engine, "before_execute", overhear)


def test_upper_case_names_decimals_and_padded_text(source, sqlite_user):
    sqlite_user.do("init")
    sqlite_user.do("run", "--site", "north", "--source-db", build_wms(source))
    skus = "SELECT sku, throughput, load_weight FROM current_slotting_sku ORDER BY throughput"
    assert sqlite_user.query(skus) == [("17", 0.1, 4.5), (str(LONG_ID), 9, None)]
    homes = "SELECT location_id, sku, distance FROM current_slot_assignment ORDER BY distance"
    assert sqlite_user.query(homes) == [("L1", str(LONG_ID), 1.5), ("L2", "17", 40)]
    raw = read(source)
    assert raw.throughput.first_date == date(2020, 2, 3)
    assert raw.throughput.totals.rows.tolist() == [90, 2, 1]
    assert raw.stock.totals.peak.tolist() == [1, 0.75]
    settings = Settings(**tomllib.loads(CONFIG))
    assert Warehouse(sqlite_user.url, source, settings).sites() == ["north", "south"]


@pytest.mark.parametrize(
    ("column_type", "times", "in_utc"),
    [
        ("DATE", LOCAL_TIMES.date, None),
        ("TIMESTAMP", LOCAL_TIMES.floor("s"), None),
        ("TIMESTAMP", IN_UTC.floor("s"), "Y"),
        ("TIMESTAMPTZ", ZONED, None),
        ("VARCHAR(40)", [time.isoformat() for time in ZONED], None),
        ("VARCHAR(40)", [f"{time}    " for time in LOCAL_TIMES], None),
    ],
)
def test_each_kind_of_time(source, column_type, times, in_utc):
    if source.startswith("mysql") and column_type.startswith("TIMESTAMP"):
        column_type = "DATETIME" if column_type == "TIMESTAMP" else "VARCHAR(40)"
    columns = {"moved_at": column_type, "sku": "CHAR(1)", "in_utc": "CHAR(1)", "site_id": "INT"}
    rows = [(time, "A", in_utc, site) for time in times for site in (7, 8)]
    create(source, "wms_movement", columns, rows)
    history = read(source, "7", **BERLIN).throughput
    assert history.daily_trips.tolist() == DAILY_TRIPS
    assert (history.first_date, history.last_date) == (date(2025, 3, 27), date(2025, 3, 31))


def test_a_select_gets_the_site_and_the_window(source):
    name = "`{}`" if source.startswith("mysql") else '"{}"'
    time, item, site = map(name.format, ("MOVED_AT", "ITEM_NO", "SITE_ID"))
    select = (
        f"SELECT {time}, {item} AS sku FROM picks WHERE RTRIM({site}) = :site "
        f"AND {time} >= :window_start AND {time} < :as_of_utc AND {site} NOT LIKE '%:x';"
    )
    history = read(build_wms(source), "south", inputs={"movement": select}).throughput
    assert history.totals[["sku", "trips"]].to_numpy().tolist() == [["17", 1]]


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"sku": "itmes"}, "sku: The database cannot read it: .*(?i:itmes)"),
        ({"sku": {"table": "items", "columns": {"sku": "item"}}}, 'as in sku = "ITEM_NO"'),
        (
            {"movement": {"table": "items", "columns": {"sku": "item_no", "moved_at": "weight"}}},
            "moved_at is no date, timestamp or text",
        ),
    ],
)
def test_a_fault_names_the_input_and_the_remedy(source, inputs, said):
    with pytest.raises(SlottingError, match=said):
        read(build_wms(source), inputs=inputs)


@pytest.mark.parametrize(
    ("kind", "site"), [("BIGINT", "1234567890123456789"), ("DECIMAL(4, 2)", "7.50")]
)
def test_a_site_may_be_any_number(duck, kind, site):
    rows = [("20250-03-29", "A", site), ("2025-03-29", "A", site), ("2025-03-29", "A", 8)]
    create(duck, "wms_movement", {"moved_at": "DATE", "sku": "TEXT", "site_id": kind}, rows)
    assert read(duck, site, **BERLIN).throughput.daily_trips.sum() == 1


def test_an_empty_table_is_no_fault(source):
    create(source, "wms_movement", {"moved_at": "DATE", "sku": "CHAR(1)", "site_id": "INT"}, [])
    assert read(source, **BERLIN).throughput.first_date is None


@pytest.mark.parametrize(
    ("url", "grammar"),
    [
        ("mssql://", "tsql"),
        ("oracle://", "oracle"),
        ("bigquery://", "bigquery"),
        ("snowflake://", "snowflake"),
        ("mysql://", "mysql"),
    ],
)
def test_the_statements_compile_for_servers_that_we_cannot_start(duck, url, grammar):
    create(build_wms(duck), "texts", {"moved_at": "TEXT", "sku": "TEXT"}, [("2020-01-01", "A")])
    settings = Settings(**tomllib.loads(CONFIG))
    with overheard() as sent:
        read(duck)
        read(duck, inputs={"movement": "SELECT * FROM texts WHERE sku <> :site"})
        Warehouse("sqlite:///none.db", duck, settings).sites()
    ours = [each for each in sent if " source" in str(each)]
    assert len(ours) > 20
    assert all("SELECT" in str(each).split()[0] for each in sent)
    dialect = sa.make_url(url).get_dialect()()
    dialect._supports_offset_fetch = True  # as SQLAlchemy learns on connecting to SQL Server
    dialect.paramstyle, dialect.positional = "named", False
    for statement in ours:
        compiled = statement.compile(dialect=dialect, compile_kwargs={"render_postcompile": True})
        tree = sqlglot.parse_one(sqlglot_parameters(compiled), grammar)
        kinds = {type(node).__name__ for node in tree.walk()}
        assert not kinds & {"Boolean", "Cast", "Group", "Window", "Case", "Anonymous"}, compiled
        assert grammar not in ("tsql", "oracle") or " LIMIT " not in str(compiled)


def sqlglot_parameters(compiled):
    """Each driver marks them in its own way, and the grammar knows none."""
    return re.sub(r"%\([^)]*\)s|%s|(?<!:):\"?\w+\"?", "1", str(compiled))


def test_the_site_and_the_window_are_bound(duck):
    with overheard() as sent:
        read(build_wms(duck))
    (history, *_) = [s for s in sent if "picks" in str(s) and "QTY" in str(s)]
    assert sorted(map(str, history.compile().params.values())) == [
        "2025-03-20 00:00:00",
        "2025-04-03 00:00:00",
        "north",
    ]


@pytest.mark.parametrize("command", ["init", "run", "check"])
@pytest.mark.parametrize("url", ["duckdb:///x.duckdb", "mssql://me:s3cr3t@host/erp"])
def test_another_target_is_told_of_source_db(command, url, tmp_path):
    said = User(url).do(command, exit_code=2)
    assert "--source-db" in said and "s3cr3t" not in said
    assert not list(tmp_path.glob("*.duckdb"))


def test_mysql_is_a_source_and_no_target(new_database, sqlite_user, monkeypatch):
    url = build_wms(new_database("mariadb"))
    initialize = MySQLDialect.initialize

    def as_mysql(self, connection):
        initialize(self, connection)
        self.is_mariadb = False

    monkeypatch.setattr(MySQLDialect, "initialize", as_mysql)
    assert "--source-db" in User(url).do("init", exit_code=2)
    with overheard() as sent:
        assert len(read(url).sku) == 2
    assert not any("nopad" in str(each) for each in sent)


def test_loaded_files_go_to_our_own_database_and_complete_the_source(duck, sqlite_user, tmp_path):
    row_of(3).to_csv("location.csv", index=False)
    (tmp_path / "slotting.toml").write_text(CONFIG.replace('location = "bins"', ""))
    options = ("--site", "north", "--source-db", build_wms(duck))
    sqlite_user.do("load", "location.csv", *options)
    sqlite_user.do("run", *options)
    assert sqlite_user.column("SELECT COUNT(*) FROM current_slotting_location") == [3]


def test_a_duckdb_file_is_only_read(duck, tmp_path):
    with pytest.raises(SlottingError, match=r"no database at .*erp.duckdb. Check --source-db"):
        read(duck)
    with Database(build_wms(duck)).transaction() as connection:
        assert len(read(duck).sku) == 2
        assert connection.scalar(sa.text("SELECT current_setting('access_mode')")) == "read_only"


def test_a_schema_is_followed(duck, sqlite_user):
    with duckdb.connect(sa.make_url(duck).database) as connection:
        connection.execute("CREATE SCHEMA depot")
    create(duck, "depot.WMS_SKU", {"sku": "TEXT"}, [("A",)])
    create(duck, "depot.bins", {"location_id": "TEXT"}, [("L1",)])
    sqlite_user.load("north", port=pd.DataFrame({"port_id": ["dock"]}))
    raw = read(duck, own=sqlite_user.url, inputs={"schema": "depot", "location": "bins"})
    assert raw.port.port_id.tolist() == ["dock"]
    assert (raw.sku.sku.tolist(), raw.location.location_id.tolist()) == (["A"], ["L1"])


@pytest.mark.parametrize("kind", ["duckdb", "snowflake"])
def test_start_proposes_a_mapping(kind, tmp_path, new_database, monkeypatch):
    (tmp_path / "slotting.toml").unlink()
    picks = [
        (f"2025-03-{day:02} 09:00", f"P{item}", f"A-{1 + item % 3:02}-{9 - item:02}", 1)
        for day in range(1, 29)
        for item in range(8)
        for _ in range(item + 1)
    ]
    columns = {"pick_date": "TIMESTAMP", "item_no": "TEXT", "from_bin": "TEXT", "qty": "INT"}
    with other_database(kind, tmp_path, new_database, monkeypatch) as url:
        create(url, "pick_lines", columns, picks)
        result = CliRunner().invoke(cli.main, ["start", "--source-db", url], catch_exceptions=False)
    assert result.exit_code == 0 and "s3cr3t" not in result.output, result.output
    assert (tmp_path / "moves.xlsx").exists()


@pytest.mark.parametrize(
    "url",
    [
        "mssql+pyodbc:///?odbc_connect=DRIVER%3DX%3BUID%3Dme%3BPWD%3Ds3cr3t%3B",
        "mssql+pyodbc:///?odbc_connect=PWD%3D%7Bs3cr3t%7D",
        "snowflake://me@account/erp?token=s3cr3t",
        "bigquery://project/erp?credentials_base64=s3cr3t",
    ],
)
def test_secrets_in_a_urls_options_are_hidden(url):
    parsed = parse_url(url)
    assert "s3cr3t" not in redact(parsed, f"{parsed} refused 's3cr3t'")


def test_a_missing_driver_is_named():
    with pytest.raises(SlottingError, match="pip install oracledb"):
        Database("oracle://me:s3cr3t@host/erp")


def test_baskets_has_one_plan_on_every_path(shared_data, new_database, duck, monkeypatch):
    folder, as_of = shared_data / "baskets", SHARED_AS_OF["baskets"]
    shutil.copy(folder / "slotting.toml", ".")
    on_sqlite, on_postgres, on_mariadb = users = [
        User(new_database(kind)) for kind in ("sqlite", "postgres", "mariadb")
    ]
    for user in users:
        user.do("load", folder)
        user.do("run", as_of=as_of)
    expected = on_sqlite.published()
    assert len(expected["slot_move"]) > 20 and on_sqlite.independent_check() == "the plan holds"
    assert on_postgres.published() == on_mariadb.published() == expected
    throughput = {row[0]: row[1] for row in expected["slotting_sku"]}
    assert throughput["85123A"] > 10 * throughput["85123a"]

    def plan_from(source):
        user = User(new_database())
        user.do("init")
        user.do("run", "--source-db", source, as_of=as_of)
        return user.published()

    with duckdb.connect(sa.make_url(duck).database) as connection:
        for table in ("wms_sku", "wms_location", "wms_port", "wms_placement", "wms_movement"):
            connection.register("rows", on_postgres.frame(table).dropna(axis=1, how="all"))
            connection.execute(f"CREATE TABLE {table} AS SELECT * FROM rows")
    assert plan_from(duck) == expected
    monkeypatch.delitem(dialects.TUNED, "postgresql")
    assert plan_from(on_postgres.url) == expected
