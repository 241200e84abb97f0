"""Parameters that choose the unit of other values: `deg=True`, `units="SI"`."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.evidence import Evidence
from si_lint.analysis.declarations.text.names import kinds_named
from si_lint.analysis.declarations.text.spellings import readings_of
from si_lint.source import syntax

_ANGLE_FLAG = re.compile(r"(?i)(?:\w+_)?(?:(deg|degs|degrees?)|rad|radians?)")
_UNIT_NAME = re.compile(r"(?i)(?:\w+_)?(?:units?|unit_system)|si|metric|imperial")
_INPUT = re.compile(
    r"(?i)\binputs?\b|\bin/out|\b(?:given|assumed?|interpreted|specified|provided)\b"
)
_OUTPUT = re.compile(r"(?i)\boutputs?\b|\bin/out|\breturn|\bresults?\b")
_CONDITION = (
    r"\b(if|when|unless) [`*]*{}[`*]*(?: ?(?:is|==?) ?(?:set to )?[`*]*(not set|\w+)[`*]*)?"
)


class Switch(NamedTuple):
    name: str
    # For a flag that is named for a unit of angle: the unit for True and for False.
    angles: dict[object, Evidence]
    entry: Entry | None

    def governs(self, name: str | None) -> bool | None:
        """Whether its description includes a parameter, or the result. None if it is silent."""
        text = self.entry.description if self.entry else ""
        has_input, has_output = _INPUT.search(text), _OUTPUT.search(text)
        if name and len(name) > 1 and re.search(rf"\b{re.escape(name)}\b", text) and not has_output:
            return True
        return bool(has_input if name else has_output) if has_input or has_output else None


def is_truth_value(node: cst.Param) -> bool:
    is_typed = node.annotation and syntax.last_name(node.annotation.annotation) == "bool"
    return bool(is_typed) or syntax.dotted_name(node.default) in ("True", "False")


@lru_cache(maxsize=4096)
def may_switch(name: str) -> bool:
    return bool(_ANGLE_FLAG.fullmatch(name) or _UNIT_NAME.fullmatch(name))


def switch_of(node: cst.Param, entries: Sequence[Entry]) -> Switch | None:
    name = node.name.value
    angle = _ANGLE_FLAG.fullmatch(name) if is_truth_value(node) else None
    if not (angle or _UNIT_NAME.fullmatch(name)):
        return None
    entry = next((entry for entry in entries if entry.name == name), None)
    units = ("deg", "rad") if angle and angle[1] else ("rad", "deg") if angle else ()
    angles: dict[object, Evidence] = {
        value: Evidence(readings_of([unit]), f"{name}={value}", lines=entry and entry.lines)
        for value, unit in zip((True, False), units, strict=False)
    }
    return Switch(name, angles, entry)


def first_met_under(function: cst.FunctionDef, flag: str) -> set[str]:
    """The names that a body first uses in an `if flag:`, which assigns them."""
    met: set[str] = set()
    found: set[str] = set()
    for statement in function.body.body:
        if type(statement) is cst.If and syntax.dotted_name(statement.test) == flag:
            inner = syntax.statements_in(statement.body.body)
            targets = (target for small in inner for target in syntax.targets_of(small))
            found |= {target.value for target in targets if type(target) is cst.Name} - met
        met |= {node.value for node in syntax.nodes_in([statement]) if type(node) is cst.Name}
    return found


def is_angle(name: str, entries: Sequence[Entry], stated: Evidence | None) -> bool:
    angle = vocabulary.kinds_of("angle")
    if stated and stated.readings:
        return bool(vocabulary.fitting(stated.readings, angle))
    openings = [re.split(r" (?:of|from|at|to|for) |[.,(]", e.description)[0] for e in entries]
    if any(vocabulary.words("made of angles") & set(vocabulary.words_of(t)) for t in openings):
        return False
    heads = [kinds for text in openings if (kinds := kinds_named(text))] or [kinds_named(name)]
    return all(kinds == angle for kinds in heads)


def choices_in(
    text: str, flag: str, read: Callable[[str], Evidence | None]
) -> dict[object, Evidence]:
    """The units of "in degrees, or radians if `deg` is false", by the value of the flag."""
    text = " ".join(text.split())
    found = re.search(_CONDITION.format(re.escape(flag)), text)
    word = (found[2] or "true").lower() if found else ""
    if found is None or word not in ("true", "set", "false", "not set"):
        return {}
    value = (word in ("true", "set")) != (found[1] == "unless")
    before, after = text[: found.start()].strip(" ,("), text[found.end() :].partition(". ")[0]
    if otherwise := re.search(r"(?:else|otherwise),? (.+)|(\S+) otherwise", after):
        chosen, other = before, otherwise[1] or otherwise[2]
    else:
        other, _, chosen = before.rpartition("or ")
    texts = {value: chosen, not value: other.strip(" ,()")}
    units = {key: read(part) or read(f"in {part}") for key, part in texts.items() if part}
    choices: dict[object, Evidence] = {k: u for k, u in units.items() if u and u.readings}
    return choices if len(choices) == 2 else {}
