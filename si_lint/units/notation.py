"""The writing rules of the SI Brochure, chapter 5, and GOST 8.417, section 8."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from si_lint.units.algebra import TIME, Unit, axis
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit
from si_lint.units.printer import format_unit
from si_lint.units.scanner import Kind, Token, plain
from si_lint.units.syntax import read_formula
from si_lint.units.vocabulary import Term, is_cyrillic

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class NotationFault(NamedTuple):
    code: str
    message: str
    # The whole string rewritten; offered only where it is the very same unit.
    replacement: str | None


def notation_faults(written: str, catalogue: Catalogue, name: str = "") -> list[NotationFault]:
    """At most one fault a rule. `name` is the annotated name; a non-unit has no faults."""
    try:
        review = _Review(written, catalogue)
    except UnitError:
        return []
    faults = (
        review.symbols(),
        review.solidi(),
        review.names_with_symbols() or review.alphabets(),
        review.outside_the_si(),
        review.bare_rate(name),
    )
    return [fault for fault in faults if fault]


class _Review:
    def __init__(self, written: str, catalogue: Catalogue) -> None:
        self.written = written
        self.catalogue = catalogue
        self.unit = parse_unit(written, catalogue)
        self.formula = read_formula(written, catalogue.vocabulary)
        # A project's own units are written as the project pleases.
        self.words = {
            token: token.term
            for token in self.formula.tokens
            if token.term and token.term.entry.standing != "user"
        }
        lettered = [token.text for token in self.words if _has_alphabet(token.text)]
        self.russian = bool(lettered and is_cyrillic(lettered[0]))

    def symbols(self) -> NotationFault | None:
        faulty = {
            token: self.standard(term)
            for token, term in self.words.items()
            if term.entry.standing != "other" and _is_informal(token, term)
        }
        for token, standard in faulty.items():
            message = f"`{token.text}` is not a standard symbol; write `{standard}`"
            return NotationFault("SIL501", message, self.rewritten(faulty))
        return None

    def solidi(self) -> NotationFault | None:
        tokens = self.formula.tokens
        if self.formula.solidi > 1:
            problem = "has more than one solidus"
        elif self.formula.solidi and any(t.kind is Kind.POWER and t.exponent < 0 for t in tokens):
            problem = "has both a solidus and a negative power"
        else:
            return None
        return self.fault("SIL502", problem, self.first_equal([self.one_fraction()]))

    def names_with_symbols(self) -> NotationFault | None:
        styles = {token: self.style(token, term) for token, term in self.words.items()}
        names = [token for token, style in styles.items() if style == "name"]
        keywords = [t for t in self.formula.tokens if t.kind is Kind.PER]
        if "symbol" not in styles.values() or not names + keywords:
            return None
        symbols = {token: self.standard(self.words[token]) for token in names}
        replacement = self.rewritten(symbols | dict.fromkeys(keywords, "/"))
        replacement = replacement and re.sub(" */ *", "/", replacement)
        return self.fault("SIL503", "mixes names with symbols", replacement)

    def alphabets(self) -> NotationFault | None:
        typed = plain(self.written)
        strays = {
            token: term.symbol(russian=self.russian) or token.text
            for token, term in self.words.items()
            if self.is_foreign(token) or token.text != typed[token.start : token.end]
        }
        if not strays:
            return None
        problem = "mixes international and Russian symbols"
        is_mended = not any(
            _has_alphabet(s) and bool(is_cyrillic(s)) != self.russian for s in strays.values()
        )
        return self.fault("SIL503", problem, self.rewritten(strays) if is_mended else None)

    def outside_the_si(self) -> NotationFault | None:
        for token, term in self.words.items():
            if term.entry.standing == "other":
                unit = self.catalogue.unit_of(term.entry)
                coherent = format_unit(Unit(1.0, unit.dimension, unit.tags), self.catalogue)
                message = f"`{token.text}` is neither an SI unit nor accepted beside the SI"
                return NotationFault("SIL504", f"{message}; the SI has `{coherent}`", None)
        return None

    def bare_rate(self, name: str) -> NotationFault | None:
        is_bare = self.unit.dimension is axis(TIME, -1) and not self.unit.tags
        if (
            not is_bare
            or len(self.formula.factors) > 2
            or not re.search("freq|omega", name.lower())
        ):
            return None
        if any(power > 0 for token, power in self.formula.factors if token.term):
            return None
        message = (
            f"`{self.written}` does not say whether `{name}` counts cycles or radians; "
            "write `Hz` or `rad/s`"
        )
        return NotationFault("SIL505", message, None)

    def fault(self, code: str, problem: str, replacement: str | None) -> NotationFault:
        advice = f"; write `{replacement}`" if replacement else ""
        return NotationFault(code, f"`{self.written}` {problem}{advice}", replacement)

    def is_foreign(self, token: Token) -> bool:
        return _has_alphabet(token.text) and bool(is_cyrillic(token.text)) != self.russian

    def style(self, token: Token, term: Term) -> str | None:
        """A name or a symbol; None for a word that is both, or that has no other spelling."""
        if term.style == "name":
            return "name" if term.entry.symbols and token.text.lower() != "cycle" else None
        is_both = token.text.lower().endswith(term.entry.names) or term.style == "informal"
        return None if is_both else "symbol"

    def standard(self, term: Term) -> str:
        """The word's symbol or, for an abbreviation of a compound, that compound."""
        prefix = term.prefix.symbols[0] if term.prefix else ""
        definition = term.entry.definition
        if self.russian and not term.entry.symbols:
            parts = read_formula(prefix + definition, self.catalogue.vocabulary.standard).tokens
            return "".join((t.term and t.term.symbol(russian=True)) or t.text for t in parts)
        return term.symbol(russian=self.russian) or prefix + definition

    def one_fraction(self) -> str:
        above: list[str] = []
        below: list[str] = []
        for token, power in self.formula.factors:
            if token.number == 1 and token.kind is Kind.NUMBER:
                continue
            size = max(power, -power)
            if size.denominator > 1:
                exponent = f"^({size})"
            else:
                exponent = f"^{size}" if self.written.isascii() else str(size).translate(_RAISED)
            (above if power > 0 else below).append(token.text + (exponent if size != 1 else ""))
        times = " " if self.written.isascii() else "·"
        numerator, denominator = times.join(above) or "1", times.join(below)
        if not below:
            return numerator
        return f"{numerator}/({denominator})" if len(below) > 1 else f"{numerator}/{denominator}"

    def rewritten(self, changes: dict[Token, str]) -> str | None:
        """The string with some words replaced, in brackets if its meaning needs them."""
        versions = []
        for bracketed in (False, True):
            text = self.written
            for token, new in sorted(changes.items(), key=lambda change: -change[0].start):
                is_compound = token.term is not None and not new.isalpha()
                new = f"({new})" if bracketed and is_compound else new
                text = text[: token.start] + new + text[token.end :]
            versions.append(text)
        return self.first_equal(versions)

    def first_equal(self, versions: Iterable[str]) -> str | None:
        for text in versions:
            try:
                unit = parse_unit(text, self.catalogue)
            except UnitError:
                continue
            is_same_size = math.isclose(unit.scale, self.unit.scale, rel_tol=1e-12)
            if is_same_size and replace(unit, scale=self.unit.scale) == self.unit:
                return text
        return None


def _has_alphabet(symbol: str) -> bool:
    """Signs such as %, °C and Å are the same in both notations."""
    return symbol[0].isalpha() and symbol[0] not in "ΔÅ"


def _is_informal(token: Token, term: Term) -> bool:
    has_full_stop = token.text.endswith(".") and token.text.count(".") == 1
    return term.style == "informal" or (
        has_full_stop and term.style == "symbol" and " " not in token.text
    )
