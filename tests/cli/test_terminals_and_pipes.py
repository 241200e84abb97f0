import os
import signal
import subprocess
import sys

import pytest
from command_runs import COMMAND, FAULTY, environment, on_terminal, si_lint, write

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs terminals and signals")


def launcher(statement):
    """The command, with no patience: every run counts as long."""
    script = (
        "import sys\nfrom si_lint.cli import main, progress\nprogress.PATIENCE_SECONDS = 0\n"
        f"{statement}\nsys.exit(main(['--no-cache', '--jobs=2']))"
    )
    return [sys.executable, "-c", script]


def test_colour_only_on_a_terminal_that_wants_it(tmp_path):
    write(tmp_path, {"a.py": FAULTY})
    assert "\x1b[1;31mSIL102" in on_terminal(tmp_path, COMMAND)
    for output in (
        on_terminal(tmp_path, COMMAND, NO_COLOR="1"),
        on_terminal(tmp_path, COMMAND, TERM="dumb"),
        si_lint(tmp_path).stdout,
    ):
        assert "SIL102" in output
        assert "\x1b" not in output


def test_patch_on_a_terminal_is_coloured_and_harmless(tmp_path):
    write(tmp_path, {"a.py": FAULTY + "# \x1b[2J\n"})
    output = on_terminal(tmp_path, [*COMMAND, "--diff", "--unsafe-fixes"])
    assert "\x1b[32m+    return " in output
    assert r"# \x1b[2J" in output


@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
def test_long_run_shows_progress_on_a_terminal(tmp_path, encoding):
    write(tmp_path, {f"m{number}.py": FAULTY for number in range(3)})
    output = on_terminal(tmp_path, launcher(""), PYTHONIOENCODING=encoding)
    assert "Checking" in output
    assert "1/3" in output
    assert "\\u" not in output
    # The cursor is shown again before the findings.
    assert output.rindex("\x1b[?25h") < output.index("SIL102")


def test_no_progress_in_a_pipe_or_on_a_short_run(tmp_path):
    write(tmp_path, {f"m{number}.py": FAULTY for number in range(3)})
    assert subprocess.run(launcher(""), cwd=tmp_path, capture_output=True).stderr == b""
    assert "Checking" not in on_terminal(tmp_path, launcher("progress.PATIENCE_SECONDS = 600"))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "2pi"),
        (["--output-format=github"], "2π"),
        (["explain", "SIL201"], "2pi radians"),
        (["unit", "Hz", "rad/s"], "factor: 2pi"),
    ],
)
def test_ascii_only_terminal(tmp_path, arguments, words):
    write(tmp_path, {"частота.py": FAULTY.replace('"ft"', '"Гц"').replace('"m"', '"rad/s"')})
    done = si_lint(tmp_path, *arguments, PYTHONIOENCODING="ascii")
    assert words in done.stdout
    assert done.stdout.isascii() == words.isascii()


@pytest.mark.parametrize("arguments", [[], ["--output-format=json"], ["explain", "SIL101"], ["-h"]])
def test_closed_pipe_ends_the_run_quietly(tmp_path, arguments):
    write(tmp_path, {"a.py": FAULTY})
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*COMMAND, *arguments], cwd=tmp_path, stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a full device")
def test_full_disk_is_an_error_and_no_pass(tmp_path):
    with open("/dev/full", "w") as full:
        done = subprocess.run(COMMAND, cwd=tmp_path, stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 2
    assert done.stderr.count(b"\n") == 1


def test_ctrl_c_ends_the_run_and_its_workers_quietly(tmp_path):
    # Enough code for workers. The launcher reports the first file done, then waits for the signal.
    write(tmp_path, {f"m{number}.py": FAULTY + "#" * 20_000 for number in range(20)})
    pause = (
        "import contextlib, signal, time\nfrom si_lint.cli import targets\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "def wait(done, total): print('under way', flush=True); time.sleep(100)\n"
        "targets.progress_bar = lambda verb: contextlib.nullcontext(wait)"
    )
    with subprocess.Popen(
        launcher(pause),
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=environment(),
        start_new_session=True,
    ) as process:
        assert process.stdout.readline() == b"under way\n"
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=60) == (b"", b"")
    assert process.returncode == 130
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
