import ast
import json
import sys
from pathlib import Path

import pytest
from IPython.core.interactiveshell import InteractiveShell
from sample_projects import HEAD, check, command, write
from traitlets.config import Config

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


@pytest.fixture(scope="module")
def ipython(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("IPYTHONDIR", str(tmp_path_factory.mktemp("ipython")))
        main = sys.modules["__main__"]
        yield InteractiveShell(config=Config(HistoryManager={"enabled": False}))
        sys.modules["__main__"] = main


ACCEPTED = [
    "x[0]?", "a.b[-1].c??", "*int*?", "%%time?", "%time?", "?", "??x", "y = x?", "if x:\n  x?",
    'd["a"] = !ls', "d[f(a=1)].b = %pwd", "a, *b = !echo it's (", "x: list = !ls", "x=!ls",
    "(a,\n b) = !ls", "x = \\\n  !ls", "if x: y = !ls", "x = !ls \\\n -l\ny = 1", "x = %time y = 1",
    "!!ls", ",f a b", ";f a b", "/f a b", "!echo '''\nx = 1\n!echo '''", "!ls \\", "%time",
    "%time !ls", "%time # nothing", "%timeit -n $n f(", "for x in y:\n    %timeit for z in x: z",
    "cd ..", "cd ~/a b", "ls *.py", "who int", "env A=1", "uv pip list", "time x = 1",
    "%%time\n%%sql\nselect * from (", "%%capture out\n%%bash\nls (", "\n\n  %%bash\n  ls (",
    "%%timeit", "%%timeit\n# nothing", "%%!\nls (", "%%my.magic-2\n(", "%%time\npip install x",
    ">>> %%bash\n... ls (", ">>> !ls\n>>> x?", "await x", "x = '\\d'", "\tx = 1\n\ty = 2",
    "from __future__ import annotations", "'''\n>>> x = (\n'''", ">>> s = '''\n... a'''",
]  # fmt: skip


@pytest.mark.filterwarnings("ignore:invalid escape")
def test_what_ipython_accepts_is_read(ipython):
    for cell in ACCEPTED:
        ast.parse(ipython.transform_cell(cell))
    notebook(*ACCEPTED, "wait(depth)")
    assert found() == [("SIL101", len(ACCEPTED) + 3, 1, 6)]


def test_each_of_ipythons_line_magics_may_go_without_its_sign(ipython):
    cells = [f"{name} a b" for name in ipython.magics_manager.lsmagic()["line"]]
    notebook(*cells, "wait(depth)")
    assert found() == [("SIL101", len(cells) + 3, 1, 6)]


def test_any_word_may_be_a_magic_once_an_extension_is_loaded():
    notebook("autoreload 2")
    assert found() == [("SIL901", 3, 1, 12)]
    notebook("%load_ext autoreload", "autoreload 2")
    assert found() == []


@pytest.mark.parametrize(
    "cell",
    [
        "    x = 1\n    if x:\n        wait(depth)",
        ">>> x = 1\n>>> if x:\n...     wait(depth)",
        "  >>>wait(depth)",
        "In [1]: x = 1\nIn [2]: if x:\n   ...:     wait(depth)\n",
        "time wait(depth)",
        "%time wait(depth)",
        "%time for x in y: wait(depth)",
        "if x:\n    %time y = 1 + \\\n wait(depth)",
        "x = %time wait(depth)",
        "%timeit -n 10 -r3 -q wait(depth)",
        "%prun -s time wait(depth)",
        "%%timeit -n1 wait(depth)\npass",
        "%%timeit\nif x:\n    wait(depth)",
        "%%capture --no-stderr out\n%%time\n  wait(depth)",
        "time = depth\ntime - wait(depth)",
    ],
)
def test_code_within_ipythons_syntax_is_checked_in_its_place(cell):
    notebook(cell)
    above = cell[: cell.rindex("depth")].split("\n")
    (finding,) = check()
    column = len(above[-1]) + 1
    assert (finding.cell, *finding.span) == (3, len(above), column, len(above), column + 5)


@pytest.mark.parametrize(
    ("cell", "lasts"),
    [
        ("%%time\nx = depth", True),
        ("%%capture\nx = depth", True),
        ("%%prun\nx = depth", True),
        ("time x = depth", True),
        ("x = %time depth", True),
        ("%%timeit\nx = depth", False),
        ("%%timeit x = depth\nx", False),
        ("%timeit x = depth", False),
        ("%%time\n%%timeit\nx = depth", False),
        ("%%writefile a.py\nx = depth", False),
    ],
)
def test_which_assignments_last(cell, lasts):
    notebook("t: Seconds = 1.0\nx = t", cell, "wait(x)", "y: Metres = x")
    assert [f.cell for f in check()] == [5 if lasts else 6]


def test_timed_code_sees_the_names_as_they_are_at_its_cell():
    timed = "%%timeit\nwait(x)"
    notebook("t: Seconds = 1.0\nx = t", timed, "x = depth", *["%%timeit y = depth\nwait(y)"] * 2)
    assert [f.cell for f in check()] == [6, 7]


@pytest.mark.parametrize("cell", ["%%memit\nx = convert(x)", "%%capture x\npass"])
def test_what_a_magic_may_set_is_unknown(cell):
    notebook("x = depth", cell, "wait(x)")
    assert found() == []


@pytest.mark.parametrize(
    ("cell", "fault"),
    [
        ("b = 2\nc = = 3", ("SIL901", 3, 2, 5)),
        ("%%time\n  >>> c = = 3", ("SIL901", 3, 2, 11)),
        ("x = '''", ("SIL901", 3, 1)),
        ("x = (", ("SIL901", 3, 1)),
        ("if x:", ("SIL901", 3, 1)),
        ("@x", ("SIL901", 3, 1)),
        ("x = 1 + \\", ("SIL901", 3, 1)),
        ("x = '\0'", ("SIL901", 3, 1)),
        ("x = '\ud800'", ("SIL901", 3, 1)),
        ("x = " + "(" * 50_000, ("SIL902", 3, 1)),
        ("x = " + "a+" * 30_000 + "a", ("SIL902", 3, 1)),
        ("%time " * 2_000 + "x", ("SIL902", 3, 1)),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_an_unreadable_cell_costs_only_itself(cell, fault):
    notebook(cell, "  wait(depth)")
    first, second = found()
    assert (first[: len(fault)], second) == (fault, ("SIL101", 4, 1, 8))


def test_an_unreadable_cell_keeps_its_imports_and_voids_what_it_sets():
    notebook("x = depth", "import time\nx = convert(x", "wait(x)\ntime.sleep(depth)")
    assert [fault[:3] for fault in found()] == [("SIL901", 4, 2), ("SIL101", 5, 2)]


def test_a_notebook_whose_only_units_are_unreadable_does_not_pass():
    cells = [{"cell_type": "code", "source": 'x: Annotated[float, "m"] = = 1'}]
    write({"n.ipynb": json.dumps({"cells": cells})})
    assert found() == [("SIL901", 1, 1, 28)]


def test_newer_syntax_is_read_and_cells_in_other_languages_are_not():
    other = {"source": "select (", "metadata": {"vscode": {"languageId": "sql"}}}
    newer = {"source": f"{DEFINITIONS}\ntype Depth = Metres\nwait(depth)"}
    cells = [{"cell_type": "code"} | cell for cell in (other, newer)]
    write({"n.ipynb": json.dumps({"cells": cells})})
    assert [fault[:2] for fault in found()] == [("SIL101", 2)]


def test_the_suffix_may_be_in_capitals():
    notebook("wait(depth)")
    next(Path().glob("*.ipynb")).rename("n.IPYNB")
    assert found() == [("SIL101", 3, 1, 6)]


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


@pytest.mark.parametrize("command", ['!echo "a"', "!echo 'a (", "x = !echo '''[", '%env f"{'])
def test_many_commands_with_open_quotes_and_brackets_hide_no_code(command):
    notebook(f"{command}\n" * 5_000 + "wait(depth)")
    assert [fault[:3] for fault in found()] == [("SIL101", 3, 5_001)]
