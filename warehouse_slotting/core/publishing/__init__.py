"""The audit, and a finished plan as tables with reasons."""
