"""Finds strings and comments ("prose") without a parse. Texts here have LF line ends."""

import re
from collections.abc import Iterator

# A closing quote is optional, so that half-typed code never makes the search start again.
_STRING_OR_COMMENT = re.compile(
    r"#[^\n]*"
    r'|"""[^"\\]*(?:(?:\\.|"(?!""))[^"\\]*)*(?:""")?'
    r"|'''[^'\\]*(?:(?:\\.|'(?!''))[^'\\]*)*(?:''')?"
    r'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?'
    r"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?",
    re.DOTALL,
)
_PROSE_START = re.compile(r"""[#'"]""")
_FORMAT_PREFIX = re.compile(r"(?<!\w)(?:[ft]r?|r[ft])\Z", re.IGNORECASE)
_TEXT_STOP = re.compile(r"""\\[^{}]|[{}'"\n]""")
_FIELD_STOP = re.compile(r"""[][(){}:#'"]""")
# A format string this short, with matching braces, is masked whole: its fields need no scan.
_SHORT = 200


def prose(text: str, position: int = 0) -> Iterator[tuple[int, int, bool]]:
    """Yield (start, end, is_comment) for each string and comment from `position` on."""
    while found := _STRING_OR_COMMENT.search(text, position):
        start, position = found.span()
        token = found[0]
        if token[0] == "#":
            yield start, position, True
        elif "{" in token and _is_format(text, start) and not _is_plain(token):
            for stretch in _format_string(text, start):
                position = stretch[1]
                yield stretch
        else:
            yield start, position, False


def mask(text: str) -> str:
    """Blank out comments and strings, keeping every offset. One quote marks each string."""
    pieces = []
    position = 0
    for start, end, is_comment in prose(text):
        pieces.append(text[position:start])
        pieces.append((" " if is_comment else '"').ljust(end - start))
        position = end
    pieces.append(text[position:])
    return "".join(pieces)


def masked_lines(text: str, position: int) -> Iterator[str]:
    """The lines of `mask(text[position:])`, each worked out only when it is asked for."""
    done = (len(text), len(text), False)
    stretches: Iterator[tuple[int, int, bool]] | None = None
    start, stop, is_comment = done
    while position < len(text):
        end = text.find("\n", position) + 1 or len(text)
        if stretches is None and _PROSE_START.search(text, position, end):
            stretches = prose(text, position)
            start, stop, is_comment = next(stretches, done)
        pieces = []
        while stretches is not None and start < end:
            pieces += [text[position:start], (" " if is_comment else '"').ljust(stop - start)]
            position = stop
            if stop >= end:
                end = text.find("\n", stop) + 1 or len(text)
            start, stop, is_comment = next(stretches, done)
        yield "".join(pieces) + text[position:end]
        position = end


def open_brackets(code: str) -> int:
    """How many more brackets masked code opens than it closes."""
    count = code.count
    return count("(") + count("[") + count("{") - count(")") - count("]") - count("}")


def _is_format(text: str, quote: int) -> bool:
    return _FORMAT_PREFIX.search(text, max(quote - 2, 0), quote) is not None


def _is_plain(token: str) -> bool:
    return len(token) < _SHORT and token.count("{") == token.count("}")


def _quote_at(text: str, position: int) -> str:
    triple = text[position] * 3
    return triple if text.startswith(triple, position) else text[position]


def _format_string(text: str, start: int) -> Iterator[tuple[int, int, bool]]:
    """The prose of one format string, whose fields are code and may hold further strings."""
    quotes = [_quote_at(text, start)]
    # What is open, innermost last: `"` a string's text, `:` a format spec, `{` a field and
    # `(` any bracket inside a field.
    inside = ['"']
    position = start + len(quotes[0])
    while inside:
        in_text = inside[-1] in '":'
        stop = (_TEXT_STOP if in_text else _FIELD_STOP).search(text, position)
        if stop is None:
            yield (start if in_text else min(position, len(text) - 1)), len(text), False
            return
        at, position = stop.span()
        mark = stop[0]
        if in_text:
            if mark == "\n" and len(quotes[-1]) == 1 and inside[-1] == '"':
                yield start, at, False
                return
            if text.startswith(quotes[-1], at):
                position = at + len(quotes.pop())
                while inside.pop() != '"':
                    pass
                yield start, position, False
            elif mark == "{" and inside[-1] == '"' and text.startswith("{", position):
                position += 1
            elif mark == "{":
                yield start, position, False
                inside.append("{")
            elif mark == "}" and inside[-1] == ":":
                inside.pop()
        elif mark in "([{":
            inside.append("(")
        elif mark in ")]}":
            inside.pop()
            start = at
        elif mark == ":":
            if inside[-1] == "{":
                inside[-1], start = ":", at
        elif mark != "#" and _is_format(text, at):
            quotes.append(_quote_at(text, at))
            inside.append('"')
            start, position = at, at + len(quotes[-1])
        elif inner := _STRING_OR_COMMENT.match(text, at):
            position = inner.end()
            yield at, position, mark == "#"
