import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.geometry import walking
from warehouse_slotting.core.geometry.walking import Coordinates, Paths, Walk
from warehouse_slotting.core.model.findings import BlockedError
from warehouse_slotting_tests.sites import plan, skus

X, Y = np.array([2.0, 2, 5, 5]), np.array([3.0, 10, 11, 2])
UNNAMED = np.full(4, -1)


def table(walk, stops):
    return walk.between(np.arange(stops)[:, None], np.arange(stops))


def ways(*rows):
    return pd.DataFrame(rows, columns=["from_point", "to_point", "distance"])


def test_without_cross_aisles_distances_are_rectilinear():
    assert table(Coordinates(X, Y, UNNAMED, ()), 4)[0].tolist() == [0, 7, 11, 4]


def test_aisles_are_changed_at_the_better_cross_aisle():
    assert table(Coordinates(X, Y, UNNAMED, (0, 13)), 4).tolist() == [
        [0, 7, 15, 8],
        [7, 0, 8, 15],
        [15, 8, 0, 9],
        [8, 15, 9, 0],
    ]


def test_both_sides_of_a_named_aisle_are_one_aisle():
    assert table(Coordinates(X, Y, np.array([0, 0, 0, 1]), (0, 13)), 4)[0].tolist() == [0, 7, 11, 8]


def test_paths_take_the_shortest_way_in_either_direction():
    path = ways(("a", "j", 1), ("b", "j", 2), ("a", "b", 9), ("j", "b", 7), ("c", "b", 0))
    assert table(Paths.of(path, pd.Series(list("abc"))), 3).tolist() == [
        [0, 3, 3],
        [3, 0, 0],
        [3, 0, 0],
    ]


@pytest.mark.parametrize("full", [True, False])
def test_a_full_table_gives_what_its_graph_does(full):
    along = np.cumsum(np.random.default_rng(0).integers(0, 4, 100)).astype(float)
    a, b = np.triu_indices(100, 1) if full else (np.arange(99), np.arange(1, 100))
    path = ways(*zip(a.astype(str), b.astype(str), along[b] - along[a], strict=True))
    paths = Paths.of(path, pd.Series(np.arange(100).astype(str)))
    assert np.array_equal(table(paths, 100), abs(along[:, None] - along))
    assert np.array_equal(paths.reach(7), abs(along - along[7]))


def test_stops_off_the_paths_use_their_coordinates():
    walk = Walk(
        Coordinates(X, Y, UNNAMED, ()), Paths.of(ways(("a", "b", 20)), pd.Series(list("abxa")))
    )
    assert table(walk, 4)[0].tolist() == walk.reach(0).tolist() == [0, 20, 11, 0]
    assert walk.point[0] == walk.point[3] != walk.point[1]


def test_over_the_limit_only_distances_from_a_port_are_known(monkeypatch):
    monkeypatch.setattr(walking, "MAX_POINTS", 2)
    nowhere = Coordinates(X * np.nan, Y * np.nan, UNNAMED, ())
    path = ways(("a", "b", 1), ("b", "c", 2))
    assert Walk(nowhere, Paths.of(path, pd.Series(list("abab")))).is_known(3)
    walk = Walk(nowhere, Paths.of(path, pd.Series(list("abca"))))
    assert not walk.is_known(3)
    assert walk.reach(3).tolist() == [0, 1, 3, 0]


@pytest.mark.parametrize("point", ["island", "unlisted"])
def test_an_unreachable_location_is_named(point):
    location = pd.DataFrame({"location_id": ["L1", "L2"], "point_id": ["a", point]})
    port = pd.DataFrame({"port_id": ["P"], "point_id": ["door"]})
    path = ways(("door", "a", 4), ("island", "shore", 1))
    with pytest.raises(BlockedError, match=r"'L2'.*unreachable"):
        plan(skus([1]), location, port=port, path=path)
