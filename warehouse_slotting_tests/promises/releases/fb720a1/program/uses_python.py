"""What `plan_slots` newly takes and gives, and what its new figures mean."""

import tomllib
from datetime import date
from math import isclose

import pandas as pd
from depot import AS_OF, SETTINGS, read, require
from tables import FRAMES, HOURS, RESULTS

import warehouse_slotting
from warehouse_slotting import Settings, plan_slots


def main():
    require("SlottingComponent", warehouse_slotting.__all__)
    plan_a_site_with_a_reserve()
    count_hours()
    plan_from_picks_alone()


def plan_a_site_with_a_reserve():
    names = ("sku", "location", "port", "movement", "stock", "placement", "forecast")
    settings = Settings(**tomllib.loads(SETTINGS))
    as_of = date.fromisoformat(AS_OF)
    plan = plan_slots(**{name: read(name) for name in names}, settings=settings, as_of=as_of)
    for frame, table in FRAMES.items():
        require(RESULTS[table], getattr(plan, frame).columns)

    assert plan.realised_hours is None and plan.outcomes.empty  # it knows no earlier list
    assert all(getattr(plan, name) >= 0 for name in HOURS.split() if name != "realised_hours")
    assert plan.history_days == 21 and plan.face_gap <= 1
    assert plan.saved_hours > 0 and plan.planned_pick_hours < plan.current_pick_hours
    assert isclose(plan.moves.minutes.sum() / 60, plan.move_hours, rel_tol=1e-3)
    assert isclose(plan.moves.saved_minutes.sum() / 60, plan.saved_hours, rel_tol=1e-3)

    bins, given = plan.locations.set_index("location_id"), read("location").set_index("location_id")
    for column in ("zone", "floor", "role"):
        assert bins[column].to_dict() == given[column].to_dict(), column
    assert bins.area_id["DRY-A-10"] == bins.area_id["DRY-B-90"] != bins.area_id["FRZ-C-10"]
    assert bins.size_id["DRY-A-10"] == bins.size_id["DRY-A-30"] != bins.size_id["DRY-B-50"]

    skus = plan.skus.set_index("sku")
    assert skus.area_id["ice"] == bins.area_id["FRZ-C-10"]
    assert 0 < skus.forecast_trips["promo"] <= skus.throughput["promo"]
    assert isclose(skus.daily_units["NA"], 2.5)  # as stated
    assert skus.slots_source["ice"] == "sized"

    faces = plan.faces.join(bins[["zone", "role"]], on="location_id")
    assert set(faces.role) == {"pick"} and set(faces.zone[faces.sku == "ice"]) == {"FRZ"}
    assert (faces.minimum <= faces.maximum).all()
    ice = faces[faces.sku == "ice"]  # 3 by 3 by 6 of its units fit in a slot
    assert ice.maximum.sum() == 54 * ice.slots.sum() and ice.restocks.sum() > 0
    assert not ice.is_guess.any()


def count_hours():
    """One load comes 100 ft nearer, and is picked 36 times a day."""
    plan = plan_slots(
        pd.DataFrame({"sku": ["tea"], "throughput": [36], "slots": [1]}),
        pd.DataFrame({"location_id": ["near", "far"], "x": 0, "y": [10, 110]}),
        port=pd.DataFrame({"port_id": ["dock"], "x": 0, "y": 0}),
        placement=pd.DataFrame({"location_id": ["far"], "sku": ["tea"], "quantity": [7]}),
        settings=Settings(layout={"unit": "ft"}, labour={"speed": 2, "move_minutes": 3}),
    )
    there_and_back = 2 * 100 * 0.3048 / 2
    assert plan.moves[["to_location", "quantity"]].to_numpy().tolist() == [["near", 7]]
    assert isclose(plan.saved_hours, 36 * there_and_back / 3600, rel_tol=1e-3)
    assert isclose(plan.move_hours, (3 * 60 + there_and_back) / 3600, rel_tol=1e-3)
    assert plan.faces.empty and plan.current_restock_hours is None  # it has no reserve


def plan_from_picks_alone():
    picks = read("movement").query("sku in ['ice', 'fish', '17']").dropna(subset="location_id")
    layout = {"code_pattern": r"^(?P<zone>[A-Z]+)-(?P<aisle>[A-Z])-(?P<bay>\d+)$"}
    settings = Settings(layout=layout, moves={"max": 0, "judge_by": "trips"})
    plan = plan_slots(movement=picks, settings=settings, as_of=date(2025, 3, 24))
    homes = dict(zip(plan.assignment.sku, plan.assignment.location_id, strict=True))
    assert homes == {"ice": "FRZ-C-90", "fish": "FRZ-C-70", "17": "DRY-A-90"}
    assert set(plan.locations.zone) == {"DRY", "FRZ"}
