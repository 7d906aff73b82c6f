-- The storage zone and all below it. Input and output zones have the type `storage` too, and
-- may hang anywhere in the tree, so the descent stops at them.
storage_area AS (
    SELECT storage_location AS id FROM site WHERE site_id = :site
    UNION
    SELECT child.id
    FROM stock_location AS child
    JOIN storage_area ON storage_area.id = child.parent
    WHERE child.type IN ('storage', 'view')
        AND child.id NOT IN (
            SELECT dock
            FROM stock_location, unnest(ARRAY[input_location, output_location]) AS dock
            WHERE type = 'warehouse' AND dock IS NOT NULL
        )
),

-- Its leaves. A code is optional and need not be unique: the oldest active bin keeps it, and
-- the others get their id added.
bin AS (
    SELECT
        id,
        active,
        CASE
            WHEN ROW_NUMBER() OVER (PARTITION BY label ORDER BY active DESC, id) = 1 THEN label
            ELSE label || ' #' || id
        END AS location_id
    FROM stock_location, COALESCE(NULLIF(code, ''), name) AS label
    WHERE id IN (SELECT id FROM storage_area)
        AND type = 'storage'
        AND NOT EXISTS (
            SELECT FROM stock_location AS child
            WHERE child.parent = stock_location.id AND child.active
        )
),

-- Product variants. An archived one may share its code with its successor.
item AS (
    SELECT
        product.id,
        product.template,
        product.active AND product_template.active AS active,
        CASE
            WHEN COALESCE(product.code, '') = '' THEN '#' || product.id
            WHEN ROW_NUMBER() OVER (
                PARTITION BY product.code ORDER BY product.active DESC, product.id
            ) = 1 THEN product.code
            ELSE product.code || ' #' || product.id
        END AS sku,
        product_template.name AS description,
        first_category.name AS family,
        -- From the module product_measurements. A unit's factor gives kilograms or litres.
        {product_template.weight} * weight_unit.factor AS weight,
        {product_template.volume} * volume_unit.factor / 1000 AS volume
    FROM product_product AS product
    JOIN product_template ON product_template.id = product.template
    LEFT JOIN product_uom AS weight_unit ON weight_unit.id = {product_template.weight_uom}
    LEFT JOIN product_uom AS volume_unit ON volume_unit.id = {product_template.volume_uom}
    LEFT JOIN (
        SELECT link.template, MIN(category.name) AS name
        FROM "product_template-product_category" AS link
        JOIN product_category AS category ON category.id = link.category
        GROUP BY link.template
    ) AS first_category ON first_category.template = product.template
    WHERE product_template.type IN ('goods', 'assets')
),

-- A done move takes from one place and adds to another. `internal_quantity` is in the product's
-- default unit; as a decimal, it adds up to exactly nothing when a bin is emptied.
posting AS NOT MATERIALIZED (
    SELECT
        product AS item_id,
        effective_date AS day,
        shipment,
        id AS move_id,
        place_id,
        far_place_id,
        sign * CAST(internal_quantity AS NUMERIC) AS quantity
    FROM (
        SELECT id, product, effective_date, shipment, state, internal_quantity,
            to_location AS place_id, from_location AS far_place_id, 1 AS sign
        FROM stock_move
        UNION ALL
        SELECT id, product, effective_date, shipment, state, internal_quantity,
            from_location, to_location, -1
        FROM stock_move
    ) AS side
    WHERE state = 'done' AND internal_quantity > 0 AND place_id IN (SELECT id FROM storage_area)
),

-- Goods entering or leaving the storage area.
stock_change AS NOT MATERIALIZED (
    SELECT * FROM posting WHERE NOT EXISTS (SELECT FROM storage_area WHERE id = far_place_id)
),

holding AS (
    SELECT item_id, place_id, SUM(quantity) AS quantity FROM posting GROUP BY item_id, place_id
)
