"""What the command takes from git, and what it gives to a CI service."""

import json
import os
import shutil
import subprocess

import pytest
from command_runs import CLEAN, FAULTY, si_lint, write

CALLER = "from gauge import depth\n\ndepth(depth(3))\n"


@pytest.fixture(autouse=True)
def own_git(tmp_path_factory, monkeypatch):
    for name in [name for name in os.environ if name.startswith(("GIT", "XDG_", "CI_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("HOME", str(tmp_path_factory.mktemp("home")))


def git(folder, *arguments, **keywords):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
    command = ["git", *identity, *arguments]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, **keywords)


def reported(folder, *arguments, **variables):
    done = si_lint(folder, "--output-format=json", *arguments, **variables)
    return [finding["path"] for finding in json.loads(done.stdout)]


def test_personal_ignore_file_applies_as_in_git(tmp_path):
    write(tmp_path, {f"repo/sub/{name}.py": FAULTY for name in "abc"})
    write(tmp_path, {"xdg/git/ignore": "a.py\n", "mine": "b.py\nc.py\n"})
    repo, variables = tmp_path / "repo", {"XDG_CONFIG_HOME": str(tmp_path / "xdg")}
    git(repo, "init")
    assert reported(repo, **variables) == ["sub/b.py", "sub/c.py"]
    assert reported(repo, PATH="", **variables) == ["sub/b.py", "sub/c.py"]
    git(repo, "config", "--global", "core.excludesFile", str(tmp_path / "mine"))
    write(repo, {".gitignore": "!c.py\n"})
    assert reported(repo / "sub", **variables) == ["a.py", "c.py"]


def test_worktree_shares_the_ignores_of_its_repository(tmp_path):
    git(tmp_path, "init", "repo")
    git(tmp_path / "repo", "commit", "--allow-empty", "-m", "Start")
    git(tmp_path / "repo", "worktree", "add", "../tree")
    write(tmp_path, {"repo/.git/info/exclude": "a.py\n", "tree/a.py": FAULTY, "tree/b.py": FAULTY})
    assert reported(tmp_path / "tree") == ["b.py"]


def test_tracked_only(tmp_path):
    write(tmp_path, dict.fromkeys(["p/ё.py", "p/forced.py", "p/draft.py", "scratch/a.py"], FAULTY))
    write(tmp_path, {".gitignore": "forced.py\n", "scratch/pyproject.toml": "{{ broken }}"})
    done = si_lint(tmp_path, "--tracked-only", GIT_CEILING_DIRECTORIES=str(tmp_path.parent))
    assert done.returncode == 2
    assert "--tracked-only needs git's list of files" in done.stderr
    git(tmp_path, "init")
    git(tmp_path, "add", "-f", "p/ё.py", "p/forced.py")
    assert reported(tmp_path, "--tracked-only") == ["p/forced.py", "p/ё.py"]
    assert reported(tmp_path / "p", "--tracked-only", "draft.py", "ё.py") == ["ё.py"]


@pytest.mark.parametrize("workspace", ["", "real", "link", "real/checkout", "elsewhere"])
def test_ci_paths_start_at_the_repository(tmp_path, workspace):
    checkout = tmp_path / "real/checkout"
    write(checkout, {"module/gauge.py": CLEAN, "module/a.py": CALLER, "src/notes.txt": ""})
    git(checkout, "init")
    write(checkout, {"module/.git": "gitdir: ../.git/modules/module\n"})
    (tmp_path / "link").symlink_to("real")

    def output(name):
        options = ["../module", "--output-format", name]
        named = workspace and str(tmp_path / workspace)
        return si_lint(checkout / "src", *options, GITHUB_WORKSPACE=named).stdout

    assert ",file=module/a.py," in output("github")
    assert json.loads(output("gitlab"))[0]["location"]["path"] == "module/a.py"
    assert '"uri": "module/gauge.py"' in output("sarif")


@pytest.mark.parametrize("name", ["full", "concise", "json", "sarif", "github", "gitlab"])
def test_related_places_reach_every_format(tmp_path, name):
    write(tmp_path, {"gauge.py": CLEAN, "a.py": CALLER})
    [finding] = json.loads(si_lint(tmp_path, "--output-format=json").stdout)
    output = si_lint(tmp_path, "--output-format", name).stdout
    assert "gauge.py" in output
    assert finding["related"]
    for related in finding["related"]:
        assert related["message"] in output


@pytest.mark.skipif(os.name != "posix", reason="needs such file names")
@pytest.mark.parametrize("tool", [["git", "apply", "-p0"], ["patch", "-p0"]])
def test_no_name_or_line_becomes_a_command_and_the_patch_applies(tmp_path, tool):
    if not shutil.which(tool[0]):
        pytest.skip(f"needs {tool[0]}")
    names = ["a\n::error::b \x1b[2J.py", "::error::c.py", '"ё\\.py', os.fsdecode(b"\xff\t.py")]
    source = FAULTY + '"""\n  ::error::text"""'
    write(tmp_path, dict.fromkeys(names, source))
    patch = si_lint(tmp_path, "--diff", "--unsafe-fixes")
    others = [
        si_lint(tmp_path, *words) for words in ([], ["--output-format=concise"], ["coverage"])
    ]
    for done in (patch, *others):
        assert "\x1b" not in done.stdout
        assert not any(line.lstrip().startswith("::") for line in done.stdout.splitlines())
    subprocess.run(tool, cwd=tmp_path, input=patch.raw, check=True)
    fixed = si_lint(tmp_path, "--fix", "--unsafe-fixes", "-", stdin=source).stdout
    assert {(tmp_path / name).read_text() for name in names} == {fixed} != {source}
