"""The preset against tables built from the models of Odoo 17, 18 and 19."""

from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime, time
from functools import cache

import pytest

from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.database.presets.odoo_tables import Odoo
from warehouse_slotting_tests.database.presets.preset_user import (
    EAGER,
    WINDOW_DAYS,
    PresetUser,
    day,
    execute,
    held_bins,
    homes_of,
    query,
)

STOCKED = [
    "CANCELLED",
    "LEGS",
    "BOXED",
    "SERIAL",
    "RETURNED",
    "RESENT",
    "MOVED",
    "COUNTED",
    "PART",
    "BATCHED",
    "NIGHT",
    "SHARED",
    "ARCHIVED",
    "DAILY",
    "SPLIT",
    "WAVED",
]
HOMES = {sku: f"WH/Stock/A/A-{bay:02}" for bay, sku in enumerate(STOCKED, 1)}
SPARE = ["WH/Stock/B-01", "WH/Stock/B-02"]
# Two of the zones hang below the stock location, where they could be taken for bins.
PACKING, OUTPUT, LINE_SIDE = "WH/Stock/Packing", "WH/Output", "WH/Stock/Pre-Production"


def build(odoo):
    odoo.warehouse(
        "WH",
        wh_input_stock_loc_id="Input",
        wh_qc_stock_loc_id="Quality",
        wh_pack_stock_loc_id="Stock/Packing",
        wh_output_stock_loc_id="Output",
        pbm_loc_id="Stock/Pre-Production",
    )
    odoo.warehouse("SHOP")
    odoo.warehouse("NORTH")
    for name in ("WH/Stock/A", *HOMES.values(), *SPARE, f"{PACKING}/Table", "NORTH/Stock/N-01"):
        odoo.location(name)
    odoo.location("WH/Stock/B-03", active=False)
    scrap_usage = "internal" if odoo.version < 19 else "inventory"
    odoo.location("WH/Stock/Scrap", scrap_usage, scrap_location=True)

    for sku, home in HOMES.items():
        odoo.product(sku, active=sku != "ARCHIVED", category="Fixings", weight=0.25, volume=0)
        odoo.transfer(-20, sku, "Vendors", home, 100)
    odoo.product("FREIGHT", kind="service")
    odoo.product("TAPE", kind="consu")
    odoo.product("FORGOTTEN", active=False)
    odoo.product("MIGRATED")
    odoo.quant("MIGRATED", HOMES["SHARED"], 40)
    odoo.product("LOOSE")
    odoo.transfer(-20, "LOOSE", "Vendors", "WH/Stock", 100)


def trade(odoo):
    def take(when, sku, target, *quantities, **options):
        return odoo.transfer(when, sku, HOMES[sku], target, *quantities, **options)

    for number in range(WINDOW_DAYS):
        take(number, "DAILY", "Customers", 1)
    take(1, "CANCELLED", "Customers", 3, state="cancel")
    take(2, "CANCELLED", "Customers", 4, state="assigned")
    take(3, "CANCELLED", "Customers", 0)

    take(1, "LEGS", f"{PACKING}/Table", 6)
    odoo.transfer(1, "LEGS", f"{PACKING}/Table", OUTPUT, 6)
    odoo.transfer(2, "LEGS", OUTPUT, "Customers", 6)
    odoo.transfer(3, "LEGS", "Vendors", "WH/Input", 20)
    odoo.transfer(3, "LEGS", "WH/Input", "WH/Quality", 20)
    odoo.transfer(4, "LEGS", "WH/Quality", HOMES["LEGS"], 20)

    take(1, "BOXED", "Customers", 2, per_unit=12)
    take(2, "BOXED", "Customers", 5)
    take(1, "SERIAL", "Customers", 1, 1, 1)

    picked = take(1, "RETURNED", OUTPUT, 5)
    odoo.transfer(2, "RETURNED", OUTPUT, HOMES["RETURNED"], 5, returns=picked)
    take(3, "RETURNED", "Vendors", 10)
    sent = take(1, "RESENT", "Customers", 5)
    back = odoo.transfer(2, "RESENT", "Customers", HOMES["RESENT"], 5, returns=sent)
    take(3, "RESENT", "Customers", 5, returns=back)

    take(4, "MOVED", SPARE[0], 100)
    take(5, "COUNTED", "Adjustment", 10, picking=False)
    take(6, "COUNTED", "WH/Stock/Scrap", 1, picking=False)
    take(5, "PART", LINE_SIDE, 8)
    odoo.transfer(5, "PART", LINE_SIDE, "Production", 8, picking=False)
    take(6, "PART", "Production", 2, picking=False)
    take(7, "BATCHED", OUTPUT, 1, batch=1)
    take(7, "BATCHED", OUTPUT, 2, batch=1)
    odoo.transfer(-20, "SPLIT", "Vendors", SPARE[1], 10)
    for place in (HOMES["SPLIT"], SPARE[1]):
        odoo.transfer(7, "SPLIT", place, OUTPUT, 1, batch=2)
    for second in (0, 5):
        take(datetime.combine(day(7), time(9, 0, second)), "WAVED", OUTPUT, 1, batch=3)
    take(8, "SHARED", "NORTH/Stock/N-01", 30)
    take(8, "ARCHIVED", "Customers", 100)
    odoo.transfer(8, "MIGRATED", HOMES["SHARED"], "Customers", 10)
    odoo.transfer(8, "LOOSE", "WH/Stock", "Customers", 1)
    odoo.transfer(8, "TAPE", "WH/Stock", "Customers", 1)
    # Half past midnight in Berlin, on the window's first day.
    take(datetime.combine(day(-1), time(23, 30)), "NIGHT", "Customers", 1)


