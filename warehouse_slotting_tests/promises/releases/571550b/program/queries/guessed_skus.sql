-- Which SKUs rest on a level or an inference, and not on a number? Parameter: site.
SELECT sku, throughput, throughput_source, throughput_level, slots_needed, slots_source
FROM current_slotting_sku
WHERE site_id = :site AND slots_needed > 0
    AND (throughput_source IN ('level', 'inferred') OR slots_source IN ('level', 'inferred'))
ORDER BY throughput DESC, sku;
