"""Validating the inputs with Great Expectations, and setting bad rows aside."""
