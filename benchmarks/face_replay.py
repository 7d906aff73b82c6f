"""Pick faces on real quantities and later days: `python -m benchmarks.face_replay DATA`.

`baskets` gets made-up volumes and three sizes of bin. Faces are planned from the 90 days before a
date, and the next 28 are replayed line by line. The two rules of thumb share no code with us, and
each is given the setting that does best on those later days.
"""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from benchmarks.data_sets import data_folder, print_table, read_frames
from benchmarks.goals import Figures, conclude
from warehouse_slotting import Settings, plan_slots

DATES, DAYS = [f"2011-{month:02}-10" for month in range(3, 12)], 28
LITRES = {"small": 30, "medium": 120, "large": 480}
SLOTS = {"small": 900, "medium": 450, "large": 150}
DISTANCE, RESERVE_DISTANCE = 30, 60
RESTOCK, EXTRA_PICK = 10 / 60, (2 * (RESERVE_DISTANCE - DISTANCE) + 120) / 3600
"""Hours: our defaults."""
LEAD = np.timedelta64(4, "h")
MOST_OFF = 0.2


class Outcome(NamedTuple):
    """A day."""

    restocks: float
    dry: float
    """Picks that found too little in a face that could have held enough."""
    picks: float
    """From faces."""
    saved: float
    """Hours, against picking everything from reserve."""


def replay(faces: pd.DataFrame, lines: pd.DataFrame) -> Outcome:
    """At its minimum a face is topped up four hours later. A picker who finds too little has it
    done at once. A line of more than the face can hold is picked from reserve."""
    random, limits = np.random.default_rng(0), faces.set_index("sku")
    restocks = dry = picks = 0
    for sku, own in lines[lines.sku.isin(faces.sku)].groupby("sku"):
        low, high = limits.minimum[sku], limits.maximum[sku]
        level, due = np.ceil(low + (high - low) * (1 - random.random())), None
        for at, units in zip(own.moved_at.to_numpy(), own.quantity.tolist(), strict=True):
            if units > high:
                continue
            if due is not None and due <= at:
                level, due = high, None
            if units > level:
                dry, restocks, level, due = dry + 1, restocks + (due is None), high, None
            picks, level = picks + 1, level - units
            if level <= low and due is None:
                restocks, due = restocks + 1, at + LEAD
    saved = picks * EXTRA_PICK - restocks * RESTOCK
    return Outcome(*(np.array([restocks, dry, picks, saved]) / DAYS).tolist())


def rule_of_thumb(skus: pd.DataFrame, litres: pd.Series, most: float = np.inf) -> pd.DataFrame:
    """The most picked SKUs first, each in up to `most` bins that come nearest to its litres."""
    free, rows = dict(SLOTS), []
    for sku, wanted in zip(skus.itertuples(), litres.tolist(), strict=True):
        ways = [
            (abs(np.log(slots * size / wanted)), name, slots, slots * (size // sku.volume))
            for name, size in LITRES.items()
            if size >= sku.volume
            and free[name] >= (slots := min(max(round(wanted / size), 1), most))
        ]
        if ways:
            _, name, slots, maximum = min(ways)
            free[name] -= slots
            rows.append((sku.Index, min(sku.minimum, maximum // 2), maximum))
    return pd.DataFrame(rows, columns=["sku", "minimum", "maximum"])


def one_date(
    frames: dict[str, pd.DataFrame], as_of: str
) -> tuple[list[object], float, float, float]:
    lines, day = frames["movement"], pd.Timestamp(as_of)
    plan = plan_slots(**frames, settings=Settings(moves={"judge_by": "trips"}), as_of=as_of)
    faces = plan.faces.groupby("sku", as_index=False)[["minimum", "maximum"]].sum()
    lines = lines[lines.quantity > 0].assign(date=lines.moved_at.dt.normalize())
    stops = lines.groupby(["sku", "date", "order_id"], as_index=False)
    stops = stops.agg(moved_at=("moved_at", "min"), quantity=("quantity", "sum"))
    age = (day - stops.date).dt.days
    later = stops[age.between(1 - DAYS, 0)].sort_values(["moved_at", "order_id"])
    past = stops[age.between(1, 90)].groupby("sku").quantity.agg(picks="size", units="sum") / 90
    past = past.join(frames["sku"].set_index("sku")).sort_values("picks", ascending=False)
    past["minimum"] = np.ceil(past.units / 2)

    ours, promised = replay(faces, later), plan.faces.restocks.sum()
    by_space = (
        rule_of_thumb(past, 0 * past.units + litres, most)
        for litres in (30, 120, 480)
        for most in (1, np.inf)
    )
    by_days = (rule_of_thumb(past, past.units * past.volume * days) for days in (4, 8, 16, 32, 64))
    space, days = (
        max(replay(each, later).saved for each in rules) for rules in (by_space, by_days)
    )
    expected = plan.skus.throughput[plan.skus.slots_assigned > 0].sum()
    demand = later.sku.isin(faces.sku).sum() / DAYS / expected - 1
    row = [as_of, f"{len(faces):,}", f"{promised:.0f}", f"{ours.restocks:.0f}"]
    row += [
        f"{ours.restocks / promised - 1:+.1%}",
        f"{demand:+.0%}",
        f"{ours.dry / ours.picks:.1%}",
    ]
    row += [f"{each:.1f}" for each in (ours.saved, space, days)]
    return row, promised, ours.restocks, ours.saved - max(space, days)


def made_up_site(folder: Path) -> dict[str, pd.DataFrame]:
    frames, random = read_frames(folder), np.random.default_rng(0)
    sku = frames["sku"].assign(
        volume=random.lognormal(np.log(0.5), 0.9, len(frames["sku"])).round(2)
    )
    bins = [
        (f"{name}-{n}", "pick", DISTANCE, LITRES[name])
        for name in SLOTS
        for n in range(SLOTS[name])
    ]
    columns = ["location_id", "role", "distance", "max_volume"]
    location = pd.DataFrame([*bins, ("bulk", "reserve", RESERVE_DISTANCE, None)], columns=columns)
    movement = frames["movement"].assign(moved_at=pd.to_datetime(frames["movement"].moved_at))
    return {"sku": sku, "location": location, "movement": movement}


def main(data: Path) -> Figures:
    frames = made_up_site(data / "baskets")
    rows, promised, counted, lead = zip(*(one_date(frames, each) for each in DATES), strict=True)
    headings = ("Planned on", "Faces", "Restocks promised", "Counted", "Off by", "Picks off by")
    headings += ("Picks that ran dry", "Hours saved: ours", "Equal space", "Equal days")
    print_table(f"A day of the next {DAYS}", headings, rows)
    print(f"\nOver all the days, restocks are {sum(counted) / sum(promised) - 1:+.1%} off.")
    off = np.abs(np.divide(counted, promised) - 1)
    return {
        "Restocks off the promise, at worst": off.max(),
        f"Dates within {MOST_OFF:.0%}": (off <= MOST_OFF).sum(),
        "Least lead over a rule of thumb": min(lead),
    }


if __name__ == "__main__":
    conclude({"face_replay": main(data_folder(__doc__))})
