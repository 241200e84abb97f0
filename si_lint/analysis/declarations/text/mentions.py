"""What running text says of a named value: "`z` is in metres", "all angles in degrees"."""

from __future__ import annotations

import re
from collections.abc import Collection

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import Evidence, agreed
from si_lint.analysis.declarations.text.names import kinds_named
from si_lint.analysis.declarations.text.prose import Description
from si_lint.units.catalogue import Catalogue

_STATEMENT = re.compile(
    r"(?<![\w`*])(?<![-+*/=] )((?:[`*]*\w+[`*]*(?:, ?|,? and )){0,8}[`*]*\w+[`*]*)"
    r"(?:,? (?:is|are|must|should|be|both|all|given|specified|expressed))*:? (?=in |[\[(])"
)
# What follows these is the result, even if a parameter has its name.
_OF_RESULT = re.compile(
    r"(?i)\b(?:returns?|returned|output|gets?|computes?|calculates?|to|into|if|when)"
    r" (?:(?!from|for|given|at|of|with)\w+ ){0,3}$"
)
_ALTERNATIVE = re.compile(r"\b(?:or|if|unless|default|otherwise)\b")


def mentioned(
    name: str, text: str, catalogue: Catalogue, variables: Collection[str]
) -> Evidence | None:
    kinds = kinds_named(name)
    if name not in text and not (len(kinds) == 1 and re.search(r"s (?:are|in)\b", text)):
        return None
    text = " ".join(text.split())
    stated = []
    for found in _STATEMENT.finditer(text):
        subjects = re.findall(r"\w+", found[1])
        before, after = text[: found.start()], text[found.end() :]
        is_named = name in subjects and (name not in "aA" or found[1] != name)
        # "Angles are in degrees" speaks of each parameter that can only be an angle.
        is_covered = (
            len(kinds) == 1
            and re.search(r"(?i)(?:^|[.:] |\ball )(?:input )?$", before)
            and any(s[-1] == "s" and vocabulary.kinds_of(s.lower()[:-1]) == kinds for s in subjects)
        )
        if (is_named or is_covered) and not _OF_RESULT.search(before):
            if not _ALTERNATIVE.search(after.partition(". ")[0]):
                stated.append(Description(name, after, catalogue, variables).first_unit())
    return agreed(stated)
