"""The values that a written number can have, with a decimal point and with a decimal comma."""

import math
import re
import unicodedata

from warehouse_slotting.files.source import NumberCell


def _pattern(mark: str, separator: str) -> re.Pattern[str]:
    # Thousands may also be set off by spaces or apostrophes, and in India go in pairs.
    grouped = rf"[1-9]\d{{0,2}}(?:[{separator} '\u2019]\d{{3}})+|[1-9]\d?(?:[{separator}]\d\d)+"
    return re.compile(
        rf"([+-]?)(?=[{mark}]?\d)(\d*|{grouped}[{separator}]\d{{3}})"
        rf"(?:[{mark}](\d*))?([eE][+-]?\d+)?",
        re.ASCII,
    )


_PATTERNS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
_ACCOUNTING_NEGATIVE = re.compile(r"\((.+)\)|(.+)-")
_PLAIN_DECIMAL = re.compile(r"[+-]?\d+\.\d+(?:[eE][+-]?\d+)?", re.ASCII)
# Not NFKC as a whole, which would read 10² as 102.
_ASCII_FORMS = str.maketrans(
    {sign: unicodedata.normalize("NFKC", sign) for sign in map(chr, range(0xFF01, 0xFF5F))}
    | dict.fromkeys("\u2212\u2013", "-")
    | dict.fromkeys("\xa0\u2009\u202f", " ")
)


def number_readings(cell: str, *, plain: bool = False) -> dict[str, float]:
    """In a `plain` file, as programs write them, the point in 1.234 is a decimal point."""
    if isinstance(cell, NumberCell) or (cell.isascii() and cell.isdigit()):
        readings = dict.fromkeys(_PATTERNS, float(cell))
    elif plain and _PLAIN_DECIMAL.fullmatch(cell):
        readings = {"point": float(cell)}
    else:
        cell = cell.translate(_ASCII_FORMS)
        if negative := _ACCOUNTING_NEGATIVE.fullmatch(cell):
            cell = f"-{negative[1] or negative[2]}"
        found = {way: pattern.fullmatch(cell) for way, pattern in _PATTERNS.items()}
        readings = {way: _value(*parts.groups("")) for way, parts in found.items() if parts}
    return {way: value for way, value in readings.items() if math.isfinite(value)}


def _value(sign: str, whole: str, fraction: str, exponent: str) -> float:
    return float(f"{sign}{''.join(filter(str.isdigit, whole))}.{fraction}{exponent}")
