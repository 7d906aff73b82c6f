import multiprocessing
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means
from warehouse_slotting.core.clustering.fcm.kernels import CHUNK
from warehouse_slotting.core.clustering.fcm.threads import Threads

MANY = np.random.default_rng(0).random((20 * CHUNK + 77, 3))


def bits(points, fuzziness=2.0):
    result = fuzzy_c_means(points, 3, fuzziness, max_iterations=3, restarts=2)
    return result.centers.tobytes(), result.memberships.tobytes(), result.objective


@pytest.fixture
def use_threads(monkeypatch):
    # Only the module that counts threads sees this; numba's own setting must not change.
    def use(count):
        config = type("Config", (), {"NUMBA_NUM_THREADS": count})
        stand_in = type(numba.__name__, (), {"config": config})
        monkeypatch.setattr("warehouse_slotting.core.clustering.fcm.threads.numba", stand_in)

    return use


@pytest.mark.parametrize("fuzziness", [2, 1.6])
@pytest.mark.parametrize(("count", "decimals"), [(40, 9), (700, 1), (10_000, 2)])
def test_row_order_changes_no_bit(count, decimals, fuzziness):
    points = MANY[:count].round(decimals)
    order = np.random.default_rng(1).permutation(count)
    first, second = (
        fuzzy_c_means(rows, 4, fuzziness, max_iterations=20) for rows in (points, points[order])
    )
    np.testing.assert_array_equal(second.centers, first.centers)
    np.testing.assert_array_equal(second.memberships, first.memberships[order])
    assert second.objective == first.objective


@pytest.mark.parametrize("fuzziness", [2, 1.6])
def test_the_thread_count_changes_no_bit(use_threads, fuzziness):
    results = set()
    for count in (1, 2, 5):
        use_threads(count)
        results.add(bits(MANY, fuzziness))
    assert len(results) == 1


def test_threads_cover_the_points_in_whole_chunks(use_threads):
    use_threads(5)
    ranges = []
    with Threads(len(MANY)) as threads:
        threads.share(lambda start, stop: ranges.append((start, stop)))
    starts, stops = zip(*sorted(ranges), strict=True)
    assert len(ranges) == 5
    assert (0, *stops) == (*starts, len(MANY))
    assert {start % CHUNK for start in starts} == {0}


def test_calls_from_several_threads_agree(use_threads):
    use_threads(2)
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(bits, [MANY] * 4)) == {bits(MANY)}


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
def test_a_forked_process_agrees(use_threads):
    use_threads(2)
    before = bits(MANY)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(bits, (MANY,)).get(timeout=120) == before
