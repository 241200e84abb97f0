"""`si-lint explain [CODE]`."""

from __future__ import annotations

import argparse
from difflib import get_close_matches

from si_lint.cli import terminal
from si_lint.cli.status import Status
from si_lint.output.rule_pages import as_list, as_text
from si_lint.project.errors import UsageError
from si_lint.rules.registry import RULES, find_rule


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "code",
        nargs="?",
        metavar="CODE",
        help="a code or a name, such as SIL102 (default: list all)",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.code is None:
        terminal.say(*as_list())
        return Status.CLEAN
    rule = find_rule(arguments.code)
    if rule is None:
        raise UsageError(f"no rule is called `{arguments.code}`; {_hint(arguments.code)}")
    terminal.say(*as_text(rule).splitlines())
    return Status.CLEAN


def _hint(word: str) -> str:
    names = [rule.name for rule in RULES.values()]
    family = [code for code in RULES if code.startswith(word.upper())]
    near = family or get_close_matches(word.upper(), RULES) or get_close_matches(word, names, n=1)
    return f"did you mean {' or '.join(near)}?" if near else f"the codes are {', '.join(RULES)}"
