"""The plugin under the mypy that is installed; CI runs this with the oldest and the newest."""

import json
import os
import re
import shutil
from importlib.metadata import version

import pytest
from host_projects import (
    BROKEN_CHAIN,
    CHAIN,
    CONFIGURED,
    CONFIGURED_CODES,
    FAULTY,
    HEAD,
    IN_FEET,
    UNITS,
    command_line_findings,
    run,
    write,
)

HAS_WORKERS = int(version("mypy").split(".")[0]) >= 2
WORKERS = pytest.param(
    ["-n", "2"], id="workers", marks=pytest.mark.skipif(not HAS_WORKERS, reason="needs mypy 2")
)
TYPE_ERROR = 'count: int = "three"\n'


def configuration(*plugins):
    return {"mypy.ini": f"[mypy]\nshow_column_numbers = true\nplugins = {', '.join(plugins)}\n"}


@pytest.fixture(scope="module")
def seed(tmp_path_factory):
    """A project whose cache already holds the standard library, which is most of a cold run."""
    folder = tmp_path_factory.mktemp("seed")
    write(folder, configuration("si_lint.mypy"))
    assert run(folder, "mypy", "-c", "import typing").returncode == 0
    return folder


@pytest.fixture
def project(seed, tmp_path):
    return shutil.copytree(seed, tmp_path / "project")


@pytest.fixture
def dmypy(project):
    yield lambda: run(project, "mypy.dmypy", "run", "--timeout", "900", "--", ".")
    run(project, "mypy.dmypy", "kill")


def findings(done):
    rows = re.findall(r"^(.+?):(\d+):(\d+): error: (SIL\d+) ", done.stdout, re.M)
    assert done.returncode == (1 if ": error: " in done.stdout else 0), done.stdout + done.stderr
    return sorted((os.path.normpath(p), int(line), int(col), code) for p, line, col, code in rows)


def mypy(folder, *arguments):
    return findings(run(folder, "mypy", *arguments))


def test_same_findings_as_the_command_line(project):
    write(project, CHAIN | IN_FEET | CONFIGURED)
    found = mypy(project, ".")
    assert found == command_line_findings(project)
    assert {row[0]: row[3] for row in found} == {"app.py": "SIL102", **CONFIGURED_CODES}


def test_json_has_code_and_hint_and_own_errors_stay(project):
    write(project, {"a.py": FAULTY + TYPE_ERROR})
    ours, own = map(json.loads, run(project, "mypy", "--output=json", ".").stdout.splitlines())
    assert (ours["code"], ours["line"], ours["column"]) == ("unit-scale", 5, 11)
    assert ours["message"].startswith("SIL102 ")
    assert "0.3048" in ours["hint"]
    assert (own["code"], own["line"]) == ("assignment", 6)


@pytest.mark.parametrize("flags", [pytest.param([], id="alone"), WORKERS])
def test_cache_follows_a_unit_two_imports_away(project, flags):
    write(project, CHAIN)
    assert mypy(project, *flags, ".") == []
    write(project, IN_FEET)
    assert mypy(project, *flags, ".") == BROKEN_CHAIN
    assert mypy(project, *flags, ".") == BROKEN_CHAIN
    write(project, {"plant/units.py": UNITS.format("m")})
    assert mypy(project, *flags, ".") == []


@pytest.mark.parametrize("flags", [pytest.param([], id="alone"), WORKERS])
def test_an_edit_spares_the_modules_that_did_not_draw_on_it(project, flags):
    write(project, CHAIN | {"plant/log.py": "LEVEL = 1\n"})
    write(project, {"plant/gauge.py": "import plant.log\n" + CHAIN["plant/gauge.py"]})
    write(project, {"top.py": "import app\n" + HEAD + "    return x * 0.3048\n"})
    assert mypy(project, *flags, ".") == []
    write(project, {"plant/log.py": "LEVEL = 2\n"})
    done = run(project, "mypy", "-v", *flags, ".")
    abandoned = set(re.findall(r"Metadata abandoned for ([\w.]+):", done.stderr))
    assert "plant.log" in abandoned
    assert "top" not in abandoned
    write(project, IN_FEET)
    assert mypy(project, *flags, ".") == BROKEN_CHAIN


