import json
from pathlib import Path

import pytest
from sample_projects import HEAD, check, command, write

DEFINITIONS = HEAD + "def wait(t: Seconds): ...\ndepth: Metres = 3.0"


def notebook(*sources, language="python"):
    """Cell 1 is text, cell 2 the definitions, and the sources follow."""
    cells = [{"cell_type": "markdown", "source": ["# Not (Python"]}] + [
        {"cell_type": "code", "source": source.splitlines(keepends=True), "outputs": []}
        for source in (DEFINITIONS, *sources)
    ]
    document = {"cells": cells, "metadata": {"kernelspec": {"language": language}}, "nbformat": 4}
    write({"n.ipynb": json.dumps(document, indent=1)})


def found():
    return [(f.code, f.cell, f.line, f.column) for f in check()]


@pytest.mark.parametrize(
    "line",
    [
        "%matplotlib inline",
        "!echo it's (odd",
        "files = !ls",
        "wait?",
        "pip install numpy",
        "%%time",
        "if depth:\n    !ls",
        "!ls \\\n  -l",
        "n = (7\n% 2\n!= 1)",
        "s = '''\n%d'''",
        "run = 1\nrun - 1\nrun if run else 0",
    ],
)
def test_magics_are_passed_over(line):
    notebook(f"{line}\nwait(depth)")
    assert found() == [("SIL101", 3, line.count("\n") + 2, 6)]


def test_cell_magics_and_timed_assignments():
    notebook("%%bash\nwait(depth) && (", "", "%time d = depth\nwait(d)\nd = !ls\nwait(d)")
    assert found() == [("SIL101", 5, 2, 6)]


def test_a_syntax_error_names_its_cell():
    notebook("a = 1", "b = 2\nc = = 3")
    assert found() == [("SIL901", 4, 2, 5)]


def test_another_language_is_skipped():
    notebook("x <- c(1", language="R")
    assert found() == []


@pytest.mark.parametrize("content", ["", "{", "[]", '{"cells": [{}]}', "[" * 100_000], ids=len)
def test_a_broken_notebook(content):
    write({"n.ipynb": content})
    assert found() == [("SIL901", None, 1, 1)]


def test_every_format_names_the_cell():
    notebook("pass\nwait(depth)")
    full = command().stdout.decode()
    assert "n.ipynb:cell 3:2:6: SIL101" in full
    assert " 2 | wait(depth)" in full
    assert "n.ipynb:cell 2:4:" in full
    assert " 4 | def wait(t: Seconds): ..." in full
    for service in ("json", "sarif", "github", "gitlab"):
        assert b"cell 3" in command("--output-format", service).stdout


def test_fixes_are_refused():
    notebook('feet: Annotated[float, "ft"] = depth')
    before = Path("n.ipynb").read_bytes()
    done = command("--fix", "--unsafe-fixes")
    assert b"n.ipynb: notebooks are not rewritten" in done.stderr
    assert (done.returncode, Path("n.ipynb").read_bytes()) == (1, before)
