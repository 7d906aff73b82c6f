"""Dedicated storage: each SKU has slots of its own, dealt out in the policy's order."""

from warehouse_slotting.core.cost.slots import SlotCosts
from warehouse_slotting.core.demand.orders import build_orders
from warehouse_slotting.core.model.findings import Finding
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.target.allocation import allocate
from warehouse_slotting.core.target.bound import bound_distance
from warehouse_slotting.core.target.brief import Brief, Target, ZoneSlots
from warehouse_slotting.core.target.ranking import ts_ranking
from warehouse_slotting.core.target.ties import keep_present
from warehouse_slotting.settings import Settings


def is_chosen(settings: Settings) -> bool:
    return True


def lay_out(brief: Brief) -> Target:
    site, costs, tier = brief.site, brief.costs, brief.ranking.tier
    ideal = allocate(costs, tier)
    layout = keep_present(ideal, site.current - site.pinned, costs, tier) + site.pinned
    orders = build_orders(brief.inputs.throughput.order_lines, site, brief.settings)
    zones = ZoneSlots.of(site, layout, brief.cluster)
    target = Target(layout, zones, bound_distance(site), costs, tier, [], ideal, orders)
    target.findings.extend(_feature_findings(site, target, brief.settings))
    return target


def _feature_findings(site: Site, target: Target, settings: Settings) -> list[Finding]:
    extras = [*(["volume"] if settings.fcm.volume else []), *settings.fcm.attributes]
    if settings.policy != "fcm" or not extras or not target.bound:
        return []
    ranking = ts_ranking(site)
    plain = (
        allocate(SlotCosts.of(site, ranking.pull, settings.ergonomics), ranking.tier) + site.pinned
    )
    cost = target.distance / site.expected_distance(plain) - 1
    message = f"Clustering on {', '.join(extras)} as well costs {cost:.1%} more travel than T/S."
    return [Finding("info", "sku", None, message)]
