"""A month in a simulated warehouse: every list can be carried out, and keeps its limits."""

import copy

import pytest

from warehouse_slotting_tests.floor.crew import carry_out
from warehouse_slotting_tests.floor.lists import INF, carried, evicted, gap, longest_chain
from warehouse_slotting_tests.floor.nightly import Job
from warehouse_slotting_tests.floor.simulator import Warehouse
from warehouse_slotting_tests.sites import holdings

DAYS_BEFORE, NIGHTS = 14, 30


def nights(warehouse, moves):
    """Each night's plan, before any of it is done. Work often stops after some chain."""
    job = Job({"moves": moves})
    for _ in range(DAYS_BEFORE):
        warehouse.work_a_day()
    for _ in range(NIGHTS):
        plan = job.plan(warehouse.export(), warehouse.today)
        yield plan
        chains = plan.moves.chain_id.unique()
        if warehouse.random.random() < 0.5:
            chains = chains[: warehouse.random.integers(len(chains) + 1)]
        carry_out(warehouse, plan.moves[plan.moves.chain_id.isin(chains)])
        warehouse.work_a_day()


def check_night(warehouse, plan, limits):
    rehearsal = copy.copy(warehouse)
    rehearsal.homes, rehearsal.products = copy.deepcopy((warehouse.homes, warehouse.products))
    minutes = carry_out(rehearsal, plan.moves)
    assert rehearsal.holdings() == holdings(plan.assignment)
    if warehouse.is_counted:
        assert plan.moves.quantity.notna().all()

    assert len(carried(plan)) <= limits.get("max", 100)
    assert longest_chain(plan) <= limits.get("max_chain", 8)
    assert plan.move_hours <= limits.get("max_hours", INF) + 1e-9
    if evicted(plan).empty:
        assert plan.move_hours == pytest.approx(minutes / 60)
    else:  # the simulator does not say how far reserve storage is
        assert plan.move_hours >= minutes / 60 - 1e-9
    if not warehouse.has_rules:
        assert gap(plan, warehouse.slot_distances()) < 0.005


@pytest.mark.parametrize(
    ("seed", "site", "limits"),
    [
        (1, {"has_baskets": False, "has_rules": False}, {"max": 12}),
        (3, {"has_baskets": True, "has_rules": True}, {"max_hours": 1, "max_chain": 3}),
        (
            10,
            {"has_baskets": False, "has_rules": True, "is_counted": False},
            {"max": 6, "payback_days": 90},
        ),
    ],
    ids=["single lines", "baskets and rules", "rules and site totals"],
)
def test_every_list_of_a_month_can_be_carried_out(seed, site, limits):
    warehouse, loads = Warehouse(seed, **site), 0
    for plan in nights(warehouse, limits):
        check_night(warehouse, plan, limits)
        loads += len(carried(plan))
    assert loads >= 15
