"""The layout to work toward. `methods.py` lists the ways to lay a floor out."""
