"""A user's program, written against this release. It must pass, unedited, on every later one.

    python program [PART...]

It writes in the current folder. It uses only public names, and lets later releases add to them.
"""

import sys
from importlib import import_module

PARTS = ("uses_settings", "uses_python", "uses_commands", "uses_dagster")

for part in sys.argv[1:] or PARTS:
    import_module(part).main()
    print(f"{part} passed")
