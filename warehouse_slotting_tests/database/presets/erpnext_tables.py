"""The part of ERPNext's database that the preset reads, with the columns of its doctypes."""

from collections import Counter
from datetime import datetime, time, timedelta
from itertools import count

import sqlalchemy as sa

from warehouse_slotting_tests.database.presets.preset_user import day

_DATA, _CHECK, _FLOAT = "varchar(140)", "int(1) NOT NULL DEFAULT 0", "decimal(21,9) DEFAULT 0"
_TABLES = {
    "tabItem": f"""item_name {_DATA}, item_group {_DATA}, is_stock_item {_CHECK},
        has_variants {_CHECK}, disabled {_CHECK}, weight_per_unit {_FLOAT}, weight_uom {_DATA}""",
    "tabUOM Conversion Factor": f"from_uom {_DATA}, to_uom {_DATA}, value {_FLOAT}",
    "tabWarehouse": f"""parent_warehouse {_DATA}, is_group {_CHECK}, lft int, rgt int,
        warehouse_type {_DATA}, is_rejected_warehouse {_CHECK}, disabled {_CHECK}""",
    "tabStock Ledger Entry": f"""item_code {_DATA}, warehouse {_DATA}, posting_date date,
        posting_time time(6), voucher_type {_DATA}, voucher_no {_DATA}, voucher_detail_no {_DATA},
        actual_qty {_FLOAT}, qty_after_transaction {_FLOAT}, is_cancelled {_CHECK}""",
    "tabStock Entry Detail": f"""docstatus {_CHECK}, item_code {_DATA}, s_warehouse {_DATA},
        t_warehouse {_DATA}, transfer_qty {_FLOAT}, ste_detail {_DATA}""",
    "tabStock Entry": f"purpose {_DATA}, is_return {_CHECK}",
    "tabPurchase Receipt Item": f"""docstatus {_CHECK}, item_code {_DATA}, warehouse {_DATA},
        stock_qty {_FLOAT}""",
    "tabPick List": f"docstatus {_CHECK}, status {_DATA}",
    "tabPick List Item": f"""parent {_DATA}, item_code {_DATA}, warehouse {_DATA},
        stock_qty {_FLOAT}, picked_qty {_FLOAT}, delivered_qty {_FLOAT}""",
    "tabBin": f"""item_code {_DATA}, warehouse {_DATA}, actual_qty {_FLOAT}, ordered_qty {_FLOAT},
        indented_qty {_FLOAT}, planned_qty {_FLOAT}, reserved_qty {_FLOAT},
        reserved_stock {_FLOAT}""",
    "tabPutaway Rule": f"item_code {_DATA}, warehouse {_DATA}, `disable` {_CHECK}",
    "tabPOS Invoice": f"docstatus {_CHECK}, posting_date date, consolidated_invoice {_DATA}",
    "tabPOS Invoice Item": f"""parent {_DATA}, item_code {_DATA}, warehouse {_DATA},
        stock_qty {_FLOAT}""",
}


class ERPNext:
    def __init__(self, connection):
        self.connection = connection
        for name, columns in _TABLES.items():
            connection.exec_driver_sql(
                f"CREATE TABLE `{name}` (name {_DATA} PRIMARY KEY, creation datetime(6), {columns})"
                " CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci"
            )
        self.serial, self.edges, self.entries = count(1), count(1), []

    def insert(self, table, **values):
        number = next(self.serial)
        created = datetime(2025, 4, 1) + timedelta(seconds=number)
        values = {"name": f"row-{number}", "creation": created, **values}
        self.connection.execute(sa.table(table, *map(sa.column, values)).insert().values(values))

    def item(self, code, **values):
        self.insert("tabItem", name=code, item_name=f"Item {code}", **{"is_stock_item": 1} | values)

    def warehouses(self, tree, parent=None):
        """A dict is a group's children. A list holds a leaf's own pairs of column and value."""
        for name, content in tree.items():
            is_group, left = isinstance(content, dict), next(self.edges)
            if is_group:
                self.warehouses(content, name)
            self.insert(
                "tabWarehouse",
                name=name,
                parent_warehouse=parent,
                is_group=is_group,
                lft=left,
                rgt=next(self.edges),
                **({} if is_group else dict(content)),
            )

    def voucher(self, number, kind, item, *rows, cancelled=False, ends=None, **header):
        """Each row maps its one or two warehouses to a change, or for a count to a balance.

        Returns the name of the last row, for the voucher that `ends` its transit.
        """
        voucher = f"{kind} {next(self.serial)}"
        if kind == "Stock Entry":
            self.insert("tabStock Entry", name=voucher, **header)
        for row in rows:
            detail = f"detail-{next(self.serial)}"
            if kind == "Stock Entry":
                source = next((place for place, change in row.items() if change < 0), None)
                line = {"docstatus": 1 + cancelled, "item_code": item, "s_warehouse": source}
                self.insert("tabStock Entry Detail", name=detail, ste_detail=ends, **line)
            for warehouse, quantity in row.items():
                entry = {
                    "item_code": item,
                    "warehouse": warehouse,
                    "posting_date": day(number),
                    "posting_time": time(12),
                    "voucher_type": kind,
                    "voucher_no": voucher,
                    "voucher_detail_no": detail,
                    "is_cancelled": cancelled,
                }
                for sign in (1, -1) if cancelled else (1,):
                    self.entries.append({**entry, "actual_qty": sign * quantity})
        return detail

    def putaway_rule(self, item, warehouse, disable=False):
        self.insert("tabPutaway Rule", item_code=item, warehouse=warehouse, disable=disable)

    def pick_list(self, item, warehouse, status="Open", docstatus=1, **quantities):
        name = f"Pick {next(self.serial)}"
        self.insert("tabPick List", name=name, docstatus=docstatus, status=status)
        line = {"item_code": item, "warehouse": warehouse, **quantities}
        self.insert("tabPick List Item", parent=name, **line)

    def till_sale(self, number, item, warehouse, *quantities, merged=True):
        """A POS Invoice. If it is `merged`, that is into the latest voucher."""
        name = f"POS {next(self.serial)}"
        self.insert(
            "tabPOS Invoice",
            name=name,
            docstatus=1,
            posting_date=day(number),
            consolidated_invoice=self.entries[-1]["voucher_no"] if merged else None,
        )
        for quantity in quantities:
            line = {"item_code": item, "warehouse": warehouse, "stock_qty": quantity}
            self.insert("tabPOS Invoice Item", parent=name, **line)

    def post(self):
        """Write the ledger and the balances as they stand once ERPNext has reposted."""
        balances = Counter()
        for entry in sorted(self.entries, key=lambda entry: entry["posting_date"]):
            key = entry["item_code"], entry["warehouse"]
            balance = balances[key] + entry["actual_qty"]
            if entry["voucher_type"] == "Stock Reconciliation":
                balance, entry["actual_qty"] = entry["actual_qty"], 0
            entry["qty_after_transaction"] = balance
            if not entry["is_cancelled"]:
                balances[key] = balance
        for entry in self.entries:
            self.insert("tabStock Ledger Entry", **entry)
        for (item, warehouse), quantity in balances.items():
            self.insert("tabBin", item_code=item, warehouse=warehouse, actual_qty=quantity)
