"""The builtins and the standard library."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic, containers, instances
from si_lint.analysis.interpreter.calls import partials
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.arithmetic import fold, is_fit_to_count, items_agree
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    Constant,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import common, display, element_of
from si_lint.quantities.quantity import (
    ANY_NUMBER,
    COUNTED,
    INDEX,
    Quantity,
)


def _extreme(call: Invocation) -> Value:
    arguments = call.positional
    if len(arguments) == 1 and not arguments[0].is_spread:
        if not call.named("key") and not items_agree(call):
            return FAILED
        element = element_of(arguments[0].value)
        return UNKNOWN if element is NOTHING else element
    values = [argument.value for argument in arguments]
    if (
        call.named("key")
        or not values
        or any(isinstance(v, (Record, Items, Instance)) for v in values)
    ):
        return common(values) if values else UNKNOWN
    return fold(arithmetic.JOIN, call, arguments)


def _sum_from_a_start(call: Invocation) -> Value | None:
    """A start of zero, or the zero of a vector class, leaves the sum in the unit of its terms."""
    start = call.named("start")
    if start is None or (isinstance(start.value, Quantity) and start.value.number == 0):
        return None
    term = containers.iterate(call.first)
    if isinstance(start.value, Instance) and isinstance(term, Instance):
        terms = Argument(term, call.operands[0].node, is_made_up=True)
        return instances.on_components(call.frame, call.node, start.value, "add", terms) or UNKNOWN
    return UNKNOWN


def _from_text(call: Invocation) -> Value | None:
    """`float("inf")` and `float("nan")` fit any unit."""
    given = call.operands and call.first
    text = str(given.value).lower().lstrip("+-") if isinstance(given, Constant) else ""
    return ANY_NUMBER if text in ("inf", "infinity", "nan") else None


def _element(call: Invocation) -> Value:
    element = containers.iterate(call.first)
    return UNKNOWN if element is NOTHING else element


def _same(call: Invocation) -> Value:
    value = call.first
    if isinstance(value, Table) and call.function.name in ("list", "tuple"):
        return Items(value.key)
    return Items(value.element) if isinstance(value, Items) else value


def _zip(call: Invocation) -> Value:
    arguments = call.positional
    if any(argument.is_spread for argument in arguments):
        rows = arguments[0].value
        if len(arguments) == 1 and isinstance(rows, Record):  # zip(*rows) gives the columns
            return display(map(Items, rows.items), is_tuple=True)
        return UNKNOWN
    return Items(display((containers.iterate(a.value) for a in arguments), is_tuple=True))


def _range(call: Invocation) -> Value:
    if len(call.operands) < 3 and not is_fit_to_count(call, call.operands[-1]):
        return Items(FAILED)
    value = fold(arithmetic.JOIN, call, call.operands)
    if isinstance(value, Quantity) and value.traits & COUNTED:
        return Items(INDEX)
    return Items(value if has_units(value) else UNKNOWN)


def _map(call: Invocation) -> Value:
    function, *sources = call.operands
    elements = [
        Argument(containers.iterate(a.value), call.node, is_spread=a.is_spread) for a in sources
    ]
    return Items(call.call(call.frame, call.node, function.value, elements))


def _dict(call: Invocation) -> Value:
    if any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    entries = {a.keyword: a.value for a in call.arguments if a.keyword}
    if not call.positional:
        return containers.table_of(entries.items())
    source = call.positional[0].value
    if isinstance(source, Table) and not entries:
        return Table(source.key, source.value, source.entries)
    pair = element_of(source)
    is_pair = isinstance(pair, Record) and len(pair.items) == 2 and not entries
    return Table(*pair.items) if is_pair else UNKNOWN  # type: ignore[union-attr]


LIBRARY = Library(
    guards={"from_a_start": _sum_from_a_start, "from_text": _from_text},
    behaviours={
        "same": _same,
        "elements": lambda call: Items(containers.iterate(call.first)),
        "element": _element,
        "extreme": _extreme,
        "zip": _zip,
        "enumerate": lambda call: Items(
            display((INDEX, containers.iterate(call.first)), is_tuple=True)
        ),
        "range": _range,
        "map": _map,
        "filter": lambda call: Items(containers.iterate(call.operands[-1].value)),
        "dict": _dict,
        "partial": lambda call: partials.bind(call.frame, call.first, call.arguments[1:]),
    },
    conventions=Conventions(
        transparent_decorators=tuple(
            "staticmethod classmethod cache lru_cache wraps override final"
            " deprecated setter".split()
        ),
        property_decorators=("property", "cached_property", "abstractproperty"),
        instance_mappers=("NamedTuple._asdict",),
        record_mappers=("builtins.vars",),
        namespace_types=("types.SimpleNamespace", "argparse.Namespace"),
        record_bases=("NamedTuple",),
        exits=tuple(
            "sys.exit os._exit os.abort builtins.exit builtins.quit typing.assert_never".split()
        ),
        numeric_classes=("builtins.float",),
    ),
)
