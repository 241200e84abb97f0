"""The direction of view."""

from _units import Degrees
from matplotlib.axes import Axes

class Axes3D(Axes):
    def view_init(
        self, elev: Degrees = ..., azim: Degrees = ..., roll: Degrees = ..., *args, **kwargs
    ): ...
