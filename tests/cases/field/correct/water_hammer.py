# Water hammer in a penstock, method of characteristics.
import math
from typing import Annotated

import numpy as np
from numba import njit

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Heads = Annotated[np.ndarray, "m"]

G: Annotated[float, "m/s^2"] = 9.81
RHO: Annotated[float, "kg/m^3"] = 999.0
BULK: Annotated[float, "Pa"] = 2.19e9


def wave_speed(
    bore: Metres, wall_mm: float, modulus: Annotated[float, "GPa"]
) -> Annotated[float, "m/s"]:
    e = wall_mm * 1e-3
    young = modulus * 1e9
    stretch = 1 + BULK * bore / (young * e)
    return math.sqrt(BULK / RHO / stretch)


@njit(cache=False)
def march(
    h0: Metres,
    q0: Annotated[float, "m^3/s"],
    length: Metres,
    bore: Metres,
    a: Annotated[float, "m/s"],
    closure: Seconds,
    duration: Seconds,
    friction: float,
    n: int,
) -> Heads:
    area = math.pi * bore**2 / 4
    dx = length / n
    dt = dx / a
    b = a / (G * area)
    r = friction * dx / (2 * G * bore * area**2)
    head = np.empty(n + 1)
    q = np.full(n + 1, q0)
    for i in range(n + 1):
        head[i] = h0 - i * r * q0**2
    head_new = np.empty_like(head)
    q_new = np.empty_like(q)
    steps = int(duration / dt)
    at_valve = np.zeros(steps)
    for k in range(steps):
        for i in range(1, n):
            cp = head[i - 1] + b * q[i - 1] - r * q[i - 1] * abs(q[i - 1])
            cm = head[i + 1] - b * q[i + 1] + r * q[i + 1] * abs(q[i + 1])
            head_new[i] = 0.5 * (cp + cm)
            q_new[i] = (cp - cm) / (2 * b)
        head_new[0] = h0
        q_new[0] = q[1] + (h0 - head[1] - r * q[1] * abs(q[1])) / b
        q_new[n] = q0 * max(0.0, 1 - (k + 1) * dt / closure)
        loss = r * q[n - 1] * abs(q[n - 1])
        head_new[n] = head[n - 1] - b * (q_new[n] - q[n - 1]) - loss
        head, head_new = head_new, head
        q, q_new = q_new, q
        at_valve[k] = head[n]
    return at_valve


def to_bar(heads: Heads) -> Annotated[np.ndarray, "bar"]:
    out = np.zeros_like(heads)
    out[:] = RHO * G * heads / 1e5
    return out


def static_head(length: Metres, slope_deg: float) -> Metres:
    return length * math.sin(math.radians(slope_deg))


def closure_study(flow: Annotated[float, "L/s"], closures_s: list[float]) -> list[float]:
    """Peak valve pressure in bar for each closure time."""
    length_m, bore_m = 850.0, 0.6
    celerity = wave_speed(bore_m, 8.0, 207.0)
    top = static_head(length_m, 9.0)
    peaks_bar = []
    for tc in closures_s:
        trace = march(top, flow / 1000, length_m, bore_m, celerity, tc, 30.0, 0.016, 40)
        peaks_bar.append(float(to_bar(trace).max()))
    return peaks_bar


if __name__ == "__main__":
    print(closure_study(520.0, [1.0, 4.0, 12.0]))
