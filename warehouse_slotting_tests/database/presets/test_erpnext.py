"""The preset against tables built from ERPNext's doctypes."""

from contextlib import contextmanager
from dataclasses import replace

import pytest

from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.database.presets.erpnext_tables import ERPNext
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
    "Größe-Ü",
    "BATCHED",
    "RETURNED",
    "MOVED",
    "COUNTED",
    "PART",
    "SHARED",
    "DISABLED",
    "DAILY",
    "SPLIT",
]
HOMES = {sku: f"A-{bay:02} - OC" for bay, sku in enumerate(STOCKED, 1)}
SPARE, CLOSED, PACKING, NORTH = "B-01 - OC", "B-02 - OC", "Packing - OC", "N-01 - OC"
TREE = {
    "All Warehouses - OC": {
        "Main - OC": {
            "Aisle A - OC": {home: [] for home in HOMES.values()},
            SPARE: [],
            CLOSED: [("disabled", 1)],
            "B-03 - OC": [("disabled", 1)],
            "B-04 - OC": [],
            PACKING: [("warehouse_type", "Staging")],
            "Transit - OC": [("warehouse_type", "Transit")],
            "Rejected - OC": [("is_rejected_warehouse", 1)],
        },
        "North - OC": {NORTH: []},
        "Planned - OC": {},
        "Work In Progress - OC": [],
    },
    "All Warehouses - SC": {"S-01 - SC": []},
}
WEIGHTS = {"LEGS": (2, "Kg"), "PART": (250, "Gram"), "MOVED": (2, "Sack"), "DAILY": (3, "Nos")}


def build(erp):
    erp.warehouses(TREE)
    erp.insert("tabUOM Conversion Factor", from_uom="Kg", to_uom="Gram", value=1000)
    erp.insert("tabUOM Conversion Factor", from_uom="Sack", to_uom="Kg", value=25)
    for sku, home in HOMES.items():
        weight, unit = WEIGHTS.get(sku, (0, None))
        erp.item(
            sku,
            item_group="Fixings",
            disabled=sku == "DISABLED",
            weight_per_unit=weight,
            weight_uom=unit,
        )
        erp.voucher(-20, "Purchase Receipt", sku, {home: 100})
    erp.item("FREIGHT", is_stock_item=0)
    erp.item("TEMPLATE", has_variants=1)
    erp.item("FORGOTTEN", disabled=1)
    erp.item("STRANDED")
    erp.voucher(-20, "Stock Reconciliation", "STRANDED", {CLOSED: 7}, {HOMES["SHARED"]: 3})


def trade(erp):
    def post(number, kind, sku, *changes, **options):
        erp.voucher(number, kind, sku, *({HOMES[sku]: change} for change in changes), **options)

    def transfer(number, sku, source, target, quantity):
        erp.voucher(number, "Stock Entry", sku, {source: -quantity, target: quantity})

    for number in range(WINDOW_DAYS):
        post(number, "Sales Invoice" if number % 2 else "Delivery Note", "DAILY", -1)
    post(1, "Delivery Note", "CANCELLED", -3, cancelled=True)
    post(2, "Stock Reconciliation", "CANCELLED", 500, cancelled=True)
    post(3, "Stock Reconciliation", "CANCELLED", 100)

    transfer(1, "LEGS", HOMES["LEGS"], PACKING, 6)
    transfer(1, "LEGS", PACKING, "Transit - OC", 6)
    erp.voucher(2, "Delivery Note", "LEGS", {"Transit - OC": -6})
    erp.voucher(3, "Purchase Receipt", "LEGS", {PACKING: 20, "Rejected - OC": 2})
    transfer(4, "LEGS", PACKING, HOMES["LEGS"], 20)

    # Two boxes of 12, then 5 eaches: the ledger has only the stock unit.
    post(1, "Delivery Note", "Größe-Ü", -2 * 12)
    post(2, "Delivery Note", "Größe-Ü", -5)
    post(1, "Delivery Note", "BATCHED", -1, -2)
    post(1, "Delivery Note", "RETURNED", -5)
    post(2, "Delivery Note", "RETURNED", 5)
    post(3, "Purchase Receipt", "RETURNED", -10)
    transfer(4, "MOVED", HOMES["MOVED"], SPARE, 100)

    post(5, "Stock Reconciliation", "COUNTED", 80)
    post(6, "Delivery Note", "COUNTED", -1)
    post(2, "Delivery Note", "COUNTED", -4)  # entered late, and dated before the count

    erp.voucher(
        5,
        "Stock Entry",
        "PART",
        {HOMES["PART"]: -8, "Work In Progress - OC": 8},
        {HOMES["PART"]: -10, HOMES["SHARED"]: 10},
    )
    transfer(8, "SHARED", HOMES["SHARED"], NORTH, 30)
    transfer(6, "SPLIT", HOMES["SPLIT"], "B-04 - OC", 10)
    erp.voucher(7, "Delivery Note", "SPLIT", {HOMES["SPLIT"]: -1}, {"B-04 - OC": -1})
    post(8, "Delivery Note", "DISABLED", -100)


