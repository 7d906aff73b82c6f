"""The move list as internal shipments, sent to a real Tryton server and worked with its buttons."""

import json
import logging
import threading
import traceback
import uuid
from contextlib import contextmanager
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import quote

import pandas as pd
import pytest
import sqlalchemy as sa

from warehouse_slotting import Settings
from warehouse_slotting.database import runs
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.presets import preset_query
from warehouse_slotting.database.shipments import Sent, send_shipments, sending
from warehouse_slotting.database.shipments.api import URL_VARIABLE, Api
from warehouse_slotting.errors import DatabaseError, SettingsError, SlottingError
from warehouse_slotting_tests.database.presets.preset_user import (
    AS_OF,
    WINDOW_DAYS,
    WINDOW_START,
    day,
    held_bins,
    homes_of,
    query,
)
from warehouse_slotting_tests.database.presets.tryton_server import (
    GROUPS,
    PASSWORD,
    free_port,
    serving_tryton,
)

STOCK = [("A-01", "P", 10), ("A-02", "Q", 20), ("A-03", "R", 30)]
SWAP = [
    (1, "park", "P", "A-01", None, 10),
    (1, "move", "Q", "A-02", "A-01", 20),
    (1, "unpark", "P", None, "A-02", 10),
]
LONE = [(2, "move", "R", "A-03", "A-04", 30)]


@pytest.fixture(scope="module")
def server(tryton_installer, module_database, tmp_path_factory):
    wms_url, folder = module_database("postgres"), tmp_path_factory.mktemp("tryton")
    with serving_tryton(tryton_installer, wms_url, folder) as tryton:
        yield tryton


@pytest.fixture
def tryton(server, monkeypatch):
    monkeypatch.setenv(URL_VARIABLE, server.api_url())
    return server


@pytest.fixture
def site(tryton):
    return tryton.new_site(STOCK)


class Night:
    """A run and its list. A step is chain, kind, SKU, from, to and quantity."""

    def __init__(self, site, steps):
        self.source, self.planned_at = Database(site.wms_url), runs.now()
        self.run = runs.Run(
            str(uuid.uuid4()), site.site, 1, "published", AS_OF, WINDOW_START, "", "{}", None
        )
        columns = ["chain_id", "kind", "sku", "from_location", "to_location", "quantity"]
        self.moves = pd.DataFrame(steps, columns=columns).assign(
            step=range(1, len(steps) + 1), reason="It sells well."
        )

    def send(self):
        return send_shipments(self.source, self.run, self.moves, planned_at=self.planned_at)


def drafts(site):
    return [(row.sku, row.source, row.target, row.quantity) for row in site.shipments("draft")]


def kinds_of_movement(site):
    return sorted(row.kind for row in site.read("movement") if row.moved_at >= WINDOW_START)


def test_the_setting_is_off_and_needs_the_preset():
    assert not Settings().publish.shipments
    with pytest.raises(SettingsError, match=r"publish\.shipments needs inputs\.preset"):
        Settings(publish={"shipments": True})


def test_a_list_is_worked_in_order_and_is_no_trip(site):
    empty = [(3, "close", "R", "A-03", None, 0), (3, "open", "R", None, "A-01", 0)]
    night = Night(site, SWAP + LONE + empty)
    night.moves = night.moves.assign(step=[1, 2, 3, 10, 11, 12])[::-1]
    assert night.send() == Sent(4, 0, 0, 0, [])
    assert drafts(site) == [
        ("P", "A-01", "zone", 10),
        ("Q", "A-02", "A-01", 20),
        ("P", "zone", "A-02", 10),
        ("R", "A-03", "A-04", 30),
    ]
    sent = site.shipments()
    assert sent[3].reference == (
        f"Slotting {AS_OF} step 0010, chain 2: It sells well. (run {night.run.run_id[:8]})"
    )
    assert night.send() == Sent(0, 4, 0, 0, [])
    assert site.shipments() == sent

    site.carry_out(sent[:1])
    assert site.holdings("P") == {}
    assert night.send() == Sent(0, 3, 0, 1, [])
    site.carry_out(sent[1:])
    assert night.send() == Sent(0, 0, 0, 4, [])
    assert [site.holdings(sku) for sku in "PQR"] == [{"A-02": 10}, {"A-01": 20}, {"A-04": 30}]
    assert kinds_of_movement(site) == []


