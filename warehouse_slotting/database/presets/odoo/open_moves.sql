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
-- When reserved goods are moved, Odoo reserves them again in their new bin. So a reservation holds
-- them only where that fails, or where a picker already has the old bin.
SELECT stock_move_line.product_id, stock_move_line.location_id, 'reserved', quantity_product_uom
FROM stock_move AS move
JOIN stock_move_line ON stock_move_line.move_id = move.id
LEFT JOIN stock_picking ON stock_picking.id = stock_move_line.picking_id
LEFT JOIN holding
    ON holding.item_id = stock_move_line.product_id AND holding.place_id = stock_move_line.location_id
WHERE move.state IN ('waiting', 'confirmed', 'partially_available', 'assigned')
    AND quantity_product_uom > 0
    AND (
        {stock_move_line.picked}
        OR {stock_picking.printed}
        -- Odoo looks for the goods only at and below the move's own source.
        OR move.location_id = stock_move_line.location_id
        -- Someone is moving them to another bin already.
        OR stock_move_line.location_dest_id IN (SELECT id FROM storage_area)
        OR COALESCE(holding.quantity, 0) <= 0
    )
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
