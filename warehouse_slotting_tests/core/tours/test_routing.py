"""Four aisles at x = 2, 5, 8 and 11 between cross aisles at y = 0 and 10. A bin is named `x-y`."""

from dataclasses import replace
from functools import cache
from itertools import pairwise, permutations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from warehouse_slotting import Settings
from warehouse_slotting.core.geometry import points
from warehouse_slotting.core.geometry.distances import build_floor
from warehouse_slotting.core.geometry.route import Route
from warehouse_slotting.core.geometry.routing import short_tours
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.errors import InputError, SettingsError
from warehouse_slotting.quality.validate import validate
from warehouse_slotting_tests.sites import AS_OF

GRID = pd.DataFrame(
    [(f"{x}-{y}", x, y, f"A{x}") for x in (2, 5, 8, 11) for y in range(11)],
    columns=["location_id", "x", "y", "aisle"],
)
PORTS = pd.DataFrame(
    [("P", 0, 0, 1), ("right", 13, 0, 0), ("behind", 13, 10, 0), ("middle", 6, 0, 0)],
    columns=["port_id", "x", "y", "share"],
)
AISLE_RULES = ["s_shape", "return", "midpoint", "largest_gap"]


@cache
def valid_inputs():
    frames = {"sku": pd.DataFrame({"sku": ["A"]}), "location": GRID, "port": PORTS}
    return validate(gather_inputs(Settings(), AS_OF, **frames), Settings()).inputs()


def floor_of(rule, location=GRID, port=PORTS, path=None, layout=(), **tour):
    """Without validation, which would be most of a property test's time."""
    valid, defaults = valid_inputs(), {"positions": 1, "reserved": 0, "blocked": False}
    location = location.assign(**{name: location.get(name, it) for name, it in defaults.items()})
    frames = {"location": location, "port": port, "path": valid.path if path is None else path}
    typed = {
        name: frame.reindex(columns=types.index).astype(types).reset_index(drop=True)
        for name, frame in frames.items()
        for types in [getattr(valid, name).dtypes]
    }
    layout, tour = {"cross_aisles": [0, 10], **dict(layout)}, {"routing": rule, **tour}
    return build_floor(replace(valid, **typed), Settings(layout=layout, tour=tour))


def walked(floor, bins, port=None):
    stops = pd.Index(floor.locations.location_id).get_indexer(bins.split())
    port = len(floor.ports) if port is None else floor.ports.port_id.tolist().index(port)
    return Route.of(floor).lengths(np.zeros_like(stops), stops, np.array([port]))[1].item()


@pytest.mark.parametrize(
    ("rule", "bins", "length"),
    [
        *((rule, "5-3 5-7", 2 * 5 + 2 * 7) for rule in [*AISLE_RULES, "shortest"]),
        ("s_shape", "2-1 8-2", 2 * 8 + 10 + 10),
        ("s_shape", "2-9 5-1 11-4", 2 * 11 + 10 + 10 + 2 * 4),
        ("s_shape", "2-1 5-1 8-1 11-1", 2 * 11 + 4 * 10),
        ("return", "2-1 8-2", 2 * 8 + 2 * 1 + 2 * 2),
        ("return", "2-9 5-1 5-6 11-4", 2 * 11 + 2 * (9 + 6 + 4)),
        ("midpoint", "2-1 8-2", 2 * 8 + 10 + 10),
        ("midpoint", "2-1 5-4 5-6 11-1", 2 * 11 + 20 + 2 * 4 + 2 * 4),
        ("midpoint", "2-1 5-5 8-9 11-1", 2 * 11 + 20 + 2 * 5 + 2 * 1),
        ("largest_gap", "2-1 5-4 5-6 11-1", 2 * 11 + 20 + 2 * (10 - 4)),
        ("largest_gap", "2-1 5-1 5-2 5-8 8-7 11-1", 2 * 11 + 20 + 2 * (10 - 6) + 2 * (10 - 7)),
        ("shortest", "2-1 8-2", 2 * 8 + 2 * 1 + 2 * 2),
        ("shortest", "2-9 5-9 11-1", 2 * 11 + 10 + 10 + 2 * 1),
        ("shortest", "2-5 5-1 5-9 8-5", 2 * 8 + 20 + 2 * 1 + 2 * 1),
    ],
)
def test_each_rule_matches_a_tour_worked_by_hand(rule, bins, length):
    assert walked(floor_of(rule), bins) == length


