"""Choosing tonight's chains, from today's placement toward the target."""

import math
from collections.abc import Callable

import numpy as np

from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.tour_ledger import tour_savings
from warehouse_slotting.core.model.chains import Cause, Chain, carried_out
from warehouse_slotting.core.model.layout import NOTHING, Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.assignment_search import improve
from warehouse_slotting.core.moves.payback import Payback
from warehouse_slotting.core.moves.rearrangement import Rearrangement
from warehouse_slotting.core.moves.required import make_required_moves
from warehouse_slotting.core.moves.shortening import shorten_cycles
from warehouse_slotting.core.moves.steps import MoveList, list_steps
from warehouse_slotting.core.moves.tour_choice import choose_moves
from warehouse_slotting.core.target.brief import Target
from warehouse_slotting.settings import Settings
from warehouse_slotting.settings.sections import Moves

_TOO_MANY_TO_WEIGH = 20_000
_RETRIES = 3


def plan_moves(site: Site, target: Target, settings: Settings) -> MoveList:
    if target.is_shared or not len(site.current):
        return MoveList(list_steps(site, []), target.layout)
    orders, tour = target.orders, settings.tour
    by_tours = tour.enabled and bool(orders or tour.max_aisle_share)
    chains = plan_chains(target.costs, target.nearest_to, settings.moves, only_required=by_tours)
    savings = None
    if by_tours:
        left = settings.moves.max - sum(chain.moves for chain in chains)
        state = carried_out(site.current, chains)
        chains += choose_moves(site, orders, state, target.layout, left, settings)
        savings = tour_savings(orders, site.current, chains) if orders else None
    return MoveList(list_steps(site, chains, savings), carried_out(site.current, chains))


def plan_chains(
    costs: SlotCosts,
    target_from: Callable[[Layout], Layout],
    moves: Moves,
    *,
    only_required: bool = False,
) -> list[Chain]:
    """`target_from` gives the target for a placement, both without pins.

    Each pass plans as tomorrow's run would, once the chains so far are done. The passes end when
    one finds nothing, so with no limit on moves tomorrow's run finds nothing either.
    """
    site = costs.site
    state, budget = site.current - site.pinned, moves.max
    chains: list[Chain] = []
    while found := _one_pass(costs, state, target_from(state), budget, moves, only_required):
        chains += found
        state = carried_out(state, found)
        budget -= sum(chain.moves for chain in found)
        if budget < 1:
            break
    return _without_detours(chains, site.current - site.pinned, costs, moves)


def _one_pass(
    costs: SlotCosts,
    state: Layout,
    target: Layout,
    budget: float,
    moves: Moves,
    only_required: bool,
) -> list[Chain]:
    if state == target:
        return []
    site = costs.site
    astray = len(state - target)
    leap = math.isinf(moves.payback_days) or astray > _TOO_MANY_TO_WEIGH
    may_leap = leap and astray <= budget and not only_required
    if may_leap and (chains := _straight_to(target, state, costs, moves)):
        return chains

    frozen = np.zeros(len(site.skus), dtype=bool)
    for _ in range(_RETRIES):
        draft = Rearrangement(site, state, target, budget)
        make_required_moves(draft)
        payback = Payback.of(costs, draft.held(), moves)
        if not only_required:
            improve(draft, payback, frozen)
        if draft.moves_left < 2:  # with moves to spare, the next pass would only undo the cuts
            shorten_cycles(draft, payback)
        chains, refused = _sifted(draft, payback)
        if chains or not refused:
            break
        # The policy wanted these, but they do not pay. Look elsewhere.
        frozen[[link.sku for chain in refused for link in chain.relocations]] = True
    return chains


def _straight_to(goal: Layout, state: Layout, costs: SlotCosts, moves: Moves) -> list[Chain]:
    """Each load once, to where `goal` has it, less the chains that are not worth making."""
    draft = Rearrangement(costs.site, state, goal, moves.max)
    loads = np.flatnonzero(draft.goal != draft.home)
    goals = draft.goal[loads]
    if not draft.receives[goals[goals != NOTHING]].all():
        return []
    draft.put(loads, goals)
    return _sifted(draft, Payback.of(costs, draft.held(), moves))[0]


def _without_detours(
    chains: list[Chain], state: Layout, costs: SlotCosts, moves: Moves
) -> list[Chain]:
    """A later pass may move a load that an earlier one had moved. Send it straight there."""
    end = carried_out(state, chains)
    if len(state - end) == sum(chain.moves for chain in chains):
        return chains
    direct = _straight_to(end, state, costs, moves)
    return direct if carried_out(state, direct) == end else chains


def _sifted(draft: Rearrangement, payback: Payback) -> tuple[list[Chain], list[Chain]]:
    """The chains to make, the most pressing and then the most rewarding first; and the others."""
    necessary, optional = [], []
    for chain in draft.chains():
        links = chain.relocations
        forced = [index for index, link in enumerate(links) if link.cause < Cause.TRAVEL]
        # What follows the last necessary link of a path merely uses the slot that this frees.
        cut = 0 if not forced else len(links) if chain.is_cycle else forced[-1] + 1
        if links[:cut]:
            necessary.append(chain._replace(relocations=links[:cut]))
        if links[cut:]:
            optional.append(chain._replace(relocations=links[cut:]))

    throughput = draft.site.throughput
    # A load is merged into the rest of its SKU only once that rest has been moved.
    necessary.sort(
        key=lambda chain: min(
            (link.cause, -throughput[link.sku], link.destination == NOTHING)
            for link in chain.relocations
        )
    )
    saving, worthwhile = payback.judge(optional)
    best_first = np.argsort(-saving / [chain.moves for chain in optional], kind="stable")
    return (
        necessary + [optional[index] for index in best_first if worthwhile[index]],
        [optional[index] for index in best_first if not worthwhile[index]],
    )
