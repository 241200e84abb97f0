"""Copies keep all that is known of the original."""

from _units import behaviour

@behaviour("same")
def copy(x): ...
@behaviour("same")
def deepcopy(x, *args, **kwargs): ...
