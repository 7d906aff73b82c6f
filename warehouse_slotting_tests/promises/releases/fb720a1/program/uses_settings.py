"""The new settings keys and their choices, in Python and on the command line."""

import json
from functools import reduce
from math import inf

from depot import do

from warehouse_slotting import Settings

VALUES = {
    "demand.count": ["stops", "rows"],
    "moves.max_hours": [None, 2.5],
    "moves.max_chain": [8, inf],
    "moves.handling_cost": [None, 12.5],
    "moves.judge_by": ["auto", "walk", "trips"],
    "moves.between_zones": [False, True],
    "labour.speed": [1.0, 2.5],
    "labour.move_minutes": [5, 0.5],
    "labour.restock_minutes": [10, 12],
    "labour.reserve_pick_minutes": [2, 3],
    "labour.hourly_cost": [None, 30],
    "forward.lead_hours": [4, 48],
    "layout.unit": ["m", "cm", "mm", "ft", "in"],
    "layout.code_pattern": [r"(?P<zone>[A-Z]+)-(?P<floor>\d)-(?P<bay>\d+)", "(?P<zone>[A-Z]+)"],
    "layout.reserve_pattern": [None, "^BULK"],
    "tour.routing": ["s_shape", "return", "midpoint", "largest_gap", "shortest", "sequence"],
    "tour.start": [None, "dock"],
    "tour.end": [None, "pack"],
    "tour.hold_out": [True, False],
    "tour.heavy_first": [False, True],
    "quality.max_removed_share": [0.05, 1],
    "publish.shipments": [False],
}
INPUTS = ("sku", "location", "port", "path", "movement", "stock", "placement", "forecast")


def nested(key, value):
    return reduce(lambda inner, name: {name: inner}, reversed(key.split(".")), value)


def main():
    options = []
    for key, values in VALUES.items():
        for value in values:
            assert reduce(getattr, key.split("."), Settings(**nested(key, value))) == value, key
        Settings(sites={"osaka": nested(key, values[-1])})
        options += ["--set", f"{key}={json.dumps(values[-1]).replace('Infinity', 'inf')}"]
    do("init", "--db", "sqlite:///settings.db", *options)

    Settings(inputs={"preset": "tryton"}, publish={"shipments": True})
    for source in ("erp.plans", "SELECT * FROM plans", {"table": "plans", "columns": {"day": "d"}}):
        Settings(inputs={"forecast": source})
    files = {name: {"path": f"{name}/*.csv"} for name in INPUTS}
    Settings(files=files, sites={"osaka": {"files": files}})
