import pytest
from sample_projects import HEAD, check, write


def codes(line, **overrides):
    write({"m.py": f"{HEAD}def f(x: Metres, t: Seconds):\n    {line}\n"})
    return [finding.code for finding in check(overrides=overrides, use_cache=False)]


@pytest.mark.parametrize(
    "line",
    [
        "x + t  # noqa",
        "x + t  # NOQA:E501,SIL1",
        "x + t  # noqa: unit-dimension",
        "x + t  # si-lint: ignore",
        "x + t  # si-lint: ignore[SIL102, unit-dimension] as the maker's table has it",
        "x + t  # type: ignore  #si-lint:ignore[SIL1]",
        "x + \\\n  t  # noqa: SIL101",
        "print(x + t, '''\n''')  # si-lint: ignore[SIL101]",
    ],
)
def test_silenced(line):
    assert codes(line) == []


@pytest.mark.parametrize(
    "line",
    [
        "x + t  # noqa: E501",
        "x + t  # noqa: S101",
        "x + t  # si-lint: ignore[SIL102]",
        "x + t  # si-lint: ignored",
        "print(x + t, '# noqa')",
        "print(x + t, '''\n# si-lint: ignore\n''')",
        "print(x + t,\n  1)  # noqa",
        "x + t  # C:\\\n    pass  # noqa",
    ],
)
def test_not_silenced(line):
    assert codes(line) == ["SIL101"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("x  # si-lint: ignore", ["SIL603"]),
        ("x  # si-lint: ignore[SIL101]", ["SIL603"]),
        ("x + t  # si-lint: ignore[SIL101, SIL102]", ["SIL603"]),
        ("x + t  # si-lint: ignore[SIL999]", ["SIL101", "SIL603"]),
        ("x + t  # si-lint: ignore[SIL101]", []),
        ("x  # si-lint: ignore[SIL101, SIL603]", []),
        ("x  # si-lint: ignore[SIL501]", []),
        ("x  # noqa", []),
        ("'# si-lint: ignore'", []),
    ],
)
def test_needless_comments_under_strict(line, expected):
    assert codes(line, strict=True) == expected


def test_a_comment_cannot_hide_that_a_file_went_unchecked():
    assert codes("x = = 1  # noqa") == ["SIL901"]
