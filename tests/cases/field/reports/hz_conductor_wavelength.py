"""The wavelength in a conductor is given as one over the angular wavenumber, with no 2 pi."""
from typing import Annotated

import numpy as np


def buggy_wavelength(omega: Annotated[float, "rad/s"], permeability: Annotated[float, "H/m"],
                     conductivity: Annotated[float, "S/m"]) -> Annotated[float, "m"]:
    wavenumber = np.sqrt(omega * permeability * conductivity / 2)
    return 1 / wavenumber  # bug, not visible to the checker


def fixed_wavelength(omega: Annotated[float, "rad/s"], permeability: Annotated[float, "H/m"],
                     conductivity: Annotated[float, "S/m"]) -> Annotated[float, "m"]:
    wavenumber = np.sqrt(omega * permeability * conductivity / 2)
    return 2 * np.pi / wavenumber
