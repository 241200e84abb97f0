"""The grammar of a unit string: from tokens to a flat list of factors.

unit     = [product] { ("/" | "per") product }
product  = power { ["·" | "*" | "." | "-"] power }
power    = { "√" | "square" | ... } (word | number | variable | "(" unit ")") [exponent]
"""

from __future__ import annotations

from typing import NamedTuple

from si_lint.units.algebra import Exponent, exact
from si_lint.units.errors import Cause, UnitError
from si_lint.units.limits import MAX_LENGTH, MAX_NESTING, bounded, past_limit
from si_lint.units.scanner import Kind, Token, scan
from si_lint.units.spelling import diagnose
from si_lint.units.vocabulary import Vocabulary

_OPERANDS = (Kind.UNIT, Kind.UNKNOWN, Kind.VARIABLE, Kind.NUMBER, Kind.OPEN, Kind.RAISER)
_DASHES = ("-", "–", "—", "−")


class Factor(NamedTuple):
    """A unit, number or variable, with the power that it has in the whole string."""

    token: Token
    power: Exponent


class Formula(NamedTuple):
    tokens: list[Token]
    factors: list[Factor]
    # The largest number of slashes within one pair of brackets.
    solidi: int


def read_formula(text: str, vocabulary: Vocabulary) -> Formula:
    if len(text) > MAX_LENGTH:
        raise past_limit(f"a unit may be at most {MAX_LENGTH} characters long", MAX_LENGTH)
    if text.strip() in _DASHES:
        return Formula([], [], 0)
    if not text.strip():
        raise UnitError("the unit is empty; a pure number is `1`", 0, "1")
    return _Reader(text, vocabulary).read()


