"""MariaDB. MySQL is read as any other database."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any, ClassVar

import sqlalchemy as sa

from warehouse_slotting.database.dialects.portable import Column, Stored, bound
from warehouse_slotting.database.dialects.tuned import (
    IDLE_SECONDS,
    LOCK_SECONDS,
    Connect,
    Tuned,
    held_by_connection,
)

EXACT_COLLATION = "utf8mb4_nopad_bin"  # the default ignores case and trailing spaces


class MariaDB(Tuned):
    title = "MariaDB"
    quote_mark = "`"
    types: ClassVar = {
        "text": (6, 15, 249, 250, 251, 252, 253, 254),
        "number": (0, 1, 2, 3, 4, 5, 8, 9, 246),
        "date": (10, 14),
        "timestamp": (12,),
        "instant": (7,),  # read in the session's zone, which is UTC
    }

    def connect_args(self, url: sa.URL) -> dict[str, Any]:
        # So that a thread which was given up ends in time, and closes its connection.
        has_option = url.get_driver_name() == "pymysql" and "read_timeout" not in url.query
        return {"read_timeout": IDLE_SECONDS} if has_option else {}

    def opening(self, schema: str | None, *, write: bool) -> list[str]:
        level = "READ COMMITTED" if write else "REPEATABLE READ"
        return [
            *([f"USE {schema}"] if schema else []),
            f"{_time_limits()}, time_zone = '+00:00'",
            f"SET SESSION TRANSACTION ISOLATION LEVEL {level}",
            "START TRANSACTION" + ("" if write else " WITH CONSISTENT SNAPSHOT, READ ONLY"),
        ]

    def schema_in_use(self, connection: sa.Connection, schema: str | None) -> str | None:
        # The inspector would look in the URL's database.
        return connection.scalar(sa.text("SELECT DATABASE()"))

    def text(self, column: Column, stored: Stored | None) -> Column:
        return column if stored in ("text", "bytes") else sa.cast(column, sa.CHAR)

    def value(self, column: Column, stored: Stored | None) -> Column:
        # The driver is slow to read times.
        return sa.cast(column, sa.CHAR) if stored in ("timestamp", "instant") else column

    def distinct(self, column: Column) -> Column:
        converted = sa.func.convert(column.op("USING")(sa.literal_column("utf8mb4")))
        return converted.collate(EXACT_COLLATION)

    def is_site(self, column: Column, stored: Stored, site: str) -> Column:
        exactly = self.distinct(column) == bound(site)
        # The plain test can use an index; the exact one overrules a lax collation.
        return (column == bound(site)) & exactly if stored == "text" else exactly

    def columns_of(self, connection: sa.Connection, table: str) -> set[str]:
        query = sa.text(
            "SELECT column_name FROM information_schema.columns "
            "WHERE table_schema = DATABASE() AND table_name = :table"
        )
        return set(connection.scalars(query, {"table": table}))

    def lock(
        self, url: sa.URL, connect: Connect, key: str
    ) -> AbstractContextManager[Callable[[], bool]]:
        def take(connection: sa.Connection) -> bool:
            connection.exec_driver_sql(_time_limits())
            return bool(connection.scalar(sa.select(sa.func.get_lock(f"slotting_{key}", 0))))

        return held_by_connection(connect, take)


def _time_limits() -> str:
    idle = ("wait", "idle_transaction", "idle_readonly_transaction", "idle_write_transaction")
    limits = {"lock_wait": LOCK_SECONDS} | dict.fromkeys(idle, IDLE_SECONDS)
    return "SET " + ", ".join(f"{name}_timeout = {seconds}" for name, seconds in limits.items())
