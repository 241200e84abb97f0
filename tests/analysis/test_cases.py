"""Case files: a line that ends in `# expect: CODE` gets that one finding, and no other line any."""

import ast
import json
import re
import shutil
from collections import defaultdict
from pathlib import Path

import pytest

from si_lint import check_paths, check_source

CASES = Path(__file__).parents[1] / "cases"
FIELD = CASES / "field"
MARKED = sorted(
    path for path in CASES.rglob("*.py*") if path.suffix != ".pyc" and FIELD not in path.parents
)


def expected_in(path):
    lines = enumerate(path.read_text(encoding="utf-8").split("\n"), 1)
    marks = ((number, re.search(r"# expect: (SIL\d*)$", line)) for number, line in lines)
    return {number: [mark[1]] for number, mark in marks if mark}


def codes_by_line(findings, expected):
    """The codes of each line, cut to the length of the expected prefix."""
    found = defaultdict(list)
    for finding in findings:
        prefix = expected.get(finding.line, [finding.code])[0]
        found[finding.line].append(finding.code[: len(prefix)])
    return dict(found)


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    """A copy, so that this project's own settings do not apply."""
    return shutil.copytree(CASES, tmp_path_factory.mktemp("copy") / "cases")


@pytest.mark.parametrize("path", MARKED, ids=lambda path: str(path.relative_to(CASES)))
def test_a_file_alone(cases, path):
    expected = expected_in(path)
    assert codes_by_line(check_paths(cases / path.relative_to(CASES)), expected) == expected


def test_a_tree_gives_what_its_files_give_alone(cases):
    files = sorted((cases / "project").rglob("*.py*"))
    alone = [finding for file in files for finding in check_paths(file)]
    assert alone
    assert set(check_paths(cases / "project")) == set(alone)


def seeded(fault, text):
    """The text with the fault in it, and the numbers of the lines that were edited."""
    edited, *following = text.split(fault["old"])
    lines = set()
    for unchanged in following:
        first = edited.count("\n") + 1
        lines.update(range(first, first + fault["new"].rstrip("\n").count("\n") + 1))
        edited += fault["new"] + unchanged
    return edited, lines


def outcome_of(fault, text, name):
    """A fault is caught only if a finding, or a place related to it, lies on an edited line."""
    edited, lines = seeded(fault, text)
    findings = check_source(edited, name)
    spans = [finding.span for finding in findings]
    spans += (r.span for finding in findings for r in finding.related if r.path == finding.path)
    if any(span.line <= line <= span.end_line for span in spans for line in lines):
        return "caught"
    return "elsewhere" if findings else "unseen"


def marked_outcome(fault):
    return next((mark for mark in ("unseen", "elsewhere") if fault.get(mark)), "caught")


@pytest.mark.parametrize("path", sorted(FIELD.glob("correct/*.py")), ids=lambda path: path.stem)
def test_correct_code_is_quiet_and_its_seeded_faults_are_found(path, tmp_path):
    text, name = path.read_text(encoding="utf-8"), tmp_path / path.name
    assert check_source(text, name) == []
    faults = json.loads((FIELD / "faults" / f"{path.stem}.json").read_text(encoding="utf-8"))
    assert all(fault["old"] in text for fault in faults)
    outcomes = [(fault["note"], outcome_of(fault, text, name)) for fault in faults]
    assert outcomes == [(fault["note"], marked_outcome(fault)) for fault in faults]


@pytest.mark.parametrize("path", sorted(FIELD.glob("reports/*.py")), ids=lambda path: path.stem)
def test_a_reported_bug_is_found_in_the_buggy_version_only(path, tmp_path):
    text = path.read_text(encoding="utf-8")
    buggy = {
        line
        for node in ast.parse(text).body
        if getattr(node, "name", "").lower().startswith("buggy")
        for line in range(node.lineno, node.end_lineno + 1)
    }
    lines = {finding.line for finding in check_source(text, tmp_path / path.name)}
    assert lines <= buggy
    assert bool(lines) != ("not visible" in text)
