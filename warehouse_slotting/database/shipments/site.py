"""One warehouse in Tryton's own ids, read from its database through the preset's terms."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from warehouse_slotting.database.presets import open_work, over_terms
from warehouse_slotting.errors import InputError


class Product(NamedTuple):
    id: int
    unit: int
    rounding: float
    digits: int
    is_replaced: bool
    """Tryton would put its successor on any new move."""

    def rounded(self, quantity: float) -> float:
        return round(round(quantity / self.rounding) * self.rounding, self.digits)


class Holding(NamedTuple):
    product: int
    place: int
    company: int
    quantity: float


class Hold(NamedTuple):
    """What Tryton has against a product in a place, apart from our own shipments."""

    product: int
    place: int
    company: int
    quantity: float
    kind: str
    """`incoming`, `reserved` or `negative`."""
    shipment: str | None


@dataclass(frozen=True)
class TrytonSite:
    warehouse: int
    created_at: datetime
    storage_zone: int
    picking_zone: int | None
    staging: int | None
    reserve: int | None
    """Takes the goods for which the list names no reserve bin."""
    bins: dict[str, int]
    products: dict[str, Product]
    holdings: list[Holding]
    holds: list[Hold]


def read_site(connection: sa.Connection, site: str, skus: list[str]) -> TrytonSite:
    def select(query: str) -> list[sa.Row]:
        text = sa.text(over_terms("tryton", query, connection))
        return list(connection.execute(text, {"site": site, "skus": skus}))

    warehouses = {
        name: rest
        for name, *rest in select(
            """SELECT site_id, id, create_date, site.storage_location, site.picking_location
            FROM site JOIN stock_location USING (id)"""
        )
    }
    if site not in warehouses:
        raise InputError(
            f"Tryton has no active warehouse {site!r} with bins to make shipments for. "
            f"It has: {', '.join(sorted(warehouses)) or 'none'}."
        )
    warehouse, created_at, storage_zone, picking_zone = warehouses[site]
    # Goods in a zone are at the site but in no bin. A view cannot hold any.
    zones = select(
        """SELECT id, id IN (SELECT id FROM picking_area) AS is_picking
        FROM stock_location
        WHERE id IN (SELECT id FROM storage_area) AND id NOT IN (SELECT id FROM bin)
            AND type = 'storage' AND active
        ORDER BY "left" """
    )
    picking = [zone.id for zone in zones if zone.is_picking]
    others = [zone.id for zone in zones if not zone.is_picking]
    bins = select("SELECT location_id, id FROM bin WHERE active")
    products = select(
        """SELECT item.sku, item.id, unit.id, unit.rounding, unit.digits,
            NOT product_product.active AND {product_product.replaced_by} IS NOT NULL
        FROM item
        JOIN product_product ON product_product.id = item.id
        JOIN product_template ON product_template.id = item.template
        JOIN product_uom AS unit ON unit.id = product_template.default_uom
        WHERE item.sku = ANY(:skus)"""
    )
    balances = select(
        """SELECT item_id, place_id, company, CAST(SUM(posting.quantity) AS FLOAT)
        FROM posting JOIN stock_move ON stock_move.id = posting.move_id
        GROUP BY item_id, place_id, company
        HAVING SUM(posting.quantity) <> 0"""
    )
    holdings = [Holding(*row) for row in balances]
    work = select(
        f"""WITH {open_work("tryton", connection)}
        SELECT item_id, place_id, company, quantity, kind, shipment
        FROM open_work WHERE place_id IN (SELECT id FROM storage_area)"""
    )
    return TrytonSite(
        warehouse,
        created_at,
        storage_zone,
        picking_zone,
        # From outside the picking zone, a load that is brought back would read as a restock.
        staging=next(iter(picking + others), None),
        reserve=next(iter(others + picking), None),
        bins={row.location_id: row.id for row in bins},
        products={sku: Product(*rest) for sku, *rest in products},
        holdings=[each for each in holdings if each.quantity > 0],
        holds=[*(Hold(*row) for row in work), *_negative(holdings)],
    )


def _negative(holdings: list[Holding]) -> list[Hold]:
    """With all companies added up, as in the preset."""
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for each in holdings:
        totals[each.product, each.place] += each.quantity
    return [
        Hold(*each, "negative", None)
        for each in holdings
        if each.quantity < 0 and round(totals[each.product, each.place], 9) < 0
    ]
