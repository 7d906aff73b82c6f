"""A rearrangement being worked out: where each load stood, and where it is to go."""

import numpy as np

from warehouse_slotting.core.model.chains import Cause, Chain, Relocation
from warehouse_slotting.core.model.layout import NOTHING, Layout, occurrence, repeat_rows
from warehouse_slotting.core.model.site import Site


class Rearrangement:
    """Slots are numbered nearest first. Pinned loads and their slots are left out.

    Only a load's first and last slot count, so changing one's mind about it costs no move.
    """

    def __init__(self, site: Site, state: Layout, target: Layout, budget: float) -> None:
        self.site, self.moves_left = site, budget
        skus, locations = len(site.skus), len(site.room)
        # In an over-full location the loads that belong there, then the fastest, count as in.
        belongs = state.shared_with(target)
        state = state.only(np.lexsort((-site.ratio[state.sku], ~belongs, state.location)))
        filled = state.filled(locations)

        self.location = repeat_rows(np.maximum(site.room, filled))
        """By slot. A load for which there is no room has a slot too, which takes nothing else."""
        self.receives = (filled <= site.room)[self.location]
        first_slot = np.searchsorted(self.location, np.arange(locations))
        position = occurrence(state.location)

        self.surplus = state.held(skus) - site.movable_slots
        """By SKU: the slots that it has still to give up."""
        opening = repeat_rows(np.maximum(-self.surplus, 0))
        self.sku = np.concatenate([state.sku, opening])
        """By load, as are `home`, `slot`, `goal`, `misplaced` and `cause`."""
        self.home = np.append(first_slot[state.location] + position, np.full(len(opening), NOTHING))
        self.slot = self.home.copy()
        self.occupant = np.full(len(self.location), NOTHING)
        self.occupant[self.home[: len(state)]] = np.arange(len(state))

        in_order = site.fit.allows(state.sku, state.location) & (
            position < site.room[state.location]
        )
        self.misplaced = np.append(~in_order, np.zeros(len(opening), dtype=bool))
        holds_none = (state.held(skus) + site.pinned.held(skus))[opening] == 0
        homeless = holds_none & (occurrence(opening) == 0)
        self.cause = np.append(
            np.where(in_order, Cause.TRAVEL, Cause.MISPLACED),
            np.where(homeless, Cause.HOMELESS, Cause.GROWS),
        )
        self.goal = self._goals(state, target, first_slot)

    def _goals(self, state: Layout, target: Layout, first_slot: np.ndarray) -> np.ndarray:
        """Each load's slot in the target; `NOTHING` for one that the target does without."""
        goal = np.full(len(self.sku), NOTHING)
        staying = np.flatnonzero(state.shared_with(target))
        goal[staying] = self.home[staying]
        stays = Layout.of(state.sku[staying], state.location[staying])
        rest = target - stays
        taken = stays.filled(len(first_slot))[rest.location]
        slots = first_slot[rest.location] + taken + occurrence(rest.location)
        by_sku = np.argsort(rest.sku, kind="stable")
        leaving = np.flatnonzero(goal == NOTHING)
        leaving = leaving[np.argsort(self.misplaced[leaving], kind="stable")]
        turn = occurrence(self.sku[leaving])
        has_goal = turn < rest.held(len(self.surplus))[self.sku[leaving]]
        leaving, turn = leaving[has_goal], turn[has_goal]
        goal[leaving] = slots[by_sku][np.searchsorted(rest.sku[by_sku], self.sku[leaving]) + turn]
        return goal

    def sku_in(self, slots: np.ndarray) -> np.ndarray:
        loads = self.occupant[slots]
        return np.where(loads == NOTHING, NOTHING, self.sku[loads])

    def moves_taken(self, loads: np.ndarray, slots: np.ndarray) -> np.ndarray:
        """Whether being in these slots takes a move of the budget. Broadcast."""
        return (self.home[loads] != NOTHING) & (self.home[loads] != slots)

    def extra_moves(self, loads: np.ndarray, slots: np.ndarray) -> int:
        now = self.moves_taken(loads, self.slot[loads])
        return int(self.moves_taken(loads, slots).sum() - now.sum())

    def put(self, loads: np.ndarray, slots: np.ndarray) -> None:
        """Send loads to slots that are free or that they free, or to `NOTHING` to close them."""
        self.moves_left -= self.extra_moves(loads, slots)
        leaving = self.slot[loads]
        self.occupant[leaving[leaving != NOTHING]] = NOTHING
        self.occupant[slots[slots != NOTHING]] = loads[slots != NOTHING]
        self.slot[loads] = slots
        self.misplaced[loads] = False
        closed = loads[slots == NOTHING]
        np.subtract.at(self.surplus, self.sku[closed], 1)
        self.cause[closed] = np.minimum(self.cause[closed], Cause.SHRINKS)

    def held(self) -> np.ndarray:
        """Slots by SKU as the draft stands, pins included."""
        skus = len(self.surplus)
        return np.bincount(self.sku[self.slot != NOTHING], minlength=skus) + self.site.pinned.held(
            skus
        )

    def chains(self) -> list[Chain]:
        """The paths and cycles that make up the draft. No two touch the same slot."""
        moved = np.flatnonzero(self.slot != self.home)
        place = np.append(self.location, NOTHING)
        home, slot = self.home[moved].tolist(), self.slot[moved].tolist()
        columns = self.sku[moved], place[self.home[moved]], place[self.slot[moved]]
        causes = map(Cause, self.cause[moved].tolist())
        relocations = list(map(Relocation, *(column.tolist() for column in columns), causes))
        arrival = {to: index for index, to in enumerate(slot) if to != NOTHING}
        vacated = set(home) - {NOTHING}

        chains, done = [], [False] * len(moved)
        # Paths first. A cycle starts with its slowest load, which is the one that waits.
        slowest_first = np.argsort(self.site.ratio[self.sku[moved]], kind="stable").tolist()
        for first in sorted(slowest_first, key=lambda index: slot[index] in vacated):
            links = []
            link: int | None = first
            while link is not None and not done[link]:
                done[link] = True
                links.append(relocations[link])
                link = arrival.get(home[link])
            if links := [each for each in links if each.origin != each.destination]:
                chains.append(Chain(tuple(links), is_cycle=slot[first] in vacated))
        return chains
