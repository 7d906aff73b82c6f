"""What the move list has saved by the end of each chain."""

from typing import Any

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.wording import amount
from warehouse_slotting.core.moves.steps import COUNTED_KINDS
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.report.canvas import FONT_SIZE, SHARP_DPI, WIDTH, Canvas
from warehouse_slotting.report.layouts import is_for_tours
from warehouse_slotting.report.palette import ACCENT, INK, MUTED

_MOST_POINTS = 400
_MOST_DOTS = 60


def _saved_by_chain(plan: Plan) -> pd.DataFrame:
    """`moves` made and travel `saved` so far, from none. Half a chain is no place to stop."""
    steps = plan.moves
    saving = steps.tour_saving if is_for_tours(plan) else steps.saving
    so_far = np.cumsum([steps.kind.isin(COUNTED_KINDS), saving], axis=1, dtype=float)
    ends = ~steps.chain_id.duplicated(keep="last").to_numpy()
    return pd.DataFrame(np.vstack([[0, 0], so_far.T[ends]]), columns=["moves", "saved"])


def halfway(plan: Plan) -> tuple[int, float] | None:
    """The fewest moves that give half of tonight's saving, and the share that they give."""
    moves, saved = _saved_by_chain(plan).to_numpy().T
    first = np.argmax(saved >= saved[-1] / 2)
    if not 0 < saved[first] <= saved[-1] or not 0 < moves[first] < moves[-1]:
        return None
    return int(moves[first]), saved[first] / saved[-1]


def saving_curve(plan: Plan, dpi: int = SHARP_DPI) -> bytes:
    """For a plan with moves."""
    from matplotlib.ticker import MaxNLocator

    curve = _saved_by_chain(plan)
    shown = np.unique(np.linspace(0, len(curve) - 1, _MOST_POINTS).round().astype(int))
    moves, saved = curve.to_numpy()[shown].T

    canvas = Canvas(2.9, dpi)
    measure = "Order walk" if is_for_tours(plan) else "Travel"
    axes = canvas.chart(0.2, WIDTH - 0.2, "Moves made", f"{measure} saved a day")
    axes.axhline(0, color=MUTED, linewidth=0.8)
    axes.fill_between(moves, saved, color=ACCENT, alpha=0.1, linewidth=0)
    axes.plot(moves, saved, "o-" if len(moves) <= _MOST_DOTS else "-", color=ACCENT, lw=1.8, ms=4)
    axes.plot(moves[-1], saved[-1], "o", color=ACCENT)
    label: dict[str, Any] = {"size": FONT_SIZE, "textcoords": "offset points"}
    axes.annotate(
        f"Tonight\n{amount(saved[-1])}",
        (moves[-1], saved[-1]),
        (8, -3),
        va="top",
        color=INK,
        **label,
    )
    possible = 0 if is_for_tours(plan) else (plan.current_distance or 0) - plan.target_distance
    if possible > 0:
        axes.axhline(possible, color=INK, linewidth=1, linestyle=(0, (4, 3)))
        axes.annotate(
            f"The target saves {amount(possible)}", (0, possible), (4, 5), color=INK, **label
        )
    low, high = min(saved.min(), 0), max(saved.max(), possible, 0)
    room = (high - low or 1) * 0.14
    floor = min(low, saved[-1] - 1.5 * room)  # the last point's label hangs below it
    axes.set(xlim=(0, max(moves[-1], 1) * 1.13), ylim=(floor, high + room))
    axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: _brief(value))
    return canvas.png()


def _brief(value: float) -> str:
    return f"{value / 1e6:,g}M" if abs(value) >= 1e6 else amount(value)
