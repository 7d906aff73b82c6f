BEGIN TRANSACTION;
CREATE TABLE slot_assignment (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	cluster_id INTEGER, 
	distance DOUBLE
);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','01','1E3',1,2,24.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-1','0017',1,1,28.0);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','1','NA',1,2,44.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-2','17',1,1,48.0);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-1','O''Neil 50%',1,3,84.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','2E1','new',1,2,88.0);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2','85123A',1,3,104.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2','Größe-Ü',1,3,104.5);
INSERT INTO "slot_assignment" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','cold','ice',1,3,107.625);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','01','0017',1,1,24.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-1','17',1,1,28.0);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','1','NA',1,2,44.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-2','new',1,2,48.0);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-1','1E3',1,2,84.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','2E1','Größe-Ü',1,3,88.0);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2','85123A',1,3,104.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2','O''Neil 50%',1,3,104.5);
INSERT INTO "slot_assignment" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','cold','ice',1,3,107.625);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','01','0017',1,1,24.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-1','Größe-Ü',1,3,28.0);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','1','NA',1,2,44.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-2','85123A',1,3,48.0);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-1','1E3',1,2,84.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','2E1','17',1,1,88.0);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2','O''Neil 50%',1,3,104.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2','new',1,2,104.5);
INSERT INTO "slot_assignment" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','cold','ice',1,3,107.625);
CREATE TABLE slot_move (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	step INTEGER, 
	chain_id INTEGER, 
	kind VARCHAR(36), 
	sku VARCHAR(255), 
	from_location VARCHAR(255), 
	to_location VARCHAR(255), 
	saving DOUBLE, 
	tour_saving DOUBLE, 
	reason TEXT
);
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',1,1,'close','0017','A-2',NULL,0.0,0.0,'It now gets 1 slot: merge this load into the rest.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',2,1,'open','new',NULL,'A-2',-6.94778220039161311652e+01,0.0,'It has no slot yet.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',3,2,'park','0017','A-2',NULL,0.0,0.0,'It has 60 trips a day; this chain shortens the pickers'' rounds. Set it aside until B-1 is free.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',4,2,'move','85123A','B-2','A-2',-10.5727397234967,-7.08333333333333303727e+00,'It has 0.187 trips a day; this chain shortens the pickers'' rounds.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',5,2,'move','17','2E1','B-2',1800.0,9.00833333333333285963e+01,'It has 45 trips a day; this chain shortens the pickers'' rounds.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',6,2,'move','new','A-2','2E1',1.09701824216709677985e+01,0.0,'It has 0.665 trips a day; this chain shortens the pickers'' rounds.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',7,2,'move','Größe-Ü','B-1','A-2',-1.05075558771395343175e+01,5.41666666666666629659e-01,'It has 0.137 trips a day; this chain shortens the pickers'' rounds.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',8,2,'unpark','0017',NULL,'B-1',4590.0,1.04916666666666671405e+02,'Bring it back from staging: its new slot is now free.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',9,3,'park','1E3','A-1',NULL,0.0,0.0,'It has 1.83 trips a day; this chain shortens the pickers'' rounds. Set it aside until 01 is free.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',10,3,'move','O''Neil 50%','01','A-1',-1.12110704652791302036e+01,-1.33333333333333339256e+01,'It has 0.187 trips a day; this chain shortens the pickers'' rounds.');
INSERT INTO "slot_move" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',11,3,'unpark','1E3',NULL,'01',1.09505553093668638096e+02,1.162083333333333286e+02,'Bring it back from staging: its new slot is now free.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',1,1,'close','0017','A-2',NULL,0.0,NULL,'It now gets 1 slot: merge this load into the rest.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',2,1,'move','O''Neil 50%','01','A-2',-1.66838987020264148952e+01,NULL,'It has 0.209 trips a day; moving it frees 01 for 0017.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',3,1,'move','0017','A-2','01',4800.0,NULL,'It has 60 trips a day, and each is 80 shorter from its new slot.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',4,1,'move','85123A','B-2','A-2',-1.1795227061543137381e+01,NULL,'It has 0.209 trips a day; moving it frees B-2 for new.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',5,1,'open','new',NULL,'B-2',-7.03398832375457203633e+01,NULL,'It has no slot yet.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',6,2,'park','Größe-Ü','B-1',NULL,0.0,NULL,'It has 0.222 trips a day; moving it frees B-1 for 17. Set it aside until 2E1 is free.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',7,2,'move','17','2E1','B-1',2700.0,NULL,'It has 45 trips a day, and each is 60 shorter from its new slot.');
INSERT INTO "slot_move" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',8,2,'unpark','Größe-Ü',NULL,'2E1',-1.33226674282079660116e+01,NULL,'Bring it back from staging: its new slot is now free.');
INSERT INTO "slot_move" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',1,1,'close','0017','A-2',NULL,0.0,NULL,'It now gets 1 slot: merge this load into the rest.');
INSERT INTO "slot_move" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',2,1,'open','new',NULL,'A-2',-1.52891235435229589255e+02,NULL,'It has no slot yet.');
INSERT INTO "slot_move" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',3,2,'park','O''Neil 50%','01',NULL,0.0,NULL,'It has 0.28 trips a day; moving it frees 01 for 0017. Set it aside until A-2 is free.');
INSERT INTO "slot_move" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',4,2,'move','0017','A-2','01',4800.0,NULL,'It has 60 trips a day, and each is 80 shorter from its new slot.');
INSERT INTO "slot_move" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',5,2,'unpark','O''Neil 50%',NULL,'A-2',-2.24245049225182597747e+01,NULL,'Bring it back from staging: its new slot is now free.');
CREATE TABLE slot_target (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	cluster_id INTEGER, 
	distance DOUBLE
);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','01','1E3',1,2,24.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-1','0017',1,1,28.0);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','1','NA',1,2,44.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-2','17',1,1,48.0);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-1','O''Neil 50%',1,3,84.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','2E1','new',1,2,88.0);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2','85123A',1,3,104.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2','Größe-Ü',1,3,104.5);
INSERT INTO "slot_target" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','cold','ice',1,3,107.625);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','01','0017',1,1,24.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-1','17',1,1,28.0);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','1','NA',1,2,44.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-2','1E3',1,2,48.0);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-1','new',1,2,84.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','2E1','Größe-Ü',1,3,88.0);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2','85123A',1,3,104.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2','O''Neil 50%',1,3,104.5);
INSERT INTO "slot_target" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','cold','ice',1,3,107.625);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','01','0017',1,1,24.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-1','17',1,1,28.0);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','1','NA',1,2,44.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-2','1E3',1,2,48.0);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','a-1','85123a',1,2,64.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-1','new',1,2,84.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','2E1','O''Neil 50%',1,3,88.0);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2','85123A',1,3,104.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2','Größe-Ü',1,3,104.5);
INSERT INTO "slot_target" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','cold','ice',1,3,107.625);
CREATE TABLE slot_zone (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	cluster_id INTEGER, 
	slots INTEGER, 
	distance DOUBLE
);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','01',2,1,24.5);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-1',1,1,28.0);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','1',2,1,44.5);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-2',1,1,48.0);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','a-1',2,1,64.5);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-1',3,1,84.5);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','2E1',2,1,88.0);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2',3,2,104.5);
INSERT INTO "slot_zone" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','cold',3,1,107.625);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','01',1,1,24.5);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-1',1,1,28.0);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','1',2,1,44.5);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-2',2,1,48.0);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','a-1',2,1,64.5);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-1',2,1,84.5);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','2E1',3,1,88.0);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2',3,2,104.5);
INSERT INTO "slot_zone" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','cold',3,1,107.625);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','01',1,1,24.5);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-1',1,1,28.0);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','1',2,1,44.5);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-2',2,1,48.0);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','a-1',2,1,64.5);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-1',2,1,84.5);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','2E1',3,1,88.0);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2',3,2,104.5);
INSERT INTO "slot_zone" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','cold',3,1,107.625);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','01',1,1,24.5);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','B-1',1,1,28.0);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','B-2',2,1,48.0);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','a-1',2,1,64.5);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','A-1',2,1,84.5);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','2E1',3,1,88.0);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','A-2',3,2,104.5);
INSERT INTO "slot_zone" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','cold',3,1,107.625);
CREATE TABLE slotting_cluster (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	cluster_id INTEGER, 
	center_throughput DOUBLE, 
	center_slots DOUBLE, 
	center_volume DOUBLE, 
	skus INTEGER, 
	slots INTEGER, 
	throughput DOUBLE, 
	expected_distance DOUBLE
);
INSERT INTO "slotting_cluster" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',1,5.1931210849918777229e+01,1.0,NULL,2,2,105.0,3840.0);
INSERT INTO "slotting_cluster" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',2,1.37182594114812106411e+00,1.0,NULL,4,4,5.27773639876387257174e+00,2.56419464027287460797e+02);
INSERT INTO "slotting_cluster" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',3,2.0772548702851628688e-01,1.0,NULL,4,4,0.838798177790735,8.49407148253109482976e+01);
INSERT INTO "slotting_cluster" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',1,5.19629876976976561291e+01,1.0,NULL,2,2,105.0,2730.0);
INSERT INTO "slotting_cluster" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',2,1.548024425384800562e+00,1.0,NULL,4,4,6.23762251998775507644e+00,3.72788028116450902865e+02);
INSERT INTO "slotting_cluster" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',3,2.4732988230279703834e-01,1.0,NULL,4,4,1.03385289055764517662e+00,1.05606689204611228663e+02);
INSERT INTO "slotting_cluster" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',1,5.19634920250835534698e+01,1.0,NULL,2,2,105.0,2730.0);
INSERT INTO "slotting_cluster" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',2,1.60801786303684290935e+00,1.0,NULL,4,4,6.50187178560275302885e+00,3.84183576730141908214e+02);
INSERT INTO "slotting_cluster" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',3,2.54797552301617769021e-01,1.0,NULL,4,4,1.04539921035385963143e+00,1.05753073060355433203e+02);
INSERT INTO "slotting_cluster" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2',1,5.19634920419101717934e+01,1.0,NULL,2,2,105.0,2756.25);
INSERT INTO "slotting_cluster" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2',2,1.60801787936563433945e+00,1.0,NULL,4,3,6.50187178560275302885e+00,4.26956247254580830482e+02);
INSERT INTO "slotting_cluster" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2',3,2.54797573477526351215e-01,1.0,NULL,4,4,1.04539921035385963143e+00,1.06624112648496435437e+02);
CREATE TABLE slotting_finding (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	severity VARCHAR(36), 
	input VARCHAR(36), 
	row_key TEXT, 
	message TEXT
);
INSERT INTO "slotting_finding" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.');
INSERT INTO "slotting_finding" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','info','movement',NULL,'Today''s placement walks 1.4% less than the policy''s layout on the latest 12 orders. The search finds no real gain on that, so it stays the target.');
INSERT INTO "slotting_finding" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.');
INSERT INTO "slotting_finding" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','warning','movement','gone','The SKU ''gone'' is not in the sku input; add it there. Set aside.');
INSERT INTO "slotting_finding" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.');
INSERT INTO "slotting_finding" VALUES('a3ef020c-bf05-4248-b116-cc84fc0154c6','north','error','movement',NULL,'1 of 135 rows are bad (0.7%), and the limit is 0%. Mend them, or raise quality.max_bad_share.');
INSERT INTO "slotting_finding" VALUES('a3ef020c-bf05-4248-b116-cc84fc0154c6','north','warning','movement','gone','The SKU ''gone'' is not in the sku input; add it there. Set aside.');
INSERT INTO "slotting_finding" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','warning','movement','gone','The SKU ''gone'' is not in the sku input; add it there. Set aside.');
INSERT INTO "slotting_finding" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.');
INSERT INTO "slotting_finding" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','warning','location',NULL,'The zones take 9 slots. Their joint peaks come to 10, where dedicated storage would need 10. In the window, 4.79% of slot-days would have overflowed their zone. Use fewer clusters, or add room.');
CREATE TABLE slotting_location (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	aisle VARCHAR(255), 
	distance DOUBLE, 
	positions INTEGER, 
	blocked BOOLEAN, 
	storage_class VARCHAR(255), 
	max_weight DOUBLE, 
	max_volume DOUBLE, 
	current_trips DOUBLE, 
	planned_trips DOUBLE, 
	target_trips DOUBLE
);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','01',3.0,20.0,'A',24.5,1,0,NULL,500.0,50.0,1.86851174421318849683e-01,1.82509255156114402751e+00,1.82509255156114402751e+00);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-1',9.0,20.0,'B',28.0,1,0,NULL,500.0,50.0,1.37353671596595228177e-01,60.0,60.0);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','1',3.0,40.0,'A',44.5,1,0,NULL,500.0,50.0,1.33075154185794053418e+00,1.33075154185794053418e+00,1.33075154185794053418e+00);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','B-2',9.0,40.0,'B',48.0,1,0,NULL,500.0,50.0,1.87128136699056618619e-01,45.0,45.0);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','a-1',3.0,60.0,'A',64.5,1,0,NULL,500.0,50.0,1.45703276463745634572e+00,1.45703276463745634572e+00,1.45703276463745634572e+00);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','Süd/3',9.0,60.0,'B',68.0,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-1',3.0,80.0,'A',84.5,1,0,NULL,500.0,50.0,1.82509255156114402751e+00,1.86851174421318849683e-01,1.86851174421318849683e-01);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','2E1',9.0,80.0,'B',88.0,1,0,NULL,500.0,50.0,45.0,6.64859540707331331255e-01,6.64859540707331331255e-01);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','A-2',3.0,100.0,'A',104.5,2,0,NULL,500.0,50.0,60.0,3.24481808295651874551e-01,3.24481808295651874551e-01);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','cold',9.0,100.0,'B',107.625,1,0,'cold',500.0,50.0,3.2746519507376425917e-01,3.2746519507376425917e-01,3.2746519507376425917e-01);
INSERT INTO "slotting_location" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','shut',9.0,120.0,'B',127.625,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','01',3.0,20.0,'A',24.5,1,0,NULL,500.0,50.0,2.08548733775330175088e-01,60.0,60.0);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-1',9.0,20.0,'B',28.0,1,0,NULL,500.0,50.0,2.22044457136799433527e-01,45.0,45.0);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','1',3.0,40.0,'A',44.5,1,0,NULL,500.0,50.0,1.42320710569955255486e+00,1.42320710569955255486e+00,1.42320710569955255486e+00);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','B-2',9.0,40.0,'B',48.0,1,0,NULL,500.0,50.0,2.08765080735276775669e-01,1.46541423411553584088e+00,1.84137981764114733174e+00);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','a-1',3.0,60.0,'A',64.5,1,0,NULL,500.0,50.0,1.5076213625315191269e+00,1.5076213625315191269e+00,1.5076213625315191269e+00);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','Süd/3',9.0,60.0,'B',68.0,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-1',3.0,80.0,'A',84.5,1,0,NULL,500.0,50.0,1.84137981764114733174e+00,1.84137981764114733174e+00,1.46541423411553584088e+00);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','2E1',9.0,80.0,'B',88.0,1,0,NULL,500.0,50.0,45.0,2.22044457136799433527e-01,2.22044457136799433527e-01);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','A-2',3.0,100.0,'A',104.5,2,0,NULL,500.0,50.0,60.0,4.17313814510606950758e-01,4.17313814510606950758e-01);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','cold',9.0,100.0,'B',107.625,1,0,'cold',500.0,50.0,3.9449461891023873683e-01,3.9449461891023873683e-01,3.9449461891023873683e-01);
INSERT INTO "slotting_location" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','shut',9.0,120.0,'B',127.625,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','01',3.0,20.0,'A',24.5,1,0,NULL,500.0,50.0,2.80306311531478224985e-01,60.0,60.0);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-1',9.0,20.0,'B',28.0,1,0,NULL,500.0,50.0,2.05358411912993032988e-01,2.05358411912993032988e-01,45.0);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','1',3.0,40.0,'A',44.5,1,0,NULL,500.0,50.0,1.55691206110933810791e+00,1.55691206110933810791e+00,1.55691206110933810791e+00);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','B-2',9.0,40.0,'B',48.0,1,0,NULL,500.0,50.0,1.9688337694251037413e-01,1.9688337694251037413e-01,2.01881167788614934721e+00);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','a-1',3.0,60.0,'A',64.5,1,0,NULL,500.0,50.0,1.46307402330363256481e+00,1.46307402330363256481e+00,1.46307402330363256481e+00);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','Süd/3',9.0,60.0,'B',68.0,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-1',3.0,80.0,'A',84.5,1,0,NULL,500.0,50.0,2.01881167788614934721e+00,2.01881167788614934721e+00,1.46307402330363256481e+00);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','2E1',9.0,80.0,'B',88.0,1,0,NULL,500.0,50.0,45.0,45.0,2.80306311531478224985e-01);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','A-2',3.0,100.0,'A',104.5,2,0,NULL,500.0,50.0,60.0,1.74338033483511090082e+00,4.02241788855503434874e-01);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','cold',9.0,100.0,'B',107.625,1,0,'cold',500.0,50.0,3.62851109966877971579e-01,3.62851109966877971579e-01,3.62851109966877971579e-01);
INSERT INTO "slotting_location" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','shut',9.0,120.0,'B',127.625,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','01',3.0,20.0,'A',24.5,1,0,NULL,500.0,50.0,2.80306311531478224985e-01,52.5,52.5);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','B-1',9.0,20.0,'B',28.0,1,0,NULL,500.0,50.0,2.05358411912993032988e-01,52.5,52.5);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','1',3.0,40.0,'A',44.5,1,0,NULL,500.0,50.0,1.55691206110933810791e+00,0.0,0.0);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','B-2',9.0,40.0,'B',48.0,1,0,NULL,500.0,50.0,1.9688337694251037413e-01,2.16729059520091782431e+00,2.16729059520091782431e+00);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','a-1',3.0,60.0,'A',64.5,1,0,NULL,500.0,50.0,1.46307402330363256481e+00,2.16729059520091782431e+00,2.16729059520091782431e+00);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','Süd/3',9.0,60.0,'B',68.0,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','A-1',3.0,80.0,'A',84.5,1,0,NULL,500.0,50.0,2.01881167788614934721e+00,2.16729059520091782431e+00,2.16729059520091782431e+00);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','2E1',9.0,80.0,'B',88.0,1,0,NULL,500.0,50.0,45.0,2.27516033462327210701e-01,2.27516033462327210701e-01);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','A-2',3.0,100.0,'A',104.5,2,0,NULL,500.0,50.0,60.0,4.55032066924654421402e-01,4.55032066924654421402e-01);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','cold',9.0,100.0,'B',107.625,1,0,'cold',500.0,50.0,3.62851109966877971579e-01,3.62851109966877971579e-01,3.62851109966877971579e-01);
INSERT INTO "slotting_location" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','shut',9.0,120.0,'B',127.625,1,1,NULL,500.0,50.0,0.0,0.0,0.0);
CREATE TABLE slotting_port (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	port_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	share DOUBLE
);
INSERT INTO "slotting_port" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','pack',6.0,0.0,0.25);
CREATE TABLE slotting_run (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	run_number INTEGER NOT NULL, 
	status VARCHAR(36) NOT NULL, 
	as_of DATE NOT NULL, 
	window_start DATE NOT NULL, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME, 
	replaced_run_id VARCHAR(36), 
	policy VARCHAR(36) NOT NULL, 
	settings TEXT NOT NULL, 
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
	cluster_model TEXT, 
	PRIMARY KEY (run_id), 
	CONSTRAINT uq_slotting_run_number UNIQUE (site_id, run_number)
);
INSERT INTO "slotting_run" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north',1,'superseded','2025-03-30','2024-12-30','2026-12-19 19:08:36.555949','2026-12-19 19:08:36.699076',NULL,'fcm','{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": true, "max_aisle_share": null, "max_lines": 300000, "steps": 100000}}',1.05900667262981060051e+04,4.18136017885259843752e+03,4.18136017885259843752e+03,3105.84876097083,8,1.0,1.94466666666666668566e+02,136.2,136.2,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "0bd00e4addf4fbf7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.4391289448950442, 0.0], "scale": [0.18066406250167164, 0.018066406250167165], "centers": [[0.046948880680013884, 0.0], [0.9739542654189359, 0.0], [0.32979928372740436, 0.0]], "cluster_ids": [3, 1, 2]}');
INSERT INTO "slotting_run" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north',2,'published','2025-03-31','2024-12-31','2026-12-19 19:09:10.777719','2026-12-19 19:09:10.907760','f35e6ea5-2540-498a-b9a7-17a0ba44c298','fcm','{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": "inf", "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}',1.06099757846904230976e+04,3.22211746111974707681e+03,3.2083947173210626716e+03,3.20126762646291081171e+03,6,9.98145971289947309124e-01,1.94176923076923088722e+02,1.52169230769230779285e+02,1.40961538461538452796e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "4efa78a141bfce52", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0413444453118827, 0.0], "scale": [0.19462472589301694, 0.019462472589301696], "centers": [[0.02028787544296102, 0.0], [0.9720827333507766, 0.0], [0.30507909889357687, 0.0]], "cluster_ids": [3, 1, 2]}');
INSERT INTO "slotting_run" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north',3,'draft','2025-04-01','2025-01-01','2026-12-19 19:09:43.068877',NULL,NULL,'fcm','{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 3.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": true, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}',1.06253602409733412064e+04,6.00067598133108731422e+03,3.21993664979049708566e+03,3.21643936279189347261e+03,3,0.62449962553777,1.93264285714285705347e+02,1.76785714285714277592e+02,140.15,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "a29aea9c85e800a7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0694687786497832, 0.0], "scale": [0.19356404095671503, 0.019356404095671506], "centers": [[0.030183723263822806, 0.0], [0.9722376843309833, 0.0], [0.31581001058059277, 0.0]], "cluster_ids": [3, 1, 2]}');
INSERT INTO "slotting_run" VALUES('a3ef020c-bf05-4248-b116-cc84fc0154c6','north',4,'failed','2025-04-01','2025-01-01','2026-12-19 19:10:04.521652',NULL,NULL,'fcm','{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.0, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "slotting_run" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2',1,'published','2025-04-01','2025-01-01','2026-12-19 19:10:19.009806','2026-12-19 19:10:19.038911',NULL,'class','{"demand": {"estimator": "recent", "half_life_days": 21.0, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10.0}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "inputs": {"location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": null, "height_cost": 0.0, "level_height": 1.0, "port_mix": false}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"caution": 1.0, "handling_cost": 0.0, "max": 100.0, "payback_days": 30.0}, "policy": "class", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600.0, "report_folder": null, "report_url": null, "schema": null, "write_back": false}, "quality": {"max_bad_share": 0.05, "stale_days": 3.0}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "max_aisle_share": null, "max_lines": 300000, "steps": 400000000}}',1.06253602409733412064e+04,3.28983035990307735125e+03,3.28983035990307735125e+03,3.19474780417705642317e+03,0,NULL,NULL,NULL,NULL,4.7945205479452052133e-02,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, true]", "points": "a29aea9c85e800a7", "skus": 10, "names": ["ratio", "slots"], "low": [-1.0694687786497832, 0.0], "scale": [0.19356404095671503, 0.019356404095671506], "centers": [[0.3158100123822352, 0.0], [0.9722376843934865, 0.0], [0.03018373348282978, 0.0]], "cluster_ids": [2, 1, 3]}');
CREATE TABLE slotting_sku (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	sku VARCHAR(255), 
	description TEXT, 
	throughput DOUBLE, 
	throughput_source VARCHAR(36), 
	throughput_level VARCHAR(36), 
	slots_needed INTEGER, 
	slots_source VARCHAR(36), 
	storage_level VARCHAR(36), 
	slots_assigned INTEGER, 
	cluster_id INTEGER, 
	membership DOUBLE, 
	storage_class VARCHAR(255), 
	load_weight DOUBLE, 
	load_volume DOUBLE, 
	reason TEXT
);
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','0017','<script>',60.0,'stated','VH',1,'stated','M',1,1,9.97747919734528698754e-01,NULL,50.0,10.0,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','17','=SUM(A1)',45.0,'stated','VH',1,'history','M',1,1,9.97440333517587207623e-01,NULL,60.0,10.0,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 48.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','1E3','''); DROP TABLE wms_sku; --',1.82509255156114402751e+00,'history','M',1,'history','M',1,2,9.72702251407462137322e-01,NULL,70.0,10.0,'1.83 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 24.5.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','85123A','😀',1.87128136699056618619e-01,'history','VL',1,'history','M',1,3,9.98027934389779325385e-01,NULL,100.0,10.0,'0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','85123a','a\b',1.45703276463745634572e+00,'history','M',1,'history','M',1,2,9.98540501182582529438e-01,NULL,90.0,10.0,'1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','Größe-Ü','\N',1.37353671596595228177e-01,'history','VL',1,'history','M',1,3,9.77910113323593677137e-01,NULL,1.10000000000000014216e+02,10.0,'0.137 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','NA','100%s :site',1.33075154185794053418e+00,'history','M',1,'history','M',1,2,9.99599033654873458942e-01,NULL,80.0,10.0,'1.33 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','O''Neil 50%','6" pipe, bent',1.86851174421318849683e-01,'history','VL',1,'history','M',1,3,9.97974961790106251946e-01,NULL,120.0,10.0,'0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 84.5.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','ice','Ice cream',3.2746519507376425917e-01,'history','L',1,'history','M',1,3,9.29888298966033310932e-01,'cold',130.0,10.0,'0.327 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.');
INSERT INTO "slotting_sku" VALUES('f35e6ea5-2540-498a-b9a7-17a0ba44c298','north','new',NULL,6.64859540707331331255e-01,'level','L',1,'stated','VL',1,2,0.649076903445259,NULL,140.0,NULL,'0.665 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 88.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','0017','<script>',60.0,'stated','VH',1,'stated','M',1,1,9.97579990000259542171e-01,NULL,50.0,10.0,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','17','=SUM(A1)',45.0,'stated','VH',1,'history','M',1,1,9.97186673516973653974e-01,NULL,60.0,10.0,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','1E3','''); DROP TABLE wms_sku; --',1.84137981764114733174e+00,'history','M',1,'history','M',1,2,9.88052524918129337905e-01,NULL,70.0,10.0,'1.84 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','85123A','😀',2.08765080735276775669e-01,'history','VL',1,'history','M',1,3,9.95218510417307689053e-01,NULL,100.0,10.0,'0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','85123a','a\b',1.5076213625315191269e+00,'history','L',1,'history','M',1,2,9.99669212788631633692e-01,NULL,90.0,10.0,'1.51 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','Größe-Ü','\N',2.22044457136799433527e-01,'history','VL',1,'history','M',1,3,9.97921533619813727611e-01,NULL,1.10000000000000014216e+02,10.0,'0.222 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','NA','100%s :site',1.42320710569955255486e+00,'history','L',1,'history','M',1,2,9.9648203852529382285e-01,NULL,80.0,10.0,'1.42 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','O''Neil 50%','6" pipe, bent',2.08548733775330175088e-01,'history','VL',1,'history','M',1,3,9.95165605860085067391e-01,NULL,120.0,10.0,'0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','ice','Ice cream',3.9449461891023873683e-01,'history','VL',1,'history','M',1,3,9.23755566700631858267e-01,'cold',130.0,10.0,'0.394 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.');
INSERT INTO "slotting_sku" VALUES('10d3bee4-d396-47eb-8ea8-6a770ede44ea','north','new',NULL,1.46541423411553584088e+00,'level','L',1,'stated','VL',1,2,9.98541169648478388332e-01,NULL,140.0,NULL,'1.47 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','0017','<script>',60.0,'stated','VH',1,'stated','M',1,1,9.97540111513354088579e-01,NULL,50.0,10.0,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','17','=SUM(A1)',45.0,'stated','VH',1,'history','M',1,1,9.97135308783400065024e-01,NULL,60.0,10.0,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','1E3','''); DROP TABLE wms_sku; --',2.01881167788614934721e+00,'history','M',1,'history','M',1,2,9.8044357802696624482e-01,NULL,70.0,10.0,'2.02 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','85123A','😀',1.9688337694251037413e-01,'history','VL',1,'history','M',1,3,0.990002439471556,NULL,100.0,10.0,'0.197 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','85123a','a\b',1.46307402330363256481e+00,'history','L',1,'history','M',1,2,0.995552655602326,NULL,90.0,10.0,'1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','Größe-Ü','\N',2.05358411912993032988e-01,'history','VL',1,'history','M',1,3,9.92662665312439074227e-01,NULL,1.10000000000000014216e+02,10.0,'0.205 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','NA','100%s :site',1.55691206110933810791e+00,'history','M',1,'history','M',1,2,9.99507567967650722984e-01,NULL,80.0,10.0,'1.56 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','O''Neil 50%','6" pipe, bent',2.80306311531478224985e-01,'history','VL',1,'history','M',1,3,9.97938224978025423261e-01,NULL,120.0,10.0,'0.28 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','ice','Ice cream',3.62851109966877971579e-01,'history','VL',1,'history','M',1,3,9.61689657097177352795e-01,'cold',130.0,10.0,'0.363 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.');
INSERT INTO "slotting_sku" VALUES('95db28ec-69c9-47dd-b2d5-c359584d3be3','north','new',NULL,1.46307402330363256481e+00,'level','L',1,'stated','VL',1,2,0.995552655602326,NULL,140.0,NULL,'1.46 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','0017','<script>',60.0,'stated','VH',1,'stated','M',0,1,9.97540111498589676664e-01,NULL,50.0,10.0,'60 trips a day (stated), so it shares zone 1 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','17','=SUM(A1)',45.0,'stated','VH',1,'history','M',0,1,9.97135308738924752702e-01,NULL,60.0,10.0,'45 trips a day (stated), so it shares zone 1 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','1E3','''); DROP TABLE wms_sku; --',2.01881167788614934721e+00,'history','M',1,'history','M',0,2,9.80443578786916680734e-01,NULL,70.0,10.0,'2.02 trips a day (measured), so it shares zone 2 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','85123A','😀',1.9688337694251037413e-01,'history','VL',1,'history','M',0,3,9.90002432871953663706e-01,NULL,100.0,10.0,'0.197 trips a day (measured), so it shares zone 3 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','85123a','a\b',1.46307402330363256481e+00,'history','L',1,'history','M',0,2,9.95552654356497757071e-01,NULL,90.0,10.0,'1.46 trips a day (measured), so it shares zone 2 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','Größe-Ü','\N',2.05358411912993032988e-01,'history','VL',1,'history','M',0,3,9.92662659542561831571e-01,NULL,1.10000000000000014216e+02,10.0,'0.205 trips a day (measured), so it shares zone 3 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','NA','100%s :site',1.55691206110933810791e+00,'history','M',1,'history','M',0,2,9.99507567627259674303e-01,NULL,80.0,10.0,'1.56 trips a day (measured), so it shares zone 2 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','O''Neil 50%','6" pipe, bent',2.80306311531478224985e-01,'history','VL',1,'history','M',0,3,0.997938228526561,NULL,120.0,10.0,'0.28 trips a day (measured), so it shares zone 3 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','ice','Ice cream',3.62851109966877971579e-01,'history','VL',1,'history','M',0,3,9.61689673923328713911e-01,'cold',130.0,10.0,'0.363 trips a day (measured), so it shares zone 3 of 3.');
INSERT INTO "slotting_sku" VALUES('21b4df6f-f04e-484d-8e7f-ec3ee8bfe4d9','Süd 2','new',NULL,1.46307402330363256481e+00,'level','L',1,'stated','VL',0,2,9.95552654356497757071e-01,NULL,140.0,NULL,'1.46 trips a day (from its level), so it shares zone 2 of 3.');
CREATE TABLE slotting_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT slotting_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "slotting_version" VALUES('0001');
CREATE TABLE wms_location (
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	z DOUBLE, 
	distance DOUBLE, 
	point_id VARCHAR(255), 
	aisle VARCHAR(255), 
	pick_sequence DOUBLE, 
	positions INTEGER, 
	storage_class VARCHAR(255), 
	max_weight DOUBLE, 
	max_volume DOUBLE, 
	blocked BOOLEAN
);
INSERT INTO "wms_location" VALUES('north','01',3.0,20.0,0.0,NULL,'p0','A',1.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','1',3.0,40.0,1.2,NULL,'p1','A',2.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','a-1',3.0,60.0,0.0,NULL,'p2','A',3.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','A-1',3.0,80.0,1.2,NULL,'p3','A',4.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','A-2',3.0,100.0,0.0,NULL,'p4','A',5.0,2,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','B-1',9.0,20.0,1.2,NULL,'p5','B',6.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','B-2',9.0,40.0,0.0,NULL,'p6','B',7.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','Süd/3',9.0,60.0,1.2,NULL,'p7','B',8.0,1,NULL,500.0,50.0,1);
INSERT INTO "wms_location" VALUES('north','2E1',9.0,80.0,0.0,NULL,'p8','B',9.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','cold',9.0,100.0,1.2,NULL,'p9','B',10.0,1,'cold',500.0,50.0,0);
INSERT INTO "wms_location" VALUES('north','shut',9.0,120.0,0.0,NULL,'p10','B',11.0,1,NULL,500.0,50.0,1);
INSERT INTO "wms_location" VALUES('Süd 2','01',3.0,20.0,0.0,NULL,'p0','A',1.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','1',3.0,40.0,1.2,NULL,'p1','A',2.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','a-1',3.0,60.0,0.0,NULL,'p2','A',3.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','A-1',3.0,80.0,1.2,NULL,'p3','A',4.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','A-2',3.0,100.0,0.0,NULL,'p4','A',5.0,2,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','B-1',9.0,20.0,1.2,NULL,'p5','B',6.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','B-2',9.0,40.0,0.0,NULL,'p6','B',7.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','Süd/3',9.0,60.0,1.2,NULL,'p7','B',8.0,1,NULL,500.0,50.0,1);
INSERT INTO "wms_location" VALUES('Süd 2','2E1',9.0,80.0,0.0,NULL,'p8','B',9.0,1,NULL,500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','cold',9.0,100.0,1.2,NULL,'p9','B',10.0,1,'cold',500.0,50.0,0);
INSERT INTO "wms_location" VALUES('Süd 2','shut',9.0,120.0,0.0,NULL,'p10','B',11.0,1,NULL,500.0,50.0,1);
CREATE TABLE wms_movement (
	site_id VARCHAR(255) NOT NULL, 
	moved_at DATETIME, 
	sku VARCHAR(255), 
	kind VARCHAR(255), 
	quantity DOUBLE, 
	order_id VARCHAR(255), 
	port_id VARCHAR(255), 
	in_utc BOOLEAN
);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 08:10:00.000000','17','pick',4.0,'0180','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 08:11:00.000000','NA','pick',2.0,'0180','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 09:10:00.000000','0017','pick',4.0,'0181','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:10:00.000000','85123a','pick',2.0,'0182','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:11:00.000000','NA','pick',3.0,'0182','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 11:10:00.000000','85123a','pick',3.0,'0183','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 11:11:00.000000','NA','pick',2.0,'0183','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-18 12:10:00.000000','85123a','pick',3.0,'0184','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 08:10:00.000000','0017','pick',3.0,'0190','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 08:11:00.000000','17','pick',1.0,'0190','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 09:10:00.000000','1E3','pick',2.0,'0191','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 09:11:00.000000','NA','pick',2.0,'0191','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:10:00.000000','17','pick',3.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:11:00.000000','85123a','pick',1.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:12:00.000000','Größe-Ü','pick',3.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 11:10:00.000000','1E3','pick',4.0,'0193','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 11:11:00.000000','85123a','pick',4.0,'0193','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 12:10:00.000000','0017','pick',3.0,'0194','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-19 12:11:00.000000','17','pick',3.0,'0194','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 08:10:00.000000','0017','pick',4.0,'0200','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 09:10:00.000000','1E3','pick',3.0,'0201','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 09:11:00.000000','NA','pick',2.0,'0201','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:10:00.000000','0017','pick',4.0,'0202','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:11:00.000000','85123a','pick',3.0,'0202','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 11:10:00.000000','17','pick',3.0,'0203','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 11:11:00.000000','NA','pick',2.0,'0203','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 12:10:00.000000','0017','pick',2.0,'0204','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 12:11:00.000000','NA','pick',1.0,'0204','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-20 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 08:10:00.000000','17','pick',1.0,'0210','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 08:11:00.000000','85123A','pick',1.0,'0210','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 09:10:00.000000','85123a','pick',3.0,'0211','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 09:11:00.000000','NA','pick',3.0,'0211','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:10:00.000000','17','pick',3.0,'0212','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 11:10:00.000000','17','pick',1.0,'0213','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 11:11:00.000000','NA','pick',3.0,'0213','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 12:10:00.000000','17','pick',3.0,'0214','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-21 12:11:00.000000','85123a','pick',4.0,'0214','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 08:10:00.000000','0017','pick',1.0,'0220','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 08:11:00.000000','17','pick',4.0,'0220','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 09:10:00.000000','17','pick',3.0,'0221','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 09:11:00.000000','85123a','pick',1.0,'0221','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:10:00.000000','0017','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:11:00.000000','17','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:12:00.000000','ice','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 11:10:00.000000','1E3','pick',1.0,'0223','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 11:11:00.000000','O''Neil 50%','pick',4.0,'0223','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 12:10:00.000000','0017','pick',3.0,'0224','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-22 12:11:00.000000','17','pick',4.0,'0224','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 08:10:00.000000','17','pick',4.0,'0230','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 08:11:00.000000','1E3','pick',4.0,'0230','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 09:10:00.000000','0017','pick',4.0,'0231','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:10:00.000000','17','pick',2.0,'0232','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:11:00.000000','NA','pick',4.0,'0232','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 11:10:00.000000','0017','pick',2.0,'0233','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 11:11:00.000000','17','pick',2.0,'0233','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 12:10:00.000000','17','pick',3.0,'0234','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-23 12:11:00.000000','85123a','pick',1.0,'0234','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:10:00.000000','85123a','pick',1.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:11:00.000000','NA','pick',4.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:12:00.000000','O''Neil 50%','pick',4.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 09:10:00.000000','17','pick',2.0,'0241','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:10:00.000000','17','pick',3.0,'0242','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:11:00.000000','1E3','pick',4.0,'0242','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 11:10:00.000000','17','pick',4.0,'0243','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 11:11:00.000000','NA','pick',4.0,'0243','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 12:10:00.000000','85123a','pick',3.0,'0244','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 08:10:00.000000','0017','pick',2.0,'0250','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 08:11:00.000000','85123a','pick',3.0,'0250','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 09:10:00.000000','85123a','pick',4.0,'0251','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:10:00.000000','0017','pick',1.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:11:00.000000','85123A','pick',2.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:12:00.000000','NA','pick',2.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 11:10:00.000000','1E3','pick',3.0,'0253','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 12:10:00.000000','17','pick',4.0,'0254','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 08:10:00.000000','1E3','pick',2.0,'0260','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 08:11:00.000000','85123a','pick',2.0,'0260','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 09:10:00.000000','1E3','pick',4.0,'0261','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 09:11:00.000000','85123a','pick',4.0,'0261','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:10:00.000000','0017','pick',1.0,'0262','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 11:10:00.000000','17','pick',1.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 11:11:00.000000','1E3','pick',3.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 11:12:00.000000','NA','pick',1.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 12:10:00.000000','17','pick',3.0,'0264','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 08:10:00.000000','0017','pick',4.0,'0270','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 09:10:00.000000','0017','pick',4.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 09:11:00.000000','17','pick',4.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 09:12:00.000000','ice','pick',1.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:10:00.000000','0017','pick',3.0,'0272','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 11:10:00.000000','17','pick',2.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 11:11:00.000000','1E3','pick',3.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 11:12:00.000000','NA','pick',4.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 12:10:00.000000','0017','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 12:11:00.000000','17','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 12:12:00.000000','1E3','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 08:10:00.000000','17','pick',1.0,'0280','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 08:11:00.000000','1E3','pick',2.0,'0280','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 09:10:00.000000','NA','pick',1.0,'0281','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:10:00.000000','1E3','pick',4.0,'0282','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 11:10:00.000000','1E3','pick',4.0,'0283','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 12:10:00.000000','17','pick',1.0,'0284','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 12:11:00.000000','NA','pick',1.0,'0284','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 08:10:00.000000','1E3','pick',3.0,'0290','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 08:11:00.000000','85123a','pick',4.0,'0290','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 09:10:00.000000','17','pick',3.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 09:11:00.000000','1E3','pick',2.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 09:12:00.000000','ice','pick',4.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:10:00.000000','1E3','pick',2.0,'0292','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 11:10:00.000000','17','pick',3.0,'0293','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 11:11:00.000000','85123a','pick',1.0,'0293','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 12:10:00.000000','17','pick',2.0,'0294','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 08:10:00.000000','17','pick',3.0,'0300','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 08:11:00.000000','NA','pick',1.0,'0300','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 09:10:00.000000','1E3','pick',1.0,'0301','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:10:00.000000','85123a','pick',2.0,'0302','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:11:00.000000','Größe-Ü','pick',2.0,'0302','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 11:10:00.000000','0017','pick',1.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 11:11:00.000000','NA','pick',2.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 11:12:00.000000','ice','pick',4.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 12:10:00.000000','1E3','pick',3.0,'0304','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 12:11:00.000000','85123a','pick',4.0,'0304','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 08:10:00.000000','85123a','pick',3.0,'0310','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 08:11:00.000000','NA','pick',3.0,'0310','pack',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 09:10:00.000000','1E3','pick',4.0,'0311','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 09:11:00.000000','NA','pick',4.0,'0311','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:10:00.000000','17','pick',1.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:11:00.000000','1E3','pick',3.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:12:00.000000','O''Neil 50%','pick',2.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 11:10:00.000000','17','pick',4.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 11:11:00.000000','1E3','pick',1.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 11:12:00.000000','NA','pick',2.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 12:10:00.000000','1E3','pick',3.0,'0314','dock',1);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 15:00:00.000000','gone','pick',1.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 08:10:00.000000','17','pick',4.0,'0180','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 08:11:00.000000','NA','pick',2.0,'0180','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 09:10:00.000000','0017','pick',4.0,'0181','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:10:00.000000','85123a','pick',2.0,'0182','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:11:00.000000','NA','pick',3.0,'0182','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 11:10:00.000000','85123a','pick',3.0,'0183','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 11:11:00.000000','NA','pick',2.0,'0183','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 12:10:00.000000','85123a','pick',3.0,'0184','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 08:10:00.000000','0017','pick',3.0,'0190','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 08:11:00.000000','17','pick',1.0,'0190','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 09:10:00.000000','1E3','pick',2.0,'0191','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 09:11:00.000000','NA','pick',2.0,'0191','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:10:00.000000','17','pick',3.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:11:00.000000','85123a','pick',1.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:12:00.000000','Größe-Ü','pick',3.0,'0192','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 11:10:00.000000','1E3','pick',4.0,'0193','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 11:11:00.000000','85123a','pick',4.0,'0193','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 12:10:00.000000','0017','pick',3.0,'0194','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 12:11:00.000000','17','pick',3.0,'0194','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 08:10:00.000000','0017','pick',4.0,'0200','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 09:10:00.000000','1E3','pick',3.0,'0201','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 09:11:00.000000','NA','pick',2.0,'0201','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:10:00.000000','0017','pick',4.0,'0202','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:11:00.000000','85123a','pick',3.0,'0202','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 11:10:00.000000','17','pick',3.0,'0203','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 11:11:00.000000','NA','pick',2.0,'0203','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 12:10:00.000000','0017','pick',2.0,'0204','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 12:11:00.000000','NA','pick',1.0,'0204','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 08:10:00.000000','17','pick',1.0,'0210','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 08:11:00.000000','85123A','pick',1.0,'0210','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 09:10:00.000000','85123a','pick',3.0,'0211','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 09:11:00.000000','NA','pick',3.0,'0211','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:10:00.000000','17','pick',3.0,'0212','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 11:10:00.000000','17','pick',1.0,'0213','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 11:11:00.000000','NA','pick',3.0,'0213','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 12:10:00.000000','17','pick',3.0,'0214','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 12:11:00.000000','85123a','pick',4.0,'0214','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 08:10:00.000000','0017','pick',1.0,'0220','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 08:11:00.000000','17','pick',4.0,'0220','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 09:10:00.000000','17','pick',3.0,'0221','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 09:11:00.000000','85123a','pick',1.0,'0221','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:10:00.000000','0017','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:11:00.000000','17','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:12:00.000000','ice','pick',1.0,'0222','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 11:10:00.000000','1E3','pick',1.0,'0223','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 11:11:00.000000','O''Neil 50%','pick',4.0,'0223','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 12:10:00.000000','0017','pick',3.0,'0224','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 12:11:00.000000','17','pick',4.0,'0224','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 08:10:00.000000','17','pick',4.0,'0230','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 08:11:00.000000','1E3','pick',4.0,'0230','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 09:10:00.000000','0017','pick',4.0,'0231','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:10:00.000000','17','pick',2.0,'0232','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:11:00.000000','NA','pick',4.0,'0232','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 11:10:00.000000','0017','pick',2.0,'0233','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 11:11:00.000000','17','pick',2.0,'0233','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 12:10:00.000000','17','pick',3.0,'0234','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 12:11:00.000000','85123a','pick',1.0,'0234','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:10:00.000000','85123a','pick',1.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:11:00.000000','NA','pick',4.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:12:00.000000','O''Neil 50%','pick',4.0,'0240','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 09:10:00.000000','17','pick',2.0,'0241','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:10:00.000000','17','pick',3.0,'0242','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:11:00.000000','1E3','pick',4.0,'0242','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 11:10:00.000000','17','pick',4.0,'0243','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 11:11:00.000000','NA','pick',4.0,'0243','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 12:10:00.000000','85123a','pick',3.0,'0244','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 08:10:00.000000','0017','pick',2.0,'0250','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 08:11:00.000000','85123a','pick',3.0,'0250','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 09:10:00.000000','85123a','pick',4.0,'0251','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:10:00.000000','0017','pick',1.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:11:00.000000','85123A','pick',2.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:12:00.000000','NA','pick',2.0,'0252','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 11:10:00.000000','1E3','pick',3.0,'0253','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 12:10:00.000000','17','pick',4.0,'0254','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 08:10:00.000000','1E3','pick',2.0,'0260','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 08:11:00.000000','85123a','pick',2.0,'0260','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 09:10:00.000000','1E3','pick',4.0,'0261','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 09:11:00.000000','85123a','pick',4.0,'0261','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:10:00.000000','0017','pick',1.0,'0262','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 11:10:00.000000','17','pick',1.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 11:11:00.000000','1E3','pick',3.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 11:12:00.000000','NA','pick',1.0,'0263','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 12:10:00.000000','17','pick',3.0,'0264','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 08:10:00.000000','0017','pick',4.0,'0270','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 09:10:00.000000','0017','pick',4.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 09:11:00.000000','17','pick',4.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 09:12:00.000000','ice','pick',1.0,'0271','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:10:00.000000','0017','pick',3.0,'0272','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 11:10:00.000000','17','pick',2.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 11:11:00.000000','1E3','pick',3.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 11:12:00.000000','NA','pick',4.0,'0273','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 12:10:00.000000','0017','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 12:11:00.000000','17','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 12:12:00.000000','1E3','pick',2.0,'0274','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 08:10:00.000000','17','pick',1.0,'0280','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 08:11:00.000000','1E3','pick',2.0,'0280','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 09:10:00.000000','NA','pick',1.0,'0281','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:10:00.000000','1E3','pick',4.0,'0282','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 11:10:00.000000','1E3','pick',4.0,'0283','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 12:10:00.000000','17','pick',1.0,'0284','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 12:11:00.000000','NA','pick',1.0,'0284','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 06:30:00.250000','1E3','putaway',40.0,NULL,'dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 08:10:00.000000','1E3','pick',3.0,'0290','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 08:11:00.000000','85123a','pick',4.0,'0290','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 09:10:00.000000','17','pick',3.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 09:11:00.000000','1E3','pick',2.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 09:12:00.000000','ice','pick',4.0,'0291','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:10:00.000000','1E3','pick',2.0,'0292','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 11:10:00.000000','17','pick',3.0,'0293','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 11:11:00.000000','85123a','pick',1.0,'0293','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 12:10:00.000000','17','pick',2.0,'0294','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 08:10:00.000000','17','pick',3.0,'0300','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 08:11:00.000000','NA','pick',1.0,'0300','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 09:10:00.000000','1E3','pick',1.0,'0301','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:10:00.000000','85123a','pick',2.0,'0302','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:11:00.000000','Größe-Ü','pick',2.0,'0302','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 11:10:00.000000','0017','pick',1.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 11:11:00.000000','NA','pick',2.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 11:12:00.000000','ice','pick',4.0,'0303','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 12:10:00.000000','1E3','pick',3.0,'0304','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 12:11:00.000000','85123a','pick',4.0,'0304','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 08:10:00.000000','85123a','pick',3.0,'0310','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 08:11:00.000000','NA','pick',3.0,'0310','pack',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 09:10:00.000000','1E3','pick',4.0,'0311','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 09:11:00.000000','NA','pick',4.0,'0311','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:10:00.000000','17','pick',1.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:11:00.000000','1E3','pick',3.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:12:00.000000','O''Neil 50%','pick',2.0,'0312','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 11:10:00.000000','17','pick',4.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 11:11:00.000000','1E3','pick',1.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 11:12:00.000000','NA','pick',2.0,'0313','dock',0);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 12:10:00.000000','1E3','pick',3.0,'0314','dock',1);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 15:00:00.000000','gone','pick',1.0,NULL,'dock',0);
CREATE TABLE wms_path (
	site_id VARCHAR(255) NOT NULL, 
	from_point VARCHAR(255), 
	to_point VARCHAR(255), 
	distance DOUBLE
);
INSERT INTO "wms_path" VALUES('north','gate','bench',6.0);
INSERT INTO "wms_path" VALUES('north','gate','p0',23.0);
INSERT INTO "wms_path" VALUES('north','bench','p5',23.5);
INSERT INTO "wms_path" VALUES('north','p0','p1',20.0);
INSERT INTO "wms_path" VALUES('north','p1','p2',20.0);
INSERT INTO "wms_path" VALUES('north','p2','p3',20.0);
INSERT INTO "wms_path" VALUES('north','p3','p4',20.0);
INSERT INTO "wms_path" VALUES('north','p5','p6',20.0);
INSERT INTO "wms_path" VALUES('north','p6','p7',20.0);
INSERT INTO "wms_path" VALUES('north','p7','p8',20.0);
INSERT INTO "wms_path" VALUES('north','p8','p9',20.0);
INSERT INTO "wms_path" VALUES('north','p9','p10',20.0);
INSERT INTO "wms_path" VALUES('north','p4','p9',6.0);
INSERT INTO "wms_path" VALUES('Süd 2','gate','bench',6.0);
INSERT INTO "wms_path" VALUES('Süd 2','gate','p0',23.0);
INSERT INTO "wms_path" VALUES('Süd 2','bench','p5',23.5);
INSERT INTO "wms_path" VALUES('Süd 2','p0','p1',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p1','p2',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p2','p3',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p3','p4',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p5','p6',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p6','p7',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p7','p8',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p8','p9',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p9','p10',20.0);
INSERT INTO "wms_path" VALUES('Süd 2','p4','p9',6.0);
CREATE TABLE wms_placement (
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	pinned BOOLEAN
);
INSERT INTO "wms_placement" VALUES('north','01','O''Neil 50%',1,0);
INSERT INTO "wms_placement" VALUES('north','1','NA',1,1);
INSERT INTO "wms_placement" VALUES('north','a-1','85123a',1,0);
INSERT INTO "wms_placement" VALUES('north','A-1','1E3',1,0);
INSERT INTO "wms_placement" VALUES('north','A-2','0017',2,0);
INSERT INTO "wms_placement" VALUES('north','B-1','Größe-Ü',1,0);
INSERT INTO "wms_placement" VALUES('north','B-2','85123A',1,0);
INSERT INTO "wms_placement" VALUES('north','2E1','17',1,0);
INSERT INTO "wms_placement" VALUES('north','cold','ice',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','01','O''Neil 50%',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','1','NA',1,1);
INSERT INTO "wms_placement" VALUES('Süd 2','a-1','85123a',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','A-1','1E3',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','A-2','0017',2,0);
INSERT INTO "wms_placement" VALUES('Süd 2','B-1','Größe-Ü',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','B-2','85123A',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','2E1','17',1,0);
INSERT INTO "wms_placement" VALUES('Süd 2','cold','ice',1,0);
CREATE TABLE wms_port (
	site_id VARCHAR(255) NOT NULL, 
	port_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	point_id VARCHAR(255), 
	share DOUBLE
);
INSERT INTO "wms_port" VALUES('north','dock',0.0,0.0,'gate',3.0);
INSERT INTO "wms_port" VALUES('north','pack',6.0,0.0,'bench',1.0);
INSERT INTO "wms_port" VALUES('Süd 2','dock',0.0,0.0,'gate',3.0);
INSERT INTO "wms_port" VALUES('Süd 2','pack',6.0,0.0,'bench',1.0);
CREATE TABLE wms_sku (
	site_id VARCHAR(255) NOT NULL, 
	sku VARCHAR(255), 
	description TEXT, 
	family VARCHAR(255), 
	throughput DOUBLE, 
	slots INTEGER, 
	throughput_level VARCHAR(255), 
	storage_level VARCHAR(255), 
	volume DOUBLE, 
	volume_level VARCHAR(255), 
	weight DOUBLE, 
	units_per_slot DOUBLE, 
	storage_class VARCHAR(255), 
	introduced_on DATE, 
	attributes TEXT
);
INSERT INTO "wms_sku" VALUES('north','0017','<script>','food',60.0,1,NULL,NULL,0.1,NULL,0.5,100.0,NULL,NULL,'{"unit_price": 1.5}');
INSERT INTO "wms_sku" VALUES('north','17','=SUM(A1)','tools',45.0,NULL,NULL,NULL,0.1,NULL,0.6,100.0,NULL,NULL,'{"unit_price": 3}');
INSERT INTO "wms_sku" VALUES('north','1E3','''); DROP TABLE wms_sku; --','food',NULL,NULL,NULL,NULL,0.1,NULL,0.7,100.0,NULL,NULL,'{"unit_price": 4.5}');
INSERT INTO "wms_sku" VALUES('north','NA','100%s :site','tools',NULL,NULL,NULL,NULL,0.1,NULL,0.8,100.0,NULL,NULL,'{"unit_price": 6}');
INSERT INTO "wms_sku" VALUES('north','85123a','a\b','food',NULL,NULL,NULL,NULL,0.1,NULL,0.9,100.0,NULL,NULL,'{"unit_price": 7.5}');
INSERT INTO "wms_sku" VALUES('north','85123A','😀','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.0,100.0,NULL,NULL,'{"unit_price": 9}');
INSERT INTO "wms_sku" VALUES('north','Größe-Ü','\N','food',NULL,NULL,NULL,NULL,0.1,NULL,1.1,100.0,NULL,NULL,'{"unit_price": 10.5}');
INSERT INTO "wms_sku" VALUES('north','O''Neil 50%','6" pipe, bent','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.2,100.0,NULL,NULL,'{"unit_price": 12}');
INSERT INTO "wms_sku" VALUES('north','ice','Ice cream','food',NULL,NULL,NULL,NULL,0.1,NULL,1.3,100.0,'cold',NULL,'{"unit_price": 13.5}');
INSERT INTO "wms_sku" VALUES('north','new',NULL,'tools',NULL,1,'L','VL',NULL,'L',1.4,100.0,NULL,'2025-03-20','{"unit_price": 15}');
INSERT INTO "wms_sku" VALUES('Süd 2','0017','<script>','food',60.0,1,NULL,NULL,0.1,NULL,0.5,100.0,NULL,NULL,'{"unit_price": 1.5}');
INSERT INTO "wms_sku" VALUES('Süd 2','17','=SUM(A1)','tools',45.0,NULL,NULL,NULL,0.1,NULL,0.6,100.0,NULL,NULL,'{"unit_price": 3}');
INSERT INTO "wms_sku" VALUES('Süd 2','1E3','''); DROP TABLE wms_sku; --','food',NULL,NULL,NULL,NULL,0.1,NULL,0.7,100.0,NULL,NULL,'{"unit_price": 4.5}');
INSERT INTO "wms_sku" VALUES('Süd 2','NA','100%s :site','tools',NULL,NULL,NULL,NULL,0.1,NULL,0.8,100.0,NULL,NULL,'{"unit_price": 6}');
INSERT INTO "wms_sku" VALUES('Süd 2','85123a','a\b','food',NULL,NULL,NULL,NULL,0.1,NULL,0.9,100.0,NULL,NULL,'{"unit_price": 7.5}');
INSERT INTO "wms_sku" VALUES('Süd 2','85123A','😀','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.0,100.0,NULL,NULL,'{"unit_price": 9}');
INSERT INTO "wms_sku" VALUES('Süd 2','Größe-Ü','\N','food',NULL,NULL,NULL,NULL,0.1,NULL,1.1,100.0,NULL,NULL,'{"unit_price": 10.5}');
INSERT INTO "wms_sku" VALUES('Süd 2','O''Neil 50%','6" pipe, bent','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.2,100.0,NULL,NULL,'{"unit_price": 12}');
INSERT INTO "wms_sku" VALUES('Süd 2','ice','Ice cream','food',NULL,NULL,NULL,NULL,0.1,NULL,1.3,100.0,'cold',NULL,'{"unit_price": 13.5}');
INSERT INTO "wms_sku" VALUES('Süd 2','new',NULL,'tools',NULL,1,'L','VL',NULL,'L',1.4,100.0,NULL,'2025-03-20','{"unit_price": 15}');
CREATE TABLE wms_stock (
	site_id VARCHAR(255) NOT NULL, 
	stock_date DATE, 
	sku VARCHAR(255), 
	quantity DOUBLE
);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','0017',80.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','17',81.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','1E3',82.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','NA',83.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','85123a',84.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','85123A',85.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','Größe-Ü',86.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','O''Neil 50%',87.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-18','ice',88.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','0017',40.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','17',41.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','1E3',42.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','NA',43.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','85123a',44.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','85123A',45.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','Größe-Ü',46.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','O''Neil 50%',47.5);
INSERT INTO "wms_stock" VALUES('north','2025-03-25','ice',48.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','0017',80.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','17',81.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','1E3',82.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','NA',83.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','85123a',84.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','85123A',85.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','Größe-Ü',86.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','O''Neil 50%',87.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-18','ice',88.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','0017',40.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','17',41.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','1E3',42.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','NA',43.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','85123a',44.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','85123A',45.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','Größe-Ü',46.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','O''Neil 50%',47.5);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-25','ice',48.5);
CREATE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';
CREATE INDEX ix_slot_assignment_run ON slot_assignment (run_id);
CREATE VIEW current_slot_assignment AS
SELECT t.* FROM slot_assignment t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slot_target_run ON slot_target (run_id);
CREATE VIEW current_slot_target AS
SELECT t.* FROM slot_target t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slot_zone_run ON slot_zone (run_id);
CREATE VIEW current_slot_zone AS
SELECT t.* FROM slot_zone t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slot_move_run ON slot_move (run_id);
CREATE VIEW current_slot_move AS
SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slotting_sku_run ON slotting_sku (run_id);
CREATE VIEW current_slotting_sku AS
SELECT t.* FROM slotting_sku t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slotting_location_run ON slotting_location (run_id);
CREATE VIEW current_slotting_location AS
SELECT t.* FROM slotting_location t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slotting_port_run ON slotting_port (run_id);
CREATE VIEW current_slotting_port AS
SELECT t.* FROM slotting_port t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slotting_cluster_run ON slotting_cluster (run_id);
CREATE VIEW current_slotting_cluster AS
SELECT t.* FROM slotting_cluster t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slotting_finding_run ON slotting_finding (run_id);
CREATE VIEW current_slotting_finding AS
SELECT t.* FROM slotting_finding t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE VIEW current_slot_putaway AS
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
CREATE INDEX ix_wms_sku_site ON wms_sku (site_id);
CREATE INDEX ix_wms_location_site ON wms_location (site_id);
CREATE INDEX ix_wms_port_site ON wms_port (site_id);
CREATE INDEX ix_wms_path_site ON wms_path (site_id);
CREATE INDEX ix_wms_movement_site ON wms_movement (site_id, moved_at);
CREATE INDEX ix_wms_stock_site ON wms_stock (site_id, stock_date);
CREATE INDEX ix_wms_placement_site ON wms_placement (site_id);
COMMIT;
