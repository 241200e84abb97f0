"""One source, one unit: a value that is converted in most places and raw in one is a slip there.

Each run notes what its uses demand of the values that nothing declares. When all the functions of
a module have run, the uses of each source are compared. No other file has a say, so a file gets
the same findings alone as in its tree.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator

import libcst as cst

from si_lint.analysis.inference import telling_numbers
from si_lint.analysis.inference.open_values import Open, variable_name
from si_lint.analysis.inference.stated import key_in
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Fault, Meeting, Site, Use
from si_lint.analysis.values.kinds import Declaration
from si_lint.quantities import products
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import Basis, resting_on
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax
from si_lint.units.algebra import same_scale

# Parameters that differ in one of these alone are a pair, such as `lat1` and `lon2`.
_PAIRED = re.compile(
    r"\d+$|(?:lat|lon|lng)(?:g?itude)?|min|max|(?<![a-z])[xy](?![a-z])", re.IGNORECASE
)
_OWN = "own"


def note_use(
    frame: Frame, node: cst.CSTNode, origin: Open | None, reason: Declaration, is_conversion: bool
) -> Use | None:
    """A use that demands a unit of a value, if that value comes from a source."""
    source = _source_of(frame, node, origin)
    if source is None or frame.for_caller or not isinstance(reason.value, Quantity):
        return None
    unit = products.with_conversions_applied(reason.value)
    if unit is None:
        return None
    is_converted = is_conversion or not same_scale(unit.unit.scale, reason.value.unit.scale)
    return Use(
        source,
        node,
        reason._replace(value=unit),
        is_converted,
        frame.function.node if frame.function else None,
        frame.branch_depth > 0,
    )


def _source_of(frame: Frame, node: cst.CSTNode, origin: Open | None) -> Hashable | None:
    function = frame.function
    if function is None:
        return None
    if origin is not None and origin.source is not None:
        if type(origin.source) is not cst.Param:
            return None  # the use is followed back to the expression that gave the value
        return _OWN, function.node, _PAIRED.sub("*", origin.source.name.value)
    if type(node) is cst.Attribute and (owner := syntax.dotted_name(node.value)):
        if function.owner and owner == function.first_parameter:
            return _OWN, function.owner.node, node.attr.value
        return "attribute", owner, node.attr.value
    key = key_in(node) if type(node) is cst.Subscript else None
    return key and ("key", key)


def dissenters(uses: Iterable[Use]) -> Iterator[Fault]:
    """Each use that stands alone against the other uses of its source."""
    by_source: dict[Hashable, dict[cst.CSTNode, Use]] = {}
    for use in uses:
        by_source.setdefault(use.source, {}).setdefault(use.node, use)
    for source, found in by_source.items():
        converted = [use for use in found.values() if use.is_converted]
        if not converted or not all(_agree(converted[0], use) for use in converted):
            continue
        others = [use for use in found.values() if _agree(converted[0], use)]
        lone = [use for use in found.values() if not _agree(converted[0], use)]
        # An attribute of a stranger, or a key, may belong to several things. Its uses must be more.
        is_own = isinstance(source, tuple) and source[0] == _OWN
        if len({use.function for use in lone}) == 1 and len(others) > (not is_own):
            if not any(_may_be_on_another_path(lone[0], use) for use in others):
                yield from _fault(lone[0], others)


def _agree(first: Use, second: Use) -> bool:
    assert isinstance(first.reason.value, Quantity) and isinstance(second.reason.value, Quantity)
    verdict = judge(first.reason.value, second.reason.value)
    return verdict is None or not verdict.is_fault or verdict.cause is Cause.DIMENSION


def _may_be_on_another_path(lone: Use, other: Use) -> bool:
    """`radians(x) if in_degrees else x` is right, and a run on one path has checked the rest."""
    is_same = lone.function is other.function and variable_name(lone.node) == variable_name(
        other.node
    )
    return is_same and (lone.is_conditional or other.is_conditional)


def _fault(lone: Use, others: list[Use]) -> Iterator[Fault]:
    witness = next(use for use in others if use.is_converted)
    found, wanted = witness.reason.value, lone.reason.value
    assert isinstance(found, Quantity) and isinstance(wanted, Quantity)
    verdict = judge(found, wanted)
    assert verdict is not None
    is_scale = verdict.cause is Cause.SCALE
    if is_scale and not telling_numbers.is_customary(verdict.factor, is_ratio=True):
        return
    operand = lone.node if isinstance(lone.node, cst.BaseExpression) else None
    evidence = tuple(use.reason for use in others if use.is_converted)
    site = Site(Meeting.USED, operand=operand)
    yield Fault(lone.node, site, verdict, resting_on(found, Basis.USE), wanted, evidence=evidence)
