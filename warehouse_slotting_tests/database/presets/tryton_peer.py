"""Drives a real Tryton through proteus. Run by Tryton's own Python, never imported by pytest.

Usage: tryton_peer.py CONFIG DATABASE. Each line of input is a JSON call, `[name, arguments,
options]`, and is answered by one line of JSON.
"""

import json
import sys
import traceback
from datetime import date
from decimal import Decimal

from proteus import Model, Wizard, config
from trytond import exceptions


def create(model, **values):
    record = Model.get(model)(**values)
    record.save()
    return record


def find(model, **values):
    domain = [(name, "=", value) for name, value in values.items()]
    (record,) = Model.get(model).find(domain)
    return record


class Peer:
    def __init__(self, config_file, database):
        self.config = config.set_trytond(database, config_file=config_file)
        self.currency = create("currency.currency", name="Euro", code="EUR", symbol="€")
        setup = Wizard("company.company.config")
        setup.execute("company")
        setup.form.party = create("party.party", name="Our company")
        setup.form.currency = self.currency
        setup.execute("add")
        self.config._context = Model.get("res.user").get_preferences(True, {})
        self.partner = create("party.party", name="Trading partner")

        each = find("product.uom", name="Unit")
        box = create(
            "product.uom",
            name="Box of 12",
            symbol="box",
            category=each.category,
            factor=12,
            rate=round(1 / 12, 12),
            rounding=1,
            digits=0,
        )
        self.units = {"each": each, "box": box}
        self.places = {
            place.code or place.name: place for place in Model.get("stock.location").find([])
        }
        self.products = {}

    def add_location(self, name, parent, code=None, type="storage", key=None):
        place = create(
            "stock.location", name=name, code=code, type=type, parent=self.places[parent]
        )
        self.places[key or code or name] = place
        return place.id

    def add_warehouse(self, code):
        """A warehouse with a single zone, which is its input, its output and its storage."""
        zone = create("stock.location", name=f"{code} zone", type="storage")
        warehouse = create(
            "stock.location",
            name=code,
            code=code,
            type="warehouse",
            input_location=zone,
            output_location=zone,
            storage_location=zone,
        )
        zone.parent = warehouse
        zone.save()
        self.places.update({code: warehouse, f"{code} zone": zone})

    def add_dock(self, warehouse, name):
        """Give a warehouse an output zone of its own."""
        self.add_location(name, warehouse)
        record = Model.get("stock.location")(self.places[warehouse].id)
        record.output_location = self.places[name]
        record.save()

    def set_picking_location(self, warehouse, place):
        record = Model.get("stock.location")(self.places[warehouse].id)
        record.picking_location = self.places.get(place)
        record.save()

    def hang_location(self, key, parent):
        record = Model.get("stock.location")(self.places[key].id)
        record.parent = self.places[parent]
        record.save()

    def add_product(
        self, key, code, type="goods", grams=None, litres=None, category=None, **dimensions
    ):
        """A dimension is a number and the name of its unit."""
        template = Model.get("product.template")(
            name=f"Product {key}", code=code, type=type, default_uom=self.units["each"]
        )
        if grams:
            template.weight, template.weight_uom = grams, find("product.uom", name="Gram")
        if litres:
            template.volume, template.volume_uom = litres, find("product.uom", name="Liter")
        for name, (size, unit) in dimensions.items():
            setattr(template, f"{name}_uom", find("product.uom", name=unit))
            setattr(template, name, size)
        if category:
            template.categories.append(create("product.category", name=category))
        template.save()
        (self.products[key],) = template.products
        return self.products[key].id

    def archive_product(self, key):
        self.products[key].active = False
        try:
            self.products[key].save()
        except exceptions.UserWarning as warning:
            # As a user does who confirms that it should go though some is left.
            user = Model.get("res.user")(self.config.user)
            create("res.user.warning", user=user, name=warning.name)
            self.products[key].save()

    def archive_location(self, key):
        self.places[key].active = False
        self.places[key].save()

    def _fill(self, move, source, target, product, quantity, unit="each"):
        move.product = self.products[product]
        move.unit = self.units[unit]
        move.quantity = quantity
        move.from_location, move.to_location = self.places[source], self.places[target]
        if {source, target} & {"SUP", "CUS"}:
            move.unit_price, move.currency = Decimal(1), self.currency
        return move

    def move(self, day, lines):
        """Moves with no shipment. A line is source, target, product and quantity."""
        model = Model.get("stock.move")
        moves = [self._fill(model(effective_date=date.fromisoformat(day)), *line) for line in lines]
        model.save(moves)
        model.click(moves, "do")

    def _shipment(self, model, day, moves, source, target, lines, **values):
        shipment = Model.get(model)(effective_date=date.fromisoformat(day), **values)
        for line in lines:
            self._fill(getattr(shipment, moves).new(), source, target, *line)
        shipment.save()
        return shipment

    def receive(self, day, lines, then="do"):
        """Receive from the supplier, and say where Tryton sends each product."""
        shipment = self._shipment(
            "stock.shipment.in",
            day,
            "incoming_moves",
            "SUP",
            "IN",
            lines,
            supplier=self.partner,
            warehouse=self.places["WH"],
        )
        shipment.click("receive")
        keys = {product.id: key for key, product in self.products.items()}
        sent = {
            keys[move.product.id]: move.to_location.code or move.to_location.name
            for move in shipment.inventory_moves
        }
        shipment.click(then)
        return sent

    def deliver(self, day, lines, steps=("pick", "pack", "do"), warehouse="WH", source="OUT"):
        """Ship to the customer, and return the number of moves that it took."""
        shipment = self._shipment(
            "stock.shipment.out",
            day,
            "outgoing_moves",
            source,
            "CUS",
            lines,
            customer=self.partner,
            warehouse=self.places[warehouse],
        )
        for step in ("wait", "assign_try", *steps):
            shipment.click(step)
        return len(shipment.moves)

    def take_back(self, day, lines):
        shipment = self._shipment(
            "stock.shipment.out.return",
            day,
            "incoming_moves",
            "CUS",
            "IN",
            lines,
            customer=self.partner,
            warehouse=self.places["WH"],
        )
        for step in ("receive", "do"):
            shipment.click(step)

    def transfer(self, day, source, target, lines, steps=("wait", "assign_try", "do")):
        shipment = self._shipment(
            "stock.shipment.internal",
            day,
            "moves",
            source,
            target,
            lines,
            from_location=self.places[source],
            to_location=self.places[target],
        )
        for step in steps:
            shipment.click(step)

    def count(self, day, place, product, quantity):
        inventory = create(
            "stock.inventory",
            location=self.places[place],
            date=date.fromisoformat(day),
            empty_quantity="keep",
        )
        inventory.lines.new(product=self.products[product], quantity=quantity)
        inventory.click("confirm")

    def quantities(self, day):
        """Tryton's own figure for each product in the storage zone at the end of a day."""
        context = {"locations": [self.places["STO"].id], "stock_date_end": date.fromisoformat(day)}
        with self.config.set_context(context):
            model = Model.get("product.product")
            return {key: model(product.id).quantity for key, product in self.products.items()}

    def add_rule(self, product, place, for_variant):
        variant = self.products[product]
        rule = Model.get("stock.product.location")(template=variant.template)
        rule.product = variant if for_variant else None
        rule.warehouse, rule.location = self.places["WH"], self.places[place]
        rule.save()

    def edit_rule(self, rule_id, place):
        rule = Model.get("stock.product.location")(rule_id)
        rule.location = self.places[place]
        rule.save()


def main():
    peer = Peer(*sys.argv[1:])
    for line in sys.stdin:
        name, arguments, options = json.loads(line)
        try:
            answer = {"result": getattr(peer, name)(*arguments, **options)}
        except Exception:
            answer = {"error": traceback.format_exc()}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
