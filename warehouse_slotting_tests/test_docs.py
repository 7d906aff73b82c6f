"""The manual says what the code does."""

import re
import runpy
import shlex
import tomllib
from functools import reduce
from types import SimpleNamespace

import click
import pandas as pd
import pytest

from warehouse_slotting import Settings, cli
from warehouse_slotting.core.cost import evaluator
from warehouse_slotting.core.target import methods
from warehouse_slotting.database.tables import output_metadata
from warehouse_slotting.schema import INPUTS
from warehouse_slotting.settings.model import setting_keys
from warehouse_slotting_tests.resources import ROOT
from warehouse_slotting_tests.sites import placed, plan, row_of, skus, where

PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
GENERATOR = runpy.run_path(str(ROOT / "docs" / "generate.py"))


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text("utf-8")


def blocks(language, text):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def without_code(text):
    return re.sub(r"```.*?```", "", text, flags=re.DOTALL)


def anchors(path):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.*)", without_code(path.read_text("utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_each_generated_part_stands_once_on_its_page():
    for path in PAGES:
        markers = re.findall(r"<!-- (generated:.*?|end) -->", path.read_text("utf-8"))
        parts = GENERATOR["PARTS"].get(path, [])
        assert sorted(markers[::2]) == sorted(f"generated: {part}" for part in parts), path
        assert markers[1::2] == ["end"] * len(parts), path


@pytest.mark.parametrize("path", GENERATOR["PARTS"], ids=lambda path: path.name)
def test_the_generated_parts_are_up_to_date(path):
    text = path.read_text("utf-8")
    assert len(GENERATOR["REGION"].findall(text)) == len(GENERATOR["PARTS"][path])
    assert GENERATOR["filled"](text) == text, "Run `make docs`."


def test_every_setting_is_listed_with_its_default():
    defaults, listed = Settings().model_dump(by_alias=True), set()
    for keys, default in re.findall(
        r"^\| (`.*?`) \|(.*?)\|", page("reference/settings"), re.MULTILINE
    ):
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
                "reference/inputs"
            )


def test_every_result_column_is_listed():
    tables = page("reference/tables")
    for table in output_metadata.tables.values():
        assert all(f"`{name}`" in tables for name in [table.name, *table.columns.keys()])


def found(find):
    """What it finds on all the pages, each with its page. To find nothing is a fault of its own."""
    hits = [(path, hit) for path in PAGES for hit in find(path.read_text("utf-8"))]
    assert hits
    return hits


def test_links_lead_somewhere():
    links = found(lambda text: re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", without_code(text)))
    for path, (link, anchor) in links:
        target = path.parent / link if link else path
        assert target.exists(), f"{path}: {link}"
        assert not anchor or anchor in anchors(target), f"{path}: {link}#{anchor}"


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text("utf-8").partition("## Manual")[2]
    for path in ROOT.glob("docs/**/*.md"):
        assert f"({path.relative_to(ROOT).as_posix()})" in readme


def test_the_settings_that_are_shown_exist():
    for _, block in found(lambda text: blocks("toml", text)):
        Settings(**{"inputs": {"preset": "tryton"}} | tomllib.loads(block))


def test_the_options_that_are_shown_exist():
    def commands(text):
        return re.findall(
            r"warehouse-slotting (.*)", "".join(blocks("sh", text)).replace("\\\n", "")
        )

    for path, line in found(commands):
        name, *words = shlex.split(line, comments=True)
        options = [
            each for each in cli.main.commands[name].params if isinstance(each, click.Option)
        ]
        known = {flag for option in options for flag in option.opts}
        assert {word for word in words if word.startswith("--")} <= known, f"{path}: {line}"


@pytest.mark.parametrize(
    ("name", "count"), [("reference/python", 2), ("how-to/size-pick-faces", 1)]
)
def test_the_python_examples_run(name, count):
    examples = blocks("python", page(name))
    assert len(examples) == count
    for example in examples:
        exec(example, {})


def test_the_worked_example_is_real():
    text, names = page("method"), {}
    exec(*blocks("python", text), names)
    real, today, location = names["plan"], names["placement"], names["location"]

    def is_shown(*cells):
        return f"| {' | '.join(map(str, cells))} |\n" in text

    for row in today.merge(location).itertuples():
        assert is_shown(row.location_id, row.y, row.sku)
    for row in real.skus.itertuples():
        trips, slots = round(row.throughput), row.slots_needed
        cluster = row.cluster_id, f"{row.membership:.2f}"
        assert is_shown(row.sku, trips, slots, trips // slots, *cluster)
    for name, layout, travel in [
        ("Today", today, real.current_distance),
        ("After tonight", real.assignment, real.planned_distance),
        ("Target", real.target, real.target_distance),
    ]:
        assert is_shown(name, *layout.sort_values("location_id").sku, f"{travel:,.0f} m")
    assert real.bound_distance == pytest.approx(real.target_distance)
    assert len(real.moves) == 4
    for row in real.moves.itertuples():
        ends = ("staging" if pd.isna(end) else end for end in (row.from_location, row.to_location))
        assert is_shown(row.step, row.sku, *ends, f"{row.minutes:.1f}", f"{row.saved_minutes:.1f}")
    work, saved = real.move_hours * 60, real.saved_hours * 60
    assert f"takes {work:.0f} minutes and saves {saved:.0f} minutes a day" in text

    frames = {"placement": today, "port": names["port"]}
    patient = Settings(moves={"payback_days": 33})
    further = names["plan_slots"](names["sku"], location, **frames, settings=patient)
    work = (further.move_hours - real.move_hours) * 3600
    saved = (further.saved_hours - real.saved_hours) * 3600
    assert f"take {work:.0f} seconds and save {saved:.0f} seconds a day" in text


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
