-- The stock entries that undo an earlier one: components that come back from a subcontractor or
-- from a work order, and both returns of work that is done for a customer.
returning_entry AS (
    SELECT name
    FROM `tabStock Entry`
    WHERE {`tabStock Entry`.is_return} = 1
        OR {`tabStock Entry`.purpose} IN ('Return Raw Material to Customer', 'Subcontracting Return')
)
