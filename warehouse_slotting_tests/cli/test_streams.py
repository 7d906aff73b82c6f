"""Output that goes to a narrow encoding, a closed pipe or a full disk."""

import errno
import io
import json
import os
import sys

import pytest

from warehouse_slotting import cli
from warehouse_slotting.cli.options import CommonOptions

SITE = "Łódź"


@pytest.fixture
def command(sqlite_user, tmp_path, monkeypatch):
    """Gives the exit code."""
    monkeypatch.chdir(tmp_path)

    def command(*words, **streams):
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as end:
            for name, stream in streams.items():
                patch.setattr(sys, name, stream)
            cli.main(sqlite_user.arguments(*words))
        return end.value.code

    return command


def redirected(encoding):
    return io.TextIOWrapper(io.BytesIO(), encoding)


def test_a_night_is_published_under_a_code_page(command, sqlite_user):
    sqlite_user.load(SITE)
    assert command("run", stdout=(log := redirected("cp1252"))) == 0
    assert log.buffer.getvalue().startswith(b"Site \\u0141\xf3d\\u017a")
    assert sqlite_user.statuses(SITE) == ["published"]
    assert command("study", "levels", "--json", stdout=(log := redirected("cp1252"))) == 0
    assert json.loads(log.buffer.getvalue())["site"] == SITE


@pytest.mark.parametrize(("encoding", "shown"), [("cp1252", r"\u0141ód\u017a"), ("ascii", SITE)])
def test_an_error_is_told_in_any_encoding(command, encoding, shown):
    assert command("init", "--set", f"policy={SITE}", stderr=(log := redirected(encoding))) == 2
    assert shown in log.buffer.getvalue().decode(log.encoding)


def test_a_night_is_published_after_the_reader_has_left(command, sqlite_user):
    sqlite_user.load()
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w", encoding="ascii") as pipe:
        assert command("run", stdout=pipe, stderr=None) == 0
    assert sqlite_user.statuses() == ["published"]


def test_output_that_is_lost_is_an_error_after_the_work(command, sqlite_user):
    class FullDisk(io.StringIO):
        def flush(self):
            raise OSError(errno.ENOSPC, "No space left on device")

    assert command("init", stdout=FullDisk(), stderr=(log := io.StringIO())) == 1
    assert "did its work, but could not write its output: No space" in log.getvalue()
    assert sqlite_user.statuses() == []


@pytest.mark.parametrize("error", [EOFError("Ran out of input"), OSError(errno.EPIPE, "Broken")])
def test_an_early_end_of_something_else_is_not_hidden(command, monkeypatch, error):
    def fail(_):
        raise error

    monkeypatch.setattr(CommonOptions, "database", fail)
    with pytest.raises(RuntimeError, match="ended early") as raised:
        command("init")
    assert raised.value.__cause__ is error
