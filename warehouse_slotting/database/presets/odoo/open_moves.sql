-- A put-away rule sets a line's bin. A move that still waits for goods has no lines.
SELECT
    move.product_id AS item_id,
    COALESCE(line.location_dest_id, move.location_dest_id) AS place_id,
    'incoming' AS kind,
    line.quantity_product_uom AS quantity
FROM stock_move AS move
LEFT JOIN stock_move_line AS line ON line.move_id = move.id
WHERE move.state IN ('waiting', 'confirmed', 'partially_available', 'assigned')
UNION ALL
-- A picker may have the old bin on a list or a scanner already. Odoo keeps a reservation on the
-- move's line and on the quant, and old ones can be left on either, so the greater counts.
SELECT product_id, location_id, 'reserved', MAX(quantity)
FROM (
    SELECT line.product_id, line.location_id, SUM(line.quantity_product_uom) AS quantity
    FROM stock_move AS move
    JOIN stock_move_line AS line ON line.move_id = move.id
    WHERE move.state IN ('waiting', 'confirmed', 'partially_available', 'assigned')
    GROUP BY line.product_id, line.location_id
    UNION ALL
    SELECT product_id, location_id, SUM(CAST({stock_quant.reserved_quantity} AS NUMERIC))
    FROM stock_quant
    GROUP BY product_id, location_id
) AS reservation
WHERE quantity > 0
GROUP BY product_id, location_id
UNION ALL
-- Odoo keeps no stock of untracked products, so only their moves show which bins they are in.
SELECT line.product_id, place_id, 'unlisted', 0
FROM stock_move_line AS line
JOIN product_product AS product ON product.id = line.product_id
JOIN product_template ON product_template.id = product.product_tmpl_id,
    unnest(ARRAY[line.location_id, line.location_dest_id]) AS place_id
WHERE (product_template.type = 'product' OR {product_template.is_storable}) IS NOT TRUE
    AND line.state = 'done'
    AND line.date >= CAST(:window_start AS DATE)
    AND line.quantity_product_uom > 0
