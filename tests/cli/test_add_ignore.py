import json

from command_runs import CLEAN, FAULTY, si_lint, write

SILENCED = FAULTY.replace("return x", "return x  # si-lint: ignore[SIL102]")


def test_comments_are_written_once_and_the_run_passes(tmp_path):
    head = "# coding: cp1251\n" + CLEAN + 't: Annotated[float, "s"]\n'
    lines = {
        "depth(t); depth(depth(1))  # футы": "  # si-lint: ignore[SIL101, SIL102]",
        "a = depth(t) + \\\n    depth(depth(1))": "  # si-lint: ignore[SIL101, SIL102]",
        'print(depth(t), """\n""")': "  # si-lint: ignore[SIL101]",
    }
    listed = "depth(t); depth(depth(1))  # si-lint: ignore[SIL101{}] on purpose\n"

    def stored(text):
        return text.replace("\n", "\r\n").encode("cp1251")

    before = head + "".join(f"{line}\n" for line in lines) + listed.format("")
    after = head + "".join(f"{k}{v}\n" for k, v in lines.items()) + listed.format(", SIL102")
    write(tmp_path, {"a.py": stored(before)})
    done = si_lint(tmp_path, "--add-ignore")
    assert (done.returncode, done.stdout) == (
        0,
        "Checked 1 file: no findings.\nSilenced 6 findings.\n",
    )
    assert si_lint(tmp_path, "--add-ignore", "--extend-select=SIL603").returncode == 0
    assert (tmp_path / "a.py").read_bytes() == stored(after)


def test_what_cannot_be_silenced_is_still_reported(tmp_path):
    left = {
        "broken.py": FAULTY + "def half(",
        "needless.py": CLEAN + "pass  # si-lint: ignore\n",
        "n.ipynb": json.dumps({"cells": [{"cell_type": "code", "source": FAULTY}]}),
    }
    write(tmp_path, left | {"a.py": FAULTY})
    done = si_lint(tmp_path, "--add-ignore", "--extend-select=SIL603")
    assert done.returncode == 1
    assert "Checked 4 files: 3 findings.\nSilenced 1 finding.\n" in done.stdout
    assert "n.ipynb: notebooks are not rewritten" in done.stderr
    assert {name: (tmp_path / name).read_text() for name in left} == left


def test_preview_and_stdin(tmp_path):
    write(tmp_path, {"a.py": FAULTY})
    done = si_lint(tmp_path, "--add-ignore", "--diff")
    assert "+    return x  # si-lint: ignore[SIL102]\n" in done.stdout
    assert "Would silence 1 finding." in done.stderr
    assert (tmp_path / "a.py").read_text() == FAULTY
    assert si_lint(tmp_path, "--add-ignore", "-", stdin=FAULTY).stdout == SILENCED
