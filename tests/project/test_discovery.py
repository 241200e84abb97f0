import os
import subprocess

import pytest
from sample_projects import settings, write

from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.project.running.discovery import discover


def touch(names):
    write(dict.fromkeys(names.split(), ""))


def found(*paths, **overrides):
    return " ".join(discover(Engine(overrides), paths or ["."]))


def test_it_takes_sources_and_leaves_environments():
    touch("a.py a.pyi a.ipynb a.txt tool .venv/x.py env/pyvenv.cfg env/x.py p/dist/__init__.py")
    os.mkfifo("pipe.py")
    assert found() == "a.ipynb a.py a.pyi p/dist/__init__.py"
    assert found("tool", "./a.py", "a.py", ".venv/") == ".venv/x.py a.py tool"


def test_it_ignores_what_git_ignores():
    touch("a.py a_gen.py build/x.py build/keep.py out/x.py out/keep.py local.py")
    touch("p/a.py p/b_gen.py p/c_gen.py p/out/x.py p/q/a.py p/q/z.py p/out.py")
    subprocess.run(["git", "init", "-q"], check=True)
    write({".gitignore": "*_gen.py\nbuild/*\n!build/keep.py\nout/\n!out/keep.py\n/a.py\n[\n!\n"})
    write({"p/.gitignore": "!b_gen.py\r\nq/a.py\r\n", ".git/info/exclude": "local.py"})
    listed = subprocess.check_output(["git", "ls-files", "-o", "--exclude-standard", "*.py"])
    assert found().split() == sorted(listed.decode().split())
    assert found("p") == "p/a.py p/b_gen.py p/out.py p/q/z.py"
    assert found("out", "a.py") == "a.py out/keep.py out/x.py"


def test_exclude_yields_to_a_named_path_unless_forced():
    settings('exclude = ["./old", "*_pb2.py"]')
    touch("a.py b.py a_pb2.py old/x.py p/old/x.py p/x_pb2.py .venv/x.py")
    assert found() == "a.py b.py p/old/x.py"
    assert found(exclude=["b.py", "p"]) == "a.py"
    named = ("old", "old/x.py", "a_pb2.py", "a.py", ".venv/x.py")
    assert found(*named) == ".venv/x.py a.py a_pb2.py old/x.py"
    assert found(*named, **{"force-exclude": True}) == "a.py"


def test_nested_projects_add_their_excludes():
    settings('exclude = ["template", "inner/b.py"]')
    touch("inner/a.py inner/b.py inner/c.py template/a.py")
    write({"inner/pyproject.toml": '[tool.si-lint]\nexclude = ["a.py"]'})
    write({"template/pyproject.toml": "{{ broken }}"})
    assert found() == found("inner") == "inner/c.py"
    assert [Engine().is_excluded(f"inner/{n}.py") for n in "abc"] == [True, True, False]


def test_symlink_loops_end():
    touch("p/real.py")
    for link, target in {"p/up": "..", "self.py": "self.py", "a.py": "p/real.py"}.items():
        os.symlink(target, link)
    assert found() == "p/real.py"
    with pytest.raises(UsageError, match=r"self\.py: too many levels"):
        found("self.py")


def test_a_missing_path_is_wrong_usage():
    with pytest.raises(UsageError, match=r"^gone\.py: no such file"):
        found("gone.py")
