-- One trip for each shelf that a voucher takes an item from or brings it to, whatever the number
-- of rows and batches. A delivery from a packing table follows a transfer, which was the trip.
SELECT
    stock_change.day AS moved_at,
    item.sku,
    CASE WHEN stock_change.quantity < 0 THEN 'pick' ELSE 'putaway' END AS kind,
    SUM(ABS(stock_change.quantity)) AS quantity,
    stock_change.voucher_no AS order_id,
    stock_change.place_id AS location_id
FROM stock_change
JOIN item ON item.id = stock_change.item_id
WHERE stock_change.voucher_type <> 'Stock Reconciliation'
    -- A return is a sale or a purchase with the sign turned round, and no demand of its own.
    AND CASE
        WHEN stock_change.voucher_type IN ('Delivery Note', 'Sales Invoice', 'POS Invoice')
            THEN stock_change.quantity < 0
        WHEN stock_change.voucher_type IN ('Purchase Receipt', 'Purchase Invoice')
            THEN stock_change.quantity > 0
        ELSE stock_change.quantity <> 0
    END
    -- A transfer is two entries for one row of the voucher. Shelf to shelf is no trip.
    AND NOT (
        stock_change.voucher_type = 'Stock Entry'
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
GROUP BY moved_at, item.sku, kind, stock_change.voucher_type, order_id, stock_change.place_id
