"""The exact conversion for a mismatch of scale, 2π or zero, as words and as an edit."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from itertools import product
from typing import NamedTuple

import libcst as cst

from si_lint.analysis import syntax
from si_lint.analysis.faults import Fault, Meeting
from si_lint.analysis.namespaces import Module
from si_lint.analysis.wording import exact_unit
from si_lint.quantities import products, sums
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import (
    MAX_FACTORS,
    Factor,
    Factors,
    Role,
    digits_of,
    has_role,
    nearest_known_factor,
    product_of,
)
from si_lint.quantities.quantity import DIFFERENCE, TEMPERATURE, Quantity, literal
from si_lint.quantities.readings import plain, quotient
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.rules.findings import Fix
from si_lint.source.spans import Edit, Span

_CONVERTIBLE = (Cause.SCALE, Cause.TURN, Cause.ANGULAR_ROOT, Cause.ANGULAR_CIRCUIT, Cause.ZERO)
_IN_A_SUM = (Meeting.ADDED, Meeting.SUBTRACTED)
_ATOMS = (cst.Name, cst.Attribute, cst.Call, cst.Subscript, cst.Integer, cst.Float, cst.Await)
_TIGHT_OPERATORS = (cst.Multiply, cst.Divide, cst.Power)


class Conversion(NamedTuple):
    """Multiply by `factor`, then add `shift`."""

    factor: float
    shift: float = 0.0


def _number(value: float) -> str:
    text = f"{value:.12g}"
    if len(digits_of(value)) <= 2 and not 1e-4 <= value < 1e5:
        text = f"{value:.1e}".replace(".0e", "e")
    return re.sub(r"e\+?(-?)0*", r"e\1", text)


def _as_fraction(value: float) -> tuple[float, float] | None:
    """A short numerator and denominator, if the value has them: 5 and 9, or 0.3048 and 1."""
    up, down = (len(digits_of(float(f"{v:.11g}"))) for v in (value, 1 / value))
    if min(up, down) <= 7:
        return (value, 1) if up < down or (up == down and value > 1) else (1, 1 / value)
    fraction = Fraction(value).limit_denominator(3600)
    is_exact = fraction.numerator <= 10000 and math.isclose(fraction, value, rel_tol=1e-11)
    return (fraction.numerator, fraction.denominator) if is_exact else None


def scaled_code(operand: str, factor: float, pi: str) -> str:
    """Code that multiplies `operand` by `factor`, written as a person would write it."""
    power, (up, down) = 0, (factor, 1.0)
    for power in (0, 1, -1, 2, -2):
        whole_turns = abs(power) == 2 or not math.isclose(factor, (math.pi / 180) ** power)
        base = math.tau if whole_turns else math.pi
        if parts := _as_fraction(factor / base**power):
            up, down = parts
            break
    else:
        power = 0
    angle = f"2 * {pi}" if whole_turns else pi
    if abs(power) == 2 or (power < 0 and whole_turns):
        angle = f"({angle})" + (" ** 2" if abs(power) == 2 else "")
    code = f"{angle} * {operand}" if power > 0 and whole_turns else operand
    code += f" * {pi}" if power > 0 and not whole_turns else ""
    code += "" if math.isclose(up, 1) else f" * {_number(up)}"
    code += "" if math.isclose(down, 1) else f" / {_number(down)}"
    return code + (f" / {angle}" if power < 0 else "")


def converted_code(operand: str, conversion: Conversion, pi: str) -> str:
    factor, shift = conversion
    if not shift:
        return scaled_code(operand, factor, pi)
    # From Fahrenheit, people shift first: (t - 32) / 1.8.
    if factor < 1 - 1e-9:
        return scaled_code(f"({operand} {_added(shift / factor)})", factor, pi)
    return f"{scaled_code(operand, factor, pi)} {_added(shift)}"


def _added(shift: float) -> str:
    return f"{'+' if shift > 0 else '-'} {round(abs(shift), 4):.10g}"


def in_words(conversion: Conversion) -> str:
    code = converted_code("x", conversion, "π").replace("2 * π", "2π")
    for pattern, words in (
        (r"2π \* x", "multiply by 2π"),
        (r"x / \(2π\)", "divide by 2π"),
        (r"x \* (\S+)", r"multiply by \1"),
        (r"x / (\S+)", r"divide by \1"),
        (r"x \* (\S+) / (\S+)", r"multiply by \1/\2"),
        (r"x \+ (\S+)", r"add \1"),
        (r"x - (\S+)", r"subtract \1"),
    ):
        if match := re.fullmatch(pattern, code):
            return match.expand(words)
    return "convert it"


def _zero_of(value: Quantity) -> float | None:
    if len(value.points) == 1 and value.points[0].weight == 1:
        return value.points[0].zero
    return None if value.points or value.traits & DIFFERENCE else 0.0


def _may_be_physics(factor: Factor) -> bool:
    is_small = factor.role in (Role.PURE, Role.COEFFICIENT) and 0.1 < factor.value <= 10
    return factor.role is Role.PI or (is_small and factor.value != 8)


def _missing_factor(verdict: Verdict, factors: Factors) -> float | None:
    """What completes the conversion. None if one is there but wrong, and wants replacing."""
    turn: float = math.tau ** float(verdict.turns)
    needed = verdict.scale * turn
    if len(factors) > MAX_FACTORS:
        return None
    choices = product(*((True, False) if _may_be_physics(f) else (True,) for f in factors))
    for choice in choices:
        taken = tuple(factor for factor, take in zip(factors, choice, strict=True) if take)
        missing = needed / product_of(taken)
        if not taken:
            return None if verdict.turns and has_role(factors, Role.PI) else missing
        # 0.5 or 1.2 beside the conversion is physics, whatever it might seem to complete.
        is_vague = any(_may_be_physics(f) and len(digits_of(f.value)) < 3 for f in taken)
        if is_vague and not has_role(taken, Role.PI):
            continue
        tolerance = 1e-9 + sum(factor.rounding for factor in taken)
        if verdict.turns and abs(missing / turn - 1) <= tolerance:
            return None if has_role(factors, Role.PI) else turn
        if known := nearest_known_factor(missing, tolerance):
            return known
    return None


def conversion_for(fault: Fault) -> Conversion | None:
    """What is still to be done to the value, where that is certain."""
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    if not (verdict and found and wanted) or verdict.cause not in _CONVERTIBLE:
        return None
    if verdict.cause is Cause.ZERO:
        return _verified(Conversion(1.0, verdict.shift), fault) if verdict.shift else None
    factor = _missing_factor(verdict, quotient(plain(found.factors), plain(wanted.factors)))
    if factor is None:
        return None
    shift = 0.0
    if found.dimension is TEMPERATURE and (found.points or fault.site.meeting not in _IN_A_SUM):
        mine, theirs = _zero_of(found), _zero_of(wanted)
        if mine is not None and theirs is not None:
            shift = (mine - theirs) / wanted.unit.scale
    return _verified(Conversion(factor, shift), fault)


def _verified(conversion: Conversion, fault: Fault) -> Conversion | None:
    """Only a conversion that settles the matter is offered."""
    found, wanted = fault.found, fault.wanted
    if not (found and wanted) or (math.isclose(conversion.factor, 1) and not conversion.shift):
        return None
    value = products.multiply(found, literal(conversion.factor))
    if value and conversion.shift:
        value = sums.add(value, literal(conversion.shift)).value
    if value is None:
        return None
    verdict = (
        sums.add(wanted, value).verdict if fault.site.meeting in _IN_A_SUM else judge(value, wanted)
    )
    return None if verdict and verdict.is_fault else conversion


def _spelling_of_pi(module: Module, hidden: frozenset[str]) -> tuple[str, str | None]:
    """How π is written in a module, and the import that this needs, if any."""
    bindings = module.names.bindings
    at_top = {s for line in module.source.statements for s in _simple_statements(line)}
    spellings = []
    for name, ((statement, alias), *others) in bindings.items():
        if (
            others
            or name in hidden
            or statement not in at_top
            or not isinstance(alias, cst.ImportAlias)
        ):
            continue
        source, imported = getattr(statement, "module", None), syntax.dotted_name(alias.name)
        if source is None and isinstance(statement, cst.Import) and imported in ("math", "numpy"):
            spellings.append((imported, f"{name}.pi"))
        elif imported == "pi" and syntax.dotted_name(source) in (
            "math",
            "numpy",
            "scipy.constants",
        ):
            spellings.append(("", name))
    if spellings:
        return min(spellings)[1], None
    if "math" not in hidden and "math" not in bindings:
        return "math.pi", "import math"
    return repr(math.pi), None


def _simple_statements(line: cst.CSTNode) -> tuple[cst.CSTNode, ...]:
    return tuple(line.body) if isinstance(line, cst.SimpleStatementLine) else ()


def _import_edit(module: Module, statement: str) -> Edit:
    """Insert an import after the docstring and any `from __future__`."""
    for number, line in enumerate(module.source.statements):
        first = (*_simple_statements(line), line)[0]
        is_docstring = isinstance(first, cst.Expr) and isinstance(first.value, cst.BaseString)
        is_future = syntax.dotted_name(getattr(first, "module", None)) == "__future__"
        if not (is_future or (is_docstring and number == 0)):
            start = module.source.span((*getattr(first, "decorators", ()), first)[0]).line
            return Edit(Span(start, 1, start, 1), statement + "\n")
    raise AssertionError("a module with a finding has a statement")


def conversion_fix(module: Module, fault: Fault, conversion: Conversion) -> tuple[Fix, str] | None:
    """The edit, and the converted code for the help text."""
    node = fault.site.operand
    if node is None:
        return None
    span = module.source.span(node)
    operand = module.source.text_at(span)
    is_product = isinstance(node, cst.BinaryOperation) and isinstance(
        node.operator, _TIGHT_OPERATORS
    )
    is_sum = isinstance(node, cst.BinaryOperation) and isinstance(
        node.operator, (cst.Add, cst.Subtract)
    )
    stands_alone = isinstance(node, _ATOMS) or is_product or (is_sum and conversion.factor == 1)
    pi, needed_import = _spelling_of_pi(module, fault.local_names)
    code = converted_code(operand if stands_alone else f"({operand})", conversion, pi)
    is_loose = fault.site.binds_tightly or (conversion.shift and fault.site.meeting in _IN_A_SUM)
    edits = [Edit(span, f"({code})" if is_loose and not node.lpar else code)]
    if needed_import and pi in code.replace(operand, ""):
        edits.insert(0, _import_edit(module, needed_import))
    return Fix(in_words(conversion).capitalize(), tuple(edits), safe=False), code


def respelling(module: Module, node: cst.CSTNode, old: str, new: str) -> Edit | None:
    """An edit of the unit inside a string literal, where the literal holds it plainly."""
    if not isinstance(node, cst.SimpleString) or set(new) & set("\\\n" + node.quote):
        return None
    head, found, tail = node.value.rpartition(old + node.quote)
    if not found and node.value.count(old) == 1:
        head, found, tail = node.value.partition(old)
        return Edit(module.source.span(node), head + new + tail)
    return Edit(module.source.span(node), head + new + node.quote) if found and not tail else None


def annotation_fix(module: Module, fault: Fault) -> Fix | None:
    """The other repair: declare the unit that the value has."""
    place = fault.site.declaration
    unit = fault.found and exact_unit(fault.found, module)
    if not unit or place is None or place.module is not module or fault.wanted is None:
        return None
    whole = module.source.span(place.node)
    inside = [
        node
        for node, string in module.unit_strings.items()
        if string.metadata.written == fault.wanted.written
        and whole[:2] <= module.source.span(node)[:2] < whole[2:]
    ]
    edit = respelling(module, inside[0], fault.wanted.written, unit) if len(inside) == 1 else None
    return edit and Fix(f"Declare {unit} instead", (edit,), safe=False)
