"""Prepares text for a terminal: escapes control characters, fits the encoding, adds colour."""

from __future__ import annotations

import os
import unicodedata
from typing import Literal, NamedTuple, TextIO

Role = Literal["strong", "fault", "context", "help", "success"]

_COLOURS: dict[Role, str] = {
    "strong": "1",
    "fault": "1;31",
    "context": "1;34",
    "help": "1;36",
    "success": "32",
}
# Controls, formatting marks (which can reverse a line), surrogates and line separators.
_HARMFUL_CATEGORIES = frozenset({"Cc", "Cf", "Cs", "Zl", "Zp"})
_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_SPELLINGS = {
    "π": "pi",
    "τ": "tau",
    "θ": "theta",
    "ω": "omega",
    "°": "deg",
    "Δ": "delta_",
    "\N{MICRO SIGN}": "u",
    "\N{GREEK SMALL LETTER MU}": "u",
    "\N{OHM SIGN}": "ohm",
    "\N{GREEK CAPITAL LETTER OMEGA}": "ohm",
    "·": "*",
    "×": "*",
    "−": "-",
    "…": "...",
    "≈": "~",
}


def harmless(text: str) -> str:
    """The text on one line, with an escape for each character that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(
        _escape(character) if unicodedata.category(character) in _HARMFUL_CATEGORIES else character
        for character in text
    )


def width(text: str) -> int:
    """How many cells of a terminal a harmless text takes."""
    return len(text) if text.isascii() else sum(map(_cells, text))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


class Style(NamedTuple):
    colour: bool = False
    encoding: str = "utf-8"

    @classmethod
    def of(cls, stream: TextIO) -> Style:
        colour = (
            stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        )
        return cls(colour, stream.encoding or "utf-8")

    def paint(self, text: str, role: Role) -> str:
        return f"\x1b[{_COLOURS[role]}m{text}\x1b[0m" if self.colour and text else text

    def literal(self, text: str) -> str:
        """A path or source code: what the terminal lacks is escaped, never respelled."""
        return harmless(text).encode(self.encoding, "backslashreplace").decode(self.encoding)

    def prose(self, text: str) -> str:
        """A message: where the terminal lacks `2π` or `m²`, it gets `2pi` and `m^2`."""
        if self._can_show(text):
            return harmless(text)
        spelled = []
        for before, character in zip(" " + text, text, strict=False):
            if character in _SUPERSCRIPTS:
                # All or none: Latin-1 has ¹ but no ⁻.
                spelled.append(("" if before in _SUPERSCRIPTS else "^") + _SUPERSCRIPTS[character])
            elif self._can_show(character):
                spelled.append(character)
            else:
                spelled.append(_SPELLINGS.get(character, character))
        return self.literal("".join(spelled))

    def _can_show(self, text: str) -> bool:
        try:
            text.encode(self.encoding)
        except UnicodeEncodeError:
            return False
        return True


def _escape(character: str) -> str:
    return character.encode("unicode_escape").decode("ascii")


def _cells(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in ("W", "F") else 1
