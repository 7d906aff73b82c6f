"""`--help` against Python and click alone: `python -m benchmarks.startup`."""

import compileall
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from benchmarks.goals import Figures, conclude

REPEATS = 21


def seconds(*arguments: str) -> float:
    started = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def compile_package() -> None:
    """As pip does on installing it, and did for the libraries."""
    compileall.compile_dir(Path(__file__).parents[1] / "warehouse_slotting", quiet=1)


def main() -> Figures:
    compile_package()
    pairs = [
        (seconds("-m", "warehouse_slotting", "--help"), seconds("-c", "import click"))
        for _ in range(REPEATS)
    ]
    ours, bare = map(median, zip(*pairs, strict=True))
    print(f"--help {ours:.3f} s, Python and click {bare:.3f} s: {ours / bare:.2f} times")
    return {"Time over that of importing click": ours / bare}


if __name__ == "__main__":
    conclude({"startup": main()})
