"""Fuzzy levels, very low to very high, and the numbers that they stand for."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.text import TEXT_DTYPE
from warehouse_slotting.settings.sections import Levels

Measure = Literal["throughput", "storage", "volume"]

MEASURES: tuple[Measure, ...] = ("throughput", "storage", "volume")
SCALES = {
    3: ("L", "M", "H"),
    5: ("VL", "L", "M", "H", "VH"),
    7: ("VL", "L", "ML", "M", "MH", "H", "VH"),
}
NAMES = {
    "VL": "very low",
    "L": "low",
    "ML": "medium low",
    "M": "medium",
    "MH": "medium high",
    "H": "high",
    "VH": "very high",
}
_SPELLINGS = {
    **{label.lower(): label for label in NAMES},
    **{name.replace(" ", ""): label for label, name in NAMES.items()},
    **{
        prefix + abc_class: label
        for abc_class, label in zip("abc", "HML", strict=True)
        for prefix in ("", "class")
    },
}


def standard_labels(texts: pd.Series) -> pd.Series:
    """`Very_High` and ` vh ` become `VH`, and `Class A` becomes `H`. Other text stays as it is."""
    if not texts.count():
        return texts
    bare = texts.dropna().str.lower().str.replace(r"[\s_.-]", "", regex=True)
    return bare.map(_SPELLINGS).astype(TEXT_DTYPE).reindex(texts.index).fillna(texts)


def labels_in_use(skus: pd.DataFrame, levels: Levels) -> tuple[str, ...]:
    """The scale that the settings name, else the smallest that has all the SKUs' labels."""
    stated = [len(edges) - 1 for of in MEASURES if (edges := getattr(levels, f"{of}_bounds"))]
    if count := levels.count or max(stated, default=None):
        return SCALES[count]
    used = {label for of in MEASURES for label in skus[f"{of}_level"].dropna().unique()} & set(
        NAMES
    )
    return next(scale for scale in SCALES.values() if used <= set(scale)) if used else SCALES[5]


@dataclass(frozen=True)
class Scale:
    """One measure's levels. A level includes its upper edge."""

    labels: tuple[str, ...]
    edges: np.ndarray
    values: np.ndarray
    """The number that stands for each level."""
    grounded: bool
    """False if nothing was stated or measured, so that the numbers only give the order."""

    def label_of(self, numbers: np.ndarray) -> np.ndarray:
        return np.array(self.labels, dtype=object)[np.searchsorted(self.edges[1:-1], numbers)]

    def number_of(self, labels: pd.Series, draws: np.ndarray | None = None) -> np.ndarray:
        """NaN for no label. With `draws` in 0..1, that far through each level's interval."""
        level = pd.Index(self.labels).get_indexer(labels)
        if draws is None:
            numbers = self.values[level]
        else:
            numbers = self.edges[level] + draws * np.diff(self.edges)[level]
        return np.where(level >= 0, numbers, np.nan)


def fit_scale(
    measure: Measure,
    labels: tuple[str, ...],
    measured: np.ndarray,
    carried: pd.Series,
    levels: Levels,
) -> Scale:
    """`measured` is NaN for a SKU that is not, and `carried` holds each SKU's own label."""
    count, known = len(labels), measured[~np.isnan(measured)]
    stated = _stated_edges(measure, count, levels)
    positive = known[known > 0]
    own = _means(pd.Index(labels).get_indexer(carried), measured, count)
    edges = stated if stated is not None else _learnt_edges(positive, own)
    values = (edges[:-1] + edges[1:]) / 2
    if levels.method == "calibrated":
        if stated is None:
            in_band = _means(np.searchsorted(edges[1:-1], positive), positive, count)
            values = _between_neighbours(np.where(np.isnan(in_band), values, in_band), own)
        values = np.where(np.isnan(own), values, own)
    return Scale(labels, edges, values, grounded=stated is not None or len(positive) > 0)


def spread_edges(positive: np.ndarray, count: int) -> np.ndarray:
    """Log-spaced, because equal intervals put nearly all of a skewed site in the lowest level."""
    low, high = positive.min(), positive.max()
    return np.geomspace(low, high, count + 1) if high > low else np.linspace(0, 2 * high, count + 1)


def draws_for(skus: pd.Series, measure: Measure, seed: int) -> np.ndarray:
    """Uniform in 0..1. A SKU's draw does not change when other SKUs come and go."""
    hashed = pd.util.hash_array((f"{seed}/{measure}/" + skus).to_numpy(object), categorize=False)
    return ((hashed >> np.uint64(12)) + 0.5) / 2.0**52


def _stated_edges(measure: Measure, count: int, levels: Levels) -> np.ndarray | None:
    if bounds := getattr(levels, f"{measure}_bounds"):
        return np.array(bounds, dtype=float)
    top = getattr(levels, f"{measure}_max")
    return None if top is None else top * np.arange(count + 1) / count


def _learnt_edges(positive: np.ndarray, own: np.ndarray) -> np.ndarray:
    """`own` is the mean of the measured SKUs that carry each label."""
    if not len(positive):
        return np.arange(len(own) + 1.0)
    if np.all(own > 0) and np.all(np.diff(own) > 0):
        # Then a measured SKU is labelled as this site labels its like.
        return np.r_[min(positive.min(), own[0]), np.sqrt(own[:-1] * own[1:]), positive.max()]
    return spread_edges(positive, len(own))


def _means(level: np.ndarray, numbers: np.ndarray, count: int) -> np.ndarray:
    return pd.Series(numbers).groupby(level).mean().reindex(range(count)).to_numpy(float)


def _between_neighbours(guessed: np.ndarray, calibrated: np.ndarray) -> np.ndarray:
    """Keep guessed levels in order with the calibrated ones: geometric steps where they clash."""
    values = np.where(np.isnan(calibrated), guessed, calibrated)
    known = np.flatnonzero(calibrated > 0)
    if np.all(np.diff(values) > 0) or not len(known):
        return guessed
    level = np.arange(len(guessed))
    beyond = level - np.clip(level, known[0], known[-1])
    return np.exp(np.interp(level, known, np.log(calibrated[known]))) * 2.0**beyond
