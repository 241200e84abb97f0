"""Unknown values that a later use may give a unit, and what one run remembers of them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Use
from si_lint.analysis.values.kinds import UNKNOWN, Declaration, Unknown, Value
from si_lint.quantities.quantity import UNSTATED
from si_lint.source import syntax


@dataclass(slots=True, unsafe_hash=True)
class Open(Unknown):
    """Lives only among a frame's variables, so it ends where its path meets another."""

    # The parameter or the expression that the value came from.
    source: cst.CSTNode | None = None
    solved: Declaration | None = None
    # A unit that counts only where an angle is demanded, since 90 may as well be a percentage.
    hint: Declaration | None = None
    # Whether it is typed `int` or `float`.
    is_number: bool = False

    def as_read(self) -> Value:
        if self.solved is not None:
            return self.solved.value
        if self.is_number:
            return UNSTATED
        return Unknown(gaps=self.gaps, untouched=self.untouched) if self.gaps else UNKNOWN


def opened(value: Unknown, source: cst.CSTNode | None) -> Open:
    return Open(False, value.gaps, value.untouched, source)


def variable_name(node: cst.CSTNode) -> str | None:
    """The name under which a frame follows `x`, `x.a.b`, `x[0]`, `x[:, 1]` or `x["key"]`."""
    if type(node) is cst.Name:
        return node.value
    if type(node) is cst.Attribute:
        owner = variable_name(node.value)
        return owner and f"{owner}.{node.attr.value}"
    if type(node) is cst.Subscript:
        indices = [_index_name(item.slice) for item in node.slice]
        owner = variable_name(node.value) if all(indices) else None
        return owner and f"{owner}.[{','.join(indices)}]"
    return None


def _index_name(index: cst.BaseSlice) -> str:
    """A number, a string, a constant or a colon. Any other index may vary."""
    if type(index) is cst.Slice:
        return "" if index.lower or index.upper else ":"
    value = getattr(index, "value", None)
    if type(value) is cst.Integer or type(value) is cst.SimpleString:
        return syntax.string_of(value) or value.value
    return value.attr.value if type(value) is cst.Attribute and value.attr.value.isupper() else ""


@dataclass
class Memory:
    # The last value of each expression.
    seen: dict[cst.CSTNode, Value] = field(default_factory=dict)
    # For each variable that was read: what it held then.
    held: dict[cst.CSTNode, Open] = field(default_factory=dict)
    # What every path through the function demands of a parameter.
    demands: dict[str, Declaration] = field(default_factory=dict)
    uses: list[Use] = field(default_factory=list)
    # For each local name that was asked about: whether the body converts it in place.
    reworked: dict[str, bool] = field(default_factory=dict)

    def now(self, frame: Frame, node: cst.CSTNode) -> Open | None:
        """The variable that `node` read as it is now, unless it has been assigned since."""
        name = variable_name(node)
        if name is None or name in frame.shared:
            return None
        current, then = frame.variables.get(name, UNKNOWN), self.held.get(node)
        if type(current) is Open:
            return current if current.source is (then and then.source) else None
        is_same = then is None and isinstance(current, Unknown) and not current.failed
        return opened(current, None) if is_same and isinstance(current, Unknown) else None

    def amend(self, frame: Frame, node: cst.CSTNode, **facts: Declaration) -> None:
        name, current = variable_name(node), self.now(frame, node)
        if name is not None and current is not None:
            frame.variables[name] = replace(current, **facts)  # type: ignore[arg-type]
            frame.has_dotted_names |= "." in name
