"""Recognises Python 2 in a text that does not parse, so that the error can say so."""

import re

from si_lint.source.lexing import mask

# Each pattern is for masked code, and matches nothing that Python 3 accepts.
_STATEMENT = r"(?:^|[;:])[ \t]*+"
_NO_OPERATOR = r"(?!(?:and|or|not|in|is|if|else|for|async|as|import|from)\b)"
_SIGNS = {
    "a `print` statement": rf'{_STATEMENT}(print)(?:[ \t]*+"|[ \t]++{_NO_OPERATOR}\w)',
    "an `exec` statement": rf'{_STATEMENT}(exec)(?:[ \t]*+"|[ \t]++{_NO_OPERATOR}\w)',
    "`raise` with a comma": rf"{_STATEMENT}(raise)[ \t]++[\w.]++[ \t]*+,",
    "a tuple as a parameter": r"\b(lambda[ \t]*+\(|def[ \t]++\w++[ \t]*+\((?:[\w \t]++,)*+ *+\()",
    "a number that ends in `L`": r"(?<![\w.])(\d++|0[xX][\da-fA-F]++)[lL]\b",
    "an octal number without `0o`": r"(?<![\w.])(?<![eE][-+])(0++[1-7][0-7]*+)(?![\w.])",
    "a string with the prefix `ur`": r'\b((?i:ur))"',
    "backticks": r"(?:[=+(,%]|\breturn)[ \t]*+(`)[\w.]++`",
}
# Python 3.14 accepts this again, with another meaning.
_OLD_EXCEPT = r"[ \t]*+(except)[ \t]*+(?:[\w.]++|\([\w., \t]*+\))[ \t]*+,[ \t]*+\w++[ \t]*+:"


def python2_sign(text: str, error_offset: int) -> tuple[int, str] | None:
    """The offset of the first construct that only Python 2 has, and its description."""
    # After an unclosed docstring, prose would be taken for code.
    if text.count('"""') % 2:
        return None
    code = mask(text)
    signs = [
        (found.start(1), description)
        for description, pattern in _SIGNS.items()
        if (found := re.search(pattern, code, re.MULTILINE))
    ]
    if found := re.compile(_OLD_EXCEPT).match(code, code.rfind("\n", 0, error_offset) + 1):
        signs.append((found.start(1), "`except` with a comma"))
    return min(signs, default=None)
