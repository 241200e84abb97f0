"""A compiled function takes and gives the same as the plain one."""

from _units import behaviour

@behaviour("range")
def prange(*args): ...
