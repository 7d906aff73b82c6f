"""Many short runs, to find where the final one should start."""

import numpy as np

from warehouse_slotting.core.clustering.fcm.merging import WeightedPoints
from warehouse_slotting.core.clustering.fcm.run import run_from
from warehouse_slotting.core.clustering.fcm.sampling import sample_of
from warehouse_slotting.core.clustering.fcm.seeding import seed_centers

_LEAST_SAMPLE = 4096
_SAMPLE_PER_CLUSTER = 100
_FEWEST_RESTARTS = 10
_MOST_RESTARTS = 50
_POINTS_OVER_ALL_RESTARTS = 20_000
# Enough to tell one local optimum from another.
_TRIAL_TOLERANCE = 1e-3
_TRIAL_ITERATIONS = 100


def best_start(
    points: WeightedPoints,
    clusters: int,
    fuzziness: float,
    max_iterations: int,
    restarts: int | None,
    seed: int,
) -> np.ndarray:
    """The centres of the trial run with the lowest objective."""
    random = np.random.default_rng(seed)
    if clusters == 1 or clusters >= len(points):
        return seed_centers(points, clusters, random)  # already the optimum
    sample = sample_of(points, max(_LEAST_SAMPLE, _SAMPLE_PER_CLUSTER * clusters), clusters, random)
    if restarts is None:
        affordable = _POINTS_OVER_ALL_RESTARTS // len(sample)
        restarts = min(max(affordable, _FEWEST_RESTARTS), _MOST_RESTARTS)
    iterations = min(max_iterations, _TRIAL_ITERATIONS)
    starts = (seed_centers(sample, clusters, random) for _ in range(restarts))
    trials = (run_from(start, sample, fuzziness, _TRIAL_TOLERANCE, iterations) for start in starts)
    return min(trials, key=lambda trial: trial.objective).centers
