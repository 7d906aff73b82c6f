"""`plan_slots` and `fuzzy_c_means`: their arguments, and what they return."""

from datetime import date
from math import isclose

import numpy as np
import pandas as pd
from columns import RESULTS, require
from terminal import INPUTS

import warehouse_slotting
from warehouse_slotting import Settings, SlottingError, fuzzy_c_means, plan_slots


def main():
    exports = "Settings SlottingError build_definitions fuzzy_c_means plan_slots"
    require(exports, warehouse_slotting.__all__)
    plan_a_site()
    be_refused()
    cluster_points()


def read(name):
    return pd.read_csv(INPUTS / f"{name}.csv", dtype=str, keep_default_na=False, na_values=[""])


def plan_a_site():
    plan = plan_slots(
        sku=read("sku"),
        location=read("location"),
        port=read("port"),
        path=read("path"),
        movement=read("movement"),
        stock=read("stock"),
        placement=read("placement"),
        settings=Settings(moves={"max": 10}),
        as_of=date(2025, 4, 1),
    )
    for frame, (_, columns) in RESULTS.items():
        require(columns, getattr(plan, frame).columns)
    assert 0 < plan.bound_distance <= plan.target_distance < plan.current_distance
    saved = plan.current_distance - plan.planned_distance
    assert isclose(plan.moves.saving.sum(), saved, abs_tol=1e-6)
    possible = plan.current_distance - plan.target_distance
    assert isclose(plan.saving_share, saved / possible, abs_tol=1e-9)
    assert min(plan.current_tour, plan.planned_tour, plan.target_tour) > 0
    assert plan.overflow_share is None
    assert 0 < plan.move_count <= 10
    assert plan.move_count == plan.moves.kind.isin(["move", "park", "close"]).sum()
    assert set(plan.skus.sku) == set(read("sku").sku)
    assert plan.assignment.query("sku == 'NA'").location_id.tolist() == ["1"]  # it is pinned


def be_refused():
    try:
        plan_slots(read("sku"), read("location").drop(columns="location_id"))
    except SlottingError:
        return
    raise AssertionError("locations with no ids were planned")


def cluster_points():
    points = [[0, 0], [0, 1], [9, 9], [9, 8]]
    result = fuzzy_c_means(points, 2, 2.0, 1e-6, 1000, 10, 0)
    assert result.converged and result.iterations >= 0 and result.objective > 0
    assert np.allclose(sorted(result.centers.tolist()), [[0, 0.5], [9, 8.5]], atol=0.01)
    assert result.memberships.shape == (4, 2) and np.allclose(result.memberships.sum(axis=1), 1)
    named = fuzzy_c_means(
        points=points,
        clusters=2,
        fuzziness=2.0,
        tolerance=1e-6,
        max_iterations=1000,
        restarts=None,
        seed=0,
        initial_centers=[[9, 9], [0, 0]],
    )
    assert named.memberships.argmax(axis=1).tolist() == [1, 1, 0, 0]
