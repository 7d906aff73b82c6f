"""The output streams, and the notes and progress that go to stderr."""

import codecs
import errno
import io
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import Any, TextIO

import click

_SECONDS_BETWEEN_LOG_LINES = 5
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)  # Windows gives the second for a closed pipe


@contextmanager
def forgiving_output() -> Iterator[None]:
    """The work is finished whatever becomes of the output. Output that was lost is told last."""
    stdout = _ForgivingStream(sys.stdout)
    with redirect_stdout(stdout), redirect_stderr(_ForgivingStream(sys.stderr)):
        try:
            yield
        except SystemExit as end:  # how click ends every command
            if end.code or not stdout.error or stdout.error.errno in _READER_HAS_LEFT:
                raise
            note(
                "Error: The command did its work, but could not write its output: "
                f"{stdout.error.strerror}. Send the output to another place."
            )
            sys.exit(1)


class _ForgivingStream:
    """Escapes the letters that its encoding lacks, and drops what cannot be written."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream or io.StringIO()  # None if the process began with it closed
        self.error: OSError | None = None
        if isinstance(stream, io.TextIOWrapper):
            # click takes ASCII for a mistake, and would write UTF-8 past this class.
            is_ascii = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding="utf-8" if is_ascii else None, errors="backslashreplace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._forgiven():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._forgiven():
            self._stream.flush()

    @contextmanager
    def _forgiven(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.error = error
            # Python flushes the stream again as it exits, and would fail then.
            with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())


def note(message: str) -> None:
    status("")
    click.echo(message, err=True)


def status(text: str) -> None:
    """Overwrite the terminal's last line. A log gets nothing."""
    if sys.stderr.isatty():
        click.echo(f"\r\x1b[K{text}", err=True, nl=False)


class RowProgress:
    """A line that a terminal keeps up to date, and that a log gets every few seconds."""

    def __init__(self, verb: str) -> None:
        self.verb, self.logged_at = verb, time.monotonic()

    def __call__(self, source: str, rows: int) -> None:
        text = f"{self.verb} {rows:,} rows, now at {Path(source).name}"
        if sys.stderr.isatty():
            status(text)
        elif time.monotonic() - self.logged_at > _SECONDS_BETWEEN_LOG_LINES:
            self.logged_at = time.monotonic()
            note(text)
