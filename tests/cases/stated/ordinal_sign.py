"""The masculine ordinal is often typed for a degree sign."""
from typing import Annotated
def kelvins(t) -> Annotated[float, "K"]:
    """:param t: air temperature (ºC)"""
    return t  # expect: SIL302
