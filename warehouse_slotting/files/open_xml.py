"""The cells of an .xlsx workbook, in the Transitional or the Strict form of Open XML.

openpyxl's reader refuses the Strict form, and any workbook with a flaw in its fonts, fills, page
setup or properties. A cell's value needs none of those, so this reader never looks at them.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, iterparse, parse

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from warehouse_slotting.files.source import ErrorCell, NumberCell, cell_of

_NAMESPACES = (
    "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}",
    "{http://purl.oclc.org/ooxml/spreadsheetml/main}",
)
_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F])_")


class _Format(NamedTuple):
    """What a number format says about a cell's value."""

    is_date: bool = False
    is_duration: bool = False
    digits: int = 0
    """A format like 0000 is how a sheet shows the code 0017."""


_GENERAL = _Format()


class OpenXmlBook:
    def __init__(self, packed: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(packed))
        self._parts = {_part_name(name): name for name in self._archive.namelist()}
        main = self._part_of_type(".main+xml", "xl/workbook.xml")
        book = self._tree(main)
        is_from_1904 = any(
            each.get("date1904") in ("1", "true") for each in book.iterfind("{*}workbookPr")
        )
        self._epoch = MAC_EPOCH if is_from_1904 else WINDOWS_EPOCH
        self.sheets = dict(self._sheets(main, book))
        """The part that holds each sheet, by its title."""
        self._texts = list(self._shared_texts())
        self._formats = list(self._number_formats())

    def rows(self, sheet: str) -> Iterator[list[str]]:
        """Every row from the first, with the blank ones that the file leaves out."""
        done = 0
        for namespace, row in self._elements(self.sheets[sheet], "row"):
            blanks = max(int(float(row.get("r", 0))) - done - 1, 0)
            yield from ([] for _ in range(blanks))
            yield self._cells(row, namespace)
            done += blanks + 1

    def _cells(self, row: Element, namespace: str) -> list[str]:
        cells: list[str] = []
        column = 0
        for cell in row.findall(f"{namespace}c"):
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            cells += [""] * (column - len(cells))
            cells[column - 1] = self._cell(cell, namespace)
        return cells

    def _cell(self, cell: Element, namespace: str) -> str:
        kind = cell.get("t", "n")
        if kind == "inlineStr":
            text = cell.find(f"{namespace}is")
            return "" if text is None else _unescaped(_joined_runs(text, namespace))
        if not (value := cell.findtext(f"{namespace}v")):
            formula = cell.findtext(f"{namespace}f")
            return ErrorCell(f"={formula}") if kind == "n" and formula is not None else ""
        match kind:
            case "n":
                return self._number(value, int(cell.get("s") or 0))
            case "s":
                return self._texts[int(value)]
            case "b":
                return cell_of(value == "true" or (value != "false" and int(value) != 0))
            case "d":
                return cell_of(from_ISO8601(value))
            case "e":
                return ErrorCell(value)
            case _:
                return _unescaped(value)

    def _number(self, value: str, style: int) -> str:
        number = float(value) if "." in value or "e" in value.lower() else int(value)
        shown = self._formats[style] if style < len(self._formats) else _GENERAL
        if not shown.is_date:
            return NumberCell(str(number).removesuffix(".0").zfill(shown.digits))
        try:
            return cell_of(from_excel(number, self._epoch, timedelta=shown.is_duration))
        except (OverflowError, ValueError):
            return ErrorCell("#VALUE!")

    def _sheets(self, main: str, book: Element) -> Iterator[tuple[str, str]]:
        folder, name = posixpath.split(main)
        links = self._tree(posixpath.join(folder, "_rels", f"{name}.rels"))
        parts = {
            link.get("Id"): _part_name(posixpath.join(folder, link.get("Target", "")))
            for link in links
            if "chartsheet" not in link.get("Type", "")
        }
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            link_id = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            if parts.get(link_id) in self._parts:
                yield sheet.get("name", ""), parts[link_id]

    def _shared_texts(self) -> Iterator[str]:
        part = self._part_of_type(".sharedStrings+xml", "xl/sharedstrings.xml")
        for namespace, text in self._elements(part, "si") if part in self._parts else ():
            yield _unescaped(_joined_runs(text, namespace).replace("x005F_", ""))

    def _number_formats(self) -> Iterator[_Format]:
        part = self._part_of_type(".styles+xml", "xl/styles.xml")
        styles = self._tree(part) if part in self._parts else Element("styleSheet")
        codes = BUILTIN_FORMATS | {
            int(each.get("numFmtId", -1)): each.get("formatCode", "")
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        for style in styles.iterfind("{*}cellXfs/{*}xf"):
            code = codes.get(int(style.get("numFmtId") or 0), "General")
            digits = 0 if code.strip("0") else len(code)
            yield _Format(is_date_format(code), is_timedelta_format(code), digits)

    def _part_of_type(self, ending: str, usual: str) -> str:
        declared = (
            _part_name(each.get("PartName", ""))
            for each in self._tree("[content_types].xml")
            if each.get("ContentType", "").endswith(ending)
        )
        return next((name for name in declared if name in self._parts), usual)

    def _elements(self, part: str, name: str) -> Iterator[tuple[str, Element]]:
        """Each with its namespace. Only one is held in memory."""
        namespaces = {namespace + name: namespace for namespace in _NAMESPACES}
        with self._open(part) as stream:
            for _, element in iterparse(stream):
                if element.tag in namespaces:
                    yield namespaces[element.tag], element
                    element.clear()

    def _tree(self, part: str) -> Element:
        with self._open(part) as stream:
            return parse(stream).getroot()

    def _open(self, part: str) -> IO[bytes]:
        if part not in self._parts:
            raise ValueError(f"it has no part named {part}")
        return self._archive.open(self._parts[part])


def _part_name(written: str) -> str:
    """Programs differ in their capitals and their slashes."""
    return posixpath.normpath(written.replace("\\", "/")).lstrip("/").lower()


def _joined_runs(text: Element, namespace: str) -> str:
    """A text in several fonts is stored in runs. A guide to its pronunciation is left out."""
    runs = [text, *text.findall(f"{namespace}r")]
    return "".join(run.findtext(f"{namespace}t", "") for run in runs)


def _unescaped(text: str) -> str:
    return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), text)
