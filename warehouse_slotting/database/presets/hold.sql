-- What the WMS has against a bin, beside the goods that the placement shows. `open_work` has the
-- kinds `incoming`, `reserved` and `unlisted`. Goods that are no product of ours have no `sku`.
SELECT bin.location_id, item.sku, item.active, reason.kind, SUM(reason.quantity) AS quantity
FROM (
    SELECT item_id, place_id, kind, quantity FROM open_work
    UNION ALL
    SELECT item_id, place_id, CASE WHEN quantity < 0 THEN 'negative' ELSE 'unlisted' END, quantity
    FROM holding
    WHERE quantity <> 0
) AS reason
JOIN bin ON bin.id = reason.place_id
LEFT JOIN item ON item.id = reason.item_id
WHERE reason.kind <> 'unlisted' OR item.id IS NULL
GROUP BY bin.location_id, item.sku, item.active, reason.kind
