import numpy as np
import pandas as pd
import pytest

from warehouse_slotting import Settings, SlottingError
from warehouse_slotting.core.clustering.clusters import Memory
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.core.target.zones import choose_clusters
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.quality.validate import validate
from warehouse_slotting_tests.sites import AS_OF, messages, plan, row_of, skus, tangled_site, where


@pytest.mark.parametrize("features", ["ratio", "classic"])
@pytest.mark.parametrize(
    ("throughput", "clusters"),
    [([0, 0, 0, 10, 10, 10], 2), ([4, 4, 4, 4], 1), ([0, 0], 1), ([7], 1), ([1, 9], 2)],
)
def test_few_distinct_skus_make_fewer_clusters(throughput, clusters, features):
    result = plan(skus(throughput), row_of(6), {"fcm": {"clusters": 3, "features": features}})
    assert result.clusters.cluster_id.tolist() == list(range(1, clusters + 1))
    assert result.skus.membership.between(0.5, 1).all()
    assert result.target_distance == pytest.approx(result.bound_distance)


def test_fuzziness_just_above_one_is_finite():
    result = plan(skus([1, 2, 3, 50, 55, 60]), row_of(6), {"fcm": {"fuzziness": 1.0001}})
    assert np.isfinite(result.skus.membership).all()


@pytest.mark.parametrize("fuzziness", [1, 0.8])
def test_fuzziness_of_one_or_less_is_refused(fuzziness):
    with pytest.raises(SlottingError, match=f"fcm.fuzziness = {fuzziness}"):
        Settings(fcm={"fuzziness": fuzziness})


def test_an_outlier_does_not_merge_the_rest():
    result = plan(skus([1, 2, 3, 50, 55, 60, 100_000]), row_of(7))
    assert result.skus.cluster_id.tolist() == [3, 3, 3, 2, 2, 2, 1]


def test_features_with_no_structure_fall_back_on_ts():
    random = np.random.default_rng(0)
    noise = {f"n{number}": random.random(200) for number in range(30)}
    sku = pd.DataFrame({"sku": range(200), "throughput": random.uniform(1, 9, 200), **noise})
    result = plan(sku, row_of(200), {"fcm": {"clusters": 4, "attributes": dict.fromkeys(noise, 1)}})
    assert "no clusters" in messages(result)
    assert result.target_distance == pytest.approx(result.bound_distance)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_the_rows_does_not_matter(seed):
    frames = tangled_site(seed, 60)
    first = plan(**frames)
    second = plan(**{name: rows.sample(frac=1, random_state=1) for name, rows in frames.items()})
    for table in ("assignment", "target", "moves", "skus", "clusters", "findings"):
        pd.testing.assert_frame_equal(
            getattr(first, table), getattr(second, table), check_exact=True
        )


def test_a_family_stands_together_and_its_cost_is_reported():
    sku = skus([9, 8, 7, 6, 5, 4], family=["tea", "oil"] * 3)
    result = plan(sku, row_of(6), {"fcm": {"clusters": 2, "attributes": {"family": 3}}})
    assert result.target.sku.tolist() == list("ACEBDF")
    assert f"costs {result.target_distance / result.bound_distance - 1:.1%} more" in messages(
        result
    )


def test_a_numeric_attribute_can_join():
    sku = skus([9, 8, 7, 6], price=[1, 100, 2, 99])
    result = plan(sku, row_of(4), {"fcm": {"clusters": 2, "attributes": {"price": 5}}})
    assert where(result.target)["C"] == ["L2"]


def test_an_attribute_that_no_sku_has_is_named():
    with pytest.raises(SlottingError, match="'colour'"):
        plan(skus([1, 2]), row_of(2), {"fcm": {"attributes": {"colour": 1}}})


def night(throughput, last=None, **fcm):
    settings = Settings(fcm={"clusters": 4, **fcm})
    sku = pd.DataFrame({"sku": range(len(throughput)), "throughput": throughput})
    raw = gather_inputs(settings, AS_OF, sku=sku, location=row_of(len(sku)))
    inputs = validate(raw, settings).inputs()
    site = build_site(inputs, settings)
    clusters = choose_clusters(site, inputs, settings, last)
    return Memory(clusters.model, pd.Series(clusters.cluster, site.skus.sku))


DEMAND = np.random.default_rng(1).lognormal(0, 1.5, 400)
NOISY = DEMAND * np.random.default_rng(2).uniform(0.98, 1.02, 400)


def test_noise_changes_no_class_but_a_real_change_does():
    first = night(DEMAND)
    assert (night(NOISY).cluster_of != first.cluster_of).any()
    assert night(NOISY, first).cluster_of.equals(first.cluster_of)
    slowest = DEMAND.argmin()
    risen = np.where(np.arange(400) == slowest, DEMAND.max(), DEMAND)
    assert night(risen, first).cluster_of[str(slowest)] == 1


def test_the_same_night_twice_gives_the_same_clusters():
    first = night(NOISY, night(DEMAND))
    second = night(NOISY, first)
    assert (second.model, second.cluster_of.tolist()) == (first.model, first.cluster_of.tolist())


def test_other_settings_start_afresh():
    assert night(NOISY, night(DEMAND), fuzziness=1.5).model == night(NOISY, fuzziness=1.5).model


def test_a_narrow_range_of_slots_does_not_split_the_clusters():
    sku = pd.DataFrame({"sku": range(400), "throughput": DEMAND, "slots": [1, 2] * 200})
    result = plan(sku, row_of(600), {"fcm": {"clusters": 10}})
    assert result.target_distance <= 1.0001 * result.bound_distance
