"""What the commands that write files tell the user."""

import os

import pytest
from command_runs import FAULTY, si_lint, write

NAMED = "def wait(delay_ms):\n    return delay_ms\n"
# The system then refuses every write to a file, as on a full disk.
NO_ROOM = """
import resource, signal
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
"""


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_suggest_on_a_full_disk_says_that_it_wrote_nothing(tmp_path):
    write(tmp_path, {"a.py": NAMED})
    done = si_lint(
        tmp_path, "suggest", "--write", "-n", before=NO_ROOM, PYTHONDONTWRITEBYTECODE="1"
    )
    assert (done.returncode, done.stdout) == (
        1,
        "Wrote nothing. Failed on 1 file; see the warnings.\n",
    )
    assert "a.py: the file is left alone: it cannot be written" in done.stderr
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.py", NAMED)]


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("a.py", ["--fix", "--unsafe-fixes"]),
        ("a.py", ["--add-ignore"]),
        ("a.py", ["suggest", "--write"]),
        ("si-lint-baseline.json", ["--write-baseline"]),
    ],
)
def test_a_broken_hard_link_is_reported(tmp_path, name, arguments):
    files = {"a.py": FAULTY + NAMED, "si-lint-baseline.json": ""}
    write(tmp_path, files)
    os.link(tmp_path / name, tmp_path / "twin")
    done = si_lint(tmp_path, *arguments)
    assert f"warning: {name}: the rewrite broke a hard link" in done.stderr
    assert (tmp_path / "twin").read_text() == files[name] != (tmp_path / name).read_text()


def test_in_a_monorepo_only_the_project_without_the_baseline_setting_is_advised(tmp_path):
    table = "[tool.si-lint]\n"
    settings = {"a/pyproject.toml": f'{table}baseline = "known.json"', "b/pyproject.toml": table}
    write(tmp_path, settings | {"a/m.py": FAULTY, "b/m.py": FAULTY})
    lines = si_lint(tmp_path, "--write-baseline").stdout.splitlines()
    [advice] = [line for line in lines if "add `baseline" in line]
    assert advice.endswith(f"to [tool.si-lint] in b{os.sep}pyproject.toml.")
