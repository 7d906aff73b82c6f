-- A site with half as many slots again as SKUs, skewed demand, orders of five lines, a monthly stock
-- count with some stock-outs, weight limits on the top level, and a placement that ignores demand.
SELECT setseed(0.5);

INSERT INTO wms_sku (site_id, sku, description, family, weight, units_per_slot)
SELECT 'main', 'S' || n, 'Product number ' || n, 'F' || n % 200, 0.1 + 2 * random(), 100
FROM generate_series(0, :skus - 1) n;

INSERT INTO wms_location (site_id, location_id, aisle, x, y, z, max_weight)
SELECT 'main', 'L' || n, 'A' || n / 1500, 3 * (n / 1500), n % 1500 / 5, n % 5,
    CASE WHEN n % 5 = 4 THEN 200 END
FROM generate_series(0, :skus * 3 / 2 - 1) n;

INSERT INTO wms_port (site_id, port_id, x, y) VALUES ('main', 'in', 0, 0), ('main', 'out', 90, 0);

INSERT INTO wms_placement (site_id, location_id, sku)
SELECT 'main', 'L' || CAST(n AS BIGINT) * 7919 % (:skus * 3 / 2), 'S' || n
FROM generate_series(0, :skus - 1) n;

INSERT INTO wms_stock (site_id, stock_date, sku, quantity)
SELECT 'main', :as_of - age, 'S' || n, CASE WHEN random() < 0.01 THEN 0 ELSE 1 + floor(101 * random()) END
FROM generate_series(90, 30, -30) age, generate_series(0, :skus - 1) n;

INSERT INTO wms_movement (site_id, moved_at, sku, quantity, order_id)
SELECT 'main', :as_of - INTERVAL '90 days' * (1 - (n - n % 5) / CAST(:movements AS FLOAT)),
    'S' || floor(:skus * random() ^ 4), 1 + n % 3, 'O' || n / 5
FROM generate_series(0, :movements - 1) n;

VACUUM ANALYZE;
