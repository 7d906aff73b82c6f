"""The preset and write-back against a real Tryton, filled through its own API."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pandas as pd
import pytest

from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.shipments.site import read_site
from warehouse_slotting.database.write_back import write_back
from warehouse_slotting.errors import InputError
from warehouse_slotting_tests.database.presets.preset_user import (
    AS_OF,
    EAGER,
    WINDOW_DAYS,
    PresetUser,
    assigned,
    day,
    execute,
    query,
    steps,
)
from warehouse_slotting_tests.database.presets.tryton_server import driven

BINS = [f"{aisle}-{bay:02}" for aisle in "ABCD" for bay in range(1, 11)]
PLAIN = [f"P{number:02}" for number in range(1, 25)]
# The three best sellers stand furthest from the door.
DAILY_SELLERS = {"P01": 10, "P02": 5, "P03": 2}
DEPOT_ROLES = {"F-01": "pick", "F-02": "pick", "R-01": "reserve", "R-02": "reserve"}
HOMES = {
    **dict(zip(PLAIN, reversed(BINS), strict=False)),
    "BOXED": "A-01",
    "CANCELLED": "A-02",
    "SPLIT": "A-03",
    "RETURNED": "A-05",
    "MOVED": "A-06",
    "COUNTED": "A-08",
    "uncoded": "A-08",
    "old": "A-09",
    "LEFTOVER": "A-10",
    "LOOSE": "STO",
}


@pytest.fixture(scope="module")
def wms_url(module_database):
    return module_database("postgres")


@pytest.fixture(scope="module")
def tryton(wms_url, tryton_installer, tmp_path_factory):
    config = tryton_installer.install(wms_url, tmp_path_factory.mktemp("tryton"))
    with driven(config, wms_url) as people:
        yield people


@pytest.fixture(scope="module")
def ids(tryton):
    """Fills Tryton, and gives the ids of the records that have no code of their own."""
    ids = build_warehouses(tryton) | build_catalogue(tryton)
    tryton.move(day(-20), [("SUP", home, product, 100) for product, home in HOMES.items()])
    tryton.move(day(-20), [("SUP", "A-04", "SPLIT", 100), ("SUP", "N-01", "P01", 50)])

    for number in range(WINDOW_DAYS):
        tryton.deliver(day(number), [(sku, 2) for sku, n in DAILY_SELLERS.items() if number < n])
    tryton.deliver(day(-1), [("P04", 1)])
    tryton.deliver(AS_OF, [("P04", 1)])
    tryton.deliver(day(1), [("BOXED", 2, "box"), ("RETURNED", 5), ("uncoded", 1), ("LOOSE", 1)])
    tryton.deliver(day(2), [("BOXED", 5), ("old", 100), ("P05", 1), ("P05", 2)])
    ids["moves of the split line"] = tryton.deliver(day(3), [("SPLIT", 150)])
    tryton.deliver(day(3), [("CANCELLED", 7)], steps=["cancel"])
    tryton.deliver(day(4), [("CANCELLED", 9)], steps=[])
    tryton.take_back(day(4), [("RETURNED", 5)])
    tryton.transfer(day(5), "A-06", "A-07", [("MOVED", 100)])
    tryton.count(day(6), "A-08", "COUNTED", 90)
    tryton.receive(day(7), [("BOXED", 3, "box")])
    tryton.deliver(day(8), [("P01", 4)], ["pack", "do"], warehouse="NORTH", source="NORTH zone")

    fill_depot(tryton)

    tryton.archive_product("old")
    tryton.archive_product("LEFTOVER")
    tryton.add_product("new", "REUSED")
    return ids


def build_warehouses(tryton):
    for aisle in "ABCD":
        tryton.add_location(f"Aisle {aisle}", "STO", type="view")
    for code in BINS:
        tryton.add_location(f"Bin {code}", f"Aisle {code[0]}", code)
    tryton.add_location("E-01", "STO")
    twin = tryton.add_location("Second A-01", "Aisle A", "A-01", key="twin")
    tryton.add_location("Closed", "STO", "E-02")
    tryton.archive_location("E-02")
    tryton.add_warehouse("NORTH")
    tryton.add_location("North bin", "NORTH zone", "N-01")
    tryton.add_warehouse("SHOP")
    return {"twin": twin}


def build_catalogue(tryton):
    special = {"uncoded": None, "old": "REUSED"}
    tryton.add_product("BOXED", "BOXED", grams=250, litres=2, category="Fixings")
    sizes = {"length": (40, "Centimeter"), "width": (10, "Inch"), "height": (0.1, "Meter")}
    tryton.add_product("SIZED", "SIZED", **sizes)
    tryton.add_product("FREIGHT", "FREIGHT", type="service")
    return {key: tryton.add_product(key, special.get(key, key)) for key in HOMES if key != "BOXED"}


def fill_depot(tryton):
    """A warehouse that picks from the F bins, and keeps its reserve in the R bins."""
    tryton.add_warehouse("DEPOT")
    tryton.add_dock("DEPOT", "Depot dock")
    tryton.add_location("Forward", "DEPOT zone")
    tryton.add_location("Racks", "DEPOT zone", type="view")
    for code, role in DEPOT_ROLES.items():
        tryton.add_location(f"Bin {code}", "Forward" if role == "pick" else "Racks", code)
    tryton.set_picking_location("DEPOT", "Forward")

    places = ("R-01", "R-02", "DEPOT zone")
    tryton.move(day(-20), [("SUP", place, sku, 100) for place in places for sku in ("P01", "P02")])
    tryton.transfer(day(1), "R-01", "F-01", [("P01", 2, "box"), ("P01", 6)])
    tryton.transfer(day(1), "DEPOT zone", "F-01", [("P01", 7)])
    tryton.transfer(day(1), "R-02", "F-02", [("P01", 9)])
    tryton.transfer(day(2), "R-01", "F-01", [("P01", 8)], steps=["wait", "assign_try"])
    tryton.transfer(day(2), "R-01", "Forward", [("P02", 20)])
    for source, target in [("Forward", "F-02"), ("F-02", "R-02"), ("R-02", "R-01")]:
        tryton.transfer(day(3), source, target, [("P02", 20)])
    tryton.deliver(day(4), [("P01", 3)], warehouse="DEPOT", source="Depot dock")


@pytest.fixture
def depot(user, tryton):
    yield replace(user, site="DEPOT")
    tryton.hang_location("Forward", "DEPOT zone")
    tryton.set_picking_location("DEPOT", "Forward")


@pytest.fixture
def user(wms_url, ids):
    execute(wms_url, "DELETE FROM stock_product_location")
    return PresetUser("tryton", wms_url, "WH")


def rules(user):
    return query(
        user.wms_url,
        """SELECT product.code, place.code
        FROM stock_product_location AS rule
        JOIN product_product AS product ON product.template = rule.template
        JOIN stock_location AS place ON place.id = rule.location
        ORDER BY product.code, rule.sequence NULLS FIRST, place.code""",
    )


def write(user, *pairs):
    assignment = pd.DataFrame(pairs, columns=["sku", "location_id"])
    with Database(user.wms_url).transaction(write=True) as connection:
        return write_back(connection, user.site, assignment)


def next_receipt(tryton, *products):
    """It is cancelled again, so that it holds no bin in later tests."""
    return tryton.receive(AS_OF, [(product, 1) for product in products], then="cancel")


def test_sites_are_the_warehouses_with_bins(user):
    assert sorted(user.read("site")) == [("DEPOT",), ("NORTH",), ("WH",)]


def test_locations_are_the_active_bins_and_no_zone_or_dock(user, ids):
    locations = user.keyed("location")
    assert set(locations) == {*BINS, "E-01", f"A-01 #{ids['twin']}"}
    assert {code: row.positions for code, row in locations.items() if row.positions != 1} == {
        "A-08": 2
    }


def test_every_good_has_an_id_of_its_own(user, ids):
    assert set(user.keyed("sku")) == {
        *(HOMES.keys() - {"uncoded", "old"}),
        f"#{ids['uncoded']}",
        "REUSED",
        "SIZED",
        f"REUSED #{ids['old']}",
    }


def test_an_archived_product_needs_a_slot_only_while_it_has_stock(user, ids):
    skus = user.keyed("sku")
    assert skus[f"REUSED #{ids['old']}"].slots == 0
    assert skus["LEFTOVER"].slots is None


def test_measures_are_in_kilograms_and_cubic_metres(user):
    boxed = user.keyed("sku")["BOXED"]
    assert (boxed.weight, boxed.volume) == pytest.approx((0.25, 0.002))
    assert (boxed.family, boxed.introduced_on) == ("Fixings", day(-20))


def test_dimensions_are_in_metres(user):
    skus = user.keyed("sku")
    sized = skus["SIZED"]
    assert (sized.length, sized.width, sized.height) == pytest.approx((0.4, 0.254, 0.1))
    assert skus["BOXED"].length is None


def test_cancelled_and_unpicked_shipments_are_no_trips(user):
    assert user.trips("CANCELLED") == []
    assert user.balances("CANCELLED") == {0: 100}


def test_only_the_legs_that_touch_a_bin_are_trips(user, ids):
    assert user.trips("P03") == [2, 2]
    assert ids["moves of the split line"] == 3
    assert user.trips("SPLIT") == [50, 100]


def test_two_lines_from_one_bin_are_one_trip(user):
    assert user.trips("P05") == [3]


def test_boxes_are_counted_in_eaches(user):
    assert user.trips("BOXED") == [5, 24]
    assert user.trips("BOXED", "putaway") == [36, 100]
    assert user.balances("BOXED") == {0: 100, 1: 76, 2: 71, 7: 107}
    # The three boxes that came in were booked to the zone, and are in no bin yet.
    assert user.holdings("BOXED") == {"A-01": 71}


def test_a_pick_names_its_bin(user):
    picks = [row for row in user.read("movement") if row.kind == "pick"]
    assert {row.location_id for row in picks if row.sku == "SPLIT"} == {"A-03", "A-04"}
    assert [row.location_id for row in picks if row.sku == "LOOSE"] == [None]


def test_returns_transfers_and_counts_are_no_trips(user):
    in_window = [row for row in user.read("movement") if row.moved_at >= day(0)]
    assert [
        (row.sku, row.kind) for row in in_window if row.sku in ("RETURNED", "MOVED", "COUNTED")
    ] == [("RETURNED", "pick")]


def test_the_picks_of_one_shipment_share_an_order(user):
    picks = [row for row in user.read("movement") if row.moved_at == day(1)]
    orders = {}
    for pick in picks:
        orders.setdefault(pick.order_id, set()).add(pick.sku)
    assert len(orders) == 2
    assert set(DAILY_SELLERS) in orders.values()


@pytest.mark.parametrize("number", [0, 3, 6, 9])
def test_stock_agrees_with_trytons_own_figures(user, tryton, ids, number):
    names = {"uncoded": f"#{ids['uncoded']}", "old": f"REUSED #{ids['old']}"}
    theirs = {names.get(key, key): n for key, n in tryton.quantities(day(number)).items() if n}
    ours = {row.sku: row.quantity for row in sorted(user.read("stock")) if row[0] <= day(number)}
    assert len(theirs) >= 30
    assert {sku: quantity for sku, quantity in ours.items() if quantity} == theirs


def test_placement_is_what_the_bins_hold_now(user):
    assert user.holdings("MOVED") == {"A-07": 100}
    assert list(user.holdings("SPLIT").values()) == [50]
    assert user.holdings("COUNTED") == {"A-08": 90}
    assert user.holdings("LOOSE") == {}
    assert user.trips("LOOSE") == [1]


def test_a_warehouse_without_docks_ships_straight_from_its_bins(user):
    north = replace(user, site="NORTH")
    assert north.trips("P01") == [4]
    assert north.read("placement") == [("N-01", "P01", 46, False)]


def test_bins_outside_the_picking_location_are_reserve(user, depot):
    assert depot.roles() == DEPOT_ROLES
    assert user.roles() == {}


def test_a_move_from_reserve_to_a_pick_bin_is_a_restock_and_no_trip(depot):
    assert depot.restocks("P01") == [(7, "F-01"), (9, "F-02"), (30, "F-01")]
    assert (depot.trips("P01"), depot.trips("P01", "putaway")) == ([3], [100] * 3)
    assert depot.balances("P01") == {0: 300, 4: 297}


def test_a_restock_of_the_whole_zone_has_no_bin_and_other_moves_are_left_out(depot):
    assert (depot.restocks("P02"), depot.trips("P02")) == ([(20, None)], [])
    assert depot.balances("P02") == {0: 300}


def test_a_run_counts_restocks_apart_from_trips(depot):
    totals = depot.inputs().throughput.totals
    counts = totals.groupby("kind")[["rows", "trips"]].sum()
    assert counts.T.to_dict("list") == {"pick": [1, 1], "restock": [4, 0]}


def test_a_picking_location_must_be_chosen_within_the_storage_zone(depot, tryton):
    with pytest.raises(AssertionError, match="DomainValidationError"):
        tryton.set_picking_location("DEPOT", "Depot dock")


def test_a_picking_location_that_was_moved_out_of_the_storage_zone_reads_the_same(depot, tryton):
    def everything():
        return [set(depot.read(name)) for name in ("location", "movement", "stock", "placement")]

    before = everything()
    tryton.hang_location("Forward", "DEPOT")
    assert everything() == before


@pytest.mark.parametrize("place", [None, "F-01", "DEPOT zone"])
def test_no_picking_location_one_bin_or_the_whole_zone_leaves_no_reserve(depot, tryton, place):
    stock = set(depot.read("stock"))
    tryton.set_picking_location("DEPOT", place)
    assert (depot.roles(), depot.restocks("P01"), depot.trips("P01")) == ({}, [], [3])
    assert set(depot.read("stock")) == stock


def test_the_pattern_marks_a_reserve_only_where_tryton_has_none(user, depot):
    assert user.reserve(reserve_pattern="^D-0[12]") == {"D-01", "D-02"}
    assert depot.reserve(reserve_pattern="-01") == {"R-01", "R-02"}


def test_a_layout_file_overrules_trytons_roles(depot, new_database, tmp_path):
    url = new_database()
    depot.load_layout(url, tmp_path, "role", {"F-02": "reserve", "R-01": "pick", "R-02": ""})
    assert depot.reserve(url) == {"F-02", "R-02"}


def test_optional_modules_may_be_absent(user):
    tables = ("stock_move", "stock_location", "product_product", "product_uom", "product_category")
    views = [f'"{name}" AS TABLE public."{name}"' for name in tables]
    views.append('"product_template-product_category" AS TABLE "product_template-product_category"')
    columns = "id, name, type, active, default_uom"
    views.append(f"product_template AS SELECT {columns} FROM public.product_template")
    execute(user.wms_url, "CREATE SCHEMA bare")
    for view in views:
        execute(user.wms_url, f"CREATE VIEW bare.{view}")

    bare = replace(user, schema="bare")
    assert (bare.homes("P01"), bare.keyed("location")) == (
        user.homes("P01"),
        user.keyed("location"),
    )
    skus = bare.keyed("sku")
    assert (skus["BOXED"].weight, skus["SIZED"].length) == (None, None)
    with Database(user.wms_url, "bare").transaction() as connection:
        assert list(read_site(connection, "WH", ["P01"]).products) == ["P01"]
    with (
        pytest.raises(InputError, match="Activate its module stock_product_location"),
        Database(user.wms_url, "bare").transaction(write=True) as connection,
    ):
        write_back(connection, "WH", pd.DataFrame(columns=["sku", "location_id"]))


def test_receipts_go_to_the_nearest_of_our_bins(user, tryton, ids):
    uncoded = f"#{ids['uncoded']}"
    assert write(user, ("P01", "B-02"), (uncoded, "E-01"), ("P01", "A-01")) == 3
    assert next_receipt(tryton, "P01", "uncoded", "P02") == {
        "P01": "B-02",
        "uncoded": "E-01",
        "P02": "STO",
    }


def test_writing_again_changes_only_what_differs(user):
    def rows():
        return query(user.wms_url, "SELECT * FROM stock_product_location ORDER BY product")

    write(user, ("P01", "A-01"), ("P02", "A-02"))
    before = rows()
    write(user, ("P01", "A-01"), ("P02", "A-02"))
    assert rows() == before
    write(user, ("P01", "A-01"), ("P02", "A-03"))
    assert rows()[0] == before[0]
    assert rules(user) == [("P01", "A-01"), ("P02", "A-03")]


@pytest.mark.parametrize("for_variant", [True, False])
def test_a_users_own_rule_wins_and_stays(user, tryton, for_variant):
    write(user, ("P01", "A-01"), ("P02", "A-02"))
    tryton.add_rule("P01", "C-05", for_variant)

    assert write(user, ("P01", "A-01"), ("P02", "A-02")) == 1
    assert next_receipt(tryton, "P01", "P02") == {"P01": "C-05", "P02": "A-02"}
    assert write(user) == 0
    assert rules(user) == [("P01", "C-05")]


def test_a_rule_of_ours_that_a_user_edits_becomes_theirs(user, tryton):
    write(user, ("P01", "A-01"), ("P01", "A-02"))
    ((second,),) = query(user.wms_url, "SELECT MAX(id) FROM stock_product_location")
    tryton.edit_rule(second, "C-05")

    assert write(user, ("P01", "A-01"), ("P01", "A-02")) == 0
    assert rules(user) == [("P01", "C-05")]


def test_a_rule_imported_by_sql_is_not_taken_for_ours(user):
    write(user, ("P01", "A-01"), ("P02", "A-02"))
    execute(user.wms_url, "UPDATE stock_product_location SET sequence = NULLIF(product % 2, 0)")
    write(user)
    assert rules(user) == [("P01", "A-01"), ("P02", "A-02")]


def test_each_warehouse_has_its_own_rules(user, tryton):
    north = replace(user, site="NORTH")
    tryton.add_rule("P01", "C-05", True)
    assert write(north, ("P01", "N-01")) == 1
    write(user)
    assert rules(user) == [("P01", "C-05"), ("P01", "N-01")]


def test_products_and_bins_that_are_gone_get_no_rule(user):
    assert write(user, ("GONE", "A-01"), ("P01", "E-02"), ("P01", "N-01"), ("P01", "A-02")) == 1
    assert rules(user) == [("P01", "A-02")]


def test_racing_writers_leave_one_whole_set_of_rules(user):
    plans = [list(zip(PLAIN, BINS[shift:], strict=False)) for shift in range(4)]
    with ThreadPoolExecutor(len(plans)) as pool:
        list(pool.map(lambda plan: write(user, *plan), plans))
    assert rules(user) in plans


def test_an_unknown_warehouse_is_refused(user):
    with pytest.raises(InputError, match=r"'SOUTH'.*NORTH, WH"):
        write(replace(user, site="SOUTH"), ("P01", "A-01"))


def test_the_job_counts_trips_and_by_default_writes_nothing_to_tryton(user, ids, new_database):
    url = new_database()
    trips = user.first_plan(url)

    assert {sku: count for sku, count in trips.items() if count and sku != "REUSED"} == {
        **DAILY_SELLERS,
        "BOXED": 3,
        "SPLIT": 2,
        "P05": 1,
        "RETURNED": 1,
        "LOOSE": 1,
        f"#{ids['uncoded']}": 1,
        f"REUSED #{ids['old']}": 1,
    }
    assert query(url, "SELECT * FROM slotting_finding WHERE severity = 'error'") == []
    assert query(url, "SELECT slots FROM current_slot_assignment WHERE sku = 'LOOSE'") == [(1,)]
    assert rules(user) == []


def test_tryton_puts_its_next_receipt_where_we_said_until_rollback(user, tryton, new_database):
    url = new_database()

    def published_home():
        ((home,),) = query(url, "SELECT location_id FROM current_slot_assignment WHERE sku = 'P01'")
        return home

    user.first_plan(url, "publish.write_back=true", "moves.max=0")
    first_rules = rules(user)
    assert next_receipt(tryton, "P01") == {"P01": HOMES["P01"]}

    user.command("run", url, "publish.write_back=true")
    assert published_home() != HOMES["P01"]
    assert next_receipt(tryton, "P01") == {"P01": published_home().partition(" #")[0]}

    user.command("rollback", url, "publish.write_back=true")
    assert rules(user) == first_rules
    assert next_receipt(tryton, "P01") == {"P01": HOMES["P01"]}


def test_no_receipt_is_sent_to_a_pick_face(user, new_database):
    url = new_database()
    assert write(user, ("P01", "A-01")) == 1
    user.first_plan(url, "publish.write_back=true", "layout.reserve_pattern=^E")
    assert query(url, "SELECT sku FROM current_slot_face") and not rules(user)


@pytest.mark.parametrize("for_variant", [True, False])
def test_a_users_rule_keeps_a_bin_stocked_or_not(user, tryton, for_variant):
    tryton.add_rule("SIZED", "B-01", for_variant)
    tryton.add_rule("P01", HOMES["P01"], for_variant)
    plan = user.plan(moves=EAGER)
    write(user, *((sku, place) for place, skus in plan.assigned.items() for sku in skus))

    assert user.homes("SIZED") == {"B-01": (0, True)}
    assert (plan.assigned["B-01"], plan.assigned[HOMES["P01"]]) == ({"SIZED"}, {"P01"})
    assert plan.steps("SIZED") == plan.steps("P01") == []
    assert plan.steps("P02")
    assert next_receipt(tryton, "SIZED") == {"SIZED": "B-01"}


def test_only_the_rule_that_tryton_uses_gives_a_home(user, tryton):
    for place, for_variant in [("B-01", False), ("B-02", True), ("B-03", True)]:
        tryton.add_rule("SIZED", place, for_variant)
    assert next_receipt(tryton, "SIZED") == {"SIZED": "B-02"}
    assert user.homes("SIZED") == {"B-02": (0, True)}
    assert replace(user, site="NORTH").homes("SIZED") == {}


def test_rules_for_a_zone_or_an_archived_product_give_no_home(user, tryton):
    before = set(user.read("placement"))
    write(user, ("LEFTOVER", "A-10"), ("LEFTOVER", "B-02"))
    execute(user.wms_url, "UPDATE stock_product_location SET write_date = now()")
    write(user, ("SIZED", "B-01"))
    tryton.add_rule("SIZED", "STO", False)
    tryton.add_rule("P01", "STO", True)
    assert set(user.read("placement")) == before


def test_our_rule_gives_one_free_bin_to_a_product_with_no_goods(user, tryton):
    tryton.add_rule("P02", "B-01", True)
    places = (HOMES["P03"], "B-01", "B-03", "B-02")
    write(user, *(("SIZED", place) for place in places), ("P01", "B-04"))
    assert user.homes("SIZED") == {"B-03": (0, False)}
    assert list(user.homes("P01")) == [HOMES["P01"]]

    tryton.add_rule("SIZED", "B-05", False)
    assert user.homes("SIZED") == {"B-05": (0, True)}


def test_only_a_users_rules_add_positions_to_a_bin(user, tryton):
    write(user, ("SIZED", "B-01"), ("LOOSE", "B-01"))
    assert len(user.homes("SIZED") | user.homes("LOOSE")) == 1
    assert user.keyed("location")["B-01"].positions == 1
    for sku in ("SIZED", "LOOSE"):
        tryton.add_rule(sku, "B-01", True)
    assert user.keyed("location")["B-01"].positions == 2


def test_a_list_that_was_not_done_comes_again_and_empty_homes_stay(user, new_database):
    url, settings = new_database(), ("publish.write_back=true", "moves.payback_days=inf")
    goods = set(user.read("placement"))
    user.first_plan(url, *settings)
    first = steps(url, "P01")
    assert first
    assert {row for row in user.read("placement") if row.quantity} == goods

    write(user, ("SIZED", "E-01"), ("P01", first[-1].to_location))
    user.command("run", url, *settings)
    assert steps(url, "P01")[0].from_location == HOMES["P01"]
    assert (assigned(url)["E-01"], steps(url, "SIZED")) == ({"SIZED"}, [])
