"""The move planner against the integer programme, and at scale: `python -m benchmarks.moves`."""

import math
import time
import tracemalloc

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from benchmarks.goals import Figures, conclude
from warehouse_slotting import Settings, plan_slots
from warehouse_slotting.core import stages
from warehouse_slotting.core.moves.planner import plan_moves
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.quality.validate import validate

SITES = 24
CHAIN_SITES, CHAIN_CASES = 6, ((150, 30), (300, 100), (300, 300), (3000, 100))


def random_site(random: np.random.Generator, skus: int, slots: int) -> dict[str, pd.DataFrame]:
    throughput, distance = random.lognormal(0, 1.5, skus), random.uniform(5, 120, slots)
    return {
        "sku": pd.DataFrame({"sku": range(skus), "throughput": throughput, "slots": 1}),
        "location": pd.DataFrame({"location_id": range(slots), "distance": distance}),
        "placement": pd.DataFrame(
            {"sku": range(skus), "location_id": random.permutation(slots)[:skus]}
        ),
    }


def optimal_saving(site: dict[str, pd.DataFrame], budget: int) -> float:
    cost = np.outer(site["sku"].throughput, site["location"].distance)
    (skus, slots), home = cost.shape, site["placement"].location_id.to_numpy()
    is_move = np.arange(slots) != home[:, None]
    solved = milp(
        (cost - cost[~is_move][:, None]).ravel(),
        constraints=[
            LinearConstraint(sparse.kron(sparse.eye(skus), np.ones((1, slots))), 1, 1),
            LinearConstraint(sparse.kron(np.ones((1, skus)), sparse.eye(slots)), 0, 1),
            LinearConstraint(is_move.ravel().astype(float), 0, budget),
        ],
        integrality=np.ones(cost.size),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 1e-6},
    )
    return -solved.fun


def saving(site: dict[str, pd.DataFrame], budget: int, max_chain: float) -> float:
    moves = {"max": budget, "payback_days": math.inf, "max_chain": max_chain}
    return plan_slots(**site, settings=Settings(moves=moves)).moves.saving.sum()


def cost_of_short_chains() -> Figures:
    """On full sites and roomy ones, from a small budget to one that would move every load."""
    print("SKUs  moves   what moves.max_chain = 8 gives up: mean, worst")
    worst = 0.0
    for skus, budget in CHAIN_CASES:
        lost = []
        for seed in range(CHAIN_SITES):
            site = random_site(np.random.default_rng(seed), skus, skus + seed % 2 * skus // 5)
            lost.append(1 - saving(site, budget, 8) / saving(site, budget, math.inf))
        print(f"{skus:4} {budget:6} {np.mean(lost):8.2%} {max(lost):8.2%}", flush=True)
        worst = max(worst, *lost)
    return {"Saving lost to short chains": worst}


def against_the_optimum() -> Figures:
    shares = []
    for seed in range(SITES):
        random = np.random.default_rng(seed)
        skus, budget = int(random.integers(100, 151)), int(random.integers(8, 31))
        site = random_site(
            random, skus, skus if seed % 2 else round(skus * random.uniform(1.03, 1.3))
        )
        shares.append(saving(site, budget, math.inf) / optimal_saving(site, budget))
    print(f"{SITES} sites: {np.mean(shares):.2%} of the optimum, {min(shares):.2%} at worst")
    return {"Mean share of the optimum": np.mean(shares), "Least share of it": np.min(shares)}


def plan_at_scale(skus: int) -> tuple[float, float]:
    """Seconds and peak megabytes of the move planner alone."""
    settings = Settings(moves={"max": 500})
    frames = random_site(np.random.default_rng(0), skus, skus * 3 // 2)
    inputs = validate(gather_inputs(settings, None, **frames), settings).inputs()
    values = stages.run_stages(inputs, settings, until="slot_target")
    site, target = values["slot_grants"], values["slot_target"]
    started = time.perf_counter()
    moves = plan_moves(site, target, settings)
    seconds = time.perf_counter() - started
    tracemalloc.start()
    plan_moves(site, target, settings)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    print(f"{moves.moves} moves for {skus:,} SKUs: {seconds:.1f} s, {peak:.0f} MB")
    return seconds, peak


def main() -> Figures:
    (seconds, memory), (_, larger_memory) = plan_at_scale(100_000), plan_at_scale(400_000)
    at_scale = {
        "Time for 100,000 SKUs": seconds,
        "Growth in memory for 4 times the SKUs": larger_memory / memory,
    }
    return at_scale | against_the_optimum() | cost_of_short_chains()


if __name__ == "__main__":
    conclude({"moves": main()})
