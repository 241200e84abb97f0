"""The rules. Each has one home: its page, `pages/CODE-name.md`.

The file's name gives the code and the name, which is all that a check needs. The page itself is
read only when its text is asked for. It holds a one-line summary, the explanation, and the
sections `Wrong`, `Right` and `Source`.
"""

from __future__ import annotations

import os
from functools import cached_property
from typing import Literal

Default = Literal["on", "off", "strict"]

_PAGES = os.path.join(os.path.dirname(__file__), "pages")
_DEFAULT_OF_FAMILY: dict[str, Default] = {"SIL5": "off", "SIL6": "strict", "SIL7": "off"}


class Rule:
    def __init__(self, code: str, name: str) -> None:
        self.code = code
        self.name = name
        self.default: Default = _DEFAULT_OF_FAMILY.get(code[:4], "on")

    def __repr__(self) -> str:
        return f"Rule({self.code!r}, {self.name!r})"

    @property
    def summary(self) -> str:
        return self._sections[""].partition("\n")[0]

    @property
    def explanation(self) -> str:
        return self._sections[""].partition("\n")[2].strip()

    @property
    def wrong(self) -> str:
        """A whole module that gets this finding and no other. Empty if no code deserves it."""
        return self._example("Wrong")

    @property
    def right(self) -> str:
        """The same module, repaired."""
        return self._example("Right")

    @property
    def clause(self) -> str:
        """Where the standards say so. Empty for a rule about the checker itself."""
        return " ".join(self._sections.get("Source", "").split())

    def _example(self, heading: str) -> str:
        return self._sections.get(heading, "").removeprefix("```python\n").removesuffix("```")

    @cached_property
    def _sections(self) -> dict[str, str]:
        with open(os.path.join(_PAGES, f"{self.code}-{self.name}.md"), encoding="utf-8") as file:
            opening, *sections = file.read().split("\n## ")
        parts = (section.partition("\n") for section in sections)
        return {"": opening.strip()} | {heading: body.strip() for heading, _, body in parts}


def _list_rules() -> dict[str, Rule]:
    pages = (page for page in os.listdir(_PAGES) if page.startswith("SIL") and page.endswith(".md"))
    titles = (page.removesuffix(".md").split("-", 1) for page in sorted(pages))
    return {code: Rule(code, name) for code, name in titles}


RULES = _list_rules()
_BY_NAME = {rule.name: rule for rule in RULES.values()}


def find_rule(code_or_name: str) -> Rule | None:
    return RULES.get(code_or_name.upper()) or _BY_NAME.get(code_or_name.lower())
