"""The command line."""

from si_lint.cli.entry import main

__all__ = ["main"]
