"""Functions with arguments bound."""

from _units import behaviour

@behaviour("partial")
def partial(func, /, *args, **keywords): ...
