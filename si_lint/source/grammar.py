"""Calls LibCST's parser, works round valid Python that it refuses, and words its errors."""

import re
from collections.abc import Callable
from importlib import import_module

import libcst as cst

from si_lint.source.errors import FILE_START, PAST_LIMIT, UNREADABLE, SourceError
from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex
from si_lint.source.python2 import python2_sign

# Valid Python that LibCST refuses: lines of only a backslash before a statement, and an
# annotated target in brackets.
_LONE_BACKSLASH = re.compile(r"^(?:\\\n)*([ \t\f]*)(?:\\\n[ \t\f]*)*", re.MULTILINE)
_BRACKETED_TARGET = re.compile(r"(?:^|[;:])[ \t]*(\([( ]*+)[^()\n,]++(\)[) ]*+):", re.MULTILINE)
_WORDING = re.compile(r"^(?:parser|tokenizer) error: | at byte range \d+\.\.\d+$")
_REFUSALS = (cst.ParserSyntaxError, cst.CSTValidationError, SyntaxError, UnicodeError)
_TRIAL = "x = f(1)\n"


def _choose_parser() -> Callable[[str], cst.Module]:
    """LibCST's native parser, called directly. If that is not as we know it, the public one."""
    try:
        # The parser imports `libcst` for each node, through its caller's `__import__`. That takes a
        # tenth of its time, so it is called from a scope in which `__import__` does nothing.
        direct: Callable[[str], cst.Module] = eval(
            "lambda text: parse(text, 'utf-8')",
            {
                "parse": import_module("libcst.native").parse_module,
                "__builtins__": {"__import__": "".format},
            },
        )
        if direct(_TRIAL).code == _TRIAL:
            return direct
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the parser's Rust code is no `Exception`
        pass
    # The lean LibCST lacks the public function. It loads only if the plain native call works.
    public = getattr(cst, "parse_module", None)
    return public or (lambda text: import_module("libcst.native").parse_module(text, "utf-8"))


_parse = _choose_parser()


def parse_module(text: str) -> cst.Module:
    """Parse text with LF line ends. Its tokens are the text's; its whitespace may not be."""
    try:
        return _parse(text)
    except _REFUSALS as error:
        refusal: Exception = error
    reworded = _reword(text)
    if reworded != text:
        try:
            return _parse(reworded)
        except _REFUSALS as error:
            refusal = error
    raise _explain(refusal, reworded)


def _reword(text: str) -> str:
    """The same program on the same lines, without the forms that LibCST refuses."""
    code = mask(text)
    changes = []
    for found in _LONE_BACKSLASH.finditer(code):
        continues = code.endswith("\\\n", 0, found.start())
        if "\\" in found[0] and not continues:
            changes.append((*found.span(), "\n" * found[0].count("\n") + found[1]))
    for found in _BRACKETED_TARGET.finditer(code):
        if found[1].count("(") == found[2].count(")"):
            changes += [(*found.span(1), ""), (*found.span(2), "")]
    pieces = []
    position = 0
    for start, end, replacement in sorted(changes):
        pieces += [text[position:start], replacement]
        position = end
    return "".join([*pieces, text[position:]])


def _explain(error: Exception, text: str) -> SourceError:
    lines = LineIndex(text)
    if isinstance(error, UnicodeEncodeError):
        span = lines.span(error.start, error.start + 1)
        return SourceError(UNREADABLE, "the text holds a lone surrogate, not a character", span)
    if not isinstance(error, cst.ParserSyntaxError):
        return SourceError(UNREADABLE, f"syntax error: {error}", FILE_START)
    offset = lines.offset(max(error.raw_line, 1), error.raw_column + 1)
    # Report an error at the end of the file on its last non-empty line.
    offset = min(offset, len(text.rstrip("\n")))
    cause = _WORDING.sub("", error.message)
    if "concatenat" in cause.lower():
        message = "more than 3,000 string literals are joined in a row"
        return SourceError(PAST_LIMIT, message, lines.span(offset, offset))
    if sign := python2_sign(text, offset):
        message = f"this is Python 2 code, which is not checked: it has {sign[1]}"
        return SourceError(UNREADABLE, message, lines.span(sign[0], sign[0]))
    # The parser notices an unclosed bracket only lines later.
    bracket = _unclosed_bracket(text)
    if bracket is not None and "\n" in text[bracket:offset]:
        offset, cause = bracket, f"`{text[bracket]}` is never closed"
    cause = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in cause[:200])
    message = f"syntax error: {cause[:1].lower()}{cause[1:]}"
    return SourceError(UNREADABLE, message, lines.span(offset, offset))


def _unclosed_bracket(text: str) -> int | None:
    opened = []
    for found in re.finditer(r"[][(){}]", mask(text)):
        if found[0] in "([{":
            opened.append(found.start())
        elif opened:
            opened.pop()
    return opened[-1] if opened else None
