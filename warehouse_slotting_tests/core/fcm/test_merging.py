from collections import Counter

import numpy as np
import pytest

from warehouse_slotting.core.clustering.fcm import merging

ROWS = np.random.default_rng(0).integers(-2, 3, (300, 3)) / 4


def merged(rows):
    points = merging.merge_identical(np.ascontiguousarray(rows.T))
    return list(zip(map(tuple, points.columns.T), points.weights, strict=True))


@pytest.mark.parametrize("kept_bits", [64, 3, 0])
def test_rows_are_counted_in_one_order_even_when_hashes_clash(monkeypatch, kept_bits):
    hashes, mask = merging._hashes, np.uint64(2**64 - 2 ** (64 - kept_bits))
    monkeypatch.setattr(merging, "_hashes", lambda columns: hashes(columns) & mask)
    assert sorted(merged(ROWS)) == sorted(Counter(map(tuple, ROWS)).items())
    assert merged(ROWS[::-1]) == merged(ROWS)


def test_the_two_zeros_are_one_value():
    assert sorted(merged(np.array([[0.0], [0.5], [-0.0]]))) == [((0,), 2), ((0.5,), 1)]
