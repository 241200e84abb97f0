"""Cuts a module into chunks: runs of statements that can be parsed on their own.

"Masked" code has its strings and comments blanked out, by `lexing.mask`.
"""

import re
from collections.abc import Iterator

from si_lint.source.lexing import open_brackets

_STATEMENT = re.compile(r"\n(?!(?:else|elif|except|finally)\b)(?=(@|(?:def|class|async)\b)|\w)")
_CLASS = re.compile(r"^class\b", re.MULTILINE)
_INDENT = re.compile(r'\n([ \t]+)[@\w"]')
_OUTDENTED = re.compile(r"\n(?=[^\s)\]}])")
_DEFINITION = re.compile(r"(?:async +)?(?:def|class) +(\w+)[ (\[:]")
_ASSIGNMENT = re.compile(r"((?:\w+ *= *)+)[^=;]*")
# Statements other than definitions stay together up to about this many characters.
_RUN = 4000
# Cutting a shorter class into methods would take as long as parsing it whole.
_LARGE_CLASS = 12_000


def chunk_bounds(code: str) -> list[tuple[int, int]]:
    """The (start, end) offsets of the chunks of masked code."""
    return _bounds(code, _STATEMENT.finditer(code))


def method_bounds(code: str) -> list[tuple[int, int]]:
    """For a chunk that is a large class: its head with some of its body, then each method."""
    indents = _INDENT.findall(code) if len(code) > _LARGE_CLASS and _CLASS.search(code) else ()
    if not indents:
        return [(0, len(code))]
    methods = re.compile(rf"\n(?={min(indents, key=len)}(@|(?:def|async def)\b))")
    head, *rest = _bounds(code, methods.finditer(code))
    if rest and code[: head[1]].rstrip().endswith(":"):
        head = 0, rest.pop(0)[1]
    return [head, *rest]


def names_bound(code: str) -> list[str] | None:
    """The names that a chunk of masked code binds. None if only a parse can tell."""
    names = []
    for statement in _OUTDENTED.split(code):
        if open_brackets(statement) or statement.endswith("\\"):
            return None
        if found := _DEFINITION.match(statement):
            names.append(found[1])
        elif found := _ASSIGNMENT.fullmatch(statement):
            names += found[1].replace("=", " ").split()
        elif statement.strip('" \n') and statement[0] != "@":
            return None
    return names


def _above_comments(code: str, start: int) -> int:
    """Move a cut above a statement's leading comments, since they may state its unit."""
    while start > 1 and code[(above := code.rfind("\n", 0, start - 1) + 1) : start - 1].isspace():
        start = above
    return start


def _bounds(code: str, candidates: Iterator[re.Match[str]]) -> list[tuple[int, int]]:
    cuts = [0]
    counted = depth = 0
    after_decorator = code.startswith("@")
    for found in candidates:
        start = found.end()
        if not found[1] and start - cuts[-1] < _RUN:
            continue
        depth += open_brackets(code[counted:start])
        counted = start
        if depth > 0 or code[start - 2 : start] == "\\\n":
            continue
        if not after_decorator:
            cuts.append(start if found[1] else _above_comments(code, start))
        after_decorator = found[1] == "@"
    return list(zip(cuts, [*cuts[1:], len(code)], strict=True))
