"""The mathematics of RobotPy, in SI units."""

from _units import Radians

def angleModulus(angle: Radians) -> Radians: ...
