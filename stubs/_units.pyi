"""What the stubs share: the `behaviour` marker and short names for common units."""

from collections.abc import Callable
from typing import Annotated, Any, TypeVar

_Function = TypeVar("_Function")

def behaviour(name: str, *parameters: str) -> Callable[[_Function], _Function]: ...

U = Annotated[Any, "'u"]
X = Annotated[Any, "'x"]
Y = Annotated[Any, "'y"]
Squared = Annotated[Any, "'u^2"]
SquareRoot = Annotated[Any, "'u^(1/2)"]
CubeRoot = Annotated[Any, "'u^(1/3)"]
Inverse = Annotated[Any, "1/'u"]
XTimesY = Annotated[Any, "'x 'y"]
YPerX = Annotated[Any, "'y/'x"]
CyclesPerX = Annotated[Any, "cycle/'x"]
Pure = Annotated[Any, "1"]
Radians = Annotated[Any, "rad"]
Seconds = Annotated[Any, "s"]
Milliseconds = Annotated[Any, "ms"]
Microseconds = Annotated[Any, "us"]
Nanoseconds = Annotated[Any, "ns"]
Hertz = Annotated[Any, "Hz"]
Degrees = Annotated[Any, "deg"]
RadiansPerSecond = Annotated[Any, "rad/s"]
Metres = Annotated[Any, "m"]
MetresPerSecond = Annotated[Any, "m/s"]
