"""Speeds up the command by loading only LibCST's parser and node classes.

`import libcst` takes longer than pyflakes needs for a package, and its nodes are frozen dataclasses
that validate what the parser has just accepted. Here LibCST's own node modules are run with plain
classes in place of those, and its visitors and metadata are left out. The trees are the same.

This affects the whole process, so it is not used under mypy, flake8 or the Python API. It relies on
LibCST's private layout: if that has changed, the whole library is imported as usual.
"""

from __future__ import annotations

import builtins
import os
import sys
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import CodeType, FunctionType, ModuleType, SimpleNamespace
from typing import Any

_KNOWN_MAJOR_VERSION = "1"
# Each imports only those before it.
_NODE_MODULES = ("base", "whitespace", "op", "expression", "statement", "module")
_OTHER_MODULES = ("__init__", "internal", "deep_equals")
# Half of all nodes are these. Equal ones can be shared, as their positions are never needed.
_SHARED_LEAVES = ("SimpleWhitespace", "Newline")
_DROPPED = ("__dict__", "__weakref__", "__eq__", "__hash__", "__init_subclass__")


class _Unused:
    """Stands for a part of LibCST that only annotations and visitors name."""

    def __class_getitem__(cls, _: object) -> type:
        return cls


_UNUSED: dict[str, object] = {
    f"libcst.{module}": SimpleNamespace(**dict.fromkeys(names.split(), _Unused))
    for module, names in (
        ("_visitors", "CSTTransformer CSTVisitor CSTVisitorT"),
        ("_flatten_sentinel", "FlattenSentinel"),
        ("_type_enforce", "is_value_of_type"),
        ("_types", "CSTNodeT"),
    )
}
_TRIAL = "def f(x=[1]):  # note\n    return -x.y\n"


def allow() -> None:
    """Declare that nothing else in this process uses LibCST. This does not import it."""
    sys.meta_path.insert(0, _Importer)  # type: ignore[arg-type]


class _Importer:
    def __init__(self, ordinary: Any) -> None:
        self._ordinary = ordinary

    @classmethod
    def find_spec(cls, name: str, path: Sequence[str] | None, _: object) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == "libcst" else None
        if spec is not None:
            spec.loader = cls(spec.loader)  # type: ignore[assignment]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, package: ModuleType) -> None:
        blank = dict(vars(package))
        try:
            _fill(package)
        except Exception:  # an unknown layout: fall back to the slower, ordinary import
            for name in [name for name in sys.modules if name.startswith("libcst.")]:
                del sys.modules[name]
            vars(package).clear()
            vars(package).update(blank)
            self._ordinary.exec_module(package)


def _fill(package: ModuleType) -> None:
    if import_module("libcst._version").version.partition(".")[0] != _KNOWN_MAJOR_VERSION:
        raise ImportError("an unknown LibCST")
    # The parser aborts where it misses a class, so no module of nodes may be left out.
    files = os.listdir(import_module("libcst._nodes").__path__[0])
    if {name[:-3] for name in files if name.endswith(".py")} != {*_NODE_MODULES, *_OTHER_MODULES}:
        raise ImportError("LibCST has other modules of nodes")
    _export(import_module("libcst._exceptions"), package)
    _run("internal", _UNUSED)
    for name in _NODE_MODULES:
        _export(_run(name, _UNUSED | _plain_tools()), package)
    for name in _SHARED_LEAVES:
        setattr(package, name, lru_cache(maxsize=256)(getattr(package, name)))
    if import_module("libcst.native").parse_module(_TRIAL, "utf-8").code != _TRIAL:
        raise ImportError("LibCST builds its nodes in another way")


def _run(name: str, stand_ins: dict[str, object]) -> ModuleType:
    """Import one of LibCST's node modules, giving it `stand_ins` in place of those imports."""
    from importlib.util import find_spec, module_from_spec

    def lean_import(wanted: str, *details: Any) -> object:
        return stand_ins.get(wanted) or __import__(wanted, *details)

    spec: Any = find_spec(f"libcst._nodes.{name}")
    module = sys.modules[spec.name] = module_from_spec(spec)
    vars(module)["__builtins__"] = {**vars(builtins), "__import__": lean_import}
    spec.loader.exec_module(module)
    return module


def _export(module: ModuleType, package: ModuleType) -> None:
    for name, value in vars(module).items():
        if name[0] != "_" and getattr(value, "__module__", None) == module.__name__:
            setattr(package, name, value)


def _plain_tools() -> dict[str, object]:
    return {
        "abc": SimpleNamespace(ABC=type("Base", (), {"__slots__": ()}), abstractmethod=_same),
        "dataclasses": SimpleNamespace(
            dataclass=lambda frozen: _plain_class,
            # Nodes are never changed, so one default serves all.
            field=lambda default_factory: default_factory(),
            fields=lambda node: [SimpleNamespace(name=name) for name in node.__match_args__],
            replace=_replaced,
        ),
        "libcst._add_slots": SimpleNamespace(add_slots=_same),
    }


def _same(thing: object) -> object:
    return thing


def _replaced(node: Any, **changes: object) -> object:
    return type(node)(**{name: getattr(node, name) for name in node.__match_args__} | changes)


def _plain_class(draft: type) -> type:
    """The class with its fields in slots, a constructor that only stores, and no equality."""
    inherited: dict[str, object] = {}
    for base in reversed(draft.__mro__[1:]):
        inherited |= vars(base).get("_defaults", {})
    members = {name: value for name, value in vars(draft).items() if name not in _DROPPED}
    own = [name for name in draft.__annotations__ if name[0] != "_"]
    defaults = inherited | {name: members.pop(name, None) for name in own}
    names = tuple(defaults)
    code = _constructor(len(names)).replace(co_varnames=("self", *names), co_names=names)
    members |= {
        "_defaults": defaults,
        "__match_args__": names,
        "__slots__": tuple(name for name in own if name not in inherited),
        "__init__": FunctionType(code, {}, None, tuple(defaults.values())),
    }
    return type(draft.__name__, draft.__bases__, members)


@cache
def _constructor(size: int) -> CodeType:
    """Compiling is slow, so classes with as many fields share one, under their own names."""
    names = [f"field_{number}" for number in range(size)]
    body = "".join(f"self.{name} = {name}; " for name in names)
    scope: dict[str, Callable[..., None]] = {}
    exec(f"def __init__({', '.join(['self', *names])}): {body}pass", scope)
    return scope["__init__"].__code__
