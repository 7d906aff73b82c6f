"""Every input gives the same rows in every ordinary form."""

import csv
import datetime as dt
import gzip
import io

import pandas as pd
import pytest

from warehouse_slotting.schema import INPUTS

VALUES = {
    "id": ["0017", "Größe-Ü", "NA"],
    "text": ['12" pipe, bent; =SUM(A1)', "two\nlines", "<script>'); DROP"],
    "number": [1234.5, -0.125, 7],
    "integer": [120, 0, 3],
    "flag": [True, False, None],
    "date": [dt.datetime(2024, 2, 1), dt.datetime(2024, 1, 31), dt.datetime(2023, 12, 12)],
    "timestamp": [dt.datetime(2024, 2, 1, 0, 5), dt.datetime(2024, 1, 31, 23, 59), None],
}


def columns_of(name):
    return declared({each.name: VALUES[each.kind] for each in INPUTS[name].columns})


def declared(columns):
    """`fragile` is also kept in `attributes`, as it is written."""
    return {name: values for name, values in columns.items() if name != "attributes"}


def as_text(
    columns, *, header=str, number=str, date="%Y-%m-%d %H:%M", flags=("false", "true"), **dialect
):
    def spell(value):
        if isinstance(value, bool):
            return flags[value]
        if isinstance(value, dt.datetime):
            return value.strftime(date)
        return number(value) if isinstance(value, int | float) else value

    text = io.StringIO()
    writer = csv.writer(text, **{"lineterminator": "\n", **dialect})
    writer.writerow(map(header, columns))
    writer.writerows(map(spell, row) for row in zip(*columns.values(), strict=True))
    return text.getvalue()


def german(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


FORMS = {
    "clean": as_text,
    "gzip": lambda c: gzip.compress(as_text(c).encode()),
    "byte-order mark": lambda c: as_text(c).encode("utf-8-sig"),
    "unicode text": lambda c: as_text(c, delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "utf-16 unmarked": lambda c: as_text(c).encode("utf-16-be"),
    "utf-32": lambda c: as_text(c).encode("utf-32"),
    "windows-1252": lambda c: as_text(c).encode("cp1252"),
    "old mac line ends": lambda c: as_text(c, lineterminator="\r", quoting=csv.QUOTE_ALL),
    "bars": lambda c: as_text(c, delimiter="|"),
    "german": lambda c: as_text(
        c, delimiter=";", number=german, date="%d.%m.%Y %H:%M", flags=("FALSCH", "WAHR")
    ),
    "american": lambda c: as_text(
        c, number="{:,}".format, date="%m/%d/%y %I:%M %p", flags=("No", "Yes")
    ),
    "sep line": lambda c: "sep=~\n" + as_text(c, delimiter="~"),
    "title": lambda c: '"Stock" list; sku, May\nSKU\n\n' + as_text(c),
    "blank rows": lambda c: as_text(c, lineterminator="\n\n ,,\n") + "\x1a",
    "header in words": lambda c: as_text(c, header=lambda n: f" {n.replace('_', ' ').title()} "),
    "header run together": lambda c: as_text(c, header=lambda n: n.replace("_", "").upper()),
    "columns reversed": lambda c: as_text(dict(reversed(c.items()))),
    "empty last column": lambda c: as_text(c | {" ": [None] * 3}),
    "code fence": lambda c: f"```csv\n{as_text(c)}```\n",
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", INPUTS)
def test_text_forms(read, name, form):
    assert declared(read(f"{name}.csv", FORMS[form](columns_of(name)))) == columns_of(name)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_of_every_input(write, read_all, suffix):
    inputs = {name: columns_of(name) for name in INPUTS}
    sheets = {
        name.title(): [["A title"], [], list(columns), [], *zip(*columns.values(), strict=True)]
        for name, columns in inputs.items()
    }
    found = read_all(write(f"site.{suffix}", sheets))
    assert {name: declared(columns) for name, columns in found.items()} == inputs


@pytest.mark.parametrize("name", INPUTS)
def test_parquet(read, name):
    assert declared(read(f"{name}.parquet", pd.DataFrame(columns_of(name)))) == columns_of(name)


def test_a_fragile_column_stays_an_attribute_whatever_it_holds(read, notes):
    columns = read("sku.csv", "sku,Fragile\nA,yes\nB,glass\n")
    assert columns["fragile"] == [True, None]
    assert columns["attributes"] == ['{"fragile": "yes"}', '{"fragile": "glass"}']
    assert "glass" in " ".join(notes)
