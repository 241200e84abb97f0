"""The one place that decides whether a mismatch of inferred units is reported.

It is a finding, a doubt that only `--strict` shows, or our own misreading. That depends on the kind
of mismatch, on the evidence for the two units, and on the named doubts of `doubts.py`.
"""

from __future__ import annotations

from dataclasses import replace
from enum import Enum, auto

from si_lint.analysis.inference.doubts import first_doubt
from si_lint.analysis.inference.mismatches import Mismatch, mismatch_of
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Fault
from si_lint.quantities.evidence import Basis, basis_of, is_confirmed
from si_lint.quantities.quantity import SECOND_HAND, Quantity


class _Weight(Enum):
    """How far a unit is trusted. A mismatch is as credible as the less trusted of its two units."""

    CONFIRMED = auto()
    STATED = auto()  # by a docstring entry or a comment alone
    GUESSED = auto()  # from a name, running prose, a label or a use alone, or at second hand


class _Decision(Enum):
    FINDING = auto()
    DOUBT = auto()
    MISREADING = auto()


_FINDING, _DOUBT, _MISREADING = _Decision
# The columns are in the order of `_Weight`: confirmed, stated, guessed.
_DECISIONS = {
    Mismatch.CONVERSION: (_FINDING, _FINDING, _FINDING),
    Mismatch.KIND: (_FINDING, _FINDING, _DOUBT),
    Mismatch.ODD_SCALE: (_FINDING, _FINDING, _DOUBT),
    Mismatch.DIMENSION: (_FINDING, _DOUBT, _MISREADING),
}
_UNCONFIRMED = "nothing else confirms the unit that was inferred"


def weighed(frame: Frame, fault: Fault) -> Fault | None:
    """The fault as a finding or as a doubt. None if it is taken for a misreading."""
    if fault.basis is Basis.ANNOTATION or not fault.is_certain:
        return fault
    cause = fault.cause
    mismatch = mismatch_of(cause)
    weight = max((_weight_of(side) for side in (cause.found, cause.wanted)), key=lambda w: w.value)
    decision = _DECISIONS[mismatch][weight.value - 1]
    if decision is _MISREADING:
        return None
    doubt = first_doubt(frame, fault, mismatch) or (_UNCONFIRMED if decision is _DOUBT else "")
    return replace(fault, doubt=doubt) if doubt else fault


def _weight_of(value: Quantity | None) -> _Weight:
    if value is None or is_confirmed(value):
        return _Weight.CONFIRMED
    is_stated = basis_of(value) >= Basis.COMMENT and not value.traits & SECOND_HAND
    return _Weight.STATED if is_stated else _Weight.GUESSED
