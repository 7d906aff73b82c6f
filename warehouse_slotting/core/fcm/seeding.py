"""Starting centres, by k-means++."""

import numpy as np

from warehouse_slotting.core.fcm import kernels
from warehouse_slotting.core.fcm.merging import WeightedPoints


def seed_centers(points: WeightedPoints, clusters: int, random: np.random.Generator) -> np.ndarray:
    """Spread seeds out, then move each to the mean of the points nearest to it.

    A centre left exactly on a point would be held there at high fuzziness.
    """
    nearest = np.full(len(points), np.inf)
    owner = np.zeros(len(points), dtype=np.intp)
    odds = points.weights
    for cluster, draw in enumerate(random.random(clusters)):
        cumulative = odds.cumsum()
        if cumulative[-1] == 0:
            break  # every point has a seed on it
        chosen = (cumulative / cumulative[-1]).searchsorted(draw, side="right")
        distances = nearest_squared_distances(points, points.columns[None, :, chosen].copy())
        owner[distances < nearest] = cluster
        np.minimum(nearest, distances, out=nearest)
        odds = points.weights * nearest
    shares = points.weights / np.bincount(owner, points.weights)[owner]
    means = np.column_stack([np.bincount(owner, shares * column) for column in points.columns])
    return means[np.arange(clusters) % len(means)]


def nearest_squared_distances(points: WeightedPoints, centers: np.ndarray) -> np.ndarray:
    nearest = np.empty(len(points))
    kernels.fill_nearest(0, len(points), points.columns, centers, nearest)
    return nearest
