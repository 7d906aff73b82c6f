SELECT pg_catalog.set_config('search_path', '', false);

CREATE TABLE public.slot_assignment (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    sku character varying(255),
    slots integer,
    cluster_id integer,
    distance double precision
);

CREATE TABLE public.slotting_run (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    run_number integer NOT NULL,
    status character varying(36) NOT NULL,
    as_of date NOT NULL,
    window_start date NOT NULL,
    created_at timestamp without time zone NOT NULL,
    published_at timestamp without time zone,
    replaced_run_id character varying(36),
    policy character varying(36) NOT NULL,
    settings text NOT NULL,
    current_distance double precision,
    planned_distance double precision,
    target_distance double precision,
    bound_distance double precision,
    moves integer,
    saving_share double precision,
    current_tour double precision,
    planned_tour double precision,
    target_tour double precision,
    overflow_share double precision,
    cluster_model text
);

CREATE VIEW public.current_slot_assignment AS
 SELECT t.run_id,
    t.site_id,
    t.location_id,
    t.sku,
    t.slots,
    t.cluster_id,
    t.distance
   FROM (public.slot_assignment t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE TABLE public.slot_move (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    step integer,
    chain_id integer,
    kind character varying(36),
    sku character varying(255),
    from_location character varying(255),
    to_location character varying(255),
    saving double precision,
    tour_saving double precision,
    reason text
);

CREATE VIEW public.current_slot_move AS
 SELECT t.run_id,
    t.site_id,
    t.step,
    t.chain_id,
    t.kind,
    t.sku,
    t.from_location,
    t.to_location,
    t.saving,
    t.tour_saving,
    t.reason
   FROM (public.slot_move t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE VIEW public.current_slotting_run AS
 SELECT slotting_run.run_id,
    slotting_run.site_id,
    slotting_run.run_number,
    slotting_run.status,
    slotting_run.as_of,
    slotting_run.window_start,
    slotting_run.created_at,
    slotting_run.published_at,
    slotting_run.replaced_run_id,
    slotting_run.policy,
    slotting_run.settings,
    slotting_run.current_distance,
    slotting_run.planned_distance,
    slotting_run.target_distance,
    slotting_run.bound_distance,
    slotting_run.moves,
    slotting_run.saving_share,
    slotting_run.current_tour,
    slotting_run.planned_tour,
    slotting_run.target_tour,
    slotting_run.overflow_share,
    slotting_run.cluster_model
   FROM public.slotting_run
  WHERE ((slotting_run.status)::text = 'published'::text);

CREATE TABLE public.slot_zone (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    cluster_id integer,
    slots integer,
    distance double precision
);

CREATE TABLE public.slotting_location (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    x double precision,
    y double precision,
    aisle character varying(255),
    distance double precision,
    positions integer,
    blocked boolean,
    storage_class character varying(255),
    max_weight double precision,
    max_volume double precision,
    current_trips double precision,
    planned_trips double precision,
    target_trips double precision
);

CREATE TABLE public.slotting_sku (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    sku character varying(255),
    description text,
    throughput double precision,
    throughput_source character varying(36),
    throughput_level character varying(36),
    slots_needed integer,
    slots_source character varying(36),
    storage_level character varying(36),
    slots_assigned integer,
    cluster_id integer,
    membership double precision,
    storage_class character varying(255),
    load_weight double precision,
    load_volume double precision,
    reason text
);

CREATE VIEW public.current_slot_putaway AS
 SELECT places.run_id,
    places.site_id,
    places.sku,
    places.location_id,
    places.cluster_id,
    places.slots,
    places.distance,
    row_number() OVER (PARTITION BY places.site_id, places.sku ORDER BY places.distance, places.location_id) AS sequence
   FROM ( SELECT current_slot_assignment.run_id,
            current_slot_assignment.site_id,
            current_slot_assignment.sku,
            current_slot_assignment.location_id,
            current_slot_assignment.cluster_id,
            current_slot_assignment.slots,
            current_slot_assignment.distance
           FROM public.current_slot_assignment
        UNION ALL
         SELECT s.run_id,
            s.site_id,
            s.sku,
            z.location_id,
            z.cluster_id,
            z.slots,
            z.distance
           FROM (((public.current_slotting_run r
             JOIN public.slotting_sku s ON (((s.run_id)::text = (r.run_id)::text)))
             JOIN public.slot_zone z ON ((((z.run_id)::text = (r.run_id)::text) AND (z.cluster_id = s.cluster_id))))
             JOIN public.slotting_location l ON ((((l.run_id)::text = (r.run_id)::text) AND ((l.location_id)::text = (z.location_id)::text))))
          WHERE (((r.policy)::text = 'class'::text) AND ((COALESCE(s.storage_class, ''::character varying))::text = (COALESCE(l.storage_class, ''::character varying))::text) AND (COALESCE((s.load_weight - l.max_weight), (0)::double precision) <= (0.000000001)::double precision) AND (COALESCE((s.load_volume - l.max_volume), (0)::double precision) <= (0.000000001)::double precision))) places;

CREATE TABLE public.slot_target (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    sku character varying(255),
    slots integer,
    cluster_id integer,
    distance double precision
);

CREATE VIEW public.current_slot_target AS
 SELECT t.run_id,
    t.site_id,
    t.location_id,
    t.sku,
    t.slots,
    t.cluster_id,
    t.distance
   FROM (public.slot_target t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE VIEW public.current_slot_zone AS
 SELECT t.run_id,
    t.site_id,
    t.location_id,
    t.cluster_id,
    t.slots,
    t.distance
   FROM (public.slot_zone t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE TABLE public.slotting_cluster (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    cluster_id integer,
    center_throughput double precision,
    center_slots double precision,
    center_volume double precision,
    skus integer,
    slots integer,
    throughput double precision,
    expected_distance double precision
);

CREATE VIEW public.current_slotting_cluster AS
 SELECT t.run_id,
    t.site_id,
    t.cluster_id,
    t.center_throughput,
    t.center_slots,
    t.center_volume,
    t.skus,
    t.slots,
    t.throughput,
    t.expected_distance
   FROM (public.slotting_cluster t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE TABLE public.slotting_finding (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    severity character varying(36),
    input character varying(36),
    row_key text,
    message text
);

CREATE VIEW public.current_slotting_finding AS
 SELECT t.run_id,
    t.site_id,
    t.severity,
    t.input,
    t.row_key,
    t.message
   FROM (public.slotting_finding t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE VIEW public.current_slotting_location AS
 SELECT t.run_id,
    t.site_id,
    t.location_id,
    t.x,
    t.y,
    t.aisle,
    t.distance,
    t.positions,
    t.blocked,
    t.storage_class,
    t.max_weight,
    t.max_volume,
    t.current_trips,
    t.planned_trips,
    t.target_trips
   FROM (public.slotting_location t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE TABLE public.slotting_port (
    run_id character varying(36) NOT NULL,
    site_id character varying(255) NOT NULL,
    port_id character varying(255),
    x double precision,
    y double precision,
    share double precision
);

CREATE VIEW public.current_slotting_port AS
 SELECT t.run_id,
    t.site_id,
    t.port_id,
    t.x,
    t.y,
    t.share
   FROM (public.slotting_port t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE VIEW public.current_slotting_sku AS
 SELECT t.run_id,
    t.site_id,
    t.sku,
    t.description,
    t.throughput,
    t.throughput_source,
    t.throughput_level,
    t.slots_needed,
    t.slots_source,
    t.storage_level,
    t.slots_assigned,
    t.cluster_id,
    t.membership,
    t.storage_class,
    t.load_weight,
    t.load_volume,
    t.reason
   FROM (public.slotting_sku t
     JOIN public.slotting_run r ON (((r.run_id)::text = (t.run_id)::text)))
  WHERE ((r.status)::text = 'published'::text);

CREATE TABLE public.slotting_version (
    version_num character varying(32) NOT NULL
);

CREATE TABLE public.wms_location (
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    x double precision,
    y double precision,
    z double precision,
    distance double precision,
    point_id character varying(255),
    aisle character varying(255),
    pick_sequence double precision,
    positions integer,
    storage_class character varying(255),
    max_weight double precision,
    max_volume double precision,
    blocked boolean
);

CREATE TABLE public.wms_movement (
    site_id character varying(255) NOT NULL,
    moved_at timestamp without time zone,
    sku character varying(255),
    kind character varying(255),
    quantity double precision,
    order_id character varying(255),
    port_id character varying(255),
    in_utc boolean
);

CREATE TABLE public.wms_path (
    site_id character varying(255) NOT NULL,
    from_point character varying(255),
    to_point character varying(255),
    distance double precision
);

CREATE TABLE public.wms_placement (
    site_id character varying(255) NOT NULL,
    location_id character varying(255),
    sku character varying(255),
    slots integer,
    pinned boolean
);

CREATE TABLE public.wms_port (
    site_id character varying(255) NOT NULL,
    port_id character varying(255),
    x double precision,
    y double precision,
    point_id character varying(255),
    share double precision
);

CREATE TABLE public.wms_sku (
    site_id character varying(255) NOT NULL,
    sku character varying(255),
    description text,
    family character varying(255),
    throughput double precision,
    slots integer,
    throughput_level character varying(255),
    storage_level character varying(255),
    volume double precision,
    volume_level character varying(255),
    weight double precision,
    units_per_slot double precision,
    storage_class character varying(255),
    introduced_on date,
    attributes text
);

CREATE TABLE public.wms_stock (
    site_id character varying(255) NOT NULL,
    stock_date date,
    sku character varying(255),
    quantity double precision
);

INSERT INTO public.slot_assignment VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '01', '1E3', 1, 2, 24.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-1', '0017', 1, 1, 28),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '1', 'NA', 1, 2, 44.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-2', '17', 1, 1, 48),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-1', 'O''Neil 50%', 1, 3, 84.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '2E1', 'new', 1, 2, 88),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', '85123A', 1, 3, 104.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', 'Größe-Ü', 1, 3, 104.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'cold', 'ice', 1, 3, 107.625),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '01', '0017', 1, 1, 24.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-1', '17', 1, 1, 28),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '1', 'NA', 1, 2, 44.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-2', 'new', 1, 2, 48),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-1', '1E3', 1, 2, 84.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '2E1', 'Größe-Ü', 1, 3, 88),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', '85123A', 1, 3, 104.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', 'O''Neil 50%', 1, 3, 104.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'cold', 'ice', 1, 3, 107.625),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '01', '0017', 1, 1, 24.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-1', 'Größe-Ü', 1, 3, 28),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '1', 'NA', 1, 2, 44.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-2', '85123A', 1, 3, 48),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-1', '1E3', 1, 2, 84.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '2E1', '17', 1, 1, 88),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', 'O''Neil 50%', 1, 3, 104.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', 'new', 1, 2, 104.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'cold', 'ice', 1, 3, 107.625);

INSERT INTO public.slot_move VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 1, 1, 'close', '0017', 'A-2', NULL, 0, 0, 'It now gets 1 slot: merge this load into the rest.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 2, 1, 'open', 'new', NULL, 'A-2', -69.47782200391613, 0, 'It has no slot yet.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 3, 2, 'park', '0017', 'A-2', NULL, 0, 0, 'It has 60 trips a day; this chain shortens the pickers'' rounds. Set it aside until B-1 is free.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 4, 2, 'move', '85123A', 'B-2', 'A-2', -10.5727397234967, -7.083333333333333, 'It has 0.187 trips a day; this chain shortens the pickers'' rounds.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 5, 2, 'move', '17', '2E1', 'B-2', 1800, 90.08333333333333, 'It has 45 trips a day; this chain shortens the pickers'' rounds.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 6, 2, 'move', 'new', 'A-2', '2E1', 10.970182421670968, 0, 'It has 0.665 trips a day; this chain shortens the pickers'' rounds.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 7, 2, 'move', 'Größe-Ü', 'B-1', 'A-2', -10.507555877139534, 0.5416666666666666, 'It has 0.137 trips a day; this chain shortens the pickers'' rounds.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 8, 2, 'unpark', '0017', NULL, 'B-1', 4590, 104.91666666666667, 'Bring it back from staging: its new slot is now free.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 9, 3, 'park', '1E3', 'A-1', NULL, 0, 0, 'It has 1.83 trips a day; this chain shortens the pickers'' rounds. Set it aside until 01 is free.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 10, 3, 'move', 'O''Neil 50%', '01', 'A-1', -11.21107046527913, -13.333333333333334, 'It has 0.187 trips a day; this chain shortens the pickers'' rounds.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 11, 3, 'unpark', '1E3', NULL, '01', 109.50555309366864, 116.20833333333333, 'Bring it back from staging: its new slot is now free.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 1, 1, 'close', '0017', 'A-2', NULL, 0, NULL, 'It now gets 1 slot: merge this load into the rest.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 2, 1, 'move', 'O''Neil 50%', '01', 'A-2', -16.683898702026415, NULL, 'It has 0.209 trips a day; moving it frees 01 for 0017.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 3, 1, 'move', '0017', 'A-2', '01', 4800, NULL, 'It has 60 trips a day, and each is 80 shorter from its new slot.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 4, 1, 'move', '85123A', 'B-2', 'A-2', -11.795227061543137, NULL, 'It has 0.209 trips a day; moving it frees B-2 for new.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 5, 1, 'open', 'new', NULL, 'B-2', -70.33988323754572, NULL, 'It has no slot yet.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 6, 2, 'park', 'Größe-Ü', 'B-1', NULL, 0, NULL, 'It has 0.222 trips a day; moving it frees B-1 for 17. Set it aside until 2E1 is free.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 7, 2, 'move', '17', '2E1', 'B-1', 2700, NULL, 'It has 45 trips a day, and each is 60 shorter from its new slot.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 8, 2, 'unpark', 'Größe-Ü', NULL, '2E1', -13.322667428207966, NULL, 'Bring it back from staging: its new slot is now free.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 1, 1, 'close', '0017', 'A-2', NULL, 0, NULL, 'It now gets 1 slot: merge this load into the rest.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 2, 1, 'open', 'new', NULL, 'A-2', -152.8912354352296, NULL, 'It has no slot yet.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 3, 2, 'park', 'O''Neil 50%', '01', NULL, 0, NULL, 'It has 0.28 trips a day; moving it frees 01 for 0017. Set it aside until A-2 is free.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 4, 2, 'move', '0017', 'A-2', '01', 4800, NULL, 'It has 60 trips a day, and each is 80 shorter from its new slot.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 5, 2, 'unpark', 'O''Neil 50%', NULL, 'A-2', -22.42450492251826, NULL, 'Bring it back from staging: its new slot is now free.');

INSERT INTO public.slot_target VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '01', '1E3', 1, 2, 24.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-1', '0017', 1, 1, 28),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '1', 'NA', 1, 2, 44.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-2', '17', 1, 1, 48),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-1', 'O''Neil 50%', 1, 3, 84.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '2E1', 'new', 1, 2, 88),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', '85123A', 1, 3, 104.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', 'Größe-Ü', 1, 3, 104.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'cold', 'ice', 1, 3, 107.625),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '01', '0017', 1, 1, 24.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-1', '17', 1, 1, 28),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '1', 'NA', 1, 2, 44.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-2', '1E3', 1, 2, 48),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-1', 'new', 1, 2, 84.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '2E1', 'Größe-Ü', 1, 3, 88),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', '85123A', 1, 3, 104.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', 'O''Neil 50%', 1, 3, 104.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'cold', 'ice', 1, 3, 107.625),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '01', '0017', 1, 1, 24.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-1', '17', 1, 1, 28),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '1', 'NA', 1, 2, 44.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-2', '1E3', 1, 2, 48),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'a-1', '85123a', 1, 2, 64.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-1', 'new', 1, 2, 84.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '2E1', 'O''Neil 50%', 1, 3, 88),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', '85123A', 1, 3, 104.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', 'Größe-Ü', 1, 3, 104.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'cold', 'ice', 1, 3, 107.625);

