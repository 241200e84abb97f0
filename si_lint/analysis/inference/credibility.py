"""Text is looser about dimensions than an annotation is. These mismatches are its habits."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities.factors import Role, factors_of, has_role, is_fitted, product_of
from si_lint.quantities.quantity import COUNTED, RADIANS, SHIFTED, TIME, Quantity
from si_lint.quantities.readings import quotient
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax
from si_lint.units.algebra import BIT, ONE, same_scale

# Text calls a bar an atmosphere.
_LOOSE_SCALE = 0.03
# And it takes 1000 for 1024, up to three times over.
_LOOSE_SIZE = 0.08


def is_credible(frame: Frame, fault: Fault) -> bool:
    verdict = fault.verdict
    if verdict is None or not _rests_on_text(frame, fault):
        return True
    if fault.inner:  # a helper may well add unlike things, as the length of a plotted line does
        return verdict.cause is not Cause.DIMENSION or fault.site.meeting is Meeting.DECLARED
    found, wanted = fault.found, fault.wanted
    if found is None or wanted is None:
        return True
    if (found.traits | wanted.traits) & COUNTED:
        return False  # a count may be of hours, or of rows in each
    if verdict.cause in (Cause.SCALE, Cause.DIMENSION) and _is_a_line(found):
        return False
    if verdict.cause is Cause.SCALE:
        applied = product_of(quotient(found.factors, wanted.factors))
        slack = _LOOSE_SIZE if wanted.unit.tags[BIT] else _LOOSE_SCALE
        if abs(applied / verdict.factor - 1) < slack:
            return False
        if fault.site.meeting is Meeting.ADDED and _packs_digits(found, applied / verdict.factor):
            return False
        if found.unit == ONE and _is_pure(wanted) and has_role(found.factors, Role.PURE):
            return False  # the 4 of `4 * a / b` may be 4 %
        return not (found.unit == ONE == wanted.unit and _is_fit(frame))
    if verdict.cause is not Cause.DIMENSION:
        return True
    if _has_a_rate(found, wanted) or _has_a_rate(wanted, found):
        return False
    if wanted is RADIANS and not fault.site.evidence and found.dimension is TIME and found.written:
        return not same_scale(found.unit.scale, 1)  # `sin(seconds)` sways at a radian a second
    # A direction or a fitted number goes where the quantity would, and "[-]" is a template's.
    if fault.site.meeting is Meeting.DECLARED:
        if _is_pure(found) or (_is_pure(wanted) and fault.site.evidence):
            return False
    has_root = any(power.denominator > 1 for _, power in (found.unit / wanted.unit).dimension.items)
    return not (has_root and (found.factors or wanted.factors)) and not _is_fit(frame)


def _is_pure(value: Quantity) -> bool:
    return not value.dimension and not value.unit.tags


def _packs_digits(value: Quantity, excess: float) -> bool:
    """`hours * 100 + minutes` writes a time of day, with 100 for each 60."""
    places = (1, 2, -1, -2) if value.dimension is TIME else ()
    return any(same_scale(excess, (100 / 60) ** place) for place in places)


def _has_a_slope(value: Quantity) -> bool:
    return any(f.role is Role.PURE and f.value not in (1, 2, 0.5) for f in value.factors)


def _has_a_rate(value: Quantity, other: Quantity) -> bool:
    """The 5 of `x + 5 * t` is a speed, and the 10 of `10 * mass` is gravity."""
    is_one = [power for _, power in value.parts.items] == [1] and len(value.factors) == 1
    is_unlike = not _is_pure(other) and set(value.dimension) != set(other.dimension)
    return is_one and is_unlike and bool(value.dimension) and _has_a_slope(value)


def _is_a_line(value: Quantity) -> bool:
    """The 4 of `110 + 4 * (qc - 10)` is a slope, in whatever unit the result needs."""
    return bool(value.traits & SHIFTED and value.dimension) and _has_a_slope(value)


def _is_fit(frame: Frame) -> bool:
    """An empirical formula takes its inputs as so many of their units."""
    nodes = syntax.nodes_in(frame.line.body) if frame.line else ()
    numbers = (node.evaluated_value for node in nodes if type(node) is cst.Float)
    return any(is_fitted(factor) for number in numbers for factor in factors_of(number))


def _rests_on_text(frame: Frame, fault: Fault) -> bool:
    """Where annotations may be at work, `--infer` must not hide what a plain run reports."""
    site, function = fault.site, frame.function
    if site.evidence:
        return True
    if site.declaration and not site.declaration.module.location.is_stub:
        return False
    declarations = (p.declaration for p in function.parameters) if function else ()
    return not frame.module.count("Annotated") and not any(
        d and not d.evidence and not isinstance(d.value, Instance) for d in declarations
    )
