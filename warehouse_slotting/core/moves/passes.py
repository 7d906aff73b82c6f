"""Working out a rearrangement, and offering its chains to the book."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from warehouse_slotting.core.model.chains import Cause, Chain, links_of
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.assignment_search import improve
from warehouse_slotting.core.moves.book import MoveBook
from warehouse_slotting.core.moves.prices import Prices
from warehouse_slotting.core.moves.rearrangement import Rearrangement
from warehouse_slotting.core.moves.required import make_required_moves
from warehouse_slotting.core.moves.shortening import cut_trail
from warehouse_slotting.core.target.brief import Target
from warehouse_slotting.settings import Settings

_TOO_MANY_TO_WEIGH = 20_000
_RETRIES = 3
_NOISE = 1e-12


class Offer(NamedTuple):
    chain: Chain
    is_optional: bool
    gains: bool
    """By the policy's weights."""


def take_required(book: MoveBook, target: Target) -> None:
    _in_passes(book, target, lambda *_: None)


def take_best_assignment(book: MoveBook, target: Target) -> None:
    """The required moves, and the chains that gain most for the policy."""
    site, settings = book.site, book.settings
    is_free, limit = math.isinf(settings.moves.payback_days), settings.moves.max_chain
    is_vast = len(site.current - target.layout) > _TOO_MANY_TO_WEIGH
    if (is_free or is_vast) and can_go_all_the_way(site, target, settings):
        draft = _at_target(book, target)
        prices = Prices(draft, book)
        if not is_free:  # splitting would move some loads twice
            _shorten(draft, prices, limit)
        offers = _offers(draft, prices)
        chains = [offer.chain for offer in offers if offer.gains]
        # A part of the way may be a poor start for the rest, as no load is moved again.
        is_whole = len(chains) == len(offers) and book.stock.tried(chains) is not None
        moves = sum(_with_stops(chain, limit) for chain in chains)
        if (is_whole or is_vast) and moves <= book.moves_left:
            _take(book, [offer for offer in offers if offer.gains])
    if not is_free or book.stock.snapshot().homes != target.layout:
        _in_passes(book, target, improve)


def take_whole_way(book: MoveBook, target: Target) -> None:
    """The chains to the target that pay. SKUs that belong together may gain only all at once."""
    draft = _at_target(book, target)
    if waiting := _take(book, _offers(draft, Prices(draft, book))):
        book.take([offer.chain for offer in waiting], is_optional=True)
    take_required(book, target)


def can_go_all_the_way(site: Site, target: Target, settings: Settings) -> bool:
    moves = settings.moves
    return 0 < len(site.current - target.layout) <= moves.max and moves.max_hours in (
        None,
        math.inf,
    )


def _with_stops(chain: Chain, limit: float) -> float:
    """Its moves once it is split."""
    beyond = max(len(chain.relocations) - limit, 0) if chain.is_cycle else 0
    return chain.moves + math.ceil(beyond / max(limit - 1, 1))


def _at_target(book: MoveBook, target: Target) -> Rearrangement:
    draft = Rearrangement(book, target, book.moves_left, np.zeros(len(book.site.skus), dtype=bool))
    loads = np.flatnonzero(draft.goal != draft.home)
    draft.put(loads, draft.goal[loads])
    return draft


def _in_passes(
    book: MoveBook, target: Target, search: Callable[[Rearrangement, Prices], None]
) -> None:
    """Each pass plans from where the last one ended, until one finds nothing."""
    # By SKU: left out of the search; and left out of the required moves too.
    frozen, fruitless = np.zeros((2, len(book.site.skus)), dtype=bool), 0
    while fruitless < _RETRIES:
        offers = _within_hours(book, target, search, frozen)
        refused = _take(book, [offer for offer in offers if offer.gains])
        refused += [offer for offer in offers if not offer.gains]
        if not refused and (not offers or book.moves_left < 1):
            return
        fruitless += len(refused) == len(offers)
        # These do not pay, or cannot be done. Look elsewhere.
        for offer in refused:
            moved = [link.sku for link in offer.chain.relocations if link.origin != NOTHING]
            frozen[: 2 - offer.is_optional, moved] = True


