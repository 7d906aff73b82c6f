-- Which SKUs belong to this zone, fastest first? Zone 1 is nearest. Parameters: site, cluster_id.
SELECT sku, description, throughput, slots_needed, membership
FROM current_slotting_sku
WHERE site_id = :site AND cluster_id = :cluster_id
ORDER BY throughput DESC, sku;