def test_cache_follows_the_glossary(project):
    write(project, {"a.py": "def f(u_s, i_s):\n    return u_s + i_s\n"})
    for entries, codes in [("", []), ('u_s = "V"\ni_s = "A"', ["SIL101"]), ('"*_s" = "V"', [])]:
        write(project, {"pyproject.toml": f"[tool.si-lint.glossary]\n{entries}\n"})
        assert [row[3] for row in mypy(project, "a.py") if row[3]] == codes


def test_cache_follows_the_settings(project):
    write(project, {"a.py": FAULTY})
    for setting, codes in [
        ("", ["SIL102"]),
        ('select = ["SIL2"]', []),
        ("strickt = true", ["SIL901"]),
        ('exclude = ["a.py"]', []),
    ]:
        write(project, {"pyproject.toml": f"[tool.si-lint]\n{setting}\n"})
        assert [row[3] for row in mypy(project, "a.py")] == codes


def test_daemon_follows_edits(project, dmypy):
    write(project, CHAIN | {"plant/units.py": "Length = float\n"})
    assert findings(dmypy()) == []
    write(project, IN_FEET)
    assert findings(dmypy()) == BROKEN_CHAIN
    write(project, {"added.py": FAULTY})
    assert findings(dmypy()) == [("added.py", 5, 12, "SIL102"), *BROKEN_CHAIN]
    write(project, {"added.py": "def half("})
    assert "[syntax]" in dmypy().stdout
    (project / "added.py").unlink()
    write(project, {"plant/units.py": UNITS.format("m")})
    assert findings(dmypy()) == []


@pytest.mark.parametrize("way", ["check", "override"])
def test_daemon_with_a_disabled_code_in_the_documented_ways(project, dmypy, way):
    section = "[mypy-a.*,b.*]\n" if way == "override" else ""
    settings = (
        configuration("si_lint.mypy")["mypy.ini"] + section + "disable_error_code = unit-scale\n"
    )
    write(project, {"mypy.ini": settings, "a.py": FAULTY, "b.py": FAULTY.replace('"ft"', '"s"')})
    if way == "check":
        run(project, "mypy.dmypy", "start", "--timeout", "900")
        assert findings(run(project, "mypy.dmypy", "check", ".")) == [("b.py", 5, 12, "SIL101")]
    assert findings(dmypy()) == [("b.py", 5, 12, "SIL101")]


def test_cache_follows_the_baseline(project):
    write(project, {"pyproject.toml": '[tool.si-lint]\nbaseline = "known.json"\n', "a.py": FAULTY})
    assert "known.json: cannot be used as a baseline" in run(project, "mypy", ".").stdout
    run(project, "si_lint", "--write-baseline")
    write(project, {"b.py": FAULTY})
    assert mypy(project, ".") == mypy(project, ".") == [("b.py", 5, 12, "SIL102")]
    run(project, "si_lint", "--write-baseline")
    assert mypy(project, ".") == mypy(project, ".") == []
    write(project, {"known.json": '{"si-lint-baseline": 1, "findings": []}'})
    assert [row[0] for row in mypy(project, ".")] == ["a.py", "b.py"]


def test_related_places_are_notes_that_go_with_their_error(project):
    caller = "from gauge import depth\n\ndepth(depth(3))"
    files = {
        "gauge.py": HEAD + "    return 0\n",
        "a.py": caller,
        "b.py": caller + "  # type: ignore",
    }
    write(project, files)
    output = run(project, "mypy", ".").stdout
    assert re.search(r"^a\.py:3:7: note: gauge\.py:4:\d+: declared ft here", output, re.M)
    assert "b.py" not in output


