-- The stock location and all below it, short of any staging zone, scrap location or other
-- warehouse that was hung there.
storage_area AS (
    SELECT lot_stock_id AS id FROM site WHERE site_id = :site
    UNION
    SELECT stock_location.id
    FROM stock_location
    JOIN storage_area ON storage_area.id = stock_location.location_id
    WHERE stock_location.usage IN ('internal', 'view')
        -- Gone in 19, where scrap goes to a location of the usage `inventory`.
        AND {stock_location.scrap_location} IS NOT TRUE
        AND stock_location.id NOT IN (
            SELECT zone
            FROM stock_warehouse,
                unnest(ARRAY[
                    view_location_id,
                    wh_input_stock_loc_id,
                    wh_qc_stock_loc_id,
                    wh_pack_stock_loc_id,
                    wh_output_stock_loc_id,
                    -- Before and after production, from the module mrp.
                    {stock_warehouse.pbm_loc_id},
                    {stock_warehouse.sam_loc_id}
                ]) AS zone
            WHERE zone IS NOT NULL
        )
),

-- Its leaves, by full name. That need not be unique: the oldest active bin keeps it, and the
-- others get their id added.
bin AS (
    SELECT
        id,
        active IS TRUE AS active,
        CASE
            WHEN ROW_NUMBER() OVER (PARTITION BY complete_name ORDER BY active IS NOT TRUE, id) = 1
                THEN complete_name
            ELSE complete_name || ' #' || id
        END AS location_id
    FROM stock_location
    WHERE id IN (SELECT id FROM storage_area)
        AND usage = 'internal'
        AND NOT EXISTS (
            SELECT FROM stock_location AS child
            WHERE child.location_id = stock_location.id AND child.active
        )
),

-- Variants whose stock is tracked. The internal reference is optional and need not be unique.
item AS (
    SELECT
        product.id,
        (product.active AND product_template.active) IS TRUE AS active,
        CASE
            WHEN COALESCE(product.default_code, '') = '' THEN '#' || product.id
            WHEN ROW_NUMBER() OVER (
                PARTITION BY product.default_code ORDER BY product.active IS NOT TRUE, product.id
            ) = 1 THEN product.default_code
            ELSE product.default_code || ' #' || product.id
        END AS sku,
        -- A translated name is a JSON object with one key for each language.
        product_template.name ->> 'en_US' AS description,
        -- The newest source translates a category's name, and no longer stores its full name.
        COALESCE(
            CAST({product_category.complete_name} AS TEXT),
            to_jsonb(product_category.name) ->> 'en_US'
        ) AS family,
        NULLIF(product.weight, 0) AS weight,
        NULLIF(product.volume, 0) AS volume
    FROM product_product AS product
    JOIN product_template ON product_template.id = product.product_tmpl_id
    LEFT JOIN product_category ON product_category.id = product_template.categ_id
    -- 18 replaced the type `product` with a flag.
    WHERE product_template.type = 'product' OR {product_template.is_storable}
),

-- Done lines that enter or leave the storage area. The line names the bin, where its move names
-- only the zone. `quantity_product_uom` is in the product's own unit, and dates are in UTC.
stock_change AS NOT MATERIALIZED (
    SELECT
        line.product_id AS item_id,
        move.date AS moved_at,
        CAST(move.date AS DATE) AS day,
        line.picking_id,
        line.move_id,
        move.reference,
        move.origin_returned_move_id IS NOT NULL AS is_return,
        line.place_id,
        line.far_place_id,
        line.sign * line.quantity_product_uom AS quantity
    FROM (
        SELECT move_id, picking_id, product_id, quantity_product_uom,
            location_dest_id AS place_id, location_id AS far_place_id, 1 AS sign
        FROM stock_move_line
        UNION ALL
        SELECT move_id, picking_id, product_id, quantity_product_uom,
            location_id, location_dest_id, -1
        FROM stock_move_line
    ) AS line
    JOIN stock_move AS move ON move.id = line.move_id
    WHERE move.state = 'done'
        AND line.quantity_product_uom > 0
        AND line.place_id IN (SELECT id FROM storage_area)
        AND NOT EXISTS (SELECT FROM storage_area WHERE storage_area.id = line.far_place_id)
),

-- A bin has a quant for each lot, package and owner.
holding AS (
    SELECT product_id AS item_id, location_id AS place_id, SUM(quantity) AS quantity
    FROM stock_quant
    WHERE location_id IN (SELECT id FROM storage_area)
    GROUP BY product_id, location_id
)
