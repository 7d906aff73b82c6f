-- Was it worth it? Running totals by morning, in hours. Parameter: site.
-- paid_back_on is the first morning from which the saving has stayed above all the work.
WITH so_far AS (
    SELECT as_of,
        SUM(SUM(realised_hours)) OVER (ORDER BY as_of) AS realised_hours,
        SUM(SUM(promised_hours)) OVER (ORDER BY as_of) AS promised_hours,
        SUM(SUM(work_hours)) OVER (ORDER BY as_of) AS work_hours,
        1.0 * SUM(SUM(moves_done)) OVER (ORDER BY as_of)
            / NULLIF(SUM(SUM(moves_listed)) OVER (ORDER BY as_of), 0) AS share_done
    FROM slotting_record
    WHERE site_id = :site
    GROUP BY as_of
),
last_behind AS (
    SELECT MAX(as_of) AS as_of FROM so_far
    WHERE work_hours = 0 OR COALESCE(realised_hours, 0) < work_hours
)
SELECT so_far.*, (
    SELECT MIN(later.as_of) FROM so_far AS later, last_behind
    WHERE later.as_of > last_behind.as_of OR last_behind.as_of IS NULL
) AS paid_back_on
FROM so_far
ORDER BY as_of;
