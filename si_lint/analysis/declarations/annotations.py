"""From an annotation to the value that it declares."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.arrays import ArrayUnits, array_units
from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.glossary import from_glossary
from si_lint.analysis.declarations.metadata import MetadataReader
from si_lint.analysis.declarations.refining import under_name
from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.values.kinds import (
    NONE,
    TEXT,
    UNKNOWN,
    Alias,
    Callback,
    Constant,
    Declaration,
    Entity,
    External,
    Items,
    Record,
    Table,
    Value,
    contained,
    has_units,
)
from si_lint.analysis.values.marks import DECIMAL, OPTIONAL, WHOLE
from si_lint.analysis.values.places import Place
from si_lint.quantities.quantity import SELF_CONVERTING, Quantity
from si_lint.source import syntax
from si_lint.source.errors import SourceError
from si_lint.source.parsing import parse_source

_TRANSPARENT = frozenset("Final ClassVar InitVar Required NotRequired ReadOnly Awaitable".split())
_SEQUENCES = frozenset(
    "list List set Set frozenset FrozenSet deque Deque Sequence MutableSequence"
    " Collection AbstractSet MutableSet Iterable Iterator Generator AsyncIterable"
    " AsyncIterator AsyncGenerator ValuesView KeysView Reversible".split()
)
_MAPPINGS = frozenset(
    "dict Dict Mapping MutableMapping defaultdict DefaultDict OrderedDict ChainMap".split()
)
_TUPLES = frozenset(("tuple", "Tuple"))
_TEXTS = frozenset("str bytes bool bytearray Literal LiteralString Path AnyStr".split())
_NUMBERS = frozenset(("float", "int", "complex"))
_TRAITS = {"int": WHOLE, "Decimal": DECIMAL}
_TYPE_FORMS = _TRANSPARENT | _SEQUENCES | _MAPPINGS | _TUPLES
_TYPE_FORMS |= {"Annotated", "Union", "Optional", "Callable"}


def type_name(value: Value) -> str:
    """The bare name of a type or function that comes from a library."""
    if isinstance(value, External):
        return value.name.rpartition(".")[2]
    return value.library_name if isinstance(value, Entity) else ""


def is_type_form(value: Value, conventions: Conventions) -> bool:
    name = type_name(value)
    is_a_librarys = name in conventions.array_types or name in conventions.wrapping_types
    return isinstance(value, Alias) or name in _TYPE_FORMS or is_a_librarys


def is_alias(statement: cst.AnnAssign) -> bool:
    return syntax.last_name(statement.annotation.annotation) == "TypeAlias"


def unquoted(text: str) -> cst.BaseExpression | None:
    """The expression in an annotation that is written as a string."""
    try:
        line, *others = parse_source("", f"({text}\n)\n").statements
    except SourceError:
        return None
    if others or not isinstance(line, cst.SimpleStatementLine):
        return None
    return line.body[0].value if isinstance(line.body[0], cst.Expr) else None


def read_annotation(scope: AnnotationScope, node: cst.BaseExpression, name: str = "") -> Value:
    return _Reader(scope, name).read(node)


def declaration(
    scope: AnnotationScope, annotation: cst.Annotation | None, name: str
) -> Declaration | None:
    """None unless the annotation tells something about units."""
    if annotation is None:
        return None
    value = read_annotation(scope, annotation.annotation, name)
    if not scope.module.location.is_stub:
        value = under_name(name, value, scope.module.muted_words)
    return (
        Declaration(value, Place(scope.module, annotation.annotation)) if has_units(value) else None
    )


def variable_declaration(
    scope: AnnotationScope, statement: cst.AnnAssign, name: str
) -> Declaration | None:
    """That of the annotation, or else of the options of `field(...)`, or else of the glossary."""
    own, call = declaration(scope, statement.annotation, name), statement.value
    if own and scope.for_caller and _has_variables(own.value):
        return None  # in this run the caller's units stand in their place
    if own is None and type(call) is cst.Call:
        own = _of_field(scope, statement, call, name)
    return own or glossary_under(scope, statement.annotation, name, statement.target)


def glossary_under(
    scope: AnnotationScope, annotation: cst.Annotation | None, name: str, node: cst.CSTNode
) -> Declaration | None:
    """The glossary's entry for a name, if its annotation allows numbers and gives no unit."""
    entry = from_glossary(scope.module, name, node)
    if entry is None or annotation is None:
        return entry
    return from_glossary(scope.module, name, node, read_annotation(scope, annotation.annotation))


