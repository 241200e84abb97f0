"""A diagnosis starts from the faulty function alone, and must still see what lies outside it."""

import pytest

from si_lint import check_source

HEAD = 'from typing import Annotated\nKm, M = Annotated[float, "km"], Annotated[float, "m"]\n'
HELPER = """
def helper(far: Km):
    scaled = far * 1e6  # shown
    return scaled
def faulty(far: Km) -> M:
    return helper(far)
"""
ATTRIBUTE = """
class Leg:
    def __init__(self, far: Km):
        self.length = far * 1e6  # shown
def faulty(leg: Leg) -> M:
    return leg.length
"""


@pytest.mark.parametrize("code", [HELPER, ATTRIBUTE], ids=["helper", "attribute"])
def test_a_step_in_another_definition_is_shown(code, tmp_path):
    lines = (HEAD + code).splitlines()
    (finding,) = check_source(HEAD + code, tmp_path / "module.py")
    assert any(lines[related.span.line - 1].endswith("# shown") for related in finding.related)
