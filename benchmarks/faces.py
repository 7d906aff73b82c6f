"""Sizing pick faces, against an integer programme and at scale: `python -m benchmarks.faces`."""

import time
import tracemalloc

import numpy as np
import pandas as pd
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from benchmarks.data_sets import DataSet, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting import Settings, plan_slots
from warehouse_slotting.core.demand.profile import profile_skus
from warehouse_slotting.core.faces.survey import survey_site
from warehouse_slotting.core.geometry.distances import build_floor

LITRES, MIX = np.array([20, 80, 320]), np.array([0.6, 0.3, 0.1])
RESERVE_DISTANCE, RESTOCK, EXTRA_PICK = 70, 600, 120
"""Metres, and our default seconds."""
SKUS, SEEDS, MOST_SLOTS, BANDS = 700, range(3), 40, 12


def site(
    skus: int, slots: int, seed: int, *, is_spread: bool = False, sizes: int = 3
) -> dict[str, pd.DataFrame]:
    """Each size lies at a distance of its own, unless all are spread from 5 to 60 m."""
    random = np.random.default_rng(seed)
    picks = random.lognormal(0, 1.4, skus).round(3) + 0.001
    sku = pd.DataFrame(
        {
            "sku": [f"S{n:06}" for n in range(skus)],
            "throughput": picks,
            "daily_units": (picks * (1 + random.lognormal(0.5, 1, skus))).round(3),
            "volume": random.lognormal(-0.3, 1.1, skus).round(2) + 0.01,
        }
    )
    size = random.choice(3, slots, p=MIX)
    bins = pd.DataFrame(
        {
            "location_id": [f"L{n:06}" for n in range(slots)],
            "distance": random.uniform(5, 60, slots).round(1) if is_spread else 15 + 10 * size,
            "max_volume": LITRES[size] * (1 + random.integers(0, sizes // 3, slots) / 10),
        }
    )
    reserve = pd.DataFrame(
        {"location_id": ["bulk"], "distance": RESERVE_DISTANCE, "role": "reserve"}
    )
    return {"sku": sku, "location": pd.concat([bins, reserve], ignore_index=True)}


def saving(sku: pd.DataFrame, distance: np.ndarray, maximum: np.ndarray) -> np.ndarray:
    """Seconds a day, with the minimum that the manual gives for a SKU without history."""
    picks, units = sku.throughput.to_numpy(), sku.daily_units.to_numpy()
    minimum = np.ceil((units / 3 + 1.65 * np.sqrt(units / 3 * units / picks)).round(6))
    restocks = units / np.where(maximum > minimum, maximum - minimum, 1e-9)
    return picks * (2 * (RESERVE_DISTANCE - distance) + EXTRA_PICK) - RESTOCK * restocks


def optimum(frames: dict[str, pd.DataFrame], *, is_spread: bool) -> float:
    """The solver's proven bound. On a spread floor each size is cut into bands by distance, and
    a face may be shared between bands."""
    sku, bins = frames["sku"], frames["location"].dropna(subset="max_volume")
    band = bins.groupby("max_volume").distance.rank(method="first", pct=True) * BANDS * is_spread
    kinds = bins.groupby([bins.max_volume, np.ceil(band)]).distance.agg(["mean", "size"])
    row, kind, slots = np.indices((len(sku), len(kinds), MOST_SLOTS)).reshape(3, -1)
    litres = kinds.index.get_level_values(0).to_numpy()[kind]
    maximum = (slots + 1) * np.floor(litres / sku.volume.to_numpy()[row] + 1e-9)
    saved = saving(sku.iloc[row], kinds["mean"].to_numpy()[kind], maximum)
    # One more slot must save at least a hundredth of a second a day.
    pays = (saved > 0) & ((slots == 0) | (np.diff(saved, prepend=0) > 0.01))
    row, kind, slots, saved, each = (
        row[pays],
        kind[pays],
        slots[pays] + 1,
        saved[pays],
        np.arange(pays.sum()),
    )
    solved = milp(
        -saved,
        constraints=[
            LinearConstraint(csr_array((0 * saved + 1, (row, each))), ub=1),
            LinearConstraint(csr_array((slots, (kind, each))), ub=kinds["size"]),
        ],
        integrality=np.full(len(each), not is_spread),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 1e-4, "presolve": False},
    )
    return -(solved.fun if is_spread else solved.mip_dual_bound)


def share_of_optimum(slots: int, seed: int, is_spread: bool) -> tuple[float, float]:
    """And the gap that the plan reports."""
    frames = site(SKUS, slots, seed, is_spread=is_spread)
    plan = plan_slots(**frames)
    held = plan.faces.merge(frames["location"]).merge(frames["sku"])
    held["holds"] = np.floor(held.max_volume / held.volume + 1e-9)
    faces = held.groupby("sku").agg(distance=("distance", "mean"), maximum=("holds", "sum"))
    sku = frames["sku"].set_index("sku").loc[faces.index]
    saved = saving(sku, faces.distance.to_numpy(), faces.maximum.to_numpy()).sum()
    return saved / optimum(frames, is_spread=is_spread), plan.face_gap


def against_the_optimum() -> Figures:
    rows, figures = [], {}
    for is_spread in (False, True):
        floor, worst = "spread from 5 to 60 m" if is_spread else "each at one distance", []
        for slots in (150, 500, 1500):
            shares, gaps = np.array([share_of_optimum(slots, s, is_spread) for s in SEEDS]).T
            rows.append(
                [floor, slots, f"{shares.mean():.2%}", f"{shares.min():.2%}", f"{gaps.max():.3%}"]
            )
            worst.append(shares.min())
        figures[f"Share of the optimum, sizes {floor}"] = np.min(worst)
    headings = ("Sizes", "Slots", "Share of the optimum", "At worst", "Largest gap reported")
    print_table(f"{SKUS} SKUs, {len(SEEDS)} seeds each", headings, rows)
    return figures


def sized(skus: int, sizes: int = 3) -> tuple[float, float, float]:
    """Seconds, the peak of megabytes allocated, and the gap: from the profile to the grants."""
    settings = Settings()
    inputs = DataSet(site(skus, int(0.7 * skus), 0, is_spread=True, sizes=sizes), settings).inputs(
        settings
    )
    stages = inputs, profile_skus(inputs, settings), build_floor(inputs, settings), settings
    start = time.perf_counter()
    gap = survey_site(*stages).faces.target.gap
    seconds = time.perf_counter() - start
    tracemalloc.start()
    survey_site(*stages)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return seconds, peak, gap


def at_scale() -> Figures:
    sized(1000)  # compiles
    cases = [(25_000, 3), (100_000, 3), (400_000, 3), (100_000, 12), (100_000, 30)]
    found = {case: sized(*case) for case in cases}
    first = found[cases[0]]
    rows = [
        [
            f"{skus:,}",
            sizes,
            f"{seconds:.1f}",
            f"{seconds / first[0]:.1f}",
            f"{peak:.0f}",
            f"{peak / first[1]:.1f}",
            f"{gap:.3%}",
        ]
        for (skus, sizes), (seconds, peak, gap) in found.items()
    ]
    headings = ("SKUs", "Sizes", "Seconds", "Times the first", "MB", "Times the first", "Gap")
    print_table("Sizing", headings, rows)
    figures = {f"Time for 100,000 SKUs, {n} sizes": found[100_000, n][0] for n in (3, 12, 30)}
    return figures | {"Growth in memory for 16 times the SKUs": found[400_000, 3][1] / first[1]}


def main() -> Figures:
    return against_the_optimum() | at_scale()


if __name__ == "__main__":
    conclude({"faces": main()})
