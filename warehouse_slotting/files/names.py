"""Names of files, sheets and columns, whatever their case and spacing."""

import difflib
import re
import unicodedata
from collections.abc import Iterable


def normalised(name: str) -> str:
    """`Unit Price (€)` as `unit_price`."""
    return "_".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower()))


def squeezed(name: str) -> str:
    """The form in which `LocationID`, `Location Id` and `location_id` are equal."""
    return normalised(name).replace("_", "")


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one misspells, shortens or adds a word to."""
    name, known = normalised(name), list(known)
    words = set(name.split("_"))
    close = difflib.get_close_matches(name, known, n=1, cutoff=0.75)
    close += [each for each in known if each in words or each.startswith(f"{name}_")]
    return close[0] if close else None
