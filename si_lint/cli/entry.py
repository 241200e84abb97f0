"""Choosing the subcommand, and ending cleanly whatever stops it.

A subcommand is the module of its name in this package, with `add_arguments(parser)` and
`run(arguments) -> int`, and a row in `COMMANDS`. Only the one that runs is imported.
"""

from __future__ import annotations

import argparse
import gc
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from typing import NoReturn

from si_lint.cli import terminal
from si_lint.cli.status import Status
from si_lint.project.errors import UsageError
from si_lint.source import lean_parser
from si_lint.version import __version__

COMMANDS = {
    "check": "check files and directories (the default)",
    "suggest": "annotate units that docstrings, comments and names give",
    "coverage": "measure how much of the code is really checked",
    "show": "print a file with the unit of each assignment and result",
    "explain": "list the rules, or explain one with examples",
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


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        terminal.say(f"si-lint {__version__}")
        parser.exit()


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and leave the process as it was, since a caller may go on using it."""
    try:
        with _tolerant("stdout"), _tolerant("stderr"):
            return _end_cleanly(argv)
    finally:
        gc.unfreeze()


def program() -> int:
    """`main` for a process that exits next, and so can skip the final garbage collection."""
    lean_parser.allow()
    status = main()
    gc.freeze()
    return status


def _end_cleanly(argv: Sequence[str] | None) -> int:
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
    parser.add_argument("-V", "--version", action=_Version, nargs=0, help="show the version")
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


@contextmanager
def _tolerant(name: str) -> Iterator[None]:
    """Keep an unencodable character or a closed stream from causing a traceback."""
    stream = getattr(sys, name)
    with ExitStack() as undo:
        if stream is None:
            undo.callback(setattr, sys, name, None)
            setattr(sys, name, undo.enter_context(open(os.devnull, "w", encoding="utf-8")))
        elif isinstance(stream, io.TextIOWrapper):
            undo.callback(_set_errors, stream, stream.errors)
            _set_errors(stream, "backslashreplace")
        yield


def _set_errors(stream: io.TextIOWrapper, errors: str | None) -> None:
    with suppress(OSError, ValueError):  # it flushes, and the stream may be closed by now
        stream.reconfigure(errors=errors)


def _discard_output() -> None:
    """Python flushes once more as it exits, and would report the same failure again."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
