"""Searches in sorted lists."""

from _units import U, behaviour

# With a `key`, the value sought need not be in the unit of the list.
@behaviour("plain_without", "key")
def bisect_left(a: U, x: U, *args, key=..., **kwargs): ...

bisect_right = bisect_left
bisect = bisect_left
insort_left = bisect_left
insort_right = bisect_left
insort = bisect_left
