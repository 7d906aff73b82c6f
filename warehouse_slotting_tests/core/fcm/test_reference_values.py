import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means
from warehouse_slotting_tests.resources import THESIS

SMALL = ["D", "B C", "A"]
MEDIUM = ["1 2 4 5", "3 14", "13 19", "6 7 8 9 10 20", "11 12 15 16 17 18"]
LARGE = [
    *["10 35", "15 17 26 28 33 36 38", "8 50", "9 13 48", "16 21 22 23 42 45 47 49", "19 24 44"],
    *["43 46", "1 2 4 5 7 25 39 41", "11 12 14 18 27 30 34", "3 6 20 29 31 32 37 40"],
]


def classic_features(example):
    skus = pd.read_csv(THESIS / f"naik-{example}" / "sku.csv", dtype={"sku": str}, index_col="sku")
    features = skus[["throughput", "slots"]]
    return (features - features.min()) / (features.max() - features.min())


def test_iris_gives_the_reference_centres(shared_data):
    iris = pd.read_csv(next(shared_data.rglob("iris.csv"))).drop(columns="species")
    result = fuzzy_c_means(iris, 3)
    expected = [
        [5.003966, 3.414089, 1.482816, 0.253546],
        [5.888932, 2.761069, 4.363952, 1.397315],
        [6.775011, 3.052382, 5.646782, 2.053547],
    ]
    np.testing.assert_allclose(sorted(result.centers.tolist()), expected, atol=1e-5)
    assert result.objective == pytest.approx(60.505711, abs=1e-6)
    assert np.square(result.memberships).sum() / len(iris) == pytest.approx(0.783397, abs=1e-6)
    assert result.converged


@pytest.mark.parametrize(("example", "groups"), [("small", SMALL), ("medium", MEDIUM)])
def test_every_seed_finds_the_thesis_clusters(example, groups):
    features = classic_features(example)
    for seed in range(20):
        labels = fuzzy_c_means(features, len(groups), seed=seed).memberships.argmax(axis=1)
        found = {frozenset(features.index[labels == label]) for label in labels}
        assert found == {frozenset(group.split()) for group in groups}


def test_every_seed_beats_the_thesis_objective_on_the_large_example():
    features = classic_features("large")
    means = [features.loc[group.split()].mean() for group in LARGE]
    thesis = fuzzy_c_means(features, 10, initial_centers=means)
    for seed in range(20):
        assert fuzzy_c_means(features, 10, seed=seed).objective < thesis.objective
