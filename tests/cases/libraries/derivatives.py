from typing import Annotated
import jax
@jax.grad
def slope(x: Annotated[float, "m"], k: Annotated[float, "N/m"]) -> Annotated[float, "J"]:
    return 0.5 * k * x**2
def force(x: Annotated[float, "m"], k: Annotated[float, "N/m"]) -> Annotated[float, "N"]:
    return -slope(x, k)
from functools import partial
M, Stiffness = Annotated[float, "m"], Annotated[float, "N/m"]
Joules, Newtons = Annotated[float, "J"], Annotated[float, "N"]
def energy(x: M, k: Stiffness) -> Joules:
    return 0.5 * k * x**2
@jax.jit
@partial(jax.grad, argnums=1)
@jax.jit
def by_stiffness(x: M, k: Stiffness) -> Joules:
    return 0.5 * k * x**2
def derivatives(x: M, k: Stiffness, mm: Annotated[float, "mm"]):
    e: Joules = slope(x, k)  # expect: SIL101
    f: Newtons = jax.grad(energy)(1.0, k) + jax.grad(lambda y: k * y * y)(x)
    f = jax.grad(energy, 1)(x, k)  # expect: SIL101
    e, f = jax.value_and_grad(energy)(x, k)
    e = k * by_stiffness(x, k)
    e = by_stiffness(x, k)  # expect: SIL101
    again: Stiffness = jax.hessian(energy)(x, k) + jax.grad(jax.grad(energy))(0.5, k)
    jax.grad(energy)(mm, k)  # expect: SIL102
    slope(mm, k)  # expect: SIL102
    f = jax.grad(energy, argnums=(0, 1))(x, k)[0]
