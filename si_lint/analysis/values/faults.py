"""A mismatch of units, as the interpreter records it. Wording and positions are added later."""

from __future__ import annotations

from collections.abc import Hashable
from enum import Enum
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import Declaration
from si_lint.analysis.values.places import Place
from si_lint.quantities.evidence import Basis, basis_of
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Verdict


class Meeting(Enum):
    """How a value met the unit that it should have. The text completes "x is in A, but ..."."""

    DECLARED = "{} is expected"
    ADDED = "it is added to {}"
    SUBTRACTED = "it is subtracted from {}"
    REDUCED = "{} is subtracted from it"
    CONVERTED = "it is converted as if it were in {}"
    COMPARED = "it is compared with {}"
    JOINED = "it must agree with {}"
    STORED = "it is stored in an array of {}"
    USED = "here alone it is used as if it were in {}"
    OVERRIDDEN = "the base class declares {}"


class Site(NamedTuple):
    """Where and how a value is checked."""

    meeting: Meeting
    # What is checked, such as "argument `{}`". Without it, the operand's own code names it.
    subject: str = ""
    name: str = ""
    declaration: Place | None = None
    # The expression that a repair would convert, where there is one.
    operand: cst.BaseExpression | None = None
    # Why the unit is expected, where no annotation declares it.
    evidence: str = ""


@immutable
class Fault:
    node: cst.CSTNode
    site: Site
    # None for an unknown value that meets a declared unit.
    verdict: Verdict | None
    found: Quantity | None
    wanted: Quantity | None
    # The names that are local here, and so cannot be the `math` that a repair needs.
    local_names: frozenset[str] = frozenset()
    # Set if the fault is inside a called function, and arises only with this caller's units.
    inner: InnerFault | None = None
    # Why a mismatch of inferred units may be no mistake.
    doubt: str = ""
    # The sources of the units, if rerunning the function would not find them: words in names, or
    # uses in other functions.
    evidence: tuple[Declaration, ...] = ()

    @property
    def is_certain(self) -> bool:
        return self.verdict is not None and self.verdict.is_fault and not self.doubt

    @property
    def cause(self) -> Fault:
        """The fault where the two units meet, which may be inside a helper."""
        return self.inner.fault if self.inner else self

    @property
    def basis(self) -> Basis:
        return basis_of(self.cause.found, self.cause.wanted)


class InnerFault(NamedTuple):
    function: str
    place: Place
    fault: Fault


class Use(NamedTuple):
    """A place that demands a unit of a value which nothing declares."""

    # What identifies the value across its function, class or module.
    source: Hashable
    node: cst.CSTNode
    reason: Declaration
    is_converted: bool
    function: cst.CSTNode | None
    is_conditional: bool
