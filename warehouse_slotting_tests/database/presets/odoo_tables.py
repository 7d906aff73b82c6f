"""The part of Odoo's database that the preset reads, with the columns of each version's models."""

from collections import defaultdict
from datetime import datetime, time

import sqlalchemy as sa

from warehouse_slotting_tests.database.presets.preset_user import day

_TABLES = {
    "product_category": "name varchar NOT NULL, complete_name varchar, parent_id int",
    "product_template": "name jsonb NOT NULL, type varchar, categ_id int, active bool",
    "product_product": """product_tmpl_id int NOT NULL, default_code varchar, weight numeric,
        volume numeric, active bool""",
    "stock_location": """name varchar NOT NULL, complete_name varchar, usage varchar NOT NULL,
        location_id int, active bool, scrap_location bool, storage_category_id int""",
    "stock_warehouse": """code varchar(5) NOT NULL, active bool, view_location_id int NOT NULL,
        lot_stock_id int NOT NULL, wh_input_stock_loc_id int, wh_qc_stock_loc_id int,
        wh_pack_stock_loc_id int, wh_output_stock_loc_id int, company_id int DEFAULT 1""",
    "stock_picking": "name varchar",
    "stock_move": """product_id int NOT NULL, picking_id int, reference varchar, state varchar,
        date timestamp NOT NULL, origin_returned_move_id int, location_id int NOT NULL,
        location_dest_id int NOT NULL""",
    "stock_move_move_rel": "move_orig_id int NOT NULL, move_dest_id int NOT NULL",
    "stock_route": "active bool",
    "stock_rule": """active bool, action varchar NOT NULL, procure_method varchar NOT NULL,
        route_id int NOT NULL, location_src_id int, location_dest_id int NOT NULL""",
    "stock_warehouse_orderpoint": "active bool, location_id int NOT NULL",
    "stock_move_line": """move_id int, picking_id int, product_id int, state varchar,
        location_id int NOT NULL, location_dest_id int NOT NULL, date timestamp NOT NULL,
        quantity numeric, quantity_product_uom numeric""",
    "stock_quant": """product_id int NOT NULL, location_id int NOT NULL, quantity numeric,
        reserved_quantity numeric NOT NULL DEFAULT 0""",
    "stock_putaway_rule": """product_id int, category_id int, location_in_id int NOT NULL,
        location_out_id int NOT NULL, sequence int, company_id int NOT NULL,
        storage_category_id int, active bool""",
    "stock_storage_category": "max_weight numeric, allow_new_product varchar NOT NULL",
}
_CHANGES = {
    18: ["ALTER TABLE product_template ADD is_storable bool"],
    19: [
        "ALTER TABLE stock_location DROP scrap_location",
        "ALTER TABLE product_category DROP complete_name, ALTER name TYPE jsonb USING '{}'",
    ],
}
_MODULES = {
    "mrp": "ALTER TABLE stock_warehouse ADD pbm_loc_id int, ADD sam_loc_id int",
    "stock_picking_batch": "ALTER TABLE stock_picking ADD batch_id int",
}
_METADATA = defaultdict(sa.MetaData)


