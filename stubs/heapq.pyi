"""Heaps."""

from _units import U, behaviour

@behaviour("element")
def heappop(heap, /): ...
def nlargest(n, iterable: U, key=...) -> list[U]: ...

nsmallest = nlargest
