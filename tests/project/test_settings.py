import os

import pytest
from sample_projects import FAULTY, HEAD, places, settings, write

from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError


@pytest.mark.parametrize(
    ("table", "options", "expected"),
    [
        ("", {}, "101 102 901"),
        ("strict = true", {}, "101 102 601 901"),
        ('extend-select = ["SIL5"]', {}, "101 102 501 901"),
        ('select = ["unit-scale"]', {}, "102 901"),
        ('ignore = ["SIL1", "SIL9"]\nextend-select = ["SIL102"]', {}, "102"),
        ('select = ["SIL"]\nignore = ["SIL101"]', {}, "102 501 601 901"),
        ('ignore = ["SIL101"]', {"ignore": ["SIL102"]}, "901"),
        ('ignore = ["SIL101"]\nstrict = true', {"select": ["SIL101,SIL501"]}, "101 501 901"),
        ('ignore = ["SIL601"]\nstrict = true', {}, "101 102 901"),
        ('per-file-ignores = {"m.py" = ["SIL101"], "other/*" = ["SIL102"]}', {}, "102 901"),
    ],
)
def test_selection(table, options, expected):
    settings(table)
    rules = Engine(options).settings_for("m.py").rules_for(os.path.abspath("m.py"))
    assert [n for n in (101, 102, 501, 601, 901) if f"SIL{n}" in rules] == [
        int(n) for n in expected.split()
    ]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("strcit = true", "`strcit` is not a setting; the nearest is `strict`"),
        ("stub_paths = []", "the nearest is `stub-paths`"),
        ('strict = "yes"', "must be true or false"),
        ('select = "SIL101"', 'such as ["SIL101"]'),
        ('ignore = ["unit-scael"]', "the nearest is `unit-scale`"),
        ('search-path = ["nowhere"]', "'nowhere', which is not a directory"),
        ("jobs = 0", "from 1"),
        ('exclude = ["!"]', "malformed"),
        ("strict = ", "not valid TOML"),
        ('units = { tick = "10 nonsense" }', "tick"),
        ('names = { kph = "km/hh" }', "[tool.si-lint.names]: `kph`: "),
        ("names = { kph = true }", "or false to mute it"),
        ('names = { "km/h" = "km/h" }', "no ending of a name"),
        ("[tool.si_lint]", "write [tool.si-lint]"),
    ],
)
def test_a_wrong_setting_is_one_line(table, words):
    settings(table)
    write({"m.py": "x = 1"})
    with pytest.raises(SettingsError) as caught:
        places()
    assert str(caught.value).startswith("pyproject.toml: ")
    assert words in str(caught.value)
    assert "\n" not in str(caught.value)


def test_the_encoding_of_the_settings():
    table = '[tool.si-lint]\r\nignore = ["SIL101"]  # é\r\n'
    write({"m.py": FAULTY, "pyproject.toml": table.encode("utf-8-sig")})
    assert places() == []
    for encoding, words in (
        ("utf-16", "^pyproject.toml: the file is in UTF-16"),
        ("cp1252", "line 2 is not valid UTF-8"),
    ):
        write({"pyproject.toml": table.encode(encoding)})
        with pytest.raises(SettingsError, match=words):
            places()


def test_the_nearest_table_holds_wherever_the_command_runs(monkeypatch):
    settings('ignore = ["SIL101"]')
    write({"a/m.py": FAULTY, "a/pyproject.toml": "[project]", "b/m.py": FAULTY})
    write({"b/pyproject.toml": "[tool.si-lint]"})
    assert places() == [("b/m.py", 5, "SIL101")]
    monkeypatch.chdir("b")
    assert places("../a/m.py", "m.py") == [("m.py", 5, "SIL101")]


@pytest.mark.parametrize("header", ["", "[tool.si-lint]\n"])
def test_a_named_file_replaces_the_nearest(header):
    settings("strict = true")
    write({"ci/lint.toml": f'{header}stub-paths = ["."]'})
    found = Engine(config="ci/lint.toml").settings_for("m.py")
    assert (found.stub_paths, "SIL601" in found.selected) == ((os.path.abspath("ci"),), False)


def test_own_units_and_stubs():
    settings('stub-paths = ["typings"]\nunits = { tick = "10 ms" }')
    stub = HEAD + 'def wait(time: Annotated[int, "tick"]) -> None: ...\n'
    write({"typings/rtos.pyi": stub})
    write({"m.py": HEAD + "import rtos\ndef f(t: Seconds):\n    rtos.wait(t)\n"})
    assert places() == [("m.py", 6, "SIL102")]


def test_inference_and_its_vocabulary_are_part_of_a_file_s_digest():
    write({"m.py": FAULTY})
    digests = set()
    tables = ["", "check-unannotated = true", "infer = true"]
    tables += (f"infer = true\nnames = {{ min = {unit} }}" for unit in ("false", '"arcmin"'))
    for table in tables:
        settings(table)
        digests.add(Engine().closure("m.py").digest)
    assert len(digests) == len(tables)
