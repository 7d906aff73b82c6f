import pytest

from warehouse_slotting.database import ddl
from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.resources import ROOT
from warehouse_slotting_tests.sites import skus

SQL = ROOT / "sql"


@pytest.mark.parametrize("dialect", ddl.DIALECTS)
def test_the_ddl_is_up_to_date(dialect):
    for name, text in ddl.scripts(dialect).items():
        assert (SQL / "ddl" / name).read_text() == text, "run `make ddl`"


def test_tables_made_from_the_ddl_need_no_init(user):
    dialect = Database(user.url).engine.dialect.name.replace("mysql", "mariadb")
    for path in (SQL / "ddl").glob(f"{dialect}_*.sql"):
        user.execute(*filter(str.strip, path.read_text().split(";\n")))
    assert "were already" in user.do("init")
    user.load().do("run")
    assert user.statuses() == ["published"]


def test_the_analysts_queries(user):
    sku = skus([9, 5, None], throughput_level=[None, None, "VL"])
    settings = ["levels.throughput_max=10"]
    user.load().load(sku=sku).load("other").do("run", set=[*settings, "moves.max=0"])
    user.do("run", set=settings)

    def ask(name, columns, **parameters):
        rows = user.query((SQL / "queries" / f"{name}.sql").read_text(), site="main", **parameters)
        return [row[columns] for row in rows]

    assert ask("where_is_sku", 1, sku="A") == ["L1"]
    assert ask("zone_contents", 0, cluster_id=2) == ["B"]
    assert ask("changes_since_last_run", slice(3))[:2] == [("A", "L4", -1), ("A", "L1", 1)]
    assert ask("guessed_skus", 0) == ["C"]
    assert ask("travel_over_time", 3) == [520, 220]
    idle, busy = ask("hours_over_time", slice(2, 5))
    assert idle == (0, 0, None) and busy[2] == pytest.approx(busy[0] / busy[1])