class Odoo:
    def __init__(self, connection, version, modules=tuple(_MODULES)):
        self.connection, self.version = connection, version
        statements = [
            *(f"CREATE TABLE {name} (id serial PRIMARY KEY, {c})" for name, c in _TABLES.items()),
            *(sql for since, changes in _CHANGES.items() if version >= since for sql in changes),
            *(_MODULES[module] for module in modules),
        ]
        connection.exec_driver_sql(";".join(statements))
        # Shared, so that the tables are reflected once.
        self.metadata = _METADATA[version, modules]
        if not self.metadata.tables:
            self.metadata.reflect(connection)
        self.places, self.shown, self.products, self.categories = {}, {}, {}, {}
        self.untracked = set()
        for name, usage in [
            ("Vendors", "supplier"),
            ("Customers", "customer"),
            ("Adjustment", "inventory"),
            ("Production", "production"),
        ]:
            self.location(name, usage)

    def insert(self, name, /, **values):
        """Values for columns that this version or these modules lack are left out."""
        table = self.metadata.tables[name]
        values = {column: value for column, value in values.items() if column in table.c}
        return self.connection.scalar(table.insert().returning(table.c.id), values)

    def location(self, full_name, usage="internal", active=True, **values):
        parent, _, name = full_name.rpartition("/")
        # Odoo starts the full name afresh at a view.
        shown = name if usage == "view" or not parent else f"{self.shown[parent]}/{name}"
        self.shown[full_name] = shown
        created = self.insert(
            "stock_location",
            name=name,
            complete_name=shown,
            usage=usage,
            location_id=self.places.get(parent),
            active=active,
            **values,
        )
        self.places.setdefault(full_name, created)
        return created

    def warehouse(self, code, **zones):
        view, stock = self.location(code, "view"), self.location(f"{code}/Stock")
        zones = {column: self.location(f"{code}/{name}") for column, name in zones.items()}
        return self.insert(
            "stock_warehouse",
            code=code,
            active=True,
            view_location_id=view,
            lot_stock_id=stock,
            **zones,
        )

    def category(self, full_name):
        if full_name and full_name not in self.categories:
            parent, _, name = full_name.rpartition(" / ")
            self.categories[full_name] = self.insert(
                "product_category",
                name={"en_US": name} if self.version >= 19 else name,
                complete_name=full_name,
                parent_id=self.category(parent),
            )
        return self.categories.get(full_name)

    def storage_category(self, *places, max_weight=0, allow_new_product="mixed"):
        created = self.insert(
            "stock_storage_category", max_weight=max_weight, allow_new_product=allow_new_product
        )
        table = self.metadata.tables["stock_location"]
        chosen = table.c.id.in_([self.places[place] for place in places])
        self.connection.execute(table.update().where(chosen).values(storage_category_id=created))
        return created

    def putaway_rule(self, product, place, category=None, **values):
        self.insert(
            "stock_putaway_rule",
            product_id=self.products[product] if product else None,
            category_id=self.category(category),
            location_in_id=self.places[f"{place.partition('/')[0]}/Stock"],
            location_out_id=self.places[place],
            **{"active": True, "company_id": 1} | values,
        )

    def product(self, key, code=None, kind="storable", active=True, category=None, **measures):
        if kind != "storable":
            self.untracked.add(key)
        storable_type = "product" if self.version < 18 else "consu"
        template = self.insert(
            "product_template",
            name={"en_US": f"Product {key}", "de_DE": f"Produkt {key}"},
            type=storable_type if kind == "storable" else kind,
            is_storable=kind == "storable",
            categ_id=self.category(category),
            active=active,
        )
        self.products[key] = self.insert(
            "product_product",
            product_tmpl_id=template,
            default_code=key if code is None else code or None,
            active=active,
            **measures,
        )
        return self.products[key]

    def rule(self, source, target, method="make_to_stock", action="pull", active=True, route=True):
        self.insert(
            "stock_rule",
            active=active,
            action=action,
            procure_method=method,
            route_id=self.insert("stock_route", active=route),
            location_src_id=self.places[source],
            location_dest_id=self.places[target],
        )

    def reordering_rule(self, place, active=True):
        self.insert("stock_warehouse_orderpoint", location_id=self.places[place], active=active)

    def quant(self, product, place, quantity):
        self.insert(
            "stock_quant",
            product_id=self.products[product],
            location_id=self.places[place],
            quantity=quantity,
        )

    def transfer(
        self,
        when,
        product,
        source,
        target,
        *quantities,
        state="done",
        per_unit=1,
        returns=None,
        follows=None,
        batch=None,
        picking=True,
    ):
        """One move with a line for each quantity. `when` is a time in UTC, or a day's number."""
        if isinstance(when, int):
            when = datetime.combine(day(when), time(12))
        name = f"WH/{self.connection.scalar(sa.text('SELECT COUNT(*) FROM stock_move')):05}"
        common = {
            "product_id": self.products[product],
            "picking_id": self.insert("stock_picking", name=name, batch_id=batch)
            if picking
            else None,
            "state": state,
            "date": when,
            "location_id": self.places[source],
            "location_dest_id": self.places[target],
        }
        move = self.insert("stock_move", reference=name, origin_returned_move_id=returns, **common)
        if earlier := follows or returns:
            self.insert("stock_move_move_rel", move_orig_id=earlier, move_dest_id=move)
        for quantity in quantities:
            self.insert(
                "stock_move_line",
                move_id=move,
                quantity=quantity,
                quantity_product_uom=quantity * per_unit,
                **common,
            )
            if state == "done" and product not in self.untracked:
                self.quant(product, source, -quantity * per_unit)
                self.quant(product, target, quantity * per_unit)
        return move
