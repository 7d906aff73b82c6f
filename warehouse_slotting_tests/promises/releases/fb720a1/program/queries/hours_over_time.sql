-- What work did each plan ask for, and how many hours a day was it to save? Parameter: site.
-- Do not add the rows up: a move that was not made is listed again the next night.
SELECT as_of, status, move_hours, saved_hours,
    CASE WHEN saved_hours > 0 THEN move_hours / saved_hours END AS payback_days
FROM slotting_run
WHERE site_id = :site AND published_at IS NOT NULL
ORDER BY run_number;
