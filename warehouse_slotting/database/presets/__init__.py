"""Built-in queries for the open-source WMSs.

Each WMS's folder says in `site.sql` and `terms.sql` what its warehouses, products, bins and
stock are, and `roles.sql` adds which of its roles count. The inputs are then SELECTs over those
terms: the WMS's own for `movement`, and the shared files beside this one for the rest.

Some inputs need further terms: put-away rules, the homes that follow from them, bins' limits and
till sales. Where a WMS has no such tables, a file such as `no_rules.sql` gives no rows. The term
`open_work`, which `hold.sql` reads, is the union of those `open_*.sql` files that can be read.
"""

import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import sqlalchemy as sa

from warehouse_slotting.database.dialects import dialect_of, tuned_dialect
from warehouse_slotting.errors import InputError, SettingsError

FIRST_SEQUENCE = 1_000_000_000  # behind any number that a person would give
# Whether write-back made a row of Tryton's `stock_product_location`; `{is_ours}` in a file.
IS_OURS = f"""(
    create_uid IS NULL AND write_uid IS NULL AND write_date IS NULL AND product IS NOT NULL
    AND sequence >= {FIRST_SEQUENCE}
) IS TRUE"""
# The reference of a shipment that we made, with its step and its run; `{our_reference}` in a file.
OUR_REFERENCE = r"^Slotting \d{4}-\d\d-\d\d step (\d+), chain \d+: .*\(run (\S+)\)$"

_COMMENT_LINE = re.compile(r"^ *--.*\n", re.MULTILINE)
# `{table.column}` in a file reads as NULL where a version or a module lacks that column.
_OPTIONAL_COLUMN = re.compile(r"\{(\w+|`[\w ]+`)\.(\w+)\}")


@dataclass(frozen=True)
class _System:
    title: str
    server: str
    telltale: tuple[str, str]
    """A table and column that only this WMS has; Tryton and Odoo share many table names."""


_SYSTEMS = {
    "tryton": _System("Tryton with its stock module", "PostgreSQL", ("stock_move", "shipment")),
    "odoo": _System("Odoo 17 or later", "PostgreSQL", ("stock_move_line", "quantity_product_uom")),
    "erpnext": _System("ERPNext", "MariaDB", ("tabStock Ledger Entry", "qty_after_transaction")),
}

# Kept out of the other queries, which then need no rights to their tables.
_FURTHER_TERMS = {
    "location": ("rules", "homes", "limits"),
    "placement": ("rules", "homes", "limits"),
    "movement": ("tills", "returns"),
}
_OPEN_WORK = ("open_moves", "open_transfers", "open_receipts", "open_picks", "open_tills")
_OPTIONAL_TABLES = {
    ("tryton", "rules"): ("stock_product_location",),
    ("odoo", "rules"): ("stock_putaway_rule",),
    ("odoo", "limits"): ("stock_storage_category",),
    ("erpnext", "rules"): ("tabPutaway Rule",),
    ("erpnext", "tills"): ("tabPOS Invoice", "tabPOS Invoice Item"),
    ("erpnext", "returns"): ("tabStock Entry",),
    ("erpnext", "open_transfers"): ("tabStock Entry", "tabStock Entry Detail"),
    ("erpnext", "open_receipts"): ("tabPurchase Receipt Item",),
    ("erpnext", "open_picks"): ("tabPick List", "tabPick List Item"),
    ("erpnext", "open_tills"): ("tabPOS Invoice", "tabPOS Invoice Item"),
}
# A PostgreSQL user that was granted only the tables that the inputs need lacks these.
_IF_GRANTED = {("tryton", "open_transfers"): "stock_shipment_internal"}


def preset_query(preset: str, name: str, connection: sa.Connection) -> str | None:
    """The SELECT for an input, `site`, `hold` or `bin_path`; None if this WMS has no such thing."""
    if name == "site":
        _require_system(preset, connection)
        return f"SELECT site_id FROM (\n{_text(preset, 'site.sql')}) AS site"
    select = _own_or_shared(preset, name)
    if not select:
        return None
    terms = [_further_terms(preset, each, connection) for each in _FURTHER_TERMS.get(name, ())]
    if name == "hold":
        terms.append(open_work(preset, connection))
    ahead = "".join(f",\n{each}" for each in terms if each)
    return over_terms(preset, ahead + _continuing(select), connection)


