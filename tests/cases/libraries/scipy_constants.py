"""The constants and conversion factors of SciPy."""

from typing import Annotated

from scipy import constants as c

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Speed = Annotated[float, "m/s"]
Kilograms = Annotated[float, "kg"]
Newtons = Annotated[float, "N"]
Joules = Annotated[float, "J"]
Watts = Annotated[float, "W"]
Kelvin = Annotated[float, "K"]
Degrees = Annotated[float, "deg"]
Radians = Annotated[float, "rad"]
Hertz = Annotated[float, "Hz"]
Angular = Annotated[float, "rad/s"]


def gravity(a: Kilograms, b: Kilograms, r: Metres) -> Newtons:
    return c.G * a * b / r**2 + a * c.g


def in_units_of_g(a: Annotated[float, "m/s^2"]) -> Annotated[float, "1"]:
    return a / c.g


def coulomb(r: Metres) -> Newtons:
    return c.e**2 / (4 * c.pi * c.epsilon_0 * r**2)


def vacuum() -> tuple[Speed, Annotated[float, "ohm"]]:
    return (c.mu_0 * c.epsilon_0) ** -0.5, c.mu_0 * c.c


def bohr_radius() -> Metres:
    return c.hbar / (c.m_e * c.c * c.alpha)


def quantum(omega: Angular) -> Joules:
    return c.hbar * omega


def quantum_with_h(omega: Angular) -> Joules:
    return c.h * omega  # expect: SIL201


def gas(n: Annotated[float, "mol"], t: Kelvin) -> Joules:
    return n * c.R * t + n * c.N_A * c.k * t


def radiated(area: Annotated[float, "m^2"], t: Kelvin) -> Watts:
    _: Metres = c.Wien / t
    return c.sigma * area * t**3  # expect: SIL101


def atoms(mass: Annotated[float, "Da"], number: Annotated[int, "1"]) -> Kilograms:
    return mass * c.atomic_mass + number * c.u


def in_joules(energy: Annotated[float, "eV"]) -> Joules:
    return energy * c.eV


def factors(v: Annotated[float, "kn"], t: Annotated[float, "h"], a: Degrees) -> Metres:
    _: Radians = a * c.degree
    return v * c.knot * t * c.hour


def factor_inverted(height: Annotated[float, "ft"]) -> Metres:
    return height / c.foot  # expect: SIL102


def optical(wavelength: Metres, short: Annotated[float, "nm"]) -> Hertz:
    _: Metres = c.nu2lambda(c.lambda2nu(wavelength))
    return c.lambda2nu(short)  # expect: SIL102


def looked_up(t: Kelvin) -> Annotated[float, "degC"]:
    return c.convert_temperature(t, "K", "C")
