"""From locations, ports and paths to distances and the pickers' route."""
