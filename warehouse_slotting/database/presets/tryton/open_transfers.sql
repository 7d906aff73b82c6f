-- Internal shipments that a person has begun. Ours must hold nothing: the next list repeats their
-- steps, and sending it finds them under way. A draft may never be carried out.
SELECT product, place_id, kind, internal_quantity, stock_move.company, shipment
FROM stock_shipment_internal AS transfer
JOIN stock_move ON shipment = 'stock.shipment.internal,' || transfer.id,
    LATERAL (
        VALUES (stock_move.to_location, 'incoming'), (stock_move.from_location, 'reserved')
    ) AS side (place_id, kind)
WHERE transfer.state NOT IN ('request', 'draft', 'done', 'cancelled')
    AND COALESCE(transfer.reference, '') !~ '{our_reference}'
    AND stock_move.state IN ('staging', 'draft', 'assigned')
    AND internal_quantity > 0
