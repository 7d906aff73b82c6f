-- Which slots did each SKU gain or lose against the plan published before? Parameter: site.
SELECT a.sku, a.location_id,
    SUM(CASE WHEN a.run_id = r.run_id THEN a.slots ELSE -a.slots END) AS slots_gained
FROM current_slotting_run r
JOIN slot_assignment a ON a.run_id IN (r.run_id, r.replaced_run_id)
WHERE r.site_id = :site
GROUP BY a.sku, a.location_id
HAVING SUM(CASE WHEN a.run_id = r.run_id THEN a.slots ELSE -a.slots END) <> 0
ORDER BY a.sku, slots_gained;
