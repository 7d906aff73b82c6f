import numpy as np
import pandas as pd
import pytest

from warehouse_slotting.core.clustering.fcm import fuzzy_c_means, memberships_of
from warehouse_slotting.errors import InputError, SettingsError

POINTS = [[0, 0], [1, 1], [5, 5]]


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf, None, pd.NA, "many", 10**400])
def test_a_bad_value_is_named_by_its_row(bad):
    with pytest.raises(InputError, match="in row 2, column 1"):
        fuzzy_c_means([[0, 0], [1, 1], [2, bad], [bad, 3]], 2)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([], r"shape \(0,\)"),
        (np.empty((3, 0)), r"shape \(3, 0\)"),
        (np.ones((2, 2, 2)), r"shape \(2, 2, 2\)"),
        (None, r"shape \(\)"),
        ([[1, 2], [3]], r"\[3\] in row 1"),
        ([1j, 2], "complex"),
        (pd.DataFrame({"slots": [1, 2], "sku": ["A", "B"]}), "'A' in row 0, column 1"),
        (pd.DataFrame({"slots": [1, None]}, dtype="Int64"), "in row 1"),
        (np.ma.array([1, 2, 3], mask=[0, 1, 0]), "in row 1"),
    ],
)
def test_points_must_be_a_table_of_numbers(points, message):
    with pytest.raises(InputError, match=message):
        fuzzy_c_means(points, 2)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *[("fuzziness", value) for value in (1, 0.8, np.nan, np.inf, "2")],
        *[("clusters", value) for value in (0, 2.5, True, "auto")],
        *[("tolerance", value) for value in (-1, np.nan, None)],
        ("max_iterations", 0),
        ("restarts", 0),
        ("seed", -1),
        ("seed", None),
    ],
)
def test_a_bad_setting_is_named_with_its_value(name, value):
    with pytest.raises(SettingsError, match=f"{name} is {value!r}"):
        fuzzy_c_means(POINTS, **{"clusters": 2, name: value})


@pytest.mark.parametrize(
    ("centers", "message"),
    [
        ([[0, 0]], r"shape \(1, 2\); give \(2, 2\)"),
        ([[0], [1]], r"shape \(2, 1\); give \(2, 2\)"),
        ([[0, 0], [np.nan, 1]], "initial_centers has nan in row 1"),
    ],
)
def test_initial_centres_must_fit(centers, message):
    with pytest.raises(InputError, match=message):
        fuzzy_c_means(POINTS, 2, initial_centers=centers)


def test_memberships_of_checks_its_arguments():
    with pytest.raises(InputError, match=r"shape \(1, 3\); give \(1, 2\)"):
        memberships_of(POINTS, [[0, 0, 0]])
    with pytest.raises(SettingsError, match="fuzziness is 1"):
        memberships_of(POINTS, POINTS, 1)
