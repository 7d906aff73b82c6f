"""Starting centres, by greedy k-means++."""

import math

import numpy as np

from warehouse_slotting.core.clustering.fcm import kernels
from warehouse_slotting.core.clustering.fcm.merging import WeightedPoints


def seed_centers(points: WeightedPoints, clusters: int, random: np.random.Generator) -> np.ndarray:
    """Spread seeds out, then move each to the mean of the points nearest to it.

    A centre left exactly on a point would be held there at high fuzziness. Once every point has a
    seed on it, the remaining centres are repeats.
    """
    nearest = np.full(len(points), np.inf)
    owner = np.zeros(len(points), dtype=np.intp)
    odds = points.weights
    for cluster in range(clusters):
        cumulative = odds.cumsum()
        if cumulative[-1] == 0:
            break
        # The first seed is left to chance, so that restarts differ.
        draws = random.random(2 + int(math.log(clusters)) if cluster else 1)
        candidates = (cumulative / cumulative[-1]).searchsorted(draws, side="right")
        distances = _best_candidate_distances(points, candidates, nearest)
        owner[distances < nearest] = cluster
        nearest = distances
        odds = points.weights * nearest
    shares = points.weights / np.bincount(owner, points.weights)[owner]
    means = np.column_stack([np.bincount(owner, shares * column) for column in points.columns])
    return means[np.arange(clusters) % len(means)]


def _best_candidate_distances(
    points: WeightedPoints, candidates: np.ndarray, nearest: np.ndarray
) -> np.ndarray:
    """Squared distances to the nearest seed, after adding the candidate that cuts them most."""
    distances = np.empty((len(candidates), len(points)))
    seeds = np.ascontiguousarray(points.columns[:, candidates].T)
    kernels.fill_squared_distances(points.columns, 0, len(points), seeds, distances)
    np.minimum(distances, nearest, out=distances)
    return distances[(distances * points.weights).sum(axis=1).argmin()]
