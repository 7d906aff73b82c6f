import pandas as pd
import pytest

from warehouse_slotting import SlottingError
from warehouse_slotting_tests.sites import messages, plan, row_of, skus

SPOTS = row_of(2, x=[0, 8], y=[2, 4], z=[3, 0], distance=None)
PORTS = pd.DataFrame({"port_id": ["P", "Q", "R"], "x": [0, 4, 8], "y": 0})


def distances(location=SPOTS, port=PORTS, settings=None, **frames):
    result = plan(skus([1]), location, settings, port=port, **frames)
    return result.locations.set_index("location_id").distance.to_dict()


@pytest.mark.parametrize("shares", [[25, 25, 50], [0.25, 0.25, 0.5]])
def test_port_shares_are_normalised(shares):
    assert distances(port=PORTS.assign(share=shares)) == {"L1": 7, "L2": 7}


def test_without_shares_the_movements_decide_and_else_all_are_equal():
    assert distances() == {"L1": 6, "L2": 8}
    movement = pd.DataFrame({"moved_at": "2025-03-31", "sku": "A", "port_id": ["P", "P", "P", "R"]})
    assert distances(movement=movement) == {"L1": 4, "L2": 10}


def test_a_stated_distance_wins_and_height_can_cost():
    location = SPOTS.assign(distance=[None, 1])
    assert distances(location, settings={"layout": {"height_cost": 2}}) == {"L1": 12, "L2": 1}


def test_a_location_with_no_way_to_its_distance_is_named():
    with pytest.raises(SlottingError, match=r"location 'L2'.*cannot be worked out"):
        distances(SPOTS.assign(x=[0, None]))


def test_geometry_comes_from_codes():
    location = pd.DataFrame({"location_id": ["A-02-1", "C-10-3"]})
    layout = {
        "code_pattern": r"(?P<aisle>[A-Z])-(?P<bay>\d+)-(?P<level>\d)",
        "bay_spacing": 2,
        "height_cost": 1,
    }
    assert distances(location, None, {"layout": layout}) == {"A-02-1": 3 + 4, "C-10-3": 9 + 20 + 2}


def test_an_absurd_number_of_slots_is_refused():
    with pytest.raises(SlottingError, match="the limit is 20,000,000"):
        plan(skus([1]), row_of(1, positions=2_000_000_000))


def test_a_port_without_a_share_among_ports_with_one_is_noted():
    result = plan(skus([1]), SPOTS, port=PORTS.assign(share=[1, 1, None]))
    assert "R: It has no share" in messages(result)
