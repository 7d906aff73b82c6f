"""The change in the walk when two loads trade slots, compiled for the searches."""
