"""The README's run, the examples, and the links and code of the manual."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

from si_lint import check_paths

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def output_of(block):
    arguments = re.search(r"bin/si-lint (.*)", block)[1].split()
    command = [Path(sys.executable).with_name("si-lint"), "--no-cache", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8").stdout


def test_the_first_command_of_the_readme_finds_the_one_fault_of_its_example():
    output = output_of(blocks(PAGES[0], "sh")[0])
    assert output.startswith("examples/solar.py:8:37: SIL102 ")
    assert "Checked 1 file: 1 finding." in output


def test_the_readme_shows_what_its_command_prints():
    assert output_of(blocks(PAGES[0], "sh")[1]) == blocks(PAGES[0], "text")[0]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("frequency", "SIL201"),
        ("torque", "SIL202"),
        ("temperature", "SIL301"),
        ("kalman", "SIL101"),
    ],
)
def test_an_example_has_its_fault_and_its_repair_has_none(name, code):
    path = ROOT / "examples" / f"{name}.py"
    functions = {getattr(n, "name", ""): n for n in ast.parse(path.read_text("utf-8")).body}
    found = [(finding.line, finding.code) for finding in check_paths(path)]
    assert found == [(functions["faulty"].end_lineno, code)]


@pytest.mark.parametrize(
    "name", ["README.md", "docs/annotating.md", "docs/model.md", "docs/adopting.md"]
)
def test_a_page_gets_the_findings_that_it_shows(name, tmp_path):
    page = ROOT / name
    units = (block for block in blocks(page, "toml") if "[tool.si-lint.units]" in block)
    (tmp_path / "pyproject.toml").write_text("".join(units), "utf-8")
    (tmp_path / "page.py").write_text(code := "".join(blocks(page, "python")), "utf-8")
    marks = (re.search(r"# (SIL\d+)", line) for line in code.split("\n"))
    shown = [(number, mark[1]) for number, mark in enumerate(marks, 1) if mark]
    assert shown
    found = check_paths(tmp_path / "page.py", infer=page.stem == "adopting")
    assert [(finding.line, finding.code) for finding in found] == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
        text = (page.parent / target if target else page).read_text("utf-8", "replace")
        headings = re.findall(r"^#+ (.*)", text, re.M)
        slugs = {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings}
        assert not anchor or anchor in slugs, f"{target}#{anchor}"
