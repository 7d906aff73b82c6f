-- Where does this SKU stand once tonight's moves are done, and why? Parameters: site, sku.
SELECT p.sequence, p.location_id, p.slots, p.distance, p.cluster_id, s.reason
FROM current_slot_putaway p
JOIN current_slotting_sku s ON s.run_id = p.run_id AND s.sku = p.sku
WHERE p.site_id = :site AND p.sku = :sku
ORDER BY p.sequence;