@pytest.fixture(scope="module")
def user(module_database):
    url = module_database("mariadb")
    with Database(url).transaction(write=True) as connection:
        erp = ERPNext(connection)
        build(erp)
        trade(erp)
        erp.post()
    return PresetUser("erpnext", url, "Main - OC")


def test_sites_are_the_top_groups_with_shelves(user):
    assert sorted(user.read("site")) == [("All Warehouses - SC",), ("Main - OC",), ("North - OC",)]


def test_any_group_may_be_named_as_the_site(user):
    assert set(replace(user, site="Aisle A - OC").keyed("location")) == set(HOMES.values())


def test_locations_are_the_shelves_and_a_disabled_one_with_stock_is_blocked(user):
    locations = user.keyed("location")
    assert set(locations) == {*HOMES.values(), SPARE, CLOSED, "B-04 - OC"}
    assert [name for name, row in locations.items() if row.blocked] == [CLOSED]
    assert locations[HOMES["SHARED"]].positions == 3


def test_skus_are_the_stock_items_that_matter(user):
    skus = user.keyed("sku")
    assert set(skus) == {*STOCKED, "STRANDED"}
    assert skus["LEGS"][1:] == ("Item LEGS", "Fixings", 2, *[None] * 4, day(-20), None)
    assert skus["DISABLED"].slots == 0


def test_weights_are_in_kilograms_or_unknown(user):
    weights = {sku: row.weight for sku, row in user.keyed("sku").items() if row.weight is not None}
    assert weights == pytest.approx({"LEGS": 2, "PART": 0.25, "MOVED": 50})


def test_cancelled_entries_and_their_reversals_count_for_nothing(user):
    assert (user.trips("CANCELLED"), user.trips("CANCELLED", "putaway")) == ([], [100])
    assert set(user.balances("CANCELLED").values()) == {100}


def test_three_legs_are_one_trip_each_way(user):
    assert user.trips("LEGS") == [6]
    assert user.trips("LEGS", "putaway") == [20, 100]
    assert user.balances("LEGS") == {0: 100, 1: 94, 4: 114}


def test_quantities_are_in_the_stock_unit(user):
    assert user.trips("Größe-Ü") == [5, 24]
    assert user.balances("Größe-Ü") == {0: 100, 1: 76, 2: 71}
    assert user.holdings("Größe-Ü") == {HOMES["Größe-Ü"]: 71}


def test_two_rows_from_one_shelf_are_one_trip(user):
    assert user.trips("BATCHED") == [3]


def test_returns_change_stock_but_are_no_trips(user):
    assert (user.trips("RETURNED"), user.trips("RETURNED", "putaway")) == ([5], [100])
    assert user.balances("RETURNED") == {0: 100, 1: 95, 2: 100, 3: 90}


def test_a_move_between_shelves_changes_only_the_placement(user):
    assert (user.trips("MOVED"), user.trips("MOVED", "putaway")) == ([], [100])
    assert set(user.balances("MOVED").values()) == {100}
    assert user.holdings("MOVED") == {SPARE: 100}


def test_a_count_sets_the_balance_and_is_no_trip(user):
    assert user.trips("COUNTED") == [1, 4]
    assert user.balances("COUNTED") == {0: 100, 2: 96, 5: 80, 6: 79}
    assert user.balances("STRANDED") == {0: 10}


def test_each_row_of_a_mixed_transfer_is_judged_alone(user):
    assert (user.trips("PART"), user.trips("PART", "putaway")) == ([8], [100])


def test_a_transfer_to_another_site_is_a_trip_in_each(user):
    assert user.trips("SHARED") == [30]
    assert replace(user, site="North - OC").trips("SHARED", "putaway") == [30]


