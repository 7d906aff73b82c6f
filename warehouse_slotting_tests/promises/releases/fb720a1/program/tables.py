"""The columns that this release added, and the tables that it added whole."""

HOURS = (
    "saved_hours move_hours history_days current_pick_hours current_restock_hours "
    "planned_pick_hours planned_restock_hours target_pick_hours target_restock_hours face_gap "
    "realised_hours"
)
RESULTS = {
    "slotting_run": f"{HOURS} ledger",
    "slot_move": "quantity minutes saved_minutes",
    "slot_face": "location_id sku slots minimum maximum restocks is_guess",
    "slot_move_outcome": "planned_run_id step sku outcome",
    "slotting_record": "run_number as_of days realised_hours promised_hours work_hours "
    "moves_listed moves_done",
    "slotting_sku": "area_id forecast_trips daily_units",
    "slotting_location": "zone floor area_id role size_id",
}
FRAMES = {
    "moves": "slot_move",
    "faces": "slot_face",
    "outcomes": "slot_move_outcome",
    "skus": "slotting_sku",
    "locations": "slotting_location",
}
INPUT_TABLES = {
    "wms_sku": "length width height case_quantity daily_units",
    "wms_location": "zone floor role length width height",
    "wms_movement": "location_id",
    "wms_placement": "quantity",
    "wms_forecast": "day sku trips",
}
