"""No annotations: `--infer` takes the units from the docstring and the names."""

import math


def faulty(pole_height_m, elevation):
    """The length of a shadow in metres, for the sun's `elevation` in degrees."""
    return pole_height_m / math.tan(elevation)


def repaired(pole_height_m, elevation):
    """The length of a shadow in metres, for the sun's `elevation` in degrees."""
    return pole_height_m / math.tan(math.radians(elevation))
