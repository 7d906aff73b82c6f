"""PostgreSQL, also behind a pooler in transaction mode: nothing here outlasts a transaction."""

import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import Any, ClassVar

import pandas as pd
import pyarrow as pa
import pyarrow.csv
import sqlalchemy as sa

from warehouse_slotting.database.dialects.frames import frame_of_arrow
from warehouse_slotting.database.dialects.portable import (
    Column,
    Frames,
    Stored,
    bound,
)
from warehouse_slotting.database.dialects.tuned import (
    IDLE_SECONDS,
    LOCK_SECONDS,
    Connect,
    Tuned,
    driver_errors,
    held_by_connection,
)
from warehouse_slotting.database.faults import TableReplaced, driver_error

_BYTES_AT_ONCE = 2**24
_ARROW_TYPES = {sa.Double: pa.float64(), sa.Integer: pa.int64(), sa.Boolean: pa.bool_()}
_MAY_IDLE = (
    f"SELECT set_config(name, '{IDLE_SECONDS}s', TRUE) FROM pg_settings "
    "WHERE name IN ('idle_in_transaction_session_timeout', 'transaction_timeout')"
)
# Under the second after which a deadlock is looked for. It might end the other side's loader.
_SNAPSHOT_LOCK_TIMEOUT = "500ms"
_TABLES_READ = "SELECT relation FROM pg_locks WHERE pid = pg_backend_pid() AND relation >= 16384"
"""Lower numbers are the server's own."""
_DEFINITIONS = sa.text(
    "SELECT c.oid, nspname, relname, relfilenode, relispartition, rule.xmin "
    "FROM pg_class c JOIN pg_namespace ON pg_namespace.oid = relnamespace "
    "LEFT JOIN pg_rewrite rule ON ev_class = c.oid "
    "WHERE c.oid = ANY(CAST(:tables AS oid[])) AND relkind NOT IN ('i', 'I')"
)
"""For each table and view: its name, the file of its rows, and when its query was last defined."""


class PostgreSQL(Tuned):
    title = "PostgreSQL"
    types: ClassVar = {
        "text": (25, 1042, 1043),
        "number": (20, 21, 23, 700, 701, 1700),
        "flag": (16,),
        "date": (1082,),
        "timestamp": (1114,),
        "instant": (1184,),
    }

    def connect_args(self, url: sa.URL) -> dict[str, Any]:
        driver = url.get_driver_name()
        # Left to itself, a database in SQL_ASCII would send its text as bytes.
        libpq = {"client_encoding": "utf8", "connect_timeout": self.connect_seconds(url)}
        # A prepared statement would stay on a pooled connection, and collide with the next run's.
        return {"psycopg": libpq | {"prepare_threshold": None}, "psycopg2": libpq}.get(driver, {})

    def opening(self, schema: str | None, *, write: bool) -> list[str]:
        level = "READ COMMITTED" if write else "REPEATABLE READ, READ ONLY"
        return [
            f"SET TRANSACTION ISOLATION LEVEL {level}",
            "SET LOCAL TIME ZONE 'UTC'",
            # As COPY must write them, to be read back exactly.
            "SET LOCAL DateStyle = ISO",
            "SET LOCAL extra_float_digits = 3",
            f"SET LOCAL lock_timeout = '{LOCK_SECONDS}s'",
            "SET LOCAL jit = off",  # compiling a preset's query costs more than it saves
            *([f"SET LOCAL search_path = {schema}"] if schema else []),
            _MAY_IDLE,
        ]

    def begin_snapshot(self, connection: sa.Connection, zone: str) -> None:
        values = {"TimeZone": zone, "lock_timeout": _SNAPSHOT_LOCK_TIMEOUT}
        connection.execute(sa.select(*(sa.func.set_config(*each, True) for each in values.items())))

    def check_snapshot(self, connection: sa.Connection) -> None:
        """A table that is truncated, rewritten or swapped in after a snapshot looks empty in it.

        The snapshot still has its old definition, so this ends the transaction and looks again.
        """
        try:
            tables = {"tables": list(connection.exec_driver_sql(_TABLES_READ).scalars())}
            in_snapshot = set(connection.execute(_DEFINITIONS, tables))
        except sa.exc.ProgrammingError:
            return  # this user may not read the catalogue, so only the counts of rows can tell
        connection.rollback()
        if changed := in_snapshot ^ set(connection.execute(_DEFINITIONS, tables)):
            name = min(row.relname for row in changed)
            raise driver_error(
                connection.engine.url, TableReplaced(f"{name} was replaced as it was read")
            )

    def schema_in_use(self, connection: sa.Connection, schema: str | None) -> None:
        return None

    def has_table(self, connection: sa.Connection, name: str, schema: str | None) -> bool:
        # The inspector looks in the snapshot, and so misses a table that has been swapped in since.
        return bool(connection.scalar(sa.text("SELECT to_regclass(:name)"), {"name": name}))

    def text(self, column: Column, stored: Stored | None) -> Column:
        return sa.cast(column, sa.Text)

    def value(self, column: Column, stored: Stored | None) -> Column:
        kinds: dict[Stored | None, Any] = {"number": sa.Double, "flag": sa.Boolean}
        return sa.type_coerce(column, kinds[stored]) if stored in kinds else column

    def distinct(self, column: Column) -> Column:
        return sa.cast(column, sa.Text)

    def is_site(self, column: Column, stored: Stored, site: str) -> Column:
        return (column if stored == "text" else sa.cast(column, sa.Text)) == bound(site)

    def frames(self, connection: sa.Connection, query: sa.Select[Any]) -> Frames:
        if connection.dialect.driver != "psycopg":
            yield from super().frames(connection, query)
            return
        select = query.compile(connection, compile_kwargs={"render_postcompile": True})
        types = {name: _arrow_type(each.type) for name, each in query.selected_columns.items()}
        # With no parameter, psycopg would leave each doubled % as it is.
        parameters = select.params or {"unused": None}
        with _copying(connection, f"COPY ({select}) TO STDOUT (FORMAT csv)", parameters) as copy:
            for lines in _lines(copy):
                yield _parsed(lines, types)

    def insert(self, connection: sa.Connection, into: str, columns: Sequence[pd.Series]) -> None:
        if connection.dialect.driver != "psycopg":
            super().insert(connection, into, columns)
            return
        rows = pa.table({str(at): pa.array(each) for at, each in enumerate(columns)})
        lines = io.BytesIO()
        pyarrow.csv.write_csv(rows, lines, pyarrow.csv.WriteOptions(include_header=False))
        with _copying(connection, f"COPY {into} FROM STDIN (FORMAT csv)") as copy:
            copy.write(lines.getbuffer())

    def after_loading(self, connection: sa.Connection, table: str) -> None:
        # Else the first run would be planned on the old row counts.
        connection.exec_driver_sql(f"ANALYZE {table}")

    def columns_of(self, connection: sa.Connection, table: str) -> set[str]:
        query = "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(quote_ident(:table))"
        return set(connection.scalars(sa.text(query), {"table": table}))

    def lock(
        self, url: sa.URL, connect: Connect, key: str
    ) -> AbstractContextManager[Callable[[], bool]]:
        def take(connection: sa.Connection) -> bool:
            # At this level, and with no bound value, the open transaction does not hold up VACUUM.
            connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
            connection.exec_driver_sql(_MAY_IDLE)
            asking = f"SELECT pg_try_advisory_xact_lock({int(key, 16)})"
            return bool(connection.exec_driver_sql(asking).scalar())

        return held_by_connection(connect, take)


