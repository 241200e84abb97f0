"""Containers."""

from _units import behaviour

@behaviour("elements")
def deque(iterable=..., maxlen=...): ...
