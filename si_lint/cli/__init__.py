"""The command line."""

from si_lint.cli.entry import main, program

__all__ = ["main", "program"]
