"""A point. Its altitude is in kilometres."""

from typing import Annotated

from _units import Degrees

class Point:
    latitude: Degrees
    longitude: Degrees

    def __init__(
        self,
        latitude: Degrees = ...,
        longitude: Degrees = ...,
        altitude: Annotated[float, "km"] = ...,
    ): ...