def test_a_run_sends_its_list_and_the_next_reports_what_was_carried_out(
    tryton, new_database, tmp_path, monkeypatch
):
    site = tryton.new_site([("A-01", "P", 10), ("A-02", "Q", 20), ("A-03", "R", 300)], bins=3)
    # With no trip of their own, these two would be taken for new and as fast as the third.
    site.sell(0, [("P", 1), ("Q", 1)])
    for number in range(WINDOW_DAYS):
        site.sell(number, [("R", 2)])
    url = new_database()
    settings = "moves.payback_days=inf", "moves.judge_by=trips", "publish.shipments=true"
    with monkeypatch.context() as patch:
        patch.setenv("DAGSTER_HOME", str(tmp_path))
        site.first_plan(url, *settings)
    stored = [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()]
    assert Database(url).file.parent == tmp_path and any(b"Tryton has the" in s for s in stored)
    assert not any(b"s3cret" in content for content in stored)
    kinds = [kind for (kind,) in query(url, "SELECT kind FROM current_slot_move ORDER BY step")]
    assert kinds[0] == "park" and len(site.shipments("draft")) == len(kinds) > 2

    def next_run():
        site.command("run", url, *settings)
        rows = query(url, "SELECT outcome FROM current_slot_move_outcome ORDER BY step")
        return [outcome for (outcome,) in rows]

    site.carry_out(site.shipments("draft")[:2])
    assert next_run() == ["done"] * 2 + ["not_done"] * (len(kinds) - 2)
    assert len(site.shipments("draft")) == len(kinds) - 2
    site.carry_out(site.shipments("draft"))
    assert next_run() == ["done"] * (len(kinds) - 2) and not site.shipments("draft")
    site.command("rollback", url, *settings)
    assert not site.shipments("draft")
    assert {(row.location_id, row.sku) for row in site.read("placement")} == set(
        map(tuple, query(url, "SELECT location_id, sku FROM current_slot_assignment"))
    )


def test_a_newer_list_withdraws_only_what_nobody_has_touched(tryton):
    site, people = tryton.new_site([("A-01", "P", 70)], bins=2), tryton.people
    Night(site, [(n, "move", "P", "A-01", "A-02", 10) for n in range(7)]).send()
    begun, put_back, resized, renamed, noted, copied, _ = (row.id for row in site.shipments())
    people.press(begun, "wait")
    people.press(put_back, "wait", "draft")
    people.edit_quantity(resized, 9)
    people.edit(renamed, reference="Mine")
    people.add_note(noted, "Use the ladder")
    copy = people.duplicate(copied)
    theirs = [row for row in site.shipments() if row.id < copied or row.id == copy]

    assert Night(site, []).send() == Sent(0, 0, 2, 0, [])
    assert site.shipments() == theirs


def test_a_step_under_way_is_not_sent_again_by_the_next_list(site):
    Night(site, SWAP + LONE).send()
    park, move, _, lone = site.shipments()
    site.carry_out([park])
    site.people.press(move.id, "wait", "assign_try")
    assert site.read("hold") == []  # so the next list can repeat it
    awaiting_approval = Night(site, SWAP[1:] + LONE)
    site.carry_out([lone])

    assert awaiting_approval.send() == Sent(1, 0, 1, 2, [])
    assert drafts(site) == [("P", "zone", "A-02", 10)]
    site.people.press(move.id, "do")
    site.carry_out(site.shipments("draft"))
    assert site.holdings("P") == {"A-02": 10}


def test_a_chain_that_crosses_begun_work_waits(site):
    Night(site, LONE).send()
    site.people.press(site.shipments()[0].id, "wait")
    same_goods = Night(
        site, [(1, "close", "R", "A-03", None, 30), (2, "move", "P", "A-01", "A-03", 10)]
    )
    first, second = same_goods.send().left_out
    assert "takes R somewhere else" in first
    assert "needs an earlier chain" in second
    (same_bin,) = Night(site, [(1, "move", "P", "A-01", "A-04", 10)]).send().left_out
    assert "puts other goods in A-04" in same_bin
    assert drafts(site) == []


