"""The SKUs in their clusters."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.wording import amount
from warehouse_slotting.report.canvas import SMALL_DPI, WIDTH, Canvas, badge, round_steps
from warehouse_slotting.report.palette import cluster_colours

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_SAMPLED = 20_000
_KEPT_OF_EACH = 200
_MOST_NUMBERED = 16
_FEWEST_SIZES = 4
_BADGE_INCHES = 0.23
_MARKERS = "os^D"


class _Scale(NamedTuple):
    """A log scale from 0 to 1, with zero in a place of its own before it."""

    low: float
    high: float
    has_zero: bool

    @classmethod
    def of(cls, values: np.ndarray) -> "_Scale":
        positive = values[values > 0]
        low, high = (positive.min(), positive.max()) if len(positive) else (1.0, 1.0)
        return cls(low / 1.15, high * 1.15, len(positive) < len(values))

    def place(self, values: np.ndarray) -> np.ndarray:
        along = np.log(np.maximum(values, self.low) / self.low) / np.log(self.high / self.low)
        if not self.has_zero:
            return along
        return np.where(values >= self.low, 0.1 + 0.9 * np.minimum(along, 1), 0)

    def ticks(self, *, whole: bool = False) -> tuple[np.ndarray, list[str]]:
        steps = round_steps(self.low, self.high, 6) or [(self.low * self.high) ** 0.5]
        steps = [0.0] * self.has_zero + [step for step in steps if not whole or step % 1 == 0]
        return self.place(np.array(steps)), [amount(step) for step in steps]


def cluster_scatter(skus: pd.DataFrame, clusters: pd.DataFrame, dpi: int = SMALL_DPI) -> bytes:
    """Membership against T/S; and beside it, where SKUs differ in size, slots against trips."""
    cluster = skus.cluster_id.to_numpy(np.int64, na_value=0)
    rows = _sample(cluster)
    cluster = cluster[rows]
    trips, slots, membership = (
        skus[name].take(rows).to_numpy(float, na_value=0)
        for name in ("throughput", "slots_assigned", "membership")
    )
    slots = np.maximum(slots, 1)
    colours = cluster_colours(len(clusters))

    canvas = Canvas(3.3, dpi)
    has_sizes = len(np.unique(slots)) >= _FEWEST_SIZES
    width = WIDTH / 2 if has_sizes else WIDTH
    if has_sizes:
        axes = canvas.chart(0, width, "Trips a day", "Slots")
        across, up = _Scale.of(trips), _Scale.of(slots)
        _dots(axes, across.place(trips), up.place(slots), cluster, colours)
        axes.set_xticks(*across.ticks())
        axes.set_yticks(*up.ticks(whole=True))
        axes.set(xlim=(-0.04, 1.04), ylim=(-0.04, 1.04))

    axes = canvas.chart(
        WIDTH - width, width, "Trips a day to each slot", "Membership of its cluster"
    )
    across = _Scale.of(trips / slots)
    _dots(axes, across.place(trips / slots), membership, cluster, colours)
    if 0 < len(clusters) <= _MOST_NUMBERED:
        centres = clusters.center_throughput / clusters.center_slots.clip(lower=1)
        places = _apart(across.place(centres.to_numpy(float)), _BADGE_INCHES / (width - 1.2))
        for place, number in zip(places, clusters.cluster_id, strict=True):
            badge(axes, place, 1.08, number)
    axes.set_xticks(*across.ticks())
    marks = np.arange(min(np.floor(membership.min(initial=1) * 4), 2), 5) / 4
    axes.set_yticks(marks, [f"{mark:.0%}" for mark in marks])
    axes.set(xlim=(-0.04, 1.04), ylim=(marks[0] - 0.03, 1.13))
    return canvas.png()


def _sample(cluster: np.ndarray) -> np.ndarray:
    """Rows to draw. A small cluster is kept whole: it is often the one that matters."""
    sizes = np.maximum(np.bincount(cluster, minlength=1), 1)
    chance = np.maximum(_MOST_SAMPLED / sizes.sum(), _KEPT_OF_EACH / sizes)
    chance[0] = 0
    return np.flatnonzero(np.random.default_rng(0).random(len(cluster)) < chance[cluster])


def _dots(
    axes: "Axes", x: np.ndarray, y: np.ndarray, cluster: np.ndarray, colours: list[str]
) -> None:
    # One dot stands for all that it would hide.
    _, shown = np.unique(
        np.round(x * 150) * 100 + np.round(y * 60) + cluster * 1e5, return_index=True
    )
    size = 8 if len(x) <= 60 else 4.5 if len(x) <= 2000 else 3
    for number in np.unique(cluster):
        own = shown[cluster[shown] == number]
        marker, colour = _MARKERS[(number - 1) % len(_MARKERS)], colours[number - 1]
        axes.plot(x[own], y[own], marker, color=colour, ms=size, mew=0)


def _apart(places: np.ndarray, gap: float) -> np.ndarray:
    """Between 0 and 1, each pushed just clear of its neighbours."""
    order = np.argsort(places)
    room = np.arange(len(places)) * gap
    wanted = places[order].clip(0, 1) - room
    rightward, leftward = np.maximum.accumulate(wanted), np.minimum.accumulate(wanted[::-1])[::-1]
    return (((rightward + leftward) / 2).clip(0, 1 - room[-1]) + room)[np.argsort(order)]