@pytest.mark.parametrize(
    ("rule", "end", "bins", "length"),
    [
        ("sequence", "right", "2-1 8-2", 3 + (1 + 6 + 2) + (2 + 5)),
        ("s_shape", "right", "2-1 8-2", 13 + 20),
        ("s_shape", "behind", "2-1 8-2", 13 + 10 + 2 * 8),
        ("s_shape", "behind", "2-1 5-1 8-2", 13 + 30),
        ("return", "behind", "2-1 8-2", 13 + 2 * 1 + 10),
        ("largest_gap", "right", "2-1 5-9 8-2", 13 + 20 + 2 * 1),
        ("largest_gap", "right", "2-1 5-1 8-2", 13 + 20 + 2 * 1 + 2 * 3),  # back for aisle 5
        ("midpoint", "behind", "2-1 5-9 8-2", 13 + 10 + 2 * 1 + 2 * 1 + 2 * 3),
        ("shortest", "behind", "2-1 5-9 8-2", 13 + 2 * 1 + 10 + 2 * 1 + 2 * 3),
    ],
)
def test_a_tour_may_end_at_another_port(rule, end, bins, length):
    assert walked(floor_of(rule, start="P", end=end), bins, port="middle") == length


@pytest.mark.parametrize("named", ["start", "end"])
def test_one_named_port_is_both_ends(named):
    assert walked(floor_of("return", **{named: "middle"}), "2-1 8-2") == 2 * 6 + 2 + 4


@pytest.mark.parametrize("rule", [*AISLE_RULES, "shortest"])
@pytest.mark.parametrize(("x", "y"), [(-1, 1), (1, -1), (-1, -1)])
def test_a_mirrored_floor_is_walked_alike(rule, x, y):
    def mirrored(frame):
        return frame.assign(x=frame.x * x, y=frame.y * y)

    floor = floor_of(rule, mirrored(GRID), mirrored(PORTS), layout={"cross_aisles": [0, 10 * y]})
    for bins in ("2-9 5-1 11-4", "2-1 5-5 5-7 8-9 11-1", "8-3"):
        assert walked(floor, bins) == walked(floor_of(rule), bins)


def test_an_order_that_names_no_port_takes_the_mean_of_the_ports_tours():
    floor = floor_of("return", port=PORTS.assign(share=[3, 0, 1, 0]))
    assert [walked(floor, "2-1 8-2", port) for port in ("P", "behind")] == [22, 22 + 18 + 16]
    assert walked(floor, "2-1 8-2") == 0.75 * 22 + 0.25 * 56


@pytest.mark.parametrize("cross_aisles", [[0, 10], [0, 10, 20]])
def test_the_rules_walk_the_centre_line_and_slots_keep_their_distances(cross_aisles):
    racks, layout = (
        GRID.assign(x=GRID.x + np.where(GRID.y % 2, 1, -1)),
        {"cross_aisles": cross_aisles},
    )
    shortest, sequence = (floor_of(rule, racks, layout=layout) for rule in ("shortest", "sequence"))
    assert walked(shortest, "5-1 5-2 5-3") == 2 * 5 + 2 * 3
    assert walked(sequence, "5-1 5-2 5-3") == 2 * 6 + 2 * 3 + 2 + 2
    assert shortest.locations.equals(sequence.locations)


def test_return_needs_only_the_front_cross_aisle():
    floor = floor_of("return", layout={"cross_aisles": [0]})
    assert walked(floor, "2-9 5-10") == 2 * 5 + 2 * 9 + 2 * 10


def test_height_and_a_blocked_bin_outside_the_block_count_under_a_rule():
    dock = pd.DataFrame({"location_id": ["dock"], "distance": 7, "blocked": True})
    location = pd.concat([GRID.assign(z=1, blocked=False), dock])
    floor = floor_of("s_shape", location, layout={"height_cost": 2})
    assert walked(floor, "2-1 8-2 dock") == 36 + 2 * 2 * 2 + 2 * 7
    assert walked(floor, "dock") == 2 * 7


def brute_force(spots, start, end, cross_aisles):
    def between(a, b):
        around = min(abs(a[1] - cross) + abs(b[1] - cross) for cross in cross_aisles)
        return abs(a[0] - b[0]) + (abs(a[1] - b[1]) if a[0] == b[0] else around)

    legs = {(a, b): between(a, b) for a in [start, *spots] for b in [*spots, end]}
    return min(sum(map(legs.get, pairwise([start, *tour, end]))) for tour in permutations(spots))


SPOTS = st.tuples(st.sampled_from([2, 5, 8, 11]), st.integers(0, 10))
DOORS = st.tuples(st.integers(-1, 13), st.sampled_from([-2, 0, 0, 0, 3, 10, 10, 11]))