INSERT INTO public.slot_zone VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '01', 2, 1, 24.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-1', 1, 1, 28),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '1', 2, 1, 44.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-2', 1, 1, 48),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'a-1', 2, 1, 64.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-1', 3, 1, 84.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '2E1', 2, 1, 88),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', 3, 2, 104.5),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'cold', 3, 1, 107.625),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '01', 1, 1, 24.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-1', 1, 1, 28),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '1', 2, 1, 44.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-2', 2, 1, 48),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'a-1', 2, 1, 64.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-1', 2, 1, 84.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '2E1', 3, 1, 88),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', 3, 2, 104.5),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'cold', 3, 1, 107.625),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '01', 1, 1, 24.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-1', 1, 1, 28),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '1', 2, 1, 44.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-2', 2, 1, 48),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'a-1', 2, 1, 64.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-1', 2, 1, 84.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '2E1', 3, 1, 88),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', 3, 2, 104.5),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'cold', 3, 1, 107.625),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '01', 1, 1, 24.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'B-1', 1, 1, 28),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'B-2', 2, 1, 48),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'a-1', 2, 1, 64.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'A-1', 2, 1, 84.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '2E1', 3, 1, 88),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'A-2', 3, 2, 104.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'cold', 3, 1, 107.625);

INSERT INTO public.slotting_cluster VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 1, 51.93121084991878, 1, NULL, 2, 2, 105, 3840),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 2, 1.371825941148121, 1, NULL, 4, 4, 5.277736398763873, 256.41946402728746),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 3, 0.2077254870285163, 1, NULL, 4, 4, 0.838798177790735, 84.94071482531095),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 1, 51.962987697697656, 1, NULL, 2, 2, 105, 2730),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 2, 1.5480244253848006, 1, NULL, 4, 4, 6.237622519987755, 372.7880281164509),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 3, 0.24732988230279704, 1, NULL, 4, 4, 1.0338528905576452, 105.60668920461123),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 1, 51.96349202508355, 1, NULL, 2, 2, 105, 2730),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 2, 1.608017863036843, 1, NULL, 4, 4, 6.501871785602753, 384.1835767301419),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 3, 0.25479755230161777, 1, NULL, 4, 4, 1.0453992103538596, 105.75307306035543),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 1, 51.96349204191017, 1, NULL, 2, 2, 105, 2756.25),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 2, 1.6080178793656343, 1, NULL, 4, 3, 6.501871785602753, 426.95624725458083),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 3, 0.25479757347752635, 1, NULL, 4, 4, 1.0453992103538596, 106.62411264849644);