def _within_hours(
    book: MoveBook,
    target: Target,
    search: Callable[[Rearrangement, Prices], None],
    frozen: np.ndarray,
) -> list[Offer]:
    """A search counts moves, so a budget in hours is met by asking for fewer until they fit."""
    time, budget = book.cost.time, book.moves_left
    if time.handling and math.isfinite(book.hours_left):
        budget = min(budget, math.floor(book.hours_left / time.handling))
    while True:
        draft = Rearrangement(book, target, budget, frozen[1])
        make_required_moves(draft, book.cost)
        draft.start = draft.slot.copy()
        draft.is_fixed |= frozen[0, draft.sku]
        prices = Prices(draft, book)
        search(draft, prices)
        _shorten(draft, prices, book.settings.moves.max_chain)
        offers = _offers(draft, prices)
        hours = time.of_links(links_of(offer.chain for offer in offers)).sum()
        if hours <= book.hours_left:
            return offers
        budget = math.floor(sum(offer.chain.moves for offer in offers) * book.hours_left / hours)


def _shorten(draft: Rearrangement, prices: Prices, limit: float) -> None:
    for loads, is_cycle in draft.trails():
        if len(loads) > limit:
            rows, slots = loads, draft.slot[loads]
            if not is_cycle:
                gain = prices.daily(loads, draft.location[draft.home[loads]]) - prices.in_slots(
                    loads, slots
                )
                if (np.add.reduceat(gain, np.arange(0, len(loads), int(limit))) > 0).all():
                    continue  # the book splits it at no loss, into pieces that each pay
                rows, slots = np.append(loads, NOTHING), np.append(slots, draft.home[loads[-1]])
            slots = cut_trail(rows, slots, limit, prices.in_slots)[: len(loads)]
            draft.put(loads[slots != NOTHING], slots[slots != NOTHING])


def _offers(draft: Rearrangement, prices: Prices) -> list[Offer]:
    """The most pressing first, and then those that gain most for each move."""
    every = np.arange(len(draft.sku))
    before = prices.daily(every, draft.location[draft.start])
    gain = before - prices.daily(every, draft.location[draft.slot])
    gain[draft.start == NOTHING] = 0
    throughput, ranked = draft.site.throughput[draft.sku], []
    for loads, is_cycle in draft.trails():
        forced = np.flatnonzero(draft.cause[loads] < Cause.NEW_HOME)
        # What follows the last required link of a path merely uses the slot that this frees.
        cut = 0 if not len(forced) else len(loads) if is_cycle else forced[-1] + 1
        if cut < len(loads) and (draft.home[loads[cut:]] == NOTHING).all():
            cut = len(loads)
        if cut and (chain := draft.chain_of(loads[:cut], is_cycle)).relocations:
            # A load is merged into the rest of its SKU only once that rest has been moved.
            keys = draft.cause[loads[:cut]], -throughput[loads[:cut]], draft.slot[loads[:cut]] < 0
            ranked.append((min(zip(*keys, strict=True)), Offer(chain, False, True)))
        if (chain := draft.chain_of(loads[cut:], is_cycle)).relocations:
            gained = gain[loads[cut:]].sum()
            gains = gained > _NOISE * before[loads[cut:]].sum()
            ranked.append(((Cause.TRAVEL, -gained / chain.moves, False), Offer(chain, True, gains)))
    return [offer for _, offer in sorted(ranked, key=lambda pair: pair[0])]


def _take(book: MoveBook, offers: list[Offer]) -> list[Offer]:
    """Returns those that are refused. One may become possible, or pay, once others are done."""
    for _ in range(_RETRIES):
        offered = offers
        offers = [
            each for each in offered if not book.take([each.chain], is_optional=each.is_optional)
        ]
        if len(offers) == len(offered):
            break
    return offers
