"""Errors in arguments and settings, as opposed to findings in code."""


class UsageError(ValueError):
    """A wrong argument, told in one line."""


class SettingsError(UsageError):
    """A wrong setting, told in one line that names where it was made."""
