"""The formats that people read. Looks are the subject here, so the text is pinned."""

import re
from dataclasses import replace

import pytest

from si_lint.output.formats import render
from si_lint.output.sources import Sources
from si_lint.output.style import Style
from si_lint.rules.findings import Finding, Related
from si_lint.source.errors import SourceError
from si_lint.source.spans import Span

DRIVE = (
    "\n" * 5
    + "def shaft_power(torque: Torque, omega: Angular) -> Watts:\n"
    + "\n" * 7
    + "    return shaft_power(torque, speed)\n"
)
DECLARATION = Related("drive.py", Span(6, 33, 6, 47), "declared rad/s here")
SPEED = Finding(
    "drive.py",
    *Span(14, 32, 14, 37),
    "SIL201",
    "argument `omega` is in Hz, but rad/s is expected",
    help="multiply by 2π: `2 * math.pi * speed`",
    related=(DECLARATION,),
    label="Hz",
)


def shown(finding, files, name="full", **style):
    def text_of(path, cell):
        if path not in files:
            raise SourceError("SIL901", "gone", Span(1, 1, 1, 1))
        return files[path] if cell is None else files[path][cell]

    return render(name, [finding], Sources(text_of), Style(**style))


def excerpt(text, span=None, **style):
    """The rows of the excerpt, without gutters. By default the span is that of the word `bad`."""
    start = text.find("bad") + 1
    finding = Finding("a.py", *(span or (1, start, 1, start + 3)), "SIL101", "fault")
    return [row[5:] for row in shown(finding, {"a.py": text}, **style).split("\n")[2:-2]]


def test_full_shows_excerpt_label_declaration_and_help():
    assert shown(SPEED, {"drive.py": DRIVE}) == (
        "drive.py:14:32: SIL201 argument `omega` is in Hz, but rad/s is expected\n"
        "   |\n"
        "14 |     return shaft_power(torque, speed)\n"
        "   |                                ^^^^^ Hz\n"
        "   |\n"
        " 6 | def shaft_power(torque: Torque, omega: Angular) -> Watts:\n"
        "   |                                 -------------- declared rad/s here\n"
        "   = help: multiply by 2π: `2 * math.pi * speed`\n"
        "\n"
    )


def test_concise_is_the_first_line_and_the_related_places():
    first = shown(SPEED, {"drive.py": DRIVE}).split("\n")[0]
    assert shown(SPEED, {}, "concise") == f"{first} [line 6: declared rad/s here]\n"


def test_declaration_in_another_file_is_named():
    finding = replace(SPEED, related=(replace(DECLARATION, path="lib.py"),))
    assert "\n  --> lib.py:6:33\n   |\n 6 | def" in shown(
        finding, {"drive.py": DRIVE, "lib.py": DRIVE}
    )


def test_unreadable_files_leave_the_words():
    assert shown(SPEED, {}).split("\n")[1:3] == [
        "   = note: drive.py:6:33: declared rad/s here",
        "   = help: multiply by 2π: `2 * math.pi * speed`",
    ]


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("\tx =\tbad", 11),
        ("温度 = bad", 7),
        ("e\N{COMBINING ACUTE ACCENT} = bad", 4),
        ("f('😀', bad)", 8),
        ("\x0cx = bad", 8),
        ("f('\u2028', bad)", 12),
    ],
)
def test_carets_stand_under_the_span(line, cells):
    assert excerpt(line)[1] == " " * cells + "^^^"


def test_carets_cover_wide_characters():
    assert excerpt("x = 温度", Span(1, 5, 1, 7))[1] == "    ^^^^"


def test_empty_span_gets_one_caret():
    assert excerpt("def f()", Span(1, 8, 1, 8)) == ["def f()", "       ^"]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_span_of_several_lines(ending):
    text = ending.join(["x = (a", "    + b)  # sum"])
    assert excerpt(text, Span(1, 6, 2, 8)) == ["x = (a", "     ^", "    + b)  # sum", "    ^^^"]


def test_long_span_and_long_line_are_cut():
    rows = excerpt("".join(f"t{n}\n" for n in range(1, 51)), Span(1, 1, 50, 4))
    assert [row for row in rows if "^" not in row] == ["t1", "t2", "t3", "...", "t50"]
    line, carets = excerpt("x + " * 1000 + "bad" + " + x" * 1000)
    assert len(line) < 120
    assert line.index("bad") == carets.index("^^^")


@pytest.mark.parametrize("name", ["full", "concise"])
def test_control_characters_are_harmless(name):
    text = "\x1b[2J\x9b\a\u202e\udcff"
    related = (Related(text, Span(1, 1, 1, 2), text),)
    finding = Finding(text, 1, 1, 1, 2, "SIL401", f"{text}\r\n", text, related, label=text)
    output = shown(finding, {text: text}, name)
    assert output.replace("\n", "").isprintable()
    assert r"\x1b[2J\x9b\x07\u202e\udcff\r\n" in output.split("\n")[0]


def test_colour_adds_nothing_but_colour():
    coloured = shown(SPEED, {"drive.py": DRIVE}, colour=True)
    assert "\x1b[1;31mSIL201\x1b[0m" in coloured
    assert re.sub("\x1b.*?m", "", coloured) == shown(SPEED, {"drive.py": DRIVE})


def test_ascii_terminal_spells_prose_and_escapes_code():
    assert Style(encoding="ascii").prose("2π, W·m⁻², °C, м") == r"2pi, W*m^-2, degC, \u043c"
    assert Style(encoding="latin-1").prose("°C·s⁻¹") == "°C·s^-1"
    assert excerpt("π = bad", encoding="ascii") == [r"\u03c0 = bad", "         ^^^"]


def test_notebook_cells_are_named_and_quoted():
    finding = replace(SPEED, cell=4, related=(replace(DECLARATION, cell=2),))
    output = shown(finding, {"drive.py": {4: DRIVE, 2: DRIVE.replace("Watts", "Power")}})
    assert output.startswith("drive.py:cell 4:14:32: SIL201")
    assert "  --> drive.py:cell 2:6:33\n" in output
    assert "-> Power:" in output
