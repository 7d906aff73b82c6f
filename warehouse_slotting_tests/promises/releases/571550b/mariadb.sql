SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slot_assignment` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `location_id`,
 NULL AS `sku`,
 NULL AS `slots`,
 NULL AS `cluster_id`,
 NULL AS `distance` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slot_move` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `step`,
 NULL AS `chain_id`,
 NULL AS `kind`,
 NULL AS `sku`,
 NULL AS `from_location`,
 NULL AS `to_location`,
 NULL AS `saving`,
 NULL AS `tour_saving`,
 NULL AS `reason` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slot_putaway` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `sku`,
 NULL AS `location_id`,
 NULL AS `cluster_id`,
 NULL AS `slots`,
 NULL AS `distance`,
 NULL AS `sequence` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slot_target` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `location_id`,
 NULL AS `sku`,
 NULL AS `slots`,
 NULL AS `cluster_id`,
 NULL AS `distance` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slot_zone` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `location_id`,
 NULL AS `cluster_id`,
 NULL AS `slots`,
 NULL AS `distance` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_cluster` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `cluster_id`,
 NULL AS `center_throughput`,
 NULL AS `center_slots`,
 NULL AS `center_volume`,
 NULL AS `skus`,
 NULL AS `slots`,
 NULL AS `throughput`,
 NULL AS `expected_distance` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_finding` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `severity`,
 NULL AS `input`,
 NULL AS `row_key`,
 NULL AS `message` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_location` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `location_id`,
 NULL AS `x`,
 NULL AS `y`,
 NULL AS `aisle`,
 NULL AS `distance`,
 NULL AS `positions`,
 NULL AS `blocked`,
 NULL AS `storage_class`,
 NULL AS `max_weight`,
 NULL AS `max_volume`,
 NULL AS `current_trips`,
 NULL AS `planned_trips`,
 NULL AS `target_trips` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_port` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `port_id`,
 NULL AS `x`,
 NULL AS `y`,
 NULL AS `share` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_run` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `run_number`,
 NULL AS `status`,
 NULL AS `as_of`,
 NULL AS `window_start`,
 NULL AS `created_at`,
 NULL AS `published_at`,
 NULL AS `replaced_run_id`,
 NULL AS `policy`,
 NULL AS `settings`,
 NULL AS `current_distance`,
 NULL AS `planned_distance`,
 NULL AS `target_distance`,
 NULL AS `bound_distance`,
 NULL AS `moves`,
 NULL AS `saving_share`,
 NULL AS `current_tour`,
 NULL AS `planned_tour`,
 NULL AS `target_tour`,
 NULL AS `overflow_share`,
 NULL AS `cluster_model` */;
SET character_set_client = @saved_cs_client;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `current_slotting_sku` AS SELECT
 NULL AS `run_id`,
 NULL AS `site_id`,
 NULL AS `sku`,
 NULL AS `description`,
 NULL AS `throughput`,
 NULL AS `throughput_source`,
 NULL AS `throughput_level`,
 NULL AS `slots_needed`,
 NULL AS `slots_source`,
 NULL AS `storage_level`,
 NULL AS `slots_assigned`,
 NULL AS `cluster_id`,
 NULL AS `membership`,
 NULL AS `storage_class`,
 NULL AS `load_weight`,
 NULL AS `load_volume`,
 NULL AS `reason` */;
SET character_set_client = @saved_cs_client;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slot_assignment` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `cluster_id` int(11) DEFAULT NULL,
  `distance` double DEFAULT NULL,
  KEY `ix_slot_assignment_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slot_assignment` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','01','1E3',1,2,24.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-1','0017',1,1,28),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','1','NA',1,2,44.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-2','17',1,1,48),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','a-1','85123a',1,2,64.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-1','O\'Neil 50%',1,3,84.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','2E1','new',1,2,88),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2','85123A',1,3,104.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2','Größe-Ü',1,3,104.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','cold','ice',1,3,107.625),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','01','0017',1,1,24.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-1','17',1,1,28),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','1','NA',1,2,44.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-2','new',1,2,48),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','a-1','85123a',1,2,64.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-1','1E3',1,2,84.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','2E1','Größe-Ü',1,3,88),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2','85123A',1,3,104.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2','O\'Neil 50%',1,3,104.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','cold','ice',1,3,107.625),
('d90cefec-78d7-44ee-be08-19770993fcda','north','01','0017',1,1,24.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-1','Größe-Ü',1,3,28),
('d90cefec-78d7-44ee-be08-19770993fcda','north','1','NA',1,2,44.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-2','85123A',1,3,48),
('d90cefec-78d7-44ee-be08-19770993fcda','north','a-1','85123a',1,2,64.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-1','1E3',1,2,84.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','2E1','17',1,1,88),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2','O\'Neil 50%',1,3,104.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2','new',1,2,104.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','cold','ice',1,3,107.625);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slot_move` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `step` int(11) DEFAULT NULL,
  `chain_id` int(11) DEFAULT NULL,
  `kind` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `from_location` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `to_location` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `saving` double DEFAULT NULL,
  `tour_saving` double DEFAULT NULL,
  `reason` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  KEY `ix_slot_move_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slot_move` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',1,1,'close','0017','A-2',NULL,0,0,'It now gets 1 slot: merge this load into the rest.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',2,1,'open','new',NULL,'A-2',-69.47782200391613,0,'It has no slot yet.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',3,2,'park','0017','A-2',NULL,0,0,'It has 60 trips a day; this chain shortens the pickers\' rounds. Set it aside until B-1 is free.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',4,2,'move','85123A','B-2','A-2',-10.5727397234967,-7.083333333333333,'It has 0.187 trips a day; this chain shortens the pickers\' rounds.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',5,2,'move','17','2E1','B-2',1800,90.08333333333333,'It has 45 trips a day; this chain shortens the pickers\' rounds.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',6,2,'move','new','A-2','2E1',10.970182421670968,0,'It has 0.665 trips a day; this chain shortens the pickers\' rounds.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',7,2,'move','Größe-Ü','B-1','A-2',-10.507555877139534,0.5416666666666666,'It has 0.137 trips a day; this chain shortens the pickers\' rounds.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',8,2,'unpark','0017',NULL,'B-1',4590,104.91666666666667,'Bring it back from staging: its new slot is now free.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',9,3,'park','1E3','A-1',NULL,0,0,'It has 1.83 trips a day; this chain shortens the pickers\' rounds. Set it aside until 01 is free.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',10,3,'move','O\'Neil 50%','01','A-1',-11.21107046527913,-13.333333333333334,'It has 0.187 trips a day; this chain shortens the pickers\' rounds.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',11,3,'unpark','1E3',NULL,'01',109.50555309366864,116.20833333333333,'Bring it back from staging: its new slot is now free.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',1,1,'close','0017','A-2',NULL,0,NULL,'It now gets 1 slot: merge this load into the rest.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',2,1,'move','O\'Neil 50%','01','A-2',-16.683898702026415,NULL,'It has 0.209 trips a day; moving it frees 01 for 0017.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',3,1,'move','0017','A-2','01',4800,NULL,'It has 60 trips a day, and each is 80 shorter from its new slot.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',4,1,'move','85123A','B-2','A-2',-11.795227061543137,NULL,'It has 0.209 trips a day; moving it frees B-2 for new.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',5,1,'open','new',NULL,'B-2',-70.33988323754572,NULL,'It has no slot yet.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',6,2,'park','Größe-Ü','B-1',NULL,0,NULL,'It has 0.222 trips a day; moving it frees B-1 for 17. Set it aside until 2E1 is free.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',7,2,'move','17','2E1','B-1',2700,NULL,'It has 45 trips a day, and each is 60 shorter from its new slot.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',8,2,'unpark','Größe-Ü',NULL,'2E1',-13.322667428207966,NULL,'Bring it back from staging: its new slot is now free.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north',1,1,'close','0017','A-2',NULL,0,NULL,'It now gets 1 slot: merge this load into the rest.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north',2,1,'open','new',NULL,'A-2',-152.8912354352296,NULL,'It has no slot yet.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north',3,2,'park','O\'Neil 50%','01',NULL,0,NULL,'It has 0.28 trips a day; moving it frees 01 for 0017. Set it aside until A-2 is free.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north',4,2,'move','0017','A-2','01',4800,NULL,'It has 60 trips a day, and each is 80 shorter from its new slot.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north',5,2,'unpark','O\'Neil 50%',NULL,'A-2',-22.42450492251826,NULL,'Bring it back from staging: its new slot is now free.');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slot_target` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `cluster_id` int(11) DEFAULT NULL,
  `distance` double DEFAULT NULL,
  KEY `ix_slot_target_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slot_target` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','01','1E3',1,2,24.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-1','0017',1,1,28),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','1','NA',1,2,44.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-2','17',1,1,48),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','a-1','85123a',1,2,64.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-1','O\'Neil 50%',1,3,84.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','2E1','new',1,2,88),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2','85123A',1,3,104.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2','Größe-Ü',1,3,104.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','cold','ice',1,3,107.625),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','01','0017',1,1,24.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-1','17',1,1,28),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','1','NA',1,2,44.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-2','1E3',1,2,48),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','a-1','85123a',1,2,64.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-1','new',1,2,84.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','2E1','Größe-Ü',1,3,88),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2','85123A',1,3,104.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2','O\'Neil 50%',1,3,104.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','cold','ice',1,3,107.625),
('d90cefec-78d7-44ee-be08-19770993fcda','north','01','0017',1,1,24.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-1','17',1,1,28),
('d90cefec-78d7-44ee-be08-19770993fcda','north','1','NA',1,2,44.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-2','1E3',1,2,48),
('d90cefec-78d7-44ee-be08-19770993fcda','north','a-1','85123a',1,2,64.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-1','new',1,2,84.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','2E1','O\'Neil 50%',1,3,88),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2','85123A',1,3,104.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2','Größe-Ü',1,3,104.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','cold','ice',1,3,107.625);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slot_zone` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `cluster_id` int(11) DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `distance` double DEFAULT NULL,
  KEY `ix_slot_zone_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slot_zone` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','01',2,1,24.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-1',1,1,28),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','1',2,1,44.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-2',1,1,48),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','a-1',2,1,64.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-1',3,1,84.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','2E1',2,1,88),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2',3,2,104.5),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','cold',3,1,107.625),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','01',1,1,24.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-1',1,1,28),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','1',2,1,44.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-2',2,1,48),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','a-1',2,1,64.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-1',2,1,84.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','2E1',3,1,88),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2',3,2,104.5),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','cold',3,1,107.625),