def test_a_chain_is_held_back_while_a_delivery_has_some_of_its_goods(site):
    night = Night(site, SWAP + LONE)
    assert night.send().created == 4
    site.reserve_for_customer("Q", 15)
    said = "Chain 1 is not sent: at step 2, another shipment has reserved Q in A-02."
    assert night.send() == Sent(0, 1, 3, 0, [said])
    site.carry_out(site.shipments())

    inputs = site.inputs()
    assert {sku for _, sku, _, pinned in homes_of(inputs) if pinned} == {"Q"}
    assert list(held_bins(inputs)) == ["A-02"]


def test_approving_withdraws_a_chain_whose_goods_were_reserved_meanwhile(tryton, new_database):
    site, url = tryton.new_site(STOCK, bins=3), new_database()
    site.sell(0, [("P", 1), ("Q", 1), ("R", 1)])
    for number in (4, 9):
        site.sell(number, [("R", 1)])
    settings = "moves.payback_days=inf", "moves.caution=0", "moves.judge_by=trips"
    settings += ("publish.shipments=true",)
    site.first_plan(url, *settings, "publish.approval=true")
    ((run,),) = query(url, "SELECT DISTINCT run_id FROM slot_move WHERE sku = 'R'")
    site.reserve_for_customer("R", 15)
    site.command("approve", url, *settings, run=run)
    assert query(url, "SELECT * FROM current_slot_move") == drafts(site) == []


def test_a_bin_with_goods_on_their_way_or_negative_stock_is_not_filled(tryton):
    site = tryton.new_site([("A-01", "P", 30)], bins=5)
    site.put_away("Q", "A-02")
    forced = ["wait", "assign_force", "do"]
    site.people.transfer(day(1), site.key("A-03"), site.key("dock"), [("R", 6)], forced)
    site.people.transfer(day(9), site.key("zone"), site.key("A-04"), [("R", 1)], ["wait"])
    site.people.transfer(day(9), site.key("zone"), site.key("A-05"), [("R", 1)], [])
    sent = Night(site, [(n, "move", "P", "A-01", f"A-0{n}", 5) for n in (2, 3, 4, 5)]).send()
    assert [said.rpartition(", ")[2] for said in sent.left_out] == [
        "another shipment brings other goods to A-02.",
        "A-03 has negative stock of other goods.",
        "another shipment brings other goods to A-04.",
    ]
    assert ("P", "A-01", "A-05", 5) in drafts(site)
    assert homes_of(site.inputs()) == {
        ("A-01", "P", 30, False),
        ("A-02", "Q", 0, True),
        ("A-03", "R", 0, True),
        ("A-04", "R", 0, True),
    }


def test_a_fill_and_a_load_in_staging_are_cut_to_the_units_that_are_free(tryton):
    site = tryton.new_site([("A-01", "P", 10), ("R-01", "Q", 20), ("R-02", "R", 5)], reserve=True)
    cycle = [(1, "park", "P", "A-01", None, 10), (1, "unpark", "P", None, "A-02", 10)]
    fills = [(2, "open", "Q", "R-01", "A-03", 12), (3, "open", "R", "R-02", "A-04", 5)]
    night = Night(site, cycle + fills)
    night.send()
    site.carry_out(site.shipments()[:1])
    site.reserve_for_customer("P", 4)
    site.people.set_picking_location(site.site, None)  # so that deliveries take from the racks
    site.reserve_for_customer("Q", 15)
    site.reserve_for_customer("R", 5)
    (held,) = night.send().left_out
    assert "reserved R in R-02" in held
    assert drafts(site) == [("P", "forward", "A-02", 6), ("Q", "R-01", "A-03", 5)]
    site.carry_out(site.shipments("draft"))


def test_a_reader_without_the_table_of_internal_shipments_sees_the_other_holds(site):
    site.reserve_for_customer("Q", 15)
    role, parameters = f"reader_{uuid.uuid4().hex}", {"site": site.site}
    with Database(site.wms_url).transaction(write=True) as connection:
        connection.exec_driver_sql(
            f"CREATE ROLE {role}; GRANT SELECT ON ALL TABLES IN SCHEMA public TO {role};"
            f"REVOKE SELECT ON stock_shipment_internal FROM {role}; SET LOCAL ROLE {role}"
        )
        holds = connection.execute(sa.text(preset_query("tryton", "hold", connection)), parameters)
        assert holds.all() == [("A-02", "Q", True, "reserved", 15)]
        connection.exec_driver_sql(f"RESET ROLE; DROP OWNED BY {role}; DROP ROLE {role}")


