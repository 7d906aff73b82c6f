-- The tables and views that `warehouse-slotting init` creates. Made by `make ddl`.

CREATE TABLE slotting_version (
    version_num VARCHAR(32) NOT NULL,
    CONSTRAINT slotting_version_pkc PRIMARY KEY (version_num)
);

-- Running upgrade  -> 0001

CREATE TABLE IF NOT EXISTS slotting_run (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    run_number INTEGER NOT NULL,
    status VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    as_of DATE NOT NULL,
    window_start DATE NOT NULL,
    created_at DATETIME(6) NOT NULL,
    published_at DATETIME(6),
    replaced_run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    policy VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    settings LONGTEXT COLLATE utf8mb4_nopad_bin NOT NULL,
    current_distance DOUBLE,
    planned_distance DOUBLE,
    target_distance DOUBLE,
    bound_distance DOUBLE,
    moves INTEGER,
    saving_share DOUBLE,
    current_tour DOUBLE,
    planned_tour DOUBLE,
    target_tour DOUBLE,
    overflow_share DOUBLE,
    cluster_model LONGTEXT COLLATE utf8mb4_nopad_bin,
    PRIMARY KEY (run_id),
    CONSTRAINT uq_slotting_run_number UNIQUE (site_id, run_number)
);

CREATE OR REPLACE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';

