import datetime as dt
import zipfile

import openpyxl
import pytest

from warehouse_slotting.errors import InputError
from warehouse_slotting.files import workbook

TRANSITIONAL, STRICT = b"http://schemas.openxmlformats.org/", b"http://purl.oclc.org/ooxml/"
MOMENT = dt.datetime(2025, 3, 1, 14, 30)


def edit(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in content for content in parts.values())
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
    edit(path, b"</f><v />", b"</f><v>2</v>")
    assert read_all(path)["sku"]["weight"] == [1, 2, 3]


def test_a_wrongly_stated_size_loses_no_rows(write, read_all):
    path = write("sku.xlsx", {"S": [["sku"], ["A"], ["B"]]})
    edit(path, b'ref="A1:A3"', b'ref="A1:A1"')
    assert read_all(path)["sku"]["sku"] == ["A", "B"]


def test_damage_is_refused(write, read_all):
    with pytest.raises(InputError, match="as a workbook"):
        read_all(write("sku.xlsx", "sku\nA\n"))
    path = write("sku.xlsx", {"S": [["sku"], ["A"]]})
    edit(path, b"</sheetData>", b"")
    with pytest.raises(InputError, match="as a workbook"):
        read_all(path)


@pytest.mark.parametrize("limit", ["MAX_WORKBOOK_MB", "MAX_WORKBOOK_TEXT_MB"])
def test_size_limits(read, monkeypatch, limit):
    monkeypatch.setattr(workbook, limit, 0.001)
    with pytest.raises(InputError, match=r"over the limit.*as CSV"):
        read("sku.xlsx", {"S": [["sku"]]})


@pytest.mark.parametrize(
    "changes",
    [
        {
            TRANSITIONAL + b"spreadsheetml/2006/main": STRICT + b"spreadsheetml/main",
            TRANSITIONAL + b"officeDocument/2006/": STRICT + b"officeDocument/",
            b"<workbook ": b'<workbook conformance="strict" ',
            b't="n"><v>45717.60416666666<': b't="d"><v>2025-03-01T14:30:00.000<',
        },
        {b"<fill><patternFill /></fill>": b"<fill/>"},
        {b'<family val="2" />': b'<family val="34" />'},
        {b'<color theme="1" />': b'<color rgb="red" />'},
        {b"<pageMargins ": b'<pageMargins gutter="1" '},
        {b"<workbookView ": b'<workbookView WindowWidth="1" '},
        {b'Target="/xl/worksheets/sheet1.xml"': b'Target="../xl/Worksheets/Sheet1.xml"'},
        {b' r="A2"': b"", b' r="B2"': b"", b'<row r="2"': b"<row"},
        {b"<workbookPr ": b'<workbookPr date1904="1" ', b">45717.": b">44255."},
    ],
    ids=["strict", "fill", "font", "colour", "page", "view", "link", "unnumbered", "1904"],
)
def test_workbooks_of_other_programs_give_the_same_cells(write, read_all, changes):
    path = write("movement.xlsx", {"S": [["sku", "moved_at"], [17, MOMENT]]})
    book = openpyxl.load_workbook(path)
    book.active["A2"].number_format = "0000"
    book.save(path)
    for old, new in changes.items():
        edit(path, old, new)
    assert read_all(path)["movement"] == {"moved_at": [MOMENT], "sku": ["0017"]}


def test_a_text_in_several_fonts_is_whole_and_has_no_phonetic_guide(write, read_all):
    path = write("sku.xlsx", {"S": [["sku"], ["AB"]]})
    edit(path, b"<t>AB</t>", b"<r><t>A</t></r><r><rPr/><t>B</t></r><rPh><t>ei</t></rPh>")
    assert read_all(path)["sku"]["sku"] == ["AB"]