def test_the_job_counts_trips_and_empties_the_disabled_shelf(user, new_database):
    url = new_database("mariadb")
    trips = user.first_plan(url, "moves.payback_days=inf")

    expected = {"DAILY": 10, "LEGS": 2, "Größe-Ü": 2, "RETURNED": 1, "CANCELLED": 0, "MOVED": 0}
    expected["SPLIT"] = 2  # one delivery from two shelves
    assert {sku: trips[sku] for sku in expected} == expected
    used = {place for (place,) in query(url, "SELECT location_id FROM current_slot_assignment")}
    assert CLOSED not in used
    ((before, after),) = query(url, "SELECT current_distance, planned_distance FROM slotting_run")
    assert after < before


def test_a_release_without_rejected_warehouses_is_read(new_database):
    url = new_database("mariadb")
    with Database(url).transaction(write=True) as connection:
        ERPNext(connection).warehouses({"Main": {"A-01": []}})
    execute(url, "ALTER TABLE tabWarehouse DROP is_rejected_warehouse")
    assert set(PresetUser("erpnext", url, "Main").keyed("location")) == {"A-01"}


def test_the_pattern_and_a_layout_file_mark_a_reserve_but_no_restock(user, new_database, tmp_path):
    url = new_database()
    assert user.roles() == {}
    assert user.reserve(reserve_pattern="^B-0[14]") == {SPARE, "B-04 - OC"}
    user.load_layout(url, tmp_path, "role", {HOMES["MOVED"]: "reserve"})
    assert user.reserve(url) == {HOMES["MOVED"]}
    assert (user.restocks("MOVED"), user.trips("MOVED")) == ([], [])


@pytest.fixture(scope="module")
def typed(module_database):
    """A site whose warehouse types mark a reserve, beside a depot that is all bulk."""
    url = module_database("mariadb")
    main = {
        "F-01": [],
        "F-02": [],
        "R-01": [("warehouse_type", "reserve")],
        "Racks": {"Aisle": {"R-02": [], "F-03": [("warehouse_type", "Pick")]}},
        "Transit": [("warehouse_type", "Transit")],
    }
    with Database(url).transaction(write=True) as connection:
        erp = ERPNext(connection)
        erp.warehouses({"All": {"Main": main, "Depot": {"D-01": [], "D-02": []}}})
        connection.exec_driver_sql(
            "UPDATE tabWarehouse SET warehouse_type = 'Bulk' WHERE name IN ('Racks', 'Depot')"
        )

        def transfer(number, sku, *rows, **options):
            rows = ({source: -quantity, target: quantity} for source, target, quantity in rows)
            return erp.voucher(number, "Stock Entry", sku, *rows, **options)

        for sku in ("DIRECT", "RELAYED", "SENT"):
            erp.item(sku)
            erp.voucher(-20, "Purchase Receipt", sku, {"R-01": 100}, {"R-02": 100})
        transfer(1, "DIRECT", ("R-01", "F-01", 10), ("R-02", "F-01", 20), ("R-02", "F-03", 5))
        transfer(2, "DIRECT", ("R-01", "F-01", 50), cancelled=True)
        transfer(3, "DIRECT", ("R-01", "R-02", 1), ("F-01", "F-02", 1), ("F-01", "R-01", 1))
        erp.voucher(4, "Delivery Note", "DIRECT", {"F-01": -2}, {"R-01": -40})
        sent = transfer(1, "RELAYED", ("R-01", "Transit", 30))
        transfer(2, "RELAYED", ("Transit", "F-01", 10), ends=sent)
        transfer(2, "RELAYED", ("Transit", "F-02", 20), ends=sent)
        sent = transfer(1, "SENT", ("R-01", "Transit", 30))
        transfer(2, "SENT", ("Transit", "F-01", 30), ends=sent, cancelled=True)
        transfer(2, "SENT", ("Transit", "D-01", 30), ends=sent)
        erp.post()
    return PresetUser("erpnext", url, "Main")


def test_a_shelf_takes_its_role_from_the_nearest_type(typed):
    assert typed.roles() == {"R-01": "reserve", "R-02": "reserve", "F-03": "pick"}


def test_the_pattern_adds_to_a_reserve_that_types_mark(typed):
    assert typed.reserve(reserve_pattern="F-0[23]") == {"R-01", "R-02", "F-02"}


def test_a_site_that_is_all_bulk_has_no_reserve(typed):
    assert replace(typed, site="Depot").roles() == {}


def test_a_transfer_from_reserve_to_another_shelf_is_a_restock_and_no_trip(typed):
    assert typed.restocks("DIRECT") == [(5, "F-03"), (30, "F-01")]
    assert (typed.trips("DIRECT"), typed.trips("DIRECT", "putaway")) == ([2, 40], [100, 100])
    assert typed.balances("DIRECT") == {0: 200, 1: 200, 3: 200, 4: 158}