@pytest.fixture(scope="module")
def user_of(module_database):
    @cache
    def built(version):
        url = module_database("postgres")
        with Database(url).transaction(write=True) as connection:
            odoo = Odoo(connection, version)
            build(odoo)
            trade(odoo)
        return PresetUser("odoo", url, "WH")

    return built


@pytest.fixture(params=[17, 18, 19])
def user(request, user_of):
    return user_of(request.param)


def test_sites_are_the_warehouses_with_bins(user):
    assert sorted(user.read("site")) == [("NORTH",), ("WH",)]


def test_locations_are_the_active_bins_and_no_zone(user):
    locations = user.keyed("location")
    assert set(locations) == {*HOMES.values(), *SPARE}
    assert locations[HOMES["SHARED"]].positions == 2


def test_skus_are_the_storable_products_that_matter(user):
    skus = user.keyed("sku")
    assert set(skus) == {*STOCKED, "MIGRATED", "LOOSE"}
    assert skus["BOXED"][1:] == ("Product BOXED", "Fixings", 0.25, *[None] * 4, day(-20), None)
    assert skus["ARCHIVED"].slots == 0
    assert {row.sku for row in user.read("movement") + user.read("stock")} <= set(skus)


def test_cancelled_reserved_and_empty_lines_are_no_trips(user):
    assert user.trips("CANCELLED") == []
    assert user.balances("CANCELLED") == {0: 100}


def test_three_legs_are_one_trip_each_way(user):
    assert user.trips("LEGS") == [6]
    assert user.trips("LEGS", "putaway") == [20, 100]
    assert user.balances("LEGS") == {0: 100, 1: 94, 4: 114}


def test_boxes_are_counted_in_eaches(user):
    assert user.trips("BOXED") == [5, 24]
    assert user.balances("BOXED") == {0: 100, 1: 76, 2: 71}
    assert user.holdings("BOXED") == {HOMES["BOXED"]: 71}


def test_serial_numbers_and_batches_from_one_bin_are_one_trip(user):
    assert user.trips("SERIAL") == [3]
    assert user.trips("BATCHED") == [3]


def test_returns_change_stock_but_are_no_trips(user):
    assert (user.trips("RETURNED"), user.trips("RETURNED", "putaway")) == ([5], [100])
    assert user.balances("RETURNED") == {0: 100, 1: 95, 2: 100, 3: 90}
    assert (user.trips("RESENT"), user.trips("RESENT", "putaway")) == ([5, 5], [100])


def test_a_move_between_bins_changes_only_the_placement(user):
    assert (user.trips("MOVED"), user.trips("MOVED", "putaway")) == ([], [100])
    assert user.balances("MOVED") == {0: 100}
    assert user.holdings("MOVED") == {SPARE[0]: 100}


def test_adjustments_and_scrap_change_stock_but_are_no_trips(user):
    assert user.trips("COUNTED") == []
    assert user.balances("COUNTED") == {0: 100, 5: 90, 6: 89}


def test_parts_fetched_for_production_are_trips(user):
    assert user.trips("PART") == [2, 8]


