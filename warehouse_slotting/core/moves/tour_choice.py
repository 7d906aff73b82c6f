"""Tonight's moves under `tour.enabled`: those that save the most walking, within the budget."""

from warehouse_slotting.core.cost.crowding import ROUNDING, excess, spare_shares
from warehouse_slotting.core.cost.swaps.workload import Workload, first_held_out, search_points
from warehouse_slotting.core.demand.orders import Orders
from warehouse_slotting.core.model.chains import Cause, Chain, carried_out
from warehouse_slotting.core.model.layout import Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.moves.swap_search import best_swaps
from warehouse_slotting.core.moves.tour_payback import Entry, TourPayback
from warehouse_slotting.core.moves.whole_way import can_leap, leap
from warehouse_slotting.settings import Settings


def choose_moves(
    site: Site,
    orders: Orders | None,
    state: Layout,
    target: Layout,
    budget: float,
    settings: Settings,
) -> list[Chain]:
    """Both layouts include the pins. Where tours cannot be optimised, travel decides.

    A chain that relieves an aisle over `tour.max_aisle_share` need not repay its labour.
    """
    if budget < 1 or state == target:
        return []
    moves, points = settings.moves, search_points(orders)
    if orders and points:
        earlier = orders.between(0, first_held_out(orders))
        work = Workload.of(site, state, earlier, points, settings.seed)
    else:
        orders, work = None, Workload.of_lone_trips(site, state, settings)
    options = [best_swaps(TourPayback(site, orders, state, moves), work, budget, settings)]
    if can_leap(site, state, target, budget):
        options.insert(0, leap(TourPayback(site, orders, state, moves), target))
    # Each chain has paid its way, so the lists compete over the longer of the two horizons.
    spread = min(moves.payback_days / settings.demand.window_days, 1)

    def shortfall(entries: list[Entry]) -> tuple[float, float]:
        after = carried_out(state, [entry.chain for entry in entries])
        crowded = round(excess(spare_shares(site, after, settings)) / ROUNDING)
        return crowded, sum(spread * entry.labour - entry.proven for entry in entries)

    return [
        _for_relief(entry.chain) if entry.relieves else entry.chain
        for entry in min(options, key=shortfall)
    ]


def _for_relief(chain: Chain) -> Chain:
    links = (link._replace(cause=Cause.CROWDED) for link in chain.relocations)
    return chain._replace(relocations=tuple(links))
