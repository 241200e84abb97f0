"""SIL702 holds names and docstrings to their annotations."""
from dataclasses import dataclass
from typing import Annotated

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]

TIMEOUT_MS: Seconds = 5  # expect: SIL702


def agree(depth_m: Metres, wait_s: Seconds, psi_s: Annotated[float, "Wb"], t_min: Seconds): ...
def scale(depth_mm: Metres): ...  # expect: SIL702
def one_letter(wait_s: Annotated[float, "ms"]): ...  # expect: SIL702
def dimension(load_kg: Annotated[float, "N"]): ...  # expect: SIL702
def cycles(rate_hz: Annotated[float, "rad/s"]): ...  # expect: SIL702
def zero(temp_degc: Annotated[float, "K"]): ...  # expect: SIL702
def difference(rise_degc: Annotated[float, "delta_degC"]): ...
def in_the_glossary(w_rpm: Annotated[float, "rad/s"]): ...  # expect: SIL702
def height_ft(x: Metres) -> Metres: return x  # expect: SIL702


def documented(
    depth: Metres,
    width: Metres,  # expect: SIL702
    height_m: Metres,  # expect: SIL702
):
    """Dig.

    Args:
        depth: The depth in metres.
        width: The width in feet.
        height_m: The height in feet.
    """


def elapsed() -> Seconds:  # expect: SIL702
    """Read the clock.

    Returns:
        The time in milliseconds.
    """


def wind_chill() -> Annotated[float, "degC"]:
    """The wind chill index, defined for wind in km/h."""


@dataclass
class Pipe:
    """A pipe.

    Attributes:
        bore: The bore in millimetres.
    """

    bore: Metres  # expect: SIL702
    wall_mm: Metres  # expect: SIL702
    length_m: Metres
