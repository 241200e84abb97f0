import subprocess

import pytest
from command_runs import FAULTY, si_lint, write

BOTH = FAULTY + '\n\nspeed: Annotated[float, "m/sec"]  # футы\n'
SAFELY_FIXED = BOTH.replace("m/sec", "m/s")
NOTATION = ["--extend-select", "SIL5", "--ignore", "SIL504"]
ENCODED = {
    "plain": lambda text: text.encode(),
    "bom-crlf": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cookie": lambda text: f"# coding: cp1251\n{text}".encode("cp1251"),
}


def test_summary_offers_the_fixes(tmp_path):
    write(tmp_path, {"a.py": BOTH})
    output = si_lint(tmp_path, *NOTATION, "--unsafe-fixes").stdout
    assert "1 can be fixed with `--fix`.\n1 can be fixed with `--fix --unsafe-fixes`" in output
    assert (tmp_path / "a.py").read_bytes() == BOTH.encode()


def test_fix_alone_changes_no_result(tmp_path):
    write(tmp_path, {"a.py": BOTH})
    done = si_lint(tmp_path, *NOTATION, "--fix")
    assert done.returncode == 1
    assert "Checked 1 file: 1 finding.\nFixed 1 finding.\n" in done.stdout
    assert (tmp_path / "a.py").read_bytes() == SAFELY_FIXED.encode()


def test_unsafe_fix_converts_and_leaves_a_clean_file(tmp_path):
    write(tmp_path, {"a.py": FAULTY})
    assert si_lint(tmp_path, "--fix", "--unsafe-fixes").returncode == 0
    assert si_lint(tmp_path).returncode == 0
    namespace = {}
    exec((tmp_path / "a.py").read_bytes(), namespace)
    assert namespace["depth"](10) == pytest.approx(3.048)


@pytest.mark.parametrize("encoding", ENCODED)
def test_diff_writes_nothing_and_is_a_patch_of_the_very_bytes(tmp_path, encoding):
    encode = ENCODED[encoding]
    write(tmp_path, {"a.py": encode(BOTH)})
    done = si_lint(tmp_path, *NOTATION, "--fix", "--diff", PYTHONIOENCODING="ascii")
    assert done.returncode == 1
    assert "Would fix 1 finding." in done.stderr
    assert (tmp_path / "a.py").read_bytes() == encode(BOTH)
    subprocess.run(["git", "apply", "-p0"], cwd=tmp_path, input=done.raw, check=True)
    assert (tmp_path / "a.py").read_bytes() == encode(SAFELY_FIXED)


@pytest.mark.parametrize("encoding", ENCODED)
def test_fixed_stdin_goes_to_stdout(tmp_path, encoding):
    encode = ENCODED[encoding]
    write(tmp_path, {"a.py": BOTH})
    done = si_lint(tmp_path, *NOTATION, "--fix", "--stdin-filename=a.py", stdin=encode(BOTH))
    assert done.raw == encode(SAFELY_FIXED)
    assert "SIL102" in done.stderr
    assert "SIL501" not in done.stderr
    assert (tmp_path / "a.py").read_bytes() == BOTH.encode()


def test_stdin_that_cannot_be_fixed_is_passed_through(tmp_path):
    assert si_lint(tmp_path, "--fix", "-", stdin=b"\xff def").raw == b"\xff def"


def test_file_that_cannot_be_rewritten_is_named_and_the_rest_are_fixed(tmp_path):
    write(tmp_path, {"a.py": FAULTY, "b.py": FAULTY})
    (tmp_path / "a.py").chmod(0o444)
    done = si_lint(tmp_path, "--fix", "--unsafe-fixes")
    assert done.returncode == 1
    assert done.stderr.startswith("si-lint: warning: a.py: ")
    assert "Checked 2 files: 1 finding.\nFixed 1 finding.\n" in done.stdout
    assert (tmp_path / "a.py").read_bytes() == FAULTY.encode()
