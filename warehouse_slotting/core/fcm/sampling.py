"""A small weighted stand-in for many points, which keeps the rare far ones."""

import numpy as np

from warehouse_slotting.core.fcm import kernels
from warehouse_slotting.core.fcm.merging import WeightedPoints
from warehouse_slotting.core.fcm.seeding import nearest_squared_distances, seed_centers


def sample_of(
    points: WeightedPoints, size: int, clusters: int, random: np.random.Generator
) -> WeightedPoints:
    """A priority sample, favouring heavy points and those that rough centres serve badly.

    The weights undo the favour, so the sample's objective estimates that of all the points.
    """
    if len(points) <= size:
        return points
    rough_centers = seed_centers(points.take(np.arange(size)), clusters, random)
    importance = nearest_squared_distances(points, rough_centers)
    # A median, since a mean would let one huge outlier hide the lesser ones.
    importance += max(np.median(importance[:size]), kernels.TOUCHING)
    importance *= points.weights
    priority = importance / (1 - random.random(len(points)))
    threshold = np.partition(priority, -size - 1)[-size - 1]
    kept = np.flatnonzero(priority > threshold)
    sample = points.take(kept)
    return WeightedPoints(
        sample.columns, sample.weights * np.maximum(1, threshold / importance[kept])
    )
