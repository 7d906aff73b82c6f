"""A SKU's undeclared columns, gathered into one JSON object."""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from warehouse_slotting.files.cells import EXACT_DIGITS, NULL_WORDS, Parser, text, trimmed
from warehouse_slotting.files.notation import CellError, Notation
from warehouse_slotting.files.source import ErrorCell, quoted

# Narrower than a number column's rule: 0017 and 1E3 are more likely codes.
_MEASURE = re.compile(r"[-\u2212]?(?!0\d)[\d.,][\d.,'\s]*(?:[eE][+-]\d+)?")


def attribute_parser(notations: Sequence[Notation[float]], doubt: Callable[[str], None]) -> Parser:
    """A number where one of the notations settles it, else the text. No load fails for it."""

    def value(cell: str) -> str | float | None:
        cell = trimmed(cell)
        if not cell or cell in NULL_WORDS - {"NA", "None"} or isinstance(cell, ErrorCell):
            return None
        readings = notations[0].readings(cell) if _MEASURE.fullmatch(cell) else {}
        numbers = set(readings.values())
        if not numbers or max(map(abs, numbers)) >= 10**EXACT_DIGITS:
            return text(cell)
        if len(numbers) == 1:
            return _compact(numbers.pop())
        for notation in notations:
            with suppress(CellError):
                return _compact(notation.choose(cell, readings))
        doubt(f"{quoted(cell)} is ambiguous and is kept as text. Pass --decimal if it is a number.")
        return text(cell)

    return value


def as_json(own: str | None, further: dict[str, Any]) -> str | None:
    """Join the file's own `attributes` cell and the further columns of one row."""
    values = _own(own) if own else {}
    values |= {name: value for name, value in further.items() if value is not None}
    return json.dumps(values, ensure_ascii=False) if values else None


def _own(cell: str) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        if isinstance(values := json.loads(cell), dict):
            return values
    return {"attributes": cell}


def _compact(number: float) -> float:
    return int(number) if number.is_integer() else number
