"""Named locks that belong to a connection or a process, and so die with it."""

import hashlib
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import filelock
import sqlalchemy as sa

from warehouse_slotting.database.connection import Database, is_mysql
from warehouse_slotting.errors import DatabaseError

_POLL_SECONDS = 0.2


@contextmanager
def exclusive(database: Database, name: str, wait_seconds: float) -> Iterator[None]:
    """Hold the lock of this name, waiting for another holder to finish."""
    # MariaDB's locks are shared by all databases of a server.
    scope = "" if database.file else database.schema or database.url.database
    key = hashlib.sha256(f"{scope}/{name}".encode()).hexdigest()[:15]
    deadline = time.monotonic() + wait_seconds
    with (_file_lock if database.file else _server_lock)(database, key) as try_to_take:
        while not try_to_take():
            if time.monotonic() >= deadline:
                raise DatabaseError(
                    f"Another run has held the lock on {name} for {wait_seconds:g} s. "
                    "Let it finish, or raise publish.lock_wait_seconds."
                )
            time.sleep(_POLL_SECONDS)
        yield


@contextmanager
def _file_lock(database: Database, key: str) -> Iterator[Callable[[], bool]]:
    assert database.file
    file = database.file.resolve()
    folder = file.with_name(f".{file.name}-locks")
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise DatabaseError(
            f"Cannot write in {file.parent}: {error.strerror}. Check --db."
        ) from None
    lock = filelock.FileLock(folder / key, thread_local=False)

    def try_to_take() -> bool:
        with suppress(filelock.Timeout):
            lock.acquire(blocking=False)
        return lock.is_locked

    try:
        yield try_to_take
    finally:
        lock.release()


@contextmanager
def _server_lock(database: Database, key: str) -> Iterator[Callable[[], bool]]:
    take = (
        sa.func.get_lock(f"slotting_{key}", 0)
        if is_mysql(database.engine)
        else sa.func.pg_try_advisory_lock(sa.cast(int(key, 16), sa.BigInteger))
    )
    connection = database.retrying(database.engine.connect)
    connection.execution_options(isolation_level="AUTOCOMMIT")

    def try_to_take() -> bool:
        return bool(database.retrying(lambda: _ask(connection, take)))

    try:
        yield try_to_take
    finally:
        # Closing frees the lock, and works even if the connection has been cut.
        connection.invalidate()
        connection.close()


def _ask(connection: sa.Connection, question: sa.ColumnElement[bool]) -> bool | None:
    if connection.invalidated:
        connection.rollback()
    return connection.scalar(sa.select(question))