def test_a_transfer_to_another_warehouse_is_a_trip_in_each(user):
    assert user.trips("SHARED") == [30]
    assert replace(user, site="NORTH").trips("SHARED", "putaway") == [30]


def test_stock_that_came_without_a_move_is_counted(user):
    assert user.balances("MIGRATED") == {0: 40, 8: 30}


def test_stock_in_a_parent_location_has_no_placement(user):
    assert user.balances("LOOSE") == {0: 100, 8: 99}
    assert user.holdings("LOOSE") == {}


def test_trips_are_counted_by_the_sites_clock(user):
    trips = user.plan(timezone="Europe/Berlin").trips

    expected = {"DAILY": 10, "LEGS": 2, "BOXED": 2, "RETURNED": 1, "NIGHT": 1}
    expected |= {"SPLIT": 2, "WAVED": 1}  # one batch: from two bins, and validated seconds apart
    expected |= dict.fromkeys(("CANCELLED", "MOVED", "COUNTED"), 0)
    assert {sku: trips[sku] for sku in expected} == expected


@pytest.mark.parametrize("user", [19], indirect=True)
def test_the_job_publishes_a_better_layout(user, new_database):
    url = new_database()
    assert user.first_plan(url, "timezone=Europe/Berlin", "moves.payback_days=inf")["NIGHT"] == 1
    assert query(url, "SELECT * FROM current_slot_target WHERE sku = 'ARCHIVED'") == []
    ((before, after),) = query(url, "SELECT current_distance, planned_distance FROM slotting_run")
    assert after < before


def test_missing_and_repeated_names_are_told_apart_without_optional_modules(empty_postgres):
    url = empty_postgres
    with Database(url).transaction(write=True) as connection:
        odoo = Odoo(connection, 18, modules=())
        odoo.warehouse("WH")
        odoo.location("WH/Stock/A-01")
        twin_bin = odoo.location("WH/Stock/A-01")
        del odoo.places["WH"], odoo.places["WH/Stock"]
        twin_site = odoo.warehouse("WH")
        odoo.location("WH/Stock/Z-01")
        odoo.product("first", "X")
        twin, uncoded = odoo.product("second", "X"), odoo.product("uncoded", "")
        odoo.transfer(1, "second", "WH/Stock/A-01", "Customers", 1)
    user = PresetUser("odoo", url, "WH")

    assert sorted(user.read("site")) == [("WH",), (f"WH #{twin_site}",)]
    assert set(user.keyed("location")) == {"WH/Stock/A-01", f"WH/Stock/A-01 #{twin_bin}"}
    assert set(user.keyed("sku")) == {"X", f"X #{twin}", f"#{uncoded}"}
    assert (user.trips("X"), user.trips(f"X #{twin}")) == ([], [1])


def test_the_pattern_marks_a_reserve_where_no_route_does(user):
    assert user.roles() == {}
    assert user.reserve(reserve_pattern="/B-") == set(SPARE)


@pytest.mark.parametrize("user", [19], indirect=True)
def test_a_layout_file_marks_a_reserve_but_no_restock(user, new_database, tmp_path):
    url = new_database()
    user.load_layout(url, tmp_path, "role", {SPARE[0]: "pick", HOMES["MOVED"]: "reserve"})
    assert user.reserve(url, reserve_pattern="/B-") == {SPARE[1], HOMES["MOVED"]}
    assert (user.restocks("MOVED"), user.trips("MOVED")) == ([], [])


@contextmanager
def zoned(url, picking="WH/Stock/Pick", bulk="WH/Stock/Bulk", version=18):
    """A warehouse with two zones of two bins each, and no routes yet."""
    with Database(url).transaction(write=True) as connection:
        odoo = Odoo(connection, version)
        odoo.warehouse("WH", wh_input_stock_loc_id="Input", wh_output_stock_loc_id="Output")
        odoo.location("Transit", "transit")
        for zone, aisle in ((picking, "F"), (bulk, "R")):
            if zone not in odoo.places:
                odoo.location(zone)
            odoo.location(f"{zone}/{aisle}-01")
            odoo.location(f"{zone}/{aisle}-02")
        odoo.product("X")
        odoo.transfer(-20, "X", "Vendors", f"{bulk}/R-01", 100)
        yield odoo


