"""A real `trytond` on this machine, and small warehouses in it for one test each."""

import json
import os
import socket
import subprocess
import time
import uuid
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from urllib.parse import quote

import sqlalchemy as sa

from warehouse_slotting_tests.database.presets.preset_user import PresetUser, day, query
from warehouse_slotting_tests.resources import ROOT, missing

TRYTON_BIN = ROOT / ".venv-tryton" / "bin"
MODULES = ["stock_product_location", "product_measurements"]
PASSWORD = "s3cret/of the@robot"
GROUPS = ["Stock", "Stock Administration"]
PRODUCTS = ["P", "Q", "R"]
_NUMBERS = count(1)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Peer:
    """Calls the methods of `tryton_floor.Floor` in Tryton's own process."""

    def __init__(self, process):
        self.process = process

    def __getattr__(self, name):
        def call(*arguments, **options):
            print(json.dumps([name, arguments, options], default=str), file=self.process.stdin)
            self.process.stdin.flush()
            answer = json.loads(self.process.stdout.readline() or '{"error": "Tryton stopped"}')
            assert "error" not in answer, answer["error"]
            return answer["result"]

        return call


@dataclass
class Tryton:
    wms_url: str
    port: int
    people: Peer

    def api_url(self, user="robot", password=PASSWORD, port=None):
        database = sa.make_url(self.wms_url).database
        return f"http://{user}:{quote(password, safe='')}@127.0.0.1:{port or self.port}/{database}"

    def new_site(self, stock, *, bins=4, reserve=False, company=None):
        """Bins A-01 and on, and with `reserve` R-01 and R-02. `stock` is place, SKU and units."""
        code, people = f"W{next(_NUMBERS)}", self.people
        people.add_warehouse(code)
        people.add_dock(code, f"{code} dock")
        site = Site("tryton", self.wms_url, code, people=people)
        parent = site.key("zone")
        if reserve:
            for name in ("R-01", "R-02"):
                people.add_location(name, parent, key=site.key(name))
            people.add_location("forward", parent, key=site.key("forward"))
            parent = site.key("forward")
            people.set_picking_location(code, parent)
        for bay in range(1, bins + 1):
            people.add_location(f"A-{bay:02}", parent, key=site.key(f"A-{bay:02}"))
        site.receive(stock, company)
        return site


@dataclass
class Site(PresetUser):
    people: Peer = None

    def key(self, place):
        """What `people` call one of this site's places."""
        return f"{self.site} {place}"

    def receive(self, stock, company=None):
        lines = [("SUP", self.key(place), sku, units) for place, sku, units in stock]
        if company:
            self.people.stock_for(company, day(-20), lines)
        else:
            self.people.move(day(-20), lines)

    def sell(self, number, lines):
        """On this day of the window. A line is a SKU and its units."""
        self.people.deliver(day(number), lines, warehouse=self.site, source=self.key("dock"))

    def reserve_for_customer(self, sku, units):
        """A delivery that is assigned, and not yet picked."""
        self.people.deliver(day(9), [(sku, units)], [], self.site, self.key("dock"))

    def put_away(self, sku, place):
        self.people.put_away(self.site, self.key("dock"), self.key(place), sku, 5)

    def shipments(self, state=None):
        """One row for each move, in the order of Tryton's own list."""
        rows = query(
            self.wms_url,
            """SELECT shipment.id, shipment.state, shipment.reference, shipment.company,
                CAST(substring(shipment.reference FROM 'step ([0-9]+)') AS INTEGER) AS step,
                product.code AS sku, move.quantity,
                replace(source.name, :prefix, '') AS source,
                replace(target.name, :prefix, '') AS target
            FROM stock_shipment_internal AS shipment
            JOIN stock_move AS move ON move.shipment = 'stock.shipment.internal,' || shipment.id
            JOIN product_product AS product ON product.id = move.product
            JOIN stock_location AS source ON source.id = move.from_location
            JOIN stock_location AS target ON target.id = move.to_location
            JOIN stock_location AS site ON source."left" BETWEEN site."left" AND site."right"
            WHERE site.code = :site
            ORDER BY COALESCE(shipment.effective_date, shipment.planned_date), shipment.id""",
            site=self.site,
            prefix=self.key(""),
        )
        return [row for row in rows if state in (None, row.state)]

    def carry_out(self, shipments):
        """With Tryton's own buttons, and nothing forced."""
        for shipment in shipments:
            assert self.people.press(shipment.id, "wait", "assign_try", "do") == "done", shipment


