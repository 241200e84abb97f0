"""OpenCV. It draws and rotates in degrees, but detects lines in radians."""

from typing import Any, Literal, overload

from _units import Degrees, Milliseconds, Radians

def waitKey(delay: Milliseconds = ...): ...

waitKeyEx = waitKey

def getRotationMatrix2D(center, angle: Degrees, scale): ...
@overload
def ellipse(
    img,
    center,
    axes,
    angle: Degrees,
    startAngle: Degrees,
    endAngle: Degrees,
    color,
    *args,
    **kwargs,
): ...
@overload
def ellipse(img, box: tuple[Any, Any, Degrees], color, thickness=..., lineType=...): ...
def ellipse2Poly(
    center, axes, angle: Degrees, arcStart: Degrees, arcEnd: Degrees, delta: Degrees
): ...
def minAreaRect(points) -> tuple[Any, Any, Degrees]: ...

fitEllipse = minAreaRect

def HoughLines(
    image,
    rho,
    theta: Radians,
    threshold,
    lines=...,
    srn=...,
    stn=...,
    min_theta: Radians = ...,
    max_theta: Radians = ...,
    *args,
    **kwargs,
): ...
def HoughLinesP(image, rho, theta: Radians, threshold, *args, **kwargs): ...
def getGaborKernel(ksize, sigma, theta: Radians, *args, **kwargs): ...
def fastAtan2(y, x) -> Degrees: ...
@overload
def phase(x, y, angle=..., angleInDegrees: Literal[False] = ...) -> Radians: ...
@overload
def phase(x, y, angle=..., angleInDegrees: Literal[True] = ...) -> Degrees: ...
@overload
def cartToPolar(
    x, y, magnitude=..., angle=..., angleInDegrees: Literal[False] = ...
) -> tuple[Any, Radians]: ...
@overload
def cartToPolar(
    x, y, magnitude=..., angle=..., angleInDegrees: Literal[True] = ...
) -> tuple[Any, Degrees]: ...
@overload
def polarToCart(magnitude, angle: Radians, x=..., y=..., angleInDegrees: Literal[False] = ...): ...
@overload
def polarToCart(magnitude, angle: Degrees, x=..., y=..., angleInDegrees: Literal[True] = ...): ...
