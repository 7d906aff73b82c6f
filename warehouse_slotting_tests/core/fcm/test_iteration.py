import dataclasses

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means, memberships_of
from warehouse_slotting.core.clustering.fcm.kernels import BLOCK, CHUNK

POINTS = np.random.default_rng(0).random((200, 2))


def squared_distances(points, centers):
    return np.square(points[:, None] - centers).sum(axis=2)


def textbook_memberships(points, centers, fuzziness):
    closeness = squared_distances(points, centers) ** (-1 / (fuzziness - 1))
    return closeness / closeness.sum(axis=1, keepdims=True)


@given(
    count=st.sampled_from([7, 50, BLOCK, BLOCK + 1, CHUNK + 3]),
    features=st.integers(1, 5),
    clusters=st.integers(2, 6),
    fuzziness=st.sampled_from([2.0, 2.0, 1.3, 3.5]),
    decimals=st.sampled_from([1, 12]),
    seed=st.integers(0, 1000),
)
def test_iterations_follow_the_textbook(count, features, clusters, fuzziness, decimals, seed):
    random = np.random.default_rng(seed)
    points = random.normal(5, 2, (count, features)).round(decimals)
    centers = random.normal(5, 2, (clusters, features))
    result = fuzzy_c_means(points, clusters, fuzziness, 0, 2, initial_centers=centers)
    for _ in range(2):
        pulls = textbook_memberships(points, centers, fuzziness) ** fuzziness
        centers = pulls.T @ points / pulls.sum(axis=0)[:, None]
    np.testing.assert_allclose(result.centers, centers, atol=1e-10)
    pulls = result.memberships**fuzziness
    assert result.objective == pytest.approx((pulls * squared_distances(points, centers)).sum())


@pytest.mark.parametrize("fuzziness", [1.2, 2, 6])
def test_memberships_follow_the_textbook(fuzziness):
    centers = np.array([[0.1, 0.2], [0.9, 0.4], [3.0, -1.0]])
    expected = textbook_memberships(POINTS, centers, fuzziness)
    np.testing.assert_allclose(memberships_of(POINTS, centers, fuzziness), expected, rtol=1e-11)


@pytest.mark.parametrize("fuzziness", [1.0001, 2, 1000])
def test_a_point_on_a_centre_belongs_to_it_alone(fuzziness):
    memberships = memberships_of([1, 5], [1, 5, 5], fuzziness)
    np.testing.assert_allclose(memberships, [[1, 0, 0], [0, 0.5, 0.5]], atol=1e-15)


@pytest.mark.parametrize("points", [POINTS, np.ones((4, 2))])
def test_tolerance_zero_runs_every_iteration(points):
    result = fuzzy_c_means(points, 3, tolerance=0, max_iterations=400)
    assert (result.iterations, result.converged) == (400, False)


def test_the_iteration_limit_is_reported():
    result = fuzzy_c_means(POINTS, 5, max_iterations=2)
    assert (result.iterations, result.converged) == (2, False)


def test_a_far_outlier_does_not_stop_the_other_centres_early():
    alone = fuzzy_c_means(POINTS, 3, initial_centers=POINTS[:3])
    outlier = [[1e9, 1e9]]
    start = np.vstack([POINTS[:3], outlier])
    together = fuzzy_c_means(np.vstack([POINTS, outlier]), 4, initial_centers=start)
    np.testing.assert_allclose(together.centers[:3], alone.centers, atol=1e-5)


@pytest.mark.parametrize("fuzziness", [1.5, 2])
@pytest.mark.parametrize("offset", [0, -0.3, 1000.1])
def test_converged_centres_stay_put_and_in_order(fuzziness, offset):
    centers = fuzzy_c_means(POINTS + offset, 4, fuzziness).centers[[2, 0, 3, 1]]
    again = fuzzy_c_means(POINTS + offset, 4, fuzziness, initial_centers=centers)
    np.testing.assert_array_equal(again.centers, centers)
    assert (again.iterations, again.converged) == (1, True)
    assert not np.shares_memory(again.centers, centers)


@pytest.mark.parametrize("layout", ["C", "F"])
def test_inputs_are_not_changed(layout):
    points, centers = np.array(POINTS + 7, order=layout), np.array(POINTS[:3] + 7, order=layout)
    fuzzy_c_means(points, 3, initial_centers=centers)
    memberships_of(points, centers)
    np.testing.assert_array_equal(points, POINTS + 7)
    np.testing.assert_array_equal(centers, POINTS[:3] + 7)


@pytest.mark.parametrize(
    "convert",
    [np.ndarray.tolist, np.float32, pd.DataFrame, lambda rows: pd.DataFrame(rows, dtype="Int64")],
)
def test_any_table_of_numbers_is_accepted(convert):
    whole = (POINTS * 100).astype(int)
    result = fuzzy_c_means(convert(whole), np.int64(3))
    np.testing.assert_array_equal(result.memberships, fuzzy_c_means(whole, 3).memberships)
    assert result.memberships.dtype == np.float64


def test_the_result_is_frozen():
    with pytest.raises(dataclasses.FrozenInstanceError):
        fuzzy_c_means(POINTS, 2).objective = 0
