"""Two nights with the moves done between them, and the tables, queries, exports and studies."""

import json
from math import isclose
from pathlib import Path

import openpyxl
import pandas as pd
from depot import AS_OF, INPUTS, SETTINGS, do, read, require, select
from tables import INPUT_TABLES, RESULTS

QUERIES = Path(__file__).resolve().with_name("queries")
SITE = ["--db", "sqlite:///north.db", "--config", "north.toml", "--site", "north"]
WEEK_BEFORE = "2025-03-25"
STUDIES = {
    ("study", "routes"): {
        "rows": "routing is_today mean_tour tour_change tonight_tour target_tour target_change "
        "rule_hours target_hours"
    },
    ("study", "faces", "--out", "faces.svg"): {
        "rows": "forward_area slots faces face_share restocks pick_hours restock_hours face_hours "
        "against_target",
        "sizes": "size_id such_as slots slot_minutes",
    },
    ("study", "policies"): {"rows": "hours"},
    ("study", "clusters", "--max-clusters", "2"): {"rows": "hours"},
    ("backtest", "--nights", "1", "--policy", "fcm"): {
        "rows": "hours saved_hours move_hours net_hours",
        "nights": "hours by_walk move_hours",
    },
}


def main():
    Path("north.toml").write_text(SETTINGS)
    do("load", INPUTS, *SITE)
    for name, columns in INPUT_TABLES.items():
        assert table(name)[["site_id", *columns.split()]].notna().any().all(), name
    study()
    do("run", "--as-of", WEEK_BEFORE, *SITE)
    export()
    do_the_moves()
    do("run", "--as-of", AS_OF, *SITE)
    read_results()
    read_the_record()
    bring_back_a_list_that_was_done()


def table(name):
    return select("north.db", f"SELECT * FROM {name}")


def study():
    answers = {}
    for words, keys in STUDIES.items():
        answer = json.loads(do(*words, "--json", "--as-of", AS_OF, *SITE))
        require(" ".join(["study site as_of notes", *keys]), answer)
        for key, columns in keys.items():
            require(columns, answer[key][0])
        answers[words[1] if words[0] == "study" else words[0]] = answer["rows"]
    rules = [row["routing"] for row in answers["routes"]]
    require("sequence s_shape return midpoint largest_gap shortest", rules)
    assert "<svg" in Path("faces.svg").read_text("utf-8")
    for row in answers["backtest"]:
        assert isclose(row["net_hours"], row["saved_hours"] - row["move_hours"], abs_tol=1e-6)


def export():
    do("moves", "--out", "moves.csv", *SITE)
    listed, stored = pd.read_csv("moves.csv"), table("current_slot_move").sort_values("step")
    require("action", listed)
    for column in RESULTS["slot_move"].split():
        assert isclose(listed[column].sum(), stored[column].sum(), abs_tol=0.01), column

    do("moves", "--out", "moves.xlsx", *SITE)
    book = openpyxl.load_workbook("moves.xlsx")
    cells = {cell for row in book.active.values for cell in row}
    assert {"Units", "Minutes", "Minutes saved a day"} <= cells
    assert "Pick faces" in book.sheetnames


def do_the_moves():
    reserve = read("location").query("role == 'reserve'").location_id
    homes, before = table("current_slot_assignment"), read("placement")
    homes = homes[~homes.location_id.isin(reserve)][["location_id", "sku", "slots"]]
    after = pd.concat([homes.assign(quantity=6), before[before.location_id.isin(reserve)]])
    after.astype({"slots": "Int64"}).to_csv("placement.csv", index=False)
    do("load", "placement.csv", *SITE)


def read_results():
    for name, columns in RESULTS.items():
        assert len(table(name)), name
        for each in (name, f"current_{name}"):
            require(f"run_id site_id {columns}", table(each))
    outcomes = table("current_slot_move_outcome")
    assert "done" in set(outcomes.outcome)
    steps = table("slot_move").rename(columns={"run_id": "planned_run_id"})
    assert len(outcomes.merge(steps, on=["planned_run_id", "step", "sku"])) == len(outcomes)


def read_the_record():
    def ask(name):
        return select("north.db", (QUERIES / f"{name}.sql").read_text(), site="north")

    record, tonight = table("slotting_record"), table("current_slotting_record").iloc[0]
    assert record.days.sum() == 7 and tonight.as_of == AS_OF
    assert 0 < record.moves_done.sum() <= record.moves_listed.sum()
    assert min(tonight.realised_hours, tonight.promised_hours, record.work_hours.sum()) > 0
    assert isclose(table("current_slotting_run").realised_hours.item(), tonight.realised_hours)

    so_far = ask("track_record").iloc[-1]
    require("as_of promised_hours work_hours share_done paid_back_on", so_far.index)
    assert isclose(so_far.realised_hours, record.realised_hours.sum())
    plans = ask("hours_over_time")
    assert plans.as_of.tolist() == [WEEK_BEFORE, AS_OF]
    assert isclose(plans.payback_days[0], plans.move_hours[0] / plans.saved_hours[0])


def bring_back_a_list_that_was_done():
    do("rollback", "--as-of", AS_OF, *SITE)
    steps = table("slot_move").merge(table("current_slotting_run").run_id)
    is_withdrawn = steps.withdrawn == 1
    assert is_withdrawn.any()
    assert set(table("current_slot_move").step) == set(steps.step[~is_withdrawn])
