import numpy as np
import pandas as pd
import pytest

from warehouse_slotting_tests.sites import folder_frames, plan, plan_folder, row_of, skus

CLASS = {"policy": "class"}


def test_a_zone_is_sized_for_the_joint_peak():
    stock = pd.DataFrame(
        [
            ("2025-03-01", "A", 40),
            ("2025-03-01", "B", 10),
            ("2025-03-09", "A", 5),
            ("2025-03-09", "B", 40),
        ],
        columns=["stock_date", "sku", "quantity"],
    )
    result = plan(skus([5, 5], slots=None, units_per_slot=10), row_of(9), CLASS, stock=stock)
    assert result.skus.slots_needed.tolist() == [4, 4]
    assert result.zones.location_id.tolist() == ["L1", "L2", "L3", "L4", "L5"]
    assert result.target_distance == pytest.approx(10 * 30)
    assert result.assignment.empty and result.target.empty and result.moves.empty


def test_a_zone_gets_the_slots_that_its_skus_fit():
    sku = skus([9, 9], weight=[1, 50], storage_class=["cold", None])
    location = row_of(4, max_weight=[10, 10, 10, 99], storage_class=[None, None, "cold", None])
    assert plan(sku, location, CLASS).zones.location_id.tolist() == ["L3", "L4"]


def test_pallets_fits_in_shared_zones(shared_data):
    result = plan_folder(shared_data / "pallets", "policy=class")
    size = result.zones.groupby("cluster_id").slots.sum()
    assert len(size) > 1 and size.sum() <= 19_512
    assert (result.clusters.throughput > 0.05 * result.clusters.throughput.sum()).sum() > 1

    stock = folder_frames(shared_data / "pallets")["stock"]
    zone = stock.sku.map(result.skus.set_index("sku").cluster_id)
    daily = stock.groupby(["stock_date", zone]).quantity.sum().unstack()
    overflow = np.maximum(daily - size, 0).sum().sum() / daily.sum().sum()
    assert overflow < 0.01
    assert result.overflow_share == pytest.approx(overflow, abs=0.001)


def test_a_short_site_cuts_the_brief_peak_and_not_the_steady_zone():
    stock = pd.DataFrame(
        [
            ("2025-01-01", "A", 5),
            ("2025-01-01", "B", 2),
            ("2025-03-09", "B", 9),
            ("2025-03-10", "B", 2),
        ],
        columns=["stock_date", "sku", "quantity"],
    )
    sku = skus([500, 1], slots=None, units_per_slot=1)
    result = plan(sku, row_of(8), CLASS | {"fcm": {"clusters": 2}}, stock=stock)
    assert result.clusters.slots.tolist() == [5, 3]
    assert result.overflow_share == pytest.approx(6 / (7 * 90 + 7))
