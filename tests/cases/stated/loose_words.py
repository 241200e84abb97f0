"""A word is held against other words. By itself, it tells only Hz from rad/s."""

import math


def restoring_term(frequency, displacement):
    stiffness = frequency**2 * displacement
    return stiffness


def extra_time(volume, speed, fastest):
    delay = volume * (1 / speed - 1 / fastest)
    return delay


def dissipated(area):
    """:param area: under the curve, in N*mm"""
    energy = area
    return energy


def thrust(omega):
    """:param omega: of the propeller, in rpm"""
    return lookup(omega)


def cruise(inputs):
    omega = inputs[3]
    return thrust(omega)


def spin(rate_hz):
    omega = rate_hz  # expect: SIL201
    return omega


def stall_term(inlet_angle_deg):
    return math.exp((inlet_angle_deg - 70) / 4)


def converter_with_either_order(table, ambient_degc):
    reference = table.to_unit(0, "C", "F")
    return ambient_degc - reference


def from_conserved(momentum, density, temperature):
    velocity = momentum / density
    pressure = temperature * density
    return velocity, pressure


def absolute(gauge_pa, pressure_atm):
    return gauge_pa + pressure_atm
