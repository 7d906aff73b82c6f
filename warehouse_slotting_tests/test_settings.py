import json
import math
import re

import pytest

from warehouse_slotting import Settings
from warehouse_slotting.errors import SettingsError
from warehouse_slotting.settings import read_settings

FILE = 'policy = "ts"  # größe\n[moves]\nmax = 5\n[sites.north.moves]\nmax = 7\nhandling_cost = 2\n'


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
