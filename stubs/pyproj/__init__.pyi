"""Geodesics and projections. Projected coordinates are in the unit of their reference system."""

from typing import Annotated, Any, Literal, overload

from _units import Degrees, Metres, Radians, behaviour

_No = Literal[False]
_Yes = Literal[True]
_Area = Annotated[Any, "m^2"]

class Geod:
    # Distances are in the unit of the semi-major axis `a`, and in metres for a named ellipsoid.
    @behaviour("plain_without", "a")
    def __new__(cls, initstring=..., *, a=..., **kwargs) -> Geod: ...
    @overload
    def fwd(
        self,
        lons: Degrees,
        lats: Degrees,
        az: Degrees,
        dist: Metres,
        radians: _No = ...,
        *args,
        **kwargs,
    ) -> tuple[Degrees, Degrees, Degrees]: ...
    @overload
    def fwd(
        self,
        lons: Radians,
        lats: Radians,
        az: Radians,
        dist: Metres,
        radians: _Yes,
        *args,
        **kwargs,
    ) -> tuple[Radians, Radians, Radians]: ...
    @overload
    def inv(
        self,
        lons1: Degrees,
        lats1: Degrees,
        lons2: Degrees,
        lats2: Degrees,
        radians: _No = ...,
        *args,
        **kwargs,
    ) -> tuple[Degrees, Degrees, Metres]: ...
    @overload
    def inv(
        self,
        lons1: Radians,
        lats1: Radians,
        lons2: Radians,
        lats2: Radians,
        radians: _Yes,
        *args,
        **kwargs,
    ) -> tuple[Radians, Radians, Metres]: ...
    @overload
    def npts(
        self,
        lon1: Degrees,
        lat1: Degrees,
        lon2: Degrees,
        lat2: Degrees,
        npts,
        radians: _No = ...,
        *args,
        **kwargs,
    ) -> list[tuple[Degrees, Degrees]]: ...
    @overload
    def npts(
        self,
        lon1: Radians,
        lat1: Radians,
        lon2: Radians,
        lat2: Radians,
        npts,
        radians: _Yes,
        *args,
        **kwargs,
    ) -> list[tuple[Radians, Radians]]: ...
    @overload
    def line_length(self, lons: Degrees, lats: Degrees, radians: _No = ...) -> Metres: ...
    @overload
    def line_length(self, lons: Radians, lats: Radians, radians: _Yes) -> Metres: ...

    line_lengths = line_length

    @overload
    def polygon_area_perimeter(
        self, lons: Degrees, lats: Degrees, radians: _No = ...
    ) -> tuple[_Area, Metres]: ...
    @overload
    def polygon_area_perimeter(
        self, lons: Radians, lats: Radians, radians: _Yes
    ) -> tuple[_Area, Metres]: ...
    def geometry_length(self, geometry, radians=...) -> Metres: ...
    def geometry_area_perimeter(self, geometry, radians=...) -> tuple[_Area, Metres]: ...

class Proj:
    @overload
    def __call__(
        self,
        longitude: Degrees,
        latitude: Degrees,
        inverse: _No = ...,
        errcheck=...,
        radians: _No = ...,
    ): ...
    @overload
    def __call__(
        self, longitude, latitude, inverse: _Yes, errcheck=..., radians: _No = ...
    ) -> tuple[Degrees, Degrees]: ...
    @overload
    def __call__(self, longitude, latitude, inverse=..., errcheck=..., radians=...): ...
