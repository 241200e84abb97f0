"""What `show`, `coverage` and an editor are told."""

import pytest

from si_lint.project.engine import Engine

HEAD = (
    'import numpy as np, far\nfrom typing import Annotated\nM = Annotated[float, "m"]\n'
    'S = Annotated[float, "s"]\n'
)


@pytest.fixture
def inspect(tmp_path):
    def inspect(*body, result=""):
        lines = "".join(f"    {line}\n" for line in body)
        path = tmp_path / "module.py"
        path.write_text(f"{HEAD}def f(d: M, t: S, x){result}:\n{lines}")
        return Engine().inspect(str(path))

    return inspect


def test_assignments_and_results_are_shown_with_their_units(inspect):
    shown = inspect("v = d / t", "name, n = 'a', 3", "v /= t", "return v, d").shown
    rows = [(row.span.line, row.name, row.unit, row.loss) for row in shown]
    assert rows == [(6, "v", "m/s", None), (8, "v", "m/s²", None), (9, "return", "(m/s², m)", None)]


@pytest.mark.parametrize(
    ("first", "line", "description"),
    [
        ("a = x * d", 5, "parameter `x` of `f` has no unit"),
        ("a = 2 * far.smooth(d, x)", 6, "`far.smooth` gives no known unit"),
        ("a = d * far.GAIN", 6, "`far.GAIN` has no known unit"),
        ("a = d ** 1.852", 6, "the unit is not followed through `d ** 1.852`"),
        ("a = d + t", 6, "the units in `d + t` disagree, or are in doubt"),
        ("a, _ = far.pair(d)", 6, "`far.pair` gives no known unit"),
    ],
)
def test_an_unknown_is_followed_back_to_where_it_was_lost(inspect, first, line, description):
    last = inspect(first, "b = a", "b *= t", "return np.sqrt(b)").shown[-1]
    assert (last.unit, last.loss.span.line, last.loss.description) == (None, line, description)


@pytest.mark.parametrize(
    ("body", "result", "stores"),
    [
        (["return d"], " -> M", [True]),
        (["return far.smooth(d)"], " -> M", [False]),
        (["return d, x"], " -> tuple[M, M]", [False]),
        (["return d, x"], " -> tuple[M, str]", [True]),
        (["return 0.0"], " -> M", []),
        (["return 0.37 * d"], " -> M", [True]),
        (["return 0.37 * t"], " -> M", [False]),
        (["return d, 4 * (t / t)"], " -> tuple[M, M]", [False]),
        (["return np.array([d, t])"], ' -> Annotated[np.ndarray, ("m", "ms")]', [True]),
        (["return x"], "", []),
        (["x[0] = d"], "", [False]),
        (["x.size = d"], "", [False]),
        (["x.name = 'a'"], "", []),
        (["d[0] = d"], "", [True]),
        (["d[0] = x"], "", [False]),
        (["f(d, t, x)"], "", []),
    ],
)
def test_a_store_counts_and_is_checked_only_if_both_ends_are_known(inspect, body, result, stores):
    operations = inspect(*body, result=result).operations
    assert [o.is_checked for o in operations if o.kind == "store"] == stores


@pytest.mark.parametrize(
    ("line", "kind", "checked"),
    [
        ("d + 0.37 * d", "arithmetic", [True, True]),
        ("d + 0.37 * t", "arithmetic", [True, False]),
        ("d < 0.37 * t", "arithmetic", [True, False]),
        ("d * (0.37 * t)", "arithmetic", [True, True]),
        ("d + t", "arithmetic", [True]),
        ("np.array([[1, t], [0, 1]]) @ np.array([d, d / t])", "arithmetic", [True, True]),
        ("f(0.37 * d, t, x)", "call", [True]),
        ("f(0.37 * t, t, x)", "call", [False]),
    ],
)
def test_what_a_literal_excused_is_not_checked(inspect, line, kind, checked):
    assert [o.is_checked for o in inspect(line).operations if o.kind == kind] == checked
