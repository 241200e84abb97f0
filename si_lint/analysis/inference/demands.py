"""A value of unknown unit takes the one that its use demands, through sums and products."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.inference import angles, sources, terms
from si_lint.analysis.inference.open_values import Memory, Open, variable_name
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.kinds import Declaration
from si_lint.quantities import products
from si_lint.quantities.evidence import Basis, resting_on
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import Quantity
from si_lint.units.algebra import RADIAN

# Any other literal may hold a unit or a conversion of its own, and leaves the unknown open.
_TELLING_ROLES = (Role.PURE, Role.KNOWN, Role.UNMISTAKABLE, Role.ANGLE, Role.UNSTATED)
_LONGEST_CHAIN = 8


def says_something(unit: Quantity) -> bool:
    """A pure number may be a count of anything, or an angle."""
    if unit.is_literal or unit.taint or unit.unit.variables:
        return False
    is_plain = all(factor.role in _TELLING_ROLES for factor in unit.factors)
    return is_plain and bool(unit.dimension or unit.unit.tags[RADIAN])


class Demand:
    def __init__(
        self, frame: Frame, memory: Memory, reason: Declaration, *, converts: bool = False
    ) -> None:
        """`converts` says that the use is a conversion, such as `radians(x)`."""
        self._frame, self._memory, self._reason = frame, memory, reason
        self._converts = converts
        self._steps_left = _LONGEST_CHAIN

    def of(self, node: cst.CSTNode, wanted: Quantity) -> Quantity | None:
        """Solve for what is unknown in `node`. Gives the unit that it has after all, if any."""
        seen = self._memory.seen
        if not says_something(wanted) or not terms.is_unsettled(seen.get(node)):
            return None
        node = terms.unwrapped(seen, node)
        if type(node) is not cst.BinaryOperation:
            return self._of_variable(node, wanted)
        if wanted.has_zero:  # either term may be the difference
            return None
        if terms.is_product(node):
            return self._of_product(node, wanted)
        if type(node.operator) not in (cst.Add, cst.Subtract, cst.Modulo):
            return None
        if angles.is_angle(wanted) and (hint := angles.hint_in(self._frame, seen, node)):
            if found := self._hinted(node, hint, wanted):
                return found
        left = self.of(node.left, wanted)
        return left or self.of(node.right, wanted)

    def _of_product(self, node: cst.BinaryOperation, wanted: Quantity) -> Quantity | None:
        product = terms.with_one_unknown(self._memory.seen, node)
        if product is None or product.known.taint or product.known.points:
            return None
        known, unknown, power = product
        if has_role(known.factors, Role.UNSTATED):
            return None
        rest = products.divide(wanted, known) if power > 0 else products.divide(known, wanted)
        found = rest and self.of(unknown, rest)
        return found and (products.multiply if power > 0 else products.divide)(known, found)

    def _hinted(self, node: cst.CSTNode, hint: Declaration, wanted: Quantity) -> Quantity | None:
        assert isinstance(hint.value, Quantity)
        # A number tells degrees from radians, but 10 or 90 may as well be arcseconds.
        rival = angles.RADIANS if hint.value is angles.DEGREES else angles.DEGREES
        if not angles.same_angle_unit(wanted, rival):
            return None
        if wanted.factors and not angles.is_firm(wanted):
            return None
        if self._frame.observer is not None:
            self._frame.observer.assumed(node, hint)
        return hint.value

    def _of_variable(self, node: cst.CSTNode, wanted: Quantity) -> Quantity | None:
        frame, memory = self._frame, self._memory
        current = memory.now(frame, node)
        if current is not None and current.solved is not None:  # since `node` was read
            if frame.observer is not None:
                frame.observer.assumed(node, current.solved)
            return current.solved.value if isinstance(current.solved.value, Quantity) else None
        origin = current or memory.held.get(node)
        solved = self._reason._replace(value=resting_on(wanted, Basis.USE))
        if use := sources.note_use(frame, node, origin, solved, self._converts):
            memory.uses.append(use)
        if origin is None:
            return None
        if origin.hint and angles.is_angle(wanted):
            if found := self._hinted(node, origin.hint, wanted):
                return found
        if found := self._of_source(origin, solved):
            return found
        if variable_name(node) != (
            frame.function and frame.function.owner and frame.function.first_parameter
        ):
            memory.amend(frame, node, solved=solved)
        return None

    def _of_source(self, origin: Open, solved: Declaration) -> Quantity | None:
        assert isinstance(solved.value, Quantity)
        if type(origin.source) is cst.Param:
            if not self._frame.is_conditional:
                self._memory.demands.setdefault(origin.source.name.value, solved)
        elif origin.source is not None and self._steps_left:
            self._steps_left -= 1
            return self.of(origin.source, solved.value)
        return None
