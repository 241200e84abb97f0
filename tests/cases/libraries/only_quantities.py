"""A file is analysed even if its only units are those of astropy's own annotations."""

import astropy.units as u


def speed(x: u.Quantity[u.m], t: u.Quantity[u.s]) -> u.Quantity[u.km / u.h]:
    return x * t  # expect: SIL101
