"""Repositories as they are found: odd layouts, imports that lead nowhere, and old code."""

import json

import pytest
from command_runs import FAULTY, si_lint, write

LIBRARY = 'from typing import Annotated\n\ndef wait(t: Annotated[float, "s"]): ...\n'
SITE = ".venv/lib/python3.12/site-packages"


def caller(module):
    return (
        f"from typing import Annotated\nfrom {module} import wait\n\n"
        'def f(t: Annotated[float, "ms"]):\n    wait(t)\n'
    )


def findings(folder, *arguments):
    return json.loads(si_lint(folder, "--output-format", "json", *arguments).stdout)


def notebook(*cells):
    return json.dumps({"cells": [{"cell_type": "code", "source": [cell]} for cell in cells]})


@pytest.mark.parametrize(
    ("importer", "module", "library", "empty"),
    [
        ("plan/grid/deep/a.py", "tools.clock", "tools/clock.py", ".git/HEAD __init__.py"),
        (
            "apps/web/src/web/a.py",
            "clock",
            "libs/clock/src/clock/__init__.py",
            ".git/HEAD apps/web/pyproject.toml libs/clock/pyproject.toml",
        ),
        (
            "src/robot/drive/scripts/a.py",
            "clock.timing",
            "src/common/clock/clock/timing.py",
            "src/robot/.git/HEAD src/robot/drive/package.xml src/common/.git/HEAD"
            " src/common/clock/package.xml src/common/clock/clock/__init__.py",
        ),
        ("apps/a/a.py", "clock", f"{SITE}/clock.py", ".git/HEAD apps/a/pyproject.toml"),
    ],
    ids=["root-init", "monorepo", "ros-workspace", "shared-environment"],
)
def test_units_cross_the_layout(tmp_path, importer, module, library, empty):
    write(tmp_path, dict.fromkeys(empty.split(), "") | {importer: caller(module), library: LIBRARY})
    assert [(f["path"], f["code"]) for f in findings(tmp_path, importer)] == [(importer, "SIL102")]


def test_only_a_script_that_edits_the_path_imports_from_inside_its_package(tmp_path):
    edit = "import sys\nsys.path.append('.')\n"
    files = {"p/__init__.py": "", "p/clock.py": LIBRARY, "p/a.py": caller("clock")}
    write(tmp_path, files | {"p/b.py": edit + caller("clock")})
    assert [finding["path"] for finding in findings(tmp_path)] == ["p/b.py"]


IMPORTS = """\
import json, numpy, scipy.io, installed.part, compiled
import nowhere.inner
from p import here, value
from p.absent.inner import x
from . import here
from .gone import y
from space import there, lost
"import in_a_string"
"""


@pytest.fixture
def importing(tmp_path):
    empty = f"pyproject.toml p/here.py space/there.py compiled.abi3.so {SITE}/installed/__init__.py"
    files = {"p/__init__.py": "value = 1", "p/a.py": IMPORTS, "b.py": "import nowhere"}
    write(tmp_path, dict.fromkeys(empty.split(), "") | files)
    return tmp_path


def test_coverage_names_the_imports_that_lead_nowhere(importing):
    assert (
        "These imports were not found, so their values are unknown:\n"
        "  nowhere, in b.py and 1 other file\n"
        "  .gone, in p/a.py\n"
        "  p.absent, in p/a.py\n"
        "  space.lost, in p/a.py\n"
        "Install them"
    ) in si_lint(importing, "coverage").stdout
    write(importing, {f"{SITE}/nowhere/__init__.py": ""})
    report = json.loads(si_lint(importing, "coverage", "--output-format", "json").stdout)
    assert report["unresolved_imports"][0] == {"module": ".gone", "path": "p/a.py", "files": 1}


def test_show_marks_the_imports_that_lead_nowhere(importing):
    lines = si_lint(importing, "show", "p/a.py").stdout.splitlines()
    marked = {n: line.split("`")[1] for n, line in enumerate(lines, 1) if "was not found" in line}
    assert marked == {2: "nowhere", 4: "p.absent", 6: ".gone", 7: "space.lost"}


OLD = {
    'print "depth"': "a `print` statement",
    "if x: print x, y": "a `print` statement",
    "exec code in scope": "an `exec` statement",
    'raise ValueError, "bad"': "`raise` with a comma",
    "def f(a, (b, c)): pass": "a tuple as a parameter",
    "f = lambda (a, b): a": "a tuple as a parameter",
    "n = 10L": "a number that ends in `L`",
    "mode = 0755": "an octal number without `0o`",
    'p = ur"a"': "a string with the prefix `ur`",
    "s = `x`": "backticks",
}


def test_python_2_is_called_that(tmp_path):
    write(tmp_path, {f"m{n}.py": f"{FAULTY}{code}\n" for n, code in enumerate(OLD)})
    assert [(f["code"], f["line"], f["message"]) for f in findings(tmp_path)] == [
        ("SIL901", 6, f"this is Python 2 code, which is not checked: it has {sign}")
        for sign in OLD.values()
    ]


def test_broken_python_3_is_not_called_python_2(tmp_path):
    valid = 'x = 1e-05, 0.05, 00, "print x"  # print y\nprint if x else exec\nf = lambda a=(1): a\n'
    write(tmp_path, {"a.py": f"{FAULTY}{valid}y = = 1\n", "b.py": f'{FAULTY}"""\n"""print it"""'})
    assert [f["message"].partition(":")[0] for f in findings(tmp_path)] == ["syntax error"] * 2


def test_the_unreadable_cells_of_a_notebook_are_one_finding(tmp_path):
    write(tmp_path, {"n.ipynb": notebook("x = = 1", FAULTY, *["print x"] * 8)})
    unreadable, fault = findings(tmp_path)
    assert (unreadable["code"], fault["code"]) == ("SIL901", "SIL102")
    assert unreadable["message"].startswith("cell 1, line 1: syntax error")
    assert unreadable["message"].endswith("; 8 later cells are not checked either")
    assert unreadable["related"][0]["message"].startswith("cell 3, line 1: this is Python 2")


def test_the_summary_of_an_infer_run_says_how_much_was_checked(tmp_path):
    speed = "def f(d_km, t_ms, n):\n    return d_km / t_ms, 2 * n, len(n)\n"
    write(tmp_path, {"a.py": speed, "b.py": "x = 1 + 2\n", "c.py": "t_ms = 5\nprint(t_ms)\n"})
    for _ in ("cold", "cached"):
        assert si_lint(tmp_path, "--infer").stdout == (
            "Checked 3 files: no findings.\n"
            "Units were known for 4 expressions in 2 files; "
            "`si-lint coverage --infer` shows the gaps.\n"
        )
    assert "for 3 expressions in 1 file;" in si_lint(tmp_path, "--infer", "-", stdin=speed).stdout
    assert "\nNo unit was met." in si_lint(tmp_path, "--infer", "b.py").stdout
