"""Rotating a surface."""

from _units import Degrees, behaviour

@behaviour("scale_only")
def rotate(surface, angle: Degrees): ...
@behaviour("scale_only")
def rotozoom(surface, angle: Degrees, scale): ...
