import json
import math
import re
from operator import attrgetter

import pytest

from warehouse_slotting import Settings
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.settings import read_settings

FILE = 'policy = "ts"  # größe\n[moves]\nmax = 5\n[sites.north.moves]\nmax = 7\nhandling_cost = 2\n'


@pytest.fixture(autouse=True)
def _no_settings_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_site_overrides_the_file_and_the_command_line_overrides_both(tmp_path, encoding, newline):
    path = tmp_path / "slotting.toml"
    path.write_text(FILE, encoding, newline=newline)
    settings = read_settings(path)
    assert (settings.for_site("south").moves.max, settings.for_site("north").moves.max) == (5, 7)
    north = read_settings(path, ["moves.max=inf", "timezone=Asia/Tokyo"]).for_site("north")
    assert (north.policy, north.moves.max, north.moves.handling_cost) == ("ts", math.inf, 2)
    assert north.timezone == "Asia/Tokyo"


@pytest.mark.parametrize(
    ("override", "said"),
    [
        ("polcy=ts", "Did you mean 'policy'?"),
        ("fuzziness=3", "Did you mean 'fcm.fuzziness'?"),
        ("policy=abc", "policy = 'abc'"),
        ("timezone=Berlin", "'Europe/Berlin'"),
        ("moves.max=2.5", "whole number"),
        ("moves.max=nan", "moves.max = nan"),
        ("fcm.clusters=0", '"auto"'),
        ("levels.throughput_bounds=[0, 5, 3, 9]", "rising"),
        ("sites.north.seed=-1", "[sites.north]"),
        ("publish.write_back=true", "tryton"),
        ("moves.max", "KEY=VALUE"),
    ],
)
def test_a_wrong_setting_is_explained(override, said):
    with pytest.raises(SettingsError, match=re.escape(said)):
        read_settings(overrides=[override])


def test_stored_settings_are_strict_json_that_reads_back():
    settings = Settings(moves={"max": math.inf}, inputs={"sku": "items"})
    assert Settings(**json.loads(settings.to_json(), parse_constant=pytest.fail)) == settings


@pytest.mark.parametrize("text", ["90", "007", "1e3", "1_0", "true", "inf", "[12]", "2025-01-31"])
@pytest.mark.parametrize("site", ["", "sites.001."])
def test_a_text_setting_gets_what_was_typed(site, text):
    keys = ["layout.reserve_pattern", "tour.start", "inputs.schema", "inputs.sku"]
    settings = read_settings(overrides=[f"{site}{key}={text}" for key in keys]).for_site("001")
    read = attrgetter(*keys[:2], "inputs.db_schema", "inputs.sku.table")
    assert read(settings) == (text,) * 4


def test_quotes_lists_and_tables_are_still_toml():
    overrides = ['layout.reserve_pattern="90"', 'inputs.sku={table="items"}', "fcm.clusters=5"]
    settings = read_settings(
        overrides=[*overrides, "files.sku.where.a=[1, 2]", "files.sku.sheet=1.10"]
    )
    assert (settings.layout.reserve_pattern, settings.inputs.sku.table) == ("90", "items")
    (mapping,) = settings.files.sku
    assert (settings.fcm.clusters, mapping.where, mapping.sheet) == (
        5,
        {"a": ("1", "2")},
        ("1.10",),
    )


def test_true_in_a_file_mapping_is_a_workbooks_true():
    (mapping,) = read_settings(overrides=["files.sku.where.active=true"]).files.sku
    assert mapping.where == {"active": ("TRUE",)}
