"""A small weighted stand-in for many points, which keeps the rare far ones."""

import numpy as np

from warehouse_slotting.core.clustering.fcm import kernels
from warehouse_slotting.core.clustering.fcm.merging import WeightedPoints
from warehouse_slotting.core.clustering.fcm.seeding import seed_centers
from warehouse_slotting.core.clustering.fcm.threads import Threads


def sample_of(
    points: WeightedPoints, size: int, clusters: int, random: np.random.Generator
) -> WeightedPoints:
    """A priority sample, which favours the points that matter most to the objective.

    The weights undo the favour, so the sample's objective estimates that of all the points.
    """
    if len(points) <= size:
        return points
    rough_centers = seed_centers(points.take(np.arange(size)), clusters, random)
    importance = _importance(points, rough_centers, size)
    priority = importance / (1 - random.random(len(points)))
    threshold = np.partition(priority, -size - 1)[-size - 1]
    kept = np.flatnonzero(priority > threshold)
    sample = points.take(kept)
    return WeightedPoints(
        sample.columns, sample.weights * np.maximum(1, threshold / importance[kept])
    )


def _importance(points: WeightedPoints, rough_centers: np.ndarray, size: int) -> np.ndarray:
    """High for a point that is heavy, far from every rough centre, or one of few near its own."""
    nearest, owner = np.full(len(points), np.inf), np.zeros(len(points), dtype=np.intp)
    with Threads(len(points)) as threads:
        threads.share(kernels.fill_nearest, points.columns, rough_centers, nearest, owner)
    # A median, since a mean would let one huge outlier hide the lesser ones.
    typical = max(np.median(nearest[:size]), kernels.TOUCHING)
    cluster_weights = np.bincount(owner, points.weights)
    rarity = cluster_weights.mean() / np.maximum(cluster_weights, 1)
    return points.weights * (nearest + (typical * rarity)[owner])