CREATE TABLE IF NOT EXISTS slot_assignment (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    location_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    slots INTEGER,
    cluster_id INTEGER,
    distance DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slot_assignment_run ON slot_assignment (run_id);

CREATE OR REPLACE VIEW current_slot_assignment AS
SELECT t.* FROM slot_assignment t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slot_target (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    location_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    slots INTEGER,
    cluster_id INTEGER,
    distance DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slot_target_run ON slot_target (run_id);

CREATE OR REPLACE VIEW current_slot_target AS
SELECT t.* FROM slot_target t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slot_zone (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    location_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    cluster_id INTEGER,
    slots INTEGER,
    distance DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slot_zone_run ON slot_zone (run_id);

CREATE OR REPLACE VIEW current_slot_zone AS
SELECT t.* FROM slot_zone t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slot_move (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    step INTEGER,
    chain_id INTEGER,
    kind VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    from_location VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    to_location VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    saving DOUBLE,
    tour_saving DOUBLE,
    reason LONGTEXT COLLATE utf8mb4_nopad_bin
);

CREATE INDEX IF NOT EXISTS ix_slot_move_run ON slot_move (run_id);

CREATE OR REPLACE VIEW current_slot_move AS
SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slotting_sku (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    description LONGTEXT COLLATE utf8mb4_nopad_bin,
    throughput DOUBLE,
    throughput_source VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    throughput_level VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    slots_needed INTEGER,
    slots_source VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    storage_level VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    slots_assigned INTEGER,
    cluster_id INTEGER,
    membership DOUBLE,
    storage_class VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    load_weight DOUBLE,
    load_volume DOUBLE,
    reason LONGTEXT COLLATE utf8mb4_nopad_bin
);

CREATE INDEX IF NOT EXISTS ix_slotting_sku_run ON slotting_sku (run_id);

CREATE OR REPLACE VIEW current_slotting_sku AS
SELECT t.* FROM slotting_sku t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slotting_location (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    location_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    x DOUBLE,
    y DOUBLE,
    aisle VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    distance DOUBLE,
    positions INTEGER,
    blocked BOOL,
    storage_class VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    max_weight DOUBLE,
    max_volume DOUBLE,
    current_trips DOUBLE,
    planned_trips DOUBLE,
    target_trips DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slotting_location_run ON slotting_location (run_id);

CREATE OR REPLACE VIEW current_slotting_location AS
SELECT t.* FROM slotting_location t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slotting_port (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    port_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    x DOUBLE,
    y DOUBLE,
    share DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slotting_port_run ON slotting_port (run_id);

CREATE OR REPLACE VIEW current_slotting_port AS
SELECT t.* FROM slotting_port t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slotting_cluster (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    cluster_id INTEGER,
    center_throughput DOUBLE,
    center_slots DOUBLE,
    center_volume DOUBLE,
    skus INTEGER,
    slots INTEGER,
    throughput DOUBLE,
    expected_distance DOUBLE
);

CREATE INDEX IF NOT EXISTS ix_slotting_cluster_run ON slotting_cluster (run_id);

CREATE OR REPLACE VIEW current_slotting_cluster AS
SELECT t.* FROM slotting_cluster t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE TABLE IF NOT EXISTS slotting_finding (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    severity VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    input VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    row_key LONGTEXT COLLATE utf8mb4_nopad_bin,
    message LONGTEXT COLLATE utf8mb4_nopad_bin
);

CREATE INDEX IF NOT EXISTS ix_slotting_finding_run ON slotting_finding (run_id);

CREATE OR REPLACE VIEW current_slotting_finding AS
SELECT t.* FROM slotting_finding t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE OR REPLACE VIEW current_slot_putaway AS
SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance,
    ROW_NUMBER() OVER (PARTITION BY site_id, sku ORDER BY distance, location_id) AS sequence
FROM (
    SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance
    FROM current_slot_assignment
    UNION ALL
    SELECT s.run_id, s.site_id, s.sku, z.location_id, z.cluster_id, z.slots, z.distance
    FROM current_slotting_run r
    JOIN slotting_sku s ON s.run_id = r.run_id
    JOIN slot_zone z ON z.run_id = r.run_id AND z.cluster_id = s.cluster_id
    JOIN slotting_location l ON l.run_id = r.run_id AND l.location_id = z.location_id
    WHERE r.policy = 'class'
        AND COALESCE(s.storage_class, '') = COALESCE(l.storage_class, '')
        AND COALESCE(s.load_weight - l.max_weight, 0) <= 1e-9
        AND COALESCE(s.load_volume - l.max_volume, 0) <= 1e-9
) places;

INSERT INTO slotting_version (version_num) VALUES ('0001') RETURNING slotting_version.version_num;

-- Running upgrade 0001 -> 0002

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS saved_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS move_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS history_days INTEGER;

ALTER TABLE slot_move ADD COLUMN IF NOT EXISTS quantity DOUBLE;

ALTER TABLE slot_move ADD COLUMN IF NOT EXISTS minutes DOUBLE;

ALTER TABLE slot_move ADD COLUMN IF NOT EXISTS saved_minutes DOUBLE;

CREATE OR REPLACE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';

CREATE OR REPLACE VIEW current_slot_move AS
SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

UPDATE slotting_version SET version_num='0002' WHERE slotting_version.version_num = '0001';

-- Running upgrade 0002 -> 0003

ALTER TABLE slotting_location ADD COLUMN IF NOT EXISTS zone VARCHAR(255) COLLATE utf8mb4_nopad_bin;

ALTER TABLE slotting_location ADD COLUMN IF NOT EXISTS floor VARCHAR(255) COLLATE utf8mb4_nopad_bin;

ALTER TABLE slotting_location ADD COLUMN IF NOT EXISTS area_id INTEGER;

CREATE OR REPLACE VIEW current_slotting_location AS
SELECT t.* FROM slotting_location t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

ALTER TABLE slotting_sku ADD COLUMN IF NOT EXISTS area_id INTEGER;

CREATE OR REPLACE VIEW current_slotting_sku AS
SELECT t.* FROM slotting_sku t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE OR REPLACE VIEW current_slot_putaway AS
SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance,
    ROW_NUMBER() OVER (PARTITION BY site_id, sku ORDER BY distance, location_id) AS sequence
FROM (
    SELECT run_id, site_id, sku, location_id, cluster_id, slots, distance
    FROM current_slot_assignment
    UNION ALL
    SELECT s.run_id, s.site_id, s.sku, z.location_id, z.cluster_id, z.slots, z.distance
    FROM current_slotting_run r
    JOIN slotting_sku s ON s.run_id = r.run_id
    JOIN slot_zone z ON z.run_id = r.run_id AND z.cluster_id = s.cluster_id
    JOIN slotting_location l ON l.run_id = r.run_id AND l.location_id = z.location_id
    WHERE r.policy = 'class'
        AND COALESCE(s.storage_class, '') = COALESCE(l.storage_class, '')
        AND COALESCE(s.load_weight - l.max_weight, 0) <= 1e-9
        AND COALESCE(s.load_volume - l.max_volume, 0) <= 1e-9
        AND (s.area_id IS NULL OR s.area_id = l.area_id)
) places;

UPDATE slotting_version SET version_num='0003' WHERE slotting_version.version_num = '0002';

-- Running upgrade 0003 -> 0004

CREATE TABLE IF NOT EXISTS slot_face (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    location_id VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    slots INTEGER,
    minimum DOUBLE,
    maximum DOUBLE,
    restocks DOUBLE,
    is_guess BOOL
);

CREATE INDEX IF NOT EXISTS ix_slot_face_run ON slot_face (run_id);

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS current_pick_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS current_restock_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS planned_pick_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS planned_restock_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS target_pick_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS target_restock_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS face_gap DOUBLE;

ALTER TABLE slotting_location ADD COLUMN IF NOT EXISTS role VARCHAR(36) COLLATE utf8mb4_nopad_bin;

ALTER TABLE slotting_location ADD COLUMN IF NOT EXISTS size_id INTEGER;

ALTER TABLE slotting_sku ADD COLUMN IF NOT EXISTS forecast_trips DOUBLE;

ALTER TABLE slotting_sku ADD COLUMN IF NOT EXISTS daily_units DOUBLE;

CREATE OR REPLACE VIEW current_slot_face AS
SELECT t.* FROM slot_face t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE OR REPLACE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';

CREATE OR REPLACE VIEW current_slotting_location AS
SELECT t.* FROM slotting_location t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE OR REPLACE VIEW current_slotting_sku AS
SELECT t.* FROM slotting_sku t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

UPDATE slotting_version SET version_num='0004' WHERE slotting_version.version_num = '0003';

-- Running upgrade 0004 -> 0005

CREATE TABLE IF NOT EXISTS slot_move_outcome (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    planned_run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin,
    step INTEGER,
    sku VARCHAR(255) COLLATE utf8mb4_nopad_bin,
    outcome VARCHAR(36) COLLATE utf8mb4_nopad_bin
);

CREATE INDEX IF NOT EXISTS ix_slot_move_outcome_run ON slot_move_outcome (run_id);

CREATE TABLE IF NOT EXISTS slotting_record (
    run_id VARCHAR(36) COLLATE utf8mb4_nopad_bin NOT NULL,
    site_id VARCHAR(255) COLLATE utf8mb4_nopad_bin NOT NULL,
    run_number INTEGER,
    as_of DATE,
    days INTEGER,
    realised_hours DOUBLE,
    promised_hours DOUBLE,
    work_hours DOUBLE,
    moves_listed INTEGER,
    moves_done INTEGER
);

CREATE INDEX IF NOT EXISTS ix_slotting_record_run ON slotting_record (run_id);

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS realised_hours DOUBLE;

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS ledger LONGTEXT COLLATE utf8mb4_nopad_bin;

ALTER TABLE slot_move ADD COLUMN IF NOT EXISTS withdrawn BOOL;

CREATE OR REPLACE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';

CREATE OR REPLACE VIEW current_slot_move AS
SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published' AND t.withdrawn IS NOT TRUE;

CREATE OR REPLACE VIEW current_slot_move_outcome AS
SELECT t.* FROM slot_move_outcome t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

CREATE OR REPLACE VIEW current_slotting_record AS
SELECT t.* FROM slotting_record t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';

UPDATE slotting_version SET version_num='0005' WHERE slotting_version.version_num = '0004';

-- Running upgrade 0005 -> 0006

ALTER TABLE slotting_run ADD COLUMN IF NOT EXISTS row_counts LONGTEXT COLLATE utf8mb4_nopad_bin;

CREATE OR REPLACE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';

UPDATE slotting_version SET version_num='0006' WHERE slotting_version.version_num = '0005';