def _of_field(
    scope: AnnotationScope, statement: cst.AnnAssign, call: cst.Call, name: str
) -> Declaration | None:
    if syntax.last_name(call) not in scope.conventions.field_makers:
        return None
    value = _Reader(scope, name).field(statement.annotation.annotation, call)
    value = under_name(name, value, scope.module.muted_words)
    return Declaration(value, Place(scope.module, call)) if has_units(value) else None


def _has_variables(declared: Value) -> bool:
    match declared:
        case Items(inner) | Table(_, inner):
            return _has_variables(inner)
        case Record(members):
            return any(map(_has_variables, members))
    return isinstance(declared, Quantity) and bool(declared.unit.variables)


def _with_unit(shape: Value, unit: Quantity) -> Value:
    """A unit on a container is the unit of the numbers in it."""
    if shape is UNKNOWN:
        return unit
    match shape:
        case Items(element):
            return Items(_with_unit(element, unit), declared=True)
        case Record(items):
            return Record(tuple(_with_unit(item, unit) for item in items))
        case Table(key, value):
            return Table(key, _with_unit(value, unit), declared=True)
        case Entity():
            return shape.with_unit(unit)
    return shape if isinstance(shape, (Constant, Callback)) else unit


def _is_all_text(shape: Value) -> bool:
    if isinstance(shape, (Items, Table)):
        return _is_all_text(shape.element if isinstance(shape, Items) else shape.value)
    return isinstance(shape, Constant)


def _union(members: list[Value]) -> Value:
    present = [member for member in members if member != NONE]
    value = _one_of(present)
    return value.marked(OPTIONAL) if isinstance(value, Quantity) and present != members else value


def _one_of(members: list[Value]) -> Value:
    meaningful = list(dict.fromkeys(filter(has_units, members)))
    if not meaningful:
        return members[0] if len(set(members)) == 1 else UNKNOWN
    if len(meaningful) > 1:  # a `timedelta` beside a number carries its own unit
        meaningful = [m for m in meaningful if not (isinstance(m, Entity) and m.carries_own_unit)]
    # One number or many, in the same unit.
    elements = {member.element if isinstance(member, Items) else member for member in meaningful}
    if len(meaningful) != 1:
        return elements.pop() if len(elements) == 1 else UNKNOWN
    return meaningful[0]


