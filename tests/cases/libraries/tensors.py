"""torch and jax.numpy behave as NumPy does, and numba changes nothing."""

from typing import Annotated

import jax
import jax.numpy as jnp
import numba
import numpy as np
import torch

Metres = Annotated[torch.Tensor, "m"]
Speeds = Annotated[torch.Tensor, "m/s"]
Seconds = Annotated[float, "s"]


def moved(x: Metres, device) -> Speeds:
    return x.to(device).float().unsqueeze(0).view(-1, 3)  # expect: SIL101


def converted_by_another_library(x: Annotated[float, "m"], unit) -> Annotated[float, "km"]:
    return x.to("km") + x.to(unit)


def distance(a: Metres, b: Metres) -> Metres:
    return (a - b).pow(2).sum(dim=-1).sqrt() + torch.linalg.norm(a - b, dim=-1)


def root_forgotten(a: Metres, b: Metres) -> Metres:
    return (a - b).pow(2).sum(dim=-1)  # expect: SIL101


def time_of_the_peak(v: Speeds, dt: Seconds) -> Seconds:
    _, where = v.max(dim=0)
    return where * dt + torch.max(v, 0).indices * dt + torch.max(v, dim=0)[1] * dt


def peak(v: Speeds) -> Metres:
    return torch.max(v, dim=0).values  # expect: SIL101


def larger(x: Metres, v: Speeds):
    return torch.max(x, v)  # expect: SIL101


def scaled_in_place(v: Speeds, dt: Seconds, x: Metres) -> Metres:
    step = v.clone()
    step.mul_(dt)
    return step + torch.add(x, v, alpha=dt)


def state(x: Metres, v: Speeds) -> Metres:
    table = torch.zeros(len(x), 2)
    table[:, 0], table[:, 1] = x, v
    stacked = torch.stack([x, v], dim=-1)
    return stacked[..., 0] + table[:, 1]  # expect: SIL101


def clamped(v: Speeds, limit: Annotated[float, "km/h"]):
    return torch.clamp(v, max=limit)  # expect: SIL102


@jax.jit
def advanced(x, v, dt):
    return x + v * dt


def in_jax(x: Annotated[jax.Array, "m"], v: Annotated[jax.Array, "m/s"], dt: Seconds) -> Seconds:
    return jnp.linalg.norm(jax.jit(advanced)(x, v, dt))  # expect: SIL101


@numba.njit(parallel=True)
def differences(x, dt):
    out = np.empty_like(x)
    for i in numba.prange(1, len(x)):
        out[i] = (x[i] - x[i - 1]) / dt
    return out


def compiled(x: Annotated[np.ndarray, "m"], dt: Seconds) -> Annotated[np.ndarray, "m"]:
    return differences(x, dt)  # expect: SIL101
