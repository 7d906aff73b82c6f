"""One cell's value, by the kind of its column."""

import datetime as dt
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from warehouse_slotting.files.dates import YEARS, date_readings, iso_moment
from warehouse_slotting.files.names import squeezed
from warehouse_slotting.files.notation import CellError, Notation, UnanimousNotation
from warehouse_slotting.files.numbers import number_readings
from warehouse_slotting.files.options import ReadOptions
from warehouse_slotting.files.source import DateCell, ErrorCell, HexCell, NumberCell
from warehouse_slotting.schema import FLAG_WORDS, MAX_ID_LENGTH, MOVEMENT_KINDS, Column

Parser = Callable[[str], Any]
LookAhead = Callable[[], Iterable[str]]

PADDING = " \t\r\n\0\x1a\xa0\u200b\u202f\u3000\ufeff"
NULL_WORDS = frozenset(("NULL", "null", "\\N", "NA", "NaN", "nan", "NaT", "None", "0000-00-00"))
"""What programs write for no value. In an id or a text they are taken as written."""
NO_VALUE = NULL_WORDS | {"", "n/a", "N/A", "N/a", "n.a.", "#N/A", "#NV", "#N/D", *"-\u2013\u2014"}
"""With what people and failed look-ups write, in columns that are neither ids nor text."""

MAX_INTEGER = 2**31 - 1
EXACT_DIGITS = 15

# Excel writes TRUE and FALSE in its own language.
FLAGS = {
    **FLAG_WORDS,
    **dict.fromkeys(("ja", "j", "oui", "si", "sí", "sì", "sim", "✓", "✔"), True),
    **dict.fromkeys(("wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro"), True),
    **dict.fromkeys(("nein", "non", "nee", "não", "falsch", "faux", "falso", "onwaar"), False),
}
_ROUNDED_CODE = re.compile(r"\d[.,]\d+E\+\d\d")
_SERIAL_DATE = re.compile(r"\d{5}(?:[.,]\d+)?")


def trimmed(cell: str) -> str:
    return cell.strip(PADDING) if type(cell) is str else cell


def number_notation(
    look_ahead: LookAhead, options: ReadOptions, plain: bool, *, lenient: bool = False
) -> Notation[float]:
    readings = partial(number_readings, plain=plain and not options.decimal)
    notation = UnanimousNotation if lenient else Notation
    return notation(readings, look_ahead, "--decimal", options.decimal)


def date_notation(look_ahead: LookAhead, options: ReadOptions) -> Notation[dt.datetime]:
    return Notation(date_readings, look_ahead, "--date-order", options.date_order)


def parser_for(
    column: Column, numbers: Notation[float], dates: Notation[dt.datetime], scale: float = 1
) -> Parser:
    """From a raw cell to its value, or to None if it is blank."""
    parsers: dict[str, Parser] = {
        "id": _movement_kind if column.name == "kind" else _id,
        "text": _prose,
        "number": partial(_number, numbers, scale),
        "integer": partial(_integer, numbers, scale),
        "flag": _flag,
        "date": lambda cell: dt.datetime.combine(_moment(dates, cell).date(), dt.time()),
        "timestamp": partial(_moment, dates),
    }
    parse = parsers[column.kind]
    blanks = {""} if column.kind in ("id", "text") else NO_VALUE

    def value(cell: str) -> Any:
        cell = trimmed(cell)
        if isinstance(cell, ErrorCell) and column.kind != "text" and cell not in blanks:
            raise CellError(
                "is a formula with no result. Correct it, or open and save the workbook so that "
                "it is calculated."
            )
        return None if cell in blanks else parse(cell)

    return value


def doubt_about(column: Column, cell: str) -> str | None:
    """Why a cell that loads may not mean what its author thinks."""
    if column.kind != "id":
        is_blank = column.kind != "text" and trimmed(cell) in NO_VALUE - {""}
        return "counts as blank." if is_blank else None
    if cell in ("NULL", "\\N"):
        return "is kept as an id. If it means no value, leave the cell blank."
    if _ROUNDED_CODE.fullmatch(cell):
        return "is kept, but looks like a long code that a spreadsheet has rounded."
    if not unicodedata.is_normalized("NFC", cell):
        usual = unicodedata.normalize("NFC", cell)
        return f"is kept as {cell!a}, and will not match the same letters stored as {usual!a}."
    return None


def text(cell: str) -> str:
    if "\0" in cell:
        raise CellError("holds a NUL character, which databases refuse. Remove it.")
    return str(cell)


def _prose(cell: str) -> str:
    """To a person, a name with a few lost letters says more than its hex."""
    if isinstance(cell, HexCell):
        return trimmed(bytes.fromhex(cell).decode(errors="replace")).replace("\0", "\ufffd")
    return text(cell)


def _id(cell: str) -> str:
    if len(cell) > MAX_ID_LENGTH:
        raise CellError(f"has {len(cell):,} characters. Shorten it to {MAX_ID_LENGTH} characters.")
    if "\n" in cell or "\r" in cell:
        raise CellError("runs over several lines. Remove the line break, or a stray quote.")
    if isinstance(cell, DateCell):
        raise CellError("was made a date by the spreadsheet. Format it as text and type it again.")
    if isinstance(cell, NumberCell) and abs(float(cell)) >= 10**EXACT_DIGITS:
        raise CellError(
            f"is stored as a number, of which a spreadsheet keeps {EXACT_DIGITS} digits. "
            "Format it as text and type it again."
        )
    return text(cell)


def _movement_kind(cell: str) -> str:
    return kind if (kind := squeezed(cell)) in MOVEMENT_KINDS else _id(cell)


def _number(notation: Notation[float], scale: float, cell: str) -> float:
    if readings := notation.readings(cell):
        number = notation.choose(cell, readings)
        # 350 grams are 0.35 kg, and not 0.35000000000000003.
        return number if scale == 1 else float(f"{number * scale:.{EXACT_DIGITS}g}")
    raise CellError("is not a number. Write one like 12.5, with no unit, or leave the cell blank.")


def _integer(notation: Notation[float], scale: float, cell: str) -> int:
    number = _number(notation, scale, cell)
    if abs(number) > MAX_INTEGER:
        raise CellError(f"is too large. The limit is {MAX_INTEGER:,}.")
    # A formula may give 3.0000000000000004.
    if abs(number - round(number)) > 1e-9:
        raise CellError("is not a whole number. Round it.")
    return round(number)


def _flag(cell: str) -> bool:
    if (flag := FLAGS.get(cell.lower())) is None:
        raise CellError("is neither yes nor no. Write yes, no, true, false, 1 or 0.")
    return flag


def _moment(notation: Notation[dt.datetime], cell: str) -> dt.datetime:
    if moment := iso_moment(cell):
        return moment
    if readings := notation.readings(cell):
        return notation.choose(cell, readings)
    if _SERIAL_DATE.fullmatch(cell):
        raise CellError(
            "looks like a spreadsheet's serial number for a date. Format the column as dates "
            "and save the file again."
        )
    raise CellError(
        f"is not a date from {YEARS[0]} to {YEARS[-1]}. Write one like 2024-01-31, "
        "2024-01-31 14:30 or 2024-01-31T14:30:00+01:00."
    )
