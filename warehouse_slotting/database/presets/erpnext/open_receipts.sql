-- Put-away rules choose the shelves while the receipt is a draft. A return has negative rows.
SELECT item_code, warehouse, IF(stock_qty < 0, 'reserved', 'incoming'), ABS(stock_qty)
FROM `tabPurchase Receipt Item`
WHERE docstatus = 0
