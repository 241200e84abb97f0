"""An attribute that is worked out on first use."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


class lazy(Generic[_Value]):
    """Like `functools.cached_property`, without the lock that makes it slow on Python 3.11."""

    def __init__(self, method: Callable[[Any], _Value]) -> None:
        self._method, self._name = method, method.__name__

    def __get__(self, instance: object, _: type | None = None) -> _Value:
        value = instance.__dict__[self._name] = self._method(instance)
        return value
