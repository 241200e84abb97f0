"""One notebook cell as Python, with IPython's own syntax taken out as IPython would read it."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from keyword import iskeyword
from typing import NamedTuple

from si_lint.source import limits
from si_lint.source.decoding import decode
from si_lint.source.errors import PAST_LIMIT, SourceError
from si_lint.source.lexing import mask, masked_lines, open_brackets
from si_lint.source.magics import CODE_MAGICS, FOREIGN_CELL_MAGICS, LINE_MAGICS

_CLASSIC_START = re.compile(r"^[ \t]*>>>", re.MULTILINE)
_CLASSIC_PROMPT = re.compile(r"\s*(?:>>>|\.\.\.)[ \t]?")
_NUMBERED_PROMPT = re.compile(r"(?:(?:\[nav\]|\[ins\])? )?In \[\d+\]: |\s*\.{3,}: ?")
_CELL_MAGIC = re.compile(r"%%(?!\w+\?)(\S*)")
_ESCAPES = tuple("!?%,;/")
_LINE_MAGIC = re.compile(r"%?(\w+)(?!\S)")
_COMMAND = re.compile(r"(\w+)\s+(?![-+*/%@&|^<>:]*=|,)\S")
_BRACKET_OR_EQUALS = re.compile(r"[][(){}]|(?<![-+*/%@&|^<>=!:])=(?!=)")
_ASSIGNED_MAGIC = re.compile(r"(?:[ \t]|\\\n)*(?=!|%[ \t]*[^\W\d])")
_BINDING = re.compile(
    r"^([\w, \t]++)(?::[^=\n]*+|[-+*/%@&|^]*+)=(?!=)|\b(?:def|class|for|as) +(\w+)",
    re.MULTILINE,
)
_NAME = re.compile(r"\b[^\W\d]\w*")
_TIMED_SCOPE = "def _timed():"
# Stand-ins for code that is left out. Nothing defines them, so their values are unknown.
_UNKNOWN_VALUE, _UNKNOWN_MODULE = "_magic_result", "_unread_cell"
_CELLS_REMEMBERED = 512
_MOST_NESTED_MAGICS = 20


class Line(NamedTuple):
    """A line of Python, and where it stands in its cell."""

    text: str
    number: int
    # Added to a column of `text`, it gives the column in the cell.
    shift: int = 0

    def cut(self, length: int) -> Line:
        return Line(self.text[length:], self.number, self.shift + length)

    def indented(self, margin: str) -> Line:
        return Line(margin + self.text, self.number, self.shift - len(margin))


class PythonCell(NamedTuple):
    lines: list[Line]
    # Why the cell's code is left out of `lines`. Its span counts in them.
    error: SourceError | None = None


@lru_cache(maxsize=_CELLS_REMEMBERED)
def as_python(source: str, has_extensions: bool) -> PythonCell:
    """`source` has LF line ends. An extension may define a line magic of any name."""
    written = [Line(text, number) for number, text in enumerate(source.split("\n"), 1)]
    lines = written
    try:
        # IPython takes a word for a magic only if no variable has that name.
        lines = _Reader(commands=frozenset()).cell(written)
        if not _is_plain_python(_joined(lines)):
            is_any_word = has_extensions and "\n" not in source.strip()
            lines = _Reader(commands=None if is_any_word else LINE_MAGICS).cell(written)
            _require_python(_joined(lines))
    except SourceError as error:
        return PythonCell(_stand_in_for(lines), error.with_traceback(None))
    return PythonCell(lines)


class _Reader(NamedTuple):
    # The line magics that may be written without `%`. None means that any word may be one.
    commands: frozenset[str] | None
    # How many magics enclose the code that is being read.
    depth: int = 0

    def _inner(self, lines: list[Line]) -> list[Line]:
        """The code that a magic runs, which may hold further magics."""
        if self.depth == _MOST_NESTED_MAGICS:
            raise SourceError(PAST_LIMIT, "magics are nested too deeply")
        return self._replace(depth=self.depth + 1).cell(lines)

    def cell(self, lines: list[Line]) -> list[Line]:
        lines = _dedented(_without_prompts(_dedented(lines)))
        first = _first_code(lines)
        magic = _CELL_MAGIC.match(lines[first].text) if first is not None else None
        if first is None or magic is None:
            return list(self._statements(lines))
        name, head, body = magic[1], lines[first].cut(magic.end()), lines[first + 1 :]
        blank = Line("", head.number)
        if name in FOREIGN_CELL_MAGICS:
            return [blank]
        if name == "capture":
            return [*self._inner(body), _made_unknown(head.text.split(), head.number)]
        if name not in CODE_MAGICS:
            return [_made_unknown(_bound_names(body), head.number)]
        return _scoped(name, [blank, *self._argument(name, [head]), *self._inner(body)])

    def _statements(self, lines: list[Line]) -> Iterator[Line]:
        text = _joined(lines)
        index = start = 0
        while index < len(lines):
            code, magic = self._next_statement(lines[index].text, text, start)
            if magic is not None:
                above = text.count("\n", start, start + magic)
                column = start + magic - text.rfind("\n", 0, start + magic) - 1
                yield from lines[index : index + above]
                count = above + _continued_length(lines, index + above)
                end = start + len(_joined(lines[index : index + count]))
                yield from self._line_magic(lines[index + above : index + count], column, above > 0)
            else:
                end = start + len(code)
                count = text.count("\n", start, end)
                if code.rstrip().endswith("?"):
                    yield Line(_margin(lines[index].text) + "pass", lines[index].number)
                else:
                    yield from lines[index : index + count]
            index, start = index + count, end

    def _next_statement(self, line: str, text: str, start: int) -> tuple[str, int | None]:
        """The masked statement that begins with `line`, and where a magic or command starts in it.

        A command's quotes and brackets need not match, so the reading stops soon after one starts.
        """
        margin = len(_margin(line))
        if line.startswith(_ESCAPES, margin):
            return "", margin
        if (word := _COMMAND.match(line, margin)) and not iskeyword(word[1]):
            if self.commands is None or word[1] in self.commands:
                return "", margin
        pieces, depth = [], 0
        for piece in masked_lines(text, start):
            pieces.append(piece)
            depth += open_brackets(piece)
            if depth <= 0 and not piece.endswith("\\\n"):
                break
            # Looking after 1, 2, 4 ... lines keeps the time linear in a long statement.
            if len(pieces).bit_count() == 1 and _assigned_magic("".join(pieces)) is not None:
                break
        return (code := "".join(pieces)), _assigned_magic(code)

    def _line_magic(self, lines: list[Line], column: int, is_continuation: bool) -> list[Line]:
        first = lines[0]
        before = first.text[:column]
        magic = _LINE_MAGIC.match(first.text, column)
        name, code = "", []
        if magic and magic[1] in CODE_MAGICS:
            name, code = magic[1], self._argument(magic[1], [first.cut(magic.end()), *lines[1:]])
        if before.strip() or is_continuation:
            if name == "time" and code and _is_plain_python(_joined(code), "eval"):
                value = " " * (code[0].shift - first.shift - column) + code[0].text
                return [first._replace(text=before + value), *code[1:]]
            return [first._replace(text=before + _UNKNOWN_VALUE)]
        code = _scoped(name, code) if code else [Line("pass", first.number, first.shift + column)]
        return [line.indented(before) for line in code]

    def _argument(self, name: str, lines: list[Line]) -> list[Line]:
        """The code that follows a magic's options on its own line, if there is any."""
        options = CODE_MAGICS[name].match(lines[0].text)
        code = self._inner([lines[0].cut(options.end() if options else 0), *lines[1:]])
        return code if _first_code(code) is not None and _is_plain_python(_joined(code)) else []