class Installer:
    """Setting up Tryton's database takes half a minute, so later ones are copies of the first."""

    def __init__(self):
        self._template = None

    def install(self, wms_url, folder, settings=""):
        """Into an empty database. Returns the path of a configuration, with any `settings`."""
        if not (TRYTON_BIN / "trytond-admin").exists():
            missing("Tryton is not in .venv-tryton; install tryton-requirements.txt there")
        url = sa.make_url(wms_url)
        server = url.set(drivername="postgresql", database="").render_as_string(hide_password=False)
        config = folder / "trytond.conf"
        config.write_text(f"[database]\nuri = {server}\npath = {folder}\n{settings}")
        if self._template:
            _on_server(url, f"DROP DATABASE {url.database}")
            _on_server(url, f"CREATE DATABASE {url.database} TEMPLATE {self._template.database}")
            return config
        (folder / "password").write_text(uuid.uuid4().hex)
        subprocess.run(
            [
                TRYTON_BIN / "trytond-admin",
                *("-c", config, "-d", url.database, "--email", "admin@example.invalid"),
                *("-u", *MODULES, "--activate-dependencies", "--no-indexes"),
            ],
            env=_environment() | {"TRYTONPASSFILE": str(folder / "password")},
            check=True,
        )
        _on_server(url, f"CREATE DATABASE {url.database}_new TEMPLATE {url.database}")
        self._template = url.set(database=f"{url.database}_new")
        return config

    def drop_template(self):
        if self._template:
            _on_server(self._template, f"DROP DATABASE {self._template.database}")


def _on_server(url, statement):
    server = url.set(database="postgres")
    engine = sa.create_engine(server, poolclass=sa.NullPool, isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        connection.exec_driver_sql(statement)


def _environment():
    """A user's own `TRYTOND_` variables would overrule our configuration."""
    own = {name: value for name, value in os.environ.items() if not name.startswith("TRYTOND_")}
    return own | {"PGOPTIONS": "-c synchronous_commit=off -c jit=off"}


@contextmanager
def driven(config, wms_url):
    driver = Path(__file__).with_name("tryton_floor.py")
    with subprocess.Popen(
        [TRYTON_BIN / "python", driver, config, sa.make_url(wms_url).database],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=_environment(),
        text=True,
    ) as process:
        yield Peer(process)


@contextmanager
def serving_tryton(installer, wms_url, folder):
    port = free_port()
    # With no cache, the server sees at once the users and companies that another process adds.
    settings = f"[web]\nlisten = 127.0.0.1:{port}\n[cache]\nclean_timeout = 0\n"
    config = installer.install(wms_url, folder, settings)
    command = [TRYTON_BIN / "trytond", "-c", config, "-d", sa.make_url(wms_url).database]
    with (
        (folder / "trytond.log").open("w") as log,
        subprocess.Popen(command, stdout=log, stderr=log, env=_environment()) as trytond,
    ):
        try:
            with driven(config, wms_url) as people:
                people.add_user("robot", PASSWORD, GROUPS)
                for sku in PRODUCTS:
                    people.add_product(sku, sku)
                _wait_for(trytond, port, folder / "trytond.log")
                yield Tryton(wms_url, port, people)
        finally:
            trytond.kill()


def _wait_for(trytond, port, log):
    deadline = time.monotonic() + 60
    while trytond.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise AssertionError(f"trytond did not start:\n{log.read_text()}")
