"""A Kalman filter for height and rate of climb, whose transition matrix is transposed."""

from typing import Annotated

import numpy as np

STATE = ("m", "m/s")
State = Annotated[np.ndarray, STATE]
Covariance = Annotated[np.ndarray, (STATE, "*", STATE)]
Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]


def update(x: State, p: Covariance, height: Metres, sigma: Metres) -> tuple[State, Covariance]:
    h = np.array([[1.0, 0.0]])
    gain = p @ h.T @ np.linalg.inv(h @ p @ h.T + sigma**2)
    return x + gain @ (height - h @ x), (np.eye(2) - gain @ h) @ p


def faulty(p: Covariance, noise: Covariance, dt: Seconds) -> Covariance:
    f = np.array([[1.0, 0.0], [dt, 1.0]])
    return f @ p @ f.T + noise


def repaired(p: Covariance, noise: Covariance, dt: Seconds) -> Covariance:
    f = np.array([[1.0, dt], [0.0, 1.0]])
    return f @ p @ f.T + noise
