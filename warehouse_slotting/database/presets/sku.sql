-- Every product that is stocked, and archived ones for as long as they have stock or history here.
WITH arrival AS (
    SELECT item_id, MIN(day) AS first_day FROM stock_change GROUP BY item_id
),
on_hand AS (
    SELECT item_id, MAX(quantity) AS most FROM holding WHERE quantity <> 0 GROUP BY item_id
)
SELECT
    item.sku,
    item.description,
    item.family,
    item.weight,
    item.volume,
    item.length,
    item.width,
    item.height,
    -- The day its record was made says nothing of when this warehouse began to stock it.
    arrival.first_day AS introduced_on,
    -- Last month's picks must not win a slot for a product that is gone for good.
    CASE WHEN NOT item.active AND COALESCE(on_hand.most, 0) <= 0 THEN 0 END AS slots
FROM item
LEFT JOIN arrival ON arrival.item_id = item.id
LEFT JOIN on_hand ON on_hand.item_id = item.id
WHERE item.active OR arrival.item_id IS NOT NULL OR on_hand.item_id IS NOT NULL
