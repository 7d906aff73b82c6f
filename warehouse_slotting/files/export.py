"""The move list as a file for the floor."""

import contextlib
import csv
import io
import re
import uuid
from pathlib import Path
from typing import Any

import pandas as pd

from warehouse_slotting.errors import SettingsError

_EXCEL_ROWS = 1_048_576
_COLUMNS = {
    "step": ("Step", 7),
    "chain_id": ("Chain", 7),
    "kind": ("Do", 8),
    "sku": ("SKU", 12),
    "description": ("Description", 30),
    "from_location": ("From", 11),
    "to_location": ("To", 11),
    "saving": ("Travel saved a day", 12),
    "tour_saving": ("Order walk saved a day", 13),
    "reason": ("Why", 52),
}
"""Each column's heading in a workbook, and its width there."""
_IDS = ("sku", "from_location", "to_location")
_WIDEST_ID = 30
# XML cannot hold most of these, and the rest would break a row over several lines.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*[-=+@]")
_EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def floor_list(moves: pd.DataFrame, skus: pd.DataFrame) -> pd.DataFrame:
    """The steps, each with its SKU's description."""
    described = skus.loc[skus.sku.isin(moves.sku), ["sku", "description"]]
    return moves.merge(described, on="sku", how="left")[list(_COLUMNS)]


def export_moves(path: Path, moves: pd.DataFrame, skus: pd.DataFrame, title: str) -> None:
    """As a workbook if the name ends in .xlsx, else as CSV. `title` heads each printed page."""
    steps = floor_list(moves, skus)
    if steps.tour_saving.isna().all():
        steps = steps.drop(columns="tour_saving")
    write_whole(path, _workbook(steps, title) if path.suffix.lower() == ".xlsx" else _csv(steps))


def write_whole(path: Path, content: bytes) -> None:
    """A reader finds the old file or the new one, never a part."""
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        raise SettingsError(
            f"Cannot write {path}: {error.strerror}. Choose a folder that exists and that you may "
            "write in, and close the file if it is open."
        ) from None
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


def _rows(steps: pd.DataFrame) -> list[list[Any]]:
    rows = steps.round(4).astype(object).where(steps.notna(), None).to_numpy()
    return [
        [_UNPRINTABLE.sub(" ", value) if isinstance(value, str) else value for value in row]
        for row in rows
    ]


def _csv(steps: pd.DataFrame) -> bytes:
    def inert(value: Any) -> Any:
        return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value

    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(steps.columns)
    writer.writerows(map(inert, row) for row in _rows(steps))
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a code page


def _workbook(steps: pd.DataFrame, title: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

    if len(steps) >= _EXCEL_ROWS:
        raise SettingsError(
            f"The list has {len(steps):,} steps, more than a worksheet holds. Export it as .csv."
        )
    steps = steps.assign(
        from_location=steps.from_location.mask(steps.kind == "unpark", "(staging)"),
        to_location=steps.to_location.mask(steps.kind == "park", "(staging)"),
    )
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Moves")
    _lay_out(sheet, steps, title)

    light, heavy = Side("thin", color="B0B7BF"), Side("medium")
    wrapped = Alignment(vertical="center", wrap_text=True)
    bold, plain = Font("Calibri", 11, bold=True), Font("Calibri", 11)
    shaded = PatternFill("solid", "E9ECEF")
    book.add_named_style(NamedStyle("heading", bold, shaded, Border(bottom=heavy), wrapped))
    kinds = {"id": (bold, "@"), "figure": (plain, "#,##0.00"), "other": (plain, "General")}
    for kind, (font, number_format) in kinds.items():
        for edge, top in (("first", heavy), ("next", light)):
            border = Border(left=light, right=light, top=top, bottom=light)
            book.add_named_style(
                NamedStyle(f"{kind} {edge}", font, None, border, wrapped, number_format)
            )

    def cell(value: Any, style: str) -> WriteOnlyCell:
        is_text = isinstance(value, str)
        made = WriteOnlyCell(sheet, _EXCEL_ESCAPE.sub("_x005F_", value) if is_text else value)
        made.style = style
        if is_text:
            made.data_type = "s"  # openpyxl takes "=1" for a formula and "#N/A" for an error
            made.quotePrefix = bool(_FORMULA.match(value))  # and so would Excel, after an edit
        return made

    headings = [*(_COLUMNS[name][0] for name in steps), "Done"]
    sheet.append([cell(heading, "heading") for heading in headings])
    column_kinds = [
        "id" if name in _IDS else "figure" if "saving" in name else "other" for name in steps
    ]
    for row, follows in zip(_rows(steps), steps.chain_id.duplicated(), strict=True):
        edge = "next" if follows else "first"
        cells = [
            cell(value, f"{kind} {edge}") for value, kind in zip(row, column_kinds, strict=True)
        ]
        sheet.append([*cells, cell(None, f"other {edge}")])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _lay_out(sheet: Any, steps: pd.DataFrame, title: str) -> None:
    """One page wide, with the headings on every page."""
    for letter, name in zip("ABCDEFGHIJ", steps, strict=False):
        longest = max(map(len, steps[name].dropna()), default=0) if name in _IDS else 0
        sheet.column_dimensions[letter].width = max(_COLUMNS[name][1], min(longest + 4, _WIDEST_ID))
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    # In a header, & starts a code, and Excel refuses more than 255 characters.
    sheet.oddHeader.left.text = _UNPRINTABLE.sub(" ", title)[:120].replace("&", "&&")
    sheet.oddFooter.left.text = "Work in order. Stop only at a heavy line, where a chain ends."
    sheet.oddFooter.right.text = "Page &P of &N"
