"""The headline against what later orders save: `python -m benchmarks.headline DATA`.

`baskets` is planned with the default settings. The next 14 days' orders are then walked through
today's placement and through tonight's, by code that shares nothing with the product.
"""

from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.data_sets import data_folder, data_set, print_table, read_frames
from benchmarks.goals import Figures, conclude
from warehouse_slotting.core.stages import make_plan

DATES = [f"2011-{month:02}-{day}" for month in range(1, 12) for day in (10, 21)]
REQUIRED_DATES = ("2011-03-10", "2011-06-10", "2011-09-10", "2011-11-10")
DAYS, MOST_FACTOR = 14, 1.4
HEADINGS = ("As of", "Moves", "Hours of work", "Promised", "Saved", "Promised / saved")


def walked(
    lines: pd.DataFrame,
    placement: pd.DataFrame,
    bins: pd.DataFrame,
    cross_aisles: tuple[float, ...],
) -> float:
    """Metres for all the orders, in pick sequence from the port at the origin and back."""
    stops = lines.merge(placement, on="sku").merge(bins, on="location_id")
    total = 0.0
    for _, order in stops.sort_values("pick_sequence").groupby(["day", "order_id"]):
        x, y = (np.r_[0, order[axis], 0] for axis in "xy")
        around = np.min([abs(y[:-1] - cross) + abs(y[1:] - cross) for cross in cross_aisles], 0)
        total += (abs(np.diff(x)) + np.where(np.diff(x) == 0, abs(np.diff(y)), around)).sum()
    return total


def main(data: Path) -> Figures:
    site, frames = data_set(data / "baskets"), read_frames(data / "baskets")
    picks = frames["movement"].query("quantity > 0")
    picks = picks.assign(day=pd.to_datetime(picks.moved_at).dt.normalize())
    picks = picks[["day", "order_id", "sku"]].drop_duplicates()
    rows, factors = [], []
    for as_of in pd.to_datetime(DATES):
        plan = make_plan(site.inputs(site.settings, as_of.date()), site.settings)
        later = picks[picks.day.between(as_of, as_of + pd.Timedelta(days=DAYS - 1))]
        before, after = (
            walked(later, layout, frames["location"], site.settings.layout.cross_aisles)
            for layout in (frames["placement"], plan.assignment)
        )
        promised, saved = 60 * plan.saved_hours, (before - after) / DAYS / 60
        factors.append(promised / saved)
        figures = plan.move_hours, promised, saved
        rows.append(
            [
                as_of.date(),
                plan.move_count,
                *(f"{each:.1f}" for each in figures),
                f"{factors[-1]:.2f}",
            ]
        )
    print_table("Minutes a day on baskets", HEADINGS, rows)
    by_date = pd.Series(factors, DATES)
    is_near, required = by_date.between(1 / MOST_FACTOR, MOST_FACTOR), by_date[list(REQUIRED_DATES)]
    print(f"\n{is_near.sum()} of {len(DATES)} dates are within a factor of {MOST_FACTOR}.")
    return {
        "Promised / saved, the lowest of four dates": required.min(skipna=False),
        "Promised / saved, the highest of four dates": required.max(skipna=False),
    }


if __name__ == "__main__":
    conclude({"headline": main(data_folder(__doc__))})
