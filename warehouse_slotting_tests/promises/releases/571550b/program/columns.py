"""The released columns. Later ones may follow them in a table, but never come between."""

LAYOUT = "location_id sku slots cluster_id distance"
RUN = (
    "run_number status as_of window_start created_at published_at replaced_run_id policy settings "
    "current_distance planned_distance target_distance bound_distance moves saving_share "
    "current_tour planned_tour target_tour overflow_share cluster_model"
)
PUTAWAY = "sku location_id cluster_id slots distance sequence"

# For each frame of a plan: its table, and the columns after run_id and site_id.
RESULTS = {
    "assignment": ("slot_assignment", LAYOUT),
    "target": ("slot_target", LAYOUT),
    "zones": ("slot_zone", "location_id cluster_id slots distance"),
    "moves": (
        "slot_move",
        "step chain_id kind sku from_location to_location saving tour_saving reason",
    ),
    "skus": (
        "slotting_sku",
        "sku description throughput throughput_source throughput_level slots_needed slots_source "
        "storage_level slots_assigned cluster_id membership storage_class load_weight load_volume "
        "reason",
    ),
    "clusters": (
        "slotting_cluster",
        "cluster_id center_throughput center_slots center_volume skus slots throughput "
        "expected_distance",
    ),
    "locations": (
        "slotting_location",
        "location_id x y aisle distance positions blocked storage_class max_weight max_volume "
        "current_trips planned_trips target_trips",
    ),
    "ports": ("slotting_port", "port_id x y share"),
    "findings": ("slotting_finding", "severity input row_key message"),
}

# After site_id.
INPUT_TABLES = {
    "wms_sku": "sku description family throughput slots throughput_level storage_level volume "
    "volume_level weight units_per_slot storage_class introduced_on attributes",
    "wms_location": "location_id x y z distance point_id aisle pick_sequence positions "
    "storage_class max_weight max_volume blocked",
    "wms_port": "port_id x y point_id share",
    "wms_path": "from_point to_point distance",
    "wms_movement": "moved_at sku kind quantity order_id port_id in_utc",
    "wms_stock": "stock_date sku quantity",
    "wms_placement": "location_id sku slots pinned",
}


def require(names, present):
    missing = set(names.split()) - set(present)
    assert not missing, f"{sorted(missing)} not in {list(present)}"
