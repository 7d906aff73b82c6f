from warehouse_slotting.cli import main

main(prog_name="warehouse-slotting")
