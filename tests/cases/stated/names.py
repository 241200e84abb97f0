"""Names whose reading depends on the rest of the module."""

import math


def twin_shows_the_unit(h_m):
    h_km = h_m  # expect: SIL102
    return h_km


def rates_of_things(timebase_s):
    rows_per_hour = 3600 / timebase_s
    rows_per_minute = 1 / timebase_s  # expect: SIL102
    return rows_per_hour, rows_per_minute


def clock(when):
    return when.second + when.microsecond  # expect: SIL102


def abbreviation_before_a_unit(ha_radians, lon_radians):
    return math.sin(ha_radians - lon_radians)


def count_takes_any_number(duration_s):
    n_samples = int(duration_s)
    return n_samples


def text_under_the_name_of_a_unit(table):
    hours = table.h.apply("{:02d}".format)
    minutes = table.m.apply("{:02d}".format)
    return hours + minutes


def table_of_factors(distance_m):
    factors = {"km": 1000, "miles": 1609.344}
    distance_km = distance_m / factors["km"]
    return distance_km
