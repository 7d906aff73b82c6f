"""Figures laid out by hand, in inches: matplotlib's own layout costs more than the drawing."""

import io
import math
from typing import TYPE_CHECKING

from warehouse_slotting.report.palette import INK, MUTED, RULE

if TYPE_CHECKING:
    from matplotlib.axes import Axes

WIDTH = 9.6
SMALL_DPI, SHARP_DPI = 80, 160
"""For a preview, and for print and dense screens."""
FONT_SIZE = 9.5

_LADDERS = ((1, 1.5, 2, 3, 4, 5, 7), (1, 2, 5), (1, 3))


class Canvas:
    """Places are measured from the top left corner."""

    def __init__(self, height: float, dpi: int) -> None:
        from matplotlib.figure import Figure

        self.height = height
        self.figure = Figure((WIDTH, height), dpi, facecolor="white")
        self.figure.set_layout_engine("none")

    def area(self, left: float, top: float, width: float, height: float) -> "Axes":
        """With no frame and no ticks."""
        bottom = 1 - (top + height) / self.height
        axes = self.figure.add_axes((left / WIDTH, bottom, width / WIDTH, height / self.height))
        axes.set_axis_off()
        return axes

    def chart(self, left: float, width: float, across: str, up: str) -> "Axes":
        """The canvas's whole height, with room for the labels."""
        axes = self.area(left + 0.8, 0.15, width - 0.95, self.height - 0.7)
        axes.set_axis_on()
        axes.set_facecolor("white")
        axes.spines[["top", "right", "left"]].set_visible(False)
        axes.spines["bottom"].set_color(MUTED)
        axes.tick_params(length=0, pad=5, labelsize=FONT_SIZE, labelcolor=MUTED)
        axes.grid(axis="y", color=RULE, linewidth=0.7)
        axes.set_axisbelow(True)
        self.text(left + 0.325 + width / 2, self.height - 0.13, across, ha="center")
        self.text(left + 0.12, self.height / 2 - 0.2, up, ha="center", rotation=90)
        return axes

    def text(self, left: float, top: float, text: str, **style: object) -> None:
        style = {"size": FONT_SIZE, "color": MUTED, "va": "center", "parse_math": False} | style
        self.figure.text(left / WIDTH, 1 - top / self.height, text, style)

    def png(self) -> bytes:
        from matplotlib.backends.backend_agg import FigureCanvasAgg

        file = io.BytesIO()
        FigureCanvasAgg(self.figure).print_png(file, metadata={"Software": None})
        return file.getvalue()


def badge(axes: "Axes", x: float, y: float, number: int) -> None:
    """A cluster's number, so that no one has to tell it by colour alone."""
    disc = {"boxstyle": "circle,pad=0.22", "facecolor": "white", "edgecolor": INK, "linewidth": 0.7}
    axes.text(x, y, str(number), size=8, color=INK, ha="center", va="center_baseline", bbox=disc)


def round_steps(low: float, high: float, most: int) -> list[float]:
    """Round numbers between two positive ones, about evenly spaced on a log scale."""
    decades = range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
    for ladder in (*_LADDERS, (1,)):
        rungs = (rung * 10.0**decade for decade in decades for rung in ladder)
        steps = [step for step in rungs if low <= step <= high]
        if len(steps) <= most:
            return steps
    return steps[:: -math.ceil(len(steps) / most)][::-1]
