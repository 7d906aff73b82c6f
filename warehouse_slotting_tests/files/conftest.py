import openpyxl
import pandas as pd
import pytest

from warehouse_slotting.files import ReadOptions, read_files


@pytest.fixture
def notes():
    return []


@pytest.fixture
def write(tmp_path):
    """Write text, bytes, or a workbook given as rows by sheet name."""

    def write(name, content):
        path = tmp_path / name
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            book.remove(book.active)
            for title, rows in content.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def read_all(notes):
    """Each input's columns as plain lists, with None for a blank."""

    def read_all(*paths, **options):
        batches = {}
        for declared, frame in read_files(paths, ReadOptions(note=notes.append, **options)):
            batches.setdefault(declared.name, []).append(frame)
        whole = {name: pd.concat(frames).astype(object) for name, frames in batches.items()}
        return {name: each.mask(each.isna(), None).to_dict("list") for name, each in whole.items()}

    return read_all


@pytest.fixture
def read(write, read_all):
    """Write one file and read its one input."""

    def read(name, content, **options):
        (columns,) = read_all(write(name, content), **options).values()
        return columns

    return read
