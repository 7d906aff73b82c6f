import datetime as dt
import zipfile

import openpyxl
import pytest

from warehouse_slotting.errors import InputError
from warehouse_slotting.files import workbook


def edit_sheet(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old, new))


def test_numeric_ids_read_as_the_sheet_shows_them(write, read_all):
    path = write("sku.xlsx", {"S": [["sku"], [17], [17.0], [1.5], [4006381333931], ["1E3"]]})
    book = openpyxl.load_workbook(path)
    book.active["A2"].number_format = "0000"
    book.save(path)
    assert read_all(path)["sku"]["sku"] == ["0017", "17", "1.5", "4006381333931", "1E3"]


def test_a_stored_number_is_neither_ambiguous_nor_evidence(read):
    rows = [["sku", "weight"], ["A", 1.234], ["B", "1.234"], ["C", "2,5"]]
    assert read("sku.xlsx", {"S": rows})["weight"] == [1.234, 1234, 2.5]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([dt.date(2024, 1, 2), 1], "was made a date"),
        ([12345678901234567, 1], "keeps 15 digits"),
        (["#N/A", 1], "no result"),
        (["A", "=1+1"], "no result"),
        (["A", dt.date(2024, 1, 2)], "is not a number"),
    ],
)
def test_cells_that_lost_their_value_are_refused(read, row, message):
    with pytest.raises(InputError, match=f"sheet 'S', row 3: .*{message}"):
        read("sku.xlsx", {"S": [["sku", "weight"], [], row]})


def test_a_formula_gives_its_saved_result(write, read_all):
    path = write("sku.xlsx", {"S": [["sku", "weight"], ["A", 1], ["B", "=1+1"], ["C", 3]]})
    edit_sheet(path, b"</f><v />", b"</f><v>2</v>")
    assert read_all(path)["sku"]["weight"] == [1, 2, 3]


def test_a_wrongly_stated_size_loses_no_rows(write, read_all):
    path = write("sku.xlsx", {"S": [["sku"], ["A"], ["B"]]})
    edit_sheet(path, b'ref="A1:A3"', b'ref="A1:A1"')
    assert read_all(path)["sku"]["sku"] == ["A", "B"]


def test_damage_is_refused(write, read_all):
    with pytest.raises(InputError, match="as a workbook"):
        read_all(write("sku.xlsx", "sku\nA\n"))
    path = write("sku.xlsx", {"S": [["sku"], ["A"]]})
    edit_sheet(path, b"</sheetData>", b"")
    with pytest.raises(InputError, match="as a workbook"):
        read_all(path)


@pytest.mark.parametrize("limit", ["MAX_WORKBOOK_MB", "MAX_WORKBOOK_TEXT_MB"])
def test_size_limits(read, monkeypatch, limit):
    monkeypatch.setattr(workbook, limit, 0.001)
    with pytest.raises(InputError, match=r"over the limit.*as CSV"):
        read("sku.xlsx", {"S": [["sku"]]})
