"""The angles of text and of a pie."""

from _units import Degrees

class Axes:
    def text(self, *args, rotation: Degrees = ..., **kwargs): ...

    annotate = text

    def pie(self, x, *, startangle: Degrees = ..., **kwargs): ...
