"""What a plan comes to, in plain words."""

import math

from warehouse_slotting.core.model.wording import amount, counted, trips_a_day
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.report.layouts import is_for_tours, is_zoned


def headline(plan: Plan) -> list[str]:
    """Two to four sentences."""
    if not plan.skus.throughput.any():
        moves = f"tonight's list has {_work(plan)}" if len(plan.moves) else "there are no moves"
        return [
            "No SKU has any trips, so no layout saves travel over another.",
            f"The plan only gives each SKU room, and {moves}.",
        ]
    if is_zoned(plan):
        sentences = [_zones(plan), f"That travel is {_against_bound(plan)}.", _overflow(plan)]
    elif plan.current_distance is None:
        sentences = [_first_layout(plan), f"That travel is {_against_bound(plan)}."]
    else:
        sentences = [_tonight(plan, plan.current_distance), _target(plan, plan.current_distance)]
    caveat = "Travel is one way, on the demand that the plan was made from"
    saves = (plan.current_distance or 0) > min(plan.planned_distance, plan.target_distance)
    if saves or is_for_tours(plan):
        caveat += "; expect to save less on later days"
    return [*sentences, *_tours(plan), f"{caveat}."]


def title(plan: Plan) -> str:
    """The one thing to know."""
    today, after = plan.current_distance, plan.planned_distance
    if is_zoned(plan):
        return f"{counted(len(plan.clusters), 'shared zone')} for {counted(_skus(plan), 'SKU')}"
    if today is None:
        return f"A layout for {counted(_skus(plan), 'SKU')}"
    if plan.moves.empty:
        return "No moves tonight"
    if plan.locations.planned_trips.sum() < 0.99 * plan.locations.current_trips.sum():
        effect = "some SKUs lose their slots"  # less travel, but no saving
    elif is_for_tours(plan) and plan.current_tour and plan.planned_tour:
        effect = _more_or_less(plan.current_tour, plan.planned_tour, "walking")
    else:
        effect = _more_or_less(today, after, "travel")
    return f"{_work(plan)} tonight: {effect}"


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
    slots, needed = plan.skus.slots_assigned.sum(), plan.skus.slots_needed.sum()
    short = f" ({needed:,} are needed)" if needed > slots else ""
    return (
        "Without today's placement there is no saving to measure and no move list: the plan puts "
        f"{counted(_skus(plan), 'SKU')} in {counted(slots, 'slot')}{short}, with expected travel "
        f"of {amount(plan.target_distance)} a day."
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
    unlike = _unlike_today(plan, plan.locations.planned_trips.sum())
    if after < today:
        return f"{opening} falls{figures}{unlike}."
    if is_for_tours(plan):
        return f"{opening} rises{figures}{unlike}: the list is chosen to shorten whole orders."
    return f"{opening} rises{figures}{unlike}: some steps are needed whatever they cost."


def _unlike_today(plan: Plan, trips: float) -> str:
    """A SKU without a slot adds no travel, so giving or taking one skews the comparison."""
    today = plan.locations.current_trips.sum()
    if trips > today * 1.01:
        return f" (with {trips_a_day(trips - today)} added for SKUs that have no slot today)"
    if trips < today * 0.999:
        return f" (with {trips_a_day(today - trips)} left out for SKUs that lose their slots)"
    return ""


def _target(plan: Plan, today: float) -> str:
    versus = _than_today(today, plan.target_distance)
    if abs(plan.locations.target_trips.sum() - plan.locations.planned_trips.sum()) > 1e-6:
        versus += _unlike_today(plan, plan.locations.target_trips.sum())
    target = f"travels {versus} and is {_against_bound(plan)}."
    share = plan.saving_share
    if share is None or is_for_tours(plan) or not 0.005 <= share <= 1 + 1e-9:
        return f"The target layout {target}"
    part = "all" if _same(share, 1) else f"{min(share, 0.99):.0%} of"
    return f"That is {part} the saving of the target layout, which {target}"


def _than_today(today: float, then: float) -> str:
    return "the same as today" if _same(today, then) else f"{change(today, then)} than today"


def _against_bound(plan: Plan) -> str:
    gap = plan.target_distance / plan.bound_distance - 1 if plan.bound_distance else math.inf
    if plan.target_distance <= plan.bound_distance * (1 + 1e-9):
        place = "at"
    elif gap < 0.0001:
        place = "within 0.01% of"
    else:
        place = f"{percent(gap) if plan.bound_distance else amount(plan.target_distance)} above"
    alike = "zones of these sizes" if is_zoned(plan) else "these slot counts"
    return f"{place} the T/S bound, the least possible with {alike}"


def _zones(plan: Plan) -> str:
    today, after = plan.current_distance, plan.target_distance
    versus = ""
    if today is not None:
        unlike = _unlike_today(plan, plan.locations.target_trips.sum())
        versus = f", {_than_today(today, after)}{unlike}"
    return (
        f"The plan shares {counted(plan.zones.slots.sum(), 'slot')} among "
        f"{counted(_skus(plan), 'SKU')} in {counted(len(plan.clusters), 'zone')}, with expected "
        f"travel of {amount(after)} a day{versus}."
    )


def _overflow(plan: Plan) -> str:
    share = percent(plan.overflow_share) if plan.overflow_share else "none"
    return (
        f"At past stock levels {share} of the stock would have overflowed its zone, and there is "
        "no move list: goods reach their zones as they are put away."
    )


def _tours(plan: Plan) -> list[str]:
    today, after, target = plan.current_tour, plan.planned_tour, plan.target_tour
    if target is None or is_zoned(plan):
        return []
    if today is None or after is None:
        return [f"The walk for one order, there and back, averages {amount(target)}."]
    tonight = f", {amount(after)} after tonight ({change(today, after)})" if len(plan.moves) else ""
    return [
        f"The walk for one order, there and back, averages {amount(today)} today{tonight} and "
        f"{amount(target)} at the target ({change(today, target)})."
    ]
