import subprocess

import pytest
from adoption_runs import si_lint

BEFORE = (
    "# coding: latin-1\r\n"
    "import math\r\n"
    "G = 9.81\t# m/s^2\r\n"
    "def fall( time_s ,caf\xe9 = 1 ) :\r\n"
    "\treturn G*time_s   # no line end"
).encode("latin-1")
AFTER = (
    "# coding: latin-1\r\n"
    "import math\r\n"
    "from typing import Annotated, Any\r\n"
    'G: Annotated[float, "m/s^2"] = 9.81\t# m/s^2\r\n'
    'def fall( time_s: Annotated[Any, "s"] ,caf\xe9 = 1 ) -> Annotated[Any, "m/s"] :\r\n'
    "\treturn G*time_s   # no line end"
).encode("latin-1")


@pytest.fixture
def module(tmp_path):
    (tmp_path / "pkg").mkdir()
    (tmp_path / "pkg/m.py").write_bytes(BEFORE)
    return tmp_path / "pkg/m.py"


@pytest.mark.parametrize("tool", [["patch", "--binary", "-p0"], ["git", "apply", "-p0"]])
def test_the_patch_applies_and_each_unit_has_its_origin(tmp_path, module, tool):
    done = si_lint(tmp_path, "suggest")
    assert (done.returncode, module.read_bytes()) == (0, BEFORE)
    assert done.stderr.splitlines()[:3] == [
        "pkg/m.py:3:1: `G`: m/s^2 (comment `m/s^2`)",
        "pkg/m.py:4:5: result of `fall`: m/s (inferred from what is returned)",
        "pkg/m.py:4:11: parameter `time_s` of `fall`: s (name ending `s`)",
    ]
    subprocess.run(tool, cwd=tmp_path, input=done.stdout, check=True, capture_output=True)
    assert module.read_bytes() == AFTER


def test_write_keeps_every_other_byte_and_a_second_run_has_nothing_to_add(tmp_path, module):
    module.chmod(0o750)
    assert b"Wrote 3 units in 1 file" in si_lint(tmp_path, "suggest", "--write").stdout
    assert (module.read_bytes(), module.stat().st_mode & 0o777) == (AFTER, 0o750)
    again = si_lint(tmp_path, "suggest")
    assert (again.stdout, again.stderr) == (b"", "Nothing to suggest in 1 file.\n")


def test_bad_files_are_named_and_the_rest_go_on(tmp_path, module):
    odd = {"broken.py": b"def f(:\n", "bytes.py": b"\xff\xfe", "locked.py": BEFORE}
    for name, content in (odd | {"empty.py": b"", "remark.py": b"# m\n"}).items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "locked.py").chmod(0o444)
    done = si_lint(tmp_path, "suggest", "--write")
    assert done.returncode == 1
    assert [line.split(": ")[2] for line in done.stderr.splitlines()] == list(odd)
    assert "syntax error" in done.stderr and "read-only" in done.stderr
    assert module.read_bytes() == AFTER


def test_a_missing_path_is_a_usage_error(tmp_path):
    done = si_lint(tmp_path, "suggest", "nowhere")
    assert done.returncode == 2 and "nowhere" in done.stderr


def test_explain_says_why_a_unit_is_left_out(tmp_path):
    (tmp_path / "m.py").write_text(
        'def f(delay_ms, gap_nm):\n    """:param delay_ms: Delay [s]"""\n'
        "@command\ndef g(freq_hz): ...\n"
    )
    assert "left out" not in si_lint(tmp_path, "suggest").stderr
    assert si_lint(tmp_path, "suggest", "--explain").stderr.splitlines()[:3] == [
        "m.py:1:7: parameter `delay_ms` of `f`: left out, as both `[s]` and `ms` are stated",
        "m.py:1:17: parameter `gap_nm` of `f`: left out, as `nm` may mean nm or nmi",
        "m.py:4:5: `g`: left out, as a decorator or other code may read its annotations",
    ]


@pytest.mark.parametrize(
    ("file", "text", "warns"),
    [
        ("pyproject.toml", '[project]\nrequires-python = ">=3.8,<4"\n', True),
        ("pyproject.toml", '[project]\nrequires-python = ">=3.10"\n', False),
        ("pyproject.toml", '[tool.poetry.dependencies]\npython = "^3.7"\n', True),
        ("setup.cfg", "[options]\npython_requires = >=3.6\n", True),
        ("setup.py", 'setup(python_requires=">=3.9")\n', False),
    ],
)
def test_a_python_without_annotated_gets_a_warning(tmp_path, module, file, text, warns):
    (tmp_path / file).write_text(text)
    done = si_lint(tmp_path, "suggest")
    assert (done.returncode, f"{file} allows Python" in done.stderr) == (0, warns)


def test_workers_and_the_cache_change_no_patch(tmp_path):
    relay = "from typing import Any\nfrom m{} import f as g\ndef f(x):\n    return g(x)\n"
    files = {f"m{n}.py": relay.format(n - 1) + "# padding\n" * 4000 for n in range(1, 5)}
    files["m0.py"] = "def f(width_mm):\n    return width_mm * 2\n"
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    alone = si_lint(tmp_path, "suggest", "--no-cache", "--jobs", "1").stdout
    assert alone.count(b'x: Annotated[Any, "mm"]') == 4
    assert [si_lint(tmp_path, "suggest", "--jobs", "2").stdout for _ in "ab"] == [alone] * 2
    (tmp_path / "m0.py").write_text(files["m0.py"].replace("_mm", "_km"))
    assert si_lint(tmp_path, "suggest").stdout == alone.replace(b"mm", b"km")
    measured = si_lint(tmp_path, "coverage", "--no-cache", "--jobs", "1").stdout
    assert [si_lint(tmp_path, "coverage", "--jobs", "2").stdout for _ in "ab"] == [measured] * 2
