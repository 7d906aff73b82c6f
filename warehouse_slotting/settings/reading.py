"""Settings from a TOML file and `KEY=VALUE` overrides."""

import codecs
import os
import tomllib
from collections.abc import Iterable, Sequence
from pathlib import Path
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from warehouse_slotting.errors import SettingsError
from warehouse_slotting.settings.model import Settings, merged
from warehouse_slotting.settings.sections import TableSource

CONFIG_VARIABLE = "WAREHOUSE_SLOTTING_CONFIG"
DEFAULT_FILE = Path("slotting.toml")


def read_settings(path: str | Path | None = None, overrides: Iterable[str] = ()) -> Settings:
    """Read the given file, else the one in the environment, else `./slotting.toml` if present."""
    named = path or os.environ.get(CONFIG_VARIABLE)
    is_there = named or DEFAULT_FILE.exists()
    return Settings(**read_values(Path(named or DEFAULT_FILE) if is_there else None, overrides))


def read_values(path: Path | None, overrides: Iterable[str]) -> dict[str, Any]:
    values = _read_file(path) if path else {}
    for override in overrides:
        change = _parse_override(override)
        values = merged(values, change)
        # What is typed for this one run beats the file, even a site's own table.
        if "sites" not in change and isinstance(sites := values.get("sites"), dict):
            values["sites"] = merged(sites, dict.fromkeys(sites, change))
    return values


def _read_file(path: Path) -> dict[str, Any]:
    try:
        raw = path.read_bytes()
        wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = raw.decode("utf-16" if wide else "utf-8-sig")
        return tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
    except OSError as error:
        raise SettingsError(
            f"Cannot read the settings file {path}: {error.strerror}. Check --config."
        ) from None
    except UnicodeDecodeError as error:
        raise SettingsError(
            f"{path} is not UTF-8 at byte {error.start}. Save it as UTF-8."
        ) from None
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(f"{path} is not valid TOML: {error}. Mend that line.") from None


def _parse_override(override: str) -> dict[str, Any]:
    key, equals, text = override.partition("=")
    try:
        change = tomllib.loads(f"{key} = 0") if equals else None
    except tomllib.TOMLDecodeError:
        change = None
    if not change:
        raise SettingsError(f"Cannot read --set {override!r}. Write KEY=VALUE, as in moves.max=50.")
    try:
        value = tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        value = text.strip()
    table = change
    path: list[str] = []
    while isinstance(table[name := next(iter(table))], dict):
        table, path = table[name], [*path, name]
    # In a file mapping, `true` stands for a workbook's TRUE, as it does in the settings file.
    is_kept = isinstance(value, str) or (isinstance(value, bool) and "files" in path)
    table[name] = value if is_kept or not is_meant_as_text([*path, name], value) else text.strip()
    return change


def is_meant_as_text(path: Sequence[str], value: object) -> bool:
    """Whether the setting takes text, and cannot take the list or table that the text looks like.

    For the pattern `[12]` it is true. For the sheets `["A", "B"]` it is false.
    """
    kinds: list[Any] = [Settings]
    for key in path[2:] if "sites" in path[:1] else path:
        kinds = [each for outer in kinds for each in _alternatives(_kind_of_key(outer, key))]
    if isinstance(value, list | tuple) and tuple in kinds:
        return False
    if TableSource in kinds:  # a table's name or a query may stand for the whole section
        return not isinstance(value, dict)
    return str in kinds


def _kind_of_key(table: Any, key: str) -> Any:
    if get_origin(table) is dict:
        return get_args(table)[1]
    fields = getattr(table, "model_fields", {}).items()
    return next((each.annotation for name, each in fields if (each.alias or name) == key), None)


def _alternatives(kind: Any) -> list[Any]:
    """A list counts as `tuple`, and as the type of its items."""
    origin, inner = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return [each for one in inner for each in _alternatives(one)]
    if origin is tuple:
        return [tuple, *_alternatives(inner[0])]
    return _alternatives(inner[0]) if origin is Annotated else [kind]