def test_a_restock_by_way_of_transit_is_counted_as_it_arrives(typed):
    assert typed.restocks("RELAYED") == [(10, "F-01"), (20, "F-02")]
    assert (typed.trips("RELAYED"), typed.trips("RELAYED", "putaway")) == ([], [100, 100])


def test_a_transit_from_reserve_to_another_site_is_a_trip_in_each(typed):
    assert (typed.restocks("SENT"), typed.trips("SENT")) == ([], [30])
    assert replace(typed, site="Depot").trips("SENT", "putaway") == [30]


@pytest.fixture
def shop(new_database):
    return PresetUser("erpnext", new_database("mariadb"), "Main")


@contextmanager
def shelved(user):
    """HOT is picked daily from a far shelf."""
    with Database(user.wms_url).transaction(write=True) as connection:
        erp = ERPNext(connection)
        shelves = {"A-01": [], "A-02": [], "A-30": [], "A-40": [], "A-50": [("disabled", 1)]}
        erp.warehouses({"All": {"Main": shelves, "North": {"N-01": []}}})
        for sku in ("HOT", "X", "Y"):
            erp.item(sku)
        erp.voucher(-20, "Purchase Receipt", "HOT", {"A-30": 100})
        for number in range(WINDOW_DAYS):
            erp.voucher(number, "Delivery Note", "HOT", {"A-30": -1})
        yield erp
        erp.post()


@pytest.mark.parametrize("left", [0, 4])
def test_rules_keep_an_items_shelves_stocked_or_not(shop, left):
    with shelved(shop) as erp:
        erp.voucher(-20, "Purchase Receipt", "X", {"A-01": 5})
        erp.voucher(-15, "Delivery Note", "X", {"A-01": left - 5})
        for sku, shelf in [("X", "A-01"), ("X", "A-40"), ("Y", "A-01")]:
            erp.putaway_rule(sku, shelf)
    plan = shop.plan(moves=EAGER)

    assert shop.homes("X") == {"A-01": (left, True), "A-40": (0, True)}
    assert plan.assigned == {"A-01": {"X", "Y"}, "A-02": {"HOT"}, "A-40": {"X"}}
    assert plan.steps("X") == plan.steps("Y") == []


def test_rules_that_fix_no_shelf_here_change_nothing(shop):
    with shelved(shop) as erp:
        erp.item("GONE", disabled=1)
        erp.putaway_rule("GONE", "A-01")
        erp.putaway_rule("HOT", "A-30", disable=True)
        for place in ("Main", "N-01", "A-50"):
            erp.putaway_rule("X", place)
    assert shop.read("placement") == [("A-30", "HOT", 90, False)]


def test_a_rule_pins_nothing_in_the_reserve(shop):
    with shelved(shop) as erp:
        erp.putaway_rule("HOT", "A-30")
    execute(shop.wms_url, "UPDATE tabWarehouse SET warehouse_type = 'Bulk' WHERE name = 'A-30'")
    assert shop.homes("HOT") == {"A-30": (90, False)}


@pytest.mark.parametrize("rows", [[-30], [-1] * 30], ids=["one row", "a row for each sale"])
def test_thirty_till_sales_are_thirty_trips(shop, rows):
    with shelved(shop) as erp:
        erp.voucher(-20, "Purchase Receipt", "X", {"A-01": 100})
        erp.voucher(5, "Sales Invoice", "X", *({"A-01": change} for change in rows))
        for _ in range(30):
            erp.till_sale(5, "X", "A-01", 1)
    assert shop.plan().trips["X"] == 30
    assert shop.balances("X") == {0: 100, 5: 70}


def test_a_till_sale_counts_once_on_its_own_day_when_the_till_is_closed(shop):
    with shelved(shop) as erp:
        erp.voucher(5, "Sales Invoice", "X", {"A-01": -3}, {"A-01": -7})  # 7 went in bundles
        erp.till_sale(4, "X", "A-01", 1, 2)
        erp.voucher(6, "Sales Invoice", "X", {"A-01": 1})
        erp.till_sale(6, "X", "A-01", -1)
        erp.voucher(7, "Sales Invoice", "X", {"A-01": -4}, cancelled=True)
        erp.till_sale(7, "X", "A-01", 4)
        erp.voucher(8, "Sales Invoice", "X", {"N-01": -5})
        erp.till_sale(8, "X", "N-01", 5)
        erp.till_sale(9, "X", "A-01", 6, merged=False)
    picks = [(row.moved_at, row.quantity) for row in shop.read("movement") if row.sku == "X"]
    assert sorted(picks) == [(day(4), 3), (day(5), 7)]


