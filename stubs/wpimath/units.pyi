"""Aliases of `float` that name a unit, and conversions."""

from typing import Annotated

from _units import behaviour

meters = Annotated[float, "m"]
centimeters = Annotated[float, "cm"]
millimeters = Annotated[float, "mm"]
feet = Annotated[float, "ft"]
inches = Annotated[float, "in"]
meters_per_second = Annotated[float, "m/s"]
feet_per_second = Annotated[float, "ft/s"]
meters_per_second_squared = Annotated[float, "m/s^2"]
radians = Annotated[float, "rad"]
degrees = Annotated[float, "deg"]
turns = Annotated[float, "turn"]
radians_per_second = Annotated[float, "rad/s"]
degrees_per_second = Annotated[float, "deg/s"]
turns_per_second = Annotated[float, "turn/s"]
revolutions_per_minute = Annotated[float, "rpm"]
radians_per_second_squared = Annotated[float, "rad/s^2"]
seconds = Annotated[float, "s"]
milliseconds = Annotated[float, "ms"]
hertz = Annotated[float, "Hz"]
kilograms = Annotated[float, "kg"]
volts = Annotated[float, "V"]
amperes = Annotated[float, "A"]
_pounds = Annotated[float, "lb"]

# `feetToMeters` is also used on ft/s, and so are the others.
@behaviour("rescales")
def metersToFeet(m: meters) -> feet: ...
@behaviour("rescales")
def feetToMeters(ft: feet) -> meters: ...
@behaviour("rescales")
def metersToInches(m: meters) -> inches: ...
@behaviour("rescales")
def inchesToMeters(i: inches) -> meters: ...
@behaviour("rescales")
def radiansToRotations(rad: radians) -> turns: ...
@behaviour("rescales")
def degreesToRotations(deg: degrees) -> turns: ...
@behaviour("rescales")
def rotationsToDegrees(rotations: turns) -> degrees: ...
@behaviour("rescales")
def rotationsToRadians(rotations: turns) -> radians: ...
@behaviour("rescales")
def rotationsPerMinuteToRadiansPerSecond(rpm: revolutions_per_minute) -> radians_per_second: ...
@behaviour("rescales")
def radiansPerSecondToRotationsPerMinute(rps: radians_per_second) -> revolutions_per_minute: ...
@behaviour("rescales")
def millisecondsToSeconds(ms: milliseconds) -> seconds: ...
@behaviour("rescales")
def secondsToMilliseconds(s: seconds) -> milliseconds: ...
@behaviour("rescales")
def kilogramsToLbs(kg: kilograms) -> _pounds: ...
@behaviour("rescales")
def lbsToKilograms(lbs: _pounds) -> kilograms: ...
@behaviour("to_radians")
def degreesToRadians(x, /): ...
@behaviour("to_degrees")
def radiansToDegrees(x, /): ...
