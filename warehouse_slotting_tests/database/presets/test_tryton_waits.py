"""No wait for Tryton's API is endless. The servers here are mocks on this machine."""

import json
import socket
import threading
import time
from contextlib import contextmanager, suppress

import pytest

from warehouse_slotting.database.shipments import api
from warehouse_slotting.errors import DatabaseError

LIMIT = 0.3
OK = b"HTTP/1.0 200 OK\r\n\r\n"


@pytest.fixture(autouse=True)
def _short_limit(monkeypatch):
    monkeypatch.setattr(api, "TIMEOUT_SECONDS", LIMIT)


@contextmanager
def serving(*answers, scheme="http"):
    """Each connection gets the next answer: its first bytes, and bytes that repeat for ever."""
    stop = threading.Event()

    def serve():
        for start, repeated in answers:
            with suppress(OSError), listener.accept()[0] as client:
                time.sleep(0.02)  # for the whole request to arrive
                client.recv(2**16)
                client.sendall(start)
                while repeated is not None and not stop.wait(0.01):
                    client.sendall(repeated)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(5)
        thread = threading.Thread(target=serve, daemon=True)
        thread.start()
        try:
            yield f"{scheme}://robot:secret@127.0.0.1:{listener.getsockname()[1]}/erp"
        finally:
            stop.set()
            thread.join()


@pytest.mark.parametrize(
    ("scheme", "start", "repeated"),
    [
        ("http", b"", b""),
        ("https", b"", b""),
        ("http", b"HTTP/1.1 200 OK\r\nServer: ", b"x"),
        ("http", b"", b"HTTP/1.1 100 Continue\r\n\r\n"),
        ("http", OK, b" "),
    ],
    ids=["silent", "silent in the handshake", "dripping header", "no end of 100", "dripping body"],
)
def test_a_server_that_never_finishes_is_given_up(scheme, start, repeated):
    with serving((start, repeated), scheme=scheme) as url:
        began = time.monotonic()
        with pytest.raises(DatabaseError, match=r"did not answer: .*timed out"):
            api.Api(url).log_in()
        assert time.monotonic() - began < 10 * LIMIT


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ((OK, b" " * 2**20), "over 1 MiB"),
        ((b"HTTP/1.0 200 OK\r\nContent-Length: 9\r\n\r\n{", None), "IncompleteRead"),
    ],
    ids=["endless", "cut off"],
)
def test_an_answer_that_is_not_whole_is_refused(monkeypatch, answer, said):
    monkeypatch.setattr(api, "TIMEOUT_SECONDS", 30)
    monkeypatch.setattr(api, "MAX_ANSWER_BYTES", 2**20)
    with serving(answer) as url, pytest.raises(DatabaseError, match=said):
        api.Api(url).log_in()


def test_a_slow_look_up_is_given_up_and_sends_nothing_later(monkeypatch):
    look_up, found = socket.getaddrinfo, threading.Event()

    def slowly(*arguments):
        found.wait(10)
        return look_up(*arguments)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        monkeypatch.setattr(socket, "getaddrinfo", slowly)
        with pytest.raises(DatabaseError, match="timed out"):
            api.Api(f"http://robot:secret@127.0.0.1:{listener.getsockname()[1]}/erp").log_in()
        found.set()
        listener.settimeout(5)
        with listener.accept()[0] as client:
            assert client.recv(1) == b""


def test_a_logout_that_hangs_is_cut_short_and_is_no_failure(monkeypatch):
    monkeypatch.setattr(api, "TIMEOUT_SECONDS", 30)
    monkeypatch.setattr(api, "LOGOUT_SECONDS", LIMIT)
    with serving((OK + json.dumps({"result": [1, "key"]}).encode(), None), (b"", b"")) as url:
        monkeypatch.setenv(api.URL_VARIABLE, url)
        began = time.monotonic()
        with api.session() as tryton:
            assert tryton.user_id == 1
        assert time.monotonic() - began < 10 * LIMIT