@pytest.mark.parametrize(
    ("picking", "bulk", "version"),
    [
        ("WH/Stock/Pick", "WH/Stock/Bulk", 17),
        ("WH/Stock/Pick", "WH/Stock", 18),
        ("WH/Stock", "WH/Bulk", 19),
        ("WH/Pick", "WH/Stock", 18),
    ],
)
def test_a_zone_that_only_tops_up_the_picking_zone_is_reserve(
    empty_postgres, picking, bulk, version
):
    user = PresetUser("odoo", empty_postgres, "WH")
    f1, f2, r1, r2 = f"{picking}/F-01", f"{picking}/F-02", f"{bulk}/R-01", f"{bulk}/R-02"
    with zoned(user.wms_url, picking, bulk, version) as odoo:
        # From 18 on, the rule of the first leg names the last leg's destination.
        odoo.rule(picking, OUTPUT if version < 18 else "Customers")
        odoo.rule("WH/Stock", "Customers", "make_to_order")
        odoo.rule(bulk, picking)
        odoo.reordering_rule(f1)
        odoo.transfer(1, "X", r1, f1, 1, 1, per_unit=12)
        odoo.transfer(1, "X", bulk, f2, 5)
        for second in (0, 5):
            odoo.transfer(datetime.combine(day(2), time(9, 0, second)), "X", r1, f1, 4, batch=1)
        odoo.transfer(2, "X", r1, f1, 50, state="assigned")
        for source, target in [(r1, r2), (f1, f2), (f2, r2)]:
            odoo.transfer(3, "X", source, target, 1)
        picked = odoo.transfer(4, "X", f1, OUTPUT, 3)
        odoo.transfer(4, "X", OUTPUT, "Customers", 3, follows=picked)

    assert user.roles() == {f1: "pick", f2: "pick", r1: "reserve", r2: "reserve"}
    assert user.restocks("X") == [(5, f2), (8, f1), (24, f1)]
    assert (user.trips("X"), user.trips("X", "putaway")) == ([3], [100])
    assert user.balances("X") == {0: 100, 4: 97}


def test_two_chained_legs_through_transit_are_one_restock(empty_postgres):
    user = PresetUser("odoo", empty_postgres, "WH")
    face, rack = "WH/Stock/Pick/F-01", "WH/Stock/Bulk/R-01"
    with zoned(user.wms_url) as odoo:
        odoo.rule("WH/Stock/Pick", "Customers")
        odoo.rule("WH/Stock/Bulk", "Transit")
        odoo.rule("Transit", "WH/Stock/Pick", "make_to_order")
        odoo.reordering_rule("WH/Stock/Pick")
        for quantity, state in [(10, "done"), (20, "assigned"), (30, "cancel")]:
            sent = odoo.transfer(1, "X", rack, "Transit", quantity)
            odoo.transfer(2, "X", "Transit", face, quantity, follows=sent, state=state)
        sold = odoo.transfer(3, "X", rack, "Customers", 2)
        odoo.transfer(4, "X", "Customers", face, 2, returns=sold)

    assert user.restocks("X") == [(10, face)]
    assert (user.trips("X"), user.trips("X", "putaway")) == ([2, 30], [100])


@pytest.mark.parametrize(
    "doubt",
    [
        {"delivers_from": "WH/Stock"},
        {"delivers_from": "WH/Stock/Bulk"},
        {"reorders": "WH/Stock"},
        {"reordering_is_active": False},
        {"active": False},
        {"route": False},
        {"action": "push"},
        {"action": "pull_push"},
        {"method": "make_to_order"},
        {"source": "WH/Input"},
        {"picking": "WH/Stock/Pick/F-01", "reorders": "WH/Stock/Pick/F-01"},
    ],
    ids=str,
)
def test_routes_that_leave_a_doubt_mark_no_reserve(empty_postgres, doubt):
    user, rule = PresetUser("odoo", empty_postgres, "WH"), dict(doubt)
    picking = rule.pop("picking", "WH/Stock/Pick")
    with zoned(user.wms_url) as odoo:
        odoo.rule(picking, "Customers")
        odoo.rule(rule.pop("delivers_from", picking), "Customers")
        odoo.reordering_rule(rule.pop("reorders", picking), rule.pop("reordering_is_active", True))
        odoo.rule(rule.pop("source", "WH/Stock/Bulk"), picking, **rule)
        odoo.transfer(1, "X", "WH/Stock/Bulk/R-01", "WH/Stock/Pick/F-01", 5)

    assert (user.roles(), user.restocks("X"), user.trips("X")) == ({}, [], [])


