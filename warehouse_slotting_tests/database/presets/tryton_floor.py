"""The people who work internal shipments in a real Tryton. Run like `tryton_peer.py`."""

import tryton_peer
from proteus import Model
from tryton_peer import create, find

SHIPMENT = "stock.shipment.internal"


class Floor(tryton_peer.Peer):
    def add_user(self, login, password, groups, all_companies=True):
        user = Model.get("res.user")(name=login, login=login, password=password)
        user.groups.extend(find("res.group", name=name) for name in groups)
        held = {company.id for company in user.companies}
        user.companies.extend(c for c in Model.get("company.company").find([]) if c.id not in held)
        user.company = Model.get("company.company")(self.config.context["company"])
        user.company_filter = "all" if all_companies else "one"
        user.save()

    def add_company(self, name):
        party = create("party.party", name=name)
        company = create("company.company", party=party, currency=self.currency)
        admin = Model.get("res.user")(self.config.user)
        admin.companies.append(company)
        admin.company_filter = "all"
        admin.save()
        return company.id

    def stock_for(self, company, day, lines):
        with self.config.set_context(company=company):
            self.move(day, lines)

    def set_type(self, place, type):
        record = Model.get("stock.location")(self.places[place].id)
        record.type = type
        record.save()

    def put_away(self, warehouse, dock, place, product, quantity):
        """Receive goods at a dock, and leave them on their way to a bin."""
        record = Model.get("stock.location")(self.places[warehouse].id)
        record.input_location = self.places[dock]
        record.save()
        lines, values = [(product, quantity)], {"supplier": self.partner, "warehouse": record}
        receipt = self._shipment(
            "stock.shipment.in", "2025-03-10", "incoming_moves", "SUP", dock, lines, **values
        )
        receipt.click("receive")
        (move,) = receipt.inventory_moves
        move.to_location = self.places[place]
        move.save()

    def press(self, shipment, *buttons):
        """Return the state that it is left in."""
        record = Model.get(SHIPMENT)(shipment)
        for button in buttons:
            record.click(button)
        return record.state

    def edit(self, shipment, **values):
        record = Model.get(SHIPMENT)(shipment)
        for name, value in values.items():
            setattr(record, name, value)
        record.save()

    def edit_quantity(self, shipment, quantity):
        """On the move alone, which leaves no stamp on the shipment."""
        (move,) = Model.get("stock.move").find([("shipment", "=", f"{SHIPMENT},{shipment}")])
        move.quantity = quantity
        move.save()

    def add_note(self, shipment, message):
        create("ir.note", resource=Model.get(SHIPMENT)(shipment), message=message)

    def duplicate(self, shipment):
        (copy,) = Model.get(SHIPMENT)(shipment).duplicate()
        return copy.id

    def delete(self, shipment):
        Model.get(SHIPMENT)(shipment).delete()


if __name__ == "__main__":
    tryton_peer.Peer = Floor
    tryton_peer.main()
