import pytest
import sqlalchemy as sa
from click.testing import CliRunner

from warehouse_slotting.cli import main
from warehouse_slotting.database.connection import Database


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site").mkdir()
    return tmp_path / "site"


def load(url, *arguments):
    return CliRunner().invoke(main, ["load", "--db", url, *map(str, arguments)])


def rows(url, query):
    return Database(url).attempt(lambda c: sorted(map(tuple, c.execute(sa.text(query)))))


def test_awkward_ids_and_texts_come_back_unchanged(db_url, folder):
    ids = ["0017", "17", "1E3", "NA", "85123a", "85123A", "Größe-Ü"]
    texts = ["<script>", "=SUM(A1)", "'); DROP", "100%s", "a\\b", "\\N", "🔧"]
    expected = list(zip(ids, texts, strict=True))
    lines = ["sku,description", *map(",".join, expected)]
    (folder / "sku.csv").write_text("\n".join(lines), encoding="utf-8")

    result = load(db_url, folder)

    assert (result.exit_code, result.stderr) == (0, "")
    assert "7 rows" in result.stdout
    assert rows(db_url, "SELECT sku, description FROM wms_sku") == sorted(expected)
    assert rows(db_url, "SELECT * FROM slotting_run") == []


def test_an_ambiguous_file_changes_nothing_until_it_is_settled(new_database, folder):
    url = new_database()
    (folder / "sku.csv").write_text("sku\nold\n")
    load(url, folder, "--site", "north")
    (folder / "sku.csv").write_text("sku\nnew\n")
    (folder / "stock.csv").write_text("stock_date;sku;quantity\n01/02/2024;new;1,234\n")

    refused = load(url, folder, "--site", "north")
    assert refused.exit_code == 1
    assert "stock.csv, line 2: stock_date '01/02/2024' is ambiguous" in refused.stderr
    assert rows(url, "SELECT sku FROM wms_sku") == [("old",)]

    load(url, folder, "--site=north", "--date-order=dmy", "--decimal=comma", "--append")
    assert rows(url, "SELECT sku FROM wms_sku") == [("new",), ("old",)]
    assert rows(url, "SELECT * FROM wms_stock") == [("north", "2024-02-01", "new", 1.234)]


def test_settings_that_are_not_in_force_are_pointed_out(new_database, folder, monkeypatch):
    url = new_database()
    (folder / "sku.csv").write_text("sku\nA\n")
    (folder / "slotting.toml").write_text("seed = 1\n")
    assert "--config" in load(url, folder).stderr
    assert load(url, folder, "--config", folder / "slotting.toml").stderr == ""
    monkeypatch.chdir(folder)
    assert load(url, ".").stderr == ""


def test_files_go_to_the_source_database(new_database, folder):
    own, source = new_database(), new_database()
    (folder / "sku.csv").write_text("sku\nA\n")
    assert load(own, folder, "--source-db", source).exit_code == 0
    assert rows(source, "SELECT sku FROM wms_sku") == [("A",)]
    assert rows(own, "SELECT * FROM slotting_run") == []


def test_a_real_site(new_database, shared_data):
    url = new_database()
    assert load(url, shared_data / "pickface").exit_code == 0
    assert rows(url, "SELECT count(*), count(DISTINCT sku) FROM wms_movement") == [(5000, 1050)]
