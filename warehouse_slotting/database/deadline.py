"""A limit on a wait for a server, whichever driver does the waiting."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextvars import ContextVar, copy_context
from threading import Event, Thread
from typing import TypeVar

from warehouse_slotting.errors import DatabaseError

T = TypeVar("T")

_GIVEN_UP: ContextVar[tuple[Event, ...]] = ContextVar("given_up", default=())


class UnavailableError(DatabaseError):
    """It may well answer later."""


def within(seconds: float, work: Callable[[], T], waited_for: str) -> T:
    """Most drivers cannot be told to stop waiting, so the work is done in a thread and left there.

    Work that was given up may yet wake. It must call `stop_if_given_up` before it changes anything.
    """
    outcome: Future[T] = Future()
    given_up = Event()

    def run() -> None:
        _GIVEN_UP.set((*_GIVEN_UP.get(), given_up))
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    Thread(target=copy_context().run, args=(run,), daemon=True).start()
    try:
        if wait([outcome], seconds).done:
            return outcome.result()
    finally:
        given_up.set()  # also after Ctrl-C
    raise UnavailableError(
        f"{waited_for} did not answer within {seconds:g} s. Check that the server is up, and that "
        "nothing between it and this machine holds the connection."
    )


def stop_if_given_up() -> None:
    if any(each.is_set() for each in _GIVEN_UP.get()):
        raise UnavailableError("The caller has stopped waiting.")
