"""Backtest the defaults on `pickface` and `baskets`: `python -m benchmarks.backtest DATA`."""

from datetime import date
from pathlib import Path

from benchmarks.data_sets import data_set, print_table, run_on_data, verdict
from warehouse_slotting.studies.backtest import run_backtest

REPLAYS = {"pickface": (date(2018, 12, 17), 9), "baskets": (date(2011, 12, 10), 30)}
HEADINGS = (
    *("", "travel a day", "change", "moves", "moved again", "moved back"),
    *("net saving", "mean tour", "net saving on tours"),
)


def main(data: Path) -> bool:
    pays = True
    for name, (as_of, nights) in REPLAYS.items():
        site = data_set(data / name)
        study = run_backtest(site.read, site.settings, as_of, nights=nights)
        rows = [
            [
                row.policy,
                f"{row.distance:,.0f}",
                f"{row.against_nothing:+.1%}",
                *(
                    f"{each:,.0f}"
                    for each in (row.moves, row.moved_again, row.moved_back, row.net_saving)
                ),
                f"{row.mean_tour:.1f}",
                f"{row.net_tour_saving:,.0f}",
            ]
            for row in study.rows.itertuples()
        ]
        print_table(f"{name}: {study.title}", HEADINGS, rows)
        pays &= study.rows.set_index("policy").net_saving["FCM"] > 0
    return verdict("FCM's moves save more travel than they take", pays)


if __name__ == "__main__":
    run_on_data(main, __doc__)
