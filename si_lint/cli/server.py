"""`si-lint server`."""

from __future__ import annotations

import argparse
import signal

from si_lint.project.errors import UsageError

_EXTRA = ("pygls", "lsprotocol", "cattrs", "attrs")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """There are none: settings come from pyproject.toml, as for every host."""


def run(arguments: argparse.Namespace) -> int:
    try:
        from si_lint.lsp.server import serve
    except ImportError as error:
        if (error.name or "").partition(".")[0] not in _EXTRA:
            raise
        raise UsageError(
            'the language server needs pygls: run `pip install "pygls>=2.1"` in the environment '
            'of si-lint, or `pip install ".[lsp]"` in its clone'
        ) from None
    # pygls would answer Ctrl-C by waiting for its thread that reads stdin. Nothing needs saving.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return serve()