@contextmanager
def _copying(connection: sa.Connection, statement: str, parameters: Any = None) -> Iterator[Any]:
    cursor: Any = connection.connection.cursor()
    with driver_errors(connection), cursor, cursor.copy(statement, parameters) as copy:
        yield copy


def _lines(copy: Any) -> Iterator[bytearray]:
    """Rows that have arrived are taken from libpq, in half the time. psycopg does the waiting."""
    libpq, lines = copy.connection.pgconn, bytearray()
    arrived, size = libpq.get_copy_data, 0
    while size >= 0 and (row := copy.read()):
        size = 1
        while size > 0:
            lines += row
            if len(lines) >= _BYTES_AT_ONCE:
                yield lines
                lines = bytearray()
            size, row = arrived(1)
    if size < 0:
        _require_success(libpq)
    if lines:
        yield lines


def _require_success(libpq: Any) -> None:
    from psycopg import errors, pq

    for result in list(iter(libpq.get_result, None)):
        if result.status != pq.ExecStatus.COMMAND_OK:
            raise errors.error_from_result(result)


def _arrow_type(kind: sa.types.TypeEngine[Any]) -> pa.DataType:
    return _ARROW_TYPES.get(type(kind), pa.large_string())


def _parsed(lines: bytearray, types: dict[str, pa.DataType]) -> pd.DataFrame:
    rows = pyarrow.csv.read_csv(
        # A first line is put in front, so that no id is taken for a byte order mark.
        pa.py_buffer(b"\n" + lines),
        pyarrow.csv.ReadOptions(
            column_names=list(types), skip_rows=1, use_threads=False, block_size=len(lines) + 1
        ),
        pyarrow.csv.ParseOptions(newlines_in_values=True, ignore_empty_lines=False),
        pyarrow.csv.ConvertOptions(
            column_types=types,
            null_values=[""],
            true_values=["t"],
            false_values=["f"],
            strings_can_be_null=True,
            quoted_strings_can_be_null=False,
        ),
    )
    return frame_of_arrow({name: rows[name] for name in types})
