"""Small re-slotting problems, against a far longer search: `python -m benchmarks.reslotting`.

Each has 10 to 40 known rounds over an irregular floor, from one port to another by the shortest
route, and a budget of 8 to 30 moves. The list is compared with that of 100 times the `tour.steps`.
"""

import math
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd
from scipy import ndimage

from benchmarks.data_sets import DataSet, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.stages import make_plan
from warehouse_slotting.settings import Settings

SEEDS, LONGER = range(7), 100
HEADINGS = ("Rounds", "Lines", "Locations", "Moves", "Saved", "By the long search", "Share", "s")
DAY = pd.Timestamp("2025-01-01")


def irregular_floor(random: np.random.Generator) -> dict[str, pd.DataFrame]:
    """Racks of any size and direction on a grid. Locations are open cells beside a rack."""
    is_rack = np.zeros(random.integers(24, 40, 2), dtype=bool)
    for _ in range(random.integers(12, 30)):
        x, y = (random.integers(1, size - 3) for size in is_rack.shape)
        wide, deep = random.permutation([random.integers(1, 3), random.integers(4, 14)])
        is_rack[x : x + wide, y : y + deep] = True
    regions = ndimage.label(~is_rack)[0]
    is_open = regions == np.bincount(regions[regions > 0]).argmax()
    name = np.arange(is_open.size).reshape(is_open.shape).astype(str)
    ways = [
        pd.DataFrame({"from_point": cells[:-1][joined], "to_point": cells[1:][joined]})
        for cells, free in ((name, is_open), (name.T, is_open.T))
        for joined in [free[:-1] & free[1:]]
    ]
    faces = name[is_open & ndimage.binary_dilation(is_rack)]
    faces = random.choice(faces, min(len(faces), random.integers(120, 400)), replace=False)
    doors = random.choice(name[is_open], 2, replace=False)
    return {
        "location": pd.DataFrame({"location_id": faces, "point_id": faces}),
        "path": pd.concat(ways, ignore_index=True).assign(distance=1.0),
        "port": pd.DataFrame({"port_id": ["in", "out"], "point_id": doors}),
    }


def problem(seed: int) -> DataSet:
    random = np.random.default_rng(seed)
    frames = irregular_floor(random)
    bins = frames["location"].location_id
    bins = bins[: int(len(bins) * random.choice([0.7, 0.9, 1]))]
    skus, demand = "S" + bins, random.lognormal(0, random.uniform(0.5, 1.5), len(bins))
    sizes = 2 + random.poisson(random.uniform(2, 16), random.integers(10, 41))
    lines = [random.choice(skus, size, replace=False, p=demand / demand.sum()) for size in sizes]
    rounds = np.repeat(np.arange(len(sizes)), sizes).astype(str)
    frames |= {
        "sku": pd.DataFrame({"sku": skus, "slots": 1}),
        "placement": pd.DataFrame({"location_id": bins, "sku": skus}),
        "movement": pd.DataFrame(
            {"moved_at": DAY, "sku": np.concatenate(lines), "order_id": rounds}
        ),
    }
    settings = Settings(
        policy="ts",
        tour={"routing": "shortest", "start": "in", "end": "out", "hold_out": False},
        moves={"max": int(random.integers(8, 31)), "payback_days": math.inf},
    )
    return DataSet(frames, settings)


def compared(seed: int) -> tuple[float, ...]:
    site = problem(seed)
    settings = site.settings
    inputs = site.inputs(settings, (DAY + pd.Timedelta(days=1)).date())
    long = make_plan(inputs, settings.changed({"tour": {"steps": LONGER * settings.tour.steps}}))
    began = time.process_time()
    plan = make_plan(inputs, settings)
    lines = inputs.throughput.order_lines
    saved = [1 - each.planned_tour / each.current_tour for each in (plan, long)]
    sizes = lines.order_id.nunique(), len(lines), len(plan.locations), plan.move_count
    return *sizes, *saved, saved[0] / saved[1], time.process_time() - began


def main() -> Figures:
    with ProcessPoolExecutor() as pool:
        rows = list(pool.map(compared, SEEDS))
    cells = [[*row[:4], *(f"{each:.1%}" for each in row[4:7]), f"{row[7]:.1f}"] for row in rows]
    print_table("The list against a search 100 times as long", HEADINGS, cells)
    shares = np.array([row[6] for row in rows])
    print(f"\nThe share is {shares.mean():.1%} on average, and {shares.min():.1%} at worst.")
    return {"Least share of the long search's saving": shares.min()}


if __name__ == "__main__":
    conclude({"reslotting": main()})
