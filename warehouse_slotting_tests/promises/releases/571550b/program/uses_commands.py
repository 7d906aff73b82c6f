"""Every command, option and environment variable, and the files and JSON that they write."""

import csv
import json
import os
from pathlib import Path
from unittest.mock import patch

import openpyxl
from analyst import query, read_inputs, read_results
from columns import require
from terminal import AS_OF, INPUTS, do

COMMANDS = "demo init load check run approve rollback moves report study backtest"
SHARED = {
    "--db": "sqlite:///plans.db",
    "--source-db": "sqlite:///wms.db",
    "--config": "north.toml",
    "--set": "moves.max=9",
    "--site": "north",
    "--as-of": AS_OF,
}
NORTH = [word for option in SHARED.items() for word in option]
CONFIG = """
seed = 3

[inputs]
stock = '''
    SELECT stock_date, sku, quantity FROM wms_stock
    WHERE site_id = :site AND :window_start < :as_of AND :window_start_utc < :as_of_utc
'''
port = { table = "wms_port", columns = { port_id = "port_id" } }

[sites.north]
demand.window_days = 30
"""
STUDIES = {
    ("study", "policies"): {
        "rows": "policy distance gap against_today mean_tour slots_needed slots_used overflow_share"
    },
    ("study", "replications", "--draws", "2"): {
        "rows": "figure lowest mean highest deviation",
        "draws": "seed drawn_distance planned_distance planned_regret",
        "skus": "sku throughput_level storage_level worth",
    },
    ("study", "clusters", "--max-clusters", "3", "--out", "clusters.svg"): {
        "rows": "clusters distance gap validity membership zone_distance overflow_share"
    },
    ("study", "levels"): {
        "rows": "levels spacing regret midpoint_regret lowest_share bounds",
        "recommended": "",
    },
    (
        *("backtest", "--nights", "2", "--every", "2", "--out", "backtest.png"),
        *("--policy", "fcm", "--policy", "ts", "--policy", "abc"),
    ): {
        "rows": "policy distance against_nothing moves moved_again moved_back labour net_saving "
        "mean_tour net_tour_saving",
        "nights": "date policy stale working_days trips unscored_trips travel slots moves labour "
        "moved_again moved_back orders mean_tour",
    },
}


def main():
    Path("north.toml").write_text(CONFIG)
    do("--version")
    for command in COMMANDS.split():
        require(" ".join(SHARED), do(command, "--help").split())
    load()
    read_inputs("wms.db")
    publish()
    read_results("plans.db", "north")
    export()
    study()
    require("--folder", do("demo", "--help").split())  # too slow to build here


def load():
    do("init", *NORTH)
    do("load", INPUTS, *NORTH)
    Path("movement.csv").write_text("moved_at;sku;quantity\n02/03/2024;Ж;1,234\n", "cp1251")
    forms = ["--decimal", "comma", "--date-order", "dmy", "--encoding", "cp1251"]
    do("load", "movement.csv", "--append", *forms, *NORTH)
    rows = query("wms.db", "SELECT date(moved_at), sku, quantity FROM wms_movement ORDER BY 1")
    assert rows[0] == ("2024-03-02", "Ж", 1.234) and len(rows) > 1
    for order in ("mdy", "ymd"):
        do("load", INPUTS / "port.csv", "--decimal", "point", "--date-order", order, *NORTH)
    do("check", *NORTH)


def publish():
    def runs(column):
        rows = query("plans.db", f"SELECT {column} FROM slotting_run ORDER BY run_number")
        return [value for (value,) in rows]

    variables = {
        "WAREHOUSE_SLOTTING_DB_URL": SHARED["--db"],
        "WAREHOUSE_SLOTTING_SOURCE_URL": SHARED["--source-db"],
        "WAREHOUSE_SLOTTING_CONFIG": SHARED["--config"],
    }
    with patch.dict(os.environ, variables):
        do("run", "--force", "--as-of", AS_OF)
    tours = ["--set", "tour.enabled=true", "--set", "tour.steps=100000"]
    do("run", "--set", "publish.approval=true", *tours, *NORTH)
    assert runs("status") == ["published", "draft"]
    assert runs("as_of") == [AS_OF] * 2 and runs("window_start") == ["2025-03-02"] * 2
    assert json.loads(runs("settings")[1])["moves"]["max"] == 9

    draft = runs("run_id")[1]
    do("approve", draft[:8], *NORTH)
    assert runs("status") == ["superseded", "published"]
    do("rollback", *NORTH)
    assert runs("status") == ["published", "superseded"]
    do("rollback", *NORTH, exit_code=1)
    do("approve", draft, "--force", *NORTH)
    assert runs("status") == ["superseded", "published"]


def export():
    ((run,),) = query("plans.db", "SELECT run_id FROM current_slotting_run")
    do("report", "--out", "report.html", "--picture", "maps.png", "--run", run, *NORTH)
    assert "<html" in Path("report.html").read_text("utf-8")
    assert Path("maps.png").read_bytes().startswith(b"\x89PNG")

    do("moves", "--out", "moves.csv", "--run", run, *NORTH)
    with Path("moves.csv").open(encoding="utf-8-sig", newline="") as file:
        steps = list(csv.DictReader(file))
    names = "step chain_id kind sku description from_location to_location saving tour_saving reason"
    assert list(steps[0])[:10] == names.split(), list(steps[0])
    stored = query("plans.db", "SELECT step, kind, sku FROM current_slot_move ORDER BY step")
    assert [(int(row["step"]), row["kind"], row["sku"]) for row in steps] == stored

    do("moves", "--out", "moves.xlsx", *NORTH)
    cells = {cell for row in openpyxl.load_workbook("moves.xlsx").active.values for cell in row}
    require("Step Chain Do SKU Description From To Why Done", cells)


def study():
    for words, keys in STUDIES.items():
        answer = json.loads(do(*words, "--json", *NORTH))
        require(" ".join(["study site as_of notes", *keys]), answer)
        assert (answer["site"], answer["as_of"]) == ("north", AS_OF)
        for key, columns in keys.items():
            require(columns, answer[key][0])
    assert "<svg" in Path("clusters.svg").read_text("utf-8")
    assert Path("backtest.png").read_bytes().startswith(b"\x89PNG")
