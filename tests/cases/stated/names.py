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


def unit_opens_the_name(timeout_ms, pixels_left, seconds_left_text):
    seconds_left = timeout_ms / 1000
    minutes_remaining = seconds_left  # expect: SIL102
    days_since_login = seconds_left / 86400
    return minutes_remaining, days_since_login, pixels_left + timeout_ms, seconds_left_text + timeout_ms


def sizes_and_rates(size_bytes, quota_gb, elapsed_ms):
    speed_mbps = size_bytes * 8 / elapsed_ms / 1000
    link_mbps = size_bytes * 8 / elapsed_ms  # expect: SIL102
    return speed_mbps, link_mbps, size_bytes > quota_gb  # expect: SIL102


def bench_units(volume_ml, stock_mM):
    volume_ul = volume_ml  # expect: SIL102
    stock_uM = stock_mM * 1000
    return volume_ul, stock_uM


def spellings_in_comments(device, timeout_s):
    watchdog = device.watchdog  # millis
    rating = device.rating  # power in Watts
    solver = device.solver  # Newton
    late = watchdog > timeout_s  # expect: SIL102
    return late, solver + timeout_s, rating + timeout_s  # expect: SIL101


POLL_SECS = 2
POLL_MS = POLL_SECS * 1000


def constant_is_settled_by_its_name(timeout_s, timeout_ms):
    return timeout_ms > POLL_MS, timeout_s > POLL_MS  # expect: SIL102


def crossing_millis(distance_m, speed_mps):
    return distance_m / speed_mps  # expect: SIL102


def bucket_ms(latency_ms, width_ms):
    return latency_ms // width_ms


def only_look_like_units(phase_seconds, timeout_s, days_in_past_months, age_months, raw_bytes):
    width_mm = raw_bytes[0]
    return phase_seconds + timeout_s, days_in_past_months * 86400 + timeout_s, width_mm


def thousand_for_1024(size_kb, size_gib):
    return size_kb / 1000 < size_gib * 1024