NEAR, MIDDLE, FAR, LAST = (f"WH/Stock/A-{bay:02}" for bay in (1, 2, 30, 40))


@pytest.fixture
def shop(empty_postgres):
    return PresetUser("odoo", empty_postgres, "WH")


@contextmanager
def shelved(user, version=18):
    """Four bins. HOT is picked daily from a far one, and weighs 25 kg with one unit left."""
    with Database(user.wms_url).transaction(write=True) as connection:
        odoo = Odoo(connection, version)
        odoo.warehouse("WH")
        for place in (NEAR, MIDDLE, FAR, LAST):
            odoo.location(place)
        odoo.product("HOT", weight=25)
        odoo.transfer(-20, "HOT", "Vendors", FAR, WINDOW_DAYS + 1)
        for number in range(WINDOW_DAYS):
            odoo.transfer(number, "HOT", FAR, "Customers", 1)
        yield odoo


@pytest.mark.parametrize(("version", "left"), [(17, 0), (18, 5), (19, 0), (19, -2)])
def test_a_rule_keeps_a_products_bin_stocked_or_not(shop, version, left):
    with shelved(shop, version) as odoo:
        odoo.product("FIXED")
        odoo.quant("FIXED", NEAR, left)
        odoo.putaway_rule("FIXED", NEAR)
    plan = shop.plan(moves=EAGER)

    assert shop.homes("FIXED") == {NEAR: (max(left, 0), True)}
    assert plan.assigned == {NEAR: {"FIXED"}, MIDDLE: {"HOT"}}
    assert plan.steps("FIXED") == []


def test_a_rule_keeps_a_best_seller_in_a_far_bin(shop):
    with shelved(shop) as odoo:
        odoo.putaway_rule("HOT", FAR)
    plan = shop.plan(moves=EAGER)
    assert plan.assigned == {FAR: {"HOT"}}


def test_goods_outside_their_ruled_bin_may_move_and_the_bin_is_kept(shop):
    with shelved(shop) as odoo:
        odoo.putaway_rule("HOT", LAST)
    plan = shop.plan(moves=EAGER)
    assert shop.homes("HOT") == {FAR: (1, False), LAST: (0, True)}
    assert plan.assigned == {NEAR: {"HOT"}, LAST: {"HOT"}}


def test_several_rules_give_several_homes_and_positions(shop):
    with shelved(shop) as odoo:
        for sku, places in {"X": (NEAR, NEAR, LAST), "Y": (NEAR,)}.items():
            odoo.product(sku)
            for place in places:
                odoo.putaway_rule(sku, place)
    plan = shop.plan(moves=EAGER)
    assert shop.keyed("location")[NEAR].positions == 2
    assert plan.assigned == {NEAR: {"X", "Y"}, MIDDLE: {"HOT"}, LAST: {"X"}}


def test_rules_that_fix_no_bin_here_change_nothing(shop):
    with shelved(shop) as odoo:
        odoo.warehouse("NORTH")
        odoo.location("NORTH/Stock/N-01")
        odoo.location("WH/Stock/A-50", active=False)
        odoo.product("X")
        odoo.product("GONE", active=False)
        odoo.product("TAPE", kind="consu")
        odoo.quant("X", "WH/Stock/A-50", 3)
        for place in ("WH/Stock", "NORTH/Stock/N-01", "WH/Stock/A-50"):
            odoo.putaway_rule("X", place)
        for sku in ("GONE", "TAPE", None):
            odoo.putaway_rule(sku, NEAR)
        odoo.putaway_rule("X", NEAR, active=False)
        odoo.putaway_rule("X", NEAR, company_id=2)
        odoo.putaway_rule("X", NEAR, storage_category_id=odoo.storage_category(LAST))
    assert set(shop.read("placement")) == {(FAR, "HOT", 1, False), ("WH/Stock/A-50", "X", 3, False)}


