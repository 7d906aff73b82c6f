-- Picked goods stay in the shelf's balance until they are delivered. ERPNext itself counts the
-- same pick lists, drafts included, when it looks for stock.
SELECT item_code, warehouse, 'reserved', quantity
FROM (
    SELECT
        `tabPick List Item`.item_code,
        `tabPick List Item`.warehouse,
        IF(picked_qty > 0, picked_qty, stock_qty)
            - COALESCE({`tabPick List Item`.delivered_qty}, 0)
            - COALESCE({`tabPick List Item`.transferred_qty}, 0) AS quantity
    FROM `tabPick List`
    JOIN `tabPick List Item` ON `tabPick List Item`.parent = `tabPick List`.name
    WHERE `tabPick List`.docstatus < 2 AND `tabPick List`.status NOT IN ('Completed', 'Cancelled')
) AS line
WHERE quantity > 0
