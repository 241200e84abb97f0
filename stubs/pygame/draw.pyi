"""Unlike the rest of pygame, an arc takes radians."""

from _units import Radians, behaviour

@behaviour("scale_only")
def arc(surface, color, rect, start_angle: Radians, stop_angle: Radians, width=...): ...
