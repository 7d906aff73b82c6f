"""Fuzzy classes of SKUs."""
