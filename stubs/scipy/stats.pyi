"""Regression."""

from _units import behaviour

@behaviour("regression")
def linregress(x, y, *args, **kwargs): ...
