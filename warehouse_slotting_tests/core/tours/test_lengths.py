"""Three aisles at x = 2, 5 and 8, cross aisles at y = 0 and 13, and the port at the origin."""

import pickle

import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.cost.crowding import aisle_shares
from warehouse_slotting.core.cost.tour_lengths import mean_tour, tour_lengths
from warehouse_slotting.core.demand.orders import build_orders
from warehouse_slotting.core.geometry import walking
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting_tests.core.tours.shops import Shop, dated, tour_settings
from warehouse_slotting_tests.sites import placed, plan

LOCATION = pd.DataFrame(
    [("a", 2, 3), ("b", 2, 10), ("c", 5, 11), ("d", 5, 2), ("e", 8, 4)],
    columns=["location_id", "x", "y"],
)
FRAMES = {
    "sku": pd.DataFrame({"sku": list("ABCDE")}),
    "location": LOCATION,
    "port": pd.DataFrame({"port_id": ["P"], "x": 0, "y": 0}),
    "placement": placed(a="A", b="B", c="C", d="D", e="E"),
}


def lines(*orders):
    rows = [(str(number), sku) for number, order in enumerate(orders) for sku in order]
    return pd.DataFrame(rows, columns=["order_id", "sku"])


def walked(*orders, settings=(), **frames):
    shop = Shop.of(FRAMES | frames, **dict(settings))
    return tour_lengths(shop.orders_of(lines(*orders)), shop.site.current).tolist()


def test_tours_match_the_hand_worked_example():
    assert walked("A", "BA", "CB", "AE", "EDCBA") == [
        5 + 5,
        5 + 7 + 12,
        12 + (3 + 3 + 2) + 16,  # over the far cross aisle
        5 + (3 + 6 + 4) + 12,  # over the near one
        5 + 7 + 8 + 9 + (2 + 3 + 4) + 12,  # up, down and up
    ]


def test_the_plan_reports_the_mean_tour_with_tours_off():
    frames = FRAMES | {"movement": dated(lines("A", "BA", "CB"))}
    result = plan(settings=tour_settings(tour={"enabled": False}), **frames)
    assert result.current_tour == pytest.approx((10 + 24 + 36) / 3)


def test_a_stated_pick_sequence_is_followed():
    location = LOCATION.assign(pick_sequence=[2, 1, 4, 3, 5])
    assert walked("ABCD", location=location) == [12 + 7 + 8 + 9 + 16]


def test_locations_without_a_pick_sequence_come_last():
    location = LOCATION.assign(pick_sequence=[None, None, 1, None, None])
    assert walked("ABC", location=location) == [16 + 15 + 7 + 12]


def test_a_sku_named_twice_is_one_stop():
    assert walked("ABA") == walked("AB")


def test_the_slots_of_a_sku_are_picked_in_turn():
    assert walked("A", "A", "A", placement=placed(a="A", e="A")) == [10, 24, 10]


def test_a_sku_without_a_slot_is_skipped():
    shop = Shop.of(FRAMES | {"placement": placed(a="A")})
    assert mean_tour(shop.orders_of(lines("AB", "B")), shop.site.current) == 10
    assert mean_tour(shop.orders_of(lines("B")), shop.site.current) is None
    assert mean_tour(shop.orders_of(lines("B")), Layout.empty()) is None


def test_an_order_uses_its_own_port_or_else_each_by_its_share():
    port = pd.DataFrame({"port_id": ["P", "Q"], "x": [0, 8], "y": 0, "share": [3, 1]})
    shop = Shop.of(FRAMES | {"port": port})
    named = lines("E", "E", "E").assign(day=0, port_id=["P", "Q", None])
    orders = build_orders(shop.inputs, shop.site, named)
    assert tour_lengths(orders, shop.site.current).tolist() == [24, 8, 0.75 * 24 + 0.25 * 8]


def test_height_is_climbed_up_and_down_for_each_line():
    settings = {"layout": {"height_cost": 2}}
    location = LOCATION.assign(z=[1, 3, 0, 0, 0])
    assert walked("AB", location=location, settings=settings) == [24 + 2 * 2 * (1 + 3)]


def test_a_location_with_only_a_distance_is_reached_by_way_of_the_port():
    far = pd.DataFrame({"location_id": ["f"], "distance": [50]})
    frames = {"location": pd.concat([LOCATION, far]), "placement": placed(a="A", f="B")}
    assert walked("AB", **frames) == [5 + (5 + 50) + 50]


def test_row_order_and_pickling_change_nothing():
    shop, rows = Shop.of(FRAMES), lines("AB", "CDE", "A", "EB")
    shuffled = pickle.loads(pickle.dumps(shop.orders_of(rows.sample(frac=1, random_state=0))))
    expected = tour_lengths(shop.orders_of(rows), shop.site.current)
    assert np.array_equal(tour_lengths(shuffled, shop.site.current), expected)


def test_there_are_no_tours_without_orders_or_known_skus():
    shop = Shop.of(FRAMES)
    assert shop.orders is None
    assert shop.orders_of(lines("XY")) is None


def test_there_are_no_tours_where_only_distances_are_stated():
    shop = Shop.of(FRAMES | {"location": LOCATION[["location_id"]].assign(distance=5)})
    assert shop.orders_of(lines("AB")) is None
    assert "the way between locations is unknown" in shop.improved()[1][0].message


def test_there_are_no_tours_over_paths_with_too_many_points(monkeypatch):
    path = pd.DataFrame({"from_point": list("Pabcd"), "to_point": list("abcde"), "distance": 1})
    assert walked("BD", path=path) == [2 + 2 + 4]
    monkeypatch.setattr(walking, "MAX_POINTS", 5)
    assert Shop.of(FRAMES | {"path": path}).orders_of(lines("BD")) is None


def test_aisle_shares_follow_throughput():
    frames = {
        "sku": FRAMES["sku"].assign(throughput=[4, 1, 2, 1, 2]),
        "location": LOCATION.assign(aisle=["west", "west", "mid", "mid", None]),
    }
    site = Shop.of(FRAMES | frames).site
    shares = aisle_shares(site, site.current)
    assert shares.aisle.tolist() == ["mid", "west"]
    assert shares.share.tolist() == pytest.approx([0.3, 0.5])


def test_without_a_port_a_tour_starts_and_ends_with_the_stated_distances():
    location = LOCATION.assign(distance=[20, 30, 40, 50, 60])
    assert walked("AB", location=location, port=None) == [20 + 7 + 30]
