"""A dataclass whose instances never change, which only the type checker enforces."""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: _Class) -> _Class:
    """Not `frozen=True`, which doubles the time to define the class and to make an instance."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works out a signature for it
    cls.__repr__ = _described  # type: ignore[method-assign, assignment]
    return dataclass(slots=True, unsafe_hash=True, repr=False)(cls)  # type: ignore[return-value]


def _described(value: Any) -> str:
    parts = (f"{item.name}={getattr(value, item.name)!r}" for item in fields(value))
    return f"{type(value).__name__}({', '.join(parts)})"
