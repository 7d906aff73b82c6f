"""Carrying out a move list in the simulated warehouse, and objecting to what cannot be done."""

import pandas as pd

from warehouse_slotting_tests.floor.simulator import Home

HANDLING_MINUTES, METRES_A_MINUTE = 5, 60


def carry_out(warehouse, moves):
    """Returns the minutes of work, at the default labour settings."""
    before = {sku: warehouse.units(sku) for sku in warehouse.products}
    minutes = 0
    for _, chain in moves.groupby("chain_id", sort=False):
        staging = []
        minutes += sum(_do(warehouse, step, staging) for step in chain.itertuples())
        assert not staging, f"a chain leaves a load in staging:\n{chain}"
    assert {sku: warehouse.units(sku) for sku in warehouse.products} == before
    return minutes


def _do(warehouse, step, staging):
    if step.kind == "open":
        assert step.quantity == 0, f"a new home is not empty: {step}"
        _put(warehouse, Home(step.to_location, step.sku), step)
        return 0
    homes = staging if step.kind == "unpark" else warehouse.homes
    load = _take(homes, step)
    if step.kind == "park":
        staging.append(load)
        return 0
    origin = warehouse.bins[load.bin]
    if step.kind != "close":
        _put(warehouse, load, step)
    elif step.quantity == 0:
        return 0
    elif pd.notna(step.to_location):
        _merge(warehouse, load, step)
    else:
        assert "reserve" in step.reason, f"the goods have nowhere to go: {step}"
        warehouse.products[step.sku].reserve += load.units
        return HANDLING_MINUTES
    goal = warehouse.bins[step.to_location]
    return (
        HANDLING_MINUTES + 2 * (abs(origin.x - goal.x) + abs(origin.y - goal.y)) / METRES_A_MINUTE
    )


def _take(homes, step):
    there = [
        home
        for home in homes
        if home.sku == step.sku and (step.kind == "unpark" or home.bin == step.from_location)
    ]
    found = [home for home in there if pd.isna(step.quantity) or home.units == step.quantity]
    loose = [home for home in found if not home.pinned]
    assert loose, f"found {there} for {step}"
    homes.remove(loose[0])
    return loose[0]


def _put(warehouse, load, step):
    assert warehouse.room(step.to_location) > 0, f"the bin is full: {step}"
    load.bin = step.to_location
    warehouse.homes.append(load)
    _check_bin(warehouse, load, step)


def _merge(warehouse, load, step):
    hosts = [home for home in warehouse.homes_of(step.sku) if home.bin == step.to_location]
    assert hosts, f"the SKU has no home there: {step}"
    host, product = min(hosts, key=lambda home: home.units), warehouse.products[step.sku]
    host.lots += load.lots
    if "reserve" in step.reason and (spare := host.units - product.full) > 0:
        host.lots, product.reserve = [product.full], product.reserve + spare
    assert not product.is_full_stated or host.units <= product.full, f"{host} overflows: {step}"
    _check_bin(warehouse, host, step)


def _check_bin(warehouse, load, step):
    place, weight = warehouse.bins[load.bin], load.units * warehouse.products[load.sku].weight
    assert not place.blocked, f"the bin is blocked: {step}"
    assert not weight > place.max_weight + 1e-9, f"{weight} kg on {place}: {step}"
