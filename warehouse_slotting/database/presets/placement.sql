-- What the bins hold now, in each product's own unit. Stock booked to a zone, and not to a bin
-- in it, has no place yet.
SELECT bin.location_id, item.sku, holding.quantity
FROM holding
JOIN bin ON bin.id = holding.place_id
JOIN item ON item.id = holding.item_id
WHERE holding.quantity > 0
