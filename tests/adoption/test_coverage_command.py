import json

import pytest
from adoption_runs import si_lint

HEAD = 'import math\nfrom typing import Annotated, cast\n\nM = Annotated[float, "m"]\n'
KNOWN = HEAD + "def area(a: M, b: M):\n    return a * b\n"
UNKNOWN = """\
from known import area

def plot(side, margin, count):
    print(count + 1)
    return area(side, side) + side * side + side * margin
"""


def measured(folder, *arguments):
    done = si_lint(folder, "coverage", "--output-format", "json", *arguments)
    return json.loads(done.stdout)


@pytest.fixture
def project(tmp_path):
    (tmp_path / "known.py").write_text(KNOWN)
    (tmp_path / "unknown.py").write_text(UNKNOWN)
    return tmp_path


@pytest.mark.parametrize(
    ("expression", "arithmetic", "calls"),
    [
        ("a * a + 2 * a * a", (4, 4), (0, 0)),
        ("a < 3", (1, 1), (0, 0)),
        ("a + x", (0, 1), (0, 0)),
        ("a * x * a", (0, 2), (0, 0)),
        ("cast(float, x) * a", (0, 1), (0, 0)),
        ("(a + a * a) * a", (2, 3), (0, 0)),
        ("2 * 3, 'a' + x, math.sin(1), f(2.0, x), len(x)", (0, 0), (0, 0)),
        ("f(a, x), f(x, a)", (0, 0), (1, 2)),
        ("math.sin(a / a), math.sin(x)", (1, 1), (1, 2)),
    ],
)
def test_only_operations_on_known_units_count_as_checked(tmp_path, expression, arithmetic, calls):
    (tmp_path / "m.py").write_text(f"{HEAD}def f(a: M, x):\n    print({expression})\n")
    total = measured(tmp_path)["total"]
    assert tuple(total["arithmetic"].values()) == arithmetic
    assert tuple(total["calls"].values()) == calls


def test_json_and_the_place_that_helps_most(project):
    report = measured(project)
    assert list(report) == ["files", "total", "places", "names", "errors", "unresolved_imports"]
    assert report["files"][1] == {
        "path": "unknown.py",
        "arithmetic": {"checked": 0, "total": 5},
        "calls": {"checked": 0, "total": 1},
        "stores": {"checked": 0, "total": 0},
        "percent": 0.0,
    }
    assert report["total"]["percent"] == 14.2
    best = report["places"][0]
    assert (best["path"], best["line"], best["column"]) == ("unknown.py", 3, 10)
    assert best["description"] == "parameter `side` of `plot`"
    annotated = UNKNOWN.replace("import area", "import M, area").replace("side,", "side: M,", 1)
    (project / "unknown.py").write_text(annotated)
    assert measured(project)["total"]["percent"] > 50


def test_table(project):
    assert si_lint(project, "coverage").stdout.decode().splitlines()[:6] == [
        "File        Arithmetic  Calls  Stores  Checked",
        "known.py           1/1    0/0     0/0   100.0%",
        "unknown.py         0/5    0/1     0/0     0.0%",
        "Total              1/6    0/1     0/0    14.2%",
        "",
        "A unit here would bring the most under check:",
    ]


@pytest.mark.parametrize(("least", "status"), [("14.2", 0), ("14.3", 1), ("101", 2), ("nan", 2)])
def test_fail_under(project, least, status):
    assert si_lint(project, "coverage", "--fail-under", least).returncode == status


def test_a_gate_fails_where_nothing_was_measured(tmp_path):
    assert si_lint(tmp_path, "coverage").returncode == 0
    done = si_lint(tmp_path, "coverage", "--fail-under", "1")
    assert done.returncode == 1 and "nothing was measured" in done.stderr


def test_a_bad_file_is_named_and_the_rest_are_measured(project):
    (project / "broken.py").write_text("x = 1\ndef f(:\n")
    done = si_lint(project, "coverage")
    assert done.returncode == 1 and "broken.py: syntax error" in done.stderr
    report = measured(project)
    assert [error["path"] for error in report["errors"]] == ["broken.py"]
    assert len(report["files"]) == 2


@pytest.mark.parametrize(
    ("body", "stores"),
    [
        ("out = np.zeros(3)\n    out[0] = a\n    return out", (2, 2)),
        ("out = far.buffer(3)\n    out[0] = a * a\n    return out", (0, 2)),
        ("out = []\n    far.fill(out, a)\n    return out", (0, 1)),
        ("return far.smooth(a)", (0, 1)),
        ("return a * gain", (0, 1)),
    ],
)
def test_a_store_or_result_that_was_not_checked_counts(tmp_path, body, stores):
    text = f"{HEAD}import far, numpy as np\ndef f(a: M, gain: float) -> M:\n    {body}\n"
    (tmp_path / "m.py").write_text(text)
    total = measured(tmp_path)["total"]
    assert tuple(total["stores"].values()) == stores
    assert (total["percent"] == 100) == (stores[0] == stores[1])


def test_infer_counts_the_units_that_names_give(tmp_path):
    (tmp_path / "m.py").write_text("def f(distance_km, time_h):\n    return distance_km / time_h\n")
    assert measured(tmp_path)["total"]["percent"] == 0
    assert measured(tmp_path, "--infer")["total"]["percent"] == 100
