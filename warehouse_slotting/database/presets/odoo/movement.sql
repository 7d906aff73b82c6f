-- One trip for each bin that a transfer takes a product from or brings it to, whatever the number
-- of lots and serial numbers. Of pick, pack and ship, only the first leaves the storage area.
WITH line AS (
    SELECT
        stock_change.moved_at,
        item.sku,
        CASE WHEN stock_change.quantity < 0 THEN 'pick' ELSE 'putaway' END AS kind,
        ABS(stock_change.quantity) AS quantity,
        -- The transfers of a batch or wave are picked in one tour.
        COALESCE(
            'batch ' || CAST({stock_picking.batch_id} AS TEXT),
            stock_change.reference,
            'move ' || stock_change.move_id
        ) AS order_id,
        stock_change.place_id
    FROM stock_change
    JOIN item ON item.id = stock_change.item_id
    JOIN stock_location ON stock_location.id = stock_change.far_place_id
    LEFT JOIN stock_picking ON stock_picking.id = stock_change.picking_id
    -- Inventory adjustments and scrap.
    WHERE stock_location.usage <> 'inventory'
        AND {stock_location.scrap_location} IS NOT TRUE
        -- Returns are no demand of their own. Sending a customer's return out again is marked as
        -- a return too, but is a delivery like any other.
        AND CASE stock_location.usage
            WHEN 'customer' THEN stock_change.quantity < 0
            WHEN 'supplier' THEN stock_change.quantity > 0
            ELSE NOT stock_change.is_return
        END
)
SELECT moved_at, TRUE AS in_utc, sku, kind, SUM(quantity) AS quantity, order_id, bin.location_id
FROM line
LEFT JOIN bin ON bin.id = line.place_id
GROUP BY moved_at, sku, kind, order_id, place_id, bin.location_id