def test_the_nearest_categorys_rule_counts_for_products_with_none_of_their_own(shop):
    with shelved(shop) as odoo:
        for sku in ("OUT", "HERE", "AWAY", "OWN", "ZONED"):
            odoo.product(sku, category="Tools / Saws")
        odoo.product("DRILL", category="Tools / Power / Drills")
        odoo.quant("HERE", NEAR, 2)
        odoo.quant("AWAY", FAR, 2)
        odoo.putaway_rule(None, NEAR, "Tools")
        odoo.putaway_rule(None, MIDDLE, "Tools / Power")
        odoo.putaway_rule("OWN", LAST)
        odoo.putaway_rule("ZONED", "WH/Stock")
    assert set(shop.read("placement")) == {
        (NEAR, "OUT", 0, True),
        (NEAR, "HERE", 2, True),
        (MIDDLE, "DRILL", 0, True),
        (FAR, "AWAY", 2, False),
        (FAR, "HOT", 1, False),
        (LAST, "OWN", 0, True),
    }


def test_goods_that_a_rule_sends_to_the_reserve_are_fetched_for_a_face(shop):
    rack, empty = "WH/Stock/Bulk/R-01", "WH/Stock/Bulk/R-02"
    with zoned(shop.wms_url) as odoo:
        odoo.rule("WH/Stock/Pick", "Customers")
        odoo.rule("WH/Stock/Bulk", "WH/Stock/Pick")
        odoo.reordering_rule("WH/Stock/Pick")
        for place in (rack, empty):
            odoo.putaway_rule("X", place)
        # Nor does being the heavier load of a shared bin pin it there.
        odoo.storage_category(rack, max_weight=100)
        odoo.product("LIGHT")
        odoo.quant("LIGHT", rack, 1)
        odoo.connection.exec_driver_sql("UPDATE product_product SET weight = 1")
        for number in range(WINDOW_DAYS):
            odoo.transfer(number, "X", rack, "Customers", 1)
    plan = shop.plan(moves=EAGER)
    assert shop.homes("X") == {rack: (90, False), empty: (0, False)}
    assert plan.steps("X")[0] == ("open", rack, "WH/Stock/Pick/F-01")


@pytest.mark.parametrize(("bears", "goes_to"), [(10, MIDDLE), (25, NEAR), (0, NEAR), (None, NEAR)])
def test_a_product_goes_only_to_a_bin_that_bears_it(shop, bears, goes_to):
    with shelved(shop) as odoo:
        odoo.storage_category(NEAR, max_weight=bears)
        odoo.storage_category("WH/Stock", max_weight=1)
    plan = shop.plan(moves=EAGER)
    assert plan.steps("HOT") == [("move", FAR, goes_to)]


def share_a_bin(odoo, weights):
    for sku, weight in weights.items():
        odoo.product(sku, weight=1)
        odoo.quant(sku, NEAR, weight)


@pytest.mark.parametrize(
    ("weights", "ruled", "for_a_slot", "pinned"),
    [
        ({"X": 20, "Y": 20}, "", 20, ""),
        ({"X": 30, "Y": 5}, "", 10, "X"),
        ({"X": 24, "Y": 12, "Z": 1}, "", 4, "XY"),
        ({"X": 30, "Y": 15}, "", 20, ""),
        ({"X": 30, "Y": 15}, "X", 10, "X"),
    ],
    ids=str,
)
def test_the_slots_of_a_bin_share_its_limit(shop, weights, ruled, for_a_slot, pinned):
    with shelved(shop) as odoo:
        odoo.storage_category(NEAR, max_weight=40)
        share_a_bin(odoo, weights)
        for sku in ruled:
            odoo.putaway_rule(sku, NEAR)
    plan = shop.plan(moves=EAGER)

    assert shop.keyed("location")[NEAR].max_weight == for_a_slot
    assert {row.sku for row in shop.read("placement") if row.pinned} == set(pinned)
    there = plan.assigned[NEAR]
    assert sum((weights | {"HOT": 25})[sku] for sku in there) <= 40
    assert (there == set(weights)) == (sum(weights.values()) <= 40)


@pytest.mark.parametrize(("allows", "left"), [("mixed", 2), ("same", 1), ("empty", 1)])
def test_a_bin_that_mixes_no_products_is_cleared_for_its_own(shop, allows, left):
    with shelved(shop) as odoo:
        odoo.storage_category(NEAR, allow_new_product=allows)
        share_a_bin(odoo, {"STRAY": 1})
        odoo.product("FIXED")
        odoo.putaway_rule("FIXED", NEAR)
    plan = shop.plan()
    there = plan.assigned[NEAR]
    assert "FIXED" in there and len(there) == left


def test_the_tables_of_rules_and_storage_categories_may_be_absent(shop):
    with shelved(shop):
        pass
    execute(shop.wms_url, "DROP TABLE stock_putaway_rule, stock_storage_category")
    execute(shop.wms_url, "ALTER TABLE stock_location DROP storage_category_id")
    plan = shop.plan(moves=EAGER)
    assert plan.assigned == {NEAR: {"HOT"}}


