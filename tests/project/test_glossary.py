"""The glossary as a setting. What its entries mean to the analysis is in `cases/glossary`."""

import re
import shutil
from pathlib import Path

import pytest

from si_lint import check_paths
from si_lint.adoption.coverage import measure
from si_lint.adoption.suggestions import suggest
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError

ROOT = Path(__file__).parents[2]
TABLE = "[tool.si-lint.glossary]\n"
ELECTRIC = TABLE + '"u_*" = "V"\n"i_*" = "A"\n'
MIXED = "def f(u_s, i_s):\n    return u_s + i_s\n"
HEAD = "from typing import Annotated\n"


@pytest.fixture
def check(tmp_path):
    def run(settings, code, **files):
        for name, text in {"pyproject.toml": settings, "a.py": code, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return Engine().check_file(str(tmp_path / "a.py")).findings

    return run


def test_the_recipe_of_the_manual_gets_the_findings_that_it_shows(check):
    page = (ROOT / "docs" / "settings.md").read_text("utf-8").partition("## The glossary")[2]
    settings, code = re.findall(r"^```(?:toml|python)\n(.*?)^```", page, re.M | re.S)[:2]
    marks = (re.search(r"# (SIL\d+)", line) for line in code.split("\n"))
    shown = [(number, mark[1]) for number, mark in enumerate(marks, 1) if mark]
    assert shown
    assert [(f.line, f.code) for f in check(settings, code)] == shown


def test_a_finding_shows_each_entry_at_its_place(check, tmp_path):
    settings = '[project]\nname = "a"\n\n' + ELECTRIC.replace('"i_*"', '# "i_*" = "A"\n\'i_*\'')
    (found,) = check(settings, MIXED)
    assert found.basis == "annotation"
    assert {(Path(r.path).name, r.span.line, r.message) for r in found.related} == {
        ("pyproject.toml", 5, "the glossary declares `u_*` as V"),
        ("pyproject.toml", 7, "the glossary declares `i_*` as A"),
    }


@pytest.mark.parametrize(
    ("entries", "is_found"),
    [
        ('"u_*" = "V"', True),
        ('"u_*" = "V"\nu_dc = "A"', False),
        ('"u_d*" = "A"\n"u_*" = "V"', False),
        ('"u_*" = "A"\n"*_dc" = "V"', True),
        ('"u_*" = "V"\n"u_??" = "A"', False),
        ('"u_*" = "V"\nu_dc = ""', False),
        ('"u_*" = "V"\n"u_d*" = false', False),
        ('"u_*" = "V"\n"*dc" = "A"', False),
        ('"u_*" = "V"\n"*dc" = "V"', True),
        ('"U_*" = "V"', False),
        ('u = "V"', False),
    ],
)
def test_the_most_specific_entry_wins(check, entries, is_found):
    found = check(f'{TABLE}i_s = "A"\n{entries}\n', "def f(u_dc, i_s):\n    return u_dc + i_s\n")
    assert len(found) == is_found


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('u = "V/foo"', "`u`: `foo` is not a known unit"),
        ('u = "\'v"', "`u`: a unit variable"),
        ("u = 3", "has `u` as 3; give a unit"),
        ('par.R_s = "ohm"', "with no dot"),
        ('"u_[ab]" = "V"', "`u_[ab]`, which is no name or pattern"),
        ('"*" = "V"', "`*`, which is no name or pattern"),
    ],
)
def test_a_wrong_entry_is_an_error_even_if_no_file_uses_it(check, entry, cause):
    with pytest.raises(SettingsError, match=f"pyproject.toml.*glossary.*{re.escape(cause)}"):
        check(f"{TABLE}{entry}\n", "pass\n")


def test_an_entry_may_use_the_projects_own_unit(check):
    settings = f'[tool.si-lint.units]\ntick = "10 ms"\n{TABLE}age = "tick"\nwait = "s"\n'
    assert [f.code for f in check(settings, "def f(age):\n    wait = age\n")] == ["SIL102"]


def test_an_entry_outranks_text_and_is_never_doubted(check):
    code = (
        "def f(u_mv, i_s):\n"
        '    """Do it.\n\n    Args:\n        i_s: The current in mA.\n    """\n'
        "    u_total = u_mv  # kV\n"
        "    i_total = i_s\n"
        "    return {'u_kv': u_total}, u_total + i_total\n"
    )
    found = check("[tool.si-lint]\ninfer = true\n" + ELECTRIC, code)
    assert [(f.line, f.code, f.basis) for f in found] == [(9, "SIL101", "annotation")]


