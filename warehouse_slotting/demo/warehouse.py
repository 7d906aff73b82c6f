"""A grocery wholesaler's pick face: skewed demand, some goods known only by level, and a placement
that grew by accident."""

from datetime import date
from itertools import product

import numpy as np
import pandas as pd

from warehouse_slotting.core.demand.levels import SCALES
from warehouse_slotting.core.model.layout import occurrence, repeat_rows

SKU_PREFIX = "DEMO-"
AISLES, BAYS, LEVELS = "ABCDEFGHJKLM", 24, 3
CROSS_AISLES = (0.0, 37.5)
DAYS = 120

_COLD_AISLE = "M"
_EMPTY_HOMES = 8
_ORDERS_ON_A_WEEKDAY = 200
_WEEK = (1.15, 1.0, 1.0, 1.05, 1.1, 0.45, 0.0)
_SIZES = {"small": 0.3, "medium": 0.6, "large": 1.2, "catering": 2.5}
_BRANDS = ("Value", "Classic", "Select")
_RANGE = {
    "Drinks": ("Still water", "Sparkling water", "Cola", "Lemonade", "Orange juice", "Iced tea"),
    "Pantry": ("Rice", "Pasta", "Flour", "Sugar", "Lentils", "Olive oil", "Vinegar"),
    "Tins": ("Tomatoes", "Chickpeas", "Tuna", "Sweetcorn", "Peaches", "Soup"),
    "Snacks": ("Crisps", "Peanuts", "Crackers", "Chocolate", "Biscuits", "Popcorn"),
    "Breakfast": ("Coffee", "Tea", "Oats", "Muesli", "Jam", "Honey"),
    "Cleaning": ("Detergent", "Dish soap", "Bleach", "Sponges", "Bin bags"),
    "Paper": ("Napkins", "Kitchen roll", "Paper cups", "Foil", "Baking paper"),
    "Dairy": ("Milk", "Butter", "Yoghurt", "Cheddar"),
}


def generate(as_of: date) -> dict[str, pd.DataFrame]:
    """Each input's rows, with history up to the day before `as_of`."""
    random = np.random.default_rng(2004)
    days = pd.date_range(end=pd.Timestamp(as_of), periods=DAYS + 1)[:-1]
    skus, locations = _skus(random, days), _locations(random)
    recorded = skus[skus.is_recorded]
    ports = pd.DataFrame(
        {"port_id": ["PACK", "DOCK"], "x": [10.5, 28.0], "y": 0.0, "share": [3, 1]}
    )
    picks, stock = _picks(random, recorded, days), _stock(random, recorded, days)
    homes = _homes(random, skus[skus.introduced_on < days[-1]], locations)
    return {
        "sku": skus.assign(slots=skus.slots.where(~skus.is_recorded)),
        "location": locations,
        "port": ports,
        "path": pd.DataFrame(),
        "movement": picks,
        "stock": stock,
        "placement": homes.assign(quantity=_quantities(random, homes, skus, stock)),
    }


def _skus(random: np.random.Generator, days: pd.DatetimeIndex) -> pd.DataFrame:
    skus = pd.DataFrame(
        [
            (family, f"{brand} {good.lower()}, {size}", kilograms)
            for family, goods in _RANGE.items()
            for good, brand, (size, kilograms) in product(goods, _BRANDS, _SIZES.items())
        ],
        columns=["family", "description", "weight"],
    )
    count = len(skus)
    appeal = random.lognormal(0, 1.35, count)
    by_level = random.random(count) < 0.12
    is_new = np.isin(np.arange(count), random.choice(np.flatnonzero(~by_level), 3, replace=False))
    level = np.array(SCALES[5])[np.digitize(np.log(appeal), [-1.6, -0.5, 0.6, 1.7])]
    return skus.assign(
        sku=[f"{SKU_PREFIX}{number:04}" for number in random.permutation(count) + 1],
        appeal=appeal,
        is_recorded=~by_level & ~is_new,
        # Some measured SKUs have a level too, which is what the levels are calibrated on.
        throughput_level=pd.Series(level).where(by_level | (random.random(count) < 0.3)),
        slots=np.clip(np.sqrt(appeal * skus.weight).round(), 1, 4).astype(int),
        units_per_slot=60,
        volume=skus.weight * random.uniform(1, 3, count).round(1),
        storage_class=skus.family.map({"Dairy": "cold"}),
        introduced_on=np.where(is_new, days[-1], days[0] - pd.Timedelta(days=400)),
    ).astype({"introduced_on": "datetime64[us]"})


