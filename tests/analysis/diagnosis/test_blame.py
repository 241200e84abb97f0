"""Which operand a finding blames, which steps it shows, and that one mistake gives one finding."""

import pytest
from diagnosed import HEAD, marked, module, only_finding

from si_lint import check_source
from si_lint.source.rewriting import apply_edits

SAG = 'def sag(span: Annotated[float, "m"], depth: Annotated[float, "{}"]): ...\n'


def test_a_fault_in_a_helper_points_at_the_call_and_at_the_inner_line(tmp_path):
    text = module("add(x, y)", "", x="m", y="s") + "def add(a, b):\n    return a + b\n"
    finding = only_finding(text, tmp_path)
    assert (finding.line, [related.span.line for related in finding.related]) == (3, [5])


@pytest.mark.parametrize(
    ("body", "result", "blamed"),
    [
        ("x + y", "m", "`x` is in mm"),
        ("x + y", "mm", "`y` is in m"),
        ("x - y", "m", "`x` is in mm, but m is subtracted from it"),
        ("x + y + y", "", "`x` is in mm"),
        ("x + x + y", "", "`y` is in m"),
        ("(x + y) / 1000", "km", "`x` is in mm"),
        ("total = min(x, y); abs(total)", "m", "`x` is in mm"),
    ],
)
def test_the_operand_that_disagrees_with_the_rest_is_blamed(body, result, blamed, tmp_path):
    assert blamed in only_finding(module(body, result, x="mm", y="m"), tmp_path).message


def test_a_difference_across_two_scales_is_blamed_and_not_its_bound(tmp_path):
    text = module("x - y > z", "", x="degC", y="K", z="delta_degC")
    assert only_finding(text, tmp_path).message.startswith("`x - y`")


def test_the_way_from_the_mistake_is_shown_and_nothing_beside_it(tmp_path):
    body = "flow = x * z; cold = y * 2; rise = cold / flow; rise"
    text = module(body, "J/kg", x="m^3/h", y="W", z="kg/m^3")
    _, *steps = only_finding(text, tmp_path).related
    assert [marked(text, step) for step in steps] == ["x", "cold / flow"]
    assert steps[0].message == "`x` is in m^3/h, and is not converted"


def test_a_wrong_dimension_shows_a_few_steps(tmp_path):
    body = "; ".join(["v0 = x", *(f"v{n + 1} = v{n}" for n in range(9)), "v9"])
    _, *steps = only_finding(module(body, "m", x="m/s"), tmp_path).related
    assert [step.message for step in steps] == [f"`v{n}` is in m/s from here" for n in (6, 7, 8, 9)]


@pytest.mark.parametrize(("bases", "lines"), [("", [6]), ("(Wheel)", [3, 6])])
def test_an_attribute_is_not_followed_into_an_unrelated_class(bases, lines, tmp_path):
    text = (
        "from typing import Annotated\n"
        "class Wheel:\n"
        '    def turn(self, time: Annotated[float, "s"]): self.x = time\n'
        f"class Clock{bases}:\n"
        "    def __init__(self): self.x = 0.0\n"
        '    def tick(self, time: Annotated[float, "s"]): self.x = time\n'
        '    def read(self) -> Annotated[float, "m"]: return self.x\n'
    )
    _, *steps = only_finding(text, tmp_path).related
    assert [step.span.line for step in steps] == lines


def test_an_attribute_is_followed_into_the_method_that_set_it(tmp_path):
    text = HEAD + (
        "class Loop:\n"
        '    def __init__(self, gain: Annotated[float, "W"], time: Annotated[float, "s"]):\n'
        "        self.rate = gain * time\n"
        '    def slope(self) -> Annotated[float, "W/s"]:\n'
        "        return self.rate\n"
    )
    assert marked(text, only_finding(text, tmp_path).related[-1]) == "gain * time"


def test_a_column_is_followed_from_a_helper_back_to_where_it_was_made(tmp_path):
    columns = "".join(f'    t["c{n}"] = x\n' for n in range(6))
    text = module("late(make(x))", "", x="s") + (
        f'def make(x: Annotated[float, "s"]):\n    t = {{}}\n    t["area"] = x * x\n{columns}'
        '    return t\ndef late(t):\n    return t["area"] + t["c0"]\n'
    )
    assert "x * x" in [marked(text, place) for place in only_finding(text, tmp_path).related]


def test_one_wrong_definition_gives_one_finding(tmp_path):
    text = module("a = x; east = math.sin(a); east, math.cos(a)", "", x="deg")
    finding = only_finding(text, tmp_path)
    assert [(place.span.line, place.message) for place in finding.related] == [
        (3, "`x` is in deg, and is not converted"),
        (5, "the same mistake shows here"),
    ]


@pytest.mark.parametrize(
    ("first", "second", "unit", "is_fixed"),
    [("beam_depth", "beam_span", "mm", True), ("a", "b", "s", True), ("a", "b", "mm", False)],
)
def test_swapped_arguments_are_one_finding(first, second, unit, is_fixed, tmp_path):
    text = module(f"sag({first}, {second})", "", **{first: unit, second: "m"}) + SAG.format(unit)
    finding = only_finding(text, tmp_path)
    assert f"`{first}` and `{second}` look swapped" in finding.message
    swapped = text.replace(f"({first}, {second})", f"({second}, {first})")
    assert (finding.fix and apply_edits(text, finding.fix.edits)) == (swapped if is_fixed else None)


def test_arguments_that_are_named_for_their_places_are_not_swapped(tmp_path):
    text = module("sag(span, depth)", "", span="mm", depth="m") + SAG.format("mm")
    findings = check_source(text, tmp_path / "module.py")
    assert [finding.fix.edits[0].text for finding in findings] == ["span / 1000", "depth * 1000"]
