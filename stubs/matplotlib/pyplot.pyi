"""Pauses and angles."""

from collections.abc import Callable
from typing import Any

from _units import Degrees, Seconds
from matplotlib.axes import Axes as Axes
from matplotlib.patches import Rectangle as Rectangle
from matplotlib.projections.polar import PolarAxes
from mpl_toolkits.mplot3d import Axes3D

# An option chooses the kind of axes, and no two kinds give one method different units.
class _AnyAxes(PolarAxes, Axes3D): ...

# Not functions: `--infer` follows a figure only through the calls that no stub defines.
gca: Callable[..., _AnyAxes]
subplot: Callable[..., _AnyAxes]
subplots: Callable[..., tuple[Any, _AnyAxes]]

def pause(interval: Seconds): ...
def text(*args, rotation: Degrees = ..., **kwargs): ...

annotate = text
xticks = text
yticks = text

def pie(x, *, startangle: Degrees = ..., **kwargs): ...
def thetagrids(angles: Degrees = ..., *args, **kwargs): ...
