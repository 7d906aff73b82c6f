"""Fills the manual's generated regions from the declarations: `make docs`.

A region lies between `<!-- generated: KIND NAME -->` and `<!-- end -->`. KIND is a key of `KINDS`.
"""

import inspect
import json
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import click

from warehouse_slotting import Settings, cli
from warehouse_slotting.database.tables import RUN, column_kind, output_metadata
from warehouse_slotting.schema import INPUTS
from warehouse_slotting.settings.sections import Section

REGION = re.compile(r"(<!-- generated: (\w+) ?(\w*) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |\n"

    return line(headings) + "|---" * len(headings) + "|\n" + "".join(map(line, rows))


def settings(name: str) -> str:
    """One table of `slotting.toml`, or with no name the keys that stand above all tables."""
    section = getattr(Settings(), name) if name else Settings()
    rows: dict[tuple[str, str], list[str]] = {}
    for key, field in type(section).model_fields.items():
        value = getattr(section, key)
        if not isinstance(value, Section) and key != "sites":
            assert field.description, f"Give the setting {name}.{key} a description."
            default = "" if value is None else f"`{json.dumps(value)}`"
            dotted = f"{name}.{field.alias or key}".lstrip(".")
            rows.setdefault((default, field.description), []).append(f"`{dotted}`")
    return table(
        ["Key", "Default", "Meaning"], ([", ".join(keys), *rest] for rest, keys in rows.items())
    )


def input_columns(name: str) -> str:
    rows = (
        [f"**`{each.name}`**" if each.required else f"`{each.name}`", each.kind, each.meaning]
        for each in INPUTS[name].columns
    )
    return f"One row is {INPUTS[name].row}.\n\n" + table(["Column", "Type", "Meaning"], rows)


def result_columns(name: str) -> str:
    """The page says once that every table has `run_id` and `site_id`."""
    stored = output_metadata.tables[name]
    rows = (
        [f"`{each.name}`", column_kind(each), each.doc or ""]
        for each in stored.columns
        if stored is RUN or each.name not in ("run_id", "site_id")
    )
    return f"One row is {stored.info['row']}.\n\n" + table(["Column", "Type", "Meaning"], rows)


def _options(command: click.Command) -> list[tuple[str, str]]:
    context = click.Context(command)
    options = (each for each in command.params if isinstance(each, click.Option))
    records = (each.get_help_record(context) for each in options)
    return [(f"`{flags}`", " ".join(text.split())) for flags, text in filter(None, records)]


def _shared() -> list[tuple[str, str]]:
    first, *others = map(_options, cli.main.commands.values())
    return [option for option in first if all(option in each for each in others)]


def shared_options(_: str) -> str:
    return table(["Option", "Meaning"], _shared())


def command(name: str) -> str:
    found = cli.main.commands[name]
    usage = " ".join(found.collect_usage_pieces(click.Context(found)))
    parts = [f"```text\nwarehouse-slotting {name} {usage}\n```\n"]
    for text in inspect.cleandoc(found.help or "").split("\n\n"):
        is_laid_out = text.startswith("\b")
        parts.append(f"```text{text[1:]}\n```\n" if is_laid_out else f"{text}\n")
    if own := [option for option in _options(found) if option not in _shared()]:
        parts.append(table(["Option", "Meaning"], own))
    return "\n".join(parts)


KINDS: dict[str, Callable[[str], str]] = {
    "settings": settings,
    "input": input_columns,
    "table": result_columns,
    "options": shared_options,
    "command": command,
}

_REFERENCE = Path(__file__).resolve().with_name("reference")
_SECTIONS = [name for name, value in Settings() if isinstance(value, Section)]
PARTS = {
    _REFERENCE / "settings.md": ["settings", *(f"settings {name}" for name in _SECTIONS)],
    _REFERENCE / "inputs.md": [f"input {name}" for name in INPUTS],
    _REFERENCE / "tables.md": [f"table {name}" for name in output_metadata.tables],
    _REFERENCE / "commands.md": ["options", *(f"command {name}" for name in cli.main.commands)],
}
"""The regions that each page must have. No other page has any."""


def filled(text: str) -> str:
    return REGION.sub(lambda at: f"{at[1]}\n{KINDS[at[2]](at[3])}\n{at[4]}", text)


if __name__ == "__main__":
    for page in PARTS:
        page.write_text(filled(page.read_text("utf-8")), "utf-8")
