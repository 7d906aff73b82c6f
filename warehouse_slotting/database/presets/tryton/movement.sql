-- One trip for each bin that a shipment takes a product from or brings it to, whatever the number
-- of lots. The leg between a dock and the customer or supplier never touches the storage area.
SELECT
    stock_change.day AS moved_at,
    item.sku,
    CASE WHEN stock_change.quantity < 0 THEN 'pick' ELSE 'putaway' END AS kind,
    SUM(ABS(stock_change.quantity)) AS quantity,
    COALESCE(stock_change.shipment, 'stock.move,' || stock_change.move_id) AS order_id,
    bin.location_id
FROM stock_change
JOIN item ON item.id = stock_change.item_id
JOIN stock_location AS far_place ON far_place.id = stock_change.far_place_id
LEFT JOIN bin ON bin.id = stock_change.place_id
-- Inventory counts and waste.
WHERE far_place.type <> 'lost_found'
    -- Returns are no demand of their own.
    AND far_place.type <> CASE WHEN stock_change.quantity < 0 THEN 'supplier' ELSE 'customer' END
    AND split_part(COALESCE(stock_change.shipment, ''), ',', 1)
        NOT IN ('stock.shipment.in.return', 'stock.shipment.out.return')
GROUP BY moved_at, item.sku, kind, order_id, stock_change.place_id, bin.location_id
