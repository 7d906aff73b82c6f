"""The manual says what the code does."""

import re
import tomllib
from functools import reduce

import pytest

from warehouse_slotting import Settings, cli
from warehouse_slotting.database.tables import output_metadata
from warehouse_slotting.schema import INPUTS
from warehouse_slotting.settings.model import setting_keys
from warehouse_slotting_tests.resources import ROOT

PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text()


def blocks(language, text):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_every_setting_is_listed_with_its_default():
    defaults, listed = Settings().model_dump(by_alias=True), set()
    for keys, default in re.findall(r"^\| (`.*?`) \|(.*?)\|", page("settings"), re.MULTILINE):
        stated = (
            tomllib.loads(f"value = {default.strip(' `')}")["value"] if default.strip() else None
        )
        for key in re.findall("`(.*?)`", keys):
            assert reduce(dict.get, key.split("."), defaults) == stated, key
            listed.add(key)
    assert listed == {"policy", "schedule", "timezone", "seed"} | {
        key for key in setting_keys() if key.count(".") == 1
    }


def test_the_inputs_are_listed_as_declared():
    for declared in INPUTS.values():
        for column in declared.columns:
            bold = "**" * column.required
            assert f"| {bold}`{column.name}`{bold} | {column.kind} | {column.meaning} |" in page(
                "inputs"
            )


def test_every_result_column_and_command_is_listed():
    for table in output_metadata.tables.values():
        assert all(f"`{name}`" in page("tables") for name in [table.name, *table.columns.keys()])
    assert all(f"`{command}" in page("running") for command in cli.main.commands)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere_and_settings_are_valid(path):
    text = path.read_text()
    for link in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (path.parent / link).exists(), link
    for block in blocks("toml", text):
        Settings(**{"inputs": {"preset": "tryton"}} | tomllib.loads(block))


def test_the_python_examples_run():
    examples = blocks("python", page("python"))
    assert len(examples) == 2
    for example in examples:
        exec(example, {})
