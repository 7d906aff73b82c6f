"""Sharing a kernel's work among plain threads.

numba's own thread pools are unsafe either after a fork or when called from several threads.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from typing import Any, Self

import numba

from warehouse_slotting.core.clustering.fcm.kernels import CHUNK

# Waking a thread for less work than this costs more than it saves.
_LEAST_CHUNKS_EACH = 4


class Threads:
    """Threads that each take a range of whole chunks, and end with the `with` block."""

    def __init__(self, point_count: int) -> None:
        self.chunks = -(-point_count // CHUNK)
        count = max(1, min(numba.config.NUMBA_NUM_THREADS, self.chunks // _LEAST_CHUNKS_EACH))
        edges = [min(self.chunks * part // count * CHUNK, point_count) for part in range(count + 1)]
        self._own_range, *self._other_ranges = pairwise(edges)
        self._pool = ThreadPoolExecutor(count, thread_name_prefix="fcm")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown()

    def share(self, kernel: Callable[..., None], *arguments: Any) -> None:
        """Call `kernel(start, stop, *arguments)` so that every point is covered once."""
        others = [self._pool.submit(kernel, *span, *arguments) for span in self._other_ranges]
        kernel(*self._own_range, *arguments)
        for other in others:
            other.result()
