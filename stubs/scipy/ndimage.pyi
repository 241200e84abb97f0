"""Smoothing and rotation."""

from typing import Annotated, Any

from _units import U, behaviour

@behaviour("plain_without", "order")
def gaussian_filter(input: U, sigma, order=..., *args, **kwargs) -> U: ...
@behaviour("plain_without", "order")
def gaussian_filter1d(input: U, sigma, axis=..., order=..., *args, **kwargs) -> U: ...
def uniform_filter(input: U, *args, **kwargs) -> U: ...

uniform_filter1d = uniform_filter
median_filter = uniform_filter
maximum_filter = uniform_filter
minimum_filter = uniform_filter

def rotate(input: U, angle: Annotated[Any, "deg"], *args, **kwargs) -> U: ...
