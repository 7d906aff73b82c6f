"""A user's program, for the names that this release added. It must pass, unedited, on later ones.

    python program [PART...]

It writes in the current folder. It uses only public names, and lets later releases add to them.
It relies on what the manual says that a name means, and not on one plan or on any wording.
"""

import sys
from importlib import import_module

PARTS = ("uses_settings", "uses_python", "uses_exports", "uses_commands", "uses_dagster")

for part in sys.argv[1:] or PARTS:
    import_module(part).main()
    print(f"{part} passed")
