"""Parquet, .xls and .ods."""

import datetime as dt
import uuid
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from warehouse_slotting.errors import InputError
from warehouse_slotting.files import workbook

MOMENT = dt.datetime(2025, 3, 1, 14, 30)


def test_parquet_keeps_what_its_types_say(read_all, tmp_path):
    columns = {
        "moved_at": pa.array([MOMENT, None], pa.timestamp("ns", "Europe/Berlin")),
        "sku": pa.array([12345678901234567, None], pa.int64()),
        "order_id": pa.array([1001.0, float("nan")]),
        "location_id": pa.array([Decimal("12345678901234567"), None], pa.decimal128(20, 0)),
        "kind": pa.array(["pick", None]).dictionary_encode(),
        "quantity": pa.array([0.1, 1.234], pa.float32()),
        "tags": pa.array([["a"], []]),
    }
    pq.write_table(pa.table(columns), tmp_path / "movement.parquet")
    assert read_all(tmp_path)["movement"] == {
        "moved_at": [MOMENT, None],
        "sku": ["12345678901234567", None],
        "kind": ["pick", None],
        "quantity": [0.1, 1.234],
        "order_id": ["1001", None],
        "in_utc": [True, None],
        "location_id": ["12345678901234567", None],
    }


@pytest.fixture
def read_parquet(read_all, tmp_path):
    def read(name, columns, **options):
        pq.write_table(pa.table(columns), tmp_path / f"{name}.parquet", **options)
        return read_all(tmp_path)[name]

    return read


@pytest.mark.parametrize("kind", [pa.binary(), pa.large_binary(), pa.binary(16)], ids=str)
def test_binary_ids_stay_distinct_in_hex(read_parquet, kind):
    ids = [b"\xfe" * 16, b"\xff" * 16, bytes(16), bytes(15) + b"A", bytes(range(1, 17))]
    read = read_parquet("sku", {"sku": pa.array([*ids, None], kind), "slots": [1] * 6})
    assert read["sku"] == [*(each.hex() for each in ids), None]


def test_bytes_of_a_fixed_size_are_never_text(read_parquet):
    assert read_parquet("sku", {"sku": pa.array([b"AB"], pa.binary(2))})["sku"] == ["4142"]


def test_a_uuid_is_spelled_as_in_a_csv_file(read_parquet):
    ids = pa.array([b"\xfe" * 16], pa.binary(16)).cast(pa.uuid())
    assert read_parquet("sku", {"sku": ids})["sku"] == [str(uuid.UUID("fe" * 16))]


def test_text_that_is_stored_as_bytes_is_text_whatever_stands_beside_it(read_parquet):
    columns = {
        "tags": [["nested"], [], [], []],
        "sku": ["Łódź-1".encode(), b"1234", b"AB\0\0", b"\xff\x00"],
        "description": [b"two\nlines", b"caf\xe9", b"", None],
    }
    read = read_parquet("sku", columns)
    assert read["sku"] == ["Łódź-1", "1234", "AB", "ff00"]
    assert read["description"] == ["two\nlines", "caf\ufffd", None, None]


def test_two_binary_values_of_one_spelling_are_refused(read_parquet):
    with pytest.raises(InputError, match=r"column 'sku' has the text 'ff00'.*as text"):
        read_parquet("sku", {"sku": [b"ff00", b"\xff\x00"]})


@pytest.mark.parametrize(
    ("zone", "store_schema", "writer", "in_utc"),
    [
        (None, False, b"parquet-mr ", True),
        (None, False, b"impala vers", None),
        ("Europe/Berlin", True, b"parquet-cpp", True),
        (None, True, b"parquet-cpp", True),
    ],
)
def test_int96_is_an_instant_unless_impala_wrote_it(
    read_all, tmp_path, zone, store_schema, writer, in_utc
):
    path = tmp_path / "movement.parquet"
    table = pa.table(
        {"moved_at": pa.array([MOMENT, None], pa.timestamp("us", zone)), "sku": [1, 2]}
    )
    pq.write_table(table, path, use_deprecated_int96_timestamps=True, store_schema=store_schema)
    path.write_bytes(path.read_bytes().replace(b"parquet-cpp", writer))
    read = read_all(path)["movement"]
    assert (read["moved_at"], read.get("in_utc", [None])[0]) == ([MOMENT, None], in_utc)


def test_a_bad_parquet_cell_names_its_row(read):
    with pytest.raises(InputError, match=r"sku\.parquet, row 2: weight 'heavy'"):
        read("sku.parquet", pd.DataFrame({"sku": ["A", "B"], "weight": ["1", "heavy"]}))


@pytest.mark.parametrize("suffix", ["xls", "ods"])
@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([dt.date(2024, 1, 2), 1], "was made a date"),
        ([12345678901234567, 1], "keeps 15 digits"),
        (["A", "heavy"], "is not a number"),
    ],
)
def test_old_workbooks_refuse_the_same_cells(read, suffix, row, message):
    with pytest.raises(InputError, match=f"sheet 'S', row 4: .*{message}"):
        read(f"sku.{suffix}", {"S": [[], [None, "sku", "weight"], [], [None, *row]]})


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_old_workbooks_have_a_size_limit(read, monkeypatch, suffix):
    monkeypatch.setattr(workbook, "MAX_WORKBOOK_TEXT_MB", 0.0001)
    with pytest.raises(InputError, match="over the limit"):
        read(f"sku.{suffix}", {"S": [["sku"]]})


@pytest.mark.parametrize("suffix", ["xls", "ods", "parquet"])
def test_a_cut_file_is_refused(write, read_all, suffix):
    content = pd.DataFrame({"sku": ["A"]}) if suffix == "parquet" else {"S": [["sku"], ["A"]]}
    path = write(f"sku.{suffix}", content)
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(InputError, match=rf"Cannot read .*sku\.{suffix}"):
        read_all(path)


def test_what_is_only_named_xls(read):
    assert read("sku.xls", "sku\tslots\nA\t2\n".encode("utf-16")) == {"sku": ["A"], "slots": [2]}
    with pytest.raises(InputError, match="web page or XML"):
        read("sku.xls", "<html><table></table></html>")


def test_an_original_left_beside_its_conversion_is_passed_over(write, read_all, notes, tmp_path):
    write("sku.xlsx", {"S": [["sku"], ["new"]]})
    write("sku.xls", {"S": [["sku"], ["old"]]})
    write("port.parquet", "damaged")
    write("stock.ods", {"S": [["Item", "Bin"], ["A", "B"]]})
    assert read_all(tmp_path) == {"sku": {"sku": ["new"]}}
    assert [note.startswith("Skipped") for note in notes] == [True] * 3
