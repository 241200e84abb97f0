"""The formats that programs read, each decoded the way that its reader does."""

import json
import re
from dataclasses import replace
from urllib.parse import unquote, urlsplit

import pytest

from si_lint.output.formats import FOR_PEOPLE, render
from si_lint.output.sources import Sources
from si_lint.output.style import Style
from si_lint.project.configuration.options import OUTPUT_FORMATS
from si_lint.rules.findings import Finding, Fix, Related
from si_lint.rules.registry import RULES
from si_lint.source.spans import Edit, Span

FOR_MACHINES = [name for name in OUTPUT_FORMATS if name not in FOR_PEOPLE]
SPAN = Span(2, 5, 2, 9)
FINDING = Finding(
    "pkg/a.py",
    *SPAN,
    "SIL102",
    "`feet` is in ft, but m is expected",
    help="multiply by 0.3048",
    related=(Related("pkg/b.py", Span(7, 1, 7, 4), "declared m here"),),
    fix=Fix("convert", (Edit(SPAN, "feet * 0.3048"),), safe=False),
)
AWKWARD = 'a,b::c 100%25 #1?\r\n::error::"м".py'


@pytest.fixture(autouse=True)
def outside_ci(monkeypatch):
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    monkeypatch.delenv("CI_PROJECT_DIR", raising=False)


def written(name, *findings, text="\nx = feet\n", style=None):
    return render(name, findings, Sources(lambda path, cell: text), style or Style())


def loaded(name, *findings, **keywords):
    return json.loads(written(name, *findings, **keywords))


def annotations(*findings):
    """The properties and the message of each workflow command."""

    def decoded(text, *escapes):
        for escape in ("%0D", "%0A", *escapes, "%25"):
            text = text.replace(escape, unquote(escape))
        return text

    commands = []
    for line in written("github", *findings).splitlines():
        listed, _, message = line.removeprefix("::error ").partition("::")
        pairs = (pair.split("=", 1) for pair in listed.split(","))
        commands.append(({k: decoded(v, "%3A", "%2C") for k, v in pairs}, decoded(message)))
    return commands


def sarif_result(finding):
    return loaded("sarif", finding)["runs"][0]["results"][0]


def test_no_findings_is_still_a_report():
    assert loaded("json") == loaded("gitlab") == loaded("sarif")["runs"][0]["results"] == []
    assert written("github") == ""


@pytest.mark.parametrize("name", FOR_MACHINES)
def test_terminal_changes_nothing(name):
    finding = replace(FINDING, message="2π")
    assert written(name, finding, style=Style(True, "ascii")) == written(name, finding)


@pytest.mark.parametrize("name", FOR_MACHINES)
def test_undecodable_file_name_and_controls_can_be_written(name):
    output = written(name, replace(FINDING, path="\udcff.py", message="\x1b[2J"))
    assert output.replace("\n", "").isprintable()


def test_json_has_exactly_the_documented_keys():
    place = {"line": 2, "column": 5, "end_line": 2, "end_column": 9}
    declared = {"line": 7, "column": 1, "end_line": 7, "end_column": 4}
    assert loaded("json", FINDING) == [
        {
            "path": "pkg/a.py",
            **place,
            "code": "SIL102",
            "name": "unit-scale",
            "message": "`feet` is in ft, but m is expected",
            "help": "multiply by 0.3048",
            "basis": None,
            "related": [{"path": "pkg/b.py", **declared, "message": "declared m here"}],
            "fix": {
                "message": "convert",
                "safe": False,
                "edits": [{**place, "text": "feet * 0.3048"}],
            },
        }
    ]


def test_json_keeps_text_and_absent_parts():
    [found] = loaded("json", Finding(AWKWARD, *SPAN, "SIL101", AWKWARD))
    assert found["path"] == found["message"] == AWKWARD
    assert (found["help"], found["related"], found["fix"]) == (None, [], None)


def test_github_annotation():
    assert written("github", FINDING) == (
        "::error title=SIL102 unit-scale,file=pkg/a.py,line=2,endLine=2,col=5,endColumn=9::"
        "pkg/a.py:2:5: SIL102 `feet` is in ft, but m is expected%0A"
        "pkg/b.py:7:1: declared m here%0Ahelp: multiply by 0.3048\n"
    )


def test_github_text_cannot_start_a_command_or_a_property():
    [(properties, message)] = annotations(Finding(AWKWARD, *SPAN, "SIL101", AWKWARD))
    assert properties["file"] == AWKWARD
    assert message == f"{AWKWARD}:2:5: SIL101 {AWKWARD}"


def test_github_takes_no_columns_for_several_lines():
    [(properties, _)] = annotations(replace(FINDING, end_line=4))
    assert set(properties) == {"title", "file", "line", "endLine"}


def test_gitlab_issue():
    [issue] = loaded("gitlab", replace(FINDING, path=f"./{AWKWARD}"))
    assert re.fullmatch("[0-9a-f]{32}", issue.pop("fingerprint"))
    assert issue == {
        "description": "SIL102 `feet` is in ft, but m is expected [pkg/b.py:7: declared m here]",
        "other_locations": [{"path": "pkg/b.py", "lines": {"begin": 7, "end": 7}}],
        "check_name": "unit-scale",
        "severity": "major",
        "location": {"path": AWKWARD, "lines": {"begin": 2, "end": 2}},
    }


