-- Goods that were sold at a till stay in the shelf's balance until the till is closed.
SELECT line.item_code, line.warehouse, 'reserved', line.stock_qty
FROM `tabPOS Invoice` AS sale
JOIN `tabPOS Invoice Item` AS line ON line.parent = sale.name
WHERE sale.docstatus = 1 AND COALESCE(sale.consolidated_invoice, '') = '' AND line.stock_qty > 0
