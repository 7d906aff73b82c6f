-- Submitting a voucher books it, so work that is under way is a draft. A user who was granted only
-- the columns that the movements need sees no drafts.
SELECT item_code, IF(is_target, t_warehouse, s_warehouse), IF(is_target, 'incoming', 'reserved'), units
FROM (
    SELECT
        {`tabStock Entry Detail`.item_code} AS item_code,
        s_warehouse,
        {`tabStock Entry Detail`.t_warehouse} AS t_warehouse,
        {`tabStock Entry Detail`.transfer_qty} AS units
    FROM `tabStock Entry Detail`
    WHERE {`tabStock Entry Detail`.docstatus} = 0
) AS draft
CROSS JOIN (SELECT TRUE AS is_target UNION ALL SELECT FALSE) AS side
