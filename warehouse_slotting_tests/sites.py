"""Small sites to plan, and an account of a plan that shares no code with the planner."""

from collections import Counter
from datetime import date

import numpy as np
import pandas as pd

from warehouse_slotting import Settings, plan_slots
from warehouse_slotting.settings import read_settings

AS_OF = date(2025, 4, 1)
SHARED_AS_OF = {"pickface": "2018-12-17", "pallets": "2022-04-01", "baskets": "2011-12-10"}


def skus(throughput, **columns):
    """Named A, B, C and so on, with one slot each unless told otherwise."""
    names = [chr(ord("A") + row) for row in range(len(throughput))]
    return pd.DataFrame({"sku": names, "throughput": throughput, "slots": 1, **columns})


def row_of(count, **columns):
    """Locations L1, L2, ... at distances 10, 20, ..."""
    numbers = np.arange(1, count + 1)
    ids = [f"L{number}" for number in numbers]
    return pd.DataFrame({"location_id": ids, "distance": 10.0 * numbers, **columns})


def placed(**sku_at):
    return pd.DataFrame({"location_id": list(sku_at), "sku": list(sku_at.values())})


def plan(sku, location, settings=None, **frames):
    return plan_slots(sku, location, settings=Settings(**settings or {}), as_of=AS_OF, **frames)


def folder_frames(folder):
    ids = dict.fromkeys(["sku", "location_id", "order_id", "port_id", "aisle"], str)
    return {
        path.name.split(".")[0]: pd.read_csv(path, dtype=ids, keep_default_na=False, na_values="")
        for path in folder.glob("*.csv*")
    }


def plan_folder(folder, *overrides):
    file = folder / "slotting.toml"
    settings = read_settings(file if file.exists() else None, overrides)
    return plan_slots(
        **folder_frames(folder), settings=settings, as_of=SHARED_AS_OF.get(folder.name)
    )


def where(layout):
    """Each SKU's locations, nearest first."""
    return layout.groupby("sku").location_id.agg(list).to_dict()


def messages(result):
    return "\n".join(result.findings.row_key.fillna("") + ": " + result.findings.message)


def tangled_site(seed, count=None):
    """Every complication at once: fit rules, pins, shared and blocked locations, wrong holdings."""
    random = np.random.default_rng(seed)
    count = count or int(random.integers(2, 30))
    places = int(count * random.uniform(0.6, 1.8)) + 1

    def sometimes(values, size, share):
        return pd.Series(random.choice(values, size)).where(random.random(size) < share)

    sku = pd.DataFrame(
        {
            "sku": [f"S{row}" for row in range(count)],
            "throughput": (random.lognormal(1, 1.5, count) * (random.random(count) < 0.9)).round(1),
            "slots": sometimes([0, 1, 1, 1, 2, 3], count, 0.8),
            "weight": sometimes([1.0, 5.0, 20.0], count, 0.7),
            "volume": sometimes([1.0, 3.0], count, 0.5),
            "storage_class": sometimes(["cold"], count, 0.15),
        }
    )
    location = pd.DataFrame(
        {
            "location_id": [f"L{row}" for row in range(places)],
            "x": random.integers(0, 12, places),
            "y": random.integers(0, 12, places),
            "positions": random.choice([1, 1, 2, 3], places),
            "max_weight": sometimes([2.0, 10.0], places, 0.4),
            "max_volume": sometimes([2.0], places, 0.3),
            "storage_class": sometimes(["cold"], places, 0.2),
            "blocked": (random.random(places) < 0.1) & (np.arange(places) > 0),
        }
    )
    slots = random.permutation(np.repeat(location.location_id.to_numpy(), location.positions))
    slots = slots[: max(1, int(len(slots) * random.uniform(0.5, 1.2)))]
    placement = pd.DataFrame({"location_id": slots, "sku": random.choice(sku.sku, len(slots))})
    placement = placement.value_counts().rename("slots").reset_index()
    placement["pinned"] = random.random(len(placement)) < 0.08
    port = pd.DataFrame({"port_id": ["P"], "x": 0, "y": 0})
    return {"sku": sku, "location": location, "port": port, "placement": placement}


def holdings(layout):
    return Counter(layout.groupby(["location_id", "sku"]).slots.sum().to_dict())


def fits(frames, sku, location):
    good, place = _row(frames["sku"], "sku", sku), _row(frames["location"], "location_id", location)
    return (
        not place.blocked
        and str(good.storage_class) == str(place.storage_class)
        and not good.weight > place.max_weight
        and not good.volume > place.max_volume
    )


def _row(frame, key, value):
    return frame.iloc[frame[key].tolist().index(value)]


def replay(frames, moves):
    """Carry the moves out one by one, and return the holdings at the end."""
    placement = frames["placement"]
    state, pins = holdings(placement), holdings(placement[placement.pinned])
    positions = frames["location"].set_index("location_id").positions
    for _, chain in moves.groupby("chain_id", sort=False):
        parked = Counter()
        for step in chain.itertuples():
            parked[step.sku] += (step.kind == "park") - (step.kind == "unpark")
            assert parked[step.sku] >= 0
            if step.kind in ("move", "park", "close"):
                state[step.from_location, step.sku] -= 1
                assert state[step.from_location, step.sku] >= pins[step.from_location, step.sku]
            if step.kind in ("move", "unpark", "open"):
                state[step.to_location, step.sku] += 1
                load = sum(n for (at, _), n in state.items() if at == step.to_location)
                assert load <= positions[step.to_location]
                assert fits(frames, step.sku, step.to_location)
        assert not +parked
    return +state


def after(frames, result):
    """The same site once the plan's moves are done."""
    before = frames["placement"]
    pins = before[before.pinned] if "pinned" in before else before.iloc[:0].assign(slots=1)
    loose = holdings(result.assignment) - holdings(pins)
    rows = pd.DataFrame(
        [(*at, n) for at, n in loose.items()], columns=["location_id", "sku", "slots"]
    )
    return frames | {"placement": pd.concat([pins, rows.assign(pinned=False)])}