def _scoped(magic: str, code: list[Line]) -> list[Line]:
    """`timeit` runs its code as the body of a function, so its assignments do not last."""
    if magic != "timeit" or _first_code(code) is None:
        return code
    return [Line(_TIMED_SCOPE, code[0].number), *(line.indented(" ") for line in code)]


def _joined(lines: list[Line]) -> str:
    return "".join(f"{line.text}\n" for line in lines)


def _margin(text: str) -> str:
    return text[: len(text) - len(text.lstrip(" \t\f"))]


def _first_code(lines: list[Line]) -> int | None:
    return next((n for n, line in enumerate(lines) if line.text.lstrip()[:1] not in "#"), None)


def _dedented(lines: list[Line]) -> list[Line]:
    first = _first_code(lines)
    margin = "" if first is None else _margin(lines[first].text)
    return [line.cut(len(margin)) if line.text.startswith(margin) else line for line in lines]


def _without_prompts(lines: list[Line]) -> list[Line]:
    text = _joined(lines)
    if ">>>" in text and _CLASSIC_START.search(mask(text)):
        lines = _stripped(lines, _CLASSIC_PROMPT)
    if any(map(_NUMBERED_PROMPT.match, text.lstrip().split("\n", 2)[:2])):
        lines = _stripped(lines, _NUMBERED_PROMPT)
    return lines


def _stripped(lines: list[Line], prompt: re.Pattern[str]) -> list[Line]:
    return [line.cut(found.end()) if (found := prompt.match(line.text)) else line for line in lines]


def _assigned_magic(statement: str) -> int | None:
    """Where the magic starts in a masked statement such as `files = !ls`."""
    depth = 0
    for mark in _BRACKET_OR_EQUALS.finditer(statement):
        if mark[0] == "=" and depth <= 0:
            magic = _ASSIGNED_MAGIC.match(statement, mark.end())
            return magic.end() if magic else None
        depth += open_brackets(mark[0])
    return None


def _continued_length(lines: list[Line], first: int) -> int:
    last = first
    while last + 1 < len(lines) and lines[last].text.endswith("\\"):
        last += 1
    return last - first + 1


def _is_plain_python(text: str, mode: str = "exec") -> bool:
    """A quick test with Python's parser, so that most notebooks need no LibCST here."""
    try:
        if len(text) > limits.MAX_CHAIN:
            limits.check_statements(text, mask(text), 0, len(text))
        with warnings.catch_warnings(action="ignore"):
            ast.parse(text, mode=mode)
    except (SourceError, SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return True


def _require_python(text: str) -> None:
    """LibCST decides, since it also knows the syntax of later Pythons. Raises SourceError."""
    if not _is_plain_python(text):
        from si_lint.source.parsing import parse_source

        parse_source("", decode(text))


def _stand_in_for(lines: list[Line]) -> list[Line]:
    """Stands in for an unreadable cell: its imports stay, and the names it sets are unknown."""

    def is_import(text: str) -> bool:
        return text.startswith(("import ", "from ")) and _is_plain_python(text)

    remains = [line if is_import(line.text) else line._replace(text="") for line in lines]
    others = [line for line in lines if not is_import(line.text)]
    return [*remains, _made_unknown(_bound_names(others), lines[-1].number)]


def _bound_names(lines: list[Line]) -> list[str]:
    """The names that code seems to set, for code that is not parsed."""
    bindings = _BINDING.finditer(mask(_joined(lines)))
    return [name for found in bindings for name in _NAME.findall(found[1] or found[2])]


def _made_unknown(words: list[str], number: int) -> Line:
    """A line that gives these names unknown values."""
    names = sorted({word for word in words if word.isidentifier() and not iskeyword(word)})
    return Line(f"from {_UNKNOWN_MODULE} import {', '.join(names)}" if names else "", number)
