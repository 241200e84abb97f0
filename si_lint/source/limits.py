"""Limits on input, well above real code. Past them LibCST would overflow its stack or memory."""

import re
from collections.abc import Iterator

from si_lint.source.errors import PAST_LIMIT, SourceError
from si_lint.source.lines import LineIndex

MAX_FILE_BYTES = 50_000_000
MAX_FILE_TOKENS = 2_000_000
MAX_STATEMENT_TOKENS = 300_000
# These two are Python's own.
MAX_BRACKETS = 200
MAX_INDENTS = 100
# Operators, calls and attributes applied one upon another; also `elif` branches in a row.
MAX_CHAIN = 10_000

_TOKEN = re.compile(r"\w+|[^\w\s]")
_LINK = re.compile(
    r"[][(){},;]|\*\*|//|<<|>>|[-+*/%@&|^~\"]|\.(?!\d)"
    r"|\b(?:and|or|not|if|for|await|yield)\b|\blambda\b[^][(){}:]*"
)
_ROUND = str.maketrans("[]{}", "()()")
_DEEP_INDENT = re.compile(rf"\n[ \t]{{{MAX_INDENTS}}}[ \t]*+\S")


def check_file_size(code: str) -> None:
    """Refuse masked code whose tree would not fit in memory."""
    if _has_more_tokens(code, MAX_FILE_TOKENS):
        raise SourceError(PAST_LIMIT, f"the file has more than {MAX_FILE_TOKENS:,} tokens")


def check_statements(text: str, code: str, start: int, end: int) -> None:
    """Refuse a run of top-level statements that is too deep or long. `code` is `text` masked."""
    part = code[start:end]
    fault = _first_fault(part) if len(part) > MAX_BRACKETS else None
    if fault:
        offset, message = fault
        raise SourceError(PAST_LIMIT, message, LineIndex(text).span(*[start + offset] * 2))


def _has_more_tokens(code: str, limit: int) -> bool:
    if len(code) - code.count(" ") <= limit:
        return False
    count = 0
    for start in range(0, len(code), limit):
        count += _TOKEN.subn("", code[start : start + limit])[1]
        if count > limit:
            return True
    return False


def _first_fault(code: str) -> tuple[int, str] | None:
    if _has_more_tokens(code, MAX_STATEMENT_TOKENS):
        return 0, f"this statement has more than {MAX_STATEMENT_TOKENS:,} tokens"
    if len(code) <= MAX_CHAIN and sum(map(code.count, "([{")) <= MAX_BRACKETS:
        lines = []
    else:
        lines = list(_logical_lines(code))
    for offset, line in lines:
        suspect = len(line) > MAX_CHAIN or line.count("(") > MAX_BRACKETS
        if suspect and (fault := _deep_expression(line)):
            return offset + fault[0], fault[1]
    if code.count("elif") > MAX_CHAIN or _DEEP_INDENT.search(code):
        return _deep_block(code)
    return None


def _logical_lines(code: str) -> Iterator[tuple[int, str]]:
    code = code.translate(_ROUND)
    start = end = depth = 0
    for line in code.split("\n"):
        end += len(line) + 1
        depth += line.count("(") - line.count(")")
        if depth <= 0 and not line.endswith("\\"):
            yield start, code[start:end]
            start, depth = end, 0
    yield start, code[start:]


def _deep_expression(line: str) -> tuple[int, str] | None:
    """Estimates the depth of the tree: operators stack up until a comma starts a new item."""
    outer: list[tuple[int, int]] = []
    above = chain = deepest = 0
    for found in _LINK.finditer(line):
        mark = found[0]
        if mark == "(":
            outer.append((chain, deepest))
            above += chain
            chain = deepest = 0
            if len(outer) > MAX_BRACKETS:
                return found.start(), f"brackets are nested more than {MAX_BRACKETS} deep"
        elif mark == ")" and outer:
            inner = max(chain, deepest)
            chain, deepest = outer.pop()
            above -= chain
            chain = max(chain, inner) + 1
        elif mark in ",;":
            chain, deepest = 0, max(chain, deepest)
        else:
            chain += 1
        if above + chain > MAX_CHAIN:
            start = len(line) - len(line.lstrip())
            return start, f"an expression chains more than {MAX_CHAIN:,} operations"
    return None


def _deep_block(code: str) -> tuple[int, str] | None:
    # Each `elif` is a child of the one before, so open chains add up.
    blocks: list[tuple[int, int]] = []
    for offset, line in _logical_lines(code):
        statement = line.lstrip()
        if not statement:
            continue
        indent = len(line) - len(statement)
        while blocks and blocks[-1][0] > indent:
            blocks.pop()
        previous = blocks.pop()[1] if blocks and blocks[-1][0] == indent else None
        chain = blocks[-1][1] if blocks else 0
        if previous is not None and statement.startswith(("elif", "else")):
            chain = previous + statement.startswith("elif")
        blocks.append((indent, chain))
        if len(blocks) > MAX_INDENTS:
            return offset + indent, f"blocks are nested more than {MAX_INDENTS} deep"
        if chain > MAX_CHAIN:
            return offset + indent, f"an `if` has more than {MAX_CHAIN:,} `elif` branches"
    return None
