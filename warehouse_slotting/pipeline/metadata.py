"""What the Dagster UI shows for an asset. It stays small however large the site is."""

import base64
import json
from typing import Any

import dagster as dg
import pandas as pd

from warehouse_slotting.schema import Input

PREVIEW_ROWS = 10
_CELL_LENGTH = 300
_TYPES = {"i": "integer", "u": "integer", "f": "number", "b": "flag", "M": "timestamp"}

Metadata = dict[str, Any]


def table(frame: pd.DataFrame, declared: Input | None = None) -> Metadata:
    """A row count, the columns and a preview."""
    known = {column.name: column for column in declared.columns} if declared else {}
    columns = [
        dg.TableColumn(name, known[name].kind, known[name].meaning)
        if name in known
        else dg.TableColumn(name, _TYPES.get(kind.kind, "text"))
        for name, kind in frame.dtypes.items()
    ]
    shown: Metadata = {"dagster/row_count": len(frame)}
    if columns:
        shown["dagster/column_schema"] = dg.TableSchema(columns)
    return shown | rows("preview", frame)


def rows(label: str, frame: pd.DataFrame) -> Metadata:
    """As a table and not as Markdown, so that users' text stays text."""
    if frame.empty:
        return {}
    head = frame.head(PREVIEW_ROWS).to_json(
        orient="records", date_format="iso", double_precision=4, default_handler=ascii
    )
    records = [
        dg.TableRecord({name: _cell(value) for name, value in record.items()})
        for record in json.loads(head)
    ]
    columns = dg.TableSchema([dg.TableColumn(name) for name in frame.columns])
    return {label: dg.MetadataValue.table(records, columns)}


def figures(**values: float | None) -> Metadata:
    """Numbers, which Dagster plots over time."""
    return {name: round(float(value), 6) for name, value in values.items() if value is not None}


def tally(label: str, values: pd.Series) -> Metadata:
    return {f"{label}_{value}": int(count) for value, count in values.value_counts().items()}


def picture(png: bytes) -> dg.MetadataValue:
    return dg.MetadataValue.md(
        f"![picture](data:image/png;base64,{base64.b64encode(png).decode()})"
    )


def _cell(value: Any) -> Any:
    return value if value is None or isinstance(value, int | float) else str(value)[:_CELL_LENGTH]
