from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest

from benchmarks.data_sets import DataSet, data_set
from warehouse_slotting import Settings
from warehouse_slotting.core.model.inputs import Window
from warehouse_slotting.core.stages import make_plan
from warehouse_slotting.errors import InputError
from warehouse_slotting.studies import replay
from warehouse_slotting.studies.backtest import run_backtest
from warehouse_slotting.studies.nights import Past
from warehouse_slotting_tests.histories import days_ago, picks, stock
from warehouse_slotting_tests.sites import AS_OF, placed, row_of

PAIR = {
    "sku": pd.DataFrame({"sku": ["A", "B"]}),
    "location": row_of(2),
    "placement": placed(L1="A", L2="B"),
}


def backtest(frames, settings=None, as_of=AS_OF, **options):
    settings = Settings(**settings or {})
    return run_backtest(DataSet(frames, settings).read, settings, as_of, **options)


def totals(study):
    return study.rows.set_index("policy")


def busy_site(seed=0, count=30, days=24):
    random, names = np.random.default_rng(seed), [f"S{row:02}" for row in range(count)]
    pace = random.lognormal(0, 1.2, count)
    ages = np.repeat(np.arange(1, days + 1), 120)
    movement = pd.DataFrame(
        {
            "moved_at": [days_ago(int(age)) for age in ages],
            "sku": random.choice(names, len(ages), p=pace / pace.sum()),
            "order_id": np.arange(len(ages)) // 3,
        }
    )
    location = row_of(count + 4).drop(columns="distance").assign(x=3, y=lambda rows: 2 * rows.index)
    return {
        "sku": pd.DataFrame({"sku": names, "units_per_slot": 10}),
        "location": location,
        "port": pd.DataFrame({"port_id": ["P"], "x": 0, "y": 0}),
        "placement": pd.DataFrame({"location_id": location.location_id[:count], "sku": names}),
        "movement": movement,
        "stock": stock("S00", {20: 5, 12: 0, 9: 15}),
    }


def test_a_hand_worked_replay():
    frames = PAIR | {"movement": pd.concat([picks("A", 1, 10), picks("B", 9, 10)])}
    rows = totals(backtest(frames, {"moves": {"handling_cost": 2}}, nights=3))
    assert rows.distance.to_dict() == {"do nothing": 190, "FCM": 110, "T/S": 110, "ABC": 110}
    # With only distances known, each load of the swap is carried by way of the ports.
    assert rows.loc["FCM", ["moves", "labour", "net_saving"]].tolist() == [2, 64, 3 * 80 - 64]
    assert rows.mean_tour.isna().all()


def test_a_plan_is_scored_on_days_it_has_not_seen_and_moves_back_are_counted():
    frames = PAIR | {"movement": pd.concat([picks("B", 9, 12, 3), picks("A", 200, 2)])}
    study = backtest(frames, nights=3, policies=["ts"])
    nights = study.details["nights"].query("policy == 'T/S'")
    assert nights.travel.tolist() == [9 * 10, 200 * 20, 200 * 10]
    assert totals(study).loc["T/S", ["moves", "moved_again", "moved_back"]].tolist() == [4, 2, 2]


@pytest.fixture
def plans(monkeypatch):
    """Each move list that a backtest makes, and the clusters that it started from."""
    made, plan_moves, choose_clusters = [], replay.plan_moves, replay.choose_clusters

    def clustering(site, inputs, settings, memory):
        made.append({"memory": memory, "clusters": choose_clusters(site, inputs, settings, memory)})
        return made[-1]["clusters"]

    def planning(*arguments):
        made[-1]["moves"] = plan_moves(*arguments)
        return made[-1]["moves"]

    monkeypatch.setattr(replay, "choose_clusters", clustering)
    monkeypatch.setattr(replay, "plan_moves", planning)
    return made


