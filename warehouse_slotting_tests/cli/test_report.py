import pandas as pd
import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

from warehouse_slotting import Settings
from warehouse_slotting.cli import main
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.database.versions import upgrade
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.report.assumptions import Assumptions
from warehouse_slotting.report.headline import headline
from warehouse_slotting_tests.report.plans import KINDS, first_release, planned, run_of
from warehouse_slotting_tests.sites import AS_OF


@pytest.fixture(scope="module")
def url(module_database):
    """A site for each kind of plan, and a draft for the site `swap`."""
    url = module_database()
    warehouse = Warehouse(url, None, Settings())
    upgrade(warehouse.own)

    def store(run_id, site, kind, previous=None, **publish):
        settings = Settings(publish=publish)
        attempt = Attempt(run_id, site, Window.of(settings, AS_OF), settings)
        return warehouse.publish(attempt, planned(kind), None, previous, force=False)

    runs = {kind: store(f"run {kind}", kind, kind) for kind in KINDS}
    store("draft-1", "swap", "blocked", runs["swap"], approval=True)
    old = Attempt("old", "old", Window.of(Settings(), AS_OF), Settings())
    warehouse.publish(old, first_release(planned("tangled"))[1], None, None, force=False)
    return url


@pytest.fixture
def command(url, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, [*words, "--db", url], catch_exceptions=False)


@pytest.mark.parametrize("kind", KINDS)
def test_a_stored_plan_is_reported_and_exported(command, tmp_path, kind):
    assert command("report", "--site", kind, "--out", "r.html").exit_code == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8").replace("&#39;", "'")
    assert all(sentence in page for sentence in headline(planned(kind), Assumptions.of(run_of())))
    assert command("moves", "--site", kind, "--out", "m.csv").exit_code == 0
    assert pd.read_csv("m.csv").sku.tolist() == planned(kind).moves.sku.tolist()


@pytest.mark.parametrize(
    "words", ["report --out r.html", "moves --out m.xlsx", "moves --out m.csv"]
)
def test_a_run_without_hours_is_reported_and_exported(command, words):
    assert command(*words.split(), "--site", "old").exit_code == 0


def test_an_empty_home_is_not_counted_as_a_move(command):
    assert "1 move in 3 steps" in command("moves", "--site", "empty home", "--out", "m.csv").stdout


def test_the_heat_maps_can_be_had_as_a_picture(command, tmp_path):
    command("report", "--site", "swap", "--out", "r.html", "--picture", "floor.png")
    assert (tmp_path / "floor.png").read_bytes().startswith(b"\x89PNG")


def test_a_drafts_list_is_marked_as_not_in_force(command):
    result = command("moves", "--run", "draft", "--out", "m.xlsx")
    assert "Wrote 1 move in 1 step for site swap" in result.stdout
    assert "not the published plan" in result.stderr
    assert load_workbook("m.xlsx").active.oddHeader.left.text.startswith("DRAFT, NOT IN FORCE")


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        ("moves --site swap --out m.xls", 2, "'m.xls' must end in .xlsx or .csv"),
        ("report --site swap --out wms.db", 2, "'wms.db' must end in .html"),
        ("report --site swap --out absent/r.html", 2, "No such file or directory. Choose a folder"),
        ("moves --site swap --out absent/m.xlsx", 2, "No such file or directory. Choose a folder"),
        ("moves --out m.csv", 2, "Choose one with --site"),
        ("report --run nope --out r.html", 1, "There is no run 'nope'"),
    ],
)
def test_a_mistake_is_explained_and_writes_nothing(command, tmp_path, words, code, message):
    result = command(*words.split())
    assert result.exit_code == code
    assert message in result.stderr
    assert not list(tmp_path.iterdir())