@pytest.mark.parametrize("count", [{}, {"count": "rows"}])
def test_a_batch_validated_seconds_apart_is_one_trip_either_way(shop, count):
    # Midnight in UTC is in the afternoon at this site.
    times = [datetime.combine(day(3), time(23, 59, 58)), datetime.combine(day(4), time(0, 0, 3))]
    with shelved(shop) as odoo:
        for sku in ("OUT", "IN"):
            odoo.product(sku)
            odoo.transfer(-20, sku, "Vendors", NEAR, 10)
        for when in times:
            odoo.transfer(when, "OUT", NEAR, "Customers", 1, batch=1)
            odoo.transfer(when, "IN", "Vendors", NEAR, 1, batch=2)
    trips = shop.plan(timezone="America/Los_Angeles", demand=count).trips
    assert (trips["OUT"], trips["IN"]) == (1, 1)


def test_a_bin_with_a_put_away_on_its_way_or_negative_stock_is_not_given_away(shop):
    with shelved(shop) as odoo:
        odoo.location(third := "WH/Stock/A-03")
        odoo.product("COMING")
        odoo.transfer(9, "COMING", "Vendors", NEAR, 50, state="assigned")
        odoo.product("SHORT")
        for number in range(6):
            odoo.transfer(number, "SHORT", MIDDLE, "Customers", 1)
    plan = shop.plan(moves=EAGER)

    assert plan.assigned == {NEAR: {"COMING"}, MIDDLE: {"SHORT"}, third: {"HOT"}}
    assert plan.steps("COMING") == plan.steps("SHORT") == []
    assert "on their way to this bin, so no other goods go into it" in plan.said_of(NEAR)
    assert "negative stock" in plan.said_of(MIDDLE)


@pytest.mark.parametrize("version", [17, 19])
def test_open_work_holds_a_bin(shop, version):
    def take(**options):
        options = {"state": "assigned", "target": "Customers"} | options
        return lambda sku, place: odoo.transfer(9, sku, place, options.pop("target"), 15, **options)

    def bring(*quantities, state, when=9):
        return lambda sku, place: odoo.transfer(
            when, sku, "Vendors", place, *quantities, state=state
        )

    # The work, the units in the bin or None for an untracked product, and the finding's words.
    cases = {
        "RESERVED": (take(), 20, "being picked"),
        "CANCELLED": (take(state="cancel"), 20, None),
        "MOVING": (take(target="WH/Stock"), 20, "being picked"),
        "NOT THERE": (take(), 0, "being picked"),
        "DRAFT": (bring(5, state="draft"), 0, None),
        "TOP-UP": (bring(5, state="assigned"), 20, "on their way"),
        "NO LINES": (bring(state="waiting"), 0, "on their way"),
        "TAPE": (bring(5, state="done"), None, "not among the SKUs"),
        "OLD TAPE": (bring(5, state="done", when=-1), None, None),
    }
    with shelved(shop, version) as odoo:
        for sku, (work, units, _) in cases.items():
            odoo.location(place := f"WH/Stock/{sku}")
            odoo.product(sku, kind="consu" if units is None else "storable")
            odoo.quant(sku, place, units or 0)
            work(sku, place)
    inputs = shop.inputs()

    said, held = held_bins(inputs), {sku: case for sku, case in cases.items() if case[2]}
    assert set(said) == {f"WH/Stock/{sku}" for sku in held}
    assert all(words in said[f"WH/Stock/{sku}"] for sku, (*_, words) in held.items())
    assert {(sku, units) for _, sku, units, pinned in homes_of(inputs) if pinned} == {
        (sku, units) for sku, (_, units, _) in held.items() if units is not None
    }
    assert list(inputs.location.location_id[inputs.location.positions == 0]) == ["WH/Stock/TAPE"]


@pytest.mark.parametrize("kept_on", ["line", "quant"])
def test_reserved_goods_stay_until_they_are_picked(shop, kept_on):
    with shelved(shop) as odoo:
        if kept_on == "line":
            odoo.transfer(9, "HOT", FAR, "Customers", 1, state="assigned")
        else:
            odoo.connection.exec_driver_sql("UPDATE stock_quant SET reserved_quantity = 0.1")
    assert shop.plan(moves=EAGER).steps("HOT") == []
    execute(shop.wms_url, "UPDATE stock_move SET state = 'cancel' WHERE state = 'assigned'")
    execute(shop.wms_url, "UPDATE stock_quant SET reserved_quantity = 0")
    assert shop.plan(moves=EAGER).steps("HOT") == [("move", FAR, NEAR)]


