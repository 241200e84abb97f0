import pytest
from command_runs import write

from si_lint.cli import main
from si_lint.rules.registry import RULES


@pytest.fixture
def si_lint(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main(words), *capsys.readouterr())


@pytest.mark.parametrize("word", ["SIL201", "sil201", "unit-angular-frequency"])
def test_explain_prints_the_whole_page(si_lint, word):
    status, out, _ = si_lint("explain", word)
    rule = RULES["SIL201"]
    assert status == 0
    assert out.startswith("SIL201 unit-angular-frequency: ")
    for part in (rule.explanation, rule.clause, *(rule.wrong + rule.right).splitlines()):
        assert part in out


@pytest.mark.parametrize(
    ("word", "hint"),
    [("unit-scael", "unit-scale?"), ("SIL4", "SIL401 or SIL402?"), ("?", "SIL101, SIL102")],
)
def test_explain_refuses_an_unknown_rule(si_lint, word, hint):
    status, out, err = si_lint("explain", word)
    assert (status, out) == (2, "")
    assert hint in err


def test_unit_alone_shows_its_meaning(si_lint):
    status, out, _ = si_lint("unit", "кПа")
    assert status == 0
    assert out.startswith("кПа: 1000 ")
    assert "kg" in out


@pytest.mark.parametrize(
    ("source", "target", "factor", "offset"),
    [
        ("ft", "m", "0.3048", "0"),
        ("m/s", "км/ч", "3.6", "0"),
        ("Hz", "rad/s", "2π = 6.28318530718", "0"),
        ("rad/s", "Hz", "1 / (2π) = 0.159154943092", "0"),
        ("rpm", "rad/s", "2π / 60 = 0.10471975512", "0"),
        ("kHz^2", "rad^2/s^2", "(2π)^2 * 1000000 = 39478417.6044", "0"),
        ("rev", "deg", "360", "0"),
        ("1/s", "Hz", "1", "0"),
        ("degC", "degF", "1.8", "32, added after the factor"),
        ("K", "degC", "1", "-273.15, added after the factor"),
        ("delta_degC", "delta_degF", "1.8", "0"),
        ("dBm", "dBW", "1", "-30, added after the factor"),
    ],
)
def test_conversion(si_lint, source, target, factor, offset):
    status, out, err = si_lint("unit", source, target)
    assert (status, err) == (0, "")
    assert out.splitlines()[1:] == [f"factor: {factor}", f"offset: {offset}"]


@pytest.mark.parametrize(("source", "target"), [("m", "s"), ("dBm", "dBV"), ("dB", "1")])
def test_unlike_dimensions_are_refused(si_lint, source, target):
    status, out, err = si_lint("unit", source, target)
    assert (status, out) == (1, "")
    assert f"no factor converts {source} to {target}" in err


@pytest.mark.parametrize(
    ("source", "target", "code"),
    [
        ("N m", "J", "SIL202"),
        ("Bq", "Hz", "SIL203"),
        ("mGy", "Sv", "SIL204"),
        ("VA", "W", "SIL205"),
        ("cd", "lm", "SIL206"),
        ("degC", "delta_degF", "SIL301"),
        ("dB", "dBm", "SIL303"),
        ("barg", "psia", "SIL304"),
        ("Vpp", "Vrms", "SIL206"),
    ],
)
def test_rival_kinds_get_a_warning(si_lint, source, target, code):
    status, out, err = si_lint("unit", source, target)
    assert status == 0
    assert out.endswith("offset: 0\n")
    assert err.startswith("si-lint: warning: ")
    assert code in err


def test_unreadable_unit_is_pointed_at(si_lint):
    status, out, err = si_lint("unit", "kg/meterz")
    assert (status, out) == (2, "")
    assert "did you mean `kg/meter" in err
    assert err.splitlines()[1:3] == ["    kg/meterz", "       ^"]


def test_units_of_the_project_are_known(si_lint, tmp_path, monkeypatch):
    write(tmp_path, {"pyproject.toml": '[tool.si-lint.units]\ntick = "10 ms"\n', "sub/a.py": ""})
    monkeypatch.chdir(tmp_path / "sub")
    assert si_lint("unit", "tick", "s")[1].startswith("1 tick = 0.01 s\n")