def test_the_tables_of_rules_tills_and_open_work_may_be_absent(shop):
    with shelved(shop):
        pass
    execute(shop.wms_url, "DROP TABLE `tabPutaway Rule`, `tabPOS Invoice Item`")
    execute(shop.wms_url, "DROP TABLE `tabStock Entry`, `tabPick List`, `tabPurchase Receipt Item`")
    execute(shop.wms_url, "ALTER TABLE tabBin DROP reserved_stock")
    assert shop.plan().trips["HOT"] == WINDOW_DAYS


def test_no_return_of_subcontracting_or_of_a_work_order_is_a_trip(shop):
    with shelved(shop) as erp:
        erp.voucher(1, "Subcontracting Receipt", "X", {"A-01": 50})
        erp.voucher(2, "Subcontracting Receipt", "X", {"A-01": -5})
        erp.voucher(3, "Stock Entry", "X", {"A-01": -8, "N-01": 8}, purpose="Send to Subcontractor")
        erp.voucher(4, "Stock Entry", "X", {"N-01": -3, "A-01": 3}, is_return=1)
        erp.voucher(5, "Stock Entry", "X", {"A-01": -2}, purpose="Return Raw Material to Customer")
        erp.voucher(6, "Stock Entry", "X", {"A-01": 1}, purpose="Subcontracting Return")
    assert (shop.trips("X"), shop.trips("X", "putaway")) == ([8], [50])
    assert shop.balances("X") == {0: 0, 1: 50, 2: 45, 3: 37, 4: 40, 5: 38, 6: 39}


def test_a_shelf_is_held_by_what_is_due_reserved_picked_or_negative(shop):
    balances = {
        "ORDERED": {"ordered_qty": 5},
        "REQUESTED": {"indented_qty": 5},
        "PLANNED": {"planned_qty": 5, "actual_qty": 20},
        "RESERVED": {"reserved_stock": 15, "actual_qty": 20},
        "SOLD": {"reserved_qty": 15, "actual_qty": 20},
        "NEGATIVE": {"actual_qty": -6},
        "SERVICE": {"actual_qty": 1},
    }
    stocked = ["PICKED", "TO PICK", "DELIVERED", "COMPLETED", "CANCELLED", "TILL", "MOVING"]
    balances |= {name: {"actual_qty": 20} for name in stocked}
    balances |= {name: {} for name in ("MOVED TO", "RECEIVING", "RECEIVED")}
    with Database(shop.wms_url).transaction(write=True) as connection:
        erp = ERPNext(connection)
        erp.warehouses({"Main": {name: [] for name in balances}})
        for name, balance in balances.items():  # each shelf has an item of its own name
            erp.item(name, is_stock_item=name != "SERVICE")
            erp.insert("tabBin", item_code=name, warehouse=name, **balance)
        erp.pick_list("PICKED", "PICKED", picked_qty=15)
        erp.pick_list("TO PICK", "TO PICK", "Draft", 0, stock_qty=15)
        erp.pick_list("DELIVERED", "DELIVERED", "Partly Delivered", picked_qty=5, delivered_qty=5)
        erp.pick_list("COMPLETED", "COMPLETED", "Completed", picked_qty=15)
        erp.pick_list("CANCELLED", "CANCELLED", "Cancelled", 2, picked_qty=15)
        erp.till_sale(9, "TILL", "TILL", 1, merged=False)
        ends = {"s_warehouse": "MOVING", "t_warehouse": "MOVED TO"}
        erp.insert("tabStock Entry Detail", item_code="MOVING", transfer_qty=20, **ends)
        for docstatus, name in enumerate(["RECEIVING", "RECEIVED"]):
            line = {"item_code": name, "warehouse": name, "stock_qty": 5}
            erp.insert("tabPurchase Receipt Item", docstatus=docstatus, **line)
    inputs = shop.inputs()

    held = balances.keys() - {"SOLD", "DELIVERED", "COMPLETED", "CANCELLED", "RECEIVED"}
    assert set(held_bins(inputs)) == held
    assert {place for place, *_, pinned in homes_of(inputs) if pinned} == held - {"SERVICE"}
    assert list(inputs.location.location_id[inputs.location.positions == 0]) == ["SERVICE"]
