"""Distances on the Earth, which know their own unit."""

from typing import Annotated, overload

from _units import Degrees, Metres, behaviour
from geopy.point import Point

_Kilometres = Annotated[float, "km"]
_Miles = Annotated[float, "mi"]
_Feet = Annotated[float, "ft"]
_NauticalMiles = Annotated[float, "nmi"]
_Position = tuple[Degrees, Degrees]

class Distance:
    @overload
    def __new__(cls, length: _Kilometres, /) -> Distance: ...

    # With a radius or an ellipsoid in miles, the property `km` gives miles.
    @overload
    @behaviour("plain_without", "radius", "ellipsoid")
    def __new__(
        cls, start: _Position, end: _Position, /, *further: _Position, radius=..., ellipsoid=...
    ) -> Distance: ...
    @overload
    def __new__(
        cls,
        *,
        kilometers: _Kilometres = ...,
        meters: Metres = ...,
        miles: _Miles = ...,
        feet: _Feet = ...,
        nautical: _NauticalMiles = ...,
    ) -> Distance: ...
    def destination(
        self, point: _Position, bearing: Degrees, distance: _Kilometres = ...
    ) -> Point: ...
    @property
    def kilometers(self) -> _Kilometres: ...
    @property
    def meters(self) -> Metres: ...
    @property
    def miles(self) -> _Miles: ...
    @property
    def feet(self) -> _Feet: ...
    @property
    def nautical(self) -> _NauticalMiles: ...

    km = kilometers
    m = meters
    mi = miles
    ft = feet
    nm = nautical

class geodesic(Distance): ...
class great_circle(Distance): ...

distance = geodesic
GeodesicDistance = geodesic
GreatCircleDistance = great_circle

def lonlat(x: Degrees, y: Degrees, z: _Kilometres = ...) -> Point: ...
