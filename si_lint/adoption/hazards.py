"""Where an annotation would change what the code does, because something reads it."""

from __future__ import annotations

import re
from collections.abc import Mapping

import libcst as cst

from si_lint.source import syntax

# Any other decorator may look at the signature, as singledispatch, typer and numba's do.
_HARMLESS_DECORATORS = frozenset(
    "property cached_property setter getter staticmethod classmethod abstractmethod cache"
    " lru_cache override final deprecated errstate no_grad".split()
)
# These read a field's type, but see through `Annotated`.
_CLASS_DECORATORS = frozenset(
    "dataclass define frozen mutable s attrs final total_ordering runtime_checkable".split()
)
_PLAIN_BASES = frozenset(("object", "ABC", "Generic"))
_RECORD_BASES = frozenset(("NamedTuple", "TypedDict", "BaseModel", "BaseSettings", "Protocol"))
_ANNOTATION_READERS = re.compile(
    r"\b(?:typer\.run|defopt\.run|register|command|callback|singledispatch\w*|dispatch\w*|Fire"
    r"|validate_\w+|add_api_route|interact\w*|get_type_hints|get_annotations|\w*jit|\w*vectorize)"
    r"(?:\([^()]*\))?\(([^()]*)|\b(\w++)\.__annotations__"
)
_BLANKS = re.compile("  +")


def names_read_at_run_time(code: str) -> frozenset[str]:
    """The functions and classes that masked code hands to something that reads annotations."""
    code = _BLANKS.sub(" ", code)  # most of a masked text, and slow to search
    passed = (found[1] or found[2] or "" for found in _ANNOTATION_READERS.finditer(code))
    return frozenset(re.findall(r"\w+", " ".join(passed)))


def is_function_safe(node: cst.FunctionDef) -> bool:
    return _HARMLESS_DECORATORS.issuperset(syntax.last_name(d.decorator) for d in node.decorators)


def is_class_safe(node: cst.ClassDef) -> bool:
    return _CLASS_DECORATORS.issuperset(syntax.last_name(d.decorator) for d in node.decorators)


def has_known_bases(
    node: cst.ClassDef, classes: Mapping[str, cst.ClassDef], *, or_records: bool
) -> bool:
    """Whether all base classes are known to ignore annotations. `classes` are the module's."""
    pending, seen = [node], {node}
    for current in pending:
        if any(syntax.dotted_name(item.keyword) == "metaclass" for item in current.keywords):
            return False
        if current.decorators and not (or_records and is_class_safe(current)):
            return False
        for base in current.bases:
            name = syntax.last_name(base.value)
            if name in classes and classes[name] not in seen and type(base.value) is cst.Name:
                seen.add(classes[name])
                pending.append(classes[name])
            elif name not in _PLAIN_BASES and not (or_records and name in _RECORD_BASES):
                return False
    return True
