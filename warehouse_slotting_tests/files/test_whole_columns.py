"""A long history, read a column at a time, is what it would be cell by cell."""

import random

import pandas as pd
import pytest

from warehouse_slotting.errors import InputError
from warehouse_slotting.files import ReadOptions, delimited, read_files
from warehouse_slotting.files.row_parser import RowParser
from warehouse_slotting.settings import Settings

HEADER = "moved_at,sku,kind,quantity,order_id,site_id"
GOOD = ["2025-03-31 09:00:00", "A", "pick", "2", "17", "main"]
ODD = [
    [
        *("", "NULL", "2025-03-31", "2025-03-31T09:00Z", "2025-03-31 09:00:00.1234567+02:00"),
        *("2025-02-30 09:00", "2025-03-31 24:00:00", "1899-12-31", "31.03.2025", "Total"),
    ],
    [
        *("", " A", "A ", "\ufeffA", "Größe", "NULL", "1.2E+11", "x" * 256, "a\0b"),
        *('"a,b"', '"a""b"', '"a\nb"', 'a"b', '"a"b', '""', ' "a"', '"open'),
    ],
    ["", "Put-Away", "restock", "other"],
    ["", "-3", "0", "n/a", "1.5", '"1,234"', "two"],
    ["", "0017", "\\N"],
    ["", "other"],
]
ODD_LINES = ["", HEADER, ",,,,,", "---,---,---,---,---,---", "Total,,,9,,", "2025-03-31,A", "a\rb"]
ODD_LINES += [
    ",".join([*GOOD[:at], cell, *GOOD[at + 1 :]]) for at, cells in enumerate(ODD) for cell in cells
]


def outcome(path, mapping, *, fewest_lines):
    notes = []
    files = Settings(files={"movement": mapping} if mapping else {}).files
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "FEWEST_LINES_IN_A_BLOCK", fewest_lines)
        patch.setattr(delimited, "_LINES_AT_ONCE", 2)
        patch.setattr(delimited, "BLOCK_CHARACTERS", 1 if fewest_lines == 1 else 10**6)
        try:
            batches = read_files([path], ReadOptions(site="main", files=files, note=notes.append))
            rows = pd.concat([frame for _, frame in batches], ignore_index=True)
        except InputError as error:
            return str(error)
    return rows[sorted(rows)].to_csv(), sorted(notes)


@pytest.mark.parametrize("mapping", [{}, {"negative": "pick"}], ids=["plain", "signed"])
@pytest.mark.parametrize("odd", ODD_LINES, ids=range(len(ODD_LINES)))
def test_both_ways_agree(tmp_path, odd, mapping):
    draw = random.Random(f"{odd}{mapping}")
    place, end = draw.randint(0, 5), draw.choice(["\n", "\r\n"])
    lines = [",".join(GOOD)] * 5
    lines[place:place] = [odd] * draw.randint(1, 4)
    path = tmp_path / "movement.csv"
    path.write_bytes((end.join([HEADER, *lines]) + draw.choice(["", end])).encode())
    assert outcome(path, mapping, fewest_lines=1) == outcome(path, mapping, fewest_lines=99)


@pytest.mark.parametrize("row", ["2025-03-31 09:00;A;1", '"31.03.2025";"Größe";"1,5"'])
def test_a_long_regular_file_is_not_read_cell_by_cell(tmp_path, monkeypatch, row):
    monkeypatch.delattr(RowParser, "frame")
    (tmp_path / "movement.csv").write_text("moved_at;sku;quantity\n" + f"{row}\n" * 3000)
    assert [len(frame) for _, frame in read_files([tmp_path])] == [3000]