('d90cefec-78d7-44ee-be08-19770993fcda','north','01',1,1,24.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-1',1,1,28),
('d90cefec-78d7-44ee-be08-19770993fcda','north','1',2,1,44.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-2',2,1,48),
('d90cefec-78d7-44ee-be08-19770993fcda','north','a-1',2,1,64.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-1',2,1,84.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','2E1',3,1,88),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2',3,2,104.5),
('d90cefec-78d7-44ee-be08-19770993fcda','north','cold',3,1,107.625),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','01',1,1,24.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','B-1',1,1,28),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','B-2',2,1,48),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','a-1',2,1,64.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','A-1',2,1,84.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','2E1',3,1,88),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','A-2',3,2,104.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','cold',3,1,107.625);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_cluster` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `cluster_id` int(11) DEFAULT NULL,
  `center_throughput` double DEFAULT NULL,
  `center_slots` double DEFAULT NULL,
  `center_volume` double DEFAULT NULL,
  `skus` int(11) DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `throughput` double DEFAULT NULL,
  `expected_distance` double DEFAULT NULL,
  KEY `ix_slotting_cluster_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_cluster` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',1,51.93121084991878,1,NULL,2,2,105,3840),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',2,1.371825941148121,1,NULL,4,4,5.277736398763873,256.41946402728746),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',3,0.2077254870285163,1,NULL,4,4,0.838798177790735,84.94071482531095),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',1,51.962987697697656,1,NULL,2,2,105,2730),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',2,1.5480244253848006,1,NULL,4,4,6.237622519987755,372.7880281164509),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',3,0.24732988230279704,1,NULL,4,4,1.0338528905576452,105.60668920461123),
('d90cefec-78d7-44ee-be08-19770993fcda','north',1,51.96349202508355,1,NULL,2,2,105,2730),
('d90cefec-78d7-44ee-be08-19770993fcda','north',2,1.608017863036843,1,NULL,4,4,6.501871785602753,384.1835767301419),
('d90cefec-78d7-44ee-be08-19770993fcda','north',3,0.25479755230161777,1,NULL,4,4,1.0453992103538596,105.75307306035543),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2',1,51.96349204191017,1,NULL,2,2,105,2756.25),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2',2,1.6080178793656343,1,NULL,4,3,6.501871785602753,426.95624725458083),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2',3,0.25479757347752635,1,NULL,4,4,1.0453992103538596,106.62411264849644);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_finding` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `severity` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `input` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `row_key` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `message` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  KEY `ix_slotting_finding_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_finding` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','info','movement',NULL,'Today\'s placement walks 1.4% less than the policy\'s layout on the latest 12 orders. The search finds no real gain on that, so it stays the target.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','warning','movement','gone','The SKU \'gone\' is not in the sku input; add it there. Set aside.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
('aa8867a6-4ace-4aab-82bc-5018ffa13ef7','north','error','movement',NULL,'1 of 135 rows are bad (0.7%), and the limit is 0%. Mend them, or raise quality.max_bad_share.'),
('aa8867a6-4ace-4aab-82bc-5018ffa13ef7','north','warning','movement','gone','The SKU \'gone\' is not in the sku input; add it there. Set aside.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','warning','movement','gone','The SKU \'gone\' is not in the sku input; add it there. Set aside.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','warning','sku','new','Its volume is unknown, so max_volume cannot protect it. Give it a volume.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','warning','location',NULL,'The zones take 9 slots. Their joint peaks come to 10, where dedicated storage would need 10. In the window, 4.79% of slot-days would have overflowed their zone. Use fewer clusters, or add room.');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_location` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `x` double DEFAULT NULL,
  `y` double DEFAULT NULL,
  `aisle` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `distance` double DEFAULT NULL,
  `positions` int(11) DEFAULT NULL,
  `blocked` tinyint(1) DEFAULT NULL,
  `storage_class` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `max_weight` double DEFAULT NULL,
  `max_volume` double DEFAULT NULL,
  `current_trips` double DEFAULT NULL,
  `planned_trips` double DEFAULT NULL,
  `target_trips` double DEFAULT NULL,
  KEY `ix_slotting_location_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_location` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','01',3,20,'A',24.5,1,0,NULL,500,50,0.18685117442131885,1.825092551561144,1.825092551561144),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-1',9,20,'B',28,1,0,NULL,500,50,0.13735367159659523,60,60),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','1',3,40,'A',44.5,1,0,NULL,500,50,1.3307515418579405,1.3307515418579405,1.3307515418579405),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','B-2',9,40,'B',48,1,0,NULL,500,50,0.18712813669905662,45,45),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','a-1',3,60,'A',64.5,1,0,NULL,500,50,1.4570327646374563,1.4570327646374563,1.4570327646374563),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','Süd/3',9,60,'B',68,1,1,NULL,500,50,0,0,0),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-1',3,80,'A',84.5,1,0,NULL,500,50,1.825092551561144,0.18685117442131885,0.18685117442131885),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','2E1',9,80,'B',88,1,0,NULL,500,50,45,0.6648595407073313,0.6648595407073313),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','A-2',3,100,'A',104.5,2,0,NULL,500,50,60,0.3244818082956519,0.3244818082956519),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','cold',9,100,'B',107.625,1,0,'cold',500,50,0.32746519507376426,0.32746519507376426,0.32746519507376426),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','shut',9,120,'B',127.625,1,1,NULL,500,50,0,0,0),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','01',3,20,'A',24.5,1,0,NULL,500,50,0.20854873377533018,60,60),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-1',9,20,'B',28,1,0,NULL,500,50,0.22204445713679943,45,45),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','1',3,40,'A',44.5,1,0,NULL,500,50,1.4232071056995526,1.4232071056995526,1.4232071056995526),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','B-2',9,40,'B',48,1,0,NULL,500,50,0.20876508073527678,1.4654142341155358,1.8413798176411473),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','a-1',3,60,'A',64.5,1,0,NULL,500,50,1.5076213625315191,1.5076213625315191,1.5076213625315191),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','Süd/3',9,60,'B',68,1,1,NULL,500,50,0,0,0),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-1',3,80,'A',84.5,1,0,NULL,500,50,1.8413798176411473,1.8413798176411473,1.4654142341155358),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','2E1',9,80,'B',88,1,0,NULL,500,50,45,0.22204445713679943,0.22204445713679943),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','A-2',3,100,'A',104.5,2,0,NULL,500,50,60,0.41731381451060695,0.41731381451060695),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','cold',9,100,'B',107.625,1,0,'cold',500,50,0.39449461891023874,0.39449461891023874,0.39449461891023874),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','shut',9,120,'B',127.625,1,1,NULL,500,50,0,0,0),
('d90cefec-78d7-44ee-be08-19770993fcda','north','01',3,20,'A',24.5,1,0,NULL,500,50,0.2803063115314782,60,60),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-1',9,20,'B',28,1,0,NULL,500,50,0.20535841191299303,0.20535841191299303,45),
('d90cefec-78d7-44ee-be08-19770993fcda','north','1',3,40,'A',44.5,1,0,NULL,500,50,1.556912061109338,1.556912061109338,1.556912061109338),
('d90cefec-78d7-44ee-be08-19770993fcda','north','B-2',9,40,'B',48,1,0,NULL,500,50,0.19688337694251037,0.19688337694251037,2.0188116778861493),
('d90cefec-78d7-44ee-be08-19770993fcda','north','a-1',3,60,'A',64.5,1,0,NULL,500,50,1.4630740233036326,1.4630740233036326,1.4630740233036326),
('d90cefec-78d7-44ee-be08-19770993fcda','north','Süd/3',9,60,'B',68,1,1,NULL,500,50,0,0,0),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-1',3,80,'A',84.5,1,0,NULL,500,50,2.0188116778861493,2.0188116778861493,1.4630740233036326),
('d90cefec-78d7-44ee-be08-19770993fcda','north','2E1',9,80,'B',88,1,0,NULL,500,50,45,45,0.2803063115314782),
('d90cefec-78d7-44ee-be08-19770993fcda','north','A-2',3,100,'A',104.5,2,0,NULL,500,50,60,1.743380334835111,0.40224178885550343),
('d90cefec-78d7-44ee-be08-19770993fcda','north','cold',9,100,'B',107.625,1,0,'cold',500,50,0.36285110996687797,0.36285110996687797,0.36285110996687797),
('d90cefec-78d7-44ee-be08-19770993fcda','north','shut',9,120,'B',127.625,1,1,NULL,500,50,0,0,0),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','01',3,20,'A',24.5,1,0,NULL,500,50,0.2803063115314782,52.5,52.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','B-1',9,20,'B',28,1,0,NULL,500,50,0.20535841191299303,52.5,52.5),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','1',3,40,'A',44.5,1,0,NULL,500,50,1.556912061109338,0,0),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','B-2',9,40,'B',48,1,0,NULL,500,50,0.19688337694251037,2.167290595200918,2.167290595200918),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','a-1',3,60,'A',64.5,1,0,NULL,500,50,1.4630740233036326,2.167290595200918,2.167290595200918),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','Süd/3',9,60,'B',68,1,1,NULL,500,50,0,0,0),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','A-1',3,80,'A',84.5,1,0,NULL,500,50,2.0188116778861493,2.167290595200918,2.167290595200918),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','2E1',9,80,'B',88,1,0,NULL,500,50,45,0.2275160334623272,0.2275160334623272),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','A-2',3,100,'A',104.5,2,0,NULL,500,50,60,0.4550320669246544,0.4550320669246544),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','cold',9,100,'B',107.625,1,0,'cold',500,50,0.36285110996687797,0.36285110996687797,0.36285110996687797),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','shut',9,120,'B',127.625,1,1,NULL,500,50,0,0,0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_port` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `port_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `x` double DEFAULT NULL,
  `y` double DEFAULT NULL,
  `share` double DEFAULT NULL,
  KEY `ix_slotting_port_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_port` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','dock',0,0,0.75),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','pack',6,0,0.25),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','dock',0,0,0.75),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','pack',6,0,0.25),
('d90cefec-78d7-44ee-be08-19770993fcda','north','dock',0,0,0.75),
('d90cefec-78d7-44ee-be08-19770993fcda','north','pack',6,0,0.25),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','dock',0,0,0.75),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','pack',6,0,0.25);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_run` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `run_number` int(11) NOT NULL,
  `status` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `as_of` date NOT NULL,
  `window_start` date NOT NULL,
  `created_at` datetime(6) NOT NULL,
  `published_at` datetime(6) DEFAULT NULL,
  `replaced_run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `policy` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `settings` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `current_distance` double DEFAULT NULL,
  `planned_distance` double DEFAULT NULL,
  `target_distance` double DEFAULT NULL,
  `bound_distance` double DEFAULT NULL,
  `moves` int(11) DEFAULT NULL,
  `saving_share` double DEFAULT NULL,
  `current_tour` double DEFAULT NULL,
  `planned_tour` double DEFAULT NULL,
  `target_tour` double DEFAULT NULL,
  `overflow_share` double DEFAULT NULL,
  `cluster_model` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`run_id`),
  UNIQUE KEY `uq_slotting_run_number` (`site_id`,`run_number`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_run` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north',1,'superseded','2025-03-30','2024-12-30','2026-12-19 19:11:55.008034','2026-12-19 19:11:55.084746',NULL,'fcm','{\"demand\": {\"estimator\": \"recent\", \"half_life_days\": 21.0, \"new_days\": 30, \"window_days\": 90}, \"ergonomics\": {\"band\": null, \"fast_share\": 0.2, \"heavy_weight\": null, \"penalty\": 10.0}, \"fcm\": {\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, \"inputs\": {\"location\": null, \"movement\": null, \"path\": null, \"placement\": null, \"port\": null, \"preset\": null, \"schema\": null, \"site\": null, \"sku\": null, \"stock\": null}, \"layout\": {\"aisle_spacing\": 3.0, \"bay_spacing\": 1.0, \"code_pattern\": null, \"cross_aisles\": null, \"height_cost\": 0.0, \"level_height\": 1.0, \"port_mix\": false}, \"levels\": {\"count\": null, \"method\": \"calibrated\", \"storage_bounds\": null, \"storage_max\": null, \"throughput_bounds\": null, \"throughput_max\": null, \"volume_bounds\": null, \"volume_max\": null}, \"moves\": {\"caution\": 1.0, \"handling_cost\": 0.0, \"max\": 100.0, \"payback_days\": 30.0}, \"policy\": \"fcm\", \"publish\": {\"approval\": false, \"keep_runs\": 90, \"lock_wait_seconds\": 600.0, \"report_folder\": null, \"report_url\": null, \"schema\": null, \"write_back\": false}, \"quality\": {\"max_bad_share\": 0.05, \"stale_days\": 3.0}, \"schedule\": \"0 2 * * *\", \"seed\": 0, \"shapes\": {\"enabled\": false}, \"sites\": {}, \"storage\": {\"fill\": false}, \"timezone\": \"UTC\", \"tour\": {\"enabled\": true, \"max_aisle_share\": null, \"max_lines\": 300000, \"steps\": 100000}}',10590.066726298106,4181.360178852598,4181.360178852598,3105.84876097083,8,1,194.46666666666667,136.2,136.2,NULL,'{\"settings\": \"[{\\\"attributes\\\": {}, \\\"clusters\\\": \\\"auto\\\", \\\"features\\\": \\\"ratio\\\", \\\"fuzziness\\\": 2.0, \\\"switch_margin\\\": 0.5, \\\"volume\\\": false}, 0, false]\", \"points\": \"0bd00e4addf4fbf7\", \"skus\": 10, \"names\": [\"ratio\", \"slots\"], \"low\": [-1.4391289448950442, 0.0], \"scale\": [0.18066406250167164, 0.018066406250167165], \"centers\": [[0.046948880680013884, 0.0], [0.9739542654189359, 0.0], [0.32979928372740436, 0.0]], \"cluster_ids\": [3, 1, 2]}'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north',2,'published','2025-03-31','2024-12-31','2026-12-19 19:12:09.382199','2026-12-19 19:12:09.502807','2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','fcm','{\"demand\": {\"estimator\": \"recent\", \"half_life_days\": 21.0, \"new_days\": 30, \"window_days\": 90}, \"ergonomics\": {\"band\": null, \"fast_share\": 0.2, \"heavy_weight\": null, \"penalty\": 10.0}, \"fcm\": {\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, \"inputs\": {\"location\": null, \"movement\": null, \"path\": null, \"placement\": null, \"port\": null, \"preset\": null, \"schema\": null, \"site\": null, \"sku\": null, \"stock\": null}, \"layout\": {\"aisle_spacing\": 3.0, \"bay_spacing\": 1.0, \"code_pattern\": null, \"cross_aisles\": null, \"height_cost\": 0.0, \"level_height\": 1.0, \"port_mix\": false}, \"levels\": {\"count\": null, \"method\": \"calibrated\", \"storage_bounds\": null, \"storage_max\": null, \"throughput_bounds\": null, \"throughput_max\": null, \"volume_bounds\": null, \"volume_max\": null}, \"moves\": {\"caution\": 1.0, \"handling_cost\": 0.0, \"max\": \"inf\", \"payback_days\": 30.0}, \"policy\": \"fcm\", \"publish\": {\"approval\": false, \"keep_runs\": 90, \"lock_wait_seconds\": 600.0, \"report_folder\": null, \"report_url\": null, \"schema\": null, \"write_back\": false}, \"quality\": {\"max_bad_share\": 0.05, \"stale_days\": 3.0}, \"schedule\": \"0 2 * * *\", \"seed\": 0, \"shapes\": {\"enabled\": false}, \"sites\": {}, \"storage\": {\"fill\": false}, \"timezone\": \"UTC\", \"tour\": {\"enabled\": false, \"max_aisle_share\": null, \"max_lines\": 300000, \"steps\": 400000000}}',10609.975784690423,3222.117461119747,3208.3947173210627,3201.267626462911,6,0.9981459712899473,194.1769230769231,152.16923076923078,140.96153846153845,NULL,'{\"settings\": \"[{\\\"attributes\\\": {}, \\\"clusters\\\": \\\"auto\\\", \\\"features\\\": \\\"ratio\\\", \\\"fuzziness\\\": 2.0, \\\"switch_margin\\\": 0.5, \\\"volume\\\": false}, 0, false]\", \"points\": \"4efa78a141bfce52\", \"skus\": 10, \"names\": [\"ratio\", \"slots\"], \"low\": [-1.0413444453118827, 0.0], \"scale\": [0.19462472589301694, 0.019462472589301696], \"centers\": [[0.02028787544296102, 0.0], [0.9720827333507766, 0.0], [0.30507909889357687, 0.0]], \"cluster_ids\": [3, 1, 2]}'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2',1,'published','2025-04-01','2025-01-01','2026-12-19 19:12:53.637073','2026-12-19 19:12:53.682779',NULL,'class','{\"demand\": {\"estimator\": \"recent\", \"half_life_days\": 21.0, \"new_days\": 30, \"window_days\": 90}, \"ergonomics\": {\"band\": null, \"fast_share\": 0.2, \"heavy_weight\": null, \"penalty\": 10.0}, \"fcm\": {\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, \"inputs\": {\"location\": null, \"movement\": null, \"path\": null, \"placement\": null, \"port\": null, \"preset\": null, \"schema\": null, \"site\": null, \"sku\": null, \"stock\": null}, \"layout\": {\"aisle_spacing\": 3.0, \"bay_spacing\": 1.0, \"code_pattern\": null, \"cross_aisles\": null, \"height_cost\": 0.0, \"level_height\": 1.0, \"port_mix\": false}, \"levels\": {\"count\": null, \"method\": \"calibrated\", \"storage_bounds\": null, \"storage_max\": null, \"throughput_bounds\": null, \"throughput_max\": null, \"volume_bounds\": null, \"volume_max\": null}, \"moves\": {\"caution\": 1.0, \"handling_cost\": 0.0, \"max\": 100.0, \"payback_days\": 30.0}, \"policy\": \"class\", \"publish\": {\"approval\": false, \"keep_runs\": 90, \"lock_wait_seconds\": 600.0, \"report_folder\": null, \"report_url\": null, \"schema\": null, \"write_back\": false}, \"quality\": {\"max_bad_share\": 0.05, \"stale_days\": 3.0}, \"schedule\": \"0 2 * * *\", \"seed\": 0, \"shapes\": {\"enabled\": false}, \"sites\": {}, \"storage\": {\"fill\": false}, \"timezone\": \"UTC\", \"tour\": {\"enabled\": false, \"max_aisle_share\": null, \"max_lines\": 300000, \"steps\": 400000000}}',10625.360240973341,3289.8303599030774,3289.8303599030774,3194.7478041770564,0,NULL,NULL,NULL,NULL,0.04794520547945205,'{\"settings\": \"[{\\\"attributes\\\": {}, \\\"clusters\\\": \\\"auto\\\", \\\"features\\\": \\\"ratio\\\", \\\"fuzziness\\\": 2.0, \\\"switch_margin\\\": 0.5, \\\"volume\\\": false}, 0, true]\", \"points\": \"a29aea9c85e800a7\", \"skus\": 10, \"names\": [\"ratio\", \"slots\"], \"low\": [-1.0694687786497832, 0.0], \"scale\": [0.19356404095671503, 0.019356404095671506], \"centers\": [[0.3158100123822352, 0.0], [0.9722376843934865, 0.0], [0.03018373348282978, 0.0]], \"cluster_ids\": [2, 1, 3]}'),
('aa8867a6-4ace-4aab-82bc-5018ffa13ef7','north',4,'failed','2025-04-01','2025-01-01','2026-12-19 19:12:36.778138',NULL,NULL,'fcm','{\"demand\": {\"estimator\": \"recent\", \"half_life_days\": 21.0, \"new_days\": 30, \"window_days\": 90}, \"ergonomics\": {\"band\": null, \"fast_share\": 0.2, \"heavy_weight\": null, \"penalty\": 10.0}, \"fcm\": {\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, \"inputs\": {\"location\": null, \"movement\": null, \"path\": null, \"placement\": null, \"port\": null, \"preset\": null, \"schema\": null, \"site\": null, \"sku\": null, \"stock\": null}, \"layout\": {\"aisle_spacing\": 3.0, \"bay_spacing\": 1.0, \"code_pattern\": null, \"cross_aisles\": null, \"height_cost\": 0.0, \"level_height\": 1.0, \"port_mix\": false}, \"levels\": {\"count\": null, \"method\": \"calibrated\", \"storage_bounds\": null, \"storage_max\": null, \"throughput_bounds\": null, \"throughput_max\": null, \"volume_bounds\": null, \"volume_max\": null}, \"moves\": {\"caution\": 1.0, \"handling_cost\": 0.0, \"max\": 100.0, \"payback_days\": 30.0}, \"policy\": \"fcm\", \"publish\": {\"approval\": false, \"keep_runs\": 90, \"lock_wait_seconds\": 600.0, \"report_folder\": null, \"report_url\": null, \"schema\": null, \"write_back\": false}, \"quality\": {\"max_bad_share\": 0.0, \"stale_days\": 3.0}, \"schedule\": \"0 2 * * *\", \"seed\": 0, \"shapes\": {\"enabled\": false}, \"sites\": {}, \"storage\": {\"fill\": false}, \"timezone\": \"UTC\", \"tour\": {\"enabled\": false, \"max_aisle_share\": null, \"max_lines\": 300000, \"steps\": 400000000}}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL),
('d90cefec-78d7-44ee-be08-19770993fcda','north',3,'draft','2025-04-01','2025-01-01','2026-12-19 19:12:23.648593',NULL,NULL,'fcm','{\"demand\": {\"estimator\": \"recent\", \"half_life_days\": 21.0, \"new_days\": 30, \"window_days\": 90}, \"ergonomics\": {\"band\": null, \"fast_share\": 0.2, \"heavy_weight\": null, \"penalty\": 10.0}, \"fcm\": {\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, \"inputs\": {\"location\": null, \"movement\": null, \"path\": null, \"placement\": null, \"port\": null, \"preset\": null, \"schema\": null, \"site\": null, \"sku\": null, \"stock\": null}, \"layout\": {\"aisle_spacing\": 3.0, \"bay_spacing\": 1.0, \"code_pattern\": null, \"cross_aisles\": null, \"height_cost\": 0.0, \"level_height\": 1.0, \"port_mix\": false}, \"levels\": {\"count\": null, \"method\": \"calibrated\", \"storage_bounds\": null, \"storage_max\": null, \"throughput_bounds\": null, \"throughput_max\": null, \"volume_bounds\": null, \"volume_max\": null}, \"moves\": {\"caution\": 1.0, \"handling_cost\": 0.0, \"max\": 3.0, \"payback_days\": 30.0}, \"policy\": \"fcm\", \"publish\": {\"approval\": true, \"keep_runs\": 90, \"lock_wait_seconds\": 600.0, \"report_folder\": null, \"report_url\": null, \"schema\": null, \"write_back\": false}, \"quality\": {\"max_bad_share\": 0.05, \"stale_days\": 3.0}, \"schedule\": \"0 2 * * *\", \"seed\": 0, \"shapes\": {\"enabled\": false}, \"sites\": {}, \"storage\": {\"fill\": false}, \"timezone\": \"UTC\", \"tour\": {\"enabled\": false, \"max_aisle_share\": null, \"max_lines\": 300000, \"steps\": 400000000}}',10625.360240973341,6000.675981331087,3219.936649790497,3216.4393627918935,3,0.62449962553777,193.2642857142857,176.78571428571428,140.15,NULL,'{\"settings\": \"[{\\\"attributes\\\": {}, \\\"clusters\\\": \\\"auto\\\", \\\"features\\\": \\\"ratio\\\", \\\"fuzziness\\\": 2.0, \\\"switch_margin\\\": 0.5, \\\"volume\\\": false}, 0, false]\", \"points\": \"a29aea9c85e800a7\", \"skus\": 10, \"names\": [\"ratio\", \"slots\"], \"low\": [-1.0694687786497832, 0.0], \"scale\": [0.19356404095671503, 0.019356404095671506], \"centers\": [[0.030183723263822806, 0.0], [0.9722376843309833, 0.0], [0.31581001058059277, 0.0]], \"cluster_ids\": [3, 1, 2]}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_sku` (
  `run_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `throughput` double DEFAULT NULL,
  `throughput_source` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `throughput_level` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `slots_needed` int(11) DEFAULT NULL,
  `slots_source` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `storage_level` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `slots_assigned` int(11) DEFAULT NULL,
  `cluster_id` int(11) DEFAULT NULL,
  `membership` double DEFAULT NULL,
  `storage_class` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `load_weight` double DEFAULT NULL,
  `load_volume` double DEFAULT NULL,
  `reason` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  KEY `ix_slotting_sku_run` (`run_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_sku` VALUES
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','0017','<script>',60,'stated','VH',1,'stated','M',1,1,0.9977479197345287,NULL,50,10,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','17','=SUM(A1)',45,'stated','VH',1,'history','M',1,1,0.9974403335175872,NULL,60,10,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 48.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','1E3','\'); DROP TABLE wms_sku; --',1.825092551561144,'history','M',1,'history','M',1,2,0.9727022514074621,NULL,70,10,'1.83 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 24.5.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','85123A','😀',0.18712813669905662,'history','VL',1,'history','M',1,3,0.9980279343897793,NULL,100,10,'0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','85123a','a\\b',1.4570327646374563,'history','M',1,'history','M',1,2,0.9985405011825825,NULL,90,10,'1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','Größe-Ü','\\N',0.13735367159659523,'history','VL',1,'history','M',1,3,0.9779101133235937,NULL,110.00000000000001,10,'0.137 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','NA','100%s :site',1.3307515418579405,'history','M',1,'history','M',1,2,0.9995990336548735,NULL,80,10,'1.33 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','O\'Neil 50%','6\" pipe, bent',0.18685117442131885,'history','VL',1,'history','M',1,3,0.9979749617901063,NULL,120,10,'0.187 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 84.5.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','ice','Ice cream',0.32746519507376426,'history','L',1,'history','M',1,3,0.9298882989660333,'cold',130,10,'0.327 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
('2c3e437a-7b18-4b59-91fe-b6111dd1cf6d','north','new',NULL,0.6648595407073313,'level','L',1,'stated','VL',1,2,0.649076903445259,NULL,140,NULL,'0.665 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 88.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','0017','<script>',60,'stated','VH',1,'stated','M',1,1,0.9975799900002595,NULL,50,10,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','17','=SUM(A1)',45,'stated','VH',1,'history','M',1,1,0.9971866735169737,NULL,60,10,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','1E3','\'); DROP TABLE wms_sku; --',1.8413798176411473,'history','M',1,'history','M',1,2,0.9880525249181293,NULL,70,10,'1.84 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','85123A','😀',0.20876508073527678,'history','VL',1,'history','M',1,3,0.9952185104173077,NULL,100,10,'0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','85123a','a\\b',1.5076213625315191,'history','L',1,'history','M',1,2,0.9996692127886316,NULL,90,10,'1.51 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','Größe-Ü','\\N',0.22204445713679943,'history','VL',1,'history','M',1,3,0.9979215336198137,NULL,110.00000000000001,10,'0.222 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','NA','100%s :site',1.4232071056995526,'history','L',1,'history','M',1,2,0.9964820385252938,NULL,80,10,'1.42 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','O\'Neil 50%','6\" pipe, bent',0.20854873377533018,'history','VL',1,'history','M',1,3,0.9951656058600851,NULL,120,10,'0.209 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','ice','Ice cream',0.39449461891023874,'history','VL',1,'history','M',1,3,0.9237555667006319,'cold',130,10,'0.394 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
('3d75a1ce-4edc-4aa4-8876-c0948d3129b0','north','new',NULL,1.4654142341155358,'level','L',1,'stated','VL',1,2,0.9985411696484784,NULL,140,NULL,'1.47 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','0017','<script>',60,'stated','VH',1,'stated','M',1,1,0.9975401115133541,NULL,50,10,'60 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 24.5.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','17','=SUM(A1)',45,'stated','VH',1,'history','M',1,1,0.9971353087834001,NULL,60,10,'45 trips a day (stated) on 1 slot puts it in cluster 1 of 3, at a distance of 28.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','1E3','\'); DROP TABLE wms_sku; --',2.0188116778861493,'history','M',1,'history','M',1,2,0.9804435780269662,NULL,70,10,'2.02 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 48.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','85123A','😀',0.19688337694251037,'history','VL',1,'history','M',1,3,0.990002439471556,NULL,100,10,'0.197 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','85123a','a\\b',1.4630740233036326,'history','L',1,'history','M',1,2,0.995552655602326,NULL,90,10,'1.46 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 64.5.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','Größe-Ü','\\N',0.20535841191299303,'history','VL',1,'history','M',1,3,0.9926626653124391,NULL,110.00000000000001,10,'0.205 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 104.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','NA','100%s :site',1.556912061109338,'history','M',1,'history','M',1,2,0.9995075679676507,NULL,80,10,'1.56 trips a day (measured) on 1 slot puts it in cluster 2 of 3, at a distance of 44.5. It is pinned.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','O\'Neil 50%','6\" pipe, bent',0.2803063115314782,'history','VL',1,'history','M',1,3,0.9979382249780254,NULL,120,10,'0.28 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 88.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','ice','Ice cream',0.36285110996687797,'history','VL',1,'history','M',1,3,0.9616896570971774,'cold',130,10,'0.363 trips a day (measured) on 1 slot puts it in cluster 3 of 3, at a distance of 108. Fit rules keep it out of some locations.'),
('d90cefec-78d7-44ee-be08-19770993fcda','north','new',NULL,1.4630740233036326,'level','L',1,'stated','VL',1,2,0.995552655602326,NULL,140,NULL,'1.46 trips a day (from its level) on 1 slot puts it in cluster 2 of 3, at a distance of 84.5.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','0017','<script>',60,'stated','VH',1,'stated','M',0,1,0.9975401114985897,NULL,50,10,'60 trips a day (stated), so it shares zone 1 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','17','=SUM(A1)',45,'stated','VH',1,'history','M',0,1,0.9971353087389248,NULL,60,10,'45 trips a day (stated), so it shares zone 1 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','1E3','\'); DROP TABLE wms_sku; --',2.0188116778861493,'history','M',1,'history','M',0,2,0.9804435787869167,NULL,70,10,'2.02 trips a day (measured), so it shares zone 2 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','85123A','😀',0.19688337694251037,'history','VL',1,'history','M',0,3,0.9900024328719537,NULL,100,10,'0.197 trips a day (measured), so it shares zone 3 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','85123a','a\\b',1.4630740233036326,'history','L',1,'history','M',0,2,0.9955526543564978,NULL,90,10,'1.46 trips a day (measured), so it shares zone 2 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','Größe-Ü','\\N',0.20535841191299303,'history','VL',1,'history','M',0,3,0.9926626595425618,NULL,110.00000000000001,10,'0.205 trips a day (measured), so it shares zone 3 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','NA','100%s :site',1.556912061109338,'history','M',1,'history','M',0,2,0.9995075676272597,NULL,80,10,'1.56 trips a day (measured), so it shares zone 2 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','O\'Neil 50%','6\" pipe, bent',0.2803063115314782,'history','VL',1,'history','M',0,3,0.997938228526561,NULL,120,10,'0.28 trips a day (measured), so it shares zone 3 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','ice','Ice cream',0.36285110996687797,'history','VL',1,'history','M',0,3,0.9616896739233287,'cold',130,10,'0.363 trips a day (measured), so it shares zone 3 of 3.'),
('4aa060e8-bdd9-49e6-81ff-b0dbd8ac936f','Süd 2','new',NULL,1.4630740233036326,'level','L',1,'stated','VL',0,2,0.9955526543564978,NULL,140,NULL,'1.46 trips a day (from its level), so it shares zone 2 of 3.');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `slotting_version` (
  `version_num` varchar(32) NOT NULL,
  PRIMARY KEY (`version_num`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `slotting_version` VALUES
('0001');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_location` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `x` double DEFAULT NULL,
  `y` double DEFAULT NULL,
  `z` double DEFAULT NULL,
  `distance` double DEFAULT NULL,
  `point_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `aisle` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `pick_sequence` double DEFAULT NULL,
  `positions` int(11) DEFAULT NULL,
  `storage_class` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `max_weight` double DEFAULT NULL,
  `max_volume` double DEFAULT NULL,
  `blocked` tinyint(1) DEFAULT NULL,
  KEY `ix_wms_location_site` (`site_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_location` VALUES
('north','01',3,20,0,NULL,'p0','A',1,1,NULL,500,50,0),
('north','1',3,40,1.2,NULL,'p1','A',2,1,NULL,500,50,0),
('north','a-1',3,60,0,NULL,'p2','A',3,1,NULL,500,50,0),
('north','A-1',3,80,1.2,NULL,'p3','A',4,1,NULL,500,50,0),
('north','A-2',3,100,0,NULL,'p4','A',5,2,NULL,500,50,0),
('north','B-1',9,20,1.2,NULL,'p5','B',6,1,NULL,500,50,0),
('north','B-2',9,40,0,NULL,'p6','B',7,1,NULL,500,50,0),
('north','Süd/3',9,60,1.2,NULL,'p7','B',8,1,NULL,500,50,1),
('north','2E1',9,80,0,NULL,'p8','B',9,1,NULL,500,50,0),
('north','cold',9,100,1.2,NULL,'p9','B',10,1,'cold',500,50,0),
('north','shut',9,120,0,NULL,'p10','B',11,1,NULL,500,50,1),
('Süd 2','01',3,20,0,NULL,'p0','A',1,1,NULL,500,50,0),
('Süd 2','1',3,40,1.2,NULL,'p1','A',2,1,NULL,500,50,0),
('Süd 2','a-1',3,60,0,NULL,'p2','A',3,1,NULL,500,50,0),
('Süd 2','A-1',3,80,1.2,NULL,'p3','A',4,1,NULL,500,50,0),
('Süd 2','A-2',3,100,0,NULL,'p4','A',5,2,NULL,500,50,0),
('Süd 2','B-1',9,20,1.2,NULL,'p5','B',6,1,NULL,500,50,0),
('Süd 2','B-2',9,40,0,NULL,'p6','B',7,1,NULL,500,50,0),
('Süd 2','Süd/3',9,60,1.2,NULL,'p7','B',8,1,NULL,500,50,1),
('Süd 2','2E1',9,80,0,NULL,'p8','B',9,1,NULL,500,50,0),
('Süd 2','cold',9,100,1.2,NULL,'p9','B',10,1,'cold',500,50,0),
('Süd 2','shut',9,120,0,NULL,'p10','B',11,1,NULL,500,50,1);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_movement` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `moved_at` datetime(6) DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `kind` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `quantity` double DEFAULT NULL,
  `order_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `port_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `in_utc` tinyint(1) DEFAULT NULL,
  KEY `ix_wms_movement_site` (`site_id`,`moved_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_movement` VALUES
('north','2025-03-18 08:10:00.000000','17','pick',4,'0180','pack',0),
('north','2025-03-18 08:11:00.000000','NA','pick',2,'0180','pack',0),
('north','2025-03-18 09:10:00.000000','0017','pick',4,'0181','dock',0),
('north','2025-03-18 10:10:00.000000','85123a','pick',2,'0182','dock',0),
('north','2025-03-18 10:11:00.000000','NA','pick',3,'0182','dock',0),
('north','2025-03-18 11:10:00.000000','85123a','pick',3,'0183','dock',0),
('north','2025-03-18 11:11:00.000000','NA','pick',2,'0183','dock',0),
('north','2025-03-18 12:10:00.000000','85123a','pick',3,'0184','dock',1),
('north','2025-03-19 08:10:00.000000','0017','pick',3,'0190','pack',0),
('north','2025-03-19 08:11:00.000000','17','pick',1,'0190','pack',0),
('north','2025-03-19 09:10:00.000000','1E3','pick',2,'0191','dock',0),
('north','2025-03-19 09:11:00.000000','NA','pick',2,'0191','dock',0),
('north','2025-03-19 10:10:00.000000','17','pick',3,'0192','dock',0),
('north','2025-03-19 10:11:00.000000','85123a','pick',1,'0192','dock',0),
('north','2025-03-19 10:12:00.000000','Größe-Ü','pick',3,'0192','dock',0),
('north','2025-03-19 11:10:00.000000','1E3','pick',4,'0193','dock',0),
('north','2025-03-19 11:11:00.000000','85123a','pick',4,'0193','dock',0),
('north','2025-03-19 12:10:00.000000','0017','pick',3,'0194','dock',1),
('north','2025-03-19 12:11:00.000000','17','pick',3,'0194','dock',1),
('north','2025-03-20 08:10:00.000000','0017','pick',4,'0200','pack',0),
('north','2025-03-20 09:10:00.000000','1E3','pick',3,'0201','dock',0),
('north','2025-03-20 09:11:00.000000','NA','pick',2,'0201','dock',0),
('north','2025-03-20 10:10:00.000000','0017','pick',4,'0202','dock',0),
('north','2025-03-20 10:11:00.000000','85123a','pick',3,'0202','dock',0),
('north','2025-03-20 11:10:00.000000','17','pick',3,'0203','dock',0),
('north','2025-03-20 11:11:00.000000','NA','pick',2,'0203','dock',0),
('north','2025-03-20 12:10:00.000000','0017','pick',2,'0204','dock',1),
('north','2025-03-20 12:11:00.000000','NA','pick',1,'0204','dock',1),
('north','2025-03-20 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('north','2025-03-21 08:10:00.000000','17','pick',1,'0210','pack',0),
('north','2025-03-21 08:11:00.000000','85123A','pick',1,'0210','pack',0),
('north','2025-03-21 09:10:00.000000','85123a','pick',3,'0211','dock',0),
('north','2025-03-21 09:11:00.000000','NA','pick',3,'0211','dock',0),
('north','2025-03-21 10:10:00.000000','17','pick',3,'0212','dock',0),
('north','2025-03-21 11:10:00.000000','17','pick',1,'0213','dock',0),
('north','2025-03-21 11:11:00.000000','NA','pick',3,'0213','dock',0),
('north','2025-03-21 12:10:00.000000','17','pick',3,'0214','dock',1),
('north','2025-03-21 12:11:00.000000','85123a','pick',4,'0214','dock',1),
('north','2025-03-22 08:10:00.000000','0017','pick',1,'0220','pack',0),
('north','2025-03-22 08:11:00.000000','17','pick',4,'0220','pack',0),
('north','2025-03-22 09:10:00.000000','17','pick',3,'0221','dock',0),
('north','2025-03-22 09:11:00.000000','85123a','pick',1,'0221','dock',0),
('north','2025-03-22 10:10:00.000000','0017','pick',1,'0222','dock',0),
('north','2025-03-22 10:11:00.000000','17','pick',1,'0222','dock',0),
('north','2025-03-22 10:12:00.000000','ice','pick',1,'0222','dock',0),
('north','2025-03-22 11:10:00.000000','1E3','pick',1,'0223','dock',0),
('north','2025-03-22 11:11:00.000000','O\'Neil 50%','pick',4,'0223','dock',0),
('north','2025-03-22 12:10:00.000000','0017','pick',3,'0224','dock',1),
('north','2025-03-22 12:11:00.000000','17','pick',4,'0224','dock',1),
('north','2025-03-23 08:10:00.000000','17','pick',4,'0230','pack',0),
('north','2025-03-23 08:11:00.000000','1E3','pick',4,'0230','pack',0),
('north','2025-03-23 09:10:00.000000','0017','pick',4,'0231','dock',0),
('north','2025-03-23 10:10:00.000000','17','pick',2,'0232','dock',0),
('north','2025-03-23 10:11:00.000000','NA','pick',4,'0232','dock',0),
('north','2025-03-23 11:10:00.000000','0017','pick',2,'0233','dock',0),
('north','2025-03-23 11:11:00.000000','17','pick',2,'0233','dock',0),
('north','2025-03-23 12:10:00.000000','17','pick',3,'0234','dock',1),
('north','2025-03-23 12:11:00.000000','85123a','pick',1,'0234','dock',1),
('north','2025-03-24 08:10:00.000000','85123a','pick',1,'0240','pack',0),
('north','2025-03-24 08:11:00.000000','NA','pick',4,'0240','pack',0),
('north','2025-03-24 08:12:00.000000','O\'Neil 50%','pick',4,'0240','pack',0),
('north','2025-03-24 09:10:00.000000','17','pick',2,'0241','dock',0),
('north','2025-03-24 10:10:00.000000','17','pick',3,'0242','dock',0),
('north','2025-03-24 10:11:00.000000','1E3','pick',4,'0242','dock',0),
('north','2025-03-24 11:10:00.000000','17','pick',4,'0243','dock',0),
('north','2025-03-24 11:11:00.000000','NA','pick',4,'0243','dock',0),
('north','2025-03-24 12:10:00.000000','85123a','pick',3,'0244','dock',1),
('north','2025-03-24 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('north','2025-03-25 08:10:00.000000','0017','pick',2,'0250','pack',0),
('north','2025-03-25 08:11:00.000000','85123a','pick',3,'0250','pack',0),
('north','2025-03-25 09:10:00.000000','85123a','pick',4,'0251','dock',0),
('north','2025-03-25 10:10:00.000000','0017','pick',1,'0252','dock',0),
('north','2025-03-25 10:11:00.000000','85123A','pick',2,'0252','dock',0),
('north','2025-03-25 10:12:00.000000','NA','pick',2,'0252','dock',0),
('north','2025-03-25 11:10:00.000000','1E3','pick',3,'0253','dock',0),
('north','2025-03-25 12:10:00.000000','17','pick',4,'0254','dock',1),
('north','2025-03-26 08:10:00.000000','1E3','pick',2,'0260','pack',0),
('north','2025-03-26 08:11:00.000000','85123a','pick',2,'0260','pack',0),
('north','2025-03-26 09:10:00.000000','1E3','pick',4,'0261','dock',0),
('north','2025-03-26 09:11:00.000000','85123a','pick',4,'0261','dock',0),
('north','2025-03-26 10:10:00.000000','0017','pick',1,'0262','dock',0),
('north','2025-03-26 11:10:00.000000','17','pick',1,'0263','dock',0),
('north','2025-03-26 11:11:00.000000','1E3','pick',3,'0263','dock',0),
('north','2025-03-26 11:12:00.000000','NA','pick',1,'0263','dock',0),
('north','2025-03-26 12:10:00.000000','17','pick',3,'0264','dock',1),
('north','2025-03-27 08:10:00.000000','0017','pick',4,'0270','pack',0),
('north','2025-03-27 09:10:00.000000','0017','pick',4,'0271','dock',0),
('north','2025-03-27 09:11:00.000000','17','pick',4,'0271','dock',0),
('north','2025-03-27 09:12:00.000000','ice','pick',1,'0271','dock',0),
('north','2025-03-27 10:10:00.000000','0017','pick',3,'0272','dock',0),
('north','2025-03-27 11:10:00.000000','17','pick',2,'0273','dock',0),
('north','2025-03-27 11:11:00.000000','1E3','pick',3,'0273','dock',0),
('north','2025-03-27 11:12:00.000000','NA','pick',4,'0273','dock',0),
('north','2025-03-27 12:10:00.000000','0017','pick',2,'0274','dock',1),
('north','2025-03-27 12:11:00.000000','17','pick',2,'0274','dock',1),
('north','2025-03-27 12:12:00.000000','1E3','pick',2,'0274','dock',1),
('north','2025-03-28 08:10:00.000000','17','pick',1,'0280','pack',0),
('north','2025-03-28 08:11:00.000000','1E3','pick',2,'0280','pack',0),
('north','2025-03-28 09:10:00.000000','NA','pick',1,'0281','dock',0),
('north','2025-03-28 10:10:00.000000','1E3','pick',4,'0282','dock',0),
('north','2025-03-28 11:10:00.000000','1E3','pick',4,'0283','dock',0),
('north','2025-03-28 12:10:00.000000','17','pick',1,'0284','dock',1),
('north','2025-03-28 12:11:00.000000','NA','pick',1,'0284','dock',1),
('north','2025-03-28 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('north','2025-03-29 08:10:00.000000','1E3','pick',3,'0290','pack',0),
('north','2025-03-29 08:11:00.000000','85123a','pick',4,'0290','pack',0),
('north','2025-03-29 09:10:00.000000','17','pick',3,'0291','dock',0),
('north','2025-03-29 09:11:00.000000','1E3','pick',2,'0291','dock',0),
('north','2025-03-29 09:12:00.000000','ice','pick',4,'0291','dock',0),
('north','2025-03-29 10:10:00.000000','1E3','pick',2,'0292','dock',0),
('north','2025-03-29 11:10:00.000000','17','pick',3,'0293','dock',0),
('north','2025-03-29 11:11:00.000000','85123a','pick',1,'0293','dock',0),
('north','2025-03-29 12:10:00.000000','17','pick',2,'0294','dock',1),
('north','2025-03-30 08:10:00.000000','17','pick',3,'0300','pack',0),
('north','2025-03-30 08:11:00.000000','NA','pick',1,'0300','pack',0),
('north','2025-03-30 09:10:00.000000','1E3','pick',1,'0301','dock',0),
('north','2025-03-30 10:10:00.000000','85123a','pick',2,'0302','dock',0),
('north','2025-03-30 10:11:00.000000','Größe-Ü','pick',2,'0302','dock',0),
('north','2025-03-30 11:10:00.000000','0017','pick',1,'0303','dock',0),
('north','2025-03-30 11:11:00.000000','NA','pick',2,'0303','dock',0),
('north','2025-03-30 11:12:00.000000','ice','pick',4,'0303','dock',0),
('north','2025-03-30 12:10:00.000000','1E3','pick',3,'0304','dock',1),
('north','2025-03-30 12:11:00.000000','85123a','pick',4,'0304','dock',1),
('north','2025-03-31 08:10:00.000000','85123a','pick',3,'0310','pack',0),
('north','2025-03-31 08:11:00.000000','NA','pick',3,'0310','pack',0),
('north','2025-03-31 09:10:00.000000','1E3','pick',4,'0311','dock',0),
('north','2025-03-31 09:11:00.000000','NA','pick',4,'0311','dock',0),
('north','2025-03-31 10:10:00.000000','17','pick',1,'0312','dock',0),
('north','2025-03-31 10:11:00.000000','1E3','pick',3,'0312','dock',0),
('north','2025-03-31 10:12:00.000000','O\'Neil 50%','pick',2,'0312','dock',0),
('north','2025-03-31 11:10:00.000000','17','pick',4,'0313','dock',0),
('north','2025-03-31 11:11:00.000000','1E3','pick',1,'0313','dock',0),
('north','2025-03-31 11:12:00.000000','NA','pick',2,'0313','dock',0),
('north','2025-03-31 12:10:00.000000','1E3','pick',3,'0314','dock',1),
('north','2025-03-31 15:00:00.000000','gone','pick',1,NULL,'dock',0),
('Süd 2','2025-03-18 08:10:00.000000','17','pick',4,'0180','pack',0),
('Süd 2','2025-03-18 08:11:00.000000','NA','pick',2,'0180','pack',0),
('Süd 2','2025-03-18 09:10:00.000000','0017','pick',4,'0181','dock',0),
('Süd 2','2025-03-18 10:10:00.000000','85123a','pick',2,'0182','dock',0),
('Süd 2','2025-03-18 10:11:00.000000','NA','pick',3,'0182','dock',0),
('Süd 2','2025-03-18 11:10:00.000000','85123a','pick',3,'0183','dock',0),
('Süd 2','2025-03-18 11:11:00.000000','NA','pick',2,'0183','dock',0),
('Süd 2','2025-03-18 12:10:00.000000','85123a','pick',3,'0184','dock',1),
('Süd 2','2025-03-19 08:10:00.000000','0017','pick',3,'0190','pack',0),
('Süd 2','2025-03-19 08:11:00.000000','17','pick',1,'0190','pack',0),
('Süd 2','2025-03-19 09:10:00.000000','1E3','pick',2,'0191','dock',0),
('Süd 2','2025-03-19 09:11:00.000000','NA','pick',2,'0191','dock',0),
('Süd 2','2025-03-19 10:10:00.000000','17','pick',3,'0192','dock',0),
('Süd 2','2025-03-19 10:11:00.000000','85123a','pick',1,'0192','dock',0),
('Süd 2','2025-03-19 10:12:00.000000','Größe-Ü','pick',3,'0192','dock',0),
('Süd 2','2025-03-19 11:10:00.000000','1E3','pick',4,'0193','dock',0),
('Süd 2','2025-03-19 11:11:00.000000','85123a','pick',4,'0193','dock',0),
('Süd 2','2025-03-19 12:10:00.000000','0017','pick',3,'0194','dock',1),
('Süd 2','2025-03-19 12:11:00.000000','17','pick',3,'0194','dock',1),
('Süd 2','2025-03-20 08:10:00.000000','0017','pick',4,'0200','pack',0),
('Süd 2','2025-03-20 09:10:00.000000','1E3','pick',3,'0201','dock',0),
('Süd 2','2025-03-20 09:11:00.000000','NA','pick',2,'0201','dock',0),
('Süd 2','2025-03-20 10:10:00.000000','0017','pick',4,'0202','dock',0),
('Süd 2','2025-03-20 10:11:00.000000','85123a','pick',3,'0202','dock',0),
('Süd 2','2025-03-20 11:10:00.000000','17','pick',3,'0203','dock',0),
('Süd 2','2025-03-20 11:11:00.000000','NA','pick',2,'0203','dock',0),
('Süd 2','2025-03-20 12:10:00.000000','0017','pick',2,'0204','dock',1),
('Süd 2','2025-03-20 12:11:00.000000','NA','pick',1,'0204','dock',1),
('Süd 2','2025-03-20 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('Süd 2','2025-03-21 08:10:00.000000','17','pick',1,'0210','pack',0),
('Süd 2','2025-03-21 08:11:00.000000','85123A','pick',1,'0210','pack',0),
('Süd 2','2025-03-21 09:10:00.000000','85123a','pick',3,'0211','dock',0),
('Süd 2','2025-03-21 09:11:00.000000','NA','pick',3,'0211','dock',0),
('Süd 2','2025-03-21 10:10:00.000000','17','pick',3,'0212','dock',0),
('Süd 2','2025-03-21 11:10:00.000000','17','pick',1,'0213','dock',0),
('Süd 2','2025-03-21 11:11:00.000000','NA','pick',3,'0213','dock',0),
('Süd 2','2025-03-21 12:10:00.000000','17','pick',3,'0214','dock',1),
('Süd 2','2025-03-21 12:11:00.000000','85123a','pick',4,'0214','dock',1),
('Süd 2','2025-03-22 08:10:00.000000','0017','pick',1,'0220','pack',0),
('Süd 2','2025-03-22 08:11:00.000000','17','pick',4,'0220','pack',0),
('Süd 2','2025-03-22 09:10:00.000000','17','pick',3,'0221','dock',0),
('Süd 2','2025-03-22 09:11:00.000000','85123a','pick',1,'0221','dock',0),
('Süd 2','2025-03-22 10:10:00.000000','0017','pick',1,'0222','dock',0),
('Süd 2','2025-03-22 10:11:00.000000','17','pick',1,'0222','dock',0),
('Süd 2','2025-03-22 10:12:00.000000','ice','pick',1,'0222','dock',0),
('Süd 2','2025-03-22 11:10:00.000000','1E3','pick',1,'0223','dock',0),
('Süd 2','2025-03-22 11:11:00.000000','O\'Neil 50%','pick',4,'0223','dock',0),
('Süd 2','2025-03-22 12:10:00.000000','0017','pick',3,'0224','dock',1),
('Süd 2','2025-03-22 12:11:00.000000','17','pick',4,'0224','dock',1),
('Süd 2','2025-03-23 08:10:00.000000','17','pick',4,'0230','pack',0),
('Süd 2','2025-03-23 08:11:00.000000','1E3','pick',4,'0230','pack',0),
('Süd 2','2025-03-23 09:10:00.000000','0017','pick',4,'0231','dock',0),
('Süd 2','2025-03-23 10:10:00.000000','17','pick',2,'0232','dock',0),
('Süd 2','2025-03-23 10:11:00.000000','NA','pick',4,'0232','dock',0),
('Süd 2','2025-03-23 11:10:00.000000','0017','pick',2,'0233','dock',0),
('Süd 2','2025-03-23 11:11:00.000000','17','pick',2,'0233','dock',0),
('Süd 2','2025-03-23 12:10:00.000000','17','pick',3,'0234','dock',1),
('Süd 2','2025-03-23 12:11:00.000000','85123a','pick',1,'0234','dock',1),
('Süd 2','2025-03-24 08:10:00.000000','85123a','pick',1,'0240','pack',0),
('Süd 2','2025-03-24 08:11:00.000000','NA','pick',4,'0240','pack',0),
('Süd 2','2025-03-24 08:12:00.000000','O\'Neil 50%','pick',4,'0240','pack',0),
('Süd 2','2025-03-24 09:10:00.000000','17','pick',2,'0241','dock',0),
('Süd 2','2025-03-24 10:10:00.000000','17','pick',3,'0242','dock',0),
('Süd 2','2025-03-24 10:11:00.000000','1E3','pick',4,'0242','dock',0),
('Süd 2','2025-03-24 11:10:00.000000','17','pick',4,'0243','dock',0),
('Süd 2','2025-03-24 11:11:00.000000','NA','pick',4,'0243','dock',0),
('Süd 2','2025-03-24 12:10:00.000000','85123a','pick',3,'0244','dock',1),
('Süd 2','2025-03-24 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('Süd 2','2025-03-25 08:10:00.000000','0017','pick',2,'0250','pack',0),
('Süd 2','2025-03-25 08:11:00.000000','85123a','pick',3,'0250','pack',0),
('Süd 2','2025-03-25 09:10:00.000000','85123a','pick',4,'0251','dock',0),
('Süd 2','2025-03-25 10:10:00.000000','0017','pick',1,'0252','dock',0),
('Süd 2','2025-03-25 10:11:00.000000','85123A','pick',2,'0252','dock',0),
('Süd 2','2025-03-25 10:12:00.000000','NA','pick',2,'0252','dock',0),
('Süd 2','2025-03-25 11:10:00.000000','1E3','pick',3,'0253','dock',0),
('Süd 2','2025-03-25 12:10:00.000000','17','pick',4,'0254','dock',1),
('Süd 2','2025-03-26 08:10:00.000000','1E3','pick',2,'0260','pack',0),
('Süd 2','2025-03-26 08:11:00.000000','85123a','pick',2,'0260','pack',0),
('Süd 2','2025-03-26 09:10:00.000000','1E3','pick',4,'0261','dock',0),
('Süd 2','2025-03-26 09:11:00.000000','85123a','pick',4,'0261','dock',0),
('Süd 2','2025-03-26 10:10:00.000000','0017','pick',1,'0262','dock',0),
('Süd 2','2025-03-26 11:10:00.000000','17','pick',1,'0263','dock',0),
('Süd 2','2025-03-26 11:11:00.000000','1E3','pick',3,'0263','dock',0),
('Süd 2','2025-03-26 11:12:00.000000','NA','pick',1,'0263','dock',0),
('Süd 2','2025-03-26 12:10:00.000000','17','pick',3,'0264','dock',1),
('Süd 2','2025-03-27 08:10:00.000000','0017','pick',4,'0270','pack',0),
('Süd 2','2025-03-27 09:10:00.000000','0017','pick',4,'0271','dock',0),
('Süd 2','2025-03-27 09:11:00.000000','17','pick',4,'0271','dock',0),
('Süd 2','2025-03-27 09:12:00.000000','ice','pick',1,'0271','dock',0),
('Süd 2','2025-03-27 10:10:00.000000','0017','pick',3,'0272','dock',0),
('Süd 2','2025-03-27 11:10:00.000000','17','pick',2,'0273','dock',0),
('Süd 2','2025-03-27 11:11:00.000000','1E3','pick',3,'0273','dock',0),
('Süd 2','2025-03-27 11:12:00.000000','NA','pick',4,'0273','dock',0),
('Süd 2','2025-03-27 12:10:00.000000','0017','pick',2,'0274','dock',1),
('Süd 2','2025-03-27 12:11:00.000000','17','pick',2,'0274','dock',1),
('Süd 2','2025-03-27 12:12:00.000000','1E3','pick',2,'0274','dock',1),
('Süd 2','2025-03-28 08:10:00.000000','17','pick',1,'0280','pack',0),
('Süd 2','2025-03-28 08:11:00.000000','1E3','pick',2,'0280','pack',0),
('Süd 2','2025-03-28 09:10:00.000000','NA','pick',1,'0281','dock',0),
('Süd 2','2025-03-28 10:10:00.000000','1E3','pick',4,'0282','dock',0),
('Süd 2','2025-03-28 11:10:00.000000','1E3','pick',4,'0283','dock',0),
('Süd 2','2025-03-28 12:10:00.000000','17','pick',1,'0284','dock',1),
('Süd 2','2025-03-28 12:11:00.000000','NA','pick',1,'0284','dock',1),
('Süd 2','2025-03-28 06:30:00.250000','1E3','putaway',40,NULL,'dock',0),
('Süd 2','2025-03-29 08:10:00.000000','1E3','pick',3,'0290','pack',0),
('Süd 2','2025-03-29 08:11:00.000000','85123a','pick',4,'0290','pack',0),
('Süd 2','2025-03-29 09:10:00.000000','17','pick',3,'0291','dock',0),
('Süd 2','2025-03-29 09:11:00.000000','1E3','pick',2,'0291','dock',0),
('Süd 2','2025-03-29 09:12:00.000000','ice','pick',4,'0291','dock',0),
('Süd 2','2025-03-29 10:10:00.000000','1E3','pick',2,'0292','dock',0),
('Süd 2','2025-03-29 11:10:00.000000','17','pick',3,'0293','dock',0),
('Süd 2','2025-03-29 11:11:00.000000','85123a','pick',1,'0293','dock',0),
('Süd 2','2025-03-29 12:10:00.000000','17','pick',2,'0294','dock',1),
('Süd 2','2025-03-30 08:10:00.000000','17','pick',3,'0300','pack',0),
('Süd 2','2025-03-30 08:11:00.000000','NA','pick',1,'0300','pack',0),
('Süd 2','2025-03-30 09:10:00.000000','1E3','pick',1,'0301','dock',0),
('Süd 2','2025-03-30 10:10:00.000000','85123a','pick',2,'0302','dock',0),
('Süd 2','2025-03-30 10:11:00.000000','Größe-Ü','pick',2,'0302','dock',0),
('Süd 2','2025-03-30 11:10:00.000000','0017','pick',1,'0303','dock',0),
('Süd 2','2025-03-30 11:11:00.000000','NA','pick',2,'0303','dock',0),
('Süd 2','2025-03-30 11:12:00.000000','ice','pick',4,'0303','dock',0),
('Süd 2','2025-03-30 12:10:00.000000','1E3','pick',3,'0304','dock',1),
('Süd 2','2025-03-30 12:11:00.000000','85123a','pick',4,'0304','dock',1),
('Süd 2','2025-03-31 08:10:00.000000','85123a','pick',3,'0310','pack',0),
('Süd 2','2025-03-31 08:11:00.000000','NA','pick',3,'0310','pack',0),
('Süd 2','2025-03-31 09:10:00.000000','1E3','pick',4,'0311','dock',0),
('Süd 2','2025-03-31 09:11:00.000000','NA','pick',4,'0311','dock',0),
('Süd 2','2025-03-31 10:10:00.000000','17','pick',1,'0312','dock',0),
('Süd 2','2025-03-31 10:11:00.000000','1E3','pick',3,'0312','dock',0),
('Süd 2','2025-03-31 10:12:00.000000','O\'Neil 50%','pick',2,'0312','dock',0),
('Süd 2','2025-03-31 11:10:00.000000','17','pick',4,'0313','dock',0),
('Süd 2','2025-03-31 11:11:00.000000','1E3','pick',1,'0313','dock',0),
('Süd 2','2025-03-31 11:12:00.000000','NA','pick',2,'0313','dock',0),
('Süd 2','2025-03-31 12:10:00.000000','1E3','pick',3,'0314','dock',1),
('Süd 2','2025-03-31 15:00:00.000000','gone','pick',1,NULL,'dock',0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_path` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `from_point` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `to_point` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `distance` double DEFAULT NULL,
  KEY `ix_wms_path_site` (`site_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_path` VALUES
('north','gate','bench',6),
('north','gate','p0',23),
('north','bench','p5',23.5),
('north','p0','p1',20),
('north','p1','p2',20),
('north','p2','p3',20),
('north','p3','p4',20),
('north','p5','p6',20),
('north','p6','p7',20),
('north','p7','p8',20),
('north','p8','p9',20),
('north','p9','p10',20),
('north','p4','p9',6),
('Süd 2','gate','bench',6),
('Süd 2','gate','p0',23),
('Süd 2','bench','p5',23.5),
('Süd 2','p0','p1',20),
('Süd 2','p1','p2',20),
('Süd 2','p2','p3',20),
('Süd 2','p3','p4',20),
('Süd 2','p5','p6',20),
('Süd 2','p6','p7',20),
('Süd 2','p7','p8',20),
('Süd 2','p8','p9',20),
('Süd 2','p9','p10',20),
('Süd 2','p4','p9',6);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_placement` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `location_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `pinned` tinyint(1) DEFAULT NULL,
  KEY `ix_wms_placement_site` (`site_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_placement` VALUES
('north','01','O\'Neil 50%',1,0),
('north','1','NA',1,1),
('north','a-1','85123a',1,0),
('north','A-1','1E3',1,0),
('north','A-2','0017',2,0),
('north','B-1','Größe-Ü',1,0),
('north','B-2','85123A',1,0),
('north','2E1','17',1,0),
('north','cold','ice',1,0),
('Süd 2','01','O\'Neil 50%',1,0),
('Süd 2','1','NA',1,1),
('Süd 2','a-1','85123a',1,0),
('Süd 2','A-1','1E3',1,0),
('Süd 2','A-2','0017',2,0),
('Süd 2','B-1','Größe-Ü',1,0),
('Süd 2','B-2','85123A',1,0),
('Süd 2','2E1','17',1,0),
('Süd 2','cold','ice',1,0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_port` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `port_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `x` double DEFAULT NULL,
  `y` double DEFAULT NULL,
  `point_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `share` double DEFAULT NULL,
  KEY `ix_wms_port_site` (`site_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_port` VALUES
('north','dock',0,0,'gate',3),
('north','pack',6,0,'bench',1),
('Süd 2','dock',0,0,'gate',3),
('Süd 2','pack',6,0,'bench',1);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_sku` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `family` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `throughput` double DEFAULT NULL,
  `slots` int(11) DEFAULT NULL,
  `throughput_level` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `storage_level` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `volume` double DEFAULT NULL,
  `volume_level` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `weight` double DEFAULT NULL,
  `units_per_slot` double DEFAULT NULL,
  `storage_class` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `introduced_on` date DEFAULT NULL,
  `attributes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  KEY `ix_wms_sku_site` (`site_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_sku` VALUES
('north','0017','<script>','food',60,1,NULL,NULL,0.1,NULL,0.5,100,NULL,NULL,'{\"unit_price\": 1.5}'),
('north','17','=SUM(A1)','tools',45,NULL,NULL,NULL,0.1,NULL,0.6,100,NULL,NULL,'{\"unit_price\": 3}'),
('north','1E3','\'); DROP TABLE wms_sku; --','food',NULL,NULL,NULL,NULL,0.1,NULL,0.7,100,NULL,NULL,'{\"unit_price\": 4.5}'),
('north','NA','100%s :site','tools',NULL,NULL,NULL,NULL,0.1,NULL,0.8,100,NULL,NULL,'{\"unit_price\": 6}'),
('north','85123a','a\\b','food',NULL,NULL,NULL,NULL,0.1,NULL,0.9,100,NULL,NULL,'{\"unit_price\": 7.5}'),
('north','85123A','😀','tools',NULL,NULL,NULL,NULL,0.1,NULL,1,100,NULL,NULL,'{\"unit_price\": 9}'),
('north','Größe-Ü','\\N','food',NULL,NULL,NULL,NULL,0.1,NULL,1.1,100,NULL,NULL,'{\"unit_price\": 10.5}'),
('north','O\'Neil 50%','6\" pipe, bent','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.2,100,NULL,NULL,'{\"unit_price\": 12}'),
('north','ice','Ice cream','food',NULL,NULL,NULL,NULL,0.1,NULL,1.3,100,'cold',NULL,'{\"unit_price\": 13.5}'),
('north','new',NULL,'tools',NULL,1,'L','VL',NULL,'L',1.4,100,NULL,'2025-03-20','{\"unit_price\": 15}'),
('Süd 2','0017','<script>','food',60,1,NULL,NULL,0.1,NULL,0.5,100,NULL,NULL,'{\"unit_price\": 1.5}'),
('Süd 2','17','=SUM(A1)','tools',45,NULL,NULL,NULL,0.1,NULL,0.6,100,NULL,NULL,'{\"unit_price\": 3}'),
('Süd 2','1E3','\'); DROP TABLE wms_sku; --','food',NULL,NULL,NULL,NULL,0.1,NULL,0.7,100,NULL,NULL,'{\"unit_price\": 4.5}'),
('Süd 2','NA','100%s :site','tools',NULL,NULL,NULL,NULL,0.1,NULL,0.8,100,NULL,NULL,'{\"unit_price\": 6}'),
('Süd 2','85123a','a\\b','food',NULL,NULL,NULL,NULL,0.1,NULL,0.9,100,NULL,NULL,'{\"unit_price\": 7.5}'),
('Süd 2','85123A','😀','tools',NULL,NULL,NULL,NULL,0.1,NULL,1,100,NULL,NULL,'{\"unit_price\": 9}'),
('Süd 2','Größe-Ü','\\N','food',NULL,NULL,NULL,NULL,0.1,NULL,1.1,100,NULL,NULL,'{\"unit_price\": 10.5}'),
('Süd 2','O\'Neil 50%','6\" pipe, bent','tools',NULL,NULL,NULL,NULL,0.1,NULL,1.2,100,NULL,NULL,'{\"unit_price\": 12}'),
('Süd 2','ice','Ice cream','food',NULL,NULL,NULL,NULL,0.1,NULL,1.3,100,'cold',NULL,'{\"unit_price\": 13.5}'),
('Süd 2','new',NULL,'tools',NULL,1,'L','VL',NULL,'L',1.4,100,NULL,'2025-03-20','{\"unit_price\": 15}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wms_stock` (
  `site_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `stock_date` date DEFAULT NULL,
  `sku` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `quantity` double DEFAULT NULL,
  KEY `ix_wms_stock_site` (`site_id`,`stock_date`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wms_stock` VALUES
('north','2025-03-18','0017',80.5),
('north','2025-03-18','17',81.5),
('north','2025-03-18','1E3',82.5),
('north','2025-03-18','NA',83.5),
('north','2025-03-18','85123a',84.5),
('north','2025-03-18','85123A',85.5),
('north','2025-03-18','Größe-Ü',86.5),
('north','2025-03-18','O\'Neil 50%',87.5),
('north','2025-03-18','ice',88.5),
('north','2025-03-25','0017',40.5),
('north','2025-03-25','17',41.5),
('north','2025-03-25','1E3',42.5),
('north','2025-03-25','NA',43.5),
('north','2025-03-25','85123a',44.5),
('north','2025-03-25','85123A',45.5),
('north','2025-03-25','Größe-Ü',46.5),
('north','2025-03-25','O\'Neil 50%',47.5),
('north','2025-03-25','ice',48.5),
('Süd 2','2025-03-18','0017',80.5),
('Süd 2','2025-03-18','17',81.5),
('Süd 2','2025-03-18','1E3',82.5),
('Süd 2','2025-03-18','NA',83.5),
('Süd 2','2025-03-18','85123a',84.5),
('Süd 2','2025-03-18','85123A',85.5),
('Süd 2','2025-03-18','Größe-Ü',86.5),
('Süd 2','2025-03-18','O\'Neil 50%',87.5),
('Süd 2','2025-03-18','ice',88.5),
('Süd 2','2025-03-25','0017',40.5),
('Süd 2','2025-03-25','17',41.5),
('Süd 2','2025-03-25','1E3',42.5),
('Süd 2','2025-03-25','NA',43.5),
('Süd 2','2025-03-25','85123a',44.5),
('Süd 2','2025-03-25','85123A',45.5),
('Süd 2','2025-03-25','Größe-Ü',46.5),
('Süd 2','2025-03-25','O\'Neil 50%',47.5),
('Süd 2','2025-03-25','ice',48.5);
/*!50001 DROP VIEW IF EXISTS `current_slot_assignment`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slot_assignment` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`location_id` AS `location_id`,`t`.`sku` AS `sku`,`t`.`slots` AS `slots`,`t`.`cluster_id` AS `cluster_id`,`t`.`distance` AS `distance` from (`slot_assignment` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slot_move`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slot_move` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`step` AS `step`,`t`.`chain_id` AS `chain_id`,`t`.`kind` AS `kind`,`t`.`sku` AS `sku`,`t`.`from_location` AS `from_location`,`t`.`to_location` AS `to_location`,`t`.`saving` AS `saving`,`t`.`tour_saving` AS `tour_saving`,`t`.`reason` AS `reason` from (`slot_move` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slot_putaway`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slot_putaway` AS select `places`.`run_id` AS `run_id`,`places`.`site_id` AS `site_id`,`places`.`sku` AS `sku`,`places`.`location_id` AS `location_id`,`places`.`cluster_id` AS `cluster_id`,`places`.`slots` AS `slots`,`places`.`distance` AS `distance`,row_number() over ( partition by `places`.`site_id`,`places`.`sku` order by `places`.`distance`,`places`.`location_id`) AS `sequence` from (select `current_slot_assignment`.`run_id` AS `run_id`,`current_slot_assignment`.`site_id` AS `site_id`,`current_slot_assignment`.`sku` AS `sku`,`current_slot_assignment`.`location_id` AS `location_id`,`current_slot_assignment`.`cluster_id` AS `cluster_id`,`current_slot_assignment`.`slots` AS `slots`,`current_slot_assignment`.`distance` AS `distance` from `current_slot_assignment` union all select `s`.`run_id` AS `run_id`,`s`.`site_id` AS `site_id`,`s`.`sku` AS `sku`,`z`.`location_id` AS `location_id`,`z`.`cluster_id` AS `cluster_id`,`z`.`slots` AS `slots`,`z`.`distance` AS `distance` from (((`current_slotting_run` `r` join `slotting_sku` `s` on(`s`.`run_id` = `r`.`run_id`)) join `slot_zone` `z` on(`z`.`run_id` = `r`.`run_id` and `z`.`cluster_id` = `s`.`cluster_id`)) join `slotting_location` `l` on(`l`.`run_id` = `r`.`run_id` and `l`.`location_id` = `z`.`location_id`)) where `r`.`policy` = 'class' and coalesce(`s`.`storage_class`,'') = coalesce(`l`.`storage_class`,'') and coalesce(`s`.`load_weight` - `l`.`max_weight`,0) <= 1e-9 and coalesce(`s`.`load_volume` - `l`.`max_volume`,0) <= 1e-9) `places` */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slot_target`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slot_target` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`location_id` AS `location_id`,`t`.`sku` AS `sku`,`t`.`slots` AS `slots`,`t`.`cluster_id` AS `cluster_id`,`t`.`distance` AS `distance` from (`slot_target` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slot_zone`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slot_zone` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`location_id` AS `location_id`,`t`.`cluster_id` AS `cluster_id`,`t`.`slots` AS `slots`,`t`.`distance` AS `distance` from (`slot_zone` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_cluster`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_cluster` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`cluster_id` AS `cluster_id`,`t`.`center_throughput` AS `center_throughput`,`t`.`center_slots` AS `center_slots`,`t`.`center_volume` AS `center_volume`,`t`.`skus` AS `skus`,`t`.`slots` AS `slots`,`t`.`throughput` AS `throughput`,`t`.`expected_distance` AS `expected_distance` from (`slotting_cluster` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_finding`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_finding` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`severity` AS `severity`,`t`.`input` AS `input`,`t`.`row_key` AS `row_key`,`t`.`message` AS `message` from (`slotting_finding` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_location`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_location` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`location_id` AS `location_id`,`t`.`x` AS `x`,`t`.`y` AS `y`,`t`.`aisle` AS `aisle`,`t`.`distance` AS `distance`,`t`.`positions` AS `positions`,`t`.`blocked` AS `blocked`,`t`.`storage_class` AS `storage_class`,`t`.`max_weight` AS `max_weight`,`t`.`max_volume` AS `max_volume`,`t`.`current_trips` AS `current_trips`,`t`.`planned_trips` AS `planned_trips`,`t`.`target_trips` AS `target_trips` from (`slotting_location` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_port`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_port` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`port_id` AS `port_id`,`t`.`x` AS `x`,`t`.`y` AS `y`,`t`.`share` AS `share` from (`slotting_port` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_run`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_run` AS select `slotting_run`.`run_id` AS `run_id`,`slotting_run`.`site_id` AS `site_id`,`slotting_run`.`run_number` AS `run_number`,`slotting_run`.`status` AS `status`,`slotting_run`.`as_of` AS `as_of`,`slotting_run`.`window_start` AS `window_start`,`slotting_run`.`created_at` AS `created_at`,`slotting_run`.`published_at` AS `published_at`,`slotting_run`.`replaced_run_id` AS `replaced_run_id`,`slotting_run`.`policy` AS `policy`,`slotting_run`.`settings` AS `settings`,`slotting_run`.`current_distance` AS `current_distance`,`slotting_run`.`planned_distance` AS `planned_distance`,`slotting_run`.`target_distance` AS `target_distance`,`slotting_run`.`bound_distance` AS `bound_distance`,`slotting_run`.`moves` AS `moves`,`slotting_run`.`saving_share` AS `saving_share`,`slotting_run`.`current_tour` AS `current_tour`,`slotting_run`.`planned_tour` AS `planned_tour`,`slotting_run`.`target_tour` AS `target_tour`,`slotting_run`.`overflow_share` AS `overflow_share`,`slotting_run`.`cluster_model` AS `cluster_model` from `slotting_run` where `slotting_run`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!50001 DROP VIEW IF EXISTS `current_slotting_sku`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 SQL SECURITY DEFINER */
/*!50001 VIEW `current_slotting_sku` AS select `t`.`run_id` AS `run_id`,`t`.`site_id` AS `site_id`,`t`.`sku` AS `sku`,`t`.`description` AS `description`,`t`.`throughput` AS `throughput`,`t`.`throughput_source` AS `throughput_source`,`t`.`throughput_level` AS `throughput_level`,`t`.`slots_needed` AS `slots_needed`,`t`.`slots_source` AS `slots_source`,`t`.`storage_level` AS `storage_level`,`t`.`slots_assigned` AS `slots_assigned`,`t`.`cluster_id` AS `cluster_id`,`t`.`membership` AS `membership`,`t`.`storage_class` AS `storage_class`,`t`.`load_weight` AS `load_weight`,`t`.`load_volume` AS `load_volume`,`t`.`reason` AS `reason` from (`slotting_sku` `t` join `slotting_run` `r` on(`r`.`run_id` = `t`.`run_id`)) where `r`.`status` = 'published' */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
