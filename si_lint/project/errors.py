"""Faults in how the checker was called, as opposed to findings."""


class UsageError(ValueError):
    """A wrong argument, told in one line."""


class SettingsError(UsageError):
    """A wrong setting, told in one line that names where it was made."""
