"""The thesis's examples, and the public data sets."""

import pytest

from warehouse_slotting.core.stages import build_site
from warehouse_slotting.core.target.methods import lay_out_target
from warehouse_slotting.core.target.ranking import cluster_ranking
from warehouse_slotting.core.target.zones import choose_clusters
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.quality.validate import validate
from warehouse_slotting.settings import Settings
from warehouse_slotting_tests.resources import THESIS
from warehouse_slotting_tests.sites import folder_frames, plan_folder

OPTIMUM = {"small": 29_823.67, "medium": 70_964.69, "large": 80_935.80}
THESIS_CLUSTERS = {
    "small": "D | B C | A",
    "medium": "1 2 4 5 | 3 14 | 13 19 | 6 7 8 9 10 20 | 11 12 15 16 17 18",
    "large": "10 35 | 15 17 26 28 33 36 38 | 8 50 | 9 13 48 | 16 21 22 23 42 45 47 49 | 19 24 44 "
    "| 43 46 | 1 2 4 5 7 25 39 41 | 11 12 14 18 27 30 34 | 3 6 20 29 31 32 37 40",
}


def thesis_groups(size):
    return [frozenset(group.split()) for group in THESIS_CLUSTERS[size].split("|")]


@pytest.mark.parametrize("size", OPTIMUM)
def test_ts_is_the_published_optimum(size):
    plan = plan_folder(THESIS / f"naik-{size}", "policy=ts")
    assert plan.target_distance == pytest.approx(OPTIMUM[size], abs=0.005)
    assert plan.bound_distance == pytest.approx(plan.target_distance)


@pytest.mark.parametrize("size", OPTIMUM)
def test_classic_features_follow_the_thesis(size):
    plan = plan_folder(THESIS / f"naik-{size}", "fcm.features=classic")
    assert plan.target_distance <= 1.01 * OPTIMUM[size]
    if size != "large":
        assert set(plan.skus.groupby("cluster_id").sku.agg(frozenset)) == set(thesis_groups(size))


def test_the_small_examples_clusters_travel_as_printed():
    plan = plan_folder(THESIS / "naik-small", "fcm.features=classic")
    assert plan.clusters.expected_distance.round().tolist() == [6750, 14008, 9066]
    distance = plan.locations.set_index("location_id").distance
    assert (distance["1"], distance["50"]) == (205, 75)


@pytest.mark.parametrize(("size", "distance"), [("medium", 71_376.54), ("large", 81_483.76)])
def test_the_thesiss_own_clusters_score_as_recomputed(size, distance):
    settings = Settings()
    raw = gather_inputs(settings, None, **folder_frames(THESIS / f"naik-{size}"))
    inputs = validate(raw, settings).inputs()
    site = build_site(inputs, settings)
    group = site.skus.sku.map(
        {sku: n for n, each in enumerate(thesis_groups(size)) for sku in each}
    )
    totals = site.skus.groupby(group)[["throughput", "slots_assigned"]].transform("sum")
    order = cluster_ranking(site, -(totals.throughput / totals.slots_assigned).to_numpy())
    target = lay_out_target(site, inputs, choose_clusters(site, inputs, settings), settings, order)
    assert target.distance == pytest.approx(distance, abs=0.005)


@pytest.mark.parametrize("size", OPTIMUM)
@pytest.mark.parametrize("volume", ["false", "true"])
def test_the_examples_in_levels_fill_their_floor(size, volume):
    plan = plan_folder(THESIS / f"naik-{size}-levels", f"fcm.volume={volume}")
    assert set(plan.skus.throughput_source) == set(plan.skus.slots_source) == {"level"}
    assert plan.target.slots.sum() == len(plan.locations)
    if volume == "true" and size != "small":
        assert plan.clusters.center_volume.is_monotonic_decreasing
        assert plan.target_distance > 1.1 * plan.bound_distance


@pytest.mark.parametrize("size", OPTIMUM)
@pytest.mark.parametrize("clusters", [(), ("fcm.clusters=auto",)])
def test_the_default_is_near_the_bound_on_the_examples(size, clusters):
    assert plan_folder(THESIS / f"naik-{size}", *clusters).target_distance <= 1.005 * OPTIMUM[size]


@pytest.mark.parametrize("name", ["pickface", "pallets", "baskets"])
def test_the_default_is_near_the_bound_on_real_data(shared_data, name):
    plan = plan_folder(shared_data / name)
    assert plan.target_distance <= 1.005 * plan.bound_distance
    clusters = plan.clusters
    assert 3 <= len(clusters) <= 10
    assert (clusters.throughput / clusters.slots).is_monotonic_decreasing
    assert clusters.skus.max() <= len(plan.skus) / 2
