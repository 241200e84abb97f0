"""Choosing the subcommand, and ending cleanly whatever stops it.

A subcommand is the module of its name in this package, with `add_arguments(parser)` and
`run(arguments) -> int`, and a row in `COMMANDS`. Only the one that runs is imported.
"""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn, TextIO

from si_lint.cli import terminal
from si_lint.cli.status import Status
from si_lint.project.errors import UsageError
from si_lint.source import fast_nodes
from si_lint.version import __version__

COMMANDS = {
    "check": "check files and directories (the default)",
    "suggest": "annotate units that docstrings, comments and names give",
    "coverage": "measure how much of the code is really checked",
    "explain": "explain a rule, with a wrong and a right example",
    "unit": "show what a unit means, or how it converts to another",
    "server": "run the language server on stdin and stdout",
}


class _Formatter(argparse.RawDescriptionHelpFormatter):
    """Has a fixed width: to measure the terminal, argparse would import `shutil` on every run."""

    def __init__(self, prog: str) -> None:
        super().__init__(prog, width=80)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message} (see `{self.prog} --help`)")

    def print_help(self, file: object = None) -> None:
        terminal.say(*self.format_help().splitlines())


def main(argv: Sequence[str] | None = None) -> int:
    fast_nodes.allow()
    sys.stdout, sys.stderr = _tolerant(sys.stdout), _tolerant(sys.stderr)
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except UsageError as error:
        terminal.complain("error", str(error))
        return Status.USAGE
    except KeyboardInterrupt:
        return Status.INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return Status.PIPE_CLOSED
    except OSError as error:  # Such as a full disk under redirected output.
        _discard_output()
        terminal.complain("error", str(error))
        return Status.USAGE
    return status


def _run(words: list[str]) -> int:
    named = bool(words) and words[0] in COMMANDS
    name = words.pop(0) if named else "check"
    if not named and words:
        _refuse_mistyped_command(words[0])
    parser = _Parser(
        prog=f"si-lint {name}" if named else "si-lint",
        description=COMMANDS[name] if named else _overview(),
        formatter_class=_Formatter,
        allow_abbrev=False,
    )
    command = import_module(f"si_lint.cli.{name}")
    command.add_arguments(parser)
    # Options may stand between paths, but that way of parsing mistakes what follows `--`.
    parse = parser.parse_args if "--" in words else parser.parse_intermixed_args
    status: int = command.run(parse(words))
    return status


def _overview() -> str:
    rows = "".join(f"\n  {name:<10}{purpose}" for name, purpose in COMMANDS.items())
    return f"si-lint {__version__}, a static checker of physical units\n\ncommands:{rows}"


def _refuse_mistyped_command(word: str) -> None:
    if word.isalpha() and not os.path.exists(word):
        from difflib import get_close_matches

        for near in get_close_matches(word, COMMANDS, n=1):
            raise UsageError(f"{word}: no such path or command; did you mean `si-lint {near}`?")


def _tolerant(stream: TextIO | None) -> TextIO:
    """No character, and no stream that the caller closed, may end a run with a traceback."""
    if stream is None:
        return open(os.devnull, "w", encoding="utf-8")
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
    return stream


def _discard_output() -> None:
    """Python flushes once more as it exits, and would report the same failure again."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
