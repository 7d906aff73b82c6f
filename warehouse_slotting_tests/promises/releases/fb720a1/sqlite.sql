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
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-10','O''Neil',1,NULL,12.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-10','jam',1,3,14.0);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-10','peas',1,3,16.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-30','buns',1,3,36.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-70','1E3',1,2,74.0);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-70','fish',1,1,76.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-90','17',1,1,92.5);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-90','NA',1,3,94.0);
INSERT INTO "slot_assignment" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-90','ice',1,1,96.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-10','O''Neil',1,NULL,12.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-10','jam',1,3,14.0);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-30','buns',1,3,36.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-70','1E3',1,2,74.0);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-70','fish',1,1,76.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-90','17',1,1,92.5);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-90','NA',1,3,94.0);
INSERT INTO "slot_assignment" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-90','peas',1,3,96.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-10','17',1,1,12.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-10','jam',1,3,14.0);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-10','peas',1,3,16.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-30','buns',1,3,36.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-70','1E3',1,2,74.0);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-70','fish',1,1,76.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-90','O''Neil',1,NULL,92.5);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-90','NA',1,3,94.0);
INSERT INTO "slot_assignment" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-90','ice',1,1,96.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-10','17',1,1,12.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-10','1E3',1,2,14.0);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-30','jam',1,3,34.0);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-70','buns',1,3,76.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-90','O''Neil',1,NULL,92.5);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-90','0017',1,1,94.0);
INSERT INTO "slot_assignment" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-90','peas',1,3,96.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-10','Öl 5%',1,2,12.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-30','1E3',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-70','jam',1,3,74.0);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-70','buns',1,3,76.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-90','O''Neil',1,NULL,92.5);
INSERT INTO "slot_assignment" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-90','peas',1,3,96.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-10','O''Neil',1,NULL,12.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-10','1E3',1,2,14.0);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-10','peas',1,3,16.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-70','promo',1,1,72.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-70','jam',1,3,74.0);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-70','buns',1,3,76.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-90','17',1,1,92.5);
INSERT INTO "slot_assignment" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-90','ice',1,1,96.5);
CREATE TABLE slot_face (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	minimum DOUBLE, 
	maximum DOUBLE, 
	restocks DOUBLE, 
	is_guess BOOLEAN
);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-10','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-10','jam',1,1.0,54.0,4.14939182114196832701e-03,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-10','peas',1,1.0,54.0,1.53871672739382971649e-03,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-30','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-30','buns',1,1.0,54.0,1.39341729269006693765e-03,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-50','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-50','0017',1,8.0,216.0,3.84615384615384636735e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-70','promo',1,4.0,54.0,6.27149158608643897405e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-70','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-70','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-90','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-90','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-90','ice',1,4.0,54.0,0.08,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-10','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-10','jam',1,1.0,54.0,3.78506213870963585318e-03,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-10','ice',1,4.0,54.0,0.08,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-30','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-30','buns',1,1.0,54.0,1.27138644975235037999e-03,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-50','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-50','0017',1,8.0,216.0,3.84615384615384636735e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-70','promo',1,4.0,54.0,6.31511842205467882616e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-70','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-70','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-90','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-90','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-90','peas',1,1.0,54.0,1.40353628098852903534e-03,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-10','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-10','jam',1,1.0,54.0,3.47074225172014838233e-03,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-10','peas',1,1.0,54.0,1.28711957497864041763e-03,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-30','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-30','buns',1,1.0,54.0,1.16572210242040516861e-03,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-50','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-50','0017',1,8.0,216.0,3.84615384615384636735e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-70','promo',1,4.0,54.0,6.35602224522519299032e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-70','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-70','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-90','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-90','NA',1,2.0,54.0,1.20192307692307698979e-02,0);
INSERT INTO "slot_face" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-90','ice',1,4.0,54.0,0.08,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-10','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-10','1E3',1,18.0,54.0,0.5,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-10','ice',1,4.0,54.0,0.08,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-30','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-30','jam',1,1.0,54.0,3.19543898194997932557e-03,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-30','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-50','NA',1,4.0,54.0,0.05,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-50','0017',1,6.0,216.0,2.44274809160305340915e-02,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-70','promo',1,4.0,54.0,6.39228906146033226676e-02,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-70','buns',1,1.0,54.0,1.07340798469746675873e-03,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-90','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-90','0017',1,2.0,54.0,6.10687022900763352289e-03,0);
INSERT INTO "slot_face" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-90','peas',1,1.0,54.0,1.18494035933835789239e-03,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-10','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-10','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-10','ice',1,4.0,54.0,0.08,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-30','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-50','NA',1,4.0,54.0,0.05,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-50','0017',1,8.0,216.0,3.84615384615384636735e-02,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-70','promo',1,4.0,54.0,6.44501769285208830906e-02,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-70','jam',1,1.0,54.0,4.06334708702212575592e-03,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-70','buns',1,1.0,54.0,9.2036213596122262194e-04,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-90','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-90','peas',1,1.0,54.0,2.33946240435845042096e-03,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-10','O''Neil',1,0.0,54.0,0.0,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-10','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-10','peas',1,1.0,54.0,2.17625341604380266244e-03,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-30','Öl 5%',1,3.0,54.0,0.0392156862745098,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-30','1E3',1,9.0,54.0,0.1,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-30','fish',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-50','NA',1,4.0,54.0,0.05,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-50','0017',1,8.0,216.0,3.84615384615384636735e-02,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-70','promo',1,4.0,54.0,6.45932949996030486561e-02,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-70','jam',1,1.0,54.0,3.78019712105425679388e-03,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-70','buns',1,1.0,54.0,8.56057206576522184381e-04,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-90','17',1,3.0,54.0,5.8823529411764705066e-02,0);
INSERT INTO "slot_face" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-90','ice',1,4.0,54.0,0.08,0);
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
, quantity DOUBLE, minutes DOUBLE, saved_minutes DOUBLE, withdrawn BOOLEAN);
INSERT INTO "slot_move" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',1,1,'close','old','DRY-A-30','R-2',0.0,0.0,'Not picked lately, but its `slots` is 0.',6.0,3.69999999999999973354e+00,0.0,0);
INSERT INTO "slot_move" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',2,2,'open','Öl 5%','R-2','DRY-A-30',-65.0,-7.63461538461538395932e+01,'Picked 2 times a day, from reserve until now. Its new pick face is restocked once every 26 days. Minimum 3, maximum 54 units.',54.0,3.69999999999999973354e+00,9.44065080331875,0);
INSERT INTO "slot_move" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',3,3,'open','1E3','R-1','DRY-B-30',60.0,1.23076923076923101514e+01,'Picked 3 times a day. Its larger face is restocked once every 5 days, not once every 2 days. Minimum 18, maximum 108 units, over its 2 slots.',54.0,3.69999999999999973354e+00,3.03157618258634764529e+00,0);
INSERT INTO "slot_move" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',4,4,'move','0017','DRY-B-90','DRY-B-50',160.0,1.20000000000000056838e+02,'Picked 4 times a day. Its larger face is restocked once every 26 days, not once every 5.8 days. Minimum 8, maximum 216 units.',40.0,2.33333333333333348136e+00,3.50326837805883339882e+00,0);
INSERT INTO "slot_move" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',5,5,'open','NA','R-1','DRY-B-90',-20.75,-1.39615384615384634518e+01,'Picked once a day. Its larger face is restocked once every 42 days, not once every 20 days. Minimum 4, maximum 108 units, over its 2 slots.',54.0,1.70000000000000017763e+00,1.22480798568644189128e-01,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',1,1,'open','1E3','R-1','DRY-B-30',60.0,1.1428571428571425272e+01,'Picked 3 times a day. Its larger face is restocked once every 5 days, not once every 2 days. Minimum 18, maximum 108 units, over its 2 slots.',54.0,3.69999999999999973354e+00,3.03794888001553831102e+00,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',2,2,'move','0017','DRY-B-90','DRY-B-50',160.0,1.08571428571428555191e+02,'Picked 4 times a day. Its larger face is restocked once every 26 days, not once every 5.8 days. Minimum 8, maximum 216 units.',40.0,2.33333333333333348136e+00,3.05835118531002736474e+00,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',3,3,'park','peas','FRZ-C-10',NULL,0.0,0.0,'Picked once every 13 days; moving it frees FRZ-C-10 for ice. Set it aside until FRZ-C-90 is free.',30.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',4,3,'move','ice','FRZ-C-90','FRZ-C-10',320.0,3.02857142857142832789e+02,'Picked 4 times a day; the new bin shortens the walk for its orders.',36.0,3.66666666666666696272e+00,5.69192171809057878562e+00,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',5,3,'unpark','peas',NULL,'FRZ-C-90',-5.95099383139136328679e+00,-5.71428571428571352441e+00,'Bring it back from staging: its new bin is now free.',30.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',6,4,'open','NA','R-1','DRY-B-90',-20.75,-2.42857142857142847e+01,'Picked once a day. Its larger face is restocked once every 42 days, not once every 20 days. Minimum 4, maximum 108 units, over its 2 slots.',54.0,1.70000000000000017763e+00,1.42634942085857779892e-01,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',1,1,'open','1E3','R-1','DRY-B-30',60.0,-1.77635683940025046467e-15,'Picked 3 times a day. Its larger face is restocked once every 5 days, not once every 2 days. Minimum 18, maximum 108 units, over its 2 slots.',54.0,3.69999999999999973354e+00,2.64425172871971359001e+00,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',2,2,'move','0017','DRY-B-90','DRY-B-50',160.0,1.06666666666666671398e+02,'Picked 4 times a day. Its larger face is restocked once every 26 days, not once every 5.8 days. Minimum 8, maximum 216 units.',40.0,2.33333333333333348136e+00,3.01420811172245395326e+00,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',3,3,'park','O''Neil','DRY-A-10',NULL,0.0,0.0,'Not picked lately; moving it frees DRY-A-10 for 17. Set it aside until DRY-A-90 is free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',4,3,'move','17','DRY-A-90','DRY-A-10',240.0,240.0,'Picked 3 times a day; the new bin shortens the walk for its orders.',30.0,3.66666666666666696272e+00,2.79496055012952426821e+00,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',5,3,'unpark','O''Neil',NULL,'DRY-A-90',0.0,0.0,'Bring it back from staging: its new bin is now free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',6,4,'open','NA','R-1','DRY-B-90',-20.75,-1.20000000000000017763e+01,'Picked once a day. Its larger face is restocked once every 42 days, not once every 20 days. Minimum 4, maximum 108 units, over its 2 slots.',54.0,1.70000000000000017763e+00,1.55183812617760791274e-01,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',1,1,'open','0017','R-1','DRY-B-50',80.0,57.5,'Picked 4 times a day. Its larger face is restocked once every 33 days, not once every 5.8 days. Minimum 8, maximum 270 units, over its 2 slots.',216.0,3.03333333333333365899e+00,2.4312554846213,1);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',2,2,'park','peas','FRZ-C-10',NULL,0.0,0.0,'Picked once every 16 days; moving it frees FRZ-C-10 for ice. Set it aside until FRZ-C-90 is free.',30.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',3,2,'move','ice','FRZ-C-90','FRZ-C-10',320.0,262.5,'Picked 4 times a day; the new bin shortens the walk for its orders.',36.0,3.66666666666666696272e+00,3.98928160376887896987e+00,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',4,2,'unpark','peas',NULL,'FRZ-C-90',-5.02414712359463777602e+00,-5.0,'Bring it back from staging: its new bin is now free.',30.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',5,3,'park','O''Neil','DRY-A-10',NULL,0.0,0.0,'Not picked lately; moving it frees DRY-A-10 for 17. Set it aside until DRY-A-90 is free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',6,3,'move','17','DRY-A-90','DRY-A-10',240.0,267.5,'Picked 3 times a day; the new bin shortens the walk for its orders.',30.0,3.66666666666666696272e+00,4.92844985356773790385e+00,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',7,3,'unpark','O''Neil',NULL,'DRY-A-90',0.0,0.0,'Bring it back from staging: its new bin is now free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',8,4,'park','buns','FRZ-C-30',NULL,0.0,0.0,'Picked once every 18 days; moving it frees FRZ-C-30 for fish. Set it aside until FRZ-C-70 is free.',24.0,1.16666666666666674068e+00,0.0,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',9,4,'move','fish','FRZ-C-70','FRZ-C-30',120.0,162.5,'Picked 3 times a day; the new bin shortens the walk for its orders.',42.0,2.33333333333333348136e+00,2.95540961111653732729e+00,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',10,4,'unpark','buns',NULL,'FRZ-C-70',-2.27562492755862955107e+00,-5.0,'Bring it back from staging: its new bin is now free.',24.0,1.16666666666666674068e+00,-7.40376752188818404443e-02,0);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',11,5,'move','jam','DRY-B-10','DRY-B-30',-3.38716532086697830195e+00,-5.0,'Picked once every 5.9 days; moving it frees DRY-B-10 for 1E3.',18.0,1.66666666666666651863e+00,-5.75736898499151841801e-02,1);
INSERT INTO "slot_move" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',12,5,'move','1E3','DRY-B-70','DRY-B-10',180.0,220.0,'Picked 3 times a day; the new bin shortens the walk for its orders.',24.0,3.0,3.33361348993789219363e+00,1);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',1,1,'move','ice','FRZ-C-90','FRZ-C-10',320.0,3.20000000000000170527e+02,'Picked 4 times a day; this finishes a chain that was begun earlier.',36.0,3.66666666666666696272e+00,5.70803287893632571581e+00,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',2,1,'unpark','peas',NULL,'FRZ-C-90',-1.19651804670912955687e+01,-9.5,'An earlier list set it aside, and it is in no bin. Bring it back if it is there.',30.0,0.5,0.0,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',3,2,'park','buns','FRZ-C-30',NULL,0.0,0.0,'Picked once every 21 days; moving it frees FRZ-C-30 for fish. Set it aside until FRZ-C-70 is free.',24.0,1.16666666666666674068e+00,0.0,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',4,2,'move','fish','FRZ-C-70','FRZ-C-30',120.0,1.75555555555555656615e+02,'Picked 3 times a day; the new bin shortens the walk for its orders.',42.0,2.33333333333333348136e+00,2.41791313308479960397e+00,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',5,2,'unpark','buns',NULL,'FRZ-C-70',-1.95116772823779216494e+00,-4.44444444444444464181e+00,'Bring it back from staging: its new bin is now free.',24.0,1.16666666666666674068e+00,-4.68185460168788272761e-02,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',6,3,'park','O''Neil','DRY-A-10',NULL,0.0,0.0,'Not picked lately; moving it frees DRY-A-10 for Öl 5%. Set it aside until DRY-A-90 is free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',7,3,'move','Öl 5%','DRY-A-30','DRY-A-10',40.0,7.33333333333333428063e+01,'Picked 2 times a day; the new bin shortens the walk for its orders.',54.0,1.66666666666666651863e+00,8.59546748241103220067e-01,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',8,3,'move','1E3','DRY-B-70','DRY-A-30',62.25,6.28055555555555642408e+01,'This load is picked 1.5 times a day; the new bin shortens the walk for its orders.',24.0,4.43333333333333357018e+00,1.11622005505449317652e+00,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',9,3,'move','jam','DRY-B-10','DRY-B-70',-1.29214437367303602854e+01,-20.0,'Picked once every 4.6 days; moving it frees DRY-B-10 for 17.',18.0,3.0,-1.94988719442765551237e-01,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',10,3,'move','17','DRY-A-90','DRY-B-10',235.5,3.53027777777777885138e+02,'Picked 3 times a day; the new bin shortens the walk for its orders.',30.0,4.43333333333333357018e+00,4.77148168666527716652e+00,0);
INSERT INTO "slot_move" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',11,3,'unpark','O''Neil',NULL,'DRY-A-90',0.0,0.0,'Bring it back from staging: its new bin is now free.',12.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',1,1,'unpark','peas',NULL,'FRZ-C-10',-1.90313361233030531316e+00,-2.68421052631578938019e+00,'An earlier list set it aside, and it is in no bin. Bring it back if it is there.',30.0,1.83333333333333348136e+00,0.0,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',2,2,'park','buns','FRZ-C-30',NULL,0.0,0.0,'Picked once every 22 days; moving it frees FRZ-C-30 for fish. Set it aside until FRZ-C-70 is free.',24.0,1.16666666666666674068e+00,0.0,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',3,2,'move','fish','FRZ-C-70','FRZ-C-30',120.0,1.01052631578947412546e+02,'Picked 3 times a day; the new bin shortens the walk for its orders.',42.0,2.33333333333333348136e+00,1.66908123163205446282e+00,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',4,2,'unpark','buns',NULL,'FRZ-C-70',-1.81484127794222716012e+00,-4.21052631578947345047e+00,'Bring it back from staging: its new bin is now free.',24.0,1.16666666666666674068e+00,-6.21879155013963583198e-02,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',5,3,'park','jam','DRY-B-10',NULL,0.0,0.0,'Picked once every 5 days; moving it frees DRY-B-10 for 1E3. Set it aside until DRY-B-70 is free.',18.0,1.5,0.0,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',6,3,'move','1E3','DRY-B-70','DRY-B-10',90.0,5.05263157894736707458e+01,'This load is picked 1.5 times a day; the new bin shortens the walk for its orders.',24.0,3.0,1.15275002012549609986e+00,0);
INSERT INTO "slot_move" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',7,3,'unpark','jam',NULL,'DRY-B-70',-1.20210268449525354834e+01,-1.05263157894736849586e+01,'Bring it back from staging: its new bin is now free.',18.0,1.5,-1.47577374407143663281e-01,0);
CREATE TABLE slot_move_outcome (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	planned_run_id VARCHAR(36), 
	step INTEGER, 
	sku VARCHAR(255), 
	outcome VARCHAR(36)
);
INSERT INTO "slot_move_outcome" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b',1,'old','done');
INSERT INTO "slot_move_outcome" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b',2,'Öl 5%','done');
INSERT INTO "slot_move_outcome" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b',3,'1E3','not_done');
INSERT INTO "slot_move_outcome" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b',4,'0017','not_done');
INSERT INTO "slot_move_outcome" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b',5,'NA','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',1,'1E3','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',2,'0017','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',3,'peas','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',4,'ice','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',5,'peas','not_done');
INSERT INTO "slot_move_outcome" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','7af68195-eac1-42af-b9a3-c15d719a67fe',6,'NA','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',1,'1E3','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',2,'0017','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',3,'O''Neil','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',4,'17','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',5,'O''Neil','not_done');
INSERT INTO "slot_move_outcome" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','3658ab37-3818-4023-ac54-2a07b70c9d54',6,'NA','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','3658ab37-3818-4023-ac54-2a07b70c9d54',1,'1E3','done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','3658ab37-3818-4023-ac54-2a07b70c9d54',2,'0017','done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',2,'peas','done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',3,'ice','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',4,'peas','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',5,'O''Neil','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',6,'17','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',7,'O''Neil','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',8,'buns','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',9,'fish','not_done');
INSERT INTO "slot_move_outcome" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','999b1e0d-0c97-477e-b690-f6260e1e37cd',10,'buns','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',1,'ice','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',2,'peas','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',3,'buns','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',4,'fish','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',5,'buns','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',6,'O''Neil','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',7,'Öl 5%','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',8,'1E3','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',9,'jam','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',10,'17','not_done');
INSERT INTO "slot_move_outcome" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','6c7a15c0-3538-42e2-9846-1ab7347e2c8d',11,'O''Neil','not_done');
CREATE TABLE slot_target (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	cluster_id INTEGER, 
	distance DOUBLE
);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-90','buns',1,3,96.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-90','buns',1,3,96.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-90','buns',1,3,96.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-90','buns',1,3,96.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-90','buns',1,3,96.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-10','promo',1,1,12.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-10','17',1,1,14.0);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-10','ice',1,1,16.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-30','Öl 5%',1,2,32.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-30','1E3',1,2,34.0);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-30','fish',1,1,36.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-50','NA',1,3,52.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-50','0017',1,1,54.0);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-70','1E3',1,2,72.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-70','NA',1,3,74.0);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-70','peas',1,3,76.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-90','jam',1,3,92.5);
INSERT INTO "slot_target" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-90','buns',1,3,96.5);
CREATE TABLE slot_zone (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	cluster_id INTEGER, 
	slots INTEGER, 
	distance DOUBLE
);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-10',1,1,12.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-30',2,1,32.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-30',2,1,34.0);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-50',3,1,52.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-70',2,1,72.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-70',3,1,74.0);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-70',3,1,76.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-90',3,1,92.5);
INSERT INTO "slot_zone" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-90',3,1,96.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-10',1,1,14.0);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-10',1,1,16.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-30',1,1,32.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-30',1,1,34.0);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-30',1,1,36.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-50',1,1,54.0);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-70',1,1,72.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-90',1,1,92.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-90',1,1,94.0);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-90',1,1,96.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-1',1,7,104.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-1',2,1,104.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-2',2,2,107.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-2',3,6,107.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-F',1,3,107.5);
INSERT INTO "slot_zone" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-F',3,5,107.5);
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
INSERT INTO "slotting_cluster" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',1,3.37448340969195825778e+00,1.00170428008524869945e+00,NULL,5,5,1.71357457930432204311e+01,4.72696822413040251831e+02);
INSERT INTO "slotting_cluster" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',2,2.42079067370863221242e+00,1.53143497430525510338e+00,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',3,1.54882057851682353177e-01,1.07181176106690423388e+00,NULL,4,5,1.37532086958497079542e+00,9.69577531178301228482e+01);
INSERT INTO "slotting_cluster" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',1,3.37666846998466674278e+00,1.00185843703082544386e+00,NULL,5,5,1.71575592110273404959e+01,4.72969490137841717123e+02);
INSERT INTO "slotting_cluster" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',2,2.4109359744351173127e+00,1.54571809761203815547e+00,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',3,1.40594957130362463448e-01,1.0645737088781057622e+00,NULL,4,5,1.34237919808087724504e+00,9.39994109835503763826e+01);
INSERT INTO "slotting_cluster" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',1,3.3785692475051702921e+00,1.0019861541712788977e+00,NULL,5,5,1.71780111226125953294e+01,4.73225139032657466471e+02);
INSERT INTO "slotting_cluster" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',2,2.40090573134497908824e+00,1.55940045793852,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',3,1.28364979513966581681e-01,1.05847008657395424968e+00,NULL,4,5,1.31394994824331745597e+00,9.14460258986380836176e+01);
INSERT INTO "slotting_cluster" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',1,3.37993443207910848613e+00,1.00209070886400564148e+00,NULL,5,5,1.71961445307301659109e+01,4.73451806634127081007e+02);
INSERT INTO "slotting_cluster" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',2,2.39077835986524611655e+00,1.57252273038576562136e+00,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',3,1.17749294721300079569e-01,1.05326143730568544398e+00,NULL,4,5,1.28905072827724742623e+00,8.9209925433682329297e+01);
INSERT INTO "slotting_cluster" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',1,3.39747821412402650764e+00,1.00159394572910276366e+00,NULL,5,5,1.7222508846426045181e+01,4.73781360580325554103e+02);
INSERT INTO "slotting_cluster" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',2,2.42240246247110802002e+00,1.52177830235326361218e+00,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',3,0.162660368831718,1.07571209224892849753e+00,NULL,4,5,1.38812809624911515093e+00,9.73631015569709887778e+01);
INSERT INTO "slotting_cluster" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',1,3.3968313795486833051e+00,1.00172762275031512757e+00,NULL,5,5,1.7229664749980152294e+01,4.73870809374751900122e+02);
INSERT INTO "slotting_cluster" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',2,2.41520905631147497771e+00,1.53300233068504043743e+00,NULL,2,3,5.0,224.75);
INSERT INTO "slotting_cluster" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',3,1.50517841418492864802e-01,1.0695601138761425819e+00,NULL,4,5,1.36106291041475291336e+00,9.49843404443537195867e+01);
INSERT INTO "slotting_cluster" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2',1,3.25840684037025241082e+00,12.0,NULL,7,22,2.22296647499801522948e+01,1.77234806026626210946e+03);
INSERT INTO "slotting_cluster" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2',2,1.12545068212691456999e+00,12.0,NULL,1,4,1.0,102.0);
INSERT INTO "slotting_cluster" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2',3,8.06331804050544609374e-02,12.0,NULL,4,12,3.61062910414752802346e-01,3.88142628695859244203e+01);
CREATE TABLE slotting_finding (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	severity VARCHAR(36), 
	input VARCHAR(36), 
	row_key TEXT, 
	message TEXT
);
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','warning','movement',NULL,'The history is thin: it covers only 13 days. The trips a day and the savings are rough estimates, so a move is listed only if it saves more than usual. Load some weeks of movements if you can.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','warning','sku','old','It is placed, but its `slots` is 0, so it is taken off the floor. To keep it, leave `slots` empty.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','info','movement',NULL,'The history has 0.23 restocks a day, and today''s pick faces should need 0.99 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 50 of the latest 146 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','info','sku','1E3','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','info','sku','NA','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','info','movement',NULL,'The history has 0.21 restocks a day, and today''s pick faces should need 1 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 55 of the latest 157 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','info','sku','1E3','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','info','sku','NA','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','info','movement',NULL,'The history has 0.2 restocks a day, and today''s pick faces should need 1 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 58 of the latest 168 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','info','sku','1E3','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','info','sku','NA','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','info','movement',NULL,'The history has 0.25 restocks a day, and today''s pick faces should need 1 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','warning','placement','DRY-B-90 / 0017','The floor has passed its move over on 3 dates, so it is left off the lists until 10 April. Ask why: pin goods that cannot be moved, block a bin that cannot be used, or lower moves.max if there was no time.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','warning','placement','1E3','The floor has passed its move over on 3 dates, so it is left off the lists until 10 April. The goods were to come from staging or the reserve: look for them there.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','warning','placement','NA','The floor has passed its move over on 3 dates, so it is left off the lists until 10 April. The goods were to come from staging or the reserve: look for them there.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 61 of the latest 179 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','info','sku','0017','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','info','movement',NULL,'The history has 0.22 restocks a day, and today''s pick faces should need 0.59 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','warning','placement','NA','The floor has passed its move over on 3 dates, so it is left off the lists until 10 April. The goods were to come from staging or the reserve: look for them there.');
INSERT INTO "slotting_finding" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 70 of the latest 202 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','info','sku','1E3','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','info','movement',NULL,'The picks show a working day of 8 hours. Each face''s minimum covers the demand of 4 hours on such days.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','info','movement',NULL,'The history has 0.21 restocks a day, and today''s pick faces should need 0.59 a day. If these differ much, check the sizes of the bins, and the minimums and maximums that they are restocked by.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','warning','placement','NA','The floor has passed its move over on 3 dates, so it is left off the lists until 10 April. The goods were to come from staging or the reserve: look for them there.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','warning','placement','DRY-A-10 / O''Neil','The floor has passed its move over on 3 dates, so it is left off the lists until 13 April. Ask why: pin goods that cannot be moved, block a bin that cannot be used, or lower moves.max if there was no time.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','warning','placement','DRY-A-90 / 17','The floor has passed its move over on 3 dates, so it is left off the lists until 13 April. Ask why: pin goods that cannot be moved, block a bin that cannot be used, or lower moves.max if there was no time.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','warning','placement','FRZ-C-90 / ice','The floor has passed its move over on 3 dates, so it is left off the lists until 13 April. Ask why: pin goods that cannot be moved, block a bin that cannot be used, or lower moves.max if there was no time.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','info','movement',NULL,'The moves are judged by the walk of whole orders. Their saving is measured on 74 of the latest 213 orders, which were held out: they were not used to choose the moves. For trips that are in no order, the saving is estimated from each SKU''s trips a day. So is the saving of faces that are opened, resized or closed.');
INSERT INTO "slotting_finding" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','info','sku','1E3','Its pick face is in several locations, which may not be next to each other. The plan assumes that one trip restocks them all. Restock them when their total stock falls to the total of their minimums.');
INSERT INTO "slotting_finding" VALUES('b3900a52-9a9d-46bc-a80d-37551e2c18e7','north','error','movement',NULL,'The feed looks stale: the last movement was on 2025-03-31, and 29 days have passed without one. Check the job that copies movements from the WMS. For an old export, pass an earlier --as-of. If the site was closed, raise quality.stale_days.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','location',NULL,'policy = "class" shares zones out over all locations, the reserve included, and plans no pick faces. For those, use policy = "fcm".');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-1 / 0017','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-1 / 17','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-1 / 1E3','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-1 / NA','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-2 / O''Neil','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-2 / jam','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-2 / old','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-2 / promo','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-2 / Öl 5%','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-F / buns','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-F / fish','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-F / ice','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','placement','R-F / peas','Its quantity is more than units_per_slot, and is weighed and moved as one load. If it fills several slots, as pallets do, give their number in `slots`.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','sku','old','It is placed, but its `slots` is 0, so it is taken off the floor. To keep it, leave `slots` empty.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','info','placement','DRY-A-70 / promo','It stands where it does not fit, or in a blocked location.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','info','placement','DRY-A-10 / O''Neil','It stays where it is, although this location would not take the SKU''s largest load. If the placement has no quantity, the largest load may be the SKU''s whole stock. Add the quantities if you can.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','info','placement','DRY-B-70 / 1E3','It stays where it is, although this location would not take the SKU''s largest load. If the placement has no quantity, the largest load may be the SKU''s whole stock. Add the quantities if you can.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','info','placement','FRZ-C-70 / fish','It stays where it is, although this location would not take the SKU''s largest load. If the placement has no quantity, the largest load may be the SKU''s whole stock. Add the quantities if you can.');
INSERT INTO "slotting_finding" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','warning','location',NULL,'The zones take 34 slots. To hold the stock of their fullest days they need 140 slots, and dedicated storage would need 140. Over the days of the history, 75.71% of the stock would have overflowed its zone. Use fewer clusters, or add room.');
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
, zone VARCHAR(255), floor VARCHAR(255), area_id INTEGER, role VARCHAR(36), size_id INTEGER);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,0.0,3.13574579304321954253e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,2.19917766520524304851e-01,2.19917766520524304851e-01,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,8.15519865518729708542e-02,8.15519865518729708542e-02,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,0.0,2.0,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,0.0,1.5,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,7.3851116512573547479e-02,7.3851116512573547479e-02,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,0.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,0.0,4.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.13574579304321954253e+00,3.13574579304321954253e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,3.0,1.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,3.0,8.15519865518729708542e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,3.0,2.19917766520524304851e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,4.0,0.5,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,4.0,7.3851116512573547479e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,0.0,3.15755921102733960736e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,2.00608293351610705856e-01,2.00608293351610705856e-01,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,7.43874228923920438605e-02,4.0,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,2.0,2.0,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,0.0,1.5,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,6.73834818368745647187e-02,6.73834818368745647187e-02,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,0.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,0.0,4.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.15755921102733960736e+00,3.15755921102733960736e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,3.0,1.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,3.0,7.43874228923920438605e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,3.0,2.00608293351610705856e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,4.0,0.5,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,7.43874228923920438605e-02,6.73834818368745647187e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,3.0,3.1780111226125962176e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,1.83949339341167861228e-01,1.83949339341167861228e-01,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,6.82173374738679477724e-02,6.82173374738679477724e-02,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,2.0,2.0,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,0.0,1.5,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,6.17832714282814735029e-02,6.17832714282814735029e-02,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,0.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,0.0,4.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.1780111226125962176e+00,3.1780111226125962176e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,3.0,1.5,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,3.0,6.82173374738679477724e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,0.0,1.83949339341167861228e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,4.0,0.5,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,4.0,6.17832714282814735029e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,3.0,3.19614453073016591133e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,1.69358266043348915097e-01,3.0,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,6.28018390449329722002e-02,4.0,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,2.0,2.0,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,0.0,1.69358266043348915097e-01,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,5.68906231889657332256e-02,3.0,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,1.0,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,0.0,2.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.19614453073016591133e+00,3.19614453073016591133e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,3.0,0.0,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,5.68906231889657332256e-02,6.28018390449329722002e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,0.0,1.69358266043348915097e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,4.0,2.0,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,6.28018390449329722002e-02,5.68906231889657332256e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,2.0,3.22250884642604384922e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,2.15357395612172680676e-01,3.0,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,0.0,4.0,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,2.0,1.5,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,1.5,1.5,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,0.0487791932059448,3.0,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,1.0,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,4.0,4.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.22250884642604384922e+00,3.22250884642604384922e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,1.5,2.15357395612172680676e-01,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,0.0487791932059448,1.23991507430997877081e-01,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,0.0,2.15357395612172680676e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,0.0,0.0,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,1.23991507430997877081e-01,0.0487791932059448,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,0.0,3.22966474998015273811e+00,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,2.003504474158755988e-01,1.5,3.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,0.0,1.15341431050321532869e-01,4.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,2.0,2.0,2.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,1.5,1.5,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,4.53710319485556776153e-02,3.0,3.0,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,1.0,1.0,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,4.0,4.0,4.0,'DRY','0',1,'pick',2);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,3.22966474998015273811e+00,3.22966474998015273811e+00,1.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,1.5,2.003504474158755988e-01,0.5,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,3.0,4.53710319485556776153e-02,1.15341431050321532869e-01,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,3.0,3.0,2.003504474158755988e-01,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,0.0,0.0,0.0,'DRY','0',1,'pick',1);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,4.0,4.0,4.53710319485556776153e-02,'FRZ','1',2,'pick',3);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'DRY','0',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,NULL,NULL,NULL,'FRZ','1',NULL,'reserve',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-10',2.0,10.0,'A',12.5,1,0,NULL,500.0,NULL,0.0,0.0,0.0,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-10',5.0,10.0,'B',14.0,1,0,NULL,500.0,NULL,1.001752237079377994e-01,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-10',8.0,10.0,'C',16.5,1,0,NULL,500.0,NULL,5.76707155251607664347e-02,1.125,1.125,'FRZ','1',2,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-30',2.0,30.0,'A',32.5,1,0,NULL,500.0,NULL,0.0,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-30',5.0,30.0,'B',34.0,1,0,NULL,500.0,NULL,0.0,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-30',8.0,30.0,'C',36.5,1,0,NULL,500.0,NULL,2.26855159742778388076e-02,1.125,1.125,'FRZ','1',2,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-50',2.0,50.0,'A',52.5,1,0,NULL,500.0,NULL,0.5,8.33333333333333287074e-02,8.33333333333333287074e-02,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-50',5.0,50.0,'B',54.0,1,0,NULL,500.0,NULL,0.0,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-70',2.0,70.0,'A',72.5,1,0,NULL,500.0,NULL,1.61483237499007636905e+00,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-70',5.0,70.0,'B',74.0,1,0,NULL,500.0,NULL,1.5,0.25,0.25,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-70',8.0,70.0,'C',76.5,1,0,NULL,500.0,NULL,1.5,0.25,0.25,'FRZ','1',2,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-A-90',2.0,90.0,'A',92.5,1,0,NULL,500.0,NULL,1.5,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','DRY-B-90',5.0,90.0,'B',94.0,1,0,NULL,500.0,NULL,2.0,1.06997605357001090986e+00,1.06997605357001090986e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','FRZ-C-90',8.0,90.0,'C',96.5,1,0,NULL,500.0,NULL,2.0,1.125,1.125,'FRZ','1',2,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-1',11.0,95.0,'D',104.5,8,0,NULL,NULL,NULL,5.5,7.79538793054563239337e+00,7.79538793054563239337e+00,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-2',11.0,98.0,'D',107.5,8,0,NULL,NULL,NULL,3.71500759869801422397e+00,8.11461558526986426187e-01,8.11461558526986426187e-01,'DRY','0',1,'pick',NULL);
INSERT INTO "slotting_location" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','R-F',14.0,95.0,'E',107.5,8,0,NULL,NULL,NULL,3.58035623149943837972e+00,3.53571246299887764763e+00,3.53571246299887764763e+00,'FRZ','1',2,'pick',NULL);
CREATE TABLE slotting_port (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	port_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	share DOUBLE
);
INSERT INTO "slotting_port" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','pack',6.0,0.0,0.25);
INSERT INTO "slotting_port" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','dock',0.0,0.0,0.75);
INSERT INTO "slotting_port" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','pack',6.0,0.0,0.25);
CREATE TABLE slotting_record (
	run_id VARCHAR(36) NOT NULL, 
	site_id VARCHAR(255) NOT NULL, 
	run_number INTEGER, 
	as_of DATE, 
	days INTEGER, 
	realised_hours DOUBLE, 
	promised_hours DOUBLE, 
	work_hours DOUBLE, 
	moves_listed INTEGER, 
	moves_done INTEGER
);
INSERT INTO "slotting_record" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',1,'2025-03-24',0,NULL,0.0,0.0,0,0);
INSERT INTO "slotting_record" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',2,'2025-03-25',1,1.55408496732026168984e-01,1.57344180055312504729e-01,1.23333333333333322601e-01,5,2);
INSERT INTO "slotting_record" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',3,'2025-03-26',1,1.67630718954248303376e-01,1.57344180055312504729e-01,0.0,5,0);
INSERT INTO "slotting_record" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',4,'2025-03-27',1,1.56380718954248321139e-01,1.57344180055312504729e-01,0.0,5,0);
INSERT INTO "slotting_record" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',5,'2025-03-29',2,3.631399270021211656e-01,5.03303688125363857253e-01,1.31111111111111122706e-01,6,3);
INSERT INTO "slotting_record" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2',1,'2025-03-30',0,NULL,0.0,0.0,0,0);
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
	cluster_model TEXT, saved_hours DOUBLE, move_hours DOUBLE, history_days INTEGER, current_pick_hours DOUBLE, current_restock_hours DOUBLE, planned_pick_hours DOUBLE, planned_restock_hours DOUBLE, target_pick_hours DOUBLE, target_restock_hours DOUBLE, face_gap DOUBLE, realised_hours DOUBLE, ledger TEXT, 
	PRIMARY KEY (run_id), 
	CONSTRAINT uq_slotting_run_number UNIQUE (site_id, run_number)
);
INSERT INTO "slotting_run" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north',1,'superseded','2025-03-24','2024-12-24','2026-12-21 05:12:17.765703','2026-12-21 05:12:17.921994',NULL,'fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 5.0, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.77796159225773567412e+03,1.64371159225773544676e+03,7.94404575530870488359e+02,7.74404575530870488376e+02,5,1.36494374720404848533e-01,1.97531690140845057612e+02,1.88380136986301380368e+02,1.16236301369863014086e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "08828722faf36a29", "skus": 11, "names": ["ratio", "slots"], "low": [-1.2951706906653244, 0.0], "scale": [0.36626612565607536, 0.03662661256560754], "centers": [[0.6857220075782328, 0.015610452278267576], [0.9403457466932964, 6.236887445373159e-05], [0.0840667721501033, 0.002540072107724059]], "cluster_ids": [2, 1, 3]}',2.68299602708876261392e-01,2.52222222222222236531e-01,13,0.853247356211983,1.65226090667313418869e-01,0.655313979703732,9.48598644666882317988e-02,3.69070508704810174016e-01,9.48598644666882317988e-02,0.0,NULL,'{"follows": null, "looked_on": "2025-03-24", "scored_until": "2025-03-24", "seen": [], "open_steps": [], "homes": {}, "shifts": [], "refusals": [], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0]]}');
INSERT INTO "slotting_run" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north',2,'superseded','2025-03-25','2024-12-25','2026-12-21 05:12:45.988719','2026-12-21 05:12:46.068491','dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 5.0, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.8439184484711749974e+03,1.3306194423025665401e+03,791.718901121392,771.718901121392,5,4.8783427769140857988e-01,1.98101910828025467026e+02,1.63070063694267503246e+02,1.16226114649681534275e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "60b3a05be29a7efd", "skus": 11, "names": ["ratio", "slots"], "low": [-1.3190713894576624, 0.0], "scale": [0.36308765042877633, 0.03630876504287763], "centers": [[0.6841457055009643, 0.015812052910141487], [0.9410325501460685, 6.741492968341322e-05], [0.0786638786101448, 0.0022720008457648684]], "cluster_ids": [2, 1, 3]}',1.98847612091700043368e-01,2.51111111111111173777e-01,14,6.87106710658401342861e-01,1.71731159611049594149e-01,5.6516127247974468073e-01,9.4828985698006088012e-02,3.71436597623871600504e-01,9.4828985698006088012e-02,1.11022302462515654042e-16,1.55408496732026168984e-01,'{"follows": "dd21721d-5143-4b9a-8c98-a9e9a7a0c09b", "looked_on": "2025-03-25", "scored_until": "2025-03-25", "seen": ["dd21721d-5143-4b9a-8c98-a9e9a7a0c09b"], "open_steps": [["dd21721d-5143-4b9a-8c98-a9e9a7a0c09b", "2025-03-24", 3, 3, "open", "1E3", "R-1", "DRY-B-30", 54.0, 3.6999999999999997, 3.0315761825863476, true, false], ["dd21721d-5143-4b9a-8c98-a9e9a7a0c09b", "2025-03-24", 4, 4, "move", "0017", "DRY-B-90", "DRY-B-50", 40.0, 2.3333333333333335, 3.5032683780588334, true, false], ["dd21721d-5143-4b9a-8c98-a9e9a7a0c09b", "2025-03-24", 5, 5, "open", "NA", "R-1", "DRY-B-90", 54.0, 1.7000000000000002, 0.12248079856864419, true, false]], "homes": {"0017": {"DRY-B-90": 1}, "1E3": {"DRY-B-70": 1}, "NA": {"DRY-A-50": 1}, "old": {}}, "shifts": [["old", null, "DRY-A-30", 0.0, false], ["\u00d6l 5%", "DRY-A-30", null, 9.44065080331875, false]], "refusals": [["1E3", null, ["2025-03-24"]], ["0017", "DRY-B-90", ["2025-03-24"]], ["NA", null, ["2025-03-24"]]], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0], ["2025-03-25", 1, 0.15540849673202617, 0.1573441800553125, 0.12333333333333332, 5, 2]]}');
INSERT INTO "slotting_run" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north',3,'superseded','2025-03-26','2024-12-26','2026-12-21 05:13:03.790438','2026-12-21 05:13:03.849832','7af68195-eac1-42af-b9a3-c15d719a67fe','fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 5.0, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.84486177261564080259e+03,1.40561177261564080251e+03,7.89421164931295606939e+02,7.69421164931295606956e+02,5,4.16176899772429664814e-01,1.98351190476190481597e+02,1.68470238095238102008e+02,1.16038690476190481598e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "a825c38096ff52cf", "skus": 11, "names": ["ratio", "slots"], "low": [-1.3402383258356148, 0.0], "scale": [0.3603184399230036, 0.03603184399230037], "centers": [[0.6824117725029266, 0.01600899965121207], [0.9416303425502015, 7.149382184708068e-05], [0.07378515203124675, 0.0020474933561807794]], "cluster_ids": [2, 1, 3]}',1.4347673671982422161e-01,2.51111111111111173777e-01,15,6.9128231784302662799e-01,1.71709932492945194226e-01,6.24707755036245870883e-01,9.48077585799017158452e-02,0.371006160477319,9.48077585799017158452e-02,0.0,1.67630718954248303376e-01,'{"follows": "7af68195-eac1-42af-b9a3-c15d719a67fe", "looked_on": "2025-03-26", "scored_until": "2025-03-26", "seen": ["7af68195-eac1-42af-b9a3-c15d719a67fe", "dd21721d-5143-4b9a-8c98-a9e9a7a0c09b"], "open_steps": [["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 1, 1, "open", "1E3", "R-1", "DRY-B-30", 54.0, 3.6999999999999997, 3.0379488800155383, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 2, 2, "move", "0017", "DRY-B-90", "DRY-B-50", 40.0, 2.3333333333333335, 3.0583511853100274, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 3, 3, "park", "peas", "FRZ-C-10", "FRZ-C-90", 30.0, 1.8333333333333335, 0.0, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 4, 3, "move", "ice", "FRZ-C-90", "FRZ-C-10", 36.0, 3.666666666666667, 5.691921718090579, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 5, 3, "unpark", "peas", null, "FRZ-C-90", 30.0, 1.8333333333333335, 0.0, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 6, 4, "open", "NA", "R-1", "DRY-B-90", 54.0, 1.7000000000000002, 0.14263494208585778, true, false]], "homes": {"0017": {"DRY-B-90": 1}, "1E3": {"DRY-B-70": 1}, "NA": {"DRY-A-50": 1}, "ice": {"FRZ-C-90": 1}, "old": {}, "peas": {"FRZ-C-10": 1}}, "shifts": [["old", null, "DRY-A-30", 0.0, false], ["\u00d6l 5%", "DRY-A-30", null, 9.44065080331875, false]], "refusals": [["1E3", null, ["2025-03-24", "2025-03-25"]], ["0017", "DRY-B-90", ["2025-03-24", "2025-03-25"]], ["NA", null, ["2025-03-24", "2025-03-25"]], ["peas", "FRZ-C-10", ["2025-03-25"]], ["ice", "FRZ-C-90", ["2025-03-25"]]], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0], ["2025-03-25", 1, 0.15540849673202617, 0.1573441800553125, 0.12333333333333332, 5, 2], ["2025-03-26", 1, 0.1676307189542483, 0.1573441800553125, 0.0, 5, 0]]}');
INSERT INTO "slotting_run" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north',4,'superseded','2025-03-27','2024-12-27','2026-12-21 05:13:18.149464','2026-12-21 05:13:36.027828','3658ab37-3818-4023-ac54-2a07b70c9d54','fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 100, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": true, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.84570423229318248559e+03,9.16391169665202824038e+02,7.87411732067809339236e+02,7.67411732067809339253e+02,9,8.78124963023052540478e-01,1.98480446927374288177e+02,1.13117318435754185654e+02,1.16036312849162015937e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "25d7c481982c17cb", "skus": 11, "names": ["ratio", "slots"], "low": [-1.3591048753807582, 0.0], "scale": [0.3578855462554499, 0.03578855462554499], "centers": [[0.6805659643657099, 0.016200804580918268], [0.9421256942193373, 7.474534021087629e-05], [0.06932075216219029, 0.001857121098028952]], "cluster_ids": [2, 1, 3]}',2.91773311299059145973e-01,4.5055555555555559799e-01,16,6.91310124707971818125e-01,1.71692077752814864499e-01,4.23433262131116427973e-01,1.47795629030611053167e-01,3.70269748354230265885e-01,9.47899038397713861181e-02,1.11022302462515654042e-16,1.56380718954248321139e-01,'{"follows": "3658ab37-3818-4023-ac54-2a07b70c9d54", "looked_on": "2025-03-27", "scored_until": "2025-03-27", "seen": ["3658ab37-3818-4023-ac54-2a07b70c9d54", "7af68195-eac1-42af-b9a3-c15d719a67fe", "dd21721d-5143-4b9a-8c98-a9e9a7a0c09b"], "open_steps": [["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 1, 1, "open", "1E3", "R-1", "DRY-B-30", 54.0, 3.6999999999999997, 2.6442517287197136, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 2, 2, "move", "0017", "DRY-B-90", "DRY-B-50", 40.0, 2.3333333333333335, 3.014208111722454, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 3, 3, "park", "O''Neil", "DRY-A-10", "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 4, 3, "move", "17", "DRY-A-90", "DRY-A-10", 30.0, 3.666666666666667, 2.7949605501295243, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 5, 3, "unpark", "O''Neil", null, "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 6, 4, "open", "NA", "R-1", "DRY-B-90", 54.0, 1.7000000000000002, 0.1551838126177608, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 3, 3, "park", "peas", "FRZ-C-10", "FRZ-C-90", 30.0, 1.8333333333333335, 0.0, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 4, 3, "move", "ice", "FRZ-C-90", "FRZ-C-10", 36.0, 3.666666666666667, 5.691921718090579, true, false], ["7af68195-eac1-42af-b9a3-c15d719a67fe", "2025-03-25", 5, 3, "unpark", "peas", null, "FRZ-C-90", 30.0, 1.8333333333333335, 0.0, true, false]], "homes": {"0017": {"DRY-B-90": 1}, "17": {"DRY-A-90": 1}, "1E3": {"DRY-B-70": 1}, "NA": {"DRY-A-50": 1}, "O''Neil": {"DRY-A-10": 1}, "ice": {"FRZ-C-90": 1}, "old": {}, "peas": {"FRZ-C-10": 1}}, "shifts": [["old", null, "DRY-A-30", 0.0, false], ["\u00d6l 5%", "DRY-A-30", null, 9.44065080331875, false]], "refusals": [["1E3", null, ["2025-03-24", "2025-03-25", "2025-03-26"]], ["0017", "DRY-B-90", ["2025-03-24", "2025-03-25", "2025-03-26"]], ["NA", null, ["2025-03-24", "2025-03-25", "2025-03-26"]], ["peas", "FRZ-C-10", ["2025-03-25"]], ["ice", "FRZ-C-90", ["2025-03-25"]], ["O''Neil", "DRY-A-10", ["2025-03-26"]], ["17", "DRY-A-90", ["2025-03-26"]]], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0], ["2025-03-25", 1, 0.15540849673202617, 0.1573441800553125, 0.12333333333333332, 5, 2], ["2025-03-26", 1, 0.1676307189542483, 0.1573441800553125, 0.0, 5, 0], ["2025-03-27", 1, 0.15638071895424832, 0.1573441800553125, 0.0, 5, 0]]}');
INSERT INTO "slotting_run" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north',5,'published','2025-03-29','2024-12-29','2026-12-21 05:14:15.317521','2026-12-21 05:14:15.757562','999b1e0d-0c97-477e-b690-f6260e1e37cd','fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 100, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.62692733545647570279e+03,876.015127388535,7.95894462137296613939e+02,7.75894462137296613956e+02,8,9.03589054267813551746e-01,1.90178217821782169494e+02,1.05455445544554450522e+02,1.16314356435643560415e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "f8f6ed95441259ff", "skus": 11, "names": ["ratio", "slots"], "low": [-1.391189550207648, 0.0], "scale": [0.3538227267729371, 0.035382272677293714], "centers": [[0.6985958592463501, 0.014856294030916128], [0.9446778750940227, 5.635252290987579e-05], [0.12200647957074037, 0.002582299229545012]], "cluster_ids": [2, 1, 3]}',2.43856453942039225202e-01,4.33888888888888879513e-01,18,7.01449222170202446591e-01,9.91263616185136392511e-02,4.57202857827436748294e-01,9.95162720192400429564e-02,3.76654793253134945185e-01,9.51893489423169675278e-02,0.0,3.631399270021211656e-01,'{"follows": "999b1e0d-0c97-477e-b690-f6260e1e37cd", "looked_on": "2025-03-29", "scored_until": "2025-03-29", "seen": ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "3658ab37-3818-4023-ac54-2a07b70c9d54", "7af68195-eac1-42af-b9a3-c15d719a67fe", "dd21721d-5143-4b9a-8c98-a9e9a7a0c09b"], "open_steps": [["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 3, 2, "move", "ice", "FRZ-C-90", "FRZ-C-10", 36.0, 3.666666666666667, 3.989281603768879, true, true], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 4, 2, "unpark", "peas", null, "FRZ-C-90", 30.0, 1.8333333333333335, 0.0, true, true], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 5, 3, "park", "O''Neil", "DRY-A-10", "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 6, 3, "move", "17", "DRY-A-90", "DRY-A-10", 30.0, 3.666666666666667, 4.928449853567738, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 7, 3, "unpark", "O''Neil", null, "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 8, 4, "park", "buns", "FRZ-C-30", "FRZ-C-70", 24.0, 1.1666666666666667, -0.07403767521888184, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 9, 4, "move", "fish", "FRZ-C-70", "FRZ-C-30", 42.0, 2.3333333333333335, 2.9554096111165373, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 10, 4, "unpark", "buns", null, "FRZ-C-70", 24.0, 1.1666666666666667, 0.0, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 6, 4, "open", "NA", "R-1", "DRY-B-90", 54.0, 1.7000000000000002, 0.1551838126177608, true, false]], "homes": {"17": {"DRY-A-90": 1}, "NA": {"DRY-A-50": 1}, "O''Neil": {"DRY-A-10": 1}, "buns": {"FRZ-C-30": 1}, "fish": {"FRZ-C-70": 1}, "ice": {"FRZ-C-90": 1}, "old": {}, "peas": {}}, "shifts": [["old", null, "DRY-A-30", 0.0, false], ["\u00d6l 5%", "DRY-A-30", null, 9.44065080331875, false], ["1E3", "DRY-B-30", null, 2.6442517287197136, false], ["0017", "DRY-B-50", "DRY-B-90", 3.014208111722454, false], ["peas", null, "FRZ-C-10", 0.0, true]], "refusals": [["NA", null, ["2025-03-24", "2025-03-25", "2025-03-26"]], ["ice", "FRZ-C-90", ["2025-03-25", "2025-03-27"]], ["O''Neil", "DRY-A-10", ["2025-03-26", "2025-03-27"]], ["17", "DRY-A-90", ["2025-03-26", "2025-03-27"]], ["peas", null, ["2025-03-27"]], ["buns", "FRZ-C-30", ["2025-03-27"]], ["fish", "FRZ-C-70", ["2025-03-27"]]], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0], ["2025-03-25", 1, 0.15540849673202617, 0.1573441800553125, 0.12333333333333332, 5, 2], ["2025-03-26", 1, 0.1676307189542483, 0.1573441800553125, 0.0, 5, 0], ["2025-03-27", 1, 0.15638071895424832, 0.1573441800553125, 0.0, 5, 0], ["2025-03-29", 2, 0.36313992700212117, 0.5033036881253639, 0.13111111111111112, 6, 3]]}');
INSERT INTO "slotting_run" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north',6,'draft','2025-03-30','2024-12-30','2026-12-21 05:14:58.190048',NULL,NULL,'fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 100, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": true, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',1.6271116433035056161e+03,1.4328506450387308177e+03,7.93605149819105577064e+02,7.73605149819105577082e+02,4,2.33064768881024453328e-01,1.90720657276995297028e+02,1.7875352112676057459e+02,1.15969483568075119709e+02,NULL,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, false]", "points": "8aadc2c54f02dc47", "skus": 11, "names": ["ratio", "slots"], "low": [-1.4049837978925077, 0.0], "scale": [0.35210420532406916, 0.035210420532406916], "centers": [[0.6968327438570874, 0.015042881776603687], [0.94483889291622, 6.077783807588549e-05], [0.1156011555314053, 0.0023678111850220333]], "cluster_ids": [2, 1, 3]}',4.35344326974835063581e-02,2.08333333333333342585e-01,19,7.0170765807249391166e-01,9.90923054811352482795e-02,6.57810516472336459514e-01,9.9455014383809214884e-02,3.72971233029847915041e-01,9.51280913068861533332e-02,1.11022302462515654042e-16,NULL,'{"follows": "6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "looked_on": "2025-03-30", "scored_until": "2025-03-30", "seen": ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "999b1e0d-0c97-477e-b690-f6260e1e37cd", "3658ab37-3818-4023-ac54-2a07b70c9d54", "7af68195-eac1-42af-b9a3-c15d719a67fe", "dd21721d-5143-4b9a-8c98-a9e9a7a0c09b"], "open_steps": [["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 1, 1, "move", "ice", "FRZ-C-90", "FRZ-C-10", 36.0, 3.666666666666667, 5.708032878936326, true, true], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 2, 1, "unpark", "peas", null, "FRZ-C-90", 30.0, 0.5, 0.0, true, true], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 3, 2, "park", "buns", "FRZ-C-30", "FRZ-C-70", 24.0, 1.1666666666666667, -0.04681854601687883, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 4, 2, "move", "fish", "FRZ-C-70", "FRZ-C-30", 42.0, 2.3333333333333335, 2.4179131330847996, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 5, 2, "unpark", "buns", null, "FRZ-C-70", 24.0, 1.1666666666666667, 0.0, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 6, 3, "park", "O''Neil", "DRY-A-10", "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 7, 3, "move", "\u00d6l 5%", "DRY-A-30", "DRY-A-10", 54.0, 1.6666666666666665, 0.8595467482411032, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 8, 3, "move", "1E3", "DRY-B-70", "DRY-A-30", 24.0, 4.433333333333334, 1.1162200550544932, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 9, 3, "move", "jam", "DRY-B-10", "DRY-B-70", 18.0, 3.0, -0.19498871944276555, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 10, 3, "move", "17", "DRY-A-90", "DRY-B-10", 30.0, 4.433333333333334, 4.771481686665277, true, false], ["6c7a15c0-3538-42e2-9846-1ab7347e2c8d", "2025-03-29", 11, 3, "unpark", "O''Neil", null, "DRY-A-90", 12.0, 1.8333333333333335, 0.0, true, false], ["999b1e0d-0c97-477e-b690-f6260e1e37cd", "2025-03-27", 6, 3, "move", "17", "DRY-A-90", "DRY-A-10", 30.0, 3.666666666666667, 4.928449853567738, true, false], ["3658ab37-3818-4023-ac54-2a07b70c9d54", "2025-03-26", 6, 4, "open", "NA", "R-1", "DRY-B-90", 54.0, 1.7000000000000002, 0.1551838126177608, true, false]], "homes": {"17": {"DRY-A-90": 1}, "1E3": {"DRY-B-30": 1, "DRY-B-70": 1}, "NA": {"DRY-A-50": 1}, "O''Neil": {"DRY-A-10": 1}, "buns": {"FRZ-C-30": 1}, "fish": {"FRZ-C-70": 1}, "ice": {"FRZ-C-90": 1}, "jam": {"DRY-B-10": 1}, "old": {}, "peas": {}, "\u00d6l 5%": {"DRY-A-30": 1}}, "shifts": [["old", null, "DRY-A-30", 0.0, false], ["\u00d6l 5%", "DRY-A-30", null, 9.44065080331875, false], ["1E3", "DRY-B-30", null, 2.6442517287197136, false], ["0017", "DRY-B-50", "DRY-B-90", 3.014208111722454, false], ["peas", null, "FRZ-C-10", 0.0, true]], "refusals": [["NA", null, ["2025-03-24", "2025-03-25", "2025-03-26"]], ["ice", "FRZ-C-90", ["2025-03-25", "2025-03-27", "2025-03-29"]], ["O''Neil", "DRY-A-10", ["2025-03-26", "2025-03-27", "2025-03-29"]], ["17", "DRY-A-90", ["2025-03-26", "2025-03-27", "2025-03-29"]], ["peas", null, ["2025-03-27", "2025-03-29"]], ["buns", "FRZ-C-30", ["2025-03-27", "2025-03-29"]], ["fish", "FRZ-C-70", ["2025-03-27", "2025-03-29"]], ["\u00d6l 5%", "DRY-A-30", ["2025-03-29"]], ["1E3", "DRY-B-70", ["2025-03-29"]], ["jam", "DRY-B-10", ["2025-03-29"]]], "entries": [["2025-03-24", 0, null, 0.0, 0.0, 0, 0], ["2025-03-25", 1, 0.15540849673202617, 0.1573441800553125, 0.12333333333333332, 5, 2], ["2025-03-26", 1, 0.1676307189542483, 0.1573441800553125, 0.0, 5, 0], ["2025-03-27", 1, 0.15638071895424832, 0.1573441800553125, 0.0, 5, 0], ["2025-03-29", 2, 0.36313992700212117, 0.5033036881253639, 0.13111111111111112, 6, 3], ["2025-03-30", 1, 0.23506708090147976, 0.25165184406268193, 0.0, 8, 0]]}');
INSERT INTO "slotting_run" VALUES('b3900a52-9a9d-46bc-a80d-37551e2c18e7','north',7,'failed','2025-04-30','2025-01-30','2026-12-21 05:15:35.053534',NULL,NULL,'fcm','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 100, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "fcm", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "slotting_run" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2',1,'published','2025-03-30','2024-12-30','2026-12-21 05:16:15.209731','2026-12-21 05:16:15.257634',NULL,'class','{"demand": {"count": "stops", "estimator": "recent", "half_life_days": 21, "new_days": 30, "window_days": 90}, "ergonomics": {"band": null, "fast_share": 0.2, "heavy_weight": null, "penalty": 10}, "fcm": {"attributes": {}, "clusters": "auto", "features": "ratio", "fuzziness": 2.0, "switch_margin": 0.5, "volume": false}, "files": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "sku": null, "stock": null}, "forward": {"lead_hours": 4}, "inputs": {"forecast": null, "location": null, "movement": null, "path": null, "placement": null, "port": null, "preset": null, "schema": null, "site": null, "sku": null, "stock": null}, "labour": {"hourly_cost": null, "move_minutes": 1.0, "reserve_pick_minutes": 2, "restock_minutes": 10, "speed": 1.0}, "layout": {"aisle_spacing": 3.0, "bay_spacing": 1.0, "code_pattern": null, "cross_aisles": [0.0, 100.0], "height_cost": 0, "level_height": 1.0, "port_mix": false, "reserve_pattern": null}, "levels": {"count": null, "method": "calibrated", "storage_bounds": null, "storage_max": null, "throughput_bounds": null, "throughput_max": null, "volume_bounds": null, "volume_max": null}, "moves": {"between_zones": false, "caution": 1, "handling_cost": null, "judge_by": "auto", "max": 100, "max_chain": 8, "max_hours": null, "payback_days": 30}, "policy": "class", "publish": {"approval": false, "keep_runs": 90, "lock_wait_seconds": 600, "report_folder": null, "report_url": null, "schema": null, "shipments": false, "write_back": false}, "quality": {"max_bad_share": 0.05, "max_removed_share": 0.05, "stale_days": 3}, "schedule": "0 2 * * *", "seed": 0, "shapes": {"enabled": false}, "sites": {}, "storage": {"fill": false}, "timezone": "UTC", "tour": {"enabled": false, "end": null, "heavy_first": false, "hold_out": true, "max_aisle_share": null, "max_lines": 300000, "routing": "sequence", "start": null, "steps": 400000000}}',2.25100900020414383109e+03,1.91316232313584851003e+03,1.91316232313584851003e+03,1.70970150178788162518e+03,0,NULL,NULL,NULL,NULL,7.5714285714285711748e-01,'{"settings": "[{\"attributes\": {}, \"clusters\": \"auto\", \"features\": \"ratio\", \"fuzziness\": 2.0, \"switch_margin\": 0.5, \"volume\": false}, 0, true]", "points": "0d2eecd2eb8d35b8", "skus": 12, "names": ["ratio", "slots"], "low": [-3.6888794541139363, 2.4849066497880004], "scale": [0.3755744655068013, 0.037557446550680135], "centers": [[0.5853180955704332, 0.0], [0.9289029669445706, 0.0], [0.0894068744676636, 0.0]], "cluster_ids": [2, 1, 3]}',0.0,0.0,19,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"follows": null, "looked_on": "2025-03-30", "scored_until": "2025-03-30", "seen": [], "open_steps": [], "homes": {}, "shifts": [], "refusals": [], "entries": [["2025-03-30", 0, null, 0.0, 0.0, 0, 0]]}');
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
, area_id INTEGER, forecast_trips DOUBLE, daily_units DOUBLE);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,9.61369842571747734716e-01,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,9.64472915256473606326e-01,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,0.993751349091655,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,5.64617020480541298432e-01,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','buns','Buns',7.3851116512573547479e-02,'history','VL',1,'sized','M',1,3,9.77483341238662095662e-01,NULL,27.0,NULL,'0.074 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,7.3851116512573547479e-02);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,9.64472915256473606326e-01,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,9.61369842571747734716e-01,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','jam','Jam',2.19917766520524304851e-01,'history','L',1,'sized','M',1,3,0.973380273694218,NULL,27.0,NULL,'0.22 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.19917766520524304851e-01);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','peas','Peas',8.15519865518729708542e-02,'history','VL',1,'sized','M',1,3,0.982031111676931,NULL,13.5,NULL,'0.082 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,8.15519865518729708542e-02);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','promo','Easter eggs',3.13574579304321954253e+00,'history','VH',1,'sized','M',1,1,9.87749835856899127684e-01,NULL,54.0,NULL,'3.1 trips a day (measured), 2.7 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.68777777777777782119e+00,3.13574579304321954253e+00);
INSERT INTO "slotting_sku" VALUES('dd21721d-5143-4b9a-8c98-a9e9a7a0c09b','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,8.2486561629714350019e-01,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,9.62590791344579588262e-01,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,9.65521805804639199344e-01,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,9.95977120006686811315e-01,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,0.534990230017345,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','buns','Buns',6.73834818368745647187e-02,'history','VL',1,'sized','M',1,3,9.80182397835944629882e-01,NULL,27.0,NULL,'0.067 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,6.73834818368745647187e-02);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,9.65521805804639199344e-01,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,9.62590791344579588262e-01,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','jam','Jam',2.00608293351610705856e-01,'history','L',1,'sized','M',1,3,0.977089548690515,NULL,27.0,NULL,'0.2 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.00608293351610705856e-01);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',NULL,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','peas','Peas',7.43874228923920438605e-02,'history','VL',1,'sized','M',1,3,9.84173304834637829863e-01,NULL,13.5,NULL,'0.074 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,7.43874228923920438605e-02);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','promo','Easter eggs',3.15755921102733960736e+00,'history','VH',1,'sized','M',1,1,9.90376894183134681703e-01,NULL,54.0,NULL,'3.2 trips a day (measured), 2.7 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.7488888888888887152e+00,3.15755921102733960736e+00);
INSERT INTO "slotting_sku" VALUES('7af68195-eac1-42af-b9a3-c15d719a67fe','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,8.09588428910747226474e-01,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,0.963702354384291,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,9.66507005738598157229e-01,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,9.97523399571683344611e-01,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,5.0874132652305581459e-01,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','buns','Buns',6.17832714282814735029e-02,'history','VL',1,'sized','M',1,3,9.82474389311165707816e-01,NULL,27.0,NULL,'0.062 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,6.17832714282814735029e-02);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,9.66507005738598157229e-01,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,0.963702354384291,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','jam','Jam',1.83949339341167861228e-01,'history','L',1,'sized','M',1,3,9.80097950986519084182e-01,NULL,27.0,NULL,'0.18 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,1.83949339341167861228e-01);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',NULL,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','peas','Peas',6.82173374738679477724e-02,'history','VL',1,'sized','M',1,3,9.86009222030509779877e-01,NULL,13.5,NULL,'0.068 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,6.82173374738679477724e-02);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','promo','Easter eggs',3.1780111226125962176e+00,'history','VH',1,'sized','M',1,1,9.92455242123790659647e-01,NULL,54.0,NULL,'3.2 trips a day (measured), 2.8 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.80333333333333323267e+00,3.1780111226125962176e+00);
INSERT INTO "slotting_sku" VALUES('3658ab37-3818-4023-ac54-2a07b70c9d54','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,7.94579725475471398965e-01,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,9.64684685384358475701e-01,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,9.67478328694692746303e-01,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,9.98458979787602562971e-01,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,4.85278610839626090012e-01,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','buns','Buns',5.68906231889657332256e-02,'history','VL',1,'sized','M',1,3,9.84451294631647599864e-01,NULL,27.0,NULL,'0.057 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,5.68906231889657332256e-02);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,9.67478328694692746303e-01,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,9.64684685384358475701e-01,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','jam','Jam',1.69358266043348915097e-01,'history','L',1,'sized','M',1,3,9.82601977897881839751e-01,NULL,27.0,NULL,'0.17 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,1.69358266043348915097e-01);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',NULL,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','peas','Peas',6.28018390449329722002e-02,'history','VL',1,'sized','M',1,3,9.87580899439699511077e-01,NULL,13.5,NULL,'0.063 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,6.28018390449329722002e-02);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','promo','Easter eggs',3.19614453073016591133e+00,'history','VH',1,'sized','M',1,1,0.994044678056304,NULL,54.0,NULL,'3.2 trips a day (measured), 2.9 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.85111111111111092952e+00,3.19614453073016591133e+00);
INSERT INTO "slotting_sku" VALUES('999b1e0d-0c97-477e-b690-f6260e1e37cd','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,0.779842270545128,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,9.63782552680083726137e-01,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,9.59462526182212505077e-01,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,9.92421179598523384157e-01,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,0.580954427750521,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','buns','Buns',0.0487791932059448,'history','VL',1,'sized','M',1,3,0.954937996714266,NULL,27.0,NULL,'0.049 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,0.0487791932059448);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,9.59462526182212505077e-01,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,9.63782552680083726137e-01,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','jam','Jam',2.15357395612172680676e-01,'history','L',1,'sized','M',1,3,9.81123475408839929023e-01,NULL,27.0,NULL,'0.22 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.15357395612172680676e-01);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',NULL,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','peas','Peas',1.23991507430997877081e-01,'history','L',1,'sized','M',1,3,9.96635907977502677468e-01,NULL,13.5,NULL,'0.12 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,1.23991507430997877081e-01);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','promo','Easter eggs',3.22250884642604384922e+00,'history','VH',1,'sized','M',1,1,9.94024896137559399456e-01,NULL,54.0,NULL,'3.2 trips a day (measured), 2.9 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.92666666666666674956e+00,3.22250884642604384922e+00);
INSERT INTO "slotting_sku" VALUES('6c7a15c0-3538-42e2-9846-1ab7347e2c8d','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,8.36409150720582084126e-01,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','0017','Green tea',4.0,'history','VH',1,'sized','M',1,1,9.64399686226408703326e-01,NULL,108.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 54 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,8.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','17','=SUM(A1)',3.0,'history','VH',1,'sized','M',1,1,0.96085515871172,NULL,13.5,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 14 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','1E3','Rice',3.0,'history','VH',2,'sized','M',2,2,9.94428704962832643587e-01,NULL,54.0,NULL,'3 trips a day (measured) on 2 slots puts it in cluster 2 of 3, 53 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,18.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','NA','Salt',1.0,'history','H',2,'sized','M',2,3,5.56343398938124122921e-01,NULL,27.0,NULL,'1 trip a day (measured) on 2 slots puts it in cluster 3 of 3, 63 m from the ports. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,2.5);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','O''Neil','Mugs',0.0,'history','VL',0,'sized','M',0,NULL,NULL,NULL,NULL,NULL,'It is not picked, so it needs no pick face. For now it keeps its face.',1,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','buns','Buns',4.53710319485556776153e-02,'history','VL',1,'sized','M',1,3,9.5923652723117114327e-01,NULL,27.0,NULL,'0.045 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 96 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.53710319485556776153e-02);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','fish','Fish',3.0,'history','VH',1,'sized','M',1,1,0.96085515871172,NULL,54.0,NULL,'3 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 36 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,3.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','ice','Ice cream',4.0,'history','VH',1,'sized','M',1,1,9.64399686226408703326e-01,NULL,27.0,NULL,'4 trips a day (measured) on 1 slot puts it in cluster 1 of 3, 16 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,4.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','jam','Jam',2.003504474158755988e-01,'history','L',1,'sized','M',1,3,9.8314559295442549569e-01,NULL,27.0,NULL,'0.2 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 92 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.003504474158755988e-01);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,NULL,NULL,'It needs no slot.',NULL,0.0,0.0);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','peas','Peas',1.15341431050321532869e-01,'history','L',1,'sized','M',1,3,9.96966942971978076215e-01,NULL,13.5,NULL,'0.12 trips a day (measured) on 1 slot puts it in cluster 3 of 3, 76 m from the ports. It is kept to zone FRZ, floor 1.',2,0.0,1.15341431050321532869e-01);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','promo','Easter eggs',3.22966474998015273811e+00,'history','VH',1,'sized','M',1,1,9.94778542729413128853e-01,NULL,54.0,NULL,'3.2 trips a day (measured), 3 of them from the forecast, on 1 slot puts it in cluster 1 of 3, 12 m from the ports. It is kept to zone DRY, floor 0.',1,2.95444444444444442865e+00,3.22966474998015273811e+00);
INSERT INTO "slotting_sku" VALUES('9a9ee7a8-f086-49be-a600-59ef2faf1017','north','Öl 5%','Olive oil',2.0,'history','VH',1,'sized','M',1,2,8.2454013566064920937e-01,NULL,13.5,NULL,'2 trips a day (measured) on 1 slot puts it in cluster 2 of 3, 32 m from the ports. It is kept to zone DRY, floor 0.',1,0.0,2.0);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','0017','Green tea',4.0,'history','VH',12,'history','M',0,1,9.65725360013501843425e-01,NULL,300.0,NULL,'4 trips a day (measured), so it is in shared zone 1 of 3. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','17','=SUM(A1)',3.0,'history','VH',12,'history','M',0,1,9.90800991439032885388e-01,NULL,150.0,NULL,'3 trips a day (measured), so it is in shared zone 1 of 3. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','1E3','Rice',3.0,'history','VH',12,'history','M',0,1,9.90800991439032885388e-01,NULL,600.0,NULL,'3 trips a day (measured), so it is in shared zone 1 of 3. Some of its goods must stay. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','NA','Salt',1.0,'history','H',12,'history','M',0,2,9.86197797342377890927e-01,NULL,300.0,NULL,'1 trip a day (measured), so it is in shared zone 2 of 3. It is pinned. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','O''Neil','Mugs',0.0,'history','VL',12,'history','M',0,3,9.68432607551640289855e-01,NULL,600.0,NULL,'No trips (measured), so it is in shared zone 3 of 3. Some of its goods must stay. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','buns','Buns',4.53710319485556776153e-02,'history','VL',12,'history','M',0,3,9.9360112688869828279e-01,NULL,300.0,NULL,'0.045 trips a day (measured), so it is in shared zone 3 of 3. It is kept to zone FRZ, floor 1.',2,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','fish','Fish',3.0,'history','VH',12,'history','M',0,1,9.90800991439032885388e-01,NULL,600.0,NULL,'3 trips a day (measured), so it is in shared zone 1 of 3. Some of its goods must stay. It is kept to zone FRZ, floor 1.',2,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','ice','Ice cream',4.0,'history','VH',12,'history','M',0,1,9.65725360013501843425e-01,NULL,300.0,NULL,'4 trips a day (measured), so it is in shared zone 1 of 3. It is kept to zone FRZ, floor 1.',2,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','jam','Jam',2.003504474158755988e-01,'history','L',12,'history','M',0,3,9.19400804488203382547e-01,NULL,300.0,NULL,'0.2 trips a day (measured), so it is in shared zone 3 of 3. It is kept to zone DRY, floor 0.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','old','Last year''s calendars',0.0,'history','VL',0,'stated','VL',0,NULL,NULL,NULL,150.0,NULL,'It needs no slot.',1,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','peas','Peas',1.15341431050321532869e-01,'history','L',12,'history','M',0,3,9.93385661545224896151e-01,NULL,150.0,NULL,'0.12 trips a day (measured), so it is in shared zone 3 of 3. It is kept to zone FRZ, floor 1.',2,0.0,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','promo','Easter eggs',3.22966474998015273811e+00,'history','VH',12,'history','M',0,1,9.99906745735363533533e-01,NULL,600.0,NULL,'3.2 trips a day (measured), 3 of them from the forecast,, so it is in shared zone 1 of 3. It is kept to zone DRY, floor 0.',1,2.95444444444444442865e+00,NULL);
INSERT INTO "slotting_sku" VALUES('64e9ed9b-e1d4-476f-993f-3f532e683f89','Süd 2','Öl 5%','Olive oil',2.0,'history','VH',12,'history','M',0,1,0.528843006941374,NULL,150.0,NULL,'2 trips a day (measured), so it is in shared zone 1 of 3. It is kept to zone DRY, floor 0.',1,0.0,NULL);
CREATE TABLE slotting_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT slotting_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "slotting_version" VALUES('0005');
CREATE TABLE wms_forecast (
	site_id VARCHAR(255) NOT NULL, 
	day DATE, 
	sku VARCHAR(255), 
	trips DOUBLE
);
INSERT INTO "wms_forecast" VALUES('north','2025-04-02','promo',30.0);
INSERT INTO "wms_forecast" VALUES('north','2025-04-03','promo',40.0);
INSERT INTO "wms_forecast" VALUES('north','2025-04-03','promo',20.0);
INSERT INTO "wms_forecast" VALUES('Süd 2','2025-04-02','promo',30.0);
INSERT INTO "wms_forecast" VALUES('Süd 2','2025-04-03','promo',40.0);
INSERT INTO "wms_forecast" VALUES('Süd 2','2025-04-03','promo',20.0);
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
	blocked BOOLEAN, 
	zone VARCHAR(255), 
	floor VARCHAR(255), 
	role VARCHAR(255), 
	length DOUBLE, 
	width DOUBLE, 
	height DOUBLE
);
INSERT INTO "wms_location" VALUES('north','DRY-A-10',2.0,10.0,NULL,NULL,NULL,'A',1.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-A-30',2.0,30.0,NULL,NULL,NULL,'A',2.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-A-50',2.0,50.0,NULL,NULL,NULL,'A',3.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-A-70',2.0,70.0,NULL,NULL,NULL,'A',4.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-A-90',2.0,90.0,NULL,NULL,NULL,'A',5.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-B-90',5.0,90.0,NULL,NULL,NULL,'B',6.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-B-70',5.0,70.0,NULL,NULL,NULL,'B',7.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-B-50',5.0,50.0,NULL,NULL,NULL,'B',8.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',60.0,60.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-B-30',5.0,30.0,NULL,NULL,NULL,'B',9.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','DRY-B-10',5.0,10.0,NULL,NULL,NULL,'B',10.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','FRZ-C-10',8.0,10.0,NULL,NULL,NULL,'C',11.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','FRZ-C-30',8.0,30.0,NULL,NULL,NULL,'C',12.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','FRZ-C-70',8.0,70.0,NULL,NULL,NULL,'C',13.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','FRZ-C-90',8.0,90.0,NULL,NULL,NULL,'C',14.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('north','R-1',11.0,95.0,NULL,NULL,NULL,'D',20.0,8,NULL,NULL,NULL,NULL,'DRY','0','reserve',NULL,NULL,NULL);
INSERT INTO "wms_location" VALUES('north','R-2',11.0,98.0,NULL,NULL,NULL,'D',21.0,8,NULL,NULL,NULL,NULL,'DRY','0','reserve',NULL,NULL,NULL);
INSERT INTO "wms_location" VALUES('north','R-F',14.0,95.0,NULL,NULL,NULL,'E',22.0,8,NULL,NULL,NULL,NULL,'FRZ','1','reserve',NULL,NULL,NULL);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-A-10',2.0,10.0,NULL,NULL,NULL,'A',1.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-A-30',2.0,30.0,NULL,NULL,NULL,'A',2.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-A-50',2.0,50.0,NULL,NULL,NULL,'A',3.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-A-70',2.0,70.0,NULL,NULL,NULL,'A',4.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-A-90',2.0,90.0,NULL,NULL,NULL,'A',5.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-B-90',5.0,90.0,NULL,NULL,NULL,'B',6.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-B-70',5.0,70.0,NULL,NULL,NULL,'B',7.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-B-50',5.0,50.0,NULL,NULL,NULL,'B',8.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',60.0,60.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-B-30',5.0,30.0,NULL,NULL,NULL,'B',9.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','DRY-B-10',5.0,10.0,NULL,NULL,NULL,'B',10.0,1,NULL,500.0,NULL,NULL,'DRY','0','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','FRZ-C-10',8.0,10.0,NULL,NULL,NULL,'C',11.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','FRZ-C-30',8.0,30.0,NULL,NULL,NULL,'C',12.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','FRZ-C-70',8.0,70.0,NULL,NULL,NULL,'C',13.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','FRZ-C-90',8.0,90.0,NULL,NULL,NULL,'C',14.0,1,NULL,500.0,NULL,NULL,'FRZ','1','pick',30.0,30.0,30.0);
INSERT INTO "wms_location" VALUES('Süd 2','R-1',11.0,95.0,NULL,NULL,NULL,'D',20.0,8,NULL,NULL,NULL,NULL,'DRY','0','reserve',NULL,NULL,NULL);
INSERT INTO "wms_location" VALUES('Süd 2','R-2',11.0,98.0,NULL,NULL,NULL,'D',21.0,8,NULL,NULL,NULL,NULL,'DRY','0','reserve',NULL,NULL,NULL);
INSERT INTO "wms_location" VALUES('Süd 2','R-F',14.0,95.0,NULL,NULL,NULL,'E',22.0,8,NULL,NULL,NULL,NULL,'FRZ','1','reserve',NULL,NULL,NULL);
CREATE TABLE wms_movement (
	site_id VARCHAR(255) NOT NULL, 
	moved_at DATETIME, 
	sku VARCHAR(255), 
	kind VARCHAR(255), 
	quantity DOUBLE, 
	order_id VARCHAR(255), 
	port_id VARCHAR(255), 
	in_utc BOOLEAN, 
	location_id VARCHAR(255)
);
INSERT INTO "wms_movement" VALUES('north','2025-03-11 07:00:00.000000','17','pick',1.0,'1',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 07:45:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 10:03:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 10:48:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 11:30:00.000000','promo','pick',1.0,'7',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 12:18:00.000000','NA','pick',1.0,'8',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-11 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 10:03:00.000000','0017','pick',2.0,'5',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 11:30:00.000000','1E3','pick',6.0,'7',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 13:03:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-12 14:30:00.000000','NA','pick',1.0,'11',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 07:45:00.000000','1E3','pick',6.0,'2',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 10:51:00.000000','jam','pick',1.0,'6',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 13:00:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-13 15:15:00.000000','fish','pick',1.0,'12',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 10:00:00.000000','NA','pick',1.0,'5',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 10:48:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 12:15:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 13:00:00.000000','promo','pick',1.0,'9',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 13:03:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 14:33:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-14 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 08:33:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 10:00:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 10:48:00.000000','jam','pick',1.0,'6',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 12:15:00.000000','promo','pick',1.0,'8',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-15 15:15:00.000000','1E3','pick',6.0,'12',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 07:48:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 08:33:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 08:36:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 10:03:00.000000','buns','pick',1.0,'5',NULL,NULL,'FRZ-C-30');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 10:45:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-16 14:33:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 10:00:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 10:48:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 10:51:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 13:03:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 13:06:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-17 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 07:00:00.000000','promo','pick',1.0,'1',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 08:30:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 12:18:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 14:30:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 14:33:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-18 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 09:15:00.000000','fish','pick',1.0,'4',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:00:00.000000','jam','pick',1.0,'5',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:45:00.000000','promo','pick',1.0,'6',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 14:30:00.000000','peas','pick',1.0,'11',NULL,NULL,'FRZ-C-10');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 15:15:00.000000','NA','pick',1.0,'12',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-19 15:18:00.000000','17','pick',1.0,'12',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 07:00:00.000000','1E3','pick',6.0,'1',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 10:51:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 13:00:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-20 14:33:00.000000','promo','pick',1.0,'11',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 08:30:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 13:03:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-21 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:45:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 12:15:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 13:00:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 14:30:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-22 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 09:15:00.000000','Öl 5%','pick',1.0,'4',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:00:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 10:51:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 12:15:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 13:03:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-23 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('north','2025-03-24 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:30:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 08:36:00.000000','1E3','pick',6.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:03:00.000000','NA','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:48:00.000000','fish','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 13:45:00.000000','Öl 5%','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-24 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 07:00:00.000000','NA','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 08:33:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 08:36:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:03:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-25 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 08:36:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:45:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:48:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 12:18:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-26 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 08:30:00.000000','jam','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 08:33:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:00:00.000000','peas','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 14:33:00.000000','fish','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-27 15:15:00.000000','0017','pick',2.0,'12',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 07:48:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 08:33:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 13:03:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-28 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 07:45:00.000000','0017','pick',2.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 08:36:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 09:15:00.000000','fish','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:48:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 10:51:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-29 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 07:48:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 08:33:00.000000','NA','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 08:36:00.000000','1E3','pick',6.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 10:51:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 12:15:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 12:18:00.000000','fish','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 14:30:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-30 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 07:45:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 07:48:00.000000','fish','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 08:30:00.000000','promo','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:45:00.000000','fish','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 12:15:00.000000','jam','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 12:18:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 13:45:00.000000','NA','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 14:33:00.000000','17','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('north','2025-03-31 15:15:00.000000','ice','pick',1.0,'12',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 07:00:00.000000','17','pick',1.0,'1',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 07:45:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 10:03:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 10:48:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 11:30:00.000000','promo','pick',1.0,'7',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 12:18:00.000000','NA','pick',1.0,'8',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-11 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 10:03:00.000000','0017','pick',2.0,'5',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 11:30:00.000000','1E3','pick',6.0,'7',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 13:03:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-12 14:30:00.000000','NA','pick',1.0,'11',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 07:45:00.000000','1E3','pick',6.0,'2',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 10:51:00.000000','jam','pick',1.0,'6',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 13:00:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-13 15:15:00.000000','fish','pick',1.0,'12',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 08:36:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 10:00:00.000000','NA','pick',1.0,'5',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 10:48:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 12:15:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 13:00:00.000000','promo','pick',1.0,'9',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 13:03:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 14:33:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-14 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 08:33:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 10:00:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 10:48:00.000000','jam','pick',1.0,'6',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 12:15:00.000000','promo','pick',1.0,'8',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-15 15:15:00.000000','1E3','pick',6.0,'12',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 07:48:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 08:33:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 08:36:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 10:03:00.000000','buns','pick',1.0,'5',NULL,NULL,'FRZ-C-30');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 10:45:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-16 14:33:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 10:00:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 10:48:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 10:51:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 13:03:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 13:06:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-17 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 07:00:00.000000','promo','pick',1.0,'1',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 08:30:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 10:51:00.000000','fish','pick',1.0,'6',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 12:18:00.000000','fish','pick',1.0,'8',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 14:30:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 14:33:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-18 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 07:45:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 09:15:00.000000','fish','pick',1.0,'4',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:00:00.000000','jam','pick',1.0,'5',NULL,NULL,'DRY-B-10');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:45:00.000000','promo','pick',1.0,'6',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 14:30:00.000000','peas','pick',1.0,'11',NULL,NULL,'FRZ-C-10');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 14:33:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 15:15:00.000000','NA','pick',1.0,'12',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-19 15:18:00.000000','17','pick',1.0,'12',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 07:00:00.000000','1E3','pick',6.0,'1',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 10:51:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 13:00:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 13:06:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-20 14:33:00.000000','promo','pick',1.0,'11',NULL,NULL,'DRY-A-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 08:30:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:45:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 13:03:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 13:45:00.000000','1E3','pick',6.0,'10',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-21 14:30:00.000000','fish','pick',1.0,'11',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 08:36:00.000000','NA','pick',1.0,'3',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:00:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:03:00.000000','ice','pick',1.0,'5',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:45:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 12:15:00.000000','ice','pick',1.0,'8',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 13:00:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 14:30:00.000000','0017','pick',2.0,'11',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-22 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 08:33:00.000000','1E3','pick',6.0,'3',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 09:15:00.000000','Öl 5%','pick',1.0,'4',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:00:00.000000','fish','pick',1.0,'5',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 10:51:00.000000','NA','pick',1.0,'6',NULL,NULL,'DRY-A-50');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 11:30:00.000000','0017','pick',2.0,'7',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 12:15:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,'R-2');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,'DRY-B-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,'FRZ-C-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 13:03:00.000000','ice','pick',1.0,'9',NULL,NULL,'FRZ-C-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,'DRY-B-70');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-23 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,'DRY-A-90');
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:30:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:33:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 08:36:00.000000','1E3','pick',6.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:03:00.000000','NA','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:48:00.000000','fish','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 12:18:00.000000','0017','pick',2.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 13:45:00.000000','Öl 5%','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-24 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 07:00:00.000000','NA','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 07:48:00.000000','0017','pick',2.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 08:33:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 08:36:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 09:15:00.000000','17','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:03:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:48:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 11:30:00.000000','17','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 12:18:00.000000','ice','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 13:06:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 13:45:00.000000','fish','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-25 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 07:48:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 08:30:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 08:36:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:00:00.000000','17','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:45:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:48:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 12:18:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-26 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 07:45:00.000000','Öl 5%','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 07:48:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 08:30:00.000000','jam','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 08:33:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:00:00.000000','peas','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:03:00.000000','1E3','pick',6.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:45:00.000000','NA','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 10:51:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 12:15:00.000000','0017','pick',2.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 13:06:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 13:45:00.000000','17','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 14:33:00.000000','fish','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-27 15:15:00.000000','0017','pick',2.0,'12',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 07:00:00.000000','Öl 5%','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 07:45:00.000000','fish','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 07:48:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 08:30:00.000000','fish','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 08:33:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 08:36:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 09:15:00.000000','ice','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:45:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:48:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 10:51:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 12:15:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 12:18:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 13:00:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 13:03:00.000000','Öl 5%','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-28 14:30:00.000000','17','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 07:00:00.000000','fish','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 07:45:00.000000','0017','pick',2.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 07:48:00.000000','17','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 08:36:00.000000','Öl 5%','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 09:15:00.000000','fish','pick',1.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:48:00.000000','0017','pick',2.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 10:51:00.000000','1E3','pick',6.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 11:30:00.000000','NA','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 12:15:00.000000','fish','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 12:18:00.000000','1E3','pick',6.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 13:00:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 13:03:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 13:06:00.000000','ice','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 13:45:00.000000','ice','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-29 14:30:00.000000','ice','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 07:00:00.000000','ice','pick',1.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 07:45:00.000000','ice','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 07:48:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 08:30:00.000000','0017','pick',2.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 08:33:00.000000','NA','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 08:36:00.000000','1E3','pick',6.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:00:00.000000','ice','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:03:00.000000','fish','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:45:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 10:51:00.000000','Öl 5%','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 11:30:00.000000','fish','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 12:15:00.000000','17','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 12:18:00.000000','fish','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 13:00:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 13:03:00.000000','17','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 13:45:00.000000','0017','pick',2.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 14:30:00.000000','Öl 5%','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-30 18:00:00.000000','1E3','restock',48.0,NULL,NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 07:00:00.000000','0017','pick',2.0,'1',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 07:45:00.000000','1E3','pick',6.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 07:48:00.000000','fish','pick',1.0,'2',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 08:30:00.000000','promo','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 08:33:00.000000','17','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 08:36:00.000000','ice','pick',1.0,'3',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 09:15:00.000000','0017','pick',2.0,'4',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:00:00.000000','0017','pick',2.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:03:00.000000','Öl 5%','pick',1.0,'5',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:45:00.000000','fish','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:48:00.000000','17','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 10:51:00.000000','ice','pick',1.0,'6',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 11:30:00.000000','ice','pick',1.0,'7',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 12:15:00.000000','jam','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 12:18:00.000000','Öl 5%','pick',1.0,'8',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 13:00:00.000000','fish','pick',1.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 13:03:00.000000','0017','pick',2.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 13:06:00.000000','1E3','pick',6.0,'9',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 13:45:00.000000','NA','pick',1.0,'10',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 14:30:00.000000','1E3','pick',6.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 14:33:00.000000','17','pick',1.0,'11',NULL,NULL,NULL);
INSERT INTO "wms_movement" VALUES('Süd 2','2025-03-31 15:15:00.000000','ice','pick',1.0,'12',NULL,NULL,NULL);
CREATE TABLE wms_path (
	site_id VARCHAR(255) NOT NULL, 
	from_point VARCHAR(255), 
	to_point VARCHAR(255), 
	distance DOUBLE
);
CREATE TABLE wms_placement (
	site_id VARCHAR(255) NOT NULL, 
	location_id VARCHAR(255), 
	sku VARCHAR(255), 
	slots INTEGER, 
	pinned BOOLEAN, 
	quantity DOUBLE
);
INSERT INTO "wms_placement" VALUES('north','DRY-A-90','17',NULL,0,30.0);
INSERT INTO "wms_placement" VALUES('north','DRY-B-70','1E3',NULL,0,24.0);
INSERT INTO "wms_placement" VALUES('north','DRY-A-50','NA',NULL,1,20.0);
INSERT INTO "wms_placement" VALUES('north','DRY-A-10','O''Neil',NULL,0,12.0);
INSERT INTO "wms_placement" VALUES('north','DRY-B-10','jam',NULL,0,18.0);
INSERT INTO "wms_placement" VALUES('north','DRY-A-70','promo',NULL,0,0.0);
INSERT INTO "wms_placement" VALUES('north','FRZ-C-90','ice',NULL,0,36.0);
INSERT INTO "wms_placement" VALUES('north','FRZ-C-70','fish',NULL,0,42.0);
INSERT INTO "wms_placement" VALUES('north','FRZ-C-30','buns',NULL,0,24.0);
INSERT INTO "wms_placement" VALUES('north','DRY-B-30',NULL,NULL,0,NULL);
INSERT INTO "wms_placement" VALUES('north','R-1','0017',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-1','17',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-1','1E3',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-1','NA',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-2','Öl 5%',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-2','O''Neil',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-2','jam',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-2','old',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-2','promo',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-F','ice',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-F','peas',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-F','fish',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','R-F','buns',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-B-90','0017',NULL,0,40.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-A-90','17',NULL,0,30.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-B-70','1E3',NULL,0,24.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-A-50','NA',NULL,1,20.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-A-10','O''Neil',NULL,0,12.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-B-10','jam',NULL,0,18.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-A-30','old',NULL,0,6.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-A-70','promo',NULL,0,0.0);
INSERT INTO "wms_placement" VALUES('Süd 2','FRZ-C-90','ice',NULL,0,36.0);
INSERT INTO "wms_placement" VALUES('Süd 2','FRZ-C-10','peas',NULL,0,30.0);
INSERT INTO "wms_placement" VALUES('Süd 2','FRZ-C-70','fish',NULL,0,42.0);
INSERT INTO "wms_placement" VALUES('Süd 2','FRZ-C-30','buns',NULL,0,24.0);
INSERT INTO "wms_placement" VALUES('Süd 2','DRY-B-30',NULL,NULL,0,NULL);
INSERT INTO "wms_placement" VALUES('Süd 2','R-1','0017',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-1','17',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-1','1E3',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-1','NA',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-2','Öl 5%',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-2','O''Neil',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-2','jam',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-2','old',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-2','promo',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-F','ice',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-F','peas',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-F','fish',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('Süd 2','R-F','buns',NULL,0,600.0);
INSERT INTO "wms_placement" VALUES('north','DRY-A-30','Öl 5%',NULL,NULL,54.0);
INSERT INTO "wms_placement" VALUES('north','DRY-B-30','1E3',NULL,NULL,54.0);
INSERT INTO "wms_placement" VALUES('north','DRY-B-50','0017',NULL,NULL,40.0);
CREATE TABLE wms_port (
	site_id VARCHAR(255) NOT NULL, 
	port_id VARCHAR(255), 
	x DOUBLE, 
	y DOUBLE, 
	point_id VARCHAR(255), 
	share DOUBLE
);
INSERT INTO "wms_port" VALUES('north','dock',0.0,0.0,NULL,3.0);
INSERT INTO "wms_port" VALUES('north','pack',6.0,0.0,NULL,1.0);
INSERT INTO "wms_port" VALUES('Süd 2','dock',0.0,0.0,NULL,3.0);
INSERT INTO "wms_port" VALUES('Süd 2','pack',6.0,0.0,NULL,1.0);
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
	fragile BOOLEAN, 
	length DOUBLE, 
	width DOUBLE, 
	height DOUBLE, 
	case_quantity DOUBLE, 
	daily_units DOUBLE, 
	attributes TEXT
);
INSERT INTO "wms_sku" VALUES('north','0017','Green tea',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','17','=SUM(A1)',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','1E3','Rice',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','NA','Salt',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,2.5,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "daily_units": 2.5, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','Öl 5%','Olive oil',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','O''Neil','Mugs',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,1,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "yes"}');
INSERT INTO "wms_sku" VALUES('north','jam','Jam',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','old','Last year''s calendars',NULL,NULL,0,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','promo','Easter eggs',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','ice','Ice cream',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','peas','Peas',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','fish','Fish',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('north','buns','Buns',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','0017','Green tea',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','17','=SUM(A1)',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','1E3','Rice',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','NA','Salt',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,2.5,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "daily_units": 2.5, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','Öl 5%','Olive oil',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','O''Neil','Mugs',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,1,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "yes"}');
INSERT INTO "wms_sku" VALUES('Süd 2','jam','Jam',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','old','Last year''s calendars',NULL,NULL,0,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','promo','Easter eggs',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','ice','Ice cream',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','peas','Peas',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.25,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','fish','Fish',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.0,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
INSERT INTO "wms_sku" VALUES('Süd 2','buns','Buns',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.5,54.0,NULL,NULL,0,10.0,10.0,5.0,6.0,NULL,'{"length": 10, "width": 10, "height": 5, "case_quantity": 6, "fragile": "no"}');
CREATE TABLE wms_stock (
	site_id VARCHAR(255) NOT NULL, 
	stock_date DATE, 
	sku VARCHAR(255), 
	quantity DOUBLE
);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','0017',640.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','17',630.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','1E3',624.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','NA',620.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','Öl 5%',600.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','O''Neil',612.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','jam',618.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','old',606.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','promo',600.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','ice',636.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','peas',630.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','fish',642.0);
INSERT INTO "wms_stock" VALUES('north','2025-03-11','buns',624.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','0017',640.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','17',630.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','1E3',624.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','NA',620.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','Öl 5%',600.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','O''Neil',612.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','jam',618.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','old',606.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','promo',600.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','ice',636.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','peas',630.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','fish',642.0);
INSERT INTO "wms_stock" VALUES('Süd 2','2025-03-11','buns',624.0);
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
        AND (s.area_id IS NULL OR s.area_id = l.area_id)
) places;
CREATE INDEX ix_slot_face_run ON slot_face (run_id);
CREATE VIEW current_slot_face AS
SELECT t.* FROM slot_face t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_slot_move_outcome_run ON slot_move_outcome (run_id);
CREATE INDEX ix_slotting_record_run ON slotting_record (run_id);
CREATE VIEW current_slotting_run AS
SELECT * FROM slotting_run WHERE status = 'published';
CREATE VIEW current_slot_move AS
SELECT t.* FROM slot_move t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published' AND t.withdrawn IS NOT TRUE;
CREATE VIEW current_slot_move_outcome AS
SELECT t.* FROM slot_move_outcome t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE VIEW current_slotting_record AS
SELECT t.* FROM slotting_record t JOIN slotting_run r ON r.run_id = t.run_id
WHERE r.status = 'published';
CREATE INDEX ix_wms_sku_site ON wms_sku (site_id);
CREATE INDEX ix_wms_location_site ON wms_location (site_id);
CREATE INDEX ix_wms_port_site ON wms_port (site_id);
CREATE INDEX ix_wms_path_site ON wms_path (site_id);
CREATE INDEX ix_wms_movement_site ON wms_movement (site_id, moved_at);
CREATE INDEX ix_wms_stock_site ON wms_stock (site_id, stock_date);
CREATE INDEX ix_wms_placement_site ON wms_placement (site_id);
CREATE INDEX ix_wms_forecast_site ON wms_forecast (site_id, day);
COMMIT;
