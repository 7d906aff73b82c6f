"""The whole way from a placement to the target, as the fewest chains."""

from collections import defaultdict

import numpy as np

from warehouse_slotting.core.model.chains import Cause, Chain, Relocation
from warehouse_slotting.core.model.layout import Layout, repeat_rows
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.tour_payback import Entry, TourPayback

_PASSES = 3


def can_leap(site: Site, state: Layout, target: Layout, budget: float) -> bool:
    return (
        len(state - target) <= budget
        and np.array_equal(state.held(len(site.skus)), target.held(len(site.skus)))
        and bool(((state - site.pinned).filled(len(site.room)) <= site.room).all())
    )


def leap(accounts: TourPayback, target: Layout) -> list[Entry]:
    """The chains to the target that pay. One that does not may do so once others are done."""
    cause = Cause.TOURS if accounts.orders else Cause.TRAVEL
    waiting, entries = chains_to(accounts.state, target, len(accounts.site.room), cause), []
    for _ in range(_PASSES):
        booked = [(chain, accounts.book(chain)) for chain in waiting]
        entries += [entry for _, entry in booked if entry]
        waiting = [chain for chain, entry in booked if not entry]
        if len(waiting) == len(booked):
            break
    return entries


def chains_to(state: Layout, target: Layout, locations: int, cause: Cause) -> list[Chain]:
    """SKUs that belong together gain only once they have all moved, so chains are kept long."""
    leaving, arriving = state - target, target - state
    out, into = (np.argsort(layout.sku, kind="stable") for layout in (leaving, arriving))
    waiting: dict[int, list[Relocation]] = defaultdict(list)
    links = np.column_stack([leaving.sku[out], leaving.location[out], arriving.location[into]])
    for sku, origin, destination in links.tolist():
        waiting[destination].append(Relocation(sku, origin, destination, cause))

    gained = np.maximum(arriving.filled(locations) - leaving.filled(locations), 0)
    paths = [_trail(start, waiting) for start in repeat_rows(gained).tolist()]
    chains = [Chain(_with_loops(path, waiting), is_cycle=False) for path in paths]
    for start in list(waiting):
        if cycle := _trail(start, waiting):
            chains.append(Chain(_with_loops(cycle, waiting), is_cycle=True))
    return chains


def _trail(start: int, waiting: dict[int, list[Relocation]]) -> list[Relocation]:
    """Fill a slot, then the slot that this frees, until nothing more is bound for it."""
    trail = []
    while waiting.get(start):
        trail.append(waiting[start].pop())
        start = trail[-1].origin
    return trail


def _with_loops(
    trail: list[Relocation], waiting: dict[int, list[Relocation]]
) -> tuple[Relocation, ...]:
    """Once the paths are taken, what is left forms loops. Splice in those that the trail meets."""
    done, ahead = [], trail[::-1]
    while ahead:
        done.append(ahead.pop())
        ahead += _trail(done[-1].origin, waiting)[::-1]
    return tuple(done)
