"""What the move list has saved by the end of each chain, against the work done."""

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.wording import amount, duration
from warehouse_slotting.core.publishing.plan import Plan
from warehouse_slotting.files.floor_list import is_move
from warehouse_slotting.report.canvas import FONT_SIZE, SHARP_DPI, WIDTH, Canvas
from warehouse_slotting.report.palette import ACCENT, INK, MUTED

_MOST_POINTS = 400
_MOST_DOTS = 60
_LEAST_HOURS = 1.5
"""A shorter list is drawn in minutes of work."""


def has_curve(plan: Plan) -> bool:
    """With one chain there is nowhere to stop early, and the headline says it all."""
    chains = plan.moves.chain_id[is_move(plan.moves)].nunique()
    return bool(plan.saved_hours and plan.move_hours and chains > 1)


def saved_by_chain(plan: Plan) -> pd.DataFrame:
    """`moves`, `minutes` and `saved_minutes` at the start, and at the end of each chain."""
    steps = plan.moves.assign(moves=is_move(plan.moves))
    chains = steps.groupby("chain_id", sort=False)[["moves", "minutes", "saved_minutes"]].sum()
    so_far = chains[chains.moves > 0].cumsum().to_numpy(float)
    return pd.DataFrame(np.vstack([np.zeros(3), so_far]), columns=chains.columns)


def halfway(plan: Plan) -> tuple[int, float, float] | None:
    """The fewest moves that give half of the saving, their hours, and the hours a day they save."""
    moves, minutes, saved = saved_by_chain(plan).to_numpy().T
    first = np.argmax(saved >= saved[-1] / 2)
    if not 0 < saved[first] <= saved[-1] or not 0 < moves[first] < moves[-1]:
        return None
    return int(moves[first]), minutes[first] / 60, saved[first] / 60


def saving_curve(plan: Plan, dpi: int = SHARP_DPI) -> bytes:
    """For a plan that `has_curve`."""
    from matplotlib.ticker import MaxNLocator

    curve = saved_by_chain(plan)
    shown = np.unique(np.linspace(0, len(curve) - 1, _MOST_POINTS).round().astype(int))
    _, minutes, saved = curve.to_numpy()[shown].T
    work, unit = (
        (minutes / 60, "Hours") if minutes[-1] >= 60 * _LEAST_HOURS else (minutes, "Minutes")
    )

    canvas = Canvas(2.5, dpi)
    axes = canvas.chart(0.2, WIDTH - 0.2, f"{unit} of work", "Minutes saved a day")
    axes.axhline(0, color=MUTED, linewidth=0.8)
    axes.fill_between(work, saved, color=ACCENT, alpha=0.1, linewidth=0)
    axes.plot(work, saved, "o-" if len(work) <= _MOST_DOTS else "-", color=ACCENT, lw=1.8, ms=4)
    axes.plot(work[-1], saved[-1], "o", color=ACCENT)
    axes.annotate(
        f"{duration(saved[-1] / 60)}\n{'saved' if saved[-1] > 0 else 'added'} a day",
        (work[-1], saved[-1]),
        (8, 0),
        textcoords="offset points",
        va="center",
        color=INK,
        size=FONT_SIZE,
    )
    low, high = min(saved.min(), 0), max(saved.max(), 0)
    room = (high - low or 1) * 0.14
    axes.set(xlim=(0, work[-1] * 1.14), ylim=(low - room * (low < 0), high + room))
    for axis, ticks in ((axes.xaxis, 8), (axes.yaxis, 5)):
        axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(lambda value, _: amount(round(value, 9)))
    return canvas.png()
