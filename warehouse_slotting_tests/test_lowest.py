"""The declared bounds, and what `make lowest` relies on."""

import re
import tomllib

import pytest
import sqlalchemy as sa
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.version import Version

from warehouse_slotting_tests.resources import ROOT
from warehouse_slotting_tests.same_plans import differences
from warehouse_slotting_tests.user import User

INTEL_MAC = {"sys_platform": "darwin", "platform_machine": "x86_64"}


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


PROJECT = tomllib.loads(text_of("pyproject.toml"))["project"]


def test_every_page_names_the_pythons_that_install():
    allowed = SpecifierSet(PROJECT["requires-python"])
    first, *_, last = (minor for minor in range(100) if f"3.{minor}" in allowed)
    assert f"(3, {first}) <= sys.version_info < (3, {last + 1})" in text_of("Makefile")
    for name in ("Makefile", "README.md", "docs/tutorial.md"):
        ranges = re.findall(r"Python 3\.\d+ (?:to|or) [\w.]*\w", text_of(name))
        assert set(ranges) == {f"Python 3.{first} to 3.{last}"}, name


@pytest.mark.parametrize("file", ["constraints.txt", "constraints-lowest.txt"])
def test_the_pins_suit_an_intel_mac(file):
    def on_that_mac(lines):
        stated = map(Requirement, lines)
        return [each for each in stated if not each.marker or each.marker.evaluate(INTEL_MAC)]

    pins = {pin.name: str(pin.specifier)[2:] for pin in on_that_mac(text_of(file).splitlines())}
    for needed in on_that_mac(PROJECT["dependencies"]):
        assert pins[needed.name] in needed.specifier, "run `make pins`"


def test_the_lowest_pins_are_the_declared_bounds():
    extras = [each for name, each in PROJECT["optional-dependencies"].items() if name != "dev"]
    declared = [Requirement(line) for lines in (PROJECT["dependencies"], *extras) for line in lines]
    bounds = {each.name: [] for each in declared if each.name != PROJECT["name"]}
    for each in declared:
        for bound in each.specifier:
            bounds[each.name] += [Version(bound.version)] * (bound.operator == ">=")
    pins = {}
    for pin in map(Requirement, text_of("constraints-lowest.txt").splitlines()):
        (exactly,) = pin.specifier
        pins.setdefault(pin.name, [Version(exactly.version)])
    assert {name: pins.get(name) for name in bounds} == bounds, "run `make pins`"


def test_a_changed_plan_is_told_from_the_same_plan(new_database, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    users = [User(new_database()).load() for _ in range(2)]
    for user in users:
        user.do("run")
    files = [sa.make_url(user.url).database for user in users]
    assert not list(differences(*files))
    changed = set()
    for table, change in {
        "slot_move": "UPDATE slot_move SET to_location = 'nan' WHERE step = 1",
        "slot_target": "UPDATE slot_target SET distance = distance * 1.000001",
        "slotting_sku": "DELETE FROM slotting_sku WHERE sku = 'A'",
    }.items():
        users[1].execute(change)
        changed.add(table)
        assert {line.partition(":")[0] for line in differences(*files)} == changed
