import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from warehouse_slotting import cli
from warehouse_slotting.demo import install
from warehouse_slotting_tests.sites import skus
from warehouse_slotting_tests.user import User


def test_help_imports_nothing_heavy():
    program = (
        "import sys; from warehouse_slotting.cli import main\n"
        "main(['--help'], standalone_mode=False)\n"
        "print({'numpy', 'pandas', 'pydantic', 'sqlalchemy', 'dagster'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).endswith("set()\n")


def test_the_package_runs_as_a_module():
    said = subprocess.check_output(
        [sys.executable, "-m", "warehouse_slotting", "--help"], text=True
    )
    assert "Slot a warehouse" in said


def test_the_demo_can_be_run_twice_and_ignores_a_real_database_in_the_environment(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("WAREHOUSE_SLOTTING_DB_URL", "sqlite:///real.db")
    for earlier_nights in ((), install._EARLIER_NIGHTS):  # the first need only leave a plan
        monkeypatch.setattr(install, "_EARLIER_NIGHTS", earlier_nights)
        result = CliRunner().invoke(cli.main, ["demo"], catch_exceptions=False)
        assert result.exit_code == 0, result.output
        assert len(result.output.splitlines()) < 46
    user = User("sqlite:///slotting-demo/wms.db")
    assert user.statuses() == ["superseded"] * 3 + ["published"]
    assert "Slotting has paid for itself" in result.output
    assert set(user.column("SELECT throughput_source FROM current_slotting_sku")) == {
        "history",
        "level",
        "inferred",
    }
    run = user.frame("current_slotting_run").iloc[0]
    assert run.target_pick_hours < run.planned_pick_hours < run.current_pick_hours
    assert 0 < run.move_hours < 30 * run.saved_hours
    assert "assumed to be in metres" not in Path("slotting-demo/report.html").read_text("utf-8")
    assert Path("slotting-demo/report.html").exists() and not Path("real.db").exists()


def test_the_demo_never_replaces_real_plans(sqlite_user, new_database, tmp_path):
    sqlite_user.do("init")
    sqlite_user.do("run", "--source-db", User(new_database()).load().url)
    assert "inputs or plans" in sqlite_user.do("demo", "--folder", tmp_path, exit_code=2)
    assert sqlite_user.statuses() == ["published"]


def test_the_demo_never_replaces_real_inputs(sqlite_user, tmp_path):
    assert "already holds inputs" in sqlite_user.load().do(
        "demo", "--folder", tmp_path, exit_code=2
    )
    assert sqlite_user.column("SELECT sku FROM wms_sku") == ["A", "B", "C"]


def test_a_run_ends_with_a_short_summary(sqlite_user):
    output = sqlite_user.load().do("run")
    assert "Tonight: " in output and "is published" in output and len(output.splitlines()) < 16


def test_check_lists_faults_and_writes_nothing(sqlite_user):
    user = sqlite_user.load()
    assert "The inputs can be planned." in user.do("check")
    output = user.load(sku=skus([1, -2, -2])).do("check", exit_code=1)
    assert "sku 'B', 'C': throughput is '-2'; it must be 0 or more" in output
    assert user.statuses() == []


@pytest.mark.parametrize(
    ("arguments", "exit_code", "said"),
    [
        (["run"], 2, "Pass --db"),
        (["run", "--db", "sqlite:///none.db"], 1, "There is no database at none.db"),
        (["check", "--db", "oracle://host/db"], 2, "can only be read"),
        (["run", "--db", "sqlite:///x.db", "--set", "moves.mx=3"], 2, "Did you mean 'moves.max'?"),
        (["run", "--db", "sqlite:///x.db", "--config", "none.toml"], 2, "none.toml"),
        (["run", "--as-of", "yesterday"], 2, "yesterday"),
    ],
)
def test_an_expected_failure_gives_its_cause(arguments, exit_code, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner().invoke(cli.main, arguments, catch_exceptions=False)
    assert result.exit_code == exit_code and said in result.output
    assert list(tmp_path.iterdir()) == []


def test_settings_for_a_site_that_does_not_exist_are_pointed_out(sqlite_user):
    assert "[sites.mian] matches no site" in sqlite_user.load().do(
        "check", set=["sites.mian.seed=1"]
    )


def test_load_refuses_a_table_of_another_shape(sqlite_user, tmp_path):
    sqlite_user.execute("CREATE TABLE wms_sku (sku TEXT)")
    (tmp_path / "sku.csv").write_text("sku\nA\n")
    assert "wms_sku has no column site_id" in sqlite_user.do(
        "load", tmp_path / "sku.csv", exit_code=1
    )
