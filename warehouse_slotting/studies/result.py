"""What a study found, in a form that can be printed, plotted or handed to a program."""

import json
from dataclasses import dataclass, field

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Study:
    kind: str
    title: str
    rows: pd.DataFrame
    """The main table. Empty if the study does not apply, and then the notes say why."""
    notes: list[str]
    details: dict[str, pd.DataFrame] = field(default_factory=dict)
    recommended: str | None = None
    """TOML to paste into the settings."""

    def to_json(self, **context: str) -> str:
        """Strict JSON: a figure that does not apply is null."""
        tables = {"rows": self.rows, **self.details}
        content = {
            "study": self.kind,
            **context,
            **{name: _records(table) for name, table in tables.items()},
            **({"recommended": self.recommended} if self.recommended else {}),
            "notes": self.notes,
        }
        return json.dumps(content, indent=2, allow_nan=False)


def excess(figure: float, reference: float) -> float:
    """How far a figure lies above another, as a share of that; NaN if that is zero."""
    return round(figure / reference - 1, 12) + 0.0 if reference else np.nan


def _records(table: pd.DataFrame) -> list[dict[str, object]]:
    return list(table.astype(object).where(table.notna(), None).to_dict("records"))