def prints(*findings, **keywords):
    return [issue["fingerprint"] for issue in loaded("gitlab", *findings, **keywords)]


def test_fingerprint_outlasts_a_move_and_a_new_fault_above():
    moved = replace(FINDING, line=4, end_line=4, column=9, message="reworded")
    assert prints(FINDING, moved, text="\ny = feet\n\n    x = feet\n")[1:] == prints(FINDING)


def test_fingerprints_of_repeats_differ():
    others = [{}, {"line": 3}, {"path": "c.py"}, {"code": "SIL101"}]
    findings = [FINDING, *(replace(FINDING, **change) for change in others)]
    assert len(set(prints(*findings, text="x = feet\n" * 3))) == len(findings)


@pytest.mark.parametrize("variable", ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"])
def test_paths_start_at_the_checkout(variable, tmp_path, monkeypatch):
    (tmp_path / "sub").mkdir()
    monkeypatch.chdir(tmp_path / "sub")
    monkeypatch.setenv(variable, str(tmp_path))
    assert loaded("gitlab", FINDING)[0]["location"]["path"] == "sub/pkg/a.py"
    assert annotations(FINDING)[0][0]["file"] == "sub/pkg/a.py"


def test_sarif_log_describes_each_rule_that_it_uses():
    log = loaded("sarif", *(replace(FINDING, code=code) for code in reversed(RULES)))
    [run] = log["runs"]
    assert (log["version"], run["columnKind"]) == ("2.1.0", "unicodeCodePoints")
    assert run["tool"]["driver"]["name"] == "si-lint"
    assert len(run["results"]) == len(RULES)
    for result in run["results"]:
        described, rule = (
            run["tool"]["driver"]["rules"][result["ruleIndex"]],
            RULES[result["ruleId"]],
        )
        assert described["id"] == rule.code
        assert rule.explanation in described["help"]["text"]
        assert rule.right in described["help"]["markdown"]
        # GitHub's limit. A brace would be read as a placeholder.
        assert 0 < len(described["fullDescription"]["text"]) <= 1024
        assert "{" not in json.dumps(list(described["help"].values()))


def test_sarif_result_has_places_and_fix():
    result = sarif_result(FINDING)
    region = {"startLine": 2, "startColumn": 5, "endLine": 2, "endColumn": 9}
    assert result["locations"] == [
        {"physicalLocation": {"artifactLocation": {"uri": "pkg/a.py"}, "region": region}}
    ]
    [related] = result["relatedLocations"]
    assert related["message"] == {"text": "declared m here"}
    assert related["physicalLocation"]["artifactLocation"] == {"uri": "pkg/b.py"}
    assert result["fixes"][0]["artifactChanges"][0]["replacements"] == [
        {"deletedRegion": region, "insertedContent": {"text": "feet * 0.3048"}}
    ]


@pytest.mark.parametrize(("path", "scheme"), [(AWKWARD, ""), (f"/elsewhere/{AWKWARD}", "file")])
def test_sarif_path_is_a_uri(path, scheme):
    [location] = sarif_result(replace(FINDING, path=path))["locations"]
    uri = location["physicalLocation"]["artifactLocation"]["uri"]
    assert re.fullmatch(r"[\w.~/:%-]+", uri, re.ASCII)
    assert (urlsplit(uri).scheme, unquote(urlsplit(uri).path)) == (scheme, path)


@pytest.mark.parametrize(
    ("message", "text"),
    [("`f'{0}'`", "`f'{{0}}'`"), ("`calls[0](1)`", r"`calls\[0\](1)`"), ("`a[0]`", "`a[0]`")],
)
def test_sarif_quoted_code_is_no_placeholder_or_link(message, text):
    finding = replace(FINDING, message=message, help=None, related=())
    assert sarif_result(finding)["message"] == {"text": text}


def test_sarif_message_links_to_each_related_location():
    related = (*FINDING.related, replace(FINDING.related[0], message="stated as `[m]`"))
    result = sarif_result(replace(FINDING, message="`a[0]`", help=None, related=related))
    assert result["message"]["text"].splitlines() == [
        r"`a\[0\]`",
        "[declared m here](1)",
        r"[stated as `\[m\]`](2)",
    ]
    assert [location["id"] for location in result["relatedLocations"]] == [1, 2]


def test_notebook_cell_is_named_and_no_line_of_its_json_is_blamed():
    finding = replace(FINDING, path="a.ipynb", cell=3, fix=None)
    [found], [issue] = loaded("json", finding), loaded("gitlab", finding)
    [(properties, message)], result = annotations(finding), sarif_result(finding)
    for text in (found["message"], issue["description"], result["message"]["text"]):
        assert "cell 3, line 2: " in text
    assert message.startswith("a.ipynb:cell 3:2:5: ")
    assert (found["line"], issue["location"]["lines"]["begin"], properties["line"]) == (2, 1, "1")
    assert result["locations"][0]["physicalLocation"]["region"]["startLine"] == 1
