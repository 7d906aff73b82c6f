"""Failures that a user can mend. Each message names the bad value and the remedy."""


class SlottingError(Exception):
    """The root of every expected failure."""


class SettingsError(SlottingError, ValueError):
    """A setting or an option is wrong."""


class InputError(SlottingError, ValueError):
    """The data cannot be read or planned as it is."""


class DatabaseError(SlottingError):
    """The database cannot be reached, or refuses what was asked."""


class AuditError(SlottingError):
    """A plan broke one of its own rules, so it was not published."""
