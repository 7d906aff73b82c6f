"""Time `fuzzy_c_means` against fuzzy-c-means and scikit-fuzzy: `python -m benchmarks.fcm`.

fuzzy-c-means needs NumPy 1, so the rivals get an environment of their own, made on first use, and
this file runs there as a script. Each library is timed around its own call, after a small warm-up.
"""

import argparse
import json
import os
import subprocess
import tempfile
import time
import venv
from collections.abc import Callable
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

import numpy as np

POINTS = 1_000_000
FEATURES = 3
CLUSTERS = 10
TIMED_ITERATIONS = 30
OUR_REPEATS = 11  # a call is short enough for a hiccup to skew several
FUZZINESS_ROUNDS = 5
OTHER_FUZZINESS = (1.0001, 1.3, 1.5, 1.7, 2.5, 3)

OURS = "warehouse-slotting"
RIVAL_PINS = ["fuzzy-c-means==2.3.1", "scikit-fuzzy==0.5.0", "scipy", "packaging"]
RIVAL_ENVIRONMENT = Path(__file__).resolve().parents[1] / ".venv-fcm-rivals"
# Both rivals stop on the norm of the change in all memberships.
RIVAL_TOLERANCE = 0.005
RIVAL_MAX_ITERATIONS = 300

DIFFERENCES = f"""\
What differs, on {os.cpu_count()} cores:
  Threads   We use every core, unless NUMBA_NUM_THREADS is set. The rivals use one, apart from
            NumPy's matrix products. Compare the CPU seconds to leave that out.
  Starts    We try 10 k-means++ seedings on a sample of 4,096 points, and go on from the best. That
            is in our time, but not in our iterations. The rivals start once, from random
            memberships.
  Stopping  We stop once no centre moves by 1e-6 of the clusters' radius. The rivals stop once the
            norm of the change in all memberships is under {RIVAL_TOLERANCE}, or after \
{RIVAL_MAX_ITERATIONS} iterations.
            In the calls of {TIMED_ITERATIONS} iterations, none stops early.
  Timing    Ours is the median of {OUR_REPEATS} calls, once compiled. Each rival is called once."""

Fit = tuple[np.ndarray, int]


class Measurement(NamedTuple):
    seconds: float
    cpu_seconds: float
    iterations: int
    objective: float


def fit_ours(points: np.ndarray, converge: bool, fuzziness: float = 2) -> Fit:
    from warehouse_slotting.core.clustering.fcm import fuzzy_c_means

    if converge:
        result = fuzzy_c_means(points, CLUSTERS, fuzziness)
    else:
        result = fuzzy_c_means(
            points, CLUSTERS, fuzziness, tolerance=0, max_iterations=TIMED_ITERATIONS
        )
    return result.centers, result.iterations


def fit_fuzzy_c_means(points: np.ndarray, converge: bool) -> Fit:
    from fcmeans import FCM  # type: ignore[import-not-found]

    class CountingFcm(FCM):
        iterations: int = 0

        def _update_centers(self, points: np.ndarray) -> None:
            self.iterations += 1
            super()._update_centers(points)

    tolerance, limit = _rival_limits(converge)
    model = CountingFcm(n_clusters=CLUSTERS, error=tolerance, max_iter=limit, random_state=0)
    model.fit(points)
    return model.centers, model.iterations


def fit_scikit_fuzzy(points: np.ndarray, converge: bool) -> Fit:
    from skfuzzy import cmeans  # type: ignore[import-not-found]

    tolerance, limit = _rival_limits(converge)
    centers, *_, iterations, _ = cmeans(points.T, CLUSTERS, 2.0, tolerance, limit, seed=0)
    return centers, iterations


def _rival_limits(converge: bool) -> tuple[float, int]:
    # fuzzy-c-means accepts no tolerance below 1e-9.
    return (RIVAL_TOLERANCE, RIVAL_MAX_ITERATIONS) if converge else (1e-9, TIMED_ITERATIONS)


RIVALS = {"fuzzy-c-means": fit_fuzzy_c_means, "scikit-fuzzy": fit_scikit_fuzzy}


def overlapping_blobs(count: int) -> np.ndarray:
    """No two rows are alike, so merging rows gains nothing."""
    random = np.random.default_rng(0)
    means = random.uniform(0, 10, (CLUSTERS, FEATURES))
    return means[random.integers(CLUSTERS, size=count)] + random.normal(size=(count, FEATURES))


def objective_at(points: np.ndarray, centers: np.ndarray) -> float:
    """One scorer for all libraries: at fuzziness 2 a point costs 1 / sum(1 / squared distance)."""
    inverses = sum(1 / np.square(points - center).sum(axis=1) for center in centers)
    return float(np.sum(1 / inverses))


