-- Tryton gives assigned goods to no other shipment. A delivery that only waits names no bin yet,
-- but a receipt's put-away does, and is a draft until it is done.
SELECT product AS item_id, place_id, kind, internal_quantity AS quantity, company, shipment
FROM stock_move,
    LATERAL (VALUES (to_location, 'incoming'), (from_location, 'reserved')) AS side (place_id, kind)
WHERE state IN ('staging', 'draft', 'assigned')
    AND (kind = 'incoming' OR state = 'assigned')
    AND internal_quantity > 0
    AND split_part(COALESCE(shipment, ''), ',', 1) <> 'stock.shipment.internal'
