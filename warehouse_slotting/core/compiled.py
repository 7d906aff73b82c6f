"""The decorator for every numba kernel: no GIL, and cached wherever a cache can be written."""

from collections.abc import Callable
from typing import Any, TypeVar, overload

import numba

Kernel = TypeVar("Kernel", bound=Callable[..., Any])


@overload
def compiled(function: Kernel, /) -> Kernel: ...
@overload
def compiled(**options: Any) -> Callable[[Kernel], Kernel]: ...
def compiled(function: Any = None, /, **options: Any) -> Any:
    """Compile on first call. Use as `@compiled` or with `numba.njit` options.

    numba notices edits only to a kernel's own file, so keep a kernel and those it calls together.
    """

    def decorate(kernel: Kernel) -> Kernel:
        try:
            return numba.njit(nogil=True, cache=True, **options)(kernel)
        except RuntimeError:
            # No cache folder is writable, so each process compiles for itself.
            return numba.njit(nogil=True, **options)(kernel)

    return decorate if function is None else decorate(function)
