"""The help of a finding that rests on inferred units, where the text may be what is wrong."""

from __future__ import annotations

from si_lint.analysis.diagnosis.mistakes import Mistake
from si_lint.analysis.diagnosis.related import evidence_shown
from si_lint.quantities.evidence import Basis
from si_lint.rules.findings import lone_dissenter

# By the first word of `Declaration.evidence`. Any other evidence is a use of the value.
_SOURCE_BY_VERB = {
    "documented": "docstring",
    "noted": "comment",
    "named": "name",
    "described": "description",
    "labelled": "label",
    "printed": "printed text",
}
_SOURCE_BY_BASIS = {
    Basis.DOCSTRING: "docstring",
    Basis.COMMENT: "comment",
    Basis.NAME: "name",
    Basis.WORD: "name",
    Basis.PROSE: "description",
    Basis.LABEL: "label",
}


def with_caution(mistake: Mistake, advice: str | None) -> str:
    """The caution holds no "; ", since `wrong_texts.py` splits the help at the first."""
    repair = f"if the units shown are right: {advice}" if advice else ""
    if mistake.shared_text is not None:
        caution = lone_dissenter(len(mistake.echoes) + 1)
    else:
        caution = _what_to_check(mistake)
    return "; ".join(filter(None, (caution, repair)))


def _what_to_check(mistake: Mistake) -> str:
    verbs = (text.evidence.partition(" ")[0] for text in evidence_shown(mistake))
    sources = [_SOURCE_BY_VERB.get(verb, "use") for verb in verbs]
    first, *others = sources or [_SOURCE_BY_BASIS.get(mistake.fault.basis, "use")]
    if not others:
        return f"check the {first} that gives the unit"
    both = f"{first}s" if others == [first] else f"{first} and the {others[0]}"
    return f"check the {both} that give the units"
