import json
import os
from pathlib import Path
from unicodedata import normalize

import pytest
from command_runs import CLEAN, FAULTY, si_lint, write

import si_lint as api

# As the first release with baselines wrote it. It must stay readable, so it is never edited.
VERSION_1 = (Path(__file__).parent / "baselines/version-1.json").read_text(encoding="utf-8")
TANK = (
    FAULTY
    + """

class Tank:
    level: Annotated[float, "m"]

    def fill(
        self, höhe: Annotated[float, "ft"]
    ) -> None:
        '''
def no_function():
        '''
        self.level = höhe  # first
        self.level = höhe


wait: Annotated[float, "s"] = depth(1)
"""
)
TRIG = "import math\n\nmath.sin(math.degrees(math.atan(0.5)))\n"
SETTINGS = '[tool.si-lint]\nbaseline = "known.json"\n'
SECOND = FAULTY.partition("\n\n")[2].replace("depth", "height")


def new(folder, *arguments, **keywords):
    done = si_lint(folder, "--output-format=json", *arguments, **keywords)
    found = [(f["path"], f["line"]) for f in json.loads(done.stdout)]
    assert done.returncode == bool(found)
    return found


def entries(folder):
    findings = json.loads((folder / "known.json").read_bytes())["findings"]
    return [f"{entry['path']} {entry['code']}" for entry in findings]


@pytest.fixture
def project(tmp_path):
    write(tmp_path, {"pyproject.toml": SETTINGS, "a.py": FAULTY})
    done = si_lint(tmp_path, "--write-baseline")
    assert done.returncode == 0
    assert done.stdout.endswith("known.json now holds 1 finding: 1 added, 0 removed.\n")
    return tmp_path


def test_version_1_is_read_and_is_what_is_written(tmp_path):
    write(tmp_path, {"plant/tank.py": TANK, "plant/trig.py": TRIG, "old.json": VERSION_1})
    done = si_lint(tmp_path, "--baseline", "old.json", "--infer")
    assert (done.returncode, done.stdout.splitlines()[:2]) == (
        0,
        ["Checked 2 files: no new findings.", "The baseline hides 5 known findings."],
    )
    si_lint(tmp_path, "--baseline", "new.json", "--write-baseline", "--infer")
    si_lint(tmp_path, "--baseline", "new.json", "--write-baseline")
    assert (tmp_path / "new.json").read_text(encoding="utf-8") == VERSION_1


def test_accents_match_however_they_are_composed(tmp_path):
    stored = normalize("NFD", VERSION_1.replace("tank.py", "türm.py"))
    write(tmp_path, {"plant/türm.py": TANK, "plant/trig.py": TRIG, "known.json": stored})
    output = si_lint(tmp_path, "--baseline", "known.json").stdout
    assert output == "Checked 2 files: no new findings.\nThe baseline hides 4 known findings.\n"


def test_without_a_name_it_says_which_settings_to_add(tmp_path):
    write(tmp_path, {"a.py": FAULTY})
    output = si_lint(tmp_path, "--infer", "--write-baseline").stdout
    assert 'add `baseline = "si-lint-baseline.json"` and `infer = true`' in output
    assert new(tmp_path, "--infer", "--baseline", "si-lint-baseline.json") == []


@pytest.mark.parametrize(
    "edited",
    [
        "# moved\n\n" + FAULTY,
        FAULTY.replace("    return x", "    if x:\n        return   (x)  # why"),
        FAULTY.replace('"ft"', '"mm"'),
        FAULTY.replace("depth", "renamed"),
        FAULTY.replace("\n", "\r\n"),
    ],
)
def test_entry_survives_moves_formatting_and_other_words(project, edited):
    write(project, {"a.py": edited})
    assert new(project) == []
    assert len(new(project, "--no-baseline")) == 1


def test_second_identical_fault_is_new_and_is_the_one_shown(project):
    write(project, {"a.py": FAULTY.replace("\n\n", "\n\n" + SECOND, 1), "b.py": FAULTY})
    assert new(project) == [("a.py", 5), ("b.py", 5)]
    call = "depth(depth(3))\n"
    write(project, {"a.py": CLEAN + call})
    si_lint(project, "--write-baseline")
    write(project, {"a.py": CLEAN + call * 2})
    assert new(project) == [("a.py", 7)]


def test_mended_fault_does_not_pay_for_a_new_one(project):
    write(project, {"a.py": CLEAN + SECOND})
    assert new(project) == [("a.py", 8)]


def test_mended_and_deleted_are_counted_and_then_removed(project):
    write(project, {"b.py": FAULTY, "c.py": FAULTY})
    si_lint(project, "--write-baseline")
    write(project, {"a.py": CLEAN})
    (project / "b.py").unlink()
    done = si_lint(project)
    assert done.returncode == 0
    assert "2 findings of the baseline are mended" in done.stdout
    assert "mended" not in si_lint(project, "c.py").stdout
    assert "0 added, 2 removed" in si_lint(project, "--write-baseline").stdout
    assert entries(project) == ["c.py SIL102"]


@pytest.mark.parametrize("narrower", [["b.py"], ["--ignore=SIL102"], ["--exclude=a.py"], []])
def test_narrower_run_loses_no_entry(project, narrower):
    write(project, {"b.py": CLEAN, "trig.py": TRIG})
    si_lint(project, "--write-baseline", "--infer")
    assert "mended" not in si_lint(project, *narrower).stdout
    si_lint(project, "--write-baseline", *narrower)
    assert entries(project) == ["a.py SIL102", "trig.py SIL102"]


