import argparse
import re
import shutil
import subprocess
import sys
from pathlib import Path

import libcst
import pytest

import si_lint

DUMP = """
import sys
from si_lint.source import lean_parser
{before}
from si_lint.source.parsing import parse_source
from si_lint.source.syntax import nodes_in
import libcst
source = parse_source("m.py", sys.stdin.read())
print("libcst.metadata" in sys.modules)
print(source.statements)
nodes = nodes_in(source.statements)
print(*(source.span(n) for n in nodes if isinstance(n, libcst.BaseExpression)))
"""


def run(script, text=""):
    command = [sys.executable, "-X", "utf8", "-c", script]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_it_builds_the_same_trees_with_the_same_positions():
    text = Path(argparse.__file__).read_text(encoding="utf-8")[:30000].rpartition("\n    def ")[0]
    whole, *tree = run(DUMP.format(before=""), text)
    lean, *same = run(DUMP.format(before="lean_parser.allow()"), text)
    assert (whole, lean) == ("True", "False")
    assert len(tree) > 1000 and same == tree


def test_it_has_every_name_that_the_checker_uses():
    files = Path(si_lint.__file__).parent.rglob("*.py")
    used = {name for f in files for name in re.findall(r"\bcst\.(\w+)", f.read_text("utf-8"))}
    script = "from si_lint.source import lean_parser as l; l.allow(); import libcst"
    [names] = run(script + "; print(*vars(libcst))")
    assert "Name" in used and "CSTVisitor" not in names.split()
    assert used <= set(names.split())


@pytest.mark.parametrize(
    "change",
    [
        "lean_parser._KNOWN_MAJOR_VERSION = '0'",
        "lean_parser._NODE_MODULES += ('moved',)",
        "lean_parser._NODE_MODULES = lean_parser._NODE_MODULES[:-1]",
        "lean_parser._plain_class = None",
    ],
)
def test_a_libcst_that_is_built_differently_is_imported_whole(change):
    text = "x = y.z\n"
    changed = run(DUMP.format(before=f"lean_parser.allow(); {change}"), text)
    assert changed == run(DUMP.format(before=""), text)


def test_a_libcst_whose_native_parser_has_moved_is_called_by_its_public_function(tmp_path):
    copy, unneeded = tmp_path / "libcst", shutil.ignore_patterns("tests", "__pycache__")
    shutil.copytree(Path(libcst.__file__).parent, copy, ignore=unneeded)
    for file in copy.glob("native.*"):
        file.rename(copy / "_parser" / file.name)
    caller = copy / "_parser" / "entrypoints.py"
    code = caller.read_text("utf-8")
    caller.write_text(code.replace("libcst import native", "libcst._parser import native"), "utf-8")
    moved = f"sys.path.insert(0, {str(tmp_path)!r}); lean_parser.allow()"
    text = "def f(x):\n    return x.y + 1\n"
    assert run(DUMP.format(before=moved), text) == run(DUMP.format(before=""), text)
