"""Telling from a driver's error whether another try can help."""

import re
from typing import Any

import sqlalchemy as sa

# Lost connections, deadlocks, conflicts with a replica, a lack of resources, restarts, time-outs.
_PASSING_STATES = ("08", "25P03", "25P04", "40", "53", "55P03", "57P", "72000", "HYT")
_PASSING_MYSQL_CODES = {
    *(1040, 1203, 1226),  # too many connections
    *(1020, 1205, 1213, 1412, 1614, 1615),  # a conflict with another session
    *(1047, 1053, 1158, 1159, 1160, 1161, 1927, 2002, 2003, 2006, 2013, 2055, 4031),  # no server
}
_PASSING_SQLITE_CODES = ("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_PROTOCOL", "SQLITE_SCHEMA")
_PASSING_ORACLE_CODES = {
    *(f"ORA-{code:05}" for code in (18, 20, 54, 60, 1466, 1555, 4021, 4068, 8103, 8176, 8177)),
    *(f"ORA-{code}" for code in (12170, 12516, 12519, 12520, 12528, 12541)),
    *("DPY-4024", "DPY-6000", "DPY-6005"),
}
_PASSING_BIGQUERY_REASONS = re.compile(
    "(job)?(backendError|badGateway|internalError|rateLimitExceeded)", re.IGNORECASE
)
# Snowflake and BigQuery are reached over HTTP, and name their errors after its status codes.
_PASSING_CLASSES = re.compile(
    "(BadGateway|GatewayTimeout|InternalServer|OtherHTTPRetryable|RequestExceedMaxRetry"
    "|RequestTimeout|ServiceUnavailable|TooManyRequests)(Error)?"
)
_PASSING_WORDS = re.compile(
    # libpq has no code for a failure to connect, and DuckDB has none at all.
    "connection refused|connection reset|starting up|shutting down|too many clients|timed out"
    "|timeout expired|closed the connection|not yet accepting|recovery mode|connection slots"
    "|temporary failure|no route to host|database is locked|could not set lock"
    # ODBC puts SQL Server's own number in the text, mostly under the state of a syntax error.
    r"|\((601|1204|1222|3961|4221|1092[89]|40197|40501|40613|499(18|19|20))\) \(SQL",
    re.IGNORECASE,
)
_REFUSED_LOGIN = re.compile("password|denied|login failed|authenticat", re.IGNORECASE)


class TableReplaced(Exception):
    """A table was emptied or swapped after the transaction had taken its snapshot."""


def driver_error(url: sa.URL, cause: Exception, *, is_lost: bool = False) -> sa.exc.DBAPIError:
    """For a fault that SQLAlchemy did not see. The URL says which database had it."""
    error = sa.exc.DBAPIError(None, None, cause, connection_invalidated=is_lost)
    vars(error)["url"] = url
    return error


def first_line(error: sa.exc.DBAPIError) -> str:
    """Or the first two, where the first only announces the second, as Snowflake's does."""
    first, *rest = str(error.orig).strip().splitlines() or [type(error.orig).__name__]
    return " ".join([first, *rest[: first.endswith(":")]]).rstrip(".")


def is_refused_login(message: str) -> bool:
    return bool(_REFUSED_LOGIN.search(message))


def is_not_unicode(error: sa.exc.DBAPIError) -> bool:
    """A PostgreSQL database in SQL_ASCII may hold text in any code page."""
    return _state(error.orig) == "22021"


def is_busy(error: sa.exc.DBAPIError) -> bool:
    """Whether another session holds a table, or has just replaced one."""
    cause = error.orig
    return (
        isinstance(cause, TableReplaced)
        or _state(cause) == "55P03"
        or _first_argument(cause) in (1205, 1412)
        or _sqlite_code(cause).startswith("SQLITE_BUSY")
    )


def is_transient(error: sa.exc.DBAPIError) -> bool:
    cause: Any = error.orig
    if _state(cause).startswith("08") and is_refused_login(str(cause)):
        return False  # Snowflake's state for a wrong password. More tries would lock the account.
    # Oracle's and BigQuery's drivers wrap an error of their own.
    inner = _first_argument(cause)
    return (
        error.connection_invalidated
        or is_busy(error)
        or _state(cause).startswith(_PASSING_STATES)
        or (isinstance(inner, int) and inner in _PASSING_MYSQL_CODES)
        or _sqlite_code(cause).startswith(_PASSING_SQLITE_CODES)
        or getattr(inner, "isrecoverable", False)
        or getattr(inner, "full_code", None) in _PASSING_ORACLE_CODES
        or any(map(_PASSING_BIGQUERY_REASONS.fullmatch, _reasons(inner)))
        or any(_PASSING_CLASSES.fullmatch(type(each).__name__) for each in (cause, inner))
        or isinstance(cause, ConnectionError | TimeoutError)
        or bool(_PASSING_WORDS.search(str(cause)))
    )


def _first_argument(cause: Any) -> Any:
    return cause.args[0] if cause.args else None


def _state(cause: Any) -> str:
    """The SQLSTATE, where psycopg and Snowflake, psycopg2 or pyodbc keep it."""
    found = getattr(cause, "sqlstate", None), getattr(cause, "pgcode", None), _first_argument(cause)
    return next((each for each in found if isinstance(each, str) and len(each) == 5), "")


def _sqlite_code(cause: Any) -> str:
    return getattr(cause, "sqlite_errorname", None) or ""


def _reasons(cause: Any) -> list[str]:
    return [each.get("reason", "") for each in getattr(cause, "errors", ()) if type(each) is dict]