def test_type_ignore(project):
    comments = {"bare": "", "own": "[unit-scale]", "other": "[unit-dimension]"}
    files = {f"{k}.py": f"{HEAD}    return x  # type: ignore{v}\n" for k, v in comments.items()}
    files["whole.py"] = "# type: ignore\n" + FAULTY
    files["unreachable.py"] = (
        f"import sys\n{HEAD}    if sys.version_info < (3,):\n"
        "        return x  # type: ignore[unit-scale]\n    return 0.0\n"
    )
    write(project, files)
    done = run(project, "mypy", "--warn-unused-ignores", ".")
    assert findings(done) == [("other.py", 5, 12, "SIL102")]
    assert re.findall(r"^(\w+).*\[unused-ignore\]", done.stdout, re.M) == ["other"]


@pytest.mark.parametrize(("code", "left"), [("unit-scale", ["SIL101"]), ("units", [])])
def test_disable_error_code(project, code, left):
    write(project, {"a.py": FAULTY, "b.py": FAULTY.replace('"ft"', '"s"')})
    done = run(project, "mypy", "--disable-error-code", code, ".")
    assert [row[3] for row in findings(done)] == left
    assert "0.3048" not in done.stdout


def test_equal_messages_on_one_line_stay_apart(project):
    write(
        project, {"a.py": HEAD + '    return 0\n\n\ny: Annotated[float, "s"]\ndepth(y); depth(y)\n'}
    )
    assert mypy(project, ".") == [("a.py", 9, 7, "SIL101"), ("a.py", 9, 17, "SIL101")]


def test_shadow_file_and_program_text(project):
    write(project, CHAIN | {"feet.txt": UNITS.format("ft")})
    assert mypy(project, "--shadow-file", "plant/units.py", "feet.txt", ".") == BROKEN_CHAIN
    assert mypy(project, "-c", FAULTY) == [("<string>", 5, 12, "SIL102")]


def test_silently_followed_module_is_not_reported(project):
    write(project, {"a.py": FAULTY, "b.py": "import a\n"})
    assert mypy(project, "--follow-imports=silent", "b.py") == []
    assert mypy(project, "b.py") == [("a.py", 5, 12, "SIL102")]


def test_wrong_setting_is_named_and_own_errors_stay(project):
    write(project, {"pyproject.toml": "[tool.si-lint]\nstrickt = true\n", "a.py": TYPE_ERROR})
    done = run(project, "mypy", ".")
    assert re.search("SIL901 units are not checked: .*pyproject.toml.*strickt", done.stdout)
    assert "[assignment]" in done.stdout


@pytest.mark.parametrize("order", [1, -1])
def test_beside_pydantic(tmp_path, order):
    model = (
        "from typing import Annotated\n\nfrom pydantic import BaseModel\n\n\n"
        'class Tank(BaseModel):\n    depth: Annotated[float, "m"]\n\n\n'
        'def fill(x: Annotated[float, "ft"]) -> Tank:\n    return Tank(depth=x)\n\n\n'
        "class Loose(BaseModel):\n    untyped = 1\n"
    )
    settings = configuration(*["si_lint.mypy", "pydantic.mypy"][::order])
    settings["mypy.ini"] += "[pydantic-mypy]\nwarn_untyped_fields = true\n"
    write(tmp_path, settings | {"a.py": model})
    done = run(tmp_path, "mypy", ".")
    assert findings(done) == [("a.py", 11, 23, "SIL102")]
    assert "[pydantic-field]" in done.stdout


RIVAL = """
from mypy.plugin import Plugin

class Rival(Plugin):
    def get_type_analyze_hook(self, fullname):
        if fullname == "builtins.str":
            return lambda ctx: ctx.api.named_type("builtins.str", [])

def plugin(version):
    return Rival
"""


