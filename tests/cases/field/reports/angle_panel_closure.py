"""Solar panel pose: a nested rule hands the angles on in a dict."""
from typing import Annotated

import numpy as np


def incidence(pose: dict, sun_height: Annotated[float, "rad"], sun_bearing: Annotated[float, "rad"]):
    tilt, facing = pose["tilt"], pose["facing"]
    side = np.sin(tilt) * np.cos(sun_height) * np.cos(facing - sun_bearing)
    return side + np.cos(tilt) * np.sin(sun_height)


def buggy_noon_incidence(
    site: Annotated[float, "rad"], sun_height: Annotated[float, "rad"], facing: Annotated[float, "deg"] = 180
):
    def rule(latitude):
        return dict(tilt=latitude, facing=facing)

    return incidence(rule(site), sun_height, np.pi)  # bug


def fixed_noon_incidence(
    site: Annotated[float, "rad"], sun_height: Annotated[float, "rad"], facing: Annotated[float, "deg"] = 180
):
    facing = np.deg2rad(facing)

    def rule(latitude):
        return dict(tilt=latitude, facing=facing)

    return incidence(rule(site), sun_height, np.pi)
