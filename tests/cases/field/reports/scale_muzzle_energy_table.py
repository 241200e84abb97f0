"""Energies are stored in foot-pounds; the table entry for the joule is upside down."""
from typing import Annotated


class BuggyEnergy:
    SIZES = {"foot_pound": 1.0, "joule": 1.35581795}  # bug, not visible to the checker

    def __init__(self, stored: Annotated[float, "ft*lbf"]) -> None:
        self.stored = stored

    def joules(self) -> Annotated[float, "J"]:
        return self.stored / self.SIZES["joule"]


class FixedEnergy:
    SIZES = {"foot_pound": 1.0, "joule": 1 / 1.35581795}

    def __init__(self, stored: Annotated[float, "ft*lbf"]) -> None:
        self.stored = stored

    def joules(self) -> Annotated[float, "J"]:
        return self.stored / self.SIZES["joule"]