@pytest.mark.parametrize(
    "flags",
    [pytest.param([], id="cache"), pytest.param(["--cache-dir", os.devnull], id="none"), WORKERS],
)
def test_hidden_hook_is_no_silent_pass(tmp_path, flags):
    write(tmp_path, configuration("rival.py", "si_lint.mypy") | {"rival.py": RIVAL, "a.py": FAULTY})
    for _ in range(2):
        done = run(tmp_path, "mypy", *flags, "a.py")
        assert done.returncode == 2
        assert "list si_lint.mypy before rival.py" in done.stdout + done.stderr


def test_rival_listed_later_is_harmless(tmp_path):
    write(tmp_path, configuration("si_lint.mypy", "rival.py") | {"rival.py": RIVAL, "a.py": FAULTY})
    assert mypy(tmp_path, "a.py") == [("a.py", 5, 12, "SIL102")]


def sabotaged(project, statement):
    """Run mypy with the plugin after one statement has changed the world under it."""
    script = (
        "import sys\nimport mypy.main\nfrom si_lint._plugins import mypy_plugin\n"
        "from si_lint.project.engine import Engine\n"
        f"{statement}\nmypy.main.main(args=['a.py'], clean_exit=True)\n"
    )
    write(project, {"launch.py": script, "a.py": FAULTY + TYPE_ERROR})
    return run(project, "launch")


def test_mypy_that_stops_calling_the_hook_is_no_silent_pass(project):
    done = sabotaged(project, "mypy_plugin._TRIGGER = 'a name that mypy does not use'")
    assert done.returncode == 2
    assert "units are not checked, because mypy never called" in done.stderr


def test_failure_of_the_engine_does_not_crash_mypy(project):
    done = sabotaged(project, "Engine.check_file = Engine.closure = None")
    assert findings(done) == [("a.py", 1, 1, "SIL903")]
    assert "[assignment]" in done.stdout


def test_only_what_a_run_needs_is_loaded(project):
    def loaded():
        done = run(project, "mypy", ".", PYTHONPROFILEIMPORTTIME="1")
        return set(re.findall(r"\| +(libcst|si_lint.project.engine)$", done.stderr, re.M))

    write(project, {"pyproject.toml": "", "plain.py": TYPE_ERROR})
    assert loaded() == {"si_lint.project.engine"}
    write(project, {"a.py": FAULTY})
    assert "libcst" in loaded()
    assert loaded() == set()


def test_cache_follows_files_that_mypy_never_opens(project):
    """Each edit follows a run in which nothing had changed, which remembers its digests."""
    client = (
        CHAIN["app.py"]
        .replace("plant.gauge", "vendor.gauge")
        .replace("read\n", "read  # type: ignore\n")
    )
    settings = '[tool.si-lint]\nsearch-path = ["extra"]\n'
    write(project, {"app.py": client, "pyproject.toml": settings, "extra/vendor/notes.txt": ""})
    gauge = UNITS + "\n\ndef read() -> Length: ...\n"
    for edit, expected in [
        ({}, []),
        ({"extra/vendor/gauge.py": gauge.format("ft")}, BROKEN_CHAIN),
        ({"extra/vendor/gauge.py": gauge.format("m ")}, []),
        ({"extra/vendor/gauge.pyi": gauge.format("ft")}, BROKEN_CHAIN),
        ({".mypy_cache/si-lint.json": "[1, 2"}, BROKEN_CHAIN),
    ]:
        write(project, edit)
        assert mypy(project, "app.py") == mypy(project, "app.py") == expected


def test_old_mypy_gets_the_install_command(project):
    script = (
        "import mypy.main, mypy.version\nmypy.version.__version__ = '1.18.2'\n"
        "mypy.main.main(args=['-c', 'pass'], clean_exit=True)\n"
    )
    write(project, {"launch.py": script})
    assert "pip install 'mypy>=1.19'" in run(project, "launch").stderr
