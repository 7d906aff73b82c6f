"""The target under `tour.enabled`: the policy's layout, unless another really walks less."""

from dataclasses import dataclass

import numpy as np

from warehouse_slotting.core.cost.crowding import ROUNDING, aisle_shares, excess, spare_shares
from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.cost.swaps.workload import (
    Workload,
    first_held_out,
    search_points,
)
from warehouse_slotting.core.cost.tour_lengths import picked_loads, tour_lengths
from warehouse_slotting.core.demand.orders import LEAST_ORDERS, Orders
from warehouse_slotting.core.geometry.points import Points, number_points
from warehouse_slotting.core.geometry.walking import MAX_POINTS
from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.layout import NOTHING, Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.model.wording import counted
from warehouse_slotting.core.target import slots as dedicated
from warehouse_slotting.core.target.annealing import Annealing
from warehouse_slotting.core.target.brief import Brief, Target
from warehouse_slotting.core.target.standing import mended_placement
from warehouse_slotting.settings import Settings

_LEAST_GAIN = 0.01
_STANDARD_ERRORS = 2


def is_chosen(settings: Settings) -> bool:
    return settings.tour.enabled


def lay_out(brief: Brief) -> Target:
    policy = dedicated.lay_out(brief)
    improved = improve_target(brief.site, policy.orders, policy.layout, brief.settings)
    return policy.refined(brief, *improved)


def improve_target(
    site: Site, orders: Orders | None, target: Layout, settings: Settings
) -> tuple[Layout, list[Finding]]:
    """Both layouts include the pins. Each SKU keeps its number of slots."""
    search = Annealing(site, settings, np.random.default_rng(settings.seed))
    points = search_points(orders)
    if orders and points:
        layout, outcome = _optimised(search, orders, points, target)
    else:
        layout = search.relieved(target, Workload.of_lone_trips(site, target))
        outcome = _why_not(site, orders)
    return layout, [outcome, *_cap_findings(site, target, layout, settings)]


@dataclass(frozen=True)
class _Judge:
    """Compares layouts on orders that the search has not seen."""

    orders: Orders
    ergonomics: SlotCosts

    def efforts(self, layout: Layout) -> np.ndarray:
        """Each order's tour, and the strain of its picks outside the height band."""
        orders, load = self.orders, picked_loads(self.orders, layout)
        strain = self.ergonomics.strain[layout.sku] * self.ergonomics.awkward[layout.location]
        strain = np.where(load == NOTHING, 0, np.append(strain, 0)[load])
        strains = np.bincount(orders.order, strain, orders.count)
        return np.nan_to_num(tour_lengths(orders, layout)) + 2 * strains

    def score(self, layout: Layout) -> float:
        return float(self.efforts(layout).mean())

    def gain(self, before: Layout, after: Layout) -> float:
        return 1 - self.score(after) / base if (base := self.score(before)) else 0.0

    def is_real_gain(self, before: Layout, after: Layout) -> bool:
        saved = self.efforts(before) - self.efforts(after)
        error = saved.std(ddof=1) / np.sqrt(len(saved))
        return self.gain(before, after) >= _LEAST_GAIN and saved.mean() > _STANDARD_ERRORS * error


def _optimised(
    search: Annealing, orders: Orders, points: Points, target: Layout
) -> tuple[Layout, Finding]:
    site, settings, split = search.site, search.settings, first_held_out(orders)
    judge = _Judge(
        orders.between(split, orders.count), SlotCosts.of(site, site.ratio, settings.ergonomics)
    )
    earlier = Workload.of(site, target, orders.between(0, split), points, settings.seed)
    policy = standing = search.relieved(target, earlier)
    if mended := mended_placement(site):
        today = search.relieved(search.settle(mended[0], earlier, mended[1]), earlier)
        crowded = [excess(spare_shares(site, layout, settings)) for layout in (today, policy)]
        # Less is asked of a layout that is already there, so that a close call does not flip.
        if judge.gain(policy, today) >= _LEAST_GAIN / 2 and crowded[0] <= crowded[1] + ROUNDING:
            standing = today

    found, last_round = search.trial(standing, earlier, judge.score)
    latest = f"the latest {counted(judge.orders.count, 'order')}"
    if judge.is_real_gain(standing, found):
        message = (
            f"The search shortens tours by {judge.gain(policy, found):.1%} against the policy's "
            f"layout, on {latest}, which were held out from it."
        )
        every = Workload.of(site, target, orders, points, settings.seed)
        return search.refit(found, every, last_round), Finding("info", "movement", None, message)
    message = f"The search finds no real gain on {latest}, so the target is the policy's layout."
    if standing is not policy:
        message = (
            f"Today's placement walks {judge.gain(policy, standing):.1%} less than the policy's "
            f"layout on {latest}. The search finds no real gain on that, so it stays the target."
        )
    return standing, Finding("info", "movement", None, message)


def _why_not(site: Site, orders: Orders | None) -> Finding:
    walk, blamed = site.floor.walk, "location"
    points = walk.path_points
    if orders and orders.count >= LEAST_ORDERS:
        points = number_points(orders.route).max() + 1
    if points > MAX_POINTS:
        reason = (
            f"the site has {points:,} distinct points and the limit is {MAX_POINTS:,}. "
            "Give locations that are picked from one spot the same x and y, or the same point_id."
        )
    elif not walk.is_known(len(site.room)):
        reason = "the way between locations is unknown. Give them x and y, or a point_id in `path`."
    else:
        blamed = "movement"
        reason = (
            f"the window has {counted(orders.count if orders else 0, 'order')} and the search "
            f"needs {LEAST_ORDERS}. Give picks an order_id, or raise demand.window_days."
        )
    return Finding("warning", blamed, None, f"Tours are not optimised: {reason}")


def _cap_findings(site: Site, policy: Layout, layout: Layout, settings: Settings) -> list[Finding]:
    if (cap := settings.tour.max_aisle_share) is None:
        return []
    shares = aisle_shares(site, layout)
    if shares.empty:
        message = "tour.max_aisle_share has no effect: no location names its aisle. Add the aisles."
        return [Finding("warning", "location", None, message)]
    aisle, share = shares.loc[shares.share.idxmax()]
    if share > cap + ROUNDING:
        message = (
            f"Aisle {aisle} has {share:.1%} of the picks, and no swap was found that brings it "
            f"under tour.max_aisle_share = {cap:g}. Raise that, or give fast SKUs more slots."
        )
        return [Finding("warning", "location", None, message)]
    message = (
        f"The busiest aisle, {aisle}, has {share:.1%} of the picks. In the policy's layout, "
        f"without the cap, the busiest has {aisle_shares(site, policy).share.max():.1%}."
    )
    return [Finding("info", "location", None, message)]
