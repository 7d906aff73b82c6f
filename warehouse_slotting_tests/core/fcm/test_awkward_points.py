import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means, memberships_of

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

POINTS = np.random.default_rng(0).normal(size=(90, 2)) + np.repeat([[0, 0], [9, 0], [0, 9]], 30, 0)


@settings(max_examples=150)
@given(
    points=arrays(
        float,
        st.tuples(st.integers(1, 12), st.integers(1, 4)),
        elements=st.floats(allow_nan=False, allow_infinity=False),
    ),
    clusters=st.integers(1, 5),
    fuzziness=st.sampled_from([1 + 1e-15, 1.0001, 1.5, 2, 2, 30, 1e6, 1e300]),
)
def test_any_finite_points_give_a_sound_result(points, clusters, fuzziness):
    result = fuzzy_c_means(points, clusters, fuzziness, restarts=2)
    assert result.centers.shape == (clusters, points.shape[1])
    assert ((points.min(axis=0) <= result.centers) & (result.centers <= points.max(axis=0))).all()
    assert ((result.memberships >= 0) & (result.memberships <= 1)).all()
    np.testing.assert_allclose(result.memberships.sum(axis=1), 1, rtol=1e-14)
    consistent = memberships_of(points, result.centers, fuzziness)
    np.testing.assert_array_equal(result.memberships, consistent)
    assert result.objective >= 0


@pytest.mark.parametrize("fuzziness", [1.0001, 2, 9])
@pytest.mark.parametrize(
    "values", [[0, 0, 0, 10, 10, 10], [4, 4, 4], [7], [1, 2], [0.1, 0.7, 0.7, 0.7], [1, 2, 3]]
)
def test_spare_centres_come_last_and_win_no_points(values, fuzziness):
    result = fuzzy_c_means(values, 3, fuzziness)
    labels = result.memberships.argmax(axis=1)
    assert set(labels) == set(range(len(set(values))))
    np.testing.assert_allclose(result.centers[labels, 0], values)
    assert result.memberships.shape == (len(values), 3)
    assert (result.objective, result.converged) == (0, True)


def test_one_cluster_is_the_mean():
    result = fuzzy_c_means([1, 1, 1, 9], 1)
    assert (result.centers.item(), result.objective) == pytest.approx((3, 48))


@pytest.mark.parametrize("outlier", [1e5, 1e30, -1e100])
def test_an_outlier_does_not_merge_the_rest(outlier):
    labels = fuzzy_c_means([1, 2, 3, 50, 55, 60, outlier], 3).memberships.argmax(axis=1)
    assert [len(set(group)) for group in (labels[:3], labels[3:6], labels)] == [1, 1, 3]


@pytest.mark.parametrize(("scale", "offset"), [(1e300, 0), (1e-310, 0), (1, 1e11), (1e-6, -1e4)])
def test_scale_and_offset_do_not_change_the_clusters(scale, offset):
    plain, moved = fuzzy_c_means(POINTS, 3), fuzzy_c_means(POINTS * scale + offset, 3)
    np.testing.assert_allclose(np.sort(moved.memberships), np.sort(plain.memberships), atol=1e-4)
    assert moved.converged


def test_a_huge_constant_feature_changes_nothing():
    plain = fuzzy_c_means(POINTS, 3)
    padded = fuzzy_c_means(np.column_stack([POINTS, np.full(len(POINTS), 1e250)]), 3)
    assert padded.objective == pytest.approx(plain.objective)


def test_fuzziness_near_one_is_k_means():
    centers = sorted(fuzzy_c_means(POINTS, 3, 1.0001).centers.tolist())
    np.testing.assert_allclose(centers, sorted(POINTS.reshape(3, 30, 2).mean(axis=1).tolist()))


def test_a_centre_that_no_point_pulls_stays_where_it_is():
    result = fuzzy_c_means([0, 1, 2], 2, 1.0001, initial_centers=[0, 50])
    np.testing.assert_allclose(result.centers, [[1], [50]])
