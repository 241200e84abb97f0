"""What the stubs share: the `behaviour` marker and short names for common units."""

from collections.abc import Callable
from typing import Annotated, Any, TypeVar

_Function = TypeVar("_Function")

def behaviour(name: str) -> Callable[[_Function], _Function]: ...

U = Annotated[Any, "'u"]
X = Annotated[Any, "'x"]
Y = Annotated[Any, "'y"]
Pure = Annotated[Any, "1"]
Radians = Annotated[Any, "rad"]
Seconds = Annotated[Any, "s"]
