"""Regression, and the statistics of angles."""

from _units import Radians, behaviour

@behaviour("regression")
def linregress(x, y, *args, **kwargs): ...
@behaviour("plain_without", "high", "low")
def circmean(samples: Radians, high=..., low=..., *args, **kwargs) -> Radians: ...
@behaviour("plain_without", "high", "low")
def circvar(samples: Radians, high=..., low=..., *args, **kwargs): ...

circstd = circvar
