"""The decorator for every numba kernel: no GIL, and cached wherever a cache can be written."""

import pickle
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, overload

import numba
from numba.core.caching import FunctionCache
from numba.core.serialize import dumps

Kernel = TypeVar("Kernel", bound=Callable[..., Any])

_PACKAGE = __name__.rpartition(".")[0]


@overload
def compiled(function: Kernel, /) -> Kernel: ...
@overload
def compiled(**options: Any) -> Callable[[Kernel], Kernel]: ...
def compiled(function: Any = None, /, **options: Any) -> Any:
    """Compile on first call. Use as `@compiled` or with `numba.njit` options."""

    def decorate(kernel: Kernel) -> Kernel:
        # numba names the cache by the kernel. It misses edits to other files, and it fails on an
        # old cache that names a class which is gone.
        kernel.__qualname__ += _stamp_of_sources(kernel.__module__)
        dispatcher = numba.njit(nogil=True, **options)(kernel)
        # If no cache folder is writable, each process compiles for itself.
        with suppress(RuntimeError):
            dispatcher._cache = _ForgivingCache(kernel)  # where `cache=True` puts numba's own
        return dispatcher

    return decorate if function is None else decorate(function)


# Counting references to arrays would double the time of a small kernel, so these may not allocate.
_LEAN = {"_nrt": False, "error_model": "numpy"}
INLINED = {**_LEAN, "forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
lean = compiled(**_LEAN)
inlined = numba.njit(**INLINED)
"""For a function that only kernels call. It is cached as a part of them."""


class _ForgivingCache(FunctionCache):
    """A file that is damaged, or that cannot be written, costs only the time to compile."""

    def __init__(self, kernel: Callable[..., Any]) -> None:
        super().__init__(kernel)
        self._cache_file: Any = _CheckedFiles(self._cache_file)

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # a damaged pickle raises errors of every type
            with suppress(OSError):
                self.flush()  # numba reads the index again before it saves
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):  # a full disk, or a damaged index that cannot be replaced
            super().save_overload(signature, result)


class _CheckedFiles:
    """numba runs whatever machine code a data file holds, so a wrong one would end the process."""

    def __init__(self, files: Any) -> None:
        self._files, self.flush = files, files.flush

    def save(self, key: Any, code: Any) -> None:
        packed = dumps((key, code))
        self._files.save(key, (zlib.crc32(packed), packed))

    def load(self, key: Any) -> Any:
        checksum, packed = self._files.load(key) or (None, b"")
        if checksum != zlib.crc32(packed):
            return None
        # After a save that failed halfway, the index may name the code for other types.
        saved_key, code = pickle.loads(packed)
        return code if saved_key == key else None


@cache
def _stamp_of_sources(module: str) -> str:
    """It changes with this file, the module, and any file of kernels that the module needs."""
    found, waiting = {module}, [module]
    while waiting:
        new = set(_kernel_modules(waiting.pop())) - found
        found |= new
        waiting += new
    files = [Path(str(sys.modules[name].__file__)) for name in sorted({*found, __name__})]
    return f"_{zlib.crc32(b''.join(file.read_bytes() for file in files)):x}"


def _kernel_modules(module: str) -> Iterator[str]:
    for value in vars(sys.modules[module]).values():
        name = getattr(value, "__module__", None) or getattr(value, "__name__", "")
        if isinstance(name, str) and name.startswith(_PACKAGE) and name != __name__:
            uses = vars(sys.modules[name]).values()
            if any(each is own for each in uses for own in (compiled, lean, inlined, INLINED)):
                yield name