def test_unchecked_file_is_never_recorded_and_keeps_its_entries(project):
    write(project, {"a.py": FAULTY + "def half(", "b.py": FAULTY})
    done = si_lint(project, "--write-baseline")
    assert done.returncode == 1
    assert "SIL901" in done.stdout
    assert entries(project) == ["a.py SIL102", "b.py SIL102"]
    assert [path for path, _ in new(project)] == ["a.py"]


def test_it_holds_from_any_folder_on_stdin_and_from_python(project):
    (project / "sub").mkdir()
    assert new(project / "sub", "../a.py") == new(project.parent, str(project)) == []
    assert new(project, "--stdin-filename=a.py", stdin=FAULTY + SECOND) == [("a.py", 8)]
    assert api.check_paths(project) == []
    assert [f.line for f in api.check_source("\n" + FAULTY + SECOND, project / "a.py")] == [9]


def test_nested_project_has_its_own(project):
    write(project, {"inner/pyproject.toml": SETTINGS, "inner/b.py": FAULTY})
    si_lint(project, "--write-baseline")
    assert (entries(project), entries(project / "inner")) == (["a.py SIL102"], ["b.py SIL102"])
    assert new(project) == []


def test_notebook_cells_may_move(project):
    def notebook(*cells):
        cells = [{"cell_type": "code", "source": text} for text in cells]
        write(project, {"n.ipynb": json.dumps({"cells": cells})})

    notebook(CLEAN, "depth(depth(3))")
    si_lint(project, "--write-baseline")
    notebook("pass", CLEAN, "depth(depth(4))", "depth(depth(3))")
    assert si_lint(project).stdout.count("n.ipynb:cell 3:1:7: SIL102") == len(new(project)) == 1


def test_known_finding_is_not_fixed_or_silenced(project):
    for option, mark in [(["--fix", "--unsafe-fixes"], "0.3048"), (["--add-ignore"], "ignore")]:
        write(project, {"a.py": FAULTY + SECOND})
        assert si_lint(project, *option).returncode == 0
        text = (project / "a.py").read_text()
        assert text.startswith(FAULTY)
        assert text.count(mark) == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (VERSION_1.replace(": 1,", ": 2,"), "format version 2"),
        (VERSION_1.replace(": 1,", ": true,"), "must be a format version"),
        (VERSION_1.replace("}\n  ]", "},\n  ]"), "must not end in a comma"),
        (VERSION_1[:200], "not valid JSON at line 5"),
        (VERSION_1.replace("    {", "<<<<<<< HEAD\n    {", 1), "line 4 has an unresolved merge"),
        (VERSION_1.replace('"scope": ""', '"scope": 1'), 'entry 1 needs a string for "scope"'),
        (VERSION_1.replace('"found-with"', '"note"'), 'entry 5 has the unknown key "note"'),
        (VERSION_1.replace("]\n}", '], "findings": []}'), '"findings" occurs twice'),
        (VERSION_1.encode("cp1252"), "not valid UTF-8"),
        (VERSION_1.encode("utf-16"), "UTF-16"),
        ('{"name": "some other file"}', "si-lint did not write it"),
        ("[" * 1_000_000, "baseline"),
    ],
    ids=range(12),
)
def test_broken_or_newer_file_is_named_and_left_alone(tmp_path, content, cause):
    write(tmp_path, {"pyproject.toml": SETTINGS, "a.py": FAULTY, "known.json": content})
    before = (tmp_path / "known.json").read_bytes()
    for arguments in ([], ["--write-baseline"]):
        done = si_lint(tmp_path, "--exit-zero", *arguments)
        assert (done.returncode, done.stdout) == (2, "")
        [line] = done.stderr.splitlines()
        assert line.startswith("si-lint: error: known.json: ")
        assert cause in line
    assert (tmp_path / "known.json").read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--baseline", "gone.json"], "gone.json: cannot be used as a baseline: there is no such"),
        (["--baseline", "a.py", "--write-baseline"], "a.py: cannot be used as a baseline"),
        (["--baseline", ".", "--write-baseline"], "not a regular file"),
        (["--baseline", "a.py/x", "--write-baseline"], "cannot write the file"),
        (["--baseline", ""], "--baseline must be a path"),
        (["--write-baseline", "known.json"], "`--baseline known.json --write-baseline`"),
        (["--write-baseline", "-"], "standard input"),
        (["--write-baseline", "--fix"], "cannot go together"),
    ],
)
def test_wrong_usage(project, arguments, words):
    done = si_lint(project, *arguments)
    assert done.returncode == 2
    assert words in done.stderr
    assert (project / "a.py").read_text() == FAULTY


@pytest.mark.skipif(os.name != "posix", reason="needs such file names, modes and links")
def test_writing_keeps_the_link_the_mode_and_the_line_ends(project):
    real, link = project / "real.json", project / "known.json"
    real.write_bytes(b"\xef\xbb\xbf" + link.read_bytes().replace(b"\n", b"\r\n"))
    real.chmod(0o640)
    link.unlink()
    link.symlink_to(real)
    write(project, {os.fsdecode(b"odd\n\x1b\xff.py"): FAULTY})
    si_lint(project, "--write-baseline")
    assert new(project) == []
    assert link.is_symlink()
    assert real.stat().st_mode & 0o777 == 0o640
    assert real.read_bytes().count(b"\r\n") == real.read_bytes().count(b"\n") == 7


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_write_that_fails_halfway_leaves_the_old_file(project):
    write(project, {f"m{number}.py": FAULTY for number in range(20)})
    before = sorted(os.listdir(project)), (project / "known.json").read_bytes()
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    done = si_lint(project, "--write-baseline", "--no-cache", before=limit)
    assert done.returncode == 2
    assert "known.json: the file is left alone" in done.stderr
    assert (sorted(os.listdir(project)), (project / "known.json").read_bytes()) == before
