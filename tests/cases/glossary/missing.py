"""SIL701 finds a float or an array however its type is written."""
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Optional

import numpy as np
from numpy.typing import NDArray

Metres = Annotated[float, "m"]
Vector = NDArray[np.float64]
Lengths = list[Metres]
TOLERANCE: float = 1e-9


def declared(a: Metres, b: Lengths, c: Annotated[Vector, "m"], d: Metres | None, u_s: float): ...
def tuples(a: Annotated[tuple[float, float], "m"], b: tuple[Metres, int], u_abc: list[float]): ...
def no_measures(n: int, name: str, mask: NDArray[np.bool_], rows: NDArray[np.int64], other): ...
def callback(f: Callable[[float], float]): ...
def optional(a: Optional[float]): ...  # expect: SIL701
def union(a: float | None): ...  # expect: SIL701
def quoted(a: "Sequence[float]"): ...  # expect: SIL701
def array(a: np.ndarray): ...  # expect: SIL701
def alias(a: Vector): ...  # expect: SIL701
def rest(*values: complex): ...  # expect: SIL701
def default(gain=0.5): ...  # expect: SIL701
def described(a: Annotated[float, "the gain of the loop"]): ...  # expect: SIL701
def result() -> float: ...  # expect: SIL701
def in_part() -> tuple[Metres, float]: ...  # expect: SIL701
def misspelt(a: Annotated[float, "m/sek"]): ...  # expect: SIL401


def outer():
    scratch: float = 0.0

    def inner(a: float): ...  # expect: SIL701


@dataclass
class Shaft:
    length: float = field(default=1.0, metadata={"unit": "m"})
    loads: dict[str, float] = field(default_factory=dict)  # expect: SIL701

    def __post_init__(self):
        self.mass: float = 0.0  # expect: SIL701

    @property
    def w_max(self) -> float: ...
