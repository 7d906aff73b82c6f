import pytest

from warehouse_slotting_tests.sites import placed, row_of, skus


@pytest.fixture
def run_case(sqlite_user, shared_data):
    def run(name):
        sqlite_user.do("load", shared_data.parent / "failing" / name)
        return " ".join(sqlite_user.do("run", as_of="2025-03-11").split())

    return run


@pytest.mark.parametrize("case", ["headline-vs-walk", "row-per-unit"])
def test_shorter_lone_trips_are_not_promised_where_the_walk_stays(run_case, case):
    output = run_case(case)
    assert "No moves tonight." in output and "% less" not in output
    assert output.index("No moves tonight.") < output.index("T/S bound")


def test_one_day_of_history_is_not_presented_as_the_whole_window(run_case):
    output = run_case("one-day-history")
    assert "6 trips in the 1 day before 2025-03-11" in output
    assert "The history covers only 1 day" in output and "90 days" not in output


def test_a_list_of_new_homes_prints_no_percentage(sqlite_user):
    site = {"sku": skus([20], slots=5), "location": row_of(9), "placement": placed(L9="A")}
    output = sqlite_user.load(**site).do("run", set=["moves.max=0"])
    assert "4 new homes" in output and "%" not in output
    assert "no movements before 2025-04-01" in output
