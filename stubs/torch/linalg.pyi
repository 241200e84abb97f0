"""Norms and products of tensors."""

from _units import Inverse, U, X, Y, YPerX, behaviour

@behaviour("spread")
@behaviour("norm")
@behaviour("measure")
def norm(input: U, ord=..., *args, **kwargs) -> U: ...
@behaviour("spread")
@behaviour("norm")
@behaviour("measure")
def vector_norm(x: U, ord=..., *args, **kwargs) -> U: ...
@behaviour("cross")
def cross(input, other, **kwargs): ...
def inv(A: U, **kwargs) -> Inverse: ...
@behaviour("any_zero")
def solve(A: X, B: Y, **kwargs) -> YPerX: ...
