import numpy as np
import pytest

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means
from warehouse_slotting.core.clustering.fcm.merging import WeightedPoints
from warehouse_slotting.core.clustering.fcm.sampling import sample_of


def blobs(means, sizes):
    return np.repeat(means, sizes, axis=0) + np.random.default_rng(1).normal(size=(sum(sizes), 2))


@pytest.mark.parametrize(
    ("means", "sizes"),
    [
        pytest.param([[0, 0], [9, 0], [1e4, 0]], [30_000, 30_000, 1], id="outlier"),
        pytest.param([[-1e4, 0], [0, 0], [1e4, 0]], [30_000, 3, 30_000], id="few at the mean"),
        pytest.param([[0, 0], [1e4, 0], [0, 1e12]], [60_000, 2, 1], id="outshone outlier"),
    ],
)
def test_rare_far_points_keep_their_own_cluster(means, sizes):
    points = blobs(means, sizes)
    for seed in range(5):
        labels = fuzzy_c_means(points, 3, seed=seed).memberships.argmax(axis=1)
        assert sorted(np.bincount(labels)) == pytest.approx(sorted(sizes), rel=0.001)


def test_the_sample_keeps_heavy_points_and_the_total_weight():
    weights = np.ones(50_000)
    weights[-1] = 20_000
    points = WeightedPoints(np.random.default_rng(1).random((2, 50_000)), weights)
    sample = sample_of(points, 4000, 5, np.random.default_rng(0))
    assert len(sample) == 4000
    assert sample.weights.max() == 20_000
    assert sample.weights.sum() == pytest.approx(70_000, rel=0.05)


def test_the_default_restarts_find_each_of_many_blobs():
    means = [[7 * column, 7 * row] for column in range(5) for row in range(4)]
    points = blobs(means, [500] * 20)
    best = fuzzy_c_means(points, 20, initial_centers=means).objective
    for seed in range(5):
        assert fuzzy_c_means(points, 20, seed=seed).objective == pytest.approx(best)