def test_the_cases_hold_under_infer(tmp_path):
    folder = shutil.copytree(ROOT / "tests" / "cases" / "glossary", tmp_path / "cases")
    plain = [(f.path, f.line, f.code) for f in check_paths(folder)]
    settings = (folder / "pyproject.toml").read_text("utf-8")
    (folder / "pyproject.toml").write_text(settings.replace("]\n", "]\ninfer = true\n", 1), "utf-8")
    assert [(f.path, f.line, f.code) for f in check_paths(folder)] == plain


@pytest.mark.parametrize(
    ("home", "is_found"),
    [("own", True), ("other", False), (".venv/lib/site-packages", False)],
)
def test_the_glossary_holds_in_the_projects_own_files_alone(check, home, is_found):
    files = {
        f"{home}/lib.py": HEAD + 'def take(u_in, rate: Annotated[float, "Hz"] = 1): ...\n',
        "other/pyproject.toml": "[tool.si-lint]\n",
    }
    settings = f'[tool.si-lint]\nsearch-path = ["{home}"]\n{ELECTRIC}'
    code = "from lib import take\ndef f(i_s):\n    take(i_s)\n    take(0, i_s)\n"
    assert [f.line for f in check(settings, code, **files)] == [3] * is_found + [4]


def test_a_name_of_the_glossary_makes_a_file_and_its_importers_reached(check, tmp_path):
    others = {"b.py": "import a\n", "c.py": "menu_item = 1\n"}
    check(ELECTRIC, MIXED, **others)
    reached = [Engine().is_reached(str(tmp_path / name)) for name in ("a.py", *others)]
    assert reached == [True, True, False]


def test_the_digest_covers_the_entries_and_their_places(check, tmp_path):
    digests = set()
    for settings in (ELECTRIC, ELECTRIC.replace('"A"', '"V"'), "\n" + ELECTRIC):
        check(settings, MIXED)
        digests.add(Engine().closure(str(tmp_path / "a.py")).digest)
    assert len(digests) == 3


def test_coverage_names_the_entries_that_would_help_most(check, tmp_path):
    code = (
        "def f(par, row, u_s, once):\n"
        "    drop = par.R_s * row['i_s']\n"
        "    return (u_s - drop) / par.R_s.real, once * u_s\n"
    )
    check(TABLE + '"u_*" = "V"\n', code)
    assert measure(Engine(), [str(tmp_path)]).names == [("R_s", 3), ("i_s", 2)]
    check(ELECTRIC + 'R_s = "ohm"\n', code)
    assert measure(Engine(), [str(tmp_path)]).names == []


def test_suggest_writes_no_annotation_over_an_entry(check, tmp_path):
    check(ELECTRIC, "def f(u_mv: float, depth_ft: float):\n    print(u_mv, depth_ft)\n")
    (draft,) = suggest([str(tmp_path)]).drafts
    assert [suggestion.unit for suggestion in draft.suggestions()] == ["ft"]


def test_unit_missing_is_off_under_strict_and_reaches_a_file_without_units(check):
    code = "def f(depth: float): ...\n"
    assert not check("[tool.si-lint]\nstrict = true\ncheck-unannotated = true\n", code)
    (found,) = check('[tool.si-lint]\nextend-select = ["unit-missing"]\n', code)
    assert found.message == "parameter `depth` of `f` has no unit"


@pytest.mark.parametrize(
    ("body", "line", "loss"),
    [
        ("half = raw / 2\n    u_a = half", 1, "parameter `raw` of `f` has no unit"),
        ("u_a, rest = raw", 1, "parameter `raw` of `f` has no unit"),
        ("u_s *= raw", 1, "parameter `raw` of `f` has no unit"),
        ("x = smooth(u_s)\n    u_a = x", 2, "`smooth` gives no known unit"),
    ],
)
def test_an_unchecked_value_says_where_its_unit_was_lost(check, body, line, loss):
    (found,) = check(
        "[tool.si-lint]\nstrict = true\n" + ELECTRIC, f"def f(raw, u_s):\n    {body}\n"
    )
    assert found.code == "SIL602"
    assert (found.related[-1].span.line, found.related[-1].message) == (line, loss)
