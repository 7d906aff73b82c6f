load_from:
  - python_module:
      module_name: warehouse_slotting.definitions
      location_name: warehouse_slotting
