"""Files in, typed batches of rows out."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import pandas as pd

from warehouse_slotting.schema import FLAG_WORDS, INPUTS, Input


def read_files(paths: Iterable[str | Path]) -> Iterator[tuple[Input, pd.DataFrame]]:
    for path in map(Path, paths):
        for file in sorted(path.iterdir()) if path.is_dir() else [path]:
            if declared := INPUTS.get(file.name.partition(".")[0]):
                for frame in pd.read_csv(
                    file, dtype=str, keep_default_na=False, na_values=[""], chunksize=50_000
                ):
                    for column in declared.columns:
                        if column.name not in frame:
                            continue
                        if column.kind in ("number", "integer"):
                            frame[column.name] = frame[column.name].astype(float)
                        elif column.kind == "flag":
                            frame[column.name] = frame[column.name].str.lower().map(FLAG_WORDS)
                    yield declared, frame