def test_a_rollback_brings_back_what_is_still_to_do(site):
    earlier = Night(site, SWAP + LONE)
    earlier.send()
    assert Night(site, LONE).send() == Sent(1, 0, 4, 0, [])
    site.carry_out(site.shipments())
    assert earlier.send() == Sent(3, 0, 0, 1, [])


def test_a_deleted_draft_returns_in_its_turn_and_a_cancelled_one_stops_its_chain(site):
    night = Night(site, SWAP + LONE)
    night.send()
    site.people.delete(site.shipments()[1].id)
    assert night.send() == Sent(3, 1, 2, 0, [])
    assert [row.step for row in site.shipments()] == [1, 2, 3, 4]
    site.people.press(site.shipments()[1].id, "cancel")
    assert night.send().left_out == ["Chain 1 is not sent: at step 2, its shipment was cancelled."]
    assert drafts(site) == [("R", "A-03", "A-04", 30)]


def test_a_reserve_is_filled_from_and_emptied_into(tryton):
    site = tryton.new_site([*STOCK, ("R-01", "P", 100), ("zone", "Q", 50)], reserve=True)
    fill = (5, "open", "P", "R-01", "A-03", 24)
    steps = [
        (3, "close", "R", "A-03", "R-02", 15),
        (4, "close", "R", "A-03", None, 15),
        fill,
        (6, "open", "Q", None, "A-04", 12),
    ]
    Night(site, SWAP + steps).send()
    assert drafts(site) == [
        ("P", "A-01", "forward", 10),
        ("Q", "A-02", "A-01", 20),
        ("P", "forward", "A-02", 10),
        ("R", "A-03", "R-02", 15),
        ("R", "A-03", "zone", 15),
        ("P", "R-01", "A-03", 24),
        ("Q", "zone", "A-04", 12),
    ]
    site.carry_out(site.shipments())
    assert kinds_of_movement(site) == ["restock", "restock"]
    # This list knows of the first fill, so it asks for another.
    assert Night(site, [fill]).send() == Sent(1, 0, 0, 0, [])


def test_quantities_are_whole_units_that_are_there(site):
    site.sell(1, [("Q", 3)])
    thirds = [(n, "move", "P", "A-01", "A-04", 10 / 3) for n in (1, 2, 3)]
    others = [
        (4, "move", "Q", "A-02", "A-01", 20),
        (5, "move", "R", "A-03", "A-02", None),
        (6, "close", "P", "A-04", "A-04", 3),
        (7, "unpark", "R", None, "A-03", 5),
    ]
    assert Night(site, thirds + others).send().left_out == [
        "Step 7 is not sent: the zone has no R."
    ]
    assert [quantity for *_, quantity in drafts(site)] == [3, 4, 3, 17, 30]
    site.carry_out(site.shipments())


def test_a_persons_own_shipment_counts_once_it_is_begun(site):
    night, ends = Night(site, LONE), (site.key("A-03"), site.key("A-04"))
    site.people.transfer(day(9), *ends, [("R", 30)], steps=[])
    assert night.send().created == 1
    site.people.press(site.shipments()[0].id, "wait")
    assert night.send() == Sent(0, 0, 1, 1, [])


def test_what_tryton_cannot_take_stops_only_its_chain(site):
    site.people.add_product("OLD", "OLD")
    site.receive([("A-03", "OLD", 5)])
    site.people.archive_product("OLD")
    site.people.set_type(site.key("zone"), "view")
    gone = [(3, "move", "GONE", "A-01", "A-04", 1), (4, "move", "P", "A-01", "Z-99", 1)]
    sent = Night(site, [*SWAP, (2, "move", "OLD", "A-03", "A-04", 5), *gone]).send()
    for said, words in zip(sent.left_out, ["type Storage", "GONE", "Z-99"], strict=True):
        assert words in said
    assert drafts(site) == [("OLD", "A-03", "A-04", 5)]


def test_a_crash_is_mended_by_repeating(site, monkeypatch):
    night, call = Night(site, SWAP + LONE), Api.call

    def lose_the_answer(api, model, method, *arguments, **context):
        answer = call(api, model, method, *arguments, **context)
        if method == "create":
            raise DatabaseError("The line went dead.")
        return answer

    monkeypatch.setattr(sending, "BATCH", 2)
    with monkeypatch.context() as patch, pytest.raises(DatabaseError):
        patch.setattr(Api, "call", lose_the_answer)
        night.send()
    assert night.send() == Sent(2, 2, 0, 0, [])
    assert [row.step for row in site.shipments()] == [1, 2, 3, 4]


