"""Studies and the backtest from picks alone."""

from functools import partial

import pandas as pd
import pytest

from warehouse_slotting import Settings
from warehouse_slotting.core.model.caveats import BINS_IN_USE
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import InputError
from warehouse_slotting.studies.backtest import run_backtest
from warehouse_slotting.studies.nights import Past
from warehouse_slotting_tests.histories import picks, picks_from
from warehouse_slotting_tests.sites import AS_OF, row_of, where

PATTERN = r"(?P<aisle>L)(?P<bay>\d+)"
SETTINGS = Settings(layout={"code_pattern": PATTERN})
# The first of three nights is three days ago, and on that day B moves and C arrives.
MOVEMENT = pd.concat(
    [
        picks_from("L2", "A", 20),
        picks_from("L3", "B", 20, 4, a_day=50),
        picks_from("L1", "B", 3, a_day=50),
        picks_from("L4", "C", 3),
    ]
)


def reader(user):
    return partial(Warehouse(user.url, None, SETTINGS).read_inputs, "main", SETTINGS)


def test_the_first_night_sees_no_later_pick(sqlite_user):
    past = Past.of(reader(sqlite_user.load(movement=MOVEMENT)), SETTINGS, AS_OF, 3, 1)
    first = next(past.nights()).inputs
    assert where(first.placement) == {"A": ["L2"], "B": ["L3"]}
    assert first.location.location_id.tolist() == ["L2", "L3"]


def test_a_backtest_starts_from_the_earlier_picks(sqlite_user):
    read = reader(sqlite_user.load(location=row_of(4), movement=MOVEMENT))
    study = run_backtest(read, SETTINGS, AS_OF, nights=3, policies=["ts"])
    assert study.rows.distance.tolist() == [20 + 50 * 30, 20 + 50 * 10]
    assert "last picked before 2025-03-29" in " ".join(study.notes)


def test_a_backtest_needs_bins_on_its_first_night(sqlite_user):
    movement = pd.concat([picks("A", 1, 20, 3), picks_from("L1", "A", 2)])
    with pytest.raises(InputError, match="No pick before 2025-03-29 has a location_id"):
        Past.of(reader(sqlite_user.load(movement=movement)), SETTINGS, AS_OF, 3, 1)


@pytest.mark.parametrize("kind", ["policies", "replications", "clusters", "levels"])
def test_each_study_runs_on_picks_alone(sqlite_user, kind):
    output = sqlite_user.load(movement=MOVEMENT).do(
        "study", kind, "--json", set=[f"layout.code_pattern={PATTERN}"]
    )
    assert f'"{kind}"' in output and (BINS_IN_USE in output) == (kind == "policies")


def test_a_backtest_reads_the_database_once_however_many_nights(sqlite_user, monkeypatch):
    read, reads = Warehouse.read_rows, []
    monkeypatch.setattr(
        Warehouse, "read_rows", lambda *given, **how: reads.append(how) or read(*given, **how)
    )
    sqlite_user.load().load(movement=MOVEMENT.drop(columns="location_id").assign(sku="A"))
    assert "3 nights replayed" in sqlite_user.do("backtest", "--nights", 3, "--policy", "ts")
    assert reads == [{"holds": False}]  # which are true only tonight
