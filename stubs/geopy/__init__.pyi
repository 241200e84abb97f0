"""Points on the Earth."""

from geopy.point import Point as Point
