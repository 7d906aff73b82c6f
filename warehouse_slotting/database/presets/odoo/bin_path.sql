-- Odoo starts a full name afresh at each location of the type View: `Bulk/R-01` may lie in
-- `WH/Stock`. This is each bin's name with all its parents.
WITH whole_name AS (
    SELECT id, CAST(complete_name AS TEXT) AS path
    FROM stock_location
    WHERE id IN (SELECT view_location_id FROM site WHERE site_id = :site)
    UNION ALL
    SELECT child.id, whole_name.path || '/' || child.name
    FROM stock_location AS child
    JOIN whole_name ON whole_name.id = child.location_id
)
SELECT bin.location_id, whole_name.path FROM bin JOIN whole_name USING (id)
