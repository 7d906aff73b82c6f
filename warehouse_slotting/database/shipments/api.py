"""A session with Tryton's JSON-RPC. No error that leaves this file holds the password."""

import base64
import gzip
import json
import os
import re
import socket
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date, datetime
from http import HTTPStatus
from http.client import HTTPConnection, HTTPException, HTTPSConnection, IncompleteRead
from typing import Any
from urllib.parse import quote, unquote, urlsplit

from warehouse_slotting.database.deadline import UnavailableError, stop_if_given_up, within
from warehouse_slotting.errors import DatabaseError, SettingsError

URL_VARIABLE = "WAREHOUSE_SLOTTING_TRYTON_URL"
TIMEOUT_SECONDS = 120
"""For one whole call, from looking up the host to the answer's last byte."""
LOGOUT_SECONDS = 10
MAX_ANSWER_BYTES = 256 * 2**20

_URL_FORM = "https://user:password@host:8000/database"
_DAY = ("year", "month", "day")
_MOMENT = (*_DAY, "hour", "minute", "second", "microsecond")
_CHECK_LOGIN = f"Check the user and password in {URL_VARIABLE}."
_REFUSALS: dict[int, str] = {
    HTTPStatus.UNAUTHORIZED: f"refused the login. {_CHECK_LOGIN}",
    HTTPStatus.TOO_MANY_REQUESTS: f"has seen too many failed logins. {_CHECK_LOGIN} Then wait.",
    HTTPStatus.NOT_FOUND: f"has no such database. Check the end of {URL_VARIABLE}.",
}


class RefusedError(DatabaseError):
    """Tryton answered a call with an error, and changed nothing."""


class Api:
    """Uses `http.client`, which follows no redirect, so the password goes to one host only."""

    def __init__(self, url: str) -> None:
        if not url:
            raise SettingsError(
                f"publish.shipments needs Tryton's address. Set {URL_VARIABLE} to {_URL_FORM}."
            )
        if not _is_readable(url):
            # The text is never quoted back: what cannot be parsed cannot be redacted either.
            raise SettingsError(
                f"{URL_VARIABLE} cannot be read. Write it like {_URL_FORM}, with any @, /, ?, # "
                "or % in the password as %40, %2F, %3F, %23 or %25."
            )
        parts = urlsplit(url)
        self.user = unquote(parts.username or "")
        self.user_id = 0
        self._password = unquote(parts.password or "")
        self._secrets = [self._password, parts.password or "", json.dumps(self._password)[1:-1]]
        self._scheme, self._host = parts.scheme, parts.netloc.rpartition("@")[2]
        self._path = quote(unquote(parts.path.rstrip("/")))
        self._headers = {"Content-Type": "application/json", "Accept-Encoding": "gzip"}

    def __repr__(self) -> str:
        return f"Tryton at {self._scheme}://{self._host}{self._path}"

    def log_in(self) -> None:
        self.user_id, key, *_ = self._ask(
            "common.db.login", self.user, {"password": self._password}
        )
        token = base64.b64encode(f"{self.user}:{self.user_id}:{key}".encode()).decode()
        self._secrets += [key, token]
        self._headers["Authorization"] = f"Session {token}"

    def log_out(self) -> None:
        # A session that is left open expires, so this must not hide the real outcome.
        with suppress(DatabaseError):
            self._ask("common.db.logout", seconds=LOGOUT_SECONDS)

    def call(self, model: str, method: str, *arguments: object, **context: object) -> Any:
        return self._ask(f"model.{model}.{method}", *arguments, context)

    def search(self, model: str, domain: list[Any], fields: list[str]) -> list[dict[str, Any]]:
        """Oldest first, with archived records."""
        order = [("id", "ASC")]
        return self.call(model, "search_read", domain, 0, None, order, fields, active_test=False)

    def _ask(self, method: str, *parameters: object, seconds: float | None = None) -> Any:
        request = json.dumps({"id": 1, "method": method, "params": parameters}, default=_encode)
        status, body = self._post(request.encode(), seconds or TIMEOUT_SECONDS)
        if status in _REFUSALS:
            raise DatabaseError(f"{self} {_REFUSALS[status]}")
        answer = _parse(body) if status == HTTPStatus.OK else {}
        if "result" in answer:
            return answer["result"]
        if not isinstance(answer.get("error"), list):
            raise DatabaseError(
                f"{self} gave no JSON-RPC answer (HTTP {status}). Check that {URL_VARIABLE} "
                "names the Tryton server itself, with the right one of http and https."
            )
        raise self._refusal(method, *answer["error"][:2])

    def _post(self, body: bytes, seconds: float) -> tuple[int, bytes]:
        connect = HTTPSConnection if self._scheme == "https" else HTTPConnection
        try:
            connection = connect(self._host, timeout=seconds)
            return _exchange(connection, f"{self._path}/rpc/", body, self._headers, seconds)
        except (OSError, HTTPException, UnicodeError) as error:
            cause = self._plain(error)
        # Raised out here so that the first error, which is not redacted, is not chained.
        raise DatabaseError(
            f"{self} did not answer: {cause}. Check {URL_VARIABLE}, and that the server is up."
        )

    def _refusal(self, method: str, kind: str, detail: Any = None) -> DatabaseError:
        if kind == "ConcurrencyException":
            return RefusedError(
                f"Someone is changing our drafts in {self}. Wait until they have finished."
            )
        if kind == "LoginException":
            return DatabaseError(
                f"{self} wants more than a password from {self.user!r}. "
                f"Name a user who needs only a password in {URL_VARIABLE}."
            )
        # Any other kind is a fault in the server, and its detail is a traceback.
        said = detail[kind == "UserWarning"] if kind in ("UserError", "UserWarning") else kind
        return RefusedError(
            f"{self} refused {method.removeprefix('model.')}: {self._plain(said)}. "
            f"Correct that in Tryton, and check the rights of its user {self.user!r}."
        )

    def _plain(self, said: object) -> str:
        text = str(said)
        for secret in sorted(self._secrets, key=len, reverse=True):
            text = re.sub(rf"(?<![A-Za-z0-9]){re.escape(secret)}(?![A-Za-z0-9])", "***", text)
        return " ".join(text.split()).rstrip(".")