@pytest.mark.parametrize("touch", [("edit_quantity", 29), ("press", "wait")])
def test_a_draft_touched_at_the_last_moment_is_not_withdrawn(site, monkeypatch, touch):
    Night(site, SWAP + LONE).send()
    last, read, touches = site.shipments()[-1].id, sending.read_shipments, [touch]

    def read_then_touch(*arguments):
        found = read(*arguments)
        while touches:
            name, value = touches.pop()
            getattr(site.people, name)(last, value)
        return found

    monkeypatch.setattr(sending, "read_shipments", read_then_touch)
    assert Night(site, []).send().withdrawn == 3
    assert [row.id for row in site.shipments()] == [last]


def test_sites_and_companies_are_kept_apart(tryton, site, monkeypatch):
    company = tryton.people.add_company("Sister company")
    other = tryton.new_site(STOCK, company=company)
    other.receive([("A-03", "R", 1)])
    Night(site, LONE).send()
    ours = site.shipments()
    assert "Company Filter" in failure(Night(other, SWAP))

    tryton.people.add_user("both", PASSWORD, GROUPS)
    monkeypatch.setenv(URL_VARIABLE, tryton.api_url("both"))
    (mixed,) = Night(other, SWAP + LONE).send().left_out
    assert "several companies" in mixed
    assert [row.company for row in other.shipments()] == [company] * 3
    other.carry_out(other.shipments()[:1])
    assert Night(other, []).send().withdrawn == 2
    assert site.shipments() == ours
    assert ours[0].company != company


def failure(night):
    with pytest.raises(SlottingError) as caught:
        night.send()
    assert caught.value.__context__ is None
    told = "".join(traceback.format_exception(caught.value))
    assert not any(part in told for part in ("s3cret", "@robot", quote("@robot")))
    return str(caught.value)


@contextmanager
def echoing_server(status):
    """Not Tryton: it quotes each request back as an error."""

    class Echo(BaseHTTPRequestHandler):
        def do_POST(self):
            request = self.rfile.read(int(self.headers["Content-Length"])).decode()
            self.send_response(status)
            self.end_headers()
            self.wfile.write(json.dumps({"error": [request, ""]}).encode())

    with HTTPServer(("127.0.0.1", 0), Echo) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server.server_port
        server.shutdown()


def test_each_failure_has_its_remedy_and_no_password(tryton, site, monkeypatch, caplog, capfd):
    caplog.set_level(logging.DEBUG)
    night = Night(site, LONE)
    tryton.people.add_user("clerk", PASSWORD, ["Stock"])
    # A real Tryton takes half a minute to give its 404 for a database that it lacks.
    with echoing_server(200) as echo, echoing_server(404) as absent, echoing_server(502) as proxy:
        for url, remedy in [
            ("", f"Set {URL_VARIABLE}"),
            (tryton.api_url().replace(quote(PASSWORD, safe=""), PASSWORD), "%40"),
            (tryton.api_url().rpartition("/")[0], "cannot be read"),
            (tryton.api_url("clerk"), "Stock Administration"),
            (tryton.api_url("clerk", f"{PASSWORD} not"), "user and password"),
            (tryton.api_url(port=absent), "no such database"),
            (tryton.api_url(port=free_port()), "server is up"),
            (tryton.api_url(port=echo), "***"),
            (tryton.api_url(port=proxy), "HTTP 502"),
        ]:
            monkeypatch.setenv(URL_VARIABLE, url)
            assert remedy in failure(night)
    assert site.shipments() == []

    monkeypatch.setenv(URL_VARIABLE, tryton.api_url())
    sent = night.send()
    assert "s3cret" not in f"{sent}{site.shipments()}{caplog.text}{capfd.readouterr()}"
    night.run = replace(night.run, site_id="NOWHERE")
    assert "no active warehouse 'NOWHERE'" in failure(night)


def test_another_trytons_ids_are_not_used(site, monkeypatch):
    read = sending.read_site
    monkeypatch.setattr(
        sending, "read_site", lambda *arguments: replace(read(*arguments), created_at=runs.now())
    )
    assert "does not serve the database" in failure(Night(site, LONE))
