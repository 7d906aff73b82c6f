-- Submitting a voucher books it, so work that is under way is a draft.
SELECT item_code, t_warehouse, 'incoming', transfer_qty
FROM `tabStock Entry Detail`
WHERE docstatus = 0
UNION ALL
SELECT item_code, s_warehouse, 'reserved', transfer_qty
FROM `tabStock Entry Detail`
WHERE docstatus = 0
