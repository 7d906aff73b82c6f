"""What a plan comes to, in plain words."""

import math

from warehouse_slotting.core.plan import Plan
from warehouse_slotting.core.wording import amount, counted, trips_a_day
from warehouse_slotting.report.layouts import is_zoned


def headline(plan: Plan) -> list[str]:
    """Two to four sentences."""
    if not plan.skus.throughput.any():
        moves = f"tonight's list has {_work(plan)}" if len(plan.moves) else "there are no moves"
        return [
            "No SKU has any trips, so no layout saves travel over another.",
            f"The plan only gives each SKU room, and {moves}.",
        ]
    if is_zoned(plan):
        sentences = [_zones(plan), _overflow(plan)]
    elif plan.current_distance is None:
        sentences = [_first_layout(plan), f"It is {_against_bound(plan)}."]
    else:
        sentences = [_tonight(plan, plan.current_distance), _target(plan, plan.current_distance)]
    caveat = "Travel is one way, on the demand that the plan was made from"
    saves = (plan.current_distance or 0) > min(plan.planned_distance, plan.target_distance)
    return [*sentences, *_tours(plan), f"{caveat}{'; expect to save less on later days' * saves}."]


def title(plan: Plan) -> str:
    """The one thing to know."""
    today, after = plan.current_distance, plan.planned_distance
    if is_zoned(plan):
        return f"{counted(len(plan.clusters), 'shared zone')} for {counted(_skus(plan), 'SKU')}"
    if today is None:
        return f"A layout for {counted(_skus(plan), 'SKU')}"
    if plan.moves.empty:
        return "No moves tonight"
    if plan.moves.tour_saving.notna().any() and plan.current_tour and plan.planned_tour:
        return f"{_work(plan)} tonight: {_more_or_less(plan.current_tour, plan.planned_tour, 'walking')} for an order"
    return f"{_work(plan)} tonight: {_more_or_less(today, after, 'travel')}"


def percent(share: float) -> str:
    """Without its sign, and never rounded to nothing."""
    share = abs(share)
    if 0 < share < 0.0001:
        return "under 0.01%"
    return f"{share:.2%}" if 0 < share < 0.01 else f"{share:,.1%}".replace(".0%", "%")


def change(before: float, after: float) -> str:
    """As in "12.5% less"."""
    if _same(before, after):
        return "no change"
    size = percent(after / before - 1) if before else amount(after)
    return f"{size} {'less' if after < before else 'more'}"


def _more_or_less(before: float, after: float, noun: str) -> str:
    return f"the same {noun}" if _same(before, after) else f"{change(before, after)} {noun}"


def _same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9)


def _work(plan: Plan) -> str:
    """A list that only opens slots has steps but no moves."""
    moves = plan.move_count
    return counted(moves, "move") if moves else counted(len(plan.moves), "new slot")


def _skus(plan: Plan) -> int:
    return int(plan.clusters.skus.sum() if is_zoned(plan) else (plan.skus.slots_assigned > 0).sum())


def _first_layout(plan: Plan) -> str:
    return (
        f"The plan puts {counted(_skus(plan), 'SKU')} in {counted(plan.target.slots.sum(), 'slot')}"
        f", with expected travel of {amount(plan.target_distance)} a day; without today's "
        "placement there is no saving to measure and no move list."
    )


def _tonight(plan: Plan, today: float) -> str:
    after = plan.planned_distance
    if plan.moves.empty:
        return f"There are no moves tonight, so expected travel stays at {amount(today)} a day."
    opening = f"With tonight's {_work(plan)}, expected travel"
    if _same(today, after):
        return f"{opening} stays at {amount(today)} a day."
    by = f" by {percent(after / today - 1)}," if today else ""
    figures = f"{by} from {amount(today)} to {amount(after)} a day"
    if unlike := _unlike_today(plan, "planned_trips"):
        return f"{opening} {'falls' if after < today else 'rises'}{figures}{unlike}."
    if after < today:
        return f"{opening} falls{figures}."
    if plan.moves.tour_saving.notna().any():
        return f"{opening} rises{figures}: they are chosen for whole orders, not for single trips."
    return f"{opening} rises{figures}: some are needed whatever they cost."


def _unlike_today(plan: Plan, trips: str) -> str:
    """A SKU without a slot adds no travel, so giving or taking one skews the comparison."""
    today, then = plan.locations.current_trips.sum(), plan.locations[trips].sum()
    if abs(then - today) <= today * 1e-4:
        return ""
    if then > today:
        return f" (counting {trips_a_day(then - today)} more, to SKUs that have no slot today)"
    return f" (counting {trips_a_day(today - then)} fewer, as some SKUs lose their slots)"


def _target(plan: Plan, today: float) -> str:
    target, share = plan.target_distance, plan.saving_share
    if _same(today, target):
        return f"The target layout travels as far as today's, and is {_against_bound(plan)}."
    versus = f"The target layout would travel {change(today, target)} than today"
    if share is not None and 0.005 <= share <= 1 + 1e-9:
        part = "all" if _same(share, 1) else f"{min(share, 0.99):.0%}"
        return f"{versus}, and tonight buys {part} of that; it is {_against_bound(plan)}."
    unlike = _unlike_today(plan, "target_trips") if plan.moves.empty else ""
    return f"{versus}{unlike}; it is {_against_bound(plan)}."


def _against_bound(plan: Plan) -> str:
    target, bound = plan.target_distance, plan.bound_distance
    gap = (
        "at"
        if target <= bound * (1 + 1e-9) or not bound
        else f"{percent(target / bound - 1)} above"
    )
    alike = "zones of these sizes" if is_zoned(plan) else "these slot counts"
    return f"{gap} the T/S bound, the least travel possible with {alike}"


def _zones(plan: Plan) -> str:
    today, after = plan.current_distance, plan.target_distance
    versus = ""
    if today:
        versus = f" ({change(today, after)} {'from' if _same(today, after) else 'than'} today)"
    return (
        f"The plan shares {counted(plan.zones.slots.sum(), 'slot')} among "
        f"{counted(_skus(plan), 'SKU')} in {counted(len(plan.clusters), 'zone')}, with expected "
        f"travel of {amount(after)} a day{versus}{_unlike_today(plan, 'target_trips') if today else ''}; "
        f"that is {_against_bound(plan)}."
    )


def _overflow(plan: Plan) -> str:
    share = percent(plan.overflow_share) if plan.overflow_share else "none"
    return (
        f"On past stock levels, {share} of the stock would have overflowed its zone; there is no "
        "move list, as goods reach their zones when they are put away."
    )


def _tours(plan: Plan) -> list[str]:
    today, after, target = plan.current_tour, plan.planned_tour, plan.target_tour
    if target is None:
        return []
    if today is None or after is None:
        return [f"The walk for one order, there and back, averages {amount(target)}."]
    tonight = f", {amount(after)} after tonight ({change(today, after)})" if len(plan.moves) else ""
    return [
        f"The walk for one order, there and back, averages {amount(today)} today{tonight} and "
        f"{amount(target)} at the target ({change(today, target)})."
    ]