def test_later_rows_cannot_change_an_earlier_plan(plans):
    frames, settings = busy_site(), {"moves": {"max": 4}}
    backtest(frames, settings, nights=5)
    before = [plan["moves"].steps for plan in plans]
    plans.clear()

    # From the first moment of the third night's date on, everything is different.
    earlier = frames["movement"][frames["movement"].moved_at < days_ago(3)]
    flood = picks("S29", 500, 3, -2).assign(moved_at=lambda rows: rows.moved_at.str[:10])
    later_stock = pd.concat([frames["stock"], stock("S05", {3: 40}), stock("S06", {3: 0})])
    backtest(
        frames | {"movement": pd.concat([earlier, flood]), "stock": later_stock}, settings, nights=5
    )
    same = [old.equals(new["moves"].steps) for old, new in zip(before, plans, strict=True)]
    assert all(len(steps) for steps in before[:3])
    assert same == [True] * 9 + [False] * 6


def test_a_night_is_planned_as_the_job_would_and_clusters_are_carried(plans):
    frames, settings = busy_site(), Settings()
    backtest(frames, nights=2, policies=["fcm"])
    job = make_plan(DataSet(frames, settings).inputs(settings, AS_OF - timedelta(2)), settings)
    assert plans[0]["moves"].steps.saving.tolist() == job.moves.saving.tolist()
    assert plans[0]["memory"] is None
    assert plans[1]["memory"].model == plans[0]["clusters"].model


@pytest.mark.parametrize("window_days", [90, 2])
def test_one_read_gives_a_nights_inputs_and_the_trips_before_it(window_days):
    frames, settings = busy_site(), Settings(demand={"window_days": window_days})
    data, movement = DataSet(frames, settings), frames["movement"].drop_duplicates()
    nights = list(Past.of(data.read, settings, AS_OF, nights=2, every=3).nights())
    assert len(nights) == 2
    for night in nights:
        as_of = night.inputs.window.as_of
        direct = data.read(Window.of(settings, as_of)).throughput.totals
        assert night.inputs.throughput.totals.equals(direct)
        days = movement[movement.moved_at.between(str(as_of), str(as_of + timedelta(2)))]
        assert (
            night.trips.tolist()
            == days.sku.value_counts().reindex(frames["sku"].sku, fill_value=0).tolist()
        )
        assert night.order_lines.order_id.nunique() == days.order_id.nunique()


def test_tours_are_reported_where_orders_exist():
    rows = totals(backtest(busy_site(), nights=3, policies=["fcm"]))
    idle, ours = rows.loc["do nothing"], rows.loc["FCM"]
    assert ours.mean_tour < idle.mean_tour
    saved = 3 * 40 * (idle.mean_tour - ours.mean_tour)
    assert ours.net_tour_saving == pytest.approx(saved - 2 * ours.labour)


def test_the_tour_optimiser_gets_a_row_of_its_own():
    study = backtest(
        busy_site(), {"tour": {"enabled": True, "steps": 1000}}, nights=1, policies=["ts"]
    )
    assert study.rows.policy.tolist() == ["do nothing", "T/S", "FCM with tours"]


def test_closed_days_are_skipped_and_a_stale_night_moves_nothing():
    movement = pd.concat([picks("A", 1, 30, 10), picks("B", 90, 10, 10), picks("B", 9, 2)])
    study = backtest(PAIR | {"movement": movement}, nights=3, policies=["ts"])
    nights = study.details["nights"].query("policy == 'T/S'")
    assert nights.date.tolist() == [days_ago(10), days_ago(2), days_ago(1)]
    assert nights.stale.tolist() == [False, True, False]
    assert nights.moves.tolist() == [0, 0, 2]
    assert f"on {days_ago(2)}, so the job would have moved nothing" in " ".join(study.notes)


def test_an_old_history_is_replayed_up_to_its_last_movement():
    study = backtest(PAIR | {"movement": picks("B", 1, 6)}, as_of=date(2031, 1, 1), nights=10)
    assert f"from {days_ago(3)} to {days_ago(1)}" in study.title
    assert "long enough for only 3 of the 10 nights" in " ".join(study.notes)


