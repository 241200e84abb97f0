"""Transformations after which a function still takes and gives the same."""

from _units import behaviour

@behaviour("same")
def jit(fun=..., /, **kwargs): ...
