-- Purchase orders, material requests and work orders name the shelf that their goods will go to.
SELECT item_code AS item_id, warehouse AS place_id, 'incoming' AS kind, 0 AS quantity
FROM tabBin
WHERE {tabBin.ordered_qty} > 0 OR {tabBin.indented_qty} > 0 OR {tabBin.planned_qty} > 0
UNION ALL
-- The ledger refuses to move what a Stock Reservation Entry holds. `reserved_qty` only adds up the
-- sales orders, which stop no transfer.
SELECT item_code, warehouse, 'reserved', {tabBin.reserved_stock}
FROM tabBin
WHERE {tabBin.reserved_stock} > 0