class _Reader:
    def __init__(
        self, scope: AnnotationScope, name: str, quoted: cst.CSTNode | None = None
    ) -> None:
        self.scope, self.name, self.conventions = scope, name, scope.conventions
        # The string that holds the annotation, since the nodes inside it have no position.
        self.quoted = quoted

    def read(self, node: cst.BaseExpression) -> Value:
        if type(node) is cst.Name:
            return self._plain(resolved(self.scope, node))
        if type(node) is cst.Subscript:
            value = self._subscripted(node)
            return value if type(value) is Quantity else contained(value)
        if type(node) is cst.BinaryOperation:
            return _union([self.read(node.left), self.read(node.right)])
        if (text := syntax.string_of(node)) is not None:
            return self._in_quotes(node, text)
        return self._plain(resolved(self.scope, node))

    def _plain(self, value: Value) -> Value:
        if isinstance(value, Alias):
            return value.declared
        name = type_name(value)
        if name == "Generator" and not isinstance(value, External):  # NumPy's, not typing's
            name = ""
        if name in _NUMBERS or name in self.conventions.array_types:
            return UNKNOWN
        if name in _TEXTS or name in self.conventions.text_types:
            return TEXT
        if name in _SEQUENCES or name in _TUPLES:
            return Items(UNKNOWN)
        if name in _MAPPINGS:
            return Table(UNKNOWN, UNKNOWN)
        if name == "Self":
            return self.scope.self_type
        if isinstance(value, Entity):
            return value.as_annotation()
        return NONE if value == NONE else UNKNOWN

    def _in_quotes(self, node: cst.CSTNode, text: str) -> Value:
        inner = unquoted(text)
        return _Reader(self.scope, self.name, self.quoted or node).read(inner) if inner else UNKNOWN

    def _subscripted(self, node: cst.Subscript) -> Value:
        base, arguments = resolved(self.scope, node.value), syntax.indices(node)
        name = type_name(base)
        if not arguments:
            return UNKNOWN
        if name == "Annotated":
            return self._annotated(arguments[0], arguments[1:])
        if name in _TEXTS or name in self.conventions.text_types:
            return TEXT
        if isinstance(base, Entity) and base.takes_values:
            return base.with_arguments(tuple(map(self.scope.evaluate, arguments)))
        if name == "Callable":
            listed = arguments[0].elements if isinstance(arguments[0], cst.List) else ()
            return Callback(tuple(self.read(e.value) for e in listed), self.read(arguments[-1]))
        if isinstance(base, Entity) and base.takes_arguments:
            return base.with_arguments(tuple(map(self.read, arguments)))
        if not is_type_form(base, self.conventions) and name != "Coroutine":
            return self._plain(base)
        members = [self.read(argument) for argument in arguments]
        if isinstance(base, Alias):
            unit = base.declared
            return _with_unit(members[0], unit) if isinstance(unit, Quantity) else unit
        if name in _TRANSPARENT or name in self.conventions.wrapping_types or name == "Coroutine":
            return members[-1]
        if name in ("Union", "Optional"):
            return _union(members + [NONE] * (name == "Optional"))
        if name in self.conventions.array_types:
            return next((member for member in members if isinstance(member, Quantity)), UNKNOWN)
        if name in _MAPPINGS:
            return Table(members[0], members[-1], declared=has_units(members[-1]))
        if name in _TUPLES and not isinstance(arguments[-1], cst.Ellipsis):
            return Record(tuple(members))
        return Items(members[0], declared=has_units(members[0]))

    def _annotated(self, base: cst.BaseExpression, extras: list[cst.BaseExpression]) -> Value:
        shape = self.read(base)
        if shape is not UNKNOWN and _is_all_text(shape):
            return shape
        reader = self._metadata(base)
        if unit := reader.among(extras):
            return self._in_unit(base, shape, unit)
        others = (item for item in extras if type(item) is not cst.SimpleString)
        for item in others if reader.on_array else ():
            if units := array_units(reader, item):
                return self._array(shape, units)
        return shape

    def _array(self, shape: Value, units: ArrayUnits) -> Value:
        if shape is UNKNOWN:
            return self.conventions.array_makers[0](*units)
        if not isinstance(shape, (Items, Record)) or units.is_repeated:
            return shape
        rows = (Record(tuple(row), "list") if isinstance(row, list) else row for row in units.rows)
        return Record(tuple(rows), shape.kind if isinstance(shape, Record) else "list")

    def field(self, base: cst.BaseExpression, call: cst.Call) -> Value:
        shape = self.read(base)
        if _is_all_text(shape) or isinstance(shape, Entity):
            return UNKNOWN
        return self._in_unit(base, shape, self._metadata(base).of_field(call))

    def _metadata(self, base: cst.BaseExpression) -> MetadataReader:
        kind = syntax.last_name(base.left if type(base) is cst.BinaryOperation else base)
        on_numbers = kind in _NUMBERS or kind in self.conventions.array_types
        return MetadataReader(self.scope, self.name, kind not in _NUMBERS, on_numbers, self.quoted)

    def _in_unit(self, base: cst.BaseExpression, shape: Value, unit: Quantity | None) -> Value:
        if unit is None:
            return shape
        kind = syntax.last_name(base)
        if kind == "Optional" or (type(base) is cst.BinaryOperation and self._allows_none(base)):
            unit = unit.marked(OPTIONAL)
        if kind != "float":
            unit = unit.marked(
                SELF_CONVERTING if kind.endswith("Quantity") else _TRAITS.get(kind, 0)
            )
        return _with_unit(shape, unit)

    def _allows_none(self, node: cst.BaseExpression) -> bool:
        if type(node) is cst.BinaryOperation:
            return self._allows_none(node.left) or self._allows_none(node.right)
        return syntax.dotted_name(node) == "None"
