-- How has expected travel a day changed from plan to plan? Parameter: site.
SELECT as_of, status, current_distance, planned_distance, target_distance, bound_distance, moves
FROM slotting_run
WHERE site_id = :site AND published_at IS NOT NULL
ORDER BY run_number;
