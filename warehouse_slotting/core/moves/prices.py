"""The cost in the form that an assignment problem needs: a price for each load in each slot."""

from dataclasses import replace

import numpy as np

from warehouse_slotting.core.model.chains import Cause
from warehouse_slotting.core.model.layout import NOTHING
from warehouse_slotting.core.moves.book import MoveBook
from warehouse_slotting.core.moves.rearrangement import Rearrangement

RELABELLING = 0.1
"""Of a move's work. It keeps empty homes from being shuffled for next to nothing."""
_TODAY = 0.1
"""The weight of which homes are full today. It gives goods the best of their SKU's homes."""


class Prices:
    """Hours a day, by the policy's weights. Methods broadcast, and `NOTHING` costs nothing."""

    def __init__(self, draft: Rearrangement, book: MoveBook) -> None:
        site, cost, sku = draft.site, book.cost, draft.sku
        self._draft, self._cost = draft, cost
        is_standing = draft.slot != NOTHING
        is_filled = draft.is_picked | (draft.cause == Cause.HOMELESS)
        # Which of a SKU's homes is empty changes from day to day, so all share its trips.
        closed = np.bincount(sku[~is_standing & (draft.home != NOTHING)], minlength=len(site.skus))
        homes = site.current.held(len(site.skus)) - closed
        filled = np.minimum(site.stock.goods.held(len(homes)), homes)
        share = (1 - _TODAY) / np.maximum(homes, 1) + _TODAY / np.maximum(filled, 1)
        slots = np.maximum(site.slots, 1)[sku]
        pull = np.where(site.slots > 0, book.slot_costs.pull, site.throughput)
        self._costs = replace(book.slot_costs, pull=pull)

        hours = cost.trip_share * cost.time.trip(np.where(is_filled, slots * share[sku], 1.0))
        error = site.skus.throughput_error.to_numpy()[sku]
        self._sku, self._hours = np.append(sku, NOTHING), np.append(hours, 0)
        self._doubt = np.append(cost.caution * error * hours / slots * is_filled, 0)
        self._effort = np.append(np.where(draft.quantity != 0, 1, RELABELLING), 0)
        # An empty home resists being pushed out, but gains nothing by coming nearer.
        standing = self._costs(sku, draft.location[draft.start])
        self._least = np.append(np.where(is_filled | (draft.start == NOTHING), 0, standing), 0)

    def daily(self, loads: np.ndarray, locations: np.ndarray) -> np.ndarray:
        cost = self._costs(self._sku[loads], locations)
        return self._hours[loads] * np.maximum(cost, self._least[loads])

    def burden(self, loads: np.ndarray, origin: np.ndarray, destination: np.ndarray) -> np.ndarray:
        """What a move must gain to be worth making: the payback of its work, and the doubt."""
        cost, distance = self._cost, self._draft.site.floor.distance
        work = self._effort[loads] * cost.time.move(origin, destination)
        return cost.burden(work) + self._doubt[loads] * np.abs(
            distance[origin] - distance[destination]
        )

    def fits(self, loads: np.ndarray, locations: np.ndarray) -> np.ndarray:
        return self._draft.site.fit.allows(self._sku[loads], locations)

    def in_slots(self, loads: np.ndarray, slots: np.ndarray) -> np.ndarray:
        """With the burden of getting there. Infinite where a load may not go."""
        draft = self._draft
        there, home = draft.location[slots], draft.location[draft.home[loads]]
        burden = draft.moves_taken(loads, slots) * self.burden(loads, home, there)
        may_go = self.fits(loads, there) & draft.receives[slots] & (slots != NOTHING)
        return np.where(may_go, self.daily(loads, there) + burden, np.inf)