@settings(max_examples=60)
@given(
    st.lists(st.sets(SPOTS, min_size=1, max_size=6), min_size=8, max_size=8),
    DOORS,
    st.none() | DOORS,
    st.sampled_from([(0, 10), (0, 10), (0, 10), (0, 4, 10), (0,)]),
)
def test_shortest_matches_brute_force_and_no_rule_beats_it(orders, start, end, cross_aisles):
    port = pd.DataFrame([("in", *start), ("out", *(end or start))], columns=["port_id", "x", "y"])
    rules = ["shortest", "sequence", *(AISLE_RULES if len(cross_aisles) == 2 else [])]
    given = {"port": port, "layout": {"cross_aisles": cross_aisles}, "start": "in", "end": "out"}
    floors = [floor_of(rule, **given) for rule in rules]
    for spots in orders:
        lengths = [walked(floor, " ".join(f"{x}-{y}" for x, y in spots)) for floor in floors]
        assert lengths[0] == brute_force(list(spots), start, end or start, cross_aisles)
        assert lengths[0] == min(lengths)


@pytest.mark.parametrize("end", ["P", "behind"])
def test_off_the_block_long_tours_come_close_to_the_shortest(end):
    random = np.random.default_rng(0)
    orders = [" ".join(random.choice(GRID.location_id, size)) for size in [14, 20, 30] * 20]
    # A cross aisle that is out of reach changes no way, but the floor is no longer a block.
    exact, searched = (
        np.array([walked(floor, bins) for bins in orders])
        for cross_aisles in ([0, 10], [0, 10, 500])
        for floor in [
            floor_of("shortest", layout={"cross_aisles": cross_aisles}, start="P", end=end)
        ]
    )
    assert sum(len(set(bins.split())) > short_tours.EXACT_STOPS for bins in orders) > 50
    assert (searched >= exact).all()
    assert searched.mean() < 1.005 * exact.mean()


def test_shortest_follows_the_paths():
    location = pd.DataFrame({"location_id": list("abc")})
    path = pd.DataFrame({"from_point": list("Pabc"), "to_point": list("bcaP"), "distance": 1})
    floor = floor_of("shortest", location, PORTS[:1], path)
    assert (
        walked(floor, "a b c"),
        walked(floor_of("sequence", location, PORTS[:1], path), "a b c"),
    ) == (4, 6)


@pytest.mark.parametrize("rule", AISLE_RULES)
@pytest.mark.parametrize(
    ("given", "told"),
    [
        ({"layout": {"cross_aisles": None}}, "has none. Give the y .* from y = 0 to 10"),
        ({"layout": {"cross_aisles": [0, 5, 10]}}, "layout.cross_aisles has 3"),
        ({"layout": {"cross_aisles": [0, 9]}}, r"2-10, at y = 10, lies beyond .* \[0, 9\]"),
        ({"location": GRID.assign(x=GRID.y, y=GRID.x - 2)}, "aisles A11 and A2 overlap in x"),
        ({"location": GRID[["location_id"]].assign(distance=3)}, "2-0 has no x and y"),
        ({"location": GRID.assign(distance=3), "port": PORTS[:0]}, "there is no port"),
    ],
)
def test_a_rule_that_the_floor_cannot_support_is_an_error(rule, given, told):
    with pytest.raises(InputError, match=f'tour.routing = "{rule}" cannot be followed .*{told}'):
        floor_of(rule, **given)


def test_shortest_needs_a_way_between_locations_and_a_table_that_fits(monkeypatch):
    with pytest.raises(InputError, match="the way between locations is unknown"):
        floor_of("shortest", GRID[["location_id"]].assign(distance=3))
    monkeypatch.setattr(points, "MAX_POINTS", 40)
    assert walked(floor_of("shortest"), "2-1") == 6
    with pytest.raises(InputError, match="44 distinct points and the limit is 40"):
        floor_of("shortest", layout={"cross_aisles": None})


def test_the_ends_must_be_ports_that_have_a_place():
    with pytest.raises(InputError, match=r"tour.end is 'dock', but .* Choose from P, right"):
        floor_of("sequence", end="dock")
    with pytest.raises(InputError, match=r"'right': It is tour.start, but no way leads"):
        floor_of("sequence", port=PORTS.assign(x=[0, None, 1, 1]), start="right")


def test_settings_name_the_rules_and_take_a_port_that_is_a_number():
    assert Settings(tour={"start": 7}).tour.start == "7"
    with pytest.raises(SettingsError, match="s_shape"):
        Settings(tour={"routing": "s-shape"})
