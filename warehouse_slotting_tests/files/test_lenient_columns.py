"""Columns that an earlier release ignored can never stop a file from loading."""

import pytest

from warehouse_slotting.errors import InputError


def placement(*rows, header="quantity"):
    lines = (f"L{number};A;{row}\n" for number, row in enumerate(rows))
    return f"location_id;sku;{header}\n" + "".join(lines)


def test_the_new_columns_are_read(read, notes):
    assert read("placement.csv", placement("12", "0", "", "2,5"))["quantity"] == [12, 0, None, 2.5]
    pick = "moved_at,sku,Location ID\n2025-03-01,A,0017\n"
    assert read("movement.csv", pick)["location_id"] == ["0017"]
    assert notes == []


@pytest.mark.parametrize(
    ("cell", "said"), [("12 pcs", "is not a number"), ("1,234", "is ambiguous")]
)
def test_a_quantity_that_cannot_be_read_is_unknown(read, notes, cell, said):
    assert read("placement.csv", placement("7", cell, cell))["quantity"] == [7, None, None]
    (note,) = notes
    assert f"line 3: quantity {cell!r} {said}" in note
    assert "counts as unknown" in note


def test_a_doubtful_quantity_is_settled_by_any_number_or_the_option(read):
    assert read("placement.csv", placement("1,234", "2,5"))["quantity"] == [1.234, 2.5]
    assert read("placement.csv", placement("1,234"), decimal="point")["quantity"] == [1234]
    beside = placement("1,234;2,0", header="quantity;slots")
    assert read("placement.csv", beside)["quantity"] == [1.234]


@pytest.mark.parametrize("step", [1, -1])
def test_mixed_decimal_marks_are_unknown_in_any_row_order(read, notes, step):
    text = placement(*["2,5", "1.5", "1,234", "3"][::step])
    assert read("placement.csv", text)["quantity"][::step] == [None, None, None, 3]
    assert "Write the whole file one way" in notes[0]


def test_a_quantity_does_not_change_how_other_columns_are_read(read):
    text = placement("2,5;1", "1;2.0", header="quantity;slots")
    assert read("placement.csv", text)["slots"] == [1, 2]
    with pytest.raises(InputError, match=r"slots '1,000' is ambiguous"):
        read("placement.csv", placement("2,5;1,000", header="quantity;slots"))


def test_a_doubled_header_is_unknown(read, notes):
    columns = read("placement.csv", placement("1;2", header="Quantity;quantity"))
    assert columns == {"location_id": ["L0"], "sku": ["A"]}
    assert "two columns are named quantity, so it counts as unknown" in notes[0]


@pytest.mark.parametrize("cell", ["x" * 256, '"A\nB"'])
def test_a_bin_that_is_no_id_is_unknown(read, notes, cell):
    text = f"moved_at,sku,location_id\n2025-03-01,A,{cell}\n2025-03-01,A,L1\n"
    assert read("movement.csv", text)["location_id"] == [None, "L1"]
    assert "counts as unknown" in notes[0]