class _Reader:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text = text
        self.vocabulary = vocabulary
        self.tokens = scan(text, vocabulary)
        self.index = 0
        self.depth = 0
        self.solidi = 0
        # Raised only after parsing, so that a plain mistake is reported before an ambiguity.
        self.ambiguity: UnitError | None = None

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    def take(self) -> Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def read(self) -> Formula:
        factors = self.quotient()
        if self.next.kind is not Kind.END:
            raise self.unexpected()
        if self.ambiguity:
            raise self.ambiguity
        return Formula(self.tokens, factors, self.solidi)

    def quotient(self) -> list[Factor]:
        dividers = (Kind.SOLIDUS, Kind.PER)
        start = self.next.start
        factors = [] if self.next.kind in dividers else self.product()[0]
        solidi = 0
        while self.next.kind in dividers:
            divider = self.take()
            first = self.index
            below, loose = self.product()
            if divider.kind is Kind.SOLIDUS:
                solidi += 1
                if loose is not None:
                    self.note_loose_denominator(start, divider, first, loose)
            factors += self.raised(below, -1, divider)
        self.solidi = max(self.solidi, solidi)
        return factors

    def product(self) -> tuple[list[Factor], int | None]:
        """The factors, and the index of the token at which a denominator might have ended.

        A hyphen binds more tightly than a solidus ("J/kg-K"), and so do a number ("L/100 km")
        and the lack of any space ("W/m2K").
        """
        factors = self.power()
        loose = None
        while self.next.kind in (Kind.TIMES, Kind.HYPHEN, *_OPERANDS):
            numeric = all(factor.token.kind is Kind.NUMBER for factor in factors)
            tight = self.next.kind is Kind.HYPHEN or (numeric and self.next.kind is not Kind.TIMES)
            if loose is None and not (tight or self.is_run_together()):
                loose = self.index
            sign = self.take() if self.next.kind in (Kind.TIMES, Kind.HYPHEN) else None
            if sign and sign.kind is Kind.HYPHEN and (numeric or self.next.start != sign.end):
                raise UnitError("a unit cannot hold a subtraction or a range", sign.start)
            if self.next.kind is Kind.NUMBER and not numeric:
                message = "a number goes before the units, and an exponent after `^`"
                raise UnitError(message, self.next.start)
            factors += self.power()
        return factors, loose

    def is_run_together(self) -> bool:
        last = self.tokens[self.index - 1]
        touches = last.end == self.next.start and last.kind is not Kind.CLOSE
        return touches and self.next.kind is Kind.UNIT

    def is_at_sheet_square(self) -> bool:
        """Whether this is the "sq" of sheet resistance, "ohm/sq", which is dimensionless."""
        first = self.tokens[0].term
        if not first or first.entry.name != "ohm" or self.index != 2 or len(self.tokens) != 4:
            return False
        return self.next.kind is Kind.RAISER and self.next.exponent == 2

    def power(self) -> list[Factor]:
        if self.is_at_sheet_square():
            self.take()
            return []
        raisers = []
        while self.next.kind is Kind.RAISER:
            raisers.append(self.take())
        is_word = self.next.kind is Kind.UNIT
        factors = self.operand()
        if self.next.kind is Kind.POWER:
            exponent = self.take()
            # A contraction's exponent belongs to its last unit: "kgm^2".
            kept = len(factors) - 1 if is_word else 0
            factors[kept:] = self.raised(factors[kept:], exponent.exponent, exponent)
        for raiser in raisers:
            factors = self.raised(factors, raiser.exponent, raiser)
        return factors

    def raised(self, factors: list[Factor], exponent: Exponent, at: Token) -> list[Factor]:
        bounded(exponent, at.start)
        return [Factor(f.token, bounded(exact(f.power * exponent), at.start)) for f in factors]

    def operand(self) -> list[Factor]:
        token = self.next
        if token.kind not in _OPERANDS:
            raise self.unexpected()
        self.take()
        if token.kind is Kind.OPEN:
            return self.group(token)
        if token.kind is Kind.UNKNOWN:
            raise self.unknown(token)
        if token.kind is Kind.NUMBER and not token.number > 0:
            raise UnitError("a number in a unit must be positive", token.start)
        return self.word(token)

    def group(self, opening: Token) -> list[Factor]:
        self.depth += 1
        if self.depth > MAX_NESTING:
            message = f"brackets in a unit may nest at most {MAX_NESTING} deep"
            raise past_limit(message, opening.start)
        factors = self.quotient()
        closing = ")" if opening.text == "(" else "]"
        if self.next.kind is Kind.END:
            message = f"`{opening.text}` is never closed"
            raise UnitError(message, opening.start, self.text.rstrip() + closing)
        if self.next.text != closing:
            raise self.unexpected()
        self.take()
        self.depth -= 1
        return factors

    def word(self, token: Token) -> list[Factor]:
        if token.term is None:
            return [Factor(token, 1)]
        entry = token.term.entry
        if entry.standing == "vague":
            message = f"`{token.text}` has no single meaning; define it in [tool.si-lint.units]"
            raise UnitError(message, token.start, cause=Cause.VAGUE)
        if entry.standing == "ambiguous":
            readings = [self.replaced(token, r) for r in entry.definition.split(", ")]
            self.note_ambiguity(token.text, token.start, readings)
        if "contraction" not in entry.traits:
            return [Factor(token, 1)]
        factors = []
        prefix = token.term.prefix
        for part, power in read_formula(entry.definition, self.vocabulary.standard).factors:
            term = part.term and part.term._replace(prefix=prefix or part.term.prefix)
            factors.append(Factor(token._replace(term=term), power))
            prefix = None
        return factors

    def note_loose_denominator(self, start: int, solidus: Token, first: int, loose: int) -> None:
        text, tokens = self.text, self.tokens
        end = tokens[self.index - 1].end
        outside = tokens[loose + (tokens[loose].kind is Kind.TIMES)].start
        below = text[tokens[first].start : end]
        under = f"{text[: solidus.end]}({below}){text[end:]}"
        fraction = text[start : tokens[loose - 1].end]
        beside = f"{text[:start]}({fraction})·{text[outside:]}"
        self.note_ambiguity(text.strip(), tokens[loose - 1].end, [under, beside])

    def note_ambiguity(self, what: str, position: int, readings: list[str]) -> None:
        choices = " or ".join(f"`{reading}`" for reading in readings)
        message = f"`{what}` is ambiguous: write {choices}"
        self.ambiguity = self.ambiguity or UnitError(message, position, None, tuple(readings))

    def unknown(self, token: Token) -> UnitError:
        slip = diagnose(token.text, self.vocabulary)
        message = f"`{token.text}` is not a known unit"
        if slip is None:
            return UnitError(message, token.start, cause=Cause.UNKNOWN)
        mended = slip.mended
        if mended and not mended.isalpha() and token.start and self.text[token.start - 1] == "/":
            mended = f"({mended})"
        suggestion = mended and self.replaced(token, mended)
        return UnitError(f"{message}: {slip.reason}", token.start, suggestion, cause=Cause.UNKNOWN)

    def unexpected(self) -> UnitError:
        token = self.next
        if token.kind is Kind.END:
            last = self.tokens[self.index - 1]
            message = f"a unit is missing after `{last.text}`"
            return UnitError(message, last.start, self.replaced(last, "").strip() or None)
        if token.text in ("^", "**"):
            message = f"`{token.text}` needs a number after it, such as 2, -1 or (1/2)"
            return UnitError(message, token.start)
        shown = token.text if token.text.isprintable() else ascii(token.text)[1:-1]
        is_stray = token.kind in (Kind.CLOSE, Kind.SOLIDUS, Kind.TIMES)
        suggestion = self.replaced(token, "") if is_stray else None
        return UnitError(f"`{shown}` is out of place in a unit", token.start, suggestion or None)

    def replaced(self, token: Token, new: str) -> str:
        return self.text[: token.start] + new + self.text[token.end :]