INSERT INTO public.slotting_finding VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'warning', 'sku', 'new', 'Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'info', 'movement', NULL, 'Today''s placement walks 1.4% less than the policy''s layout on the latest 12 orders. The search finds no real gain on that, so it stays the target.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'warning', 'sku', 'new', 'Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'warning', 'movement', 'gone', 'The SKU ''gone'' is not in the sku input; add it there. Set aside.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'warning', 'sku', 'new', 'Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
	('d878fbee-e942-477f-a5d3-86ed14b94693', 'north', 'error', 'movement', NULL, '1 of 135 rows are bad (0.7%), and the limit is 0%. Mend them, or raise quality.max_bad_share.'),
	('d878fbee-e942-477f-a5d3-86ed14b94693', 'north', 'warning', 'movement', 'gone', 'The SKU ''gone'' is not in the sku input; add it there. Set aside.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'warning', 'movement', 'gone', 'The SKU ''gone'' is not in the sku input; add it there. Set aside.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'warning', 'sku', 'new', 'Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'warning', 'location', NULL, 'The zones take 9 slots. Their joint peaks come to 10, where dedicated storage would need 10. In the window, 4.79% of slot-days would have overflowed their zone. Use fewer clusters, or add room.');

INSERT INTO public.slotting_location VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '01', 3, 20, 'A', 24.5, 1, false, NULL, 500, 50, 0.18685117442131885, 1.825092551561144, 1.825092551561144),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-1', 9, 20, 'B', 28, 1, false, NULL, 500, 50, 0.13735367159659523, 60, 60),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '1', 3, 40, 'A', 44.5, 1, false, NULL, 500, 50, 1.3307515418579405, 1.3307515418579405, 1.3307515418579405),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'B-2', 9, 40, 'B', 48, 1, false, NULL, 500, 50, 0.18712813669905662, 45, 45),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'a-1', 3, 60, 'A', 64.5, 1, false, NULL, 500, 50, 1.4570327646374563, 1.4570327646374563, 1.4570327646374563),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'Süd/3', 9, 60, 'B', 68, 1, true, NULL, 500, 50, 0, 0, 0),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-1', 3, 80, 'A', 84.5, 1, false, NULL, 500, 50, 1.825092551561144, 0.18685117442131885, 0.18685117442131885),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '2E1', 9, 80, 'B', 88, 1, false, NULL, 500, 50, 45, 0.6648595407073313, 0.6648595407073313),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'A-2', 3, 100, 'A', 104.5, 2, false, NULL, 500, 50, 60, 0.3244818082956519, 0.3244818082956519),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'cold', 9, 100, 'B', 107.625, 1, false, 'cold', 500, 50, 0.32746519507376426, 0.32746519507376426, 0.32746519507376426),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'shut', 9, 120, 'B', 127.625, 1, true, NULL, 500, 50, 0, 0, 0),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '01', 3, 20, 'A', 24.5, 1, false, NULL, 500, 50, 0.20854873377533018, 60, 60),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-1', 9, 20, 'B', 28, 1, false, NULL, 500, 50, 0.22204445713679943, 45, 45),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '1', 3, 40, 'A', 44.5, 1, false, NULL, 500, 50, 1.4232071056995526, 1.4232071056995526, 1.4232071056995526),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'B-2', 9, 40, 'B', 48, 1, false, NULL, 500, 50, 0.20876508073527678, 1.4654142341155358, 1.8413798176411473),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'a-1', 3, 60, 'A', 64.5, 1, false, NULL, 500, 50, 1.5076213625315191, 1.5076213625315191, 1.5076213625315191),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'Süd/3', 9, 60, 'B', 68, 1, true, NULL, 500, 50, 0, 0, 0),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-1', 3, 80, 'A', 84.5, 1, false, NULL, 500, 50, 1.8413798176411473, 1.8413798176411473, 1.4654142341155358),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '2E1', 9, 80, 'B', 88, 1, false, NULL, 500, 50, 45, 0.22204445713679943, 0.22204445713679943),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'A-2', 3, 100, 'A', 104.5, 2, false, NULL, 500, 50, 60, 0.41731381451060695, 0.41731381451060695),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'cold', 9, 100, 'B', 107.625, 1, false, 'cold', 500, 50, 0.39449461891023874, 0.39449461891023874, 0.39449461891023874),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'shut', 9, 120, 'B', 127.625, 1, true, NULL, 500, 50, 0, 0, 0),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '01', 3, 20, 'A', 24.5, 1, false, NULL, 500, 50, 0.2803063115314782, 60, 60),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-1', 9, 20, 'B', 28, 1, false, NULL, 500, 50, 0.20535841191299303, 0.20535841191299303, 45),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '1', 3, 40, 'A', 44.5, 1, false, NULL, 500, 50, 1.556912061109338, 1.556912061109338, 1.556912061109338),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'B-2', 9, 40, 'B', 48, 1, false, NULL, 500, 50, 0.19688337694251037, 0.19688337694251037, 2.0188116778861493),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'a-1', 3, 60, 'A', 64.5, 1, false, NULL, 500, 50, 1.4630740233036326, 1.4630740233036326, 1.4630740233036326),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'Süd/3', 9, 60, 'B', 68, 1, true, NULL, 500, 50, 0, 0, 0),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-1', 3, 80, 'A', 84.5, 1, false, NULL, 500, 50, 2.0188116778861493, 2.0188116778861493, 1.4630740233036326),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '2E1', 9, 80, 'B', 88, 1, false, NULL, 500, 50, 45, 45, 0.2803063115314782),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'A-2', 3, 100, 'A', 104.5, 2, false, NULL, 500, 50, 60, 1.743380334835111, 0.40224178885550343),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'cold', 9, 100, 'B', 107.625, 1, false, 'cold', 500, 50, 0.36285110996687797, 0.36285110996687797, 0.36285110996687797),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'shut', 9, 120, 'B', 127.625, 1, true, NULL, 500, 50, 0, 0, 0),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '01', 3, 20, 'A', 24.5, 1, false, NULL, 500, 50, 0.2803063115314782, 52.5, 52.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'B-1', 9, 20, 'B', 28, 1, false, NULL, 500, 50, 0.20535841191299303, 52.5, 52.5),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '1', 3, 40, 'A', 44.5, 1, false, NULL, 500, 50, 1.556912061109338, 0, 0),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'B-2', 9, 40, 'B', 48, 1, false, NULL, 500, 50, 0.19688337694251037, 2.167290595200918, 2.167290595200918),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'a-1', 3, 60, 'A', 64.5, 1, false, NULL, 500, 50, 1.4630740233036326, 2.167290595200918, 2.167290595200918),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'Süd/3', 9, 60, 'B', 68, 1, true, NULL, 500, 50, 0, 0, 0),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'A-1', 3, 80, 'A', 84.5, 1, false, NULL, 500, 50, 2.0188116778861493, 2.167290595200918, 2.167290595200918),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '2E1', 9, 80, 'B', 88, 1, false, NULL, 500, 50, 45, 0.2275160334623272, 0.2275160334623272),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'A-2', 3, 100, 'A', 104.5, 2, false, NULL, 500, 50, 60, 0.4550320669246544, 0.4550320669246544),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'cold', 9, 100, 'B', 107.625, 1, false, 'cold', 500, 50, 0.36285110996687797, 0.36285110996687797, 0.36285110996687797),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'shut', 9, 120, 'B', 127.625, 1, true, NULL, 500, 50, 0, 0, 0);

INSERT INTO public.slotting_port VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'dock', 0, 0, 0.75),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'pack', 6, 0, 0.25),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'dock', 0, 0, 0.75),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'pack', 6, 0, 0.25),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'dock', 0, 0, 0.75),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'pack', 6, 0, 0.25),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'dock', 0, 0, 0.75),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'pack', 6, 0, 0.25);

INSERT INTO public.slotting_run VALUES
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 3, 'draft', '2025-04-01', '2025-01-01', '2026-12-19 19:11:09.823173', NULL, NULL, 'fcm', '{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 3.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": true, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}', 10625.360240973341, 6000.675981331087, 3219.936649790497, 3216.4393627918935, 3, 0.62449962553777, 193.2642857142857, 176.78571428571428, 140.15, NULL, '{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "a29aea9c85e800a7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0694687786497832, 0.0], "scale": [0.19356404095671503, 0.019356404095671506], "centers": [[0.030183723263822806, 0.0], [0.9722376843309833, 0.0], [0.31581001058059277, 0.0]], "cluster_ids": [3, 1, 2]}'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 1, 'superseded', '2025-03-30', '2024-12-30', '2026-12-19 19:10:42.656318', '2026-12-19 19:10:42.711473', NULL, 'fcm', '{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": true, "max_aisle_share": null, "max_lines": 300000, "steps": 100000}}', 10590.066726298106, 4181.360178852598, 4181.360178852598, 3105.84876097083, 8, 1, 194.46666666666667, 136.2, 136.2, NULL, '{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "0bd00e4addf4fbf7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.4391289448950442, 0.0], "scale": [0.18066406250167164, 0.018066406250167165], "centers": [[0.046948880680013884, 0.0], [0.9739542654189359, 0.0], [0.32979928372740436, 0.0]], "cluster_ids": [3, 1, 2]}'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 2, 'published', '2025-03-31', '2024-12-31', '2026-12-19 19:10:55.481618', '2026-12-19 19:10:55.547071', '45ead59c-0629-4c34-a6d1-1171ff1340ae', 'fcm', '{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": "inf", "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}', 10609.975784690423, 3222.117461119747, 3208.3947173210627, 3201.267626462911, 6, 0.9981459712899473, 194.1769230769231, 152.16923076923078, 140.96153846153845, NULL, '{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "4efa78a141bfce52", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0413444453118827, 0.0], "scale": [0.19462472589301694, 0.019462472589301696], "centers": [[0.02028787544296102, 0.0], [0.9720827333507766, 0.0], [0.30507909889357687, 0.0]], "cluster_ids": [3, 1, 2]}'),
	('d878fbee-e942-477f-a5d3-86ed14b94693', 'north', 4, 'failed', '2025-04-01', '2025-01-01', '2026-12-19 19:11:21.202408', NULL, NULL, 'fcm', '{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.0, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 1, 'published', '2025-04-01', '2025-01-01', '2026-12-19 19:11:34.615098', '2026-12-19 19:11:34.662588', NULL, 'class', '{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "class", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}', 10625.360240973341, 3289.8303599030774, 3289.8303599030774, 3194.7478041770564, 0, NULL, NULL, NULL, NULL, 0.04794520547945205, '{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, true]", "points": "a29aea9c85e800a7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0694687786497832, 0.0], "scale": [0.19356404095671503, 0.019356404095671506], "centers": [[0.3158100123822352, 0.0], [0.9722376843934865, 0.0], [0.03018373348282978, 0.0]], "cluster_ids": [2, 1, 3]}');

