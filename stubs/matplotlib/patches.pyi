"""The angles of shapes are in degrees, except the orientation of a regular polygon."""

from _units import Degrees, Radians

class Rectangle:
    def __init__(self, xy, width, height, *, angle: Degrees = ..., **kwargs): ...
    def set_angle(self, angle: Degrees): ...

class Ellipse:
    def __init__(self, xy, width, height, *, angle: Degrees = ..., **kwargs): ...
    def set_angle(self, angle: Degrees): ...

class Arc(Ellipse):
    def __init__(
        self,
        xy,
        width,
        height,
        *,
        angle: Degrees = ...,
        theta1: Degrees = ...,
        theta2: Degrees = ...,
        **kwargs,
    ): ...

class Wedge:
    def __init__(self, center, r, theta1: Degrees, theta2: Degrees, **kwargs): ...
    def set_theta1(self, theta1: Degrees): ...
    def set_theta2(self, theta2: Degrees): ...

class RegularPolygon:
    def __init__(self, xy, numVertices, *, orientation: Radians = ..., **kwargs): ...
