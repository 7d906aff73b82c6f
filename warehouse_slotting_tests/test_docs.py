"""The manual says what the code does."""

import re
import tomllib
from functools import reduce
from types import SimpleNamespace

import pytest

from warehouse_slotting import Settings, cli
from warehouse_slotting.core.cost import evaluator
from warehouse_slotting.core.target import methods
from warehouse_slotting.database.tables import output_metadata
from warehouse_slotting.schema import INPUTS
from warehouse_slotting.settings.model import setting_keys
from warehouse_slotting_tests.resources import ROOT
from warehouse_slotting_tests.sites import placed, plan, row_of, skus, where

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


def guide_example(number):
    names = {}
    exec(blocks("python", page("developing"))[number], names)
    return SimpleNamespace(**names)


def test_the_guides_cost_is_counted(monkeypatch):
    frames = {"sku": skus([9]), "location": row_of(2, z=[0, 3]), "placement": placed(L2="A")}
    assert plan(**frames).saved_hours == pytest.approx(9 * 20 / 3600)
    costs = [*evaluator.DAILY_COSTS, guide_example(0).LadderCost]
    monkeypatch.setattr(evaluator, "DAILY_COSTS", costs)
    assert plan(**frames).saved_hours == pytest.approx(9 * (20 + 20) / 3600)
    assert plan(**frames | {"location": row_of(2, z=[3, 0])}).moves.empty


def test_the_guides_layout_method_is_used(monkeypatch):
    monkeypatch.setattr(methods, "METHODS", [guide_example(1), *methods.METHODS])
    assert where(plan(skus([1, 9]), row_of(2)).target) == {"A": ["L1"], "B": ["L2"]}
