-- A shelf is a leaf of the warehouse tree, so a site is a group: each one directly below a root
-- such as All Warehouses, or the root itself if it has no groups below it.
SELECT warehouse.name AS site_id
FROM tabWarehouse AS warehouse
LEFT JOIN tabWarehouse AS parent ON parent.name = warehouse.parent_warehouse
WHERE warehouse.is_group = 1
    AND warehouse.disabled = 0
    AND warehouse.rgt > warehouse.lft + 1
    AND COALESCE(parent.parent_warehouse, '') = ''
    AND (
        parent.name IS NOT NULL
        OR NOT EXISTS (
            SELECT 1
            FROM tabWarehouse AS child
            WHERE child.parent_warehouse = warehouse.name AND child.is_group = 1
        )
    )
