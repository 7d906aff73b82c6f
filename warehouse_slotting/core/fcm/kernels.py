"""The compiled loops. Points come as d x n columns within -1..1, and centres as c x d.

Work goes a block at a time, with the points in the innermost loop: that loop then uses vector
instructions and stays in the processor's cache. Plain loops also compile much faster than
array expressions do.
"""

import math

import numpy as np

from warehouse_slotting.core.compiled import compiled

BLOCK = 256
# Sums are kept per chunk and added in order, so the number of threads cannot change a result.
CHUNK = 32 * BLOCK
# A squared distance that counts as zero. Many of its inverses still add up to a finite number.
TOUCHING = 1e-290
# Less pull than this has lost its digits to underflow.
_LEAST_PULL = 1e-290
_ROUNDING = 1e-14

# Without the check for division by zero, a loop that divides can be vectorised.
_exact = compiled(error_model="numpy", fastmath=False)
_summing = compiled(error_model="numpy", fastmath={"reassoc", "contract"})


@_exact
def _squared_distances(
    columns: np.ndarray, first: int, size: int, centers: np.ndarray, distances: np.ndarray
) -> None:
    for cluster in range(len(centers)):
        row = distances[cluster]
        for point in range(size):
            row[point] = 0.0
        for feature in range(len(columns)):
            values, center = columns[feature][first:], centers[cluster, feature]
            for point in range(size):
                gap = values[point] - center
                row[point] += gap * gap


@_exact
def _lowest(distances: np.ndarray, size: int, lowest: np.ndarray) -> None:
    for point in range(size):
        lowest[point] = math.inf
    for cluster in range(len(distances)):
        for point in range(size):
            distance = distances[cluster, point]
            lowest[point] = distance if distance < lowest[point] else lowest[point]


@_exact
def _closeness(
    distances: np.ndarray,
    size: int,
    fuzziness: float,
    closeness: np.ndarray,
    nearest: np.ndarray,
    share: np.ndarray,
) -> None:
    """A membership is `closeness[cluster, point] * share[point]`."""
    for point in range(size):
        share[point] = 0.0
    if fuzziness == 2:
        for cluster in range(len(distances)):
            for point in range(size):
                inverse = 1 / (distances[cluster, point] + TOUCHING)
                closeness[cluster, point] = inverse
                share[point] += inverse
    else:
        _lowest(distances, size, nearest)
        power = 1 / (fuzziness - 1)
        for cluster in range(len(distances)):
            for point in range(size):
                distance = distances[cluster, point]
                ratio = nearest[point] / distance if distance > nearest[point] else 1.0
                distances[cluster, point] = ratio
                closeness[cluster, point] = ratio**power
                share[point] += closeness[cluster, point]
    for point in range(size):
        share[point] = 1 / share[point]


@_summing
def add_up(
    start: int,
    stop: int,
    columns: np.ndarray,
    weights: np.ndarray,
    centers: np.ndarray,
    fuzziness: float,
    sums: np.ndarray,
    costs: np.ndarray,
) -> None:
    clusters, features = centers.shape
    distances, pulls = np.empty((clusters, BLOCK)), np.empty((clusters, BLOCK))
    nearest, share = np.empty(BLOCK), np.empty(BLOCK)
    for first in range(start, stop, BLOCK):
        size, chunk = min(BLOCK, stop - first), first // CHUNK
        if first % CHUNK == 0:
            costs[chunk] = 0.0
            sums[chunk] = 0.0
        _squared_distances(columns, first, size, centers, distances)
        _closeness(distances, size, fuzziness, pulls, nearest, share)
        weight = weights[first:]
        cost = 0.0
        if fuzziness == 2:
            for point in range(size):
                cost += weight[point] * share[point] if share[point] > TOUCHING else 0.0
        else:
            for point in range(size):
                factor = weight[point] * share[point] ** (fuzziness - 1)
                cost += factor * nearest[point]
                share[point] *= factor
        costs[chunk] += cost
        for cluster in range(clusters):
            pull = pulls[cluster]
            total = 0.0
            if fuzziness == 2:
                for point in range(size):
                    membership = pull[point] * share[point]
                    pull[point] = membership * membership * weight[point]
                    total += pull[point]
            else:
                for point in range(size):
                    pull[point] *= distances[cluster, point] * share[point]
                    total += pull[point]
            sums[chunk, cluster, features] += total
            for feature in range(features):
                values = columns[feature][first:]
                total = 0.0
                for point in range(size):
                    total += pull[point] * values[point]
                sums[chunk, cluster, feature] += total


@_exact
def move_centers(
    sums: np.ndarray, costs: np.ndarray, centers: np.ndarray, moved: np.ndarray
) -> tuple[float, float]:
    """Fill `moved`. Return the objective at `centers`, and the longest move over the radius."""
    clusters, features = centers.shape
    objective = costs[0]
    for chunk in range(1, len(costs)):
        objective += costs[chunk]
        for cluster in range(clusters):
            for column in range(features + 1):
                sums[0, cluster, column] += sums[chunk, cluster, column]
    all_pull = longest = 0.0
    for cluster in range(clusters):
        pull = sums[0, cluster, features]
        all_pull += pull
        squared_move = 0.0
        for feature in range(features):
            old = centers[cluster, feature]
            new = sums[0, cluster, feature] / pull if pull > _LEAST_PULL else old
            if abs(new - old) <= _ROUNDING * abs(old):
                new = old  # or a cluster with no radius would never settle
            moved[cluster, feature] = new
            squared_move += (new - old) * (new - old)
        if squared_move > longest:
            longest = squared_move
    return objective, math.sqrt(longest / (objective / all_pull)) if longest > 0 else 0.0


@_exact
def fill_memberships(
    start: int,
    stop: int,
    columns: np.ndarray,
    centers: np.ndarray,
    fuzziness: float,
    memberships: np.ndarray,
) -> None:
    clusters = len(centers)
    distances, closeness = np.empty((clusters, BLOCK)), np.empty((clusters, BLOCK))
    nearest, share = np.empty(BLOCK), np.empty(BLOCK)
    for first in range(start, stop, BLOCK):
        size = min(BLOCK, stop - first)
        _squared_distances(columns, first, size, centers, distances)
        _closeness(distances, size, fuzziness, closeness, nearest, share)
        for point in range(size):
            for cluster in range(clusters):
                memberships[first + point, cluster] = closeness[cluster, point] * share[point]


@_exact
def fill_nearest(
    start: int, stop: int, columns: np.ndarray, centers: np.ndarray, nearest: np.ndarray
) -> None:
    distances = np.empty((len(centers), BLOCK))
    for first in range(start, stop, BLOCK):
        size = min(BLOCK, stop - first)
        _squared_distances(columns, first, size, centers, distances)
        _lowest(distances, size, nearest[first:])
