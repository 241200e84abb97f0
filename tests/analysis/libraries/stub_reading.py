"""Reads the shipped stubs with `ast`, so that the tests do not depend on the checker's reading."""

import ast
from inspect import Parameter
from pathlib import Path

STUBS = Path(__file__).parents[3] / "stubs"


def module_name(path):
    return ".".join(path.relative_to(STUBS).with_suffix("").parts).removesuffix(".__init__")


TREES = {
    module_name(path): ast.parse(path.read_text(encoding="utf-8"))
    for path in sorted(STUBS.rglob("*.pyi"))
}
LIBRARIES = [name for name in TREES if name != "_units"]


def definitions(scope):
    """The nodes of a module or class by name, with aliases followed."""
    found = {}
    for node in scope.body:
        match node:
            case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
                pass
            case ast.Assign([ast.Name(name)], ast.Name(original)):
                node = found[original]
            case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                pass
            case _:
                continue
        if has_decorator(node, "overload"):
            node.overloads = [*getattr(found.pop(name, None), "overloads", ()), node]
        assert name not in found, f"{name} is defined twice"
        found[name] = node
    return found


def signatures(function):
    """The function itself, or each of its overloads."""
    return getattr(function, "overloads", [function])


def public_definitions(module):
    return {name: node for name, node in definitions(TREES[module]).items() if name[0] != "_"}


def parameters(function):
    arguments = function.args
    groups = [
        (arguments.posonlyargs, Parameter.POSITIONAL_ONLY),
        (arguments.args, Parameter.POSITIONAL_OR_KEYWORD),
        ([arguments.vararg], Parameter.VAR_POSITIONAL),
        (arguments.kwonlyargs, Parameter.KEYWORD_ONLY),
        ([arguments.kwarg], Parameter.VAR_KEYWORD),
    ]
    return [Parameter(node.arg, kind) for nodes, kind in groups for node in nodes if node]


def has_decorator(function, name):
    decorators = getattr(function, "decorator_list", ())
    return any(isinstance(node, ast.Name) and node.id == name for node in decorators)


def behaviours(function):
    """Each `@behaviour(...)` as the list of its arguments."""
    calls = [node for node in function.decorator_list if isinstance(node, ast.Call)]
    return [[argument.value for argument in call.args] for call in calls]


def written_unit(node):
    """The unit of an `Annotated[...]` node, and None for any other node."""
    match node:
        case ast.Subscript(ast.Name("Annotated"), ast.Tuple([_, ast.Constant(text)])):
            return text
    return None
