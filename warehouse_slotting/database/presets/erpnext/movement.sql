-- One trip for each shelf that a voucher takes an item from or brings it to, whatever the number
-- of rows and batches. A delivery from a packing table follows a transfer, which was the trip.
WITH transfer_leg AS (
    SELECT ledger.voucher_no, ledger.voucher_detail_no, ledger.actual_qty, place_role.role
    FROM place_role
    JOIN bin ON bin.id = place_role.id
    JOIN `tabStock Ledger Entry` AS ledger ON ledger.warehouse = bin.id
    WHERE ledger.voucher_type = 'Stock Entry' AND ledger.is_cancelled = 0
),
sent AS (
    SELECT DISTINCT voucher_detail_no AS id
    FROM transfer_leg
    WHERE role = 'reserve' AND actual_qty < 0
),
-- The voucher rows that bring goods from the reserve to another shelf. By way of a transit
-- warehouse there are two, and the row that ends the transit names the one that began it.
restock AS (
    SELECT DISTINCT sent.id AS sent_row, detail.name AS received_row
    FROM transfer_leg
    JOIN `tabStock Entry Detail` AS detail ON detail.name = transfer_leg.voucher_detail_no
    LEFT JOIN bin AS source ON source.id = detail.s_warehouse
    JOIN sent ON sent.id = IF(source.id IS NULL, detail.ste_detail, detail.name)
    WHERE COALESCE(transfer_leg.role, 'pick') = 'pick' AND transfer_leg.actual_qty > 0
),
trip AS (
    SELECT
        stock_change.day AS moved_at,
        stock_change.item_id,
        stock_change.voucher_type,
        CASE
            WHEN stock_change.quantity < 0 THEN 'pick'
            WHEN arrival.received_row IS NULL THEN 'putaway'
            ELSE 'restock'
        END AS kind,
        SUM(ABS(stock_change.quantity)) AS quantity,
        stock_change.voucher_no AS order_id,
        stock_change.place_id AS location_id
    FROM stock_change
    LEFT JOIN restock AS arrival
        ON arrival.received_row = stock_change.voucher_detail_no
        AND stock_change.voucher_type = 'Stock Entry'
        AND stock_change.quantity > 0
    LEFT JOIN (SELECT DISTINCT sent_row FROM restock) AS departure
        ON departure.sent_row = stock_change.voucher_detail_no
        AND stock_change.voucher_type = 'Stock Entry'
        AND stock_change.quantity < 0
    LEFT JOIN returning_entry
        ON returning_entry.name = stock_change.voucher_no
        AND stock_change.voucher_type = 'Stock Entry'
    WHERE stock_change.voucher_type <> 'Stock Reconciliation'
        AND departure.sent_row IS NULL
        AND returning_entry.name IS NULL
        -- A return is a sale or a purchase with the sign turned round, and no demand of its own.
        AND CASE
            WHEN stock_change.voucher_type IN ('Delivery Note', 'Sales Invoice', 'POS Invoice')
                THEN stock_change.quantity < 0
            WHEN stock_change.voucher_type IN (
                'Purchase Receipt', 'Purchase Invoice', 'Subcontracting Receipt'
            ) THEN stock_change.quantity > 0
            ELSE stock_change.quantity <> 0
        END
        -- A transfer is two entries for one row of the voucher. Shelf to shelf is no trip.
        AND NOT (
            stock_change.voucher_type = 'Stock Entry'
            AND arrival.received_row IS NULL
            AND EXISTS (
                SELECT 1
                FROM `tabStock Ledger Entry` AS other_leg
                JOIN bin ON bin.id = other_leg.warehouse
                WHERE other_leg.voucher_no = stock_change.voucher_no
                    AND other_leg.voucher_type = stock_change.voucher_type
                    AND other_leg.voucher_detail_no = stock_change.voucher_detail_no
                    AND other_leg.is_cancelled = 0
                    AND other_leg.actual_qty * stock_change.quantity < 0
            )
        )
    GROUP BY
        moved_at, stock_change.item_id, kind, stock_change.voucher_type, order_id,
        stock_change.place_id
)
SELECT
    trip.moved_at,
    item.sku,
    trip.kind,
    trip.quantity - COALESCE(till.quantity, 0) AS quantity,
    trip.order_id,
    trip.location_id
FROM trip
JOIN item ON item.id = trip.item_id
-- Till sales take the place of the invoice that merged them. What they do not account for, such
-- as the parts of a bundle, stays one trip.
LEFT JOIN (
    SELECT voucher_no, item_id, place_id, SUM(quantity) AS quantity
    FROM till_sale
    GROUP BY voucher_no, item_id, place_id
) AS till
    ON till.voucher_no = trip.order_id
    AND till.item_id = trip.item_id
    AND till.place_id = trip.location_id
    AND trip.voucher_type = 'Sales Invoice'
WHERE trip.quantity > COALESCE(till.quantity, 0)
UNION ALL
SELECT till_sale.day, item.sku, 'pick', till_sale.quantity, till_sale.sale, till_sale.place_id
FROM till_sale
JOIN item ON item.id = till_sale.item_id
