"""The direction of a light."""

from _units import Degrees

class LightSource:
    def __init__(self, azdeg: Degrees = ..., altdeg: Degrees = ..., *args, **kwargs): ...
