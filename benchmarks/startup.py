"""`--help` against Python and click alone: `python -m benchmarks.startup`."""

import subprocess
import sys
import time
from statistics import median

REPEATS = 21
MOST_RATIO = 1.5


def seconds(*arguments: str) -> float:
    started = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def main() -> bool:
    pairs = [
        (seconds("-m", "warehouse_slotting", "--help"), seconds("-c", "import click"))
        for _ in range(REPEATS)
    ]
    ours, bare = map(median, zip(*pairs, strict=True))
    print(f"--help {ours:.3f} s, Python and click {bare:.3f} s: {ours / bare:.2f} times")
    return ours <= MOST_RATIO * bare


if __name__ == "__main__":
    sys.exit(not main())
