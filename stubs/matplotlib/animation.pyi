"""The delay between frames."""

from _units import Milliseconds

class FuncAnimation:
    def __init__(
        self,
        fig,
        func,
        *args,
        interval: Milliseconds = ...,
        repeat_delay: Milliseconds = ...,
        **kwargs,
    ): ...

class ArtistAnimation:
    def __init__(
        self,
        fig,
        artists,
        *args,
        interval: Milliseconds = ...,
        repeat_delay: Milliseconds = ...,
        **kwargs,
    ): ...
