"""Backtest the defaults on `pickface` and `baskets`: `python -m benchmarks.backtest DATA`."""

from datetime import date
from pathlib import Path

from benchmarks.data_sets import data_folder, data_set, print_table
from benchmarks.goals import Figures, conclude
from warehouse_slotting.studies.backtest import run_backtest

REPLAYS = {"pickface": (date(2018, 12, 17), 9), "baskets": (date(2011, 12, 10), 30)}
HEADINGS = (
    *("", "Travel a day", "Mean tour", "Moves", "Again", "Back"),
    *("Hours saved", "Hours of moving", "Net hours"),
)


def main(data: Path) -> Figures:
    figures = {}
    for name, (as_of, nights) in REPLAYS.items():
        site = data_set(data / name)
        study = run_backtest(site.read, site.settings, as_of, nights=nights)
        rows = [
            [
                row.policy,
                f"{row.distance:,.0f}",
                f"{row.mean_tour:.1f}",
                *(f"{each:,}" for each in (row.moves, row.moved_again, row.moved_back)),
                *(f"{each:.1f}" for each in (row.saved_hours, row.move_hours, row.net_hours)),
            ]
            for row in study.rows.itertuples()
        ]
        print_table(f"{name}: {study.title}", HEADINGS, rows)
        print("", *study.notes, sep="\n")
        ours = study.rows.set_index("policy").loc["FCM"]
        figures[f"Hours saved on {name}"] = ours.saved_hours
        figures[f"Net hours on {name}"] = ours.net_hours
    return figures


if __name__ == "__main__":
    conclude({"backtest": main(data_folder(__doc__))})
