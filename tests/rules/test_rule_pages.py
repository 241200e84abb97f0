"""Each rule's page is complete, true to the checker, and copied into the manual."""

from pathlib import Path

import pytest

from si_lint.output.rule_pages import reference
from si_lint.project.engine import Engine
from si_lint.rules.registry import RULES, find_rule

# No code deserves an internal error.
WITHOUT_EXAMPLES = {"SIL903"}
WITHOUT_CLAUSE = {"SIL603", "SIL901", "SIL902", "SIL903"}
SETTINGS = {"on": {}, "off": {"extend-select": ["SIL5"]}, "strict": {"strict": True}}


def codes(source, settings, folder):
    (folder / "example.py").write_text(source, encoding="utf-8")
    return [f.code for f in Engine(settings).check_file(str(folder / "example.py")).findings]


@pytest.mark.parametrize("code", RULES)
def test_page_is_complete(code):
    rule = RULES[code]
    assert rule.name.startswith("unit-")
    assert rule.summary.endswith(".")
    assert rule.explanation.endswith(".")
    assert bool(rule.wrong) == bool(rule.right) == (code not in WITHOUT_EXAMPLES)
    assert bool(rule.clause) == (code not in WITHOUT_CLAUSE)
    assert find_rule(code) is find_rule(code.lower()) is find_rule(rule.name) is rule


@pytest.mark.parametrize("code", sorted(RULES.keys() - WITHOUT_EXAMPLES))
def test_examples_are_what_they_claim(code, tmp_path):
    rule = RULES[code]
    settings = SETTINGS[rule.default] | {"infer": code == "SIL604"}
    if code.startswith("SIL7"):
        settings["extend-select"] = ["SIL7"]
    assert codes(rule.wrong, settings, tmp_path) == [code]
    assert codes(rule.right, settings, tmp_path) == []
    assert codes(rule.wrong, {}, tmp_path) == ([code] if rule.default == "on" else [])


def test_reference_is_current():
    manual = Path(__file__).parents[2] / "docs" / "rules.md"
    assert manual.read_text(encoding="utf-8") == reference(), (
        "run `python -m si_lint.output.rule_pages > docs/rules.md`"
    )