def test_with_no_placement_it_starts_from_part_number_ranking():
    study = backtest(
        {
            "sku": PAIR["sku"],
            "location": row_of(2),
            "movement": pd.concat([picks("A", 1, 9), picks("B", 9, 9)]),
        },
        nights=2,
    )
    assert totals(study).distance["do nothing"] == 190
    assert "no placement" in " ".join(study.notes)


def test_skus_with_no_slot_flatter_nobody():
    movement = pd.concat([picks("A", 1, 9), picks("B", 2, 9), picks("C", 7, 9)])
    frames = PAIR | {"sku": pd.DataFrame({"sku": ["A", "B", "C"]}), "movement": movement}
    study = backtest(frames, nights=1, policies=["ts"])
    # C takes a slot and A loses its own. C is scored nowhere, and A at the farthest location.
    assert totals(study).distance.tolist() == [1 * 10 + 2 * 20, 1 * 20 + 2 * 20]
    assert "70.0% of the trips" in " ".join(study.notes)


def test_pins_hold_on_every_night():
    placement = PAIR["placement"].assign(pinned=[True, False])
    frames = PAIR | {"placement": placement, "movement": picks("B", 9, 10)}
    assert totals(backtest(frames, nights=3)).moves.sum() == 0


def test_bad_rows_are_set_aside_on_every_night():
    bad = pd.concat([picks("ghost", 1, 2), picks("A", 1, 2).assign(kind="count")])
    study = backtest(PAIR | {"movement": pd.concat([picks("B", 20, 10), bad])}, nights=2)
    assert totals(study).distance["do nothing"] == 400


def test_too_little_history_is_an_error_with_a_remedy():
    with pytest.raises(InputError, match=r"trips on 1\. Load movements"):
        backtest(PAIR | {"movement": picks("B", 9, 1)}, nights=3)


def real_backtest(folder, as_of, **options):
    data = data_set(folder)
    return run_backtest(data.read, data.settings, as_of, policies=["fcm"], **options)


def test_a_list_nets_hours_on_real_orders_within_its_payback_days(shared_data):
    as_of = date(2011, 12, 10)
    study = real_backtest(shared_data / "baskets", as_of, nights=1, every=26)
    planned_on = date.fromisoformat(study.details["nights"].date[0])
    assert (as_of - planned_on).days == Settings().moves.payback_days
    assert totals(study).net_hours["FCM"] > 0


def test_on_eight_days_of_real_picks_the_moves_lose_hours_but_are_on_course_to_pay(shared_data):
    study = real_backtest(shared_data / "pickface", date(2018, 12, 17), nights=2, every=4)
    ours = totals(study).loc["FCM"]
    assert ours.net_hours < 0 and "net loss" in study.notes[0]
    assert ours.saved_hours / 8 * Settings().moves.payback_days > ours.move_hours


def test_negative_picks_are_judged_only_in_the_days_that_a_night_is_planned_from():
    settings = {"demand": {"window_days": 10}}
    signed, mended = picks("A", 9, 60, until=21, quantity=-1), picks("B", 2, 20)
    frames = PAIR | {"movement": pd.concat([signed, mended])}
    assert totals(backtest(frames, settings, nights=3)).distance["do nothing"] == 40
    with pytest.raises(InputError, match="negative quantity"):
        backtest(frames, settings, nights=13)
    with pytest.raises(InputError, match="negative quantity"):
        backtest(PAIR | {"movement": picks("A", 1, 20, quantity=-1)}, settings, nights=3)


@pytest.mark.parametrize(("count", "trips"), [("stops", 1), ("rows", 3)])
def test_a_night_is_scored_by_the_same_trips_as_it_is_planned_from(count, trips):
    settings = Settings(demand={"count": count})
    data = DataSet(PAIR | {"movement": picks("A", 3, 10).assign(order_id="W1")}, settings)
    nights = Past.of(data.read, settings, AS_OF, 2, 1).nights()
    assert [night.trips.tolist() for night in nights] == [[trips, 0]] * 2
