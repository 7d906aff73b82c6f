"""Every settings key, with its released default and choices, in Python and on the command line."""

import json
from functools import reduce
from math import inf

from terminal import do

from warehouse_slotting import Settings, SlottingError

EDGES = (0, 1, 2, 4, 8, 16)
VALUES = {
    "policy": ["fcm", "ts", "class"],
    "schedule": ["0 2 * * *", "@daily"],
    "timezone": ["UTC", "Europe/Berlin"],
    "seed": [0, 7],
    "demand.window_days": [90, 1, 1100],
    "demand.estimator": ["recent", "mean"],
    "demand.half_life_days": [21, 0.5],
    "demand.new_days": [30, 0],
    "levels.count": [None, 3, 5, 7],
    "levels.method": ["calibrated", "midpoint", "draw"],
    "levels.throughput_max": [None, 100],
    "levels.storage_max": [None, 10],
    "levels.volume_max": [None, 2.5],
    "levels.throughput_bounds": [None, EDGES],
    "levels.storage_bounds": [None, EDGES],
    "levels.volume_bounds": [None, EDGES],
    "storage.fill": [False, True],
    "fcm.clusters": ["auto", 1, 200],
    "fcm.fuzziness": [2.0, 1.1],
    "fcm.features": ["ratio", "classic"],
    "fcm.volume": [False, True],
    "fcm.attributes": [{}, {"family": 0.5}],
    "fcm.switch_margin": [0.5, 0, 1],
    "moves.max": [100, 0, inf],
    "moves.payback_days": [30, inf],
    "moves.handling_cost": [0, 12.5],
    "moves.caution": [1, 0],
    "layout.cross_aisles": [None, (0, 13)],
    "layout.height_cost": [0, 2],
    "layout.port_mix": [False, True],
    "layout.code_pattern": [None, r"(?P<aisle>[A-Z]+)-(?P<bay>\d+)-(?P<level>\d+)"],
    "layout.aisle_spacing": [3.0],
    "layout.bay_spacing": [1.0],
    "layout.level_height": [1.0],
    "ergonomics.band": [None, (0.6, 1.5)],
    "ergonomics.fast_share": [0.2, 1],
    "ergonomics.heavy_weight": [None, 15],
    "ergonomics.penalty": [10, 0],
    "shapes.enabled": [False, True],
    "tour.enabled": [False, True],
    "tour.max_lines": [300_000],
    "tour.steps": [400_000_000, 0],
    "tour.max_aisle_share": [None, 0.15],
    "quality.max_bad_share": [0.05, 0, 1],
    "quality.stale_days": [3, inf],
    "publish.approval": [False, True],
    "publish.keep_runs": [90, 1],
    "publish.schema": [None, "plans"],
    "publish.write_back": [False],
    "publish.lock_wait_seconds": [600, 0],
    "publish.report_folder": [None, "reports"],
    "publish.report_url": [None, "https://reports.example/"],
    "inputs.preset": [None, "tryton", "odoo", "erpnext"],
    "inputs.schema": [None, "erp"],
}
SOURCES = ("sku", "location", "port", "path", "movement", "stock", "placement", "site")


def nested(key, value):
    return reduce(lambda inner, name: {name: inner}, reversed(key.split(".")), value)


def as_toml(value):
    return json.dumps(value).replace("Infinity", "inf").replace('": ', '" = ')


def main():
    for key, values in VALUES.items():
        attributes = key.replace(".schema", ".db_schema").split(".")
        for value in values:
            assert reduce(getattr, attributes, Settings(**nested(key, value))) == value, key
        Settings(sites={"osaka": nested(key, values[-1])})
        if key != "publish.schema":  # SQLite has none
            do("init", "--db", "sqlite:///settings.db", "--set", f"{key}={as_toml(values[-1])}")
    Settings(inputs={"preset": "tryton"}, publish={"write_back": True})
    for name in SOURCES:
        for source in ("erp.items", "SELECT * FROM items", {"table": "items"}):
            Settings(inputs={name: source})
    Settings(inputs={"sku": {"table": "items", "columns": {"sku": "item_no"}}})

    # Were an unknown key passed over, accepting the known ones would show nothing.
    do("init", "--db", "sqlite:///settings.db", "--set", "moves.no_such_key=1", exit_code=2)
    try:
        Settings(moves={"no_such_key": 1})
    except SlottingError:
        return
    raise AssertionError("an unknown key was accepted")
