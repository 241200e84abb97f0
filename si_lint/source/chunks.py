"""Cuts a module into runs of top-level statements that parse on their own."""

import re

from si_lint.source.lexing import open_brackets

_STATEMENT = re.compile(r"\n(?!(?:else|elif|except|finally)\b)(?=(@|(?:def|class|async)\b)|\w)")
# Statements other than definitions stay together up to about this many characters.
_RUN = 4000


def chunk_bounds(code: str) -> list[tuple[int, int]]:
    """The (start, end) offsets of the chunks of masked code."""
    cuts = [0]
    counted = depth = 0
    after_decorator = code.startswith("@")
    for found in _STATEMENT.finditer(code):
        start = found.end()
        if not found[1] and start - cuts[-1] < _RUN:
            continue
        depth += open_brackets(code[counted:start])
        counted = start
        if depth > 0 or code[start - 2 : start] == "\\\n":
            continue
        if not after_decorator:
            cuts.append(start)
        after_decorator = found[1] == "@"
    return list(zip(cuts, [*cuts[1:], len(code)], strict=True))
