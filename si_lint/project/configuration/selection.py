"""Which rules are on. A selector is a code, the start of one, or a rule's name."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from si_lint.project.reports import is_failure
from si_lint.rules.registry import RULES, find_rule

_DEFAULT = frozenset(code for code, rule in RULES.items() if rule.default == "on")
_STRICT = frozenset(code for code, rule in RULES.items() if rule.default == "strict")
# A file that could not be checked must not pass just because `select` left these out.
_FAILURES = frozenset(code for code in RULES if is_failure(code))


def prefix_of(selector: str) -> str | None:
    """The start of the codes that a selector means, or None if it means no rule."""
    if rule := find_rule(selector):
        return rule.code
    # `units` is the parent of all the names, as in mypy, and `ALL` is ruff's word.
    prefix = "SIL" if selector in ("units", "ALL") else selector.upper()
    known = prefix.startswith("SIL") and any(code.startswith(prefix) for code in RULES)
    return prefix if known else None


def codes_of(selectors: Iterable[str]) -> frozenset[str]:
    prefixes = tuple(filter(None, map(prefix_of, selectors)))
    return frozenset(code for code in RULES if code.startswith(prefixes))


def select_rules(layers: Sequence[Mapping[str, Any]]) -> frozenset[str]:
    """Apply each layer of settings to the result of the one before: the file, then the options."""
    selected = set(_DEFAULT)
    for layer in layers:
        if "select" in layer:
            selected = set(_FAILURES)
        if layer.get("strict"):
            selected |= _STRICT
        verdicts = [
            (prefix_of(selector) or selector, key == "ignore")
            for key in ("select", "extend-select", "ignore")
            for selector in layer.get(key, ())
        ]
        # The narrower selector wins, and between equals `ignore` does.
        for prefix, ignored in sorted(verdicts, key=lambda verdict: (len(verdict[0]), verdict[1])):
            codes = codes_of([prefix])
            selected = selected - codes if ignored else selected | codes
    return frozenset(selected)
