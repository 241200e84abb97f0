"""Functions and classes that a call defines anew must not multiply the runs of its body."""

import pytest

from si_lint.analysis.interpreter.calls import summaries
from si_lint.project.engine import Engine

HEAD = """\
from typing import Annotated
M = Annotated[float, "m"]
S = Annotated[float, "s"]
"""
CALLER = "def main(x: M, t: S):\n    make(x)\n    return x + t\n"
# At most seven functions are checked, and each may have 200 bodies run.
MOST_RUNS = 1400

PROGRAMS = {
    "a callback that retries": """
def answer(done):
    def finished():
        done()
        return retry(finished)()
    return finished

def retry(done):
    return answer(done)

def make(x):
    return retry(lambda: x)() + retry(lambda: x)() + retry(lambda: x)()
""",
    "a method of a local class": """
def job(done):
    class Job:
        def again(self):
            return job(self.again).again() + job(lambda: self).again() + done()
    return Job()

def make(x):
    return job(lambda: x).again()
""",
    "the body of a local class": """
def make(x):
    class Job:
        first = make(x * x)
        second = make(x / 3)
    return Job.first + Job.second
""",
}


def lines_and_codes(folder, text):
    (folder / "module.py").write_text(text)
    findings = Engine().check_file(str(folder / "module.py")).findings
    return [(finding.line, finding.code) for finding in findings]


@pytest.mark.parametrize("name", PROGRAMS)
def test_runs_are_bounded(name, tmp_path, monkeypatch):
    runs, run = [], summaries.run

    def counted(*arguments):
        runs.append(None)
        assert len(runs) <= MOST_RUNS
        return run(*arguments)

    monkeypatch.setattr(summaries, "run", counted)
    found = lines_and_codes(tmp_path, HEAD + CALLER + PROGRAMS[name])
    assert 0 < len(runs) <= MOST_RUNS
    assert (6, "SIL101") in found


def test_a_closure_still_gives_its_callers_unit(tmp_path):
    text = """\
def holder(x):
    def get():
        return x
    return get

def main(x: M) -> S:
    return holder(x)()
"""
    assert lines_and_codes(tmp_path, HEAD + text) == [(10, "SIL101")]


def test_a_recursive_closure_leaves_runs_for_the_calls_after_it(tmp_path):
    text = """\
def double(x):
    return 2 * x

def main(x: M, tree) -> S:
    def visit(node):
        visit(node.left), visit(node.middle), visit(node.right)
    visit(tree)
    return double(x)
"""
    assert lines_and_codes(tmp_path, HEAD + text) == [(11, "SIL101")]
