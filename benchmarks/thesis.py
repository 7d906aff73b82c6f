"""Our figures beside those of Naik's thesis: `python -m benchmarks.thesis`."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.data_sets import data_set, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.model.inputs import Inputs
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.stages import build_site
from warehouse_slotting.core.target.brief import Target
from warehouse_slotting.core.target.methods import lay_out_target
from warehouse_slotting.core.target.ranking import cluster_ranking
from warehouse_slotting.core.target.shapes import describe_blocks
from warehouse_slotting.core.target.zones import choose_clusters
from warehouse_slotting.settings import Settings
from warehouse_slotting.studies.clusters import study_clusters
from warehouse_slotting.studies.layouts import lay_out
from warehouse_slotting.studies.replications import study_replications

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
CLASSIC = {"features": "classic"}
DRAWS = 50

PRINTED_TS = {"small": 29_824, "medium": 70_818, "large": 80_936}
PRINTED_FCM = {"small": 29_824, "medium": 71_228, "large": 81_484}
PRINTED_FROM_LEVELS = {"small": 27_308, "medium": 71_671, "large": 78_730}
PRINTED_REPLICATIONS = {"medium": (72_658, 76_669)}
PRINTED_SWEEP = {"medium": (71_156, 74_698), "large": (78_730, 81_174)}
PRINTED_WITH_VOLUME = {"medium": 85_945, "large": 99_797}
PRINTED_CLUSTERS = {
    "small": "D | B C | A",
    "medium": "1 2 4 5 | 3 14 | 13 19 | 6 7 8 9 10 20 | 11 12 15 16 17 18",
    "large": "10 35 | 15 17 26 28 33 36 38 | 8 50 | 9 13 48 | 16 21 22 23 42 45 47 49 | 19 24 44 "
    "| 43 46 | 1 2 4 5 7 25 39 41 | 11 12 14 18 27 30 34 | 3 6 20 29 31 32 37 40",
}


def example(name: str, **changes: Any) -> tuple[Inputs, Settings]:
    data = data_set(EXAMPLES / f"naik-{name}")
    settings = data.settings.changed(changes)
    return data.inputs(settings), settings


def target_of(inputs: Inputs, settings: Settings) -> tuple[Site, Target]:
    site = build_site(inputs, settings)
    return site, lay_out_target(site, inputs, choose_clusters(site, inputs, settings), settings)


def with_printed_clusters(site: Site, size: str) -> float:
    groups = enumerate(PRINTED_CLUSTERS[size].split("|"))
    group = site.skus.sku.map({sku: number for number, skus in groups for sku in skus.split()})
    totals = site.skus.groupby(group)[["throughput", "slots_assigned"]].transform("sum")
    order = cluster_ranking(site, -(totals.throughput / totals.slots_assigned).to_numpy())
    return site.expected_distance(lay_out(site, order, Settings()))


def draws_of(size: str, **fcm: Any) -> pd.Series:
    inputs, settings = example(f"{size}-levels", fcm=fcm)
    return study_replications(inputs, settings, DRAWS).details["draws"].drawn_distance


def span(figures: Any, form: str = ",.0f") -> str:
    return f"{min(figures):{form}} to {max(figures):{form}}"


def exact_numbers() -> Figures:
    rows, gaps = [], []
    for size in PRINTED_TS:
        site, best = target_of(*example(size, policy="ts"))
        ours = [target_of(*example(size, fcm=fcm))[1].distance for fcm in (CLASSIC, {})]
        gaps.append([each / best.distance - 1 for each in ours])
        rows.append(
            [
                size,
                f"{PRINTED_TS[size]:,}",
                f"{best.distance:,.2f}",
                f"{PRINTED_FCM[size]:,} ({PRINTED_FCM[size] / PRINTED_TS[size] - 1:+.2%})",
                *(
                    f"{each:,.2f} ({round(each / best.distance - 1, 9):+.2%})"
                    for each in (with_printed_clusters(site, size), *ours)
                ),
            ]
        )
    headings = ["T/S, thesis", "T/S, ours", "FCM, thesis", "its clusters, our score"]
    print_table("Exact numbers", ["", *headings, "FCM, `classic`", "FCM, `ratio`"], rows)
    classic, ratio = np.max(gaps, axis=0)
    return {"Travel above T/S, classic": classic, "Travel above T/S, ratio": ratio}


def replications(plain: dict[str, pd.Series]) -> None:
    rows = [
        [
            size,
            f"{PRINTED_FROM_LEVELS[size]:,}",
            span(PRINTED_REPLICATIONS[size]) if size in PRINTED_REPLICATIONS else "",
            span(ours),
            f"{ours.mean():,.0f}",
            f"{ours.std():,.0f}",
        ]
        for size, ours in plain.items()
    ]
    headings = ["", "thesis", "its five more draws", f"our {DRAWS} draws", "mean", "deviation"]
    print_table("From levels", headings, rows)


def cluster_sweep() -> None:
    rows = []
    for size, printed in PRINTED_SWEEP.items():
        classic, ratio = (
            study_clusters(
                *example(f"{size}-levels", fcm=fcm, levels={"method": "draw"}), range(3, 11)
            ).rows
            for fcm in (CLASSIC, {})
        )
        gaps = (span(each.gap, "+.2%") for each in (classic, ratio))
        rows.append([size, span(printed), span(classic.distance), *gaps])
    headings = ["", "thesis", "ours, `classic`", "against T/S, `classic`", "against T/S, `ratio`"]
    print_table("3 to 10 clusters", headings, rows)


def volume(plain: dict[str, pd.Series]) -> None:
    rows = []
    for size, printed in PRINTED_WITH_VOLUME.items():
        bulky = draws_of(size, volume=True, **CLASSIC)
        cost = bulky / plain[size] - 1
        thesis = f"{printed:,} ({printed / PRINTED_FROM_LEVELS[size] - 1:+.0%})"
        rows.append([size, thesis, span(bulky), span(cost, "+.0%"), f"{cost.mean():+.0%}"])
    print_table("With volume", ["", "thesis", f"our {DRAWS} draws", "extra travel", "mean"], rows)


def shapes() -> Figures:
    rows, split = [], 0
    for size in ("medium", "large"):
        scattered = target_of(*example(size))[1].distance
        site, shaped = target_of(*example(size, shapes={"enabled": True}))
        blocks = describe_blocks(site, shaped.layout)
        split += (blocks.pieces != 1).sum()
        counts = (f"{each.sum()} of {len(blocks)}" for each in (blocks.pieces == 1, blocks.neat))
        rows.append(
            [size, f"{shaped.distance:,.0f}", f"{shaped.distance / scattered - 1:+.2%}", *counts]
        )
    print_table("With shapes", ["", "travel", "cost", "in one block", "a rectangle or an L"], rows)
    return {"Products that are not one block": split}


def main() -> Figures:
    gaps = exact_numbers()
    plain = {size: draws_of(size, **CLASSIC) for size in PRINTED_FROM_LEVELS}
    replications(plain)
    cluster_sweep()
    volume(plain)
    return gaps | shapes()


if __name__ == "__main__":
    conclude({"thesis": main()})