def measure(
    fit: Callable[[np.ndarray, bool], Fit], points: np.ndarray, converge: bool, repeats: int = 1
) -> Measurement:
    fit(points[:1000], converge)
    calls = [timed(partial(fit, points, converge)) for _ in range(repeats)]
    seconds, cpu_seconds, (centers, iterations) = sorted(calls, key=itemgetter(0))[repeats // 2]
    return Measurement(seconds, cpu_seconds, iterations, objective_at(points, centers))


def timed(call: Callable[[], Fit]) -> tuple[float, float, Fit]:
    started, cpu_started = time.perf_counter(), time.process_time()
    fit = call()
    return time.perf_counter() - started, time.process_time() - cpu_started, fit


def rival_python() -> Path:
    python = RIVAL_ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    installed = RIVAL_ENVIRONMENT / "installed.json"
    if not installed.exists() or json.loads(installed.read_text()) != RIVAL_PINS:
        print(f"Installing the rivals in {RIVAL_ENVIRONMENT.name}", flush=True)
        venv.create(RIVAL_ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
        subprocess.run([python, "-m", "pip", "install", "--quiet", *RIVAL_PINS], check=True)
        installed.write_text(json.dumps(RIVAL_PINS))
    return python


def measure_rival(name: str, points: np.ndarray, converge: bool) -> Measurement:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "points.npy"
        np.save(file, points)
        task = json.dumps([name, str(file), converge])
        output = subprocess.check_output([rival_python(), "-I", __file__, "--rival-task", task])
    return Measurement(*json.loads(output))


def compare(points: np.ndarray, converge: bool) -> tuple[Measurement, list[Measurement]]:
    """Measure each library and print a table."""
    title = "Run to convergence" if converge else f"A whole call of {TIMED_ITERATIONS} iterations"
    print(f"\n{title}: {len(points):,} x {FEATURES} points, {CLUSTERS} clusters")
    print(
        f"{'':20}{'seconds':>10}{'times ours':>12}{'CPU seconds':>13}{'times ours':>12}"
        f"{'iterations':>12}{'objective':>18}"
    )
    ours = measure(fit_ours, points, converge, OUR_REPEATS)
    _print_row(OURS, ours, ours)
    rivals = []
    for name in RIVALS:
        rivals.append(measure_rival(name, points, converge))
        _print_row(name, rivals[-1], ours)
    return ours, rivals


def _print_row(name: str, row: Measurement, ours: Measurement) -> None:
    print(
        f"{name:20}{row.seconds:10.3f}{row.seconds / ours.seconds:12.1f}"
        f"{row.cpu_seconds:13.3f}{row.cpu_seconds / ours.cpu_seconds:12.1f}"
        f"{row.iterations:12}{row.objective:18,.4f}",
        flush=True,
    )


def slowdowns(points: np.ndarray) -> list[float]:
    """Our time at each other fuzziness over that at 2. They take turns, to share any noise."""
    every = (2, *OTHER_FUZZINESS)
    fit_ours(points[:1000], False, OTHER_FUZZINESS[0])
    rounds = [
        [timed(partial(fit_ours, points, False, each))[:2] for each in every]
        for _ in range(FUZZINESS_ROUNDS)
    ]
    medians = np.median(rounds, axis=0)
    ratios = medians / medians[0]
    print(f"\nOur call of {TIMED_ITERATIONS} iterations, by fuzziness")
    print(f"{'':20}{'seconds':>10}{'times at 2':>12}{'CPU seconds':>13}{'times at 2':>12}")
    for fuzziness, (seconds, cpu), (ratio, cpu_ratio) in zip(every, medians, ratios, strict=True):
        print(f"{fuzziness:<20}{seconds:10.3f}{ratio:12.1f}{cpu:13.3f}{cpu_ratio:12.1f}")
    return ratios[1:, 0].tolist()


def main(point_count: int = POINTS) -> dict[str, float]:
    rival_python()
    print(DIFFERENCES)
    points = overlapping_blobs(point_count)
    ours, rivals = compare(points, converge=False)
    figures = {
        f"Times as fast as {name}": rival.seconds / ours.seconds
        for name, rival in zip(RIVALS, rivals, strict=True)
    }
    ours, rivals = compare(points, converge=True)
    best = min(rival.objective for rival in rivals)
    return figures | {
        "Objective above the better rival's": ours.objective / best - 1,
        "Times as long at another fuzziness": max(slowdowns(points)),
    }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=POINTS, help="fewer, to look and not judge")
    parser.add_argument("--rival-task", type=json.loads, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.rival_task:
        rival, points_file, to_convergence = arguments.rival_task
        print(json.dumps(measure(RIVALS[rival], np.load(points_file), to_convergence)))
    elif arguments.points == POINTS:
        from benchmarks.goals import conclude  # the rivals' environment cannot import it

        conclude({"fcm": main()})
    else:
        main(arguments.points)