def open_work(preset: str, connection: sa.Connection) -> str:
    """The term for the goods that are about to enter or leave a place, for a WITH list."""
    parts = (_further_terms(preset, name, connection) for name in _OPEN_WORK)
    return "open_work AS (\n" + "UNION ALL\n".join(filter(None, parts)) + ")\n"


def installed_preset(connection: sa.Connection) -> str | None:
    return next((name for name, each in _SYSTEMS.items() if _is_present(each, connection)), None)


def over_terms(preset: str, select: str, connection: sa.Connection) -> str:
    """A SELECT with the WMS's terms defined ahead of it. It takes the parameter `site`."""
    _require_system(preset, connection)
    columns = cache(lambda table: columns_of(table.strip("`"), connection))
    query = (
        f"WITH RECURSIVE site AS (\n{_text(preset, 'site.sql')}),\n"
        + f"{_text(preset, 'terms.sql')},\n{_text('roles.sql')}"
        + _continuing(select)
    )
    return _OPTIONAL_COLUMN.sub(
        lambda found: f"{found[1]}.{found[2]}" if found[2] in columns(found[1]) else "NULL", query
    )


def columns_of(table: str, connection: sa.Connection) -> set[str]:
    """The columns of the table that this name means on this connection; none if it is absent."""
    return tuned_dialect(connection).columns_of(connection, table)


def _further_terms(preset: str, name: str, connection: sa.Connection) -> str:
    tables = _OPTIONAL_TABLES.get((preset, name), ())
    is_there = all(columns_of(table, connection) for table in tables)
    if table := _IF_GRANTED.get((preset, name)):
        may_read = sa.text("SELECT has_table_privilege(to_regclass(:table), 'SELECT')")
        is_there = bool(connection.scalar(may_read, {"table": table}))
    terms = _own_or_shared(preset, name) if is_there else ""
    terms = terms.replace("{is_ours}", IS_OURS).replace("{our_reference}", OUR_REFERENCE)
    return terms or _own_or_shared(preset, f"no_{name}")


def _own_or_shared(preset: str, name: str) -> str:
    return _text(preset, f"{name}.sql") or _text(f"{name}.sql")


def _continuing(select: str) -> str:
    """With its own WITH list joined to the one ahead of it."""
    return re.sub(r"\A\s*WITH\b", ",", select)


def _text(*parts: str) -> str:
    # Comments go, so that nothing in them is taken for a parameter.
    path = files(__name__).joinpath(*parts)
    return _COMMENT_LINE.sub("", path.read_text(encoding="utf-8")) if path.is_file() else ""


def _server(connection: sa.Connection) -> str:
    return dialect_of(connection).title or connection.dialect.name


def _is_present(system: _System, connection: sa.Connection) -> bool:
    table, column = system.telltale
    return system.server == _server(connection) and column in columns_of(table, connection)


def _require_system(preset: str, connection: sa.Connection) -> None:
    if preset not in _SYSTEMS:
        raise SettingsError(f"There is no preset {preset!r}. Use one of {', '.join(_SYSTEMS)}.")
    wanted = _SYSTEMS[preset]
    if (server := _server(connection)) != wanted.server:
        raise SettingsError(
            f"The {preset} preset reads {wanted.server}, but this database is {server}. "
            "Point --source-db at the WMS's own database."
        )
    if _is_present(wanted, connection):
        return
    other = installed_preset(connection)
    remedy = (
        f"It looks like {other}: set inputs.preset = {other!r}."
        if other
        else "Point --source-db at the WMS's own database, and check inputs.schema."
    )
    table, column = wanted.telltale
    raise InputError(
        f"The {preset} preset needs the database of {wanted.title}, but this one has no "
        f"table {table} with a column {column}. {remedy}"
    )
