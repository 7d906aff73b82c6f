"""numba's cache, with a tiny kernel. Each import of it stands for a new process."""

import errno
import importlib.util
import os
import sys

import numba
import pytest
from numba.core.caching import IndexDataCacheFile

from warehouse_slotting.core import compiled

SOURCE = """
from warehouse_slotting.core.compiled import compiled

@compiled
def twice(number):
    return 2 * number
"""


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    for name in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    path = tmp_path / "tiny_kernel.py"
    path.write_text(SOURCE)
    yield path
    sys.modules.pop(path.stem, None)


def is_loaded(source, number=21):
    """Whether the kernel came from the cache. Either way it must be right."""
    compiled._stamp_of_sources.cache_clear()
    spec = importlib.util.spec_from_file_location(source.stem, source)
    module = sys.modules[source.stem] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    assert module.twice(number) == 2 * number
    return bool(module.twice.stats.cache_hits)


def cached(source, suffix):
    return list(source.parent.glob(f"__pycache__/*.{suffix}"))


def refuse(code):
    def write(*_):
        raise OSError(code, os.strerror(code))

    return write


DAMAGE = {
    "empty": lambda content: b"",
    "cut": lambda content: content[: len(content) // 2],
    "garbage": lambda content: b"\x80\x04garbage",
    "zeroed": lambda content: content[:200] + bytes(len(content[200:900])) + content[900:],
}


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_compiled_and_saved_again(source, suffix, damage):
    assert not is_loaded(source)
    (file,) = cached(source, suffix)
    file.write_bytes(DAMAGE[damage](file.read_bytes()))
    assert [is_loaded(source), is_loaded(source)] == [False, True]


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS])
def test_a_disk_that_takes_nothing_costs_only_the_cache(source, monkeypatch, code):
    is_loaded(source)
    cached(source, "nbi")[0].write_bytes(b"")
    monkeypatch.setattr(IndexDataCacheFile, "_open_for_write", refuse(code))
    assert not is_loaded(source)


def test_a_save_that_fails_halfway_does_not_give_the_code_for_other_types(source, monkeypatch):
    is_loaded(source)
    cached(source, "nbi")[0].write_bytes(b"")
    monkeypatch.setattr(IndexDataCacheFile, "_save_data", refuse(errno.ENOSPC))
    assert [is_loaded(source, 0.25), is_loaded(source, 0.25)] == [False, False]


def test_it_works_with_no_writable_cache_folder(source):
    # A file in each folder's place stops even root, which ignores permissions.
    for folder in ("__pycache__", "home"):
        source.with_name(folder).touch()
    assert [is_loaded(source), is_loaded(source)] == [False, False]


def test_an_upgrade_does_not_open_the_old_cache(source):
    is_loaded(source)
    source.write_text(f"{SOURCE}# a later release\n")
    assert not is_loaded(source)
    assert len(cached(source, "nbi")) == 2