INSERT INTO public.slotting_sku VALUES
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '0017', '<script>', 60, 'stated', 'VH', 1, 'stated', 'M', 1, 1, 0.9977479197345287, NULL, 50, 10, '60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '17', '=SUM(A1)', 45, 'stated', 'VH', 1, 'history', 'M', 1, 1, 0.9974403335175872, NULL, 60, 10, '45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 48.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '1E3', '''); DROP TABLE wms_sku; --', 1.825092551561144, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9727022514074621, NULL, 70, 10, '1.83 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 24.5.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '85123A', '😀', 0.18712813669905662, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9980279343897793, NULL, 100, 10, '0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', '85123a', 'a\b', 1.4570327646374563, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9985405011825825, NULL, 90, 10, '1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'Größe-Ü', '\N', 0.13735367159659523, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9779101133235937, NULL, 110.00000000000001, 10, '0.137 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'NA', '100%s :site', 1.3307515418579405, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9995990336548735, NULL, 80, 10, '1.33 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'O''Neil 50%', '6" pipe, bent', 0.18685117442131885, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9979749617901063, NULL, 120, 10, '0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 84.5.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'ice', 'Ice cream', 0.32746519507376426, 'history', 'L', 1, 'history', 'M', 1, 3, 0.9298882989660333, 'cold', 130, 10, '0.327 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
	('45ead59c-0629-4c34-a6d1-1171ff1340ae', 'north', 'new', NULL, 0.6648595407073313, 'level', 'L', 1, 'stated', 'VL', 1, 2, 0.649076903445259, NULL, 140, NULL, '0.665 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 88.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '0017', '<script>', 60, 'stated', 'VH', 1, 'stated', 'M', 1, 1, 0.9975799900002595, NULL, 50, 10, '60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '17', '=SUM(A1)', 45, 'stated', 'VH', 1, 'history', 'M', 1, 1, 0.9971866735169737, NULL, 60, 10, '45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '1E3', '''); DROP TABLE wms_sku; --', 1.8413798176411473, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9880525249181293, NULL, 70, 10, '1.84 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '85123A', '😀', 0.20876508073527678, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9952185104173077, NULL, 100, 10, '0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', '85123a', 'a\b', 1.5076213625315191, 'history', 'L', 1, 'history', 'M', 1, 2, 0.9996692127886316, NULL, 90, 10, '1.51 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'Größe-Ü', '\N', 0.22204445713679943, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9979215336198137, NULL, 110.00000000000001, 10, '0.222 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'NA', '100%s :site', 1.4232071056995526, 'history', 'L', 1, 'history', 'M', 1, 2, 0.9964820385252938, NULL, 80, 10, '1.42 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'O''Neil 50%', '6" pipe, bent', 0.20854873377533018, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9951656058600851, NULL, 120, 10, '0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'ice', 'Ice cream', 0.39449461891023874, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9237555667006319, 'cold', 130, 10, '0.394 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
	('4c33a0f1-ba8d-4bb7-8091-8208bdcb3ae7', 'north', 'new', NULL, 1.4654142341155358, 'level', 'L', 1, 'stated', 'VL', 1, 2, 0.9985411696484784, NULL, 140, NULL, '1.47 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '0017', '<script>', 60, 'stated', 'VH', 1, 'stated', 'M', 1, 1, 0.9975401115133541, NULL, 50, 10, '60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '17', '=SUM(A1)', 45, 'stated', 'VH', 1, 'history', 'M', 1, 1, 0.9971353087834001, NULL, 60, 10, '45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '1E3', '''); DROP TABLE wms_sku; --', 2.0188116778861493, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9804435780269662, NULL, 70, 10, '2.02 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '85123A', '😀', 0.19688337694251037, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.990002439471556, NULL, 100, 10, '0.197 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', '85123a', 'a\b', 1.4630740233036326, 'history', 'L', 1, 'history', 'M', 1, 2, 0.995552655602326, NULL, 90, 10, '1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'Größe-Ü', '\N', 0.20535841191299303, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9926626653124391, NULL, 110.00000000000001, 10, '0.205 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'NA', '100%s :site', 1.556912061109338, 'history', 'M', 1, 'history', 'M', 1, 2, 0.9995075679676507, NULL, 80, 10, '1.56 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'O''Neil 50%', '6" pipe, bent', 0.2803063115314782, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9979382249780254, NULL, 120, 10, '0.28 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'ice', 'Ice cream', 0.36285110996687797, 'history', 'VL', 1, 'history', 'M', 1, 3, 0.9616896570971774, 'cold', 130, 10, '0.363 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
	('e9861c8a-b920-4e09-933d-307e4bf98c72', 'north', 'new', NULL, 1.4630740233036326, 'level', 'L', 1, 'stated', 'VL', 1, 2, 0.995552655602326, NULL, 140, NULL, '1.46 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '0017', '<script>', 60, 'stated', 'VH', 1, 'stated', 'M', 0, 1, 0.9975401114985897, NULL, 50, 10, '60 trips a day (stated), so it shares zone 1 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '17', '=SUM(A1)', 45, 'stated', 'VH', 1, 'history', 'M', 0, 1, 0.9971353087389248, NULL, 60, 10, '45 trips a day (stated), so it shares zone 1 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '1E3', '''); DROP TABLE wms_sku; --', 2.0188116778861493, 'history', 'M', 1, 'history', 'M', 0, 2, 0.9804435787869167, NULL, 70, 10, '2.02 trips a day (measured), so it shares zone 2 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '85123A', '😀', 0.19688337694251037, 'history', 'VL', 1, 'history', 'M', 0, 3, 0.9900024328719537, NULL, 100, 10, '0.197 trips a day (measured), so it shares zone 3 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', '85123a', 'a\b', 1.4630740233036326, 'history', 'L', 1, 'history', 'M', 0, 2, 0.9955526543564978, NULL, 90, 10, '1.46 trips a day (measured), so it shares zone 2 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'Größe-Ü', '\N', 0.20535841191299303, 'history', 'VL', 1, 'history', 'M', 0, 3, 0.9926626595425618, NULL, 110.00000000000001, 10, '0.205 trips a day (measured), so it shares zone 3 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'NA', '100%s :site', 1.556912061109338, 'history', 'M', 1, 'history', 'M', 0, 2, 0.9995075676272597, NULL, 80, 10, '1.56 trips a day (measured), so it shares zone 2 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'O''Neil 50%', '6" pipe, bent', 0.2803063115314782, 'history', 'VL', 1, 'history', 'M', 0, 3, 0.997938228526561, NULL, 120, 10, '0.28 trips a day (measured), so it shares zone 3 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'ice', 'Ice cream', 0.36285110996687797, 'history', 'VL', 1, 'history', 'M', 0, 3, 0.9616896739233287, 'cold', 130, 10, '0.363 trips a day (measured), so it shares zone 3 of 3.'),
	('7057cbc9-83bd-4338-a586-0b09c64dcac5', 'Süd 2', 'new', NULL, 1.4630740233036326, 'level', 'L', 1, 'stated', 'VL', 0, 2, 0.9955526543564978, NULL, 140, NULL, '1.46 trips a day (from its level), so it shares zone 2 of 3.');

INSERT INTO public.slotting_version VALUES
	('0001');

INSERT INTO public.wms_location VALUES
	('north', '01', 3, 20, 0, NULL, 'p0', 'A', 1, 1, NULL, 500, 50, false),
	('north', '1', 3, 40, 1.2, NULL, 'p1', 'A', 2, 1, NULL, 500, 50, false),
	('north', 'a-1', 3, 60, 0, NULL, 'p2', 'A', 3, 1, NULL, 500, 50, false),
	('north', 'A-1', 3, 80, 1.2, NULL, 'p3', 'A', 4, 1, NULL, 500, 50, false),
	('north', 'A-2', 3, 100, 0, NULL, 'p4', 'A', 5, 2, NULL, 500, 50, false),
	('north', 'B-1', 9, 20, 1.2, NULL, 'p5', 'B', 6, 1, NULL, 500, 50, false),
	('north', 'B-2', 9, 40, 0, NULL, 'p6', 'B', 7, 1, NULL, 500, 50, false),
	('north', 'Süd/3', 9, 60, 1.2, NULL, 'p7', 'B', 8, 1, NULL, 500, 50, true),
	('north', '2E1', 9, 80, 0, NULL, 'p8', 'B', 9, 1, NULL, 500, 50, false),
	('north', 'cold', 9, 100, 1.2, NULL, 'p9', 'B', 10, 1, 'cold', 500, 50, false),
	('north', 'shut', 9, 120, 0, NULL, 'p10', 'B', 11, 1, NULL, 500, 50, true),
	('Süd 2', '01', 3, 20, 0, NULL, 'p0', 'A', 1, 1, NULL, 500, 50, false),
	('Süd 2', '1', 3, 40, 1.2, NULL, 'p1', 'A', 2, 1, NULL, 500, 50, false),
	('Süd 2', 'a-1', 3, 60, 0, NULL, 'p2', 'A', 3, 1, NULL, 500, 50, false),
	('Süd 2', 'A-1', 3, 80, 1.2, NULL, 'p3', 'A', 4, 1, NULL, 500, 50, false),
	('Süd 2', 'A-2', 3, 100, 0, NULL, 'p4', 'A', 5, 2, NULL, 500, 50, false),
	('Süd 2', 'B-1', 9, 20, 1.2, NULL, 'p5', 'B', 6, 1, NULL, 500, 50, false),
	('Süd 2', 'B-2', 9, 40, 0, NULL, 'p6', 'B', 7, 1, NULL, 500, 50, false),
	('Süd 2', 'Süd/3', 9, 60, 1.2, NULL, 'p7', 'B', 8, 1, NULL, 500, 50, true),
	('Süd 2', '2E1', 9, 80, 0, NULL, 'p8', 'B', 9, 1, NULL, 500, 50, false),
	('Süd 2', 'cold', 9, 100, 1.2, NULL, 'p9', 'B', 10, 1, 'cold', 500, 50, false),
	('Süd 2', 'shut', 9, 120, 0, NULL, 'p10', 'B', 11, 1, NULL, 500, 50, true);