def test_a_hold_closes_a_bin_of_any_size_and_forces_no_move(shop, new_database, tmp_path):
    with shelved(shop) as odoo:
        odoo.location(closed := "WH/Stock/A-50", active=False)
        for sku, place in [("X", MIDDLE), ("Y", closed)]:
            odoo.product(sku)
            odoo.quant(sku, place, 5)
        odoo.product("GONE", active=False)
        odoo.product("SHORT")
        for sku, place in [("GONE", NEAR), ("SHORT", MIDDLE), ("SHORT", closed)]:
            odoo.quant(sku, place, -1)
    shop.load_layout(url := new_database(), tmp_path, "positions", {NEAR: 3, MIDDLE: 1})
    plan = shop.plan(url, moves=EAGER)
    assert plan.assigned == {MIDDLE: {"X"}, FAR: {"HOT"}, LAST: {"Y"}}


def test_a_list_of_bins_or_products_of_your_own_is_held_too(shop):
    with shelved(shop) as odoo:
        odoo.product("OTHER")
        odoo.transfer(9, "OTHER", "Vendors", NEAR, 5, state="assigned")
    bins = "SELECT complete_name AS location_id FROM stock_location WHERE name LIKE 'A-%'"
    own = {"location": {"query": bins}, "sku": {"query": "SELECT 'HOT' AS sku"}}
    assert shop.plan(inputs=own, moves=EAGER).assigned == {MIDDLE: {"HOT"}}


def test_the_holds_can_be_left_out(shop):
    with shelved(shop) as odoo:
        odoo.transfer(9, "HOT", FAR, "Customers", 1, state="assigned")
    settings = shop.settings()
    rows = Warehouse(shop.wms_url, None, settings).read_rows(
        "WH", settings, Window.of(settings), holds=False
    )
    assert list(rows.master["placement"].pinned) == [False]


def test_a_face_is_filled_only_with_free_units_and_only_where_nothing_is_due(shop):
    rack, due, face = "WH/Stock/Bulk/R-01", "WH/Stock/Pick/F-01", "WH/Stock/Pick/F-02"
    with zoned(shop.wms_url) as odoo:
        for number in range(WINDOW_DAYS):
            odoo.transfer(number, "X", rack, "Customers", 1)
        odoo.transfer(9, "X", rack, "Customers", 70, state="assigned")
        odoo.transfer(9, "X", "Vendors", rack, 100, state="assigned")
        odoo.product("Y")
        for place in (due, "WH/Stock/Bulk/R-02"):
            odoo.transfer(9, "Y", "Vendors", place, 5, state="assigned")
    layout = {"reserve_pattern": "/Bulk/"}
    assert homes_of(shop.inputs(layout=layout)) == {
        (rack, "X", 20, False),
        (due, "Y", 0, True),
        ("WH/Stock/Bulk/R-02", "Y", 0, True),
    }
    plan = shop.plan(layout=layout, moves=EAGER)
    ((source, target, units),) = plan.steps("X", ["from_location", "to_location", "quantity"])
    assert (source, target) == (rack, face) and units <= 20


def test_the_pattern_finds_the_bins_of_a_view_and_their_ids_stay(shop, new_database, tmp_path):
    with shelved(shop) as odoo:
        odoo.location("WH/Stock/Bulk", "view")
        odoo.location("WH/Stock/Bulk/Top", "view")
        for place in ("R-01", "R-02", "Top/R-03"):
            odoo.location(f"WH/Stock/Bulk/{place}")
    assert shop.reserve(reserve_pattern="/Bulk/") == {"Bulk/R-01", "Bulk/R-02", "Top/R-03"}
    assert shop.reserve(reserve_pattern="^(?!Bulk/)") == {NEAR, MIDDLE, FAR, LAST, "Top/R-03"}
    shop.load_layout(url := new_database(), tmp_path, "role", {"Bulk/R-02": "pick"})
    assert shop.reserve(url, reserve_pattern="^WH/Stock/Bulk/") == {"Bulk/R-01", "Top/R-03"}
