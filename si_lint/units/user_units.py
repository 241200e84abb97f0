"""Rows made from a project's `[tool.si-lint.units]`."""

from __future__ import annotations

from collections.abc import Mapping

from si_lint.units.algebra import USER_KIND
from si_lint.units.datafile import Entry
from si_lint.units.errors import Cause, UnitError
from si_lint.units.limits import MAX_LENGTH
from si_lint.units.scanner import plain, scan
from si_lint.units.vocabulary import Vocabulary

_KEYS = ("definition", "dimension", "kind")


def user_entry(symbol: str, value: object) -> Entry:
    fields = _fields(symbol, value)
    spelling = plain(symbol).strip()
    if not spelling or spelling.startswith("~") or len(spelling) > MAX_LENGTH:
        raise _unreadable(symbol)
    traits = {"prefixes": "all"}
    if "kind" in fields:
        traits["tag"] = USER_KIND + fields["kind"]
    if "dimension" in fields:
        traits["dimension"] = fields["dimension"]
    # A word in lower case is a name as well, and so has a plural.
    name = spelling.replace("_", " ")
    is_word = name.replace(" ", "").isalpha() and name.islower() and len(name) > 2
    names = (name,) if is_word else ()
    definition = fields.get("definition") or fields.get("dimension") or "1"
    return Entry((spelling,), names, definition, traits, "user")


def _fields(symbol: str, value: object) -> dict[str, str]:
    table = {"definition": value} if isinstance(value, str) else value
    if not isinstance(table, Mapping) or not table:
        problem = "give a unit string, or a table with `definition`, `dimension` or `kind`"
        raise wrong_definition(symbol, problem)
    fields = {}
    for key, text in table.items():
        if key not in _KEYS:
            problem = f"unknown key `{key}`; the keys are `definition`, `dimension` and `kind`"
            raise wrong_definition(symbol, problem)
        if not isinstance(text, str) or not text.strip():
            raise wrong_definition(symbol, f"`{key}` must be a string that is not empty")
        fields[key] = text.strip()
    if "definition" in fields and "dimension" in fields:
        raise wrong_definition(symbol, "give `definition` or `dimension`, not both")
    if fields.get("dimension", "").startswith("'"):
        raise wrong_definition(symbol, "a dimension's name cannot start with an apostrophe")
    return fields


def check_spelling(entry: Entry, vocabulary: Vocabulary) -> None:
    """Refuse a symbol that no unit string could ever name."""
    symbol = entry.symbols[0]
    first, *rest = scan(symbol, vocabulary)
    if len(rest) != 1 or first.term is None:
        raise _unreadable(symbol)


def _unreadable(symbol: str) -> UnitError:
    return wrong_definition(symbol, "a symbol is a word that starts with a letter")


def wrong_definition(symbol: str, problem: str | UnitError) -> UnitError:
    if isinstance(problem, UnitError):
        if problem.cause is Cause.DEFINITION:
            return problem
        hint = f"; did you mean `{problem.suggestion}`?" if problem.suggestion else ""
        problem = problem.message + hint
    return UnitError(f"unit `{symbol}`: {problem}", cause=Cause.DEFINITION)