INSERT INTO public.wms_movement VALUES
	('north', '2025-03-18 08:10:00', '17', 'pick', 4, '0180', 'pack', false),
	('north', '2025-03-18 08:11:00', 'NA', 'pick', 2, '0180', 'pack', false),
	('north', '2025-03-18 09:10:00', '0017', 'pick', 4, '0181', 'dock', false),
	('north', '2025-03-18 10:10:00', '85123a', 'pick', 2, '0182', 'dock', false),
	('north', '2025-03-18 10:11:00', 'NA', 'pick', 3, '0182', 'dock', false),
	('north', '2025-03-18 11:10:00', '85123a', 'pick', 3, '0183', 'dock', false),
	('north', '2025-03-18 11:11:00', 'NA', 'pick', 2, '0183', 'dock', false),
	('north', '2025-03-18 12:10:00', '85123a', 'pick', 3, '0184', 'dock', true),
	('north', '2025-03-19 08:10:00', '0017', 'pick', 3, '0190', 'pack', false),
	('north', '2025-03-19 08:11:00', '17', 'pick', 1, '0190', 'pack', false),
	('north', '2025-03-19 09:10:00', '1E3', 'pick', 2, '0191', 'dock', false),
	('north', '2025-03-19 09:11:00', 'NA', 'pick', 2, '0191', 'dock', false),
	('north', '2025-03-19 10:10:00', '17', 'pick', 3, '0192', 'dock', false),
	('north', '2025-03-19 10:11:00', '85123a', 'pick', 1, '0192', 'dock', false),
	('north', '2025-03-19 10:12:00', 'Größe-Ü', 'pick', 3, '0192', 'dock', false),
	('north', '2025-03-19 11:10:00', '1E3', 'pick', 4, '0193', 'dock', false),
	('north', '2025-03-19 11:11:00', '85123a', 'pick', 4, '0193', 'dock', false),
	('north', '2025-03-19 12:10:00', '0017', 'pick', 3, '0194', 'dock', true),
	('north', '2025-03-19 12:11:00', '17', 'pick', 3, '0194', 'dock', true),
	('north', '2025-03-20 08:10:00', '0017', 'pick', 4, '0200', 'pack', false),
	('north', '2025-03-20 09:10:00', '1E3', 'pick', 3, '0201', 'dock', false),
	('north', '2025-03-20 09:11:00', 'NA', 'pick', 2, '0201', 'dock', false),
	('north', '2025-03-20 10:10:00', '0017', 'pick', 4, '0202', 'dock', false),
	('north', '2025-03-20 10:11:00', '85123a', 'pick', 3, '0202', 'dock', false),
	('north', '2025-03-20 11:10:00', '17', 'pick', 3, '0203', 'dock', false),
	('north', '2025-03-20 11:11:00', 'NA', 'pick', 2, '0203', 'dock', false),
	('north', '2025-03-20 12:10:00', '0017', 'pick', 2, '0204', 'dock', true),
	('north', '2025-03-20 12:11:00', 'NA', 'pick', 1, '0204', 'dock', true),
	('north', '2025-03-20 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('north', '2025-03-21 08:10:00', '17', 'pick', 1, '0210', 'pack', false),
	('north', '2025-03-21 08:11:00', '85123A', 'pick', 1, '0210', 'pack', false),
	('north', '2025-03-21 09:10:00', '85123a', 'pick', 3, '0211', 'dock', false),
	('north', '2025-03-21 09:11:00', 'NA', 'pick', 3, '0211', 'dock', false),
	('north', '2025-03-21 10:10:00', '17', 'pick', 3, '0212', 'dock', false),
	('north', '2025-03-21 11:10:00', '17', 'pick', 1, '0213', 'dock', false),
	('north', '2025-03-21 11:11:00', 'NA', 'pick', 3, '0213', 'dock', false),
	('north', '2025-03-21 12:10:00', '17', 'pick', 3, '0214', 'dock', true),
	('north', '2025-03-21 12:11:00', '85123a', 'pick', 4, '0214', 'dock', true),
	('north', '2025-03-22 08:10:00', '0017', 'pick', 1, '0220', 'pack', false),
	('north', '2025-03-22 08:11:00', '17', 'pick', 4, '0220', 'pack', false),
	('north', '2025-03-22 09:10:00', '17', 'pick', 3, '0221', 'dock', false),
	('north', '2025-03-22 09:11:00', '85123a', 'pick', 1, '0221', 'dock', false),
	('north', '2025-03-22 10:10:00', '0017', 'pick', 1, '0222', 'dock', false),
	('north', '2025-03-22 10:11:00', '17', 'pick', 1, '0222', 'dock', false),
	('north', '2025-03-22 10:12:00', 'ice', 'pick', 1, '0222', 'dock', false),
	('north', '2025-03-22 11:10:00', '1E3', 'pick', 1, '0223', 'dock', false),
	('north', '2025-03-22 11:11:00', 'O''Neil 50%', 'pick', 4, '0223', 'dock', false),
	('north', '2025-03-22 12:10:00', '0017', 'pick', 3, '0224', 'dock', true),
	('north', '2025-03-22 12:11:00', '17', 'pick', 4, '0224', 'dock', true),
	('north', '2025-03-23 08:10:00', '17', 'pick', 4, '0230', 'pack', false),
	('north', '2025-03-23 08:11:00', '1E3', 'pick', 4, '0230', 'pack', false),
	('north', '2025-03-23 09:10:00', '0017', 'pick', 4, '0231', 'dock', false),
	('north', '2025-03-23 10:10:00', '17', 'pick', 2, '0232', 'dock', false),
	('north', '2025-03-23 10:11:00', 'NA', 'pick', 4, '0232', 'dock', false),
	('north', '2025-03-23 11:10:00', '0017', 'pick', 2, '0233', 'dock', false),
	('north', '2025-03-23 11:11:00', '17', 'pick', 2, '0233', 'dock', false),
	('north', '2025-03-23 12:10:00', '17', 'pick', 3, '0234', 'dock', true),
	('north', '2025-03-23 12:11:00', '85123a', 'pick', 1, '0234', 'dock', true),
	('north', '2025-03-24 08:10:00', '85123a', 'pick', 1, '0240', 'pack', false),
	('north', '2025-03-24 08:11:00', 'NA', 'pick', 4, '0240', 'pack', false),
	('north', '2025-03-24 08:12:00', 'O''Neil 50%', 'pick', 4, '0240', 'pack', false),
	('north', '2025-03-24 09:10:00', '17', 'pick', 2, '0241', 'dock', false),
	('north', '2025-03-24 10:10:00', '17', 'pick', 3, '0242', 'dock', false),
	('north', '2025-03-24 10:11:00', '1E3', 'pick', 4, '0242', 'dock', false),
	('north', '2025-03-24 11:10:00', '17', 'pick', 4, '0243', 'dock', false),
	('north', '2025-03-24 11:11:00', 'NA', 'pick', 4, '0243', 'dock', false),
	('north', '2025-03-24 12:10:00', '85123a', 'pick', 3, '0244', 'dock', true),
	('north', '2025-03-24 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('north', '2025-03-25 08:10:00', '0017', 'pick', 2, '0250', 'pack', false),
	('north', '2025-03-25 08:11:00', '85123a', 'pick', 3, '0250', 'pack', false),
	('north', '2025-03-25 09:10:00', '85123a', 'pick', 4, '0251', 'dock', false),
	('north', '2025-03-25 10:10:00', '0017', 'pick', 1, '0252', 'dock', false),
	('north', '2025-03-25 10:11:00', '85123A', 'pick', 2, '0252', 'dock', false),
	('north', '2025-03-25 10:12:00', 'NA', 'pick', 2, '0252', 'dock', false),
	('north', '2025-03-25 11:10:00', '1E3', 'pick', 3, '0253', 'dock', false),
	('north', '2025-03-25 12:10:00', '17', 'pick', 4, '0254', 'dock', true),
	('north', '2025-03-26 08:10:00', '1E3', 'pick', 2, '0260', 'pack', false),
	('north', '2025-03-26 08:11:00', '85123a', 'pick', 2, '0260', 'pack', false),
	('north', '2025-03-26 09:10:00', '1E3', 'pick', 4, '0261', 'dock', false),
	('north', '2025-03-26 09:11:00', '85123a', 'pick', 4, '0261', 'dock', false),
	('north', '2025-03-26 10:10:00', '0017', 'pick', 1, '0262', 'dock', false),
	('north', '2025-03-26 11:10:00', '17', 'pick', 1, '0263', 'dock', false),
	('north', '2025-03-26 11:11:00', '1E3', 'pick', 3, '0263', 'dock', false),
	('north', '2025-03-26 11:12:00', 'NA', 'pick', 1, '0263', 'dock', false),
	('north', '2025-03-26 12:10:00', '17', 'pick', 3, '0264', 'dock', true),
	('north', '2025-03-27 08:10:00', '0017', 'pick', 4, '0270', 'pack', false),
	('north', '2025-03-27 09:10:00', '0017', 'pick', 4, '0271', 'dock', false),
	('north', '2025-03-27 09:11:00', '17', 'pick', 4, '0271', 'dock', false),
	('north', '2025-03-27 09:12:00', 'ice', 'pick', 1, '0271', 'dock', false),
	('north', '2025-03-27 10:10:00', '0017', 'pick', 3, '0272', 'dock', false),
	('north', '2025-03-27 11:10:00', '17', 'pick', 2, '0273', 'dock', false),
	('north', '2025-03-27 11:11:00', '1E3', 'pick', 3, '0273', 'dock', false),
	('north', '2025-03-27 11:12:00', 'NA', 'pick', 4, '0273', 'dock', false),
	('north', '2025-03-27 12:10:00', '0017', 'pick', 2, '0274', 'dock', true),
	('north', '2025-03-27 12:11:00', '17', 'pick', 2, '0274', 'dock', true),
	('north', '2025-03-27 12:12:00', '1E3', 'pick', 2, '0274', 'dock', true),
	('north', '2025-03-28 08:10:00', '17', 'pick', 1, '0280', 'pack', false),
	('north', '2025-03-28 08:11:00', '1E3', 'pick', 2, '0280', 'pack', false),
	('north', '2025-03-28 09:10:00', 'NA', 'pick', 1, '0281', 'dock', false),
	('north', '2025-03-28 10:10:00', '1E3', 'pick', 4, '0282', 'dock', false),
	('north', '2025-03-28 11:10:00', '1E3', 'pick', 4, '0283', 'dock', false),
	('north', '2025-03-28 12:10:00', '17', 'pick', 1, '0284', 'dock', true),
	('north', '2025-03-28 12:11:00', 'NA', 'pick', 1, '0284', 'dock', true),
	('north', '2025-03-28 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('north', '2025-03-29 08:10:00', '1E3', 'pick', 3, '0290', 'pack', false),
	('north', '2025-03-29 08:11:00', '85123a', 'pick', 4, '0290', 'pack', false),
	('north', '2025-03-29 09:10:00', '17', 'pick', 3, '0291', 'dock', false),
	('north', '2025-03-29 09:11:00', '1E3', 'pick', 2, '0291', 'dock', false),
	('north', '2025-03-29 09:12:00', 'ice', 'pick', 4, '0291', 'dock', false),
	('north', '2025-03-29 10:10:00', '1E3', 'pick', 2, '0292', 'dock', false),
	('north', '2025-03-29 11:10:00', '17', 'pick', 3, '0293', 'dock', false),
	('north', '2025-03-29 11:11:00', '85123a', 'pick', 1, '0293', 'dock', false),
	('north', '2025-03-29 12:10:00', '17', 'pick', 2, '0294', 'dock', true),
	('north', '2025-03-30 08:10:00', '17', 'pick', 3, '0300', 'pack', false),
	('north', '2025-03-30 08:11:00', 'NA', 'pick', 1, '0300', 'pack', false),
	('north', '2025-03-30 09:10:00', '1E3', 'pick', 1, '0301', 'dock', false),
	('north', '2025-03-30 10:10:00', '85123a', 'pick', 2, '0302', 'dock', false),
	('north', '2025-03-30 10:11:00', 'Größe-Ü', 'pick', 2, '0302', 'dock', false),
	('north', '2025-03-30 11:10:00', '0017', 'pick', 1, '0303', 'dock', false),
	('north', '2025-03-30 11:11:00', 'NA', 'pick', 2, '0303', 'dock', false),
	('north', '2025-03-30 11:12:00', 'ice', 'pick', 4, '0303', 'dock', false),
	('north', '2025-03-30 12:10:00', '1E3', 'pick', 3, '0304', 'dock', true),
	('north', '2025-03-30 12:11:00', '85123a', 'pick', 4, '0304', 'dock', true),
	('north', '2025-03-31 08:10:00', '85123a', 'pick', 3, '0310', 'pack', false),
	('north', '2025-03-31 08:11:00', 'NA', 'pick', 3, '0310', 'pack', false),
	('north', '2025-03-31 09:10:00', '1E3', 'pick', 4, '0311', 'dock', false),
	('north', '2025-03-31 09:11:00', 'NA', 'pick', 4, '0311', 'dock', false),
	('north', '2025-03-31 10:10:00', '17', 'pick', 1, '0312', 'dock', false),
	('north', '2025-03-31 10:11:00', '1E3', 'pick', 3, '0312', 'dock', false),
	('north', '2025-03-31 10:12:00', 'O''Neil 50%', 'pick', 2, '0312', 'dock', false),
	('north', '2025-03-31 11:10:00', '17', 'pick', 4, '0313', 'dock', false),
	('north', '2025-03-31 11:11:00', '1E3', 'pick', 1, '0313', 'dock', false),
	('north', '2025-03-31 11:12:00', 'NA', 'pick', 2, '0313', 'dock', false),
	('north', '2025-03-31 12:10:00', '1E3', 'pick', 3, '0314', 'dock', true),
	('north', '2025-03-31 15:00:00', 'gone', 'pick', 1, NULL, 'dock', false),
	('Süd 2', '2025-03-18 08:10:00', '17', 'pick', 4, '0180', 'pack', false),
	('Süd 2', '2025-03-18 08:11:00', 'NA', 'pick', 2, '0180', 'pack', false),
	('Süd 2', '2025-03-18 09:10:00', '0017', 'pick', 4, '0181', 'dock', false),
	('Süd 2', '2025-03-18 10:10:00', '85123a', 'pick', 2, '0182', 'dock', false),
	('Süd 2', '2025-03-18 10:11:00', 'NA', 'pick', 3, '0182', 'dock', false),
	('Süd 2', '2025-03-18 11:10:00', '85123a', 'pick', 3, '0183', 'dock', false),
	('Süd 2', '2025-03-18 11:11:00', 'NA', 'pick', 2, '0183', 'dock', false),
	('Süd 2', '2025-03-18 12:10:00', '85123a', 'pick', 3, '0184', 'dock', true),
	('Süd 2', '2025-03-19 08:10:00', '0017', 'pick', 3, '0190', 'pack', false),
	('Süd 2', '2025-03-19 08:11:00', '17', 'pick', 1, '0190', 'pack', false),
	('Süd 2', '2025-03-19 09:10:00', '1E3', 'pick', 2, '0191', 'dock', false),
	('Süd 2', '2025-03-19 09:11:00', 'NA', 'pick', 2, '0191', 'dock', false),
	('Süd 2', '2025-03-19 10:10:00', '17', 'pick', 3, '0192', 'dock', false),
	('Süd 2', '2025-03-19 10:11:00', '85123a', 'pick', 1, '0192', 'dock', false),
	('Süd 2', '2025-03-19 10:12:00', 'Größe-Ü', 'pick', 3, '0192', 'dock', false),
	('Süd 2', '2025-03-19 11:10:00', '1E3', 'pick', 4, '0193', 'dock', false),
	('Süd 2', '2025-03-19 11:11:00', '85123a', 'pick', 4, '0193', 'dock', false),
	('Süd 2', '2025-03-19 12:10:00', '0017', 'pick', 3, '0194', 'dock', true),
	('Süd 2', '2025-03-19 12:11:00', '17', 'pick', 3, '0194', 'dock', true),
	('Süd 2', '2025-03-20 08:10:00', '0017', 'pick', 4, '0200', 'pack', false),
	('Süd 2', '2025-03-20 09:10:00', '1E3', 'pick', 3, '0201', 'dock', false),
	('Süd 2', '2025-03-20 09:11:00', 'NA', 'pick', 2, '0201', 'dock', false),
	('Süd 2', '2025-03-20 10:10:00', '0017', 'pick', 4, '0202', 'dock', false),
	('Süd 2', '2025-03-20 10:11:00', '85123a', 'pick', 3, '0202', 'dock', false),
	('Süd 2', '2025-03-20 11:10:00', '17', 'pick', 3, '0203', 'dock', false),
	('Süd 2', '2025-03-20 11:11:00', 'NA', 'pick', 2, '0203', 'dock', false),
	('Süd 2', '2025-03-20 12:10:00', '0017', 'pick', 2, '0204', 'dock', true),
	('Süd 2', '2025-03-20 12:11:00', 'NA', 'pick', 1, '0204', 'dock', true),
	('Süd 2', '2025-03-20 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('Süd 2', '2025-03-21 08:10:00', '17', 'pick', 1, '0210', 'pack', false),
	('Süd 2', '2025-03-21 08:11:00', '85123A', 'pick', 1, '0210', 'pack', false),
	('Süd 2', '2025-03-21 09:10:00', '85123a', 'pick', 3, '0211', 'dock', false),
	('Süd 2', '2025-03-21 09:11:00', 'NA', 'pick', 3, '0211', 'dock', false),
	('Süd 2', '2025-03-21 10:10:00', '17', 'pick', 3, '0212', 'dock', false),
	('Süd 2', '2025-03-21 11:10:00', '17', 'pick', 1, '0213', 'dock', false),
	('Süd 2', '2025-03-21 11:11:00', 'NA', 'pick', 3, '0213', 'dock', false),
	('Süd 2', '2025-03-21 12:10:00', '17', 'pick', 3, '0214', 'dock', true),
	('Süd 2', '2025-03-21 12:11:00', '85123a', 'pick', 4, '0214', 'dock', true),
	('Süd 2', '2025-03-22 08:10:00', '0017', 'pick', 1, '0220', 'pack', false),
	('Süd 2', '2025-03-22 08:11:00', '17', 'pick', 4, '0220', 'pack', false),
	('Süd 2', '2025-03-22 09:10:00', '17', 'pick', 3, '0221', 'dock', false),
	('Süd 2', '2025-03-22 09:11:00', '85123a', 'pick', 1, '0221', 'dock', false),
	('Süd 2', '2025-03-22 10:10:00', '0017', 'pick', 1, '0222', 'dock', false),
	('Süd 2', '2025-03-22 10:11:00', '17', 'pick', 1, '0222', 'dock', false),
	('Süd 2', '2025-03-22 10:12:00', 'ice', 'pick', 1, '0222', 'dock', false),
	('Süd 2', '2025-03-22 11:10:00', '1E3', 'pick', 1, '0223', 'dock', false),
	('Süd 2', '2025-03-22 11:11:00', 'O''Neil 50%', 'pick', 4, '0223', 'dock', false),
	('Süd 2', '2025-03-22 12:10:00', '0017', 'pick', 3, '0224', 'dock', true),
	('Süd 2', '2025-03-22 12:11:00', '17', 'pick', 4, '0224', 'dock', true),
	('Süd 2', '2025-03-23 08:10:00', '17', 'pick', 4, '0230', 'pack', false),
	('Süd 2', '2025-03-23 08:11:00', '1E3', 'pick', 4, '0230', 'pack', false),
	('Süd 2', '2025-03-23 09:10:00', '0017', 'pick', 4, '0231', 'dock', false),
	('Süd 2', '2025-03-23 10:10:00', '17', 'pick', 2, '0232', 'dock', false),
	('Süd 2', '2025-03-23 10:11:00', 'NA', 'pick', 4, '0232', 'dock', false),
	('Süd 2', '2025-03-23 11:10:00', '0017', 'pick', 2, '0233', 'dock', false),
	('Süd 2', '2025-03-23 11:11:00', '17', 'pick', 2, '0233', 'dock', false),
	('Süd 2', '2025-03-23 12:10:00', '17', 'pick', 3, '0234', 'dock', true),
	('Süd 2', '2025-03-23 12:11:00', '85123a', 'pick', 1, '0234', 'dock', true),
	('Süd 2', '2025-03-24 08:10:00', '85123a', 'pick', 1, '0240', 'pack', false),
	('Süd 2', '2025-03-24 08:11:00', 'NA', 'pick', 4, '0240', 'pack', false),
	('Süd 2', '2025-03-24 08:12:00', 'O''Neil 50%', 'pick', 4, '0240', 'pack', false),
	('Süd 2', '2025-03-24 09:10:00', '17', 'pick', 2, '0241', 'dock', false),
	('Süd 2', '2025-03-24 10:10:00', '17', 'pick', 3, '0242', 'dock', false),
	('Süd 2', '2025-03-24 10:11:00', '1E3', 'pick', 4, '0242', 'dock', false),
	('Süd 2', '2025-03-24 11:10:00', '17', 'pick', 4, '0243', 'dock', false),
	('Süd 2', '2025-03-24 11:11:00', 'NA', 'pick', 4, '0243', 'dock', false),
	('Süd 2', '2025-03-24 12:10:00', '85123a', 'pick', 3, '0244', 'dock', true),
	('Süd 2', '2025-03-24 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('Süd 2', '2025-03-25 08:10:00', '0017', 'pick', 2, '0250', 'pack', false),
	('Süd 2', '2025-03-25 08:11:00', '85123a', 'pick', 3, '0250', 'pack', false),
	('Süd 2', '2025-03-25 09:10:00', '85123a', 'pick', 4, '0251', 'dock', false),
	('Süd 2', '2025-03-25 10:10:00', '0017', 'pick', 1, '0252', 'dock', false),
	('Süd 2', '2025-03-25 10:11:00', '85123A', 'pick', 2, '0252', 'dock', false),
	('Süd 2', '2025-03-25 10:12:00', 'NA', 'pick', 2, '0252', 'dock', false),
	('Süd 2', '2025-03-25 11:10:00', '1E3', 'pick', 3, '0253', 'dock', false),
	('Süd 2', '2025-03-25 12:10:00', '17', 'pick', 4, '0254', 'dock', true),
	('Süd 2', '2025-03-26 08:10:00', '1E3', 'pick', 2, '0260', 'pack', false),
	('Süd 2', '2025-03-26 08:11:00', '85123a', 'pick', 2, '0260', 'pack', false),
	('Süd 2', '2025-03-26 09:10:00', '1E3', 'pick', 4, '0261', 'dock', false),
	('Süd 2', '2025-03-26 09:11:00', '85123a', 'pick', 4, '0261', 'dock', false),
	('Süd 2', '2025-03-26 10:10:00', '0017', 'pick', 1, '0262', 'dock', false),
	('Süd 2', '2025-03-26 11:10:00', '17', 'pick', 1, '0263', 'dock', false),
	('Süd 2', '2025-03-26 11:11:00', '1E3', 'pick', 3, '0263', 'dock', false),
	('Süd 2', '2025-03-26 11:12:00', 'NA', 'pick', 1, '0263', 'dock', false),
	('Süd 2', '2025-03-26 12:10:00', '17', 'pick', 3, '0264', 'dock', true),
	('Süd 2', '2025-03-27 08:10:00', '0017', 'pick', 4, '0270', 'pack', false),
	('Süd 2', '2025-03-27 09:10:00', '0017', 'pick', 4, '0271', 'dock', false),
	('Süd 2', '2025-03-27 09:11:00', '17', 'pick', 4, '0271', 'dock', false),
	('Süd 2', '2025-03-27 09:12:00', 'ice', 'pick', 1, '0271', 'dock', false),
	('Süd 2', '2025-03-27 10:10:00', '0017', 'pick', 3, '0272', 'dock', false),
	('Süd 2', '2025-03-27 11:10:00', '17', 'pick', 2, '0273', 'dock', false),
	('Süd 2', '2025-03-27 11:11:00', '1E3', 'pick', 3, '0273', 'dock', false),
	('Süd 2', '2025-03-27 11:12:00', 'NA', 'pick', 4, '0273', 'dock', false),
	('Süd 2', '2025-03-27 12:10:00', '0017', 'pick', 2, '0274', 'dock', true),
	('Süd 2', '2025-03-27 12:11:00', '17', 'pick', 2, '0274', 'dock', true),
	('Süd 2', '2025-03-27 12:12:00', '1E3', 'pick', 2, '0274', 'dock', true),
	('Süd 2', '2025-03-28 08:10:00', '17', 'pick', 1, '0280', 'pack', false),
	('Süd 2', '2025-03-28 08:11:00', '1E3', 'pick', 2, '0280', 'pack', false),
	('Süd 2', '2025-03-28 09:10:00', 'NA', 'pick', 1, '0281', 'dock', false),
	('Süd 2', '2025-03-28 10:10:00', '1E3', 'pick', 4, '0282', 'dock', false),
	('Süd 2', '2025-03-28 11:10:00', '1E3', 'pick', 4, '0283', 'dock', false),
	('Süd 2', '2025-03-28 12:10:00', '17', 'pick', 1, '0284', 'dock', true),
	('Süd 2', '2025-03-28 12:11:00', 'NA', 'pick', 1, '0284', 'dock', true),
	('Süd 2', '2025-03-28 06:30:00.25', '1E3', 'putaway', 40, NULL, 'dock', false),
	('Süd 2', '2025-03-29 08:10:00', '1E3', 'pick', 3, '0290', 'pack', false),
	('Süd 2', '2025-03-29 08:11:00', '85123a', 'pick', 4, '0290', 'pack', false),
	('Süd 2', '2025-03-29 09:10:00', '17', 'pick', 3, '0291', 'dock', false),
	('Süd 2', '2025-03-29 09:11:00', '1E3', 'pick', 2, '0291', 'dock', false),
	('Süd 2', '2025-03-29 09:12:00', 'ice', 'pick', 4, '0291', 'dock', false),
	('Süd 2', '2025-03-29 10:10:00', '1E3', 'pick', 2, '0292', 'dock', false),
	('Süd 2', '2025-03-29 11:10:00', '17', 'pick', 3, '0293', 'dock', false),
	('Süd 2', '2025-03-29 11:11:00', '85123a', 'pick', 1, '0293', 'dock', false),
	('Süd 2', '2025-03-29 12:10:00', '17', 'pick', 2, '0294', 'dock', true),
	('Süd 2', '2025-03-30 08:10:00', '17', 'pick', 3, '0300', 'pack', false),
	('Süd 2', '2025-03-30 08:11:00', 'NA', 'pick', 1, '0300', 'pack', false),
	('Süd 2', '2025-03-30 09:10:00', '1E3', 'pick', 1, '0301', 'dock', false),
	('Süd 2', '2025-03-30 10:10:00', '85123a', 'pick', 2, '0302', 'dock', false),
	('Süd 2', '2025-03-30 10:11:00', 'Größe-Ü', 'pick', 2, '0302', 'dock', false),
	('Süd 2', '2025-03-30 11:10:00', '0017', 'pick', 1, '0303', 'dock', false),
	('Süd 2', '2025-03-30 11:11:00', 'NA', 'pick', 2, '0303', 'dock', false),
	('Süd 2', '2025-03-30 11:12:00', 'ice', 'pick', 4, '0303', 'dock', false),
	('Süd 2', '2025-03-30 12:10:00', '1E3', 'pick', 3, '0304', 'dock', true),
	('Süd 2', '2025-03-30 12:11:00', '85123a', 'pick', 4, '0304', 'dock', true),
	('Süd 2', '2025-03-31 08:10:00', '85123a', 'pick', 3, '0310', 'pack', false),
	('Süd 2', '2025-03-31 08:11:00', 'NA', 'pick', 3, '0310', 'pack', false),
	('Süd 2', '2025-03-31 09:10:00', '1E3', 'pick', 4, '0311', 'dock', false),
	('Süd 2', '2025-03-31 09:11:00', 'NA', 'pick', 4, '0311', 'dock', false),
	('Süd 2', '2025-03-31 10:10:00', '17', 'pick', 1, '0312', 'dock', false),
	('Süd 2', '2025-03-31 10:11:00', '1E3', 'pick', 3, '0312', 'dock', false),
	('Süd 2', '2025-03-31 10:12:00', 'O''Neil 50%', 'pick', 2, '0312', 'dock', false),
	('Süd 2', '2025-03-31 11:10:00', '17', 'pick', 4, '0313', 'dock', false),
	('Süd 2', '2025-03-31 11:11:00', '1E3', 'pick', 1, '0313', 'dock', false),
	('Süd 2', '2025-03-31 11:12:00', 'NA', 'pick', 2, '0313', 'dock', false),
	('Süd 2', '2025-03-31 12:10:00', '1E3', 'pick', 3, '0314', 'dock', true),
	('Süd 2', '2025-03-31 15:00:00', 'gone', 'pick', 1, NULL, 'dock', false);

INSERT INTO public.wms_path VALUES
	('north', 'gate', 'bench', 6),
	('north', 'gate', 'p0', 23),
	('north', 'bench', 'p5', 23.5),
	('north', 'p0', 'p1', 20),
	('north', 'p1', 'p2', 20),
	('north', 'p2', 'p3', 20),
	('north', 'p3', 'p4', 20),
	('north', 'p5', 'p6', 20),
	('north', 'p6', 'p7', 20),
	('north', 'p7', 'p8', 20),
	('north', 'p8', 'p9', 20),
	('north', 'p9', 'p10', 20),
	('north', 'p4', 'p9', 6),
	('Süd 2', 'gate', 'bench', 6),
	('Süd 2', 'gate', 'p0', 23),
	('Süd 2', 'bench', 'p5', 23.5),
	('Süd 2', 'p0', 'p1', 20),
	('Süd 2', 'p1', 'p2', 20),
	('Süd 2', 'p2', 'p3', 20),
	('Süd 2', 'p3', 'p4', 20),
	('Süd 2', 'p5', 'p6', 20),
	('Süd 2', 'p6', 'p7', 20),
	('Süd 2', 'p7', 'p8', 20),
	('Süd 2', 'p8', 'p9', 20),
	('Süd 2', 'p9', 'p10', 20),
	('Süd 2', 'p4', 'p9', 6);

INSERT INTO public.wms_placement VALUES
	('north', '01', 'O''Neil 50%', 1, false),
	('north', '1', 'NA', 1, true),
	('north', 'a-1', '85123a', 1, false),
	('north', 'A-1', '1E3', 1, false),
	('north', 'A-2', '0017', 2, false),
	('north', 'B-1', 'Größe-Ü', 1, false),
	('north', 'B-2', '85123A', 1, false),
	('north', '2E1', '17', 1, false),
	('north', 'cold', 'ice', 1, false),
	('Süd 2', '01', 'O''Neil 50%', 1, false),
	('Süd 2', '1', 'NA', 1, true),
	('Süd 2', 'a-1', '85123a', 1, false),
	('Süd 2', 'A-1', '1E3', 1, false),
	('Süd 2', 'A-2', '0017', 2, false),
	('Süd 2', 'B-1', 'Größe-Ü', 1, false),
	('Süd 2', 'B-2', '85123A', 1, false),
	('Süd 2', '2E1', '17', 1, false),
	('Süd 2', 'cold', 'ice', 1, false);

INSERT INTO public.wms_port VALUES
	('north', 'dock', 0, 0, 'gate', 3),
	('north', 'pack', 6, 0, 'bench', 1),
	('Süd 2', 'dock', 0, 0, 'gate', 3),
	('Süd 2', 'pack', 6, 0, 'bench', 1);

INSERT INTO public.wms_sku VALUES
	('north', '0017', '<script>', 'food', 60, 1, NULL, NULL, 0.1, NULL, 0.5, 100, NULL, NULL, '{"unit_price": 1.5}'),
	('north', '17', '=SUM(A1)', 'tools', 45, NULL, NULL, NULL, 0.1, NULL, 0.6, 100, NULL, NULL, '{"unit_price": 3}'),
	('north', '1E3', '''); DROP TABLE wms_sku; --', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 0.7, 100, NULL, NULL, '{"unit_price": 4.5}'),
	('north', 'NA', '100%s :site', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 0.8, 100, NULL, NULL, '{"unit_price": 6}'),
	('north', '85123a', 'a\b', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 0.9, 100, NULL, NULL, '{"unit_price": 7.5}'),
	('north', '85123A', '😀', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 1, 100, NULL, NULL, '{"unit_price": 9}'),
	('north', 'Größe-Ü', '\N', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 1.1, 100, NULL, NULL, '{"unit_price": 10.5}'),
	('north', 'O''Neil 50%', '6" pipe, bent', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 1.2, 100, NULL, NULL, '{"unit_price": 12}'),
	('north', 'ice', 'Ice cream', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 1.3, 100, 'cold', NULL, '{"unit_price": 13.5}'),
	('north', 'new', NULL, 'tools', NULL, 1, 'L', 'VL', NULL, 'L', 1.4, 100, NULL, '2025-03-20', '{"unit_price": 15}'),
	('Süd 2', '0017', '<script>', 'food', 60, 1, NULL, NULL, 0.1, NULL, 0.5, 100, NULL, NULL, '{"unit_price": 1.5}'),
	('Süd 2', '17', '=SUM(A1)', 'tools', 45, NULL, NULL, NULL, 0.1, NULL, 0.6, 100, NULL, NULL, '{"unit_price": 3}'),
	('Süd 2', '1E3', '''); DROP TABLE wms_sku; --', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 0.7, 100, NULL, NULL, '{"unit_price": 4.5}'),
	('Süd 2', 'NA', '100%s :site', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 0.8, 100, NULL, NULL, '{"unit_price": 6}'),
	('Süd 2', '85123a', 'a\b', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 0.9, 100, NULL, NULL, '{"unit_price": 7.5}'),
	('Süd 2', '85123A', '😀', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 1, 100, NULL, NULL, '{"unit_price": 9}'),
	('Süd 2', 'Größe-Ü', '\N', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 1.1, 100, NULL, NULL, '{"unit_price": 10.5}'),
	('Süd 2', 'O''Neil 50%', '6" pipe, bent', 'tools', NULL, NULL, NULL, NULL, 0.1, NULL, 1.2, 100, NULL, NULL, '{"unit_price": 12}'),
	('Süd 2', 'ice', 'Ice cream', 'food', NULL, NULL, NULL, NULL, 0.1, NULL, 1.3, 100, 'cold', NULL, '{"unit_price": 13.5}'),
	('Süd 2', 'new', NULL, 'tools', NULL, 1, 'L', 'VL', NULL, 'L', 1.4, 100, NULL, '2025-03-20', '{"unit_price": 15}');

INSERT INTO public.wms_stock VALUES
	('north', '2025-03-18', '0017', 80.5),
	('north', '2025-03-18', '17', 81.5),
	('north', '2025-03-18', '1E3', 82.5),
	('north', '2025-03-18', 'NA', 83.5),
	('north', '2025-03-18', '85123a', 84.5),
	('north', '2025-03-18', '85123A', 85.5),
	('north', '2025-03-18', 'Größe-Ü', 86.5),
	('north', '2025-03-18', 'O''Neil 50%', 87.5),
	('north', '2025-03-18', 'ice', 88.5),
	('north', '2025-03-25', '0017', 40.5),
	('north', '2025-03-25', '17', 41.5),
	('north', '2025-03-25', '1E3', 42.5),
	('north', '2025-03-25', 'NA', 43.5),
	('north', '2025-03-25', '85123a', 44.5),
	('north', '2025-03-25', '85123A', 45.5),
	('north', '2025-03-25', 'Größe-Ü', 46.5),
	('north', '2025-03-25', 'O''Neil 50%', 47.5),
	('north', '2025-03-25', 'ice', 48.5),
	('Süd 2', '2025-03-18', '0017', 80.5),
	('Süd 2', '2025-03-18', '17', 81.5),
	('Süd 2', '2025-03-18', '1E3', 82.5),
	('Süd 2', '2025-03-18', 'NA', 83.5),
	('Süd 2', '2025-03-18', '85123a', 84.5),
	('Süd 2', '2025-03-18', '85123A', 85.5),
	('Süd 2', '2025-03-18', 'Größe-Ü', 86.5),
	('Süd 2', '2025-03-18', 'O''Neil 50%', 87.5),
	('Süd 2', '2025-03-18', 'ice', 88.5),
	('Süd 2', '2025-03-25', '0017', 40.5),
	('Süd 2', '2025-03-25', '17', 41.5),
	('Süd 2', '2025-03-25', '1E3', 42.5),
	('Süd 2', '2025-03-25', 'NA', 43.5),
	('Süd 2', '2025-03-25', '85123a', 44.5),
	('Süd 2', '2025-03-25', '85123A', 45.5),
	('Süd 2', '2025-03-25', 'Größe-Ü', 46.5),
	('Süd 2', '2025-03-25', 'O''Neil 50%', 47.5),
	('Süd 2', '2025-03-25', 'ice', 48.5);

ALTER TABLE ONLY public.slotting_run
    ADD CONSTRAINT slotting_run_pkey PRIMARY KEY (run_id);

ALTER TABLE ONLY public.slotting_version
    ADD CONSTRAINT slotting_version_pkc PRIMARY KEY (version_num);

ALTER TABLE ONLY public.slotting_run
    ADD CONSTRAINT uq_slotting_run_number UNIQUE (site_id, run_number);

CREATE INDEX ix_slot_assignment_run ON public.slot_assignment USING btree (run_id);

CREATE INDEX ix_slot_move_run ON public.slot_move USING btree (run_id);

CREATE INDEX ix_slot_target_run ON public.slot_target USING btree (run_id);

CREATE INDEX ix_slot_zone_run ON public.slot_zone USING btree (run_id);

CREATE INDEX ix_slotting_cluster_run ON public.slotting_cluster USING btree (run_id);

CREATE INDEX ix_slotting_finding_run ON public.slotting_finding USING btree (run_id);

CREATE INDEX ix_slotting_location_run ON public.slotting_location USING btree (run_id);

CREATE INDEX ix_slotting_port_run ON public.slotting_port USING btree (run_id);

CREATE INDEX ix_slotting_sku_run ON public.slotting_sku USING btree (run_id);

CREATE INDEX ix_wms_location_site ON public.wms_location USING btree (site_id);

CREATE INDEX ix_wms_movement_site ON public.wms_movement USING btree (site_id, moved_at);

CREATE INDEX ix_wms_path_site ON public.wms_path USING btree (site_id);

CREATE INDEX ix_wms_placement_site ON public.wms_placement USING btree (site_id);

CREATE INDEX ix_wms_port_site ON public.wms_port USING btree (site_id);

CREATE INDEX ix_wms_sku_site ON public.wms_sku USING btree (site_id);

CREATE INDEX ix_wms_stock_site ON public.wms_stock USING btree (site_id, stock_date);