@contextmanager
def session() -> Iterator[Api]:
    api = Api(os.environ.get(URL_VARIABLE, "").strip())
    api.log_in()
    try:
        yield api
    finally:
        api.log_out()


def _exchange(
    connection: HTTPConnection, path: str, body: bytes, headers: dict[str, str], seconds: float
) -> tuple[int, bytes]:
    """A socket's timeout limits neither a name look-up nor an answer that drips."""
    sockets: list[socket.socket] = []

    def post() -> tuple[int, bytes]:
        with closing(connection):
            connection.connect()
            sockets.append(connection.sock)
            stop_if_given_up()  # a late request would change drafts after the site's lock is freed
            connection.request("POST", path, body, headers)
            with connection.getresponse() as response:
                content = response.read(MAX_ANSWER_BYTES + 1)
        if len(content) > MAX_ANSWER_BYTES:
            raise HTTPException(f"it sent over {MAX_ANSWER_BYTES // 2**20} MiB")
        if response.length:
            raise IncompleteRead(content, response.length)
        return response.status, content

    try:
        return within(seconds, post, "Tryton")
    except UnavailableError:
        raise TimeoutError(f"timed out after {seconds:g} seconds") from None
    finally:
        for each in sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)


def _is_readable(url: str) -> bool:
    try:
        parts = urlsplit(url)
        is_whole = all([parts.username, parts.password, parts.hostname, parts.path.strip("/")])
        # Any of these would be the rest of a password that was cut at a special character.
        has_rest = "@" in parts.path or parts.query or parts.fragment
        return parts.scheme in ("http", "https") and is_whole and not has_rest and parts.port != 0
    except ValueError:
        return False


def _encode(value: date) -> dict[str, object]:
    kind, parts = ("datetime", _MOMENT) if isinstance(value, datetime) else ("date", _DAY)
    return {"__class__": kind, **{part: getattr(value, part) for part in parts}}


def _decode(value: dict[str, Any]) -> object:
    if value.get("__class__") == "datetime":
        return datetime(*(value[part] for part in _MOMENT))
    return value


def _parse(body: bytes) -> dict[str, Any]:
    """Empty if it is not a JSON object. Tryton calls a long answer gzip even when it is not."""
    try:
        text = gzip.decompress(body) if body.startswith(b"\x1f\x8b") else body
        answer = json.loads(text, object_hook=_decode)
    except (ValueError, OSError, EOFError):
        return {}
    return answer if isinstance(answer, dict) else {}
