"""Every benchmark in turn: `python -m benchmarks [DATA]`. It fails if a figure got worse."""

import sys
from pathlib import Path

from benchmarks import (
    backtest,
    estimators,
    face_replay,
    faces,
    fcm,
    first_plan,
    headline,
    levels,
    load,
    moves,
    night,
    pick_lists,
    reloads,
    reslotting,
    routes,
    startup,
    thesis,
    tours,
)
from benchmarks.goals import conclude

SPEED = (startup, fcm, night, load, pick_lists, first_plan)
WITHOUT_DATA = (*SPEED, moves, faces, thesis, reslotting, reloads)
ON_DATA = (levels, estimators, headline, backtest, tours, routes, face_replay)

if __name__ == "__main__":
    data, measured = [Path(argument) for argument in sys.argv[1:2]], {}
    for module in (*WITHOUT_DATA, *(ON_DATA if data else ())):
        name = module.__name__.rpartition(".")[2]
        print(f"\n## {name}", flush=True)
        measured[name] = module.main(*data) if module in ON_DATA else module.main()
    conclude(measured)
