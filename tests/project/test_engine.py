import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from sample_projects import FAULTY, HEAD, check, places, settings, write

import si_lint
from si_lint.analysis.program import Program
from si_lint.project import workspace
from si_lint.project.engine import Engine

LIBRARY = HEAD + "def wait(t: Seconds): ...\nDEPTH: Metres = 1.0\n"
USER = "from lib import DEPTH, wait\nwait(DEPTH)\n"
MENDED = LIBRARY.replace("DEPTH: Metres", "DEPTH: Seconds")


def codes(engine, path, text=None):
    return [finding.code for finding in engine.check_file(path, text).findings]


def test_a_file_that_no_unit_reaches_is_not_parsed():
    write({"m.py": "import math, numpy\ndef broken(:\n"})
    assert places() == []
    assert places(overrides={"check-unannotated": True}) == [("m.py", 2, "SIL901")]


@pytest.mark.parametrize(
    "line",
    [
        "import p.lib",
        "from p import lib",
        "from p import *",
        "import p\np.lib.wait(1)",
        "def f():\n    from relay import x",
    ],
)
def test_units_reach_through_imports(line):
    write({"m.py": line, "p/__init__.py": "", "p/lib.py": LIBRARY, "relay.py": "import p.lib"})
    closure = Engine().closure("m.py")
    assert closure.reached
    assert os.path.abspath("p/lib.py") in closure.paths
    assert "p.lib" in closure.modules


def test_a_long_cycle_of_imports_has_one_closure():
    count = 3000
    write({f"m{n}.py": f"import m{(n + 1) % count}, leaf" for n in range(count)} | {"leaf.py": ""})
    engine = Engine()
    assert len({engine.closure(f"m{n}.py").digest for n in range(count)}) == count
    before = engine.closure("m0.py")
    assert (before.reached, len(before.paths)) == (False, count + 1)
    write({"leaf.py": HEAD})
    engine.invalidate("leaf.py")
    assert engine.closure("m0.py").reached
    assert engine.closure("m0.py").digest != before.digest


def test_related_places_are_named_like_the_file():
    write({"lib.py": LIBRARY, "m.py": USER})
    assert [r.path for r in check("m.py")[0].related][:1] == ["lib.py"]
    assert check(os.path.abspath("m.py"))[0].related[0].path == os.path.abspath("lib.py")


def test_a_long_lived_engine_follows_buffers_files_and_settings():
    buffers = {}
    write({"m.py": USER})
    engine = Engine(read=buffers.get)
    assert codes(engine, "m.py") == []
    write({"lib.py": LIBRARY})
    engine.invalidate("lib.py")
    assert codes(engine, "m.py") == ["SIL101"]
    buffers[os.path.abspath("lib.py")] = MENDED
    engine.invalidate("lib.py")
    assert codes(engine, "m.py") == []
    buffers.clear()
    engine.invalidate("lib.py")
    assert codes(engine, "m.py") == ["SIL101"]
    settings('ignore = ["SIL101"]')
    engine.invalidate("pyproject.toml")
    assert codes(engine, "m.py") == []


def test_buffers_are_found_through_a_symlinked_folder():
    write({"real/m.py": ""})
    os.symlink("real", "link")
    engine = Engine(read={os.path.abspath("link/m.py"): FAULTY}.get)
    assert codes(engine, "link/m.py") == ["SIL101"]


def test_given_text_stands_in_for_one_call():
    write({"lib.py": LIBRARY, "m.py": USER})
    engine = Engine()
    assert codes(engine, "lib.py", MENDED + "wait(DEPTH)") == []
    assert codes(engine, "m.py") == ["SIL101"]


def test_a_fault_of_ours_costs_one_file(monkeypatch):
    real = Program.check
    monkeypatch.setattr(
        Program, "check", lambda s, p, t, **k: 1 / 0 if p.endswith("a.py") else real(s, p, t, **k)
    )
    write({"a.py": FAULTY, "b.py": FAULTY})
    assert places() == [("a.py", 1, "SIL903"), ("b.py", 5, "SIL101")]
    assert "ZeroDivisionError" in check()[0].message
    monkeypatch.setattr(Program, "check", real)
    assert places() == [("a.py", 5, "SIL101"), ("b.py", 5, "SIL101")]


def test_releasing_trees_bounds_memory_and_changes_no_finding(monkeypatch):
    monkeypatch.setattr(workspace, "_LINES_HELD", 4)
    write({"lib.py": LIBRARY} | {f"m{n}.py": USER for n in range(30)})
    engine = Engine()
    assert [codes(engine, f"m{n}.py") for n in range(30)] == [["SIL101"]] * 30
    assert engine._workspace(os.path.abspath("m0.py")).program.loaded_lines < 20


def test_files_of_the_standard_library_and_of_site_packages():
    paths = [os.path.join(sysconfig.get_path("stdlib"), "colorsys.py"), pytest.__file__]
    assert places(*paths, overrides={"check-unannotated": True}, use_cache=False) == []


def test_the_python_api():
    write({"m.py": FAULTY})
    (finding,) = si_lint.check_source(FAULTY)
    assert isinstance(finding, si_lint.Finding)
    assert (finding.path, finding.line, finding.column) == ("<string>", 5, 12)
    assert si_lint.check_paths(Path("m.py")) == si_lint.check_source(FAULTY.encode(), "m.py")
    assert si_lint.check_paths(["."]) == si_lint.check_paths("m.py")
    assert si_lint.parse_unit("N") == si_lint.parse_unit("newton")
    assert sorted(os.listdir()) == [".git", "m.py"]
    with pytest.raises(ValueError, match="gone"):
        si_lint.check_paths("gone")


def test_importing_the_package_loads_nothing():
    script = "import sys, si_lint; print([m for m in sys.modules if 'si_lint.' in m], dir(si_lint))"
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed == "[] ['Finding', 'check_paths', 'check_source', 'parse_unit']\n"


@pytest.mark.parametrize(
    ("text", "is_reached"),
    [
        ("@functools.wraps(f, assigned=names)\ndef g(): ...", False),
        ("metadata = read_field(1, units='m')", False),
        ("@ureg.wraps('m', ('mm',))\ndef g(x): ...", True),
        ("bore: float = field(metadata={'unit': 'mm'})", True),
    ],
)
def test_a_look_alike_of_a_declaration_costs_no_parse(text, is_reached):
    write({"m.py": text + "\n"})
    assert Engine().is_reached("m.py") == is_reached


@pytest.mark.parametrize("before", ["", "def f():\n" + "    print(1)\n" * 400])
def test_a_comment_over_the_first_statement_of_a_chunk_is_read(before):
    write(
        {"m.py": f"{before}#: in metres\nDEPTH = read()\ndef g(d_mm):\n    return DEPTH + d_mm\n"}
    )
    assert codes(Engine({"infer": True}), "m.py") == ["SIL102"]
