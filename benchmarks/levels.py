"""The regret of each `levels.method` on `baskets`: `python -m benchmarks.levels DATA`.

Throughput is cut into five log-spaced levels, and a random half of the SKUs is known only by
level. Regret is the extra travel, on the true numbers, over the layout made with all of them.
"""

from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.data_sets import DataSet, data_folder, data_set, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.demand.levels import SCALES, spread_edges
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.core.target.ranking import rank_by
from warehouse_slotting.core.target.zones import choose_clusters
from warehouse_slotting.settings import Settings
from warehouse_slotting.studies.layouts import lay_out

AS_OF = date(2011, 12, 10)
METHODS = ("calibrated", "midpoint", "draw")
HALVES = 10


def travel(inputs: Inputs, settings: Settings, truth: np.ndarray) -> float:
    site = build_site(inputs, settings)
    # Ties are broken at random, as part numbers say something of a product's age.
    luck = np.random.default_rng([settings.seed, 1]).permutation(len(truth))
    ranking = rank_by(site, choose_clusters(site, inputs, settings).cluster, -site.ratio, luck)
    return site.expected_distance(lay_out(site, ranking, settings), truth)


def main(data: Path) -> Figures:
    baskets = data_set(data / "baskets")
    settings = baskets.settings.changed({"demand": {"estimator": "mean"}})
    inputs = baskets.inputs(settings, AS_OF)
    truth = build_site(inputs, settings).throughput
    no_movements = DataSet(baskets.masters, settings).read(inputs.window).throughput
    best = travel(inputs, settings, truth)
    edges = spread_edges(truth[truth > 0], 5)
    labels = pd.Series(np.array(SCALES[5])[np.searchsorted(edges[1:-1], truth)], dtype=TEXT_DTYPE)

    def regret(method: str, seed: int, labelled: bool, stated: bool) -> float:
        hidden = np.random.default_rng(seed).permutation(len(truth)) < len(truth) // 2
        sku = inputs.sku.assign(
            throughput=np.where(hidden, np.nan, truth),
            throughput_level=labels.where(hidden | labelled),
        )
        scale = {"method": method, "throughput_bounds": edges.tolist() if stated else None}
        half_known = replace(inputs, sku=sku, throughput=no_movements)
        return (
            travel(half_known, settings.changed({"levels": scale, "seed": seed}), truth) / best - 1
        )

    rows, figures = [], {}
    for labelled, stated in ((True, True), (True, False), (False, False), (False, True)):
        means = {
            method: np.mean([regret(method, seed, labelled, stated) for seed in range(HALVES)])
            for method in METHODS
        }
        others = dict(means)
        ours = others.pop(Settings().levels.method)
        known = f"{'' if labelled else 'no '}labels, {'' if stated else 'no '}bounds"
        figures[f"Regret above the best other method: {known}"] = ours - min(others.values())
        answers = ("yes" if each else "no" for each in (labelled, stated))
        rows.append([*answers, *(f"{mean:.2%}" for mean in means.values())])
    headings = ["measured SKUs carry labels", "bounds stated", *METHODS]
    print_table(f"Mean regret over {HALVES} random halves", headings, rows)
    return figures


if __name__ == "__main__":
    conclude({"levels": main(data_folder(__doc__))})
