"""Gauge, absolute, peak and rms: read from any unit of their family, and never erased."""

from dataclasses import replace

import pytest

from si_lint.units.catalogue import default_catalogue
from si_lint.units.notation import notation_faults
from si_lint.units.parser import parse_unit
from si_lint.units.printer import format_unit

MARKED = [
    ("barg", "bar", "gauge"),
    ("kPa (g)", "kPa", "gauge"),
    ("PSIG", "psi", "gauge"),
    ("mmHgg", "mmHg", "gauge"),
    ("kPaa", "kPa", "absolute"),
    ("bar abs", "bar", "absolute"),
    ("amps rms", "A", "rms"),
    ("V_pk", "V", "peak"),
    ("mVp-p", "mV", "peak-to-peak"),
]


@pytest.mark.parametrize(("text", "plain", "mark"), MARKED)
def test_a_mark_is_read_printed_and_kept_by_fixes(text, plain, mark):
    unit = parse_unit(text)
    assert unit == replace(parse_unit(plain), mark=mark)
    fixes = [fault.replacement for fault in notation_faults(text, default_catalogue())]
    assert {parse_unit(other).mark for other in (format_unit(unit), *fixes) if other} == {mark}


def test_a_letter_after_a_space_is_a_unit():
    assert parse_unit("Pa g") == parse_unit("Pa*g")
