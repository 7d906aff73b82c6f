"""`start`, and every key of the `files` settings."""

import tomllib
from contextlib import chdir
from pathlib import Path

import pandas as pd
from depot import AS_OF, do, read, require, select

MAPPING = """
[files.movement]
path = ["log/**/*.csv"]
columns = { moved_at = ["Date", "Time"], sku = "Item", kind = "Typ #2", quantity = "Qty" }
values.kind = { "601" = "pick", "101" = "putaway", "319" = "restock" }
lookup.sku = { path = "items.csv", key = "id", value = "code", unless = { code = "void" } }
where = { Plant = "1401" }
unless = { Note = ["test*"] }
fill_down = ["Date"]
overlap = true
negative = "pick"
decimal = "comma"
date_order = "dmy"
encoding = "cp1251"

[[files.location]]
path = "site.xlsx"
sheet = "Bins"
columns = { location_id = ["Aisle", "Bay"], role = "Type", length = "Depth", zone = "" }
values.role = { Bulk = "reserve", "*" = "" }
scale.length = 0.001

[[files.location]]
path = "points.parquet"
columns = { location_id = "Point", x = "East" }
"""
COUNTS = """
[sites.counted.files.movement]
path = "*/*.csv"
columns = { moved_at = "@date", order_id = "@file", port_id = "@folder", sku = "Item" }
repeat = "Picks"
"""
LOG = """Date;Time;Plant;Item;Typ;Typ;Qty;Note
02/03/2025;08:30;1401;1;a;601;-1,500;
;09h15;1401;2;a;101;4;
03/03/2025;08:00;1401;1;a;319;-6;
03/03/2025;08:10;1402;1;a;601;-1;
03/03/2025;08:20;1401;1;a;601;-1;testing
03/03/2025;08:30;1401;1;a;999;-1;Ж
"""


def main():
    for part in (start, map_files):
        Path(part.__name__).mkdir()
        with chdir(part.__name__):
            part()


def write(name, text, encoding="utf-8"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding)


def start():
    shared = "--db --source-db --config --set --site --as-of"
    require(shared, do("start", "--help").split())
    Path("export").mkdir()
    stock = read("placement").dropna(subset="sku")
    stock = stock[~stock.location_id.str.startswith("R-")]
    picks = read("movement").query("kind == 'pick'").merge(stock[["sku"]])
    picks["moved_at"] = pd.to_datetime(picks.moved_at).dt.strftime("%d/%m/%Y %H:%M")
    headings = {"moved_at": "Date", "sku": "Item No.", "quantity": "Qty", "order_id": "Order No."}
    picks[list(headings)].rename(columns=headings).to_csv("export/picks.csv", index=False)
    headings = {"location_id": "Bin", "sku": "Item No.", "quantity": "On hand"}
    stock[list(headings)].rename(columns=headings).to_csv("export/stock_by_bin.csv", index=False)

    forms = ["--decimal", "point", "--date-order", "dmy", "--encoding", "utf-8"]
    do("start", "export", *forms, "--set", "moves.judge_by=trips")
    require("slotting.toml report.html moves.xlsx", [path.name for path in Path().iterdir()])
    guesses = tomllib.loads(Path("slotting.toml").read_text("utf-8"))
    require("movement placement", guesses["files"])
    # The day after the last movement.
    assert select("slotting-start.db", "SELECT * FROM current_slotting_run").as_of.item() == AS_OF
    planned = select("slotting-start.db", "SELECT * FROM current_slotting_sku")
    assert set(planned.sku) == set(stock.sku)


def map_files():
    write("slotting.toml", MAPPING)
    write("export/log/a/first.csv", LOG, "cp1251")
    write("export/log/b/again.csv", LOG + "04/03/2025;07:00;1401;2;a;601;-2;\n", "cp1251")
    write("export/items.csv", "id,code\n1,tea\n2,rice\n3,void\n")
    write("export/counts/2025-03-14/W7.csv", "Item,Picks\ntea,3\n")
    bins = {"Aisle": ["A", "R"], "Bay": ["01", "02"], "Type": ["Shelf", "Bulk"], "zone": "unread"}
    pd.DataFrame(bins | {"Depth": 500}).to_excel("export/site.xlsx", sheet_name="Bins", index=False)
    pd.DataFrame({"Point": ["A-01"], "East": [2.5]}).to_parquet("export/points.parquet")
    do("load", "export", "--db", "sqlite:///wms.db")
    write("slotting.toml", COUNTS)
    do("load", "export/counts", "--db", "sqlite:///wms.db", "--site", "counted")

    def rows(sql):
        return select("wms.db", sql).astype(object).fillna("").to_numpy().tolist()

    assert rows(
        "SELECT datetime(moved_at), sku, COALESCE(kind, 'pick'), quantity FROM wms_movement "
        "WHERE site_id = 'main' ORDER BY 1"
    ) == [
        ["2025-03-02 08:30:00", "tea", "pick", 1.5],
        ["2025-03-02 09:15:00", "rice", "putaway", 4],
        ["2025-03-03 08:00:00", "tea", "restock", 6],
        ["2025-03-04 07:00:00", "rice", "pick", 2],
    ]
    assert rows(
        "SELECT location_id, COALESCE(role, 'pick'), length, zone, x FROM wms_location "
        "WHERE site_id = 'main' ORDER BY 1"
    ) == [["A-01", "pick", 0.5, "", 2.5], ["R-02", "reserve", 0.5, "", ""]]
    counted = "SELECT date(moved_at), order_id, port_id FROM wms_movement WHERE site_id = 'counted'"
    assert rows(counted) == [["2025-03-14", "W7", "2025-03-14"]] * 3
