"""Goods stay in their zone and on their floor."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from warehouse_slotting import Settings
from warehouse_slotting.core import stages
from warehouse_slotting.core.publishing.audit import audit
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.errors import AuditError
from warehouse_slotting.quality.validate import validate
from warehouse_slotting_tests.sites import (
    AS_OF,
    holdings,
    messages,
    placed,
    plan,
    replay,
    row_of,
    skus,
    tangled_site,
    where,
)

FREE = {"payback_days": float("inf")}
TWO_ZONES = row_of(6, zone=["DRY"] * 3 + ["FRZ"] * 3)


@pytest.mark.parametrize("column", ["zone", "floor"])
@pytest.mark.parametrize("policy", ["fcm", "ts"])
def test_fast_goods_get_the_best_bin_of_their_own_area(column, policy):
    location = TWO_ZONES.rename(columns={"zone": column})
    result = plan(skus([90, 10]), location, {"policy": policy}, placement=placed(L6="A", L1="B"))
    assert where(result.assignment) == where(result.target) == {"A": ["L4"], "B": ["L1"]}
    assert result.bound_distance == result.target_distance == 90 * 40 + 10 * 10
    assert f"It is kept to {column} FRZ." in result.skus.reason[0]
    assert "keeps it out of some locations" not in result.skus.reason[0]


def test_the_setting_lets_them_out():
    settings = {"moves": {"between_zones": True}}
    result = plan(skus([90, 10]), TWO_ZONES, settings, placement=placed(L6="A", L2="B"))
    assert where(result.assignment)["A"] == ["L1"]
    assert result.bound_distance == 90 * 10 + 10 * 20
    assert result.skus.area_id.isna().all()


def test_a_sku_in_two_zones_is_slotted_in_one_and_never_merged_across():
    placement = placed(L3="A", L6="A").assign(quantity=1)
    result = plan(skus([90], units_per_slot=10), TWO_ZONES, placement=placement)
    assert where(result.assignment) == where(result.target) == {"A": ["L1", "L6"]}
    assert "L6 / A: Its SKU stands in several zones" in messages(result)
    assert "does not fit" not in messages(result)


def test_of_a_skus_zones_the_one_with_a_blocked_bin_comes_first():
    location = TWO_ZONES.assign(blocked=[False] * 5 + [True])
    result = plan(skus([9], slots=3), location, placement=placed(L1="A", L2="A", L6="A"))
    assert where(result.assignment) == {"A": ["L1", "L2", "L4"]}


def test_goods_in_a_blocked_bin_of_a_full_zone_stay_although_another_zone_has_room():
    location = TWO_ZONES.assign(blocked=[False] * 5 + [True])
    result = plan(skus([9, 8, 1]), location, placement=placed(L4="A", L5="B", L6="C"))
    assert result.moves.empty
    assert "no free slot in its zone" in messages(result)
    assert "Only zone FRZ counts" in result.skus.reason[2]


def test_a_zone_that_is_closed_fails_no_run():
    location = TWO_ZONES.assign(blocked=[False] * 3 + [True] * 3)
    result = plan(skus([9, 8, 90]), location, placement=placed(L4="A", L5="B", L3="C"))
    assert where(result.assignment) == {"A": ["L4"], "B": ["L5"], "C": ["L1"]}


def test_a_sku_with_no_bin_goes_where_there_is_room_and_the_plan_says_that_it_cannot_know():
    result = plan(skus([9, 8, 7, 90]), TWO_ZONES, placement=placed(L1="A", L2="B", L3="C"))
    assert where(result.assignment)["D"] == ["L4"]
    assert "D: It has no bin in any zone today, so nothing tells us" in messages(result)
    assert result.moves.reason.item().endswith("Check that zone FRZ is right for it.")


def test_newcomers_leave_the_only_strong_bin_to_the_one_that_needs_it():
    location = row_of(3, zone=["X", "Y", "Y"], max_weight=[99, 5, 5])
    result = plan(skus([1, 90, 2], weight=[1, 1, 50]), location, placement=placed(L3="A"))
    assert where(result.target) == {"A": ["L3"], "B": ["L2"], "C": ["L1"]}


def test_a_first_layout_uses_every_zone_and_says_so():
    result = plan(skus([9], slots=4), TWO_ZONES)
    assert where(result.target) == {"A": ["L1", "L2", "L3", "L4"]}
    assert "Nothing tells us which zone" in messages(result)


def test_bins_with_no_zone_are_a_zone_of_their_own():
    location = row_of(4, zone=[None, " ", "FRZ", "FRZ "])
    result = plan(skus([90, 50]), location, placement=placed(L4="A", L2="B"))
    assert where(result.assignment) == {"A": ["L3"], "B": ["L1"]}
    assert "There is no zone on 2 locations" in messages(result)


def test_unwanted_goods_leave_every_zone_for_the_true_reason():
    result = plan(skus([0, 9], slots=[0, 1]), TWO_ZONES, placement=placed(L1="B", L2="A", L5="A"))
    assert set(result.moves.reason) == {
        "Its `slots` is 0, so it gets no bin. Take these goods to reserve storage."
    }
    assert where(result.assignment) == {"B": ["L1"]}


def test_zones_are_stored_and_put_aways_keep_to_them(user):
    user.load(sku=skus([9, 9]), location=TWO_ZONES, placement=placed(L6="A", L3="B"))
    user.do("run", set=["policy=class"])
    assert sorted(user.query("SELECT sku, location_id FROM current_slot_putaway")) == [
        ("A", "L4"),
        ("B", "L1"),
    ]
    assert user.column("SELECT zone FROM current_slotting_location ORDER BY distance") == list(
        TWO_ZONES.zone
    )


@pytest.mark.parametrize(
    "fault", ["the target puts a SKU in another zone", "step 1 carries goods to another zone"]
)
def test_the_audit_catches_a_crossing(fault):
    settings = Settings(moves={"between_zones": True})
    frames = {"sku": skus([90]), "location": TWO_ZONES, "placement": placed(L6="A")}
    inputs = validate(gather_inputs(settings, AS_OF, **frames), settings).inputs()
    values = stages.run_stages(inputs, settings)
    with pytest.raises(AuditError, match=fault):
        audit(values["slot_grants"], values["slot_target"], values["slot_move"], Settings())


def test_the_audit_catches_a_shared_zone_in_the_wrong_area():
    settings = Settings(policy="class")
    frames = {"sku": skus([90]), "location": TWO_ZONES, "placement": placed(L6="A")}
    inputs = validate(gather_inputs(settings, AS_OF, **frames), settings).inputs()
    values = stages.run_stages(inputs, settings)
    target = values["slot_target"]
    astray = replace(target, shared=replace(target.shared, location=np.array([0])))
    with pytest.raises(AuditError, match="a shared zone lies in a zone"):
        audit(values["slot_grants"], astray, values["slot_move"], settings)


WAYS = [
    {},
    {"policy": "ts", "moves": FREE | {"max": float("inf"), "max_chain": 3}},
    {"moves": {"max": 4}, "storage": {"fill": True}},
    {"layout": {"port_mix": True}, "moves": FREE},
    {"shapes": {"enabled": True}, "moves": FREE},
    {"tour": {"enabled": True, "steps": 200_000}, "moves": FREE},
    {"policy": "class"},
]


def site_with_areas(seed):
    frames, random = tangled_site(seed), np.random.default_rng(seed)
    count, placement = len(frames["location"]), frames["placement"]
    frames["location"]["zone"] = random.choice(["DRY", "FRZ", None], count, p=[0.5, 0.4, 0.1])
    frames["location"]["floor"] = random.choice(["1", "2"], count, p=[0.8, 0.2])
    placement["quantity"] = random.choice([0, 1, 5, np.nan], len(placement))
    lines = random.choice(frames["sku"].sku, 400)
    frames["movement"] = pd.DataFrame(
        {"moved_at": "2025-03-31", "sku": lines, "order_id": np.arange(400) // 4}
    )[: 400 * (seed % 2 or seed % len(WAYS) == 5)]
    return frames


@pytest.mark.parametrize("seed", range(42))
def test_no_step_crosses_a_zone_or_a_floor(seed):
    frames = site_with_areas(seed)
    settings = WAYS[seed % len(WAYS)] | {"quality": {"max_removed_share": 1}}
    result = plan(**frames, settings=settings)
    location = frames["location"].set_index("location_id")
    area = location.zone.fillna("") + location.floor
    today = frames["placement"].groupby("sku").location_id.agg(lambda ids: set(area[ids]))
    for layout in (result.target, result.assignment):
        for row in layout[layout.sku.isin(today.index)].itertuples():
            assert area[row.location_id] in today[row.sku]
    waiting = None
    for step in result.moves.itertuples():
        waiting = step.from_location if step.kind == "park" else waiting
        origin = waiting if step.kind == "unpark" else step.from_location
        if pd.notna(origin) and pd.notna(step.to_location):
            assert area[origin] == area[step.to_location]
    assert result.target_distance >= result.bound_distance * (1 - 1e-9)
    if settings.get("policy") != "class":
        assert replay(frames, result.moves) == holdings(result.assignment)
    if seed < len(WAYS):
        shuffled = {name: rows.sample(frac=1, random_state=1) for name, rows in frames.items()}
        again = plan(**shuffled, settings=settings)
        assert again.moves.equals(result.moves)
        assert again.zones.equals(result.zones)