def _locations(random: np.random.Generator) -> pd.DataFrame:
    cells = product(enumerate(AISLES), range(1, BAYS + 1), range(LEVELS))
    locations = pd.DataFrame(
        [
            (f"{aisle}-{bay:02}-{level + 1}", aisle, 3.5 * number, 1.5 * bay, 0.9 * level)
            for (number, aisle), bay, level in cells
        ],
        columns=["location_id", "aisle", "x", "y", "z"],
    )
    return locations.assign(
        storage_class=locations.aisle.map({_COLD_AISLE: "cold"}),
        max_weight=np.where(locations.z == locations.z.max(), 100, 400),
        blocked=locations.index.isin(random.choice(len(locations), 3, replace=False)),
    )


def _picks(random: np.random.Generator, skus: pd.DataFrame, days: pd.DatetimeIndex) -> pd.DataFrame:
    """Most of an order's lines come from one family, so there is affinity to find."""
    day = repeat_rows(random.poisson(_ORDERS_ON_A_WEEKDAY * np.take(_WEEK, days.day_of_week)))
    order = repeat_rows(random.geometric(0.22, len(day)))
    chance = (skus.appeal / skus.appeal.sum()).to_numpy()
    row = random.choice(len(skus), len(order), p=chance)
    theme = random.choice(skus.family.to_numpy(), len(day), p=chance)[order]
    on_theme = random.random(len(order)) < 0.7
    for family in _RANGE:
        lines, share = on_theme & (theme == family), chance * (skus.family == family).to_numpy()
        row[lines] = random.choice(len(skus), lines.sum(), p=share / share.sum())
    minute = random.integers(6 * 60, 18 * 60, len(day))
    picks = pd.DataFrame(
        {
            "moved_at": (days[day] + pd.to_timedelta(minute, "min"))[order],
            "sku": skus.sku.to_numpy()[row],
            "quantity": random.geometric(0.3, len(order)),
            "order_id": [f"SO-{number:05}" for number in order],
        }
    )
    return picks.drop_duplicates(["order_id", "sku"])


def _stock(random: np.random.Generator, skus: pd.DataFrame, days: pd.DatetimeIndex) -> pd.DataFrame:
    """A weekly count. The last is on the last day."""
    counts = skus.merge(pd.DataFrame({"stock_date": days[(DAYS - 1) % 7 :: 7]}), "cross")
    return counts.assign(quantity=_units(random, counts))


def _units(random: np.random.Generator, skus: pd.DataFrame) -> pd.Series:
    return np.ceil(skus.slots * skus.units_per_slot * random.uniform(0.3, 1, len(skus)))


def _homes(
    random: np.random.Generator, skus: pd.DataFrame, locations: pd.DataFrame
) -> pd.DataFrame:
    """Each load wherever there was a gap that would bear it."""
    free = locations.sample(frac=1, random_state=random).fillna({"storage_class": ""})
    loads = skus.iloc[repeat_rows(skus.slots.to_numpy())].fillna({"storage_class": ""})
    rows = []
    for load in loads.sort_values("weight", ascending=False, kind="stable").itertuples():
        bears = free.max_weight >= load.weight * load.units_per_slot
        gap = (bears & (free.storage_class == load.storage_class)).idxmax()
        rows.append((free.location_id[gap], load.sku))
        free = free.drop(gap)
    return pd.DataFrame(rows, columns=["location_id", "sku"])


def _quantities(
    random: np.random.Generator, homes: pd.DataFrame, skus: pd.DataFrame, stock: pd.DataFrame
) -> np.ndarray:
    """Each SKU's last count, shared among its homes. A few that are low leave one home empty."""
    skus = skus.set_index("sku")
    units = stock.groupby("sku").quantity.last().reindex(skus.index).fillna(_units(random, skus))
    is_low = units <= (skus.slots - 1) * skus.units_per_slot
    filled = skus.slots - skus.index.isin(random.choice(skus.index[is_low], _EMPTY_HOMES, False))
    row = skus.index.get_indexer(homes.sku)
    each, spare = np.divmod(units.to_numpy()[row], filled.to_numpy()[row])
    turn = occurrence(row)
    return np.where(turn < filled.to_numpy()[row], each + (turn < spare), 0)
