-- The closing balance on the window's first day, and on each later day with a change.
-- It is worked back from today's stock, so it is right even where old moves were never imported.
WITH entry AS (
    SELECT item_id, day, quantity AS moved, 0 AS held
    FROM stock_change
    WHERE day >= CAST(:window_start AS DATE)
    UNION ALL
    SELECT item_id, CAST(:window_start AS DATE), 0, quantity FROM holding WHERE quantity <> 0
    UNION ALL
    SELECT DISTINCT item_id, CAST(:window_start AS DATE), 0, 0
    FROM stock_change
    WHERE day >= CAST(:window_start AS DATE)
),
daily AS (
    SELECT item_id, day, SUM(moved) AS moved, SUM(held) AS held FROM entry GROUP BY item_id, day
),
balance AS (
    SELECT
        item_id,
        day,
        SUM(held - moved) OVER (PARTITION BY item_id)
            + SUM(moved) OVER (PARTITION BY item_id ORDER BY day) AS quantity
    FROM daily
)
SELECT balance.day AS stock_date, item.sku, balance.quantity
FROM balance
JOIN item ON item.id = balance.item_id
