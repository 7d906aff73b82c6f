from warehouse_slotting.demo.warehouse import generate
from warehouse_slotting_tests.sites import AS_OF


def test_the_demos_bins_hold_its_last_count_and_bear_it():
    site = generate(AS_OF)
    counted = site["stock"].sort_values("stock_date").groupby("sku").quantity.last()
    placement = site["placement"]
    assert (placement.groupby("sku").quantity.sum()[counted.index] == counted).all()
    loads = placement.merge(site["sku"], on="sku").merge(site["location"], on="location_id")
    assert loads.quantity.between(0, loads.units_per_slot).all()
    assert (loads.quantity * loads.weight <= loads.max_weight).all()
    assert (placement.quantity == 0).sum() == 8
