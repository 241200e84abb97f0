"""Whatever Python runs is checked; whatever it refuses, or is past a limit, says why."""

import os
import resource

import pytest
from sample_projects import FAULTY, HEAD, as_json, check, command, write

RUSSIAN = FAULTY.replace('"m"', '"м"').replace("x", "длина")
COOKIE = "# -*- coding: cp1251 -*-"


@pytest.mark.parametrize(
    ("data", "line", "column"),
    [
        (FAULTY.encode("utf-8-sig"), 5, 12),
        (FAULTY.replace("\n", "\r\n"), 5, 12),
        (FAULTY.replace("\n", "\r"), 5, 12),
        (FAULTY.replace("\n", "\r", 2).rstrip(), 5, 12),
        (FAULTY.replace("    ", "\t"), 5, 9),
        (FAULTY.replace("def", "\f\n\fdef"), 6, 12),
        (FAULTY.replace("def", "\\\n(y): int = 1\ndef"), 7, 12),
        (RUSSIAN, 5, 12),
        (f"{COOKIE}\n{RUSSIAN}".encode("cp1251"), 6, 12),
        (f"#!/bin/python\n{COOKIE}\n{RUSSIAN}".replace("\n", "\r").encode("cp1251"), 7, 12),
        (f"# coding: latin-1-unix\n{FAULTY}# é".encode("latin-1"), 6, 12),
    ],
    ids=lambda value: str(len(value)) if not isinstance(value, int) else "",
)
def test_what_python_runs(data, line, column):
    write({"m.py": data})
    assert [(f.code, f.line, f.column) for f in check()] == [("SIL101", line, column)]


@pytest.mark.parametrize(
    ("data", "line", "words"),
    [
        ("x = 1".encode("utf-16"), 1, "UTF-16"),
        ("x = 1".encode("utf-16-be"), 1, "UTF-16"),
        ("x = 1".encode("utf-32"), 1, "UTF-32"),
        (RUSSIAN.encode("cp1251"), 2, "byte 0xEC is not valid UTF-8"),
        (f"x = 1\n{COOKIE}\n# я".encode("cp1251"), 3, "not valid UTF-8"),
        (b"# coding: klingon\n", 1, "unknown encoding, `klingon`"),
        (b"# coding: hex\n", 1, "unknown encoding"),
        (COOKIE.encode("utf-8-sig"), 1, "byte-order mark"),
        (b"x = 1\n# \0\n", 2, "NUL"),
    ],
)
def test_what_python_refuses(data, line, words):
    write({"a.py": data, "b.py": FAULTY + "import a\n"})
    refused, other = check()
    assert (refused.code, refused.line, other.code) == ("SIL901", line, "SIL101")
    assert words in refused.message


def test_a_named_pipe_is_refused_rather_than_awaited():
    os.mkfifo("m.py")
    assert "not a regular file" in check("m.py")[0].message


def test_names_that_are_not_ascii_on_a_terminal_that_is():
    write({"расчёт/мод.py": RUSSIAN, os.fsdecode(b"\xff.py"): FAULTY})
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for _cold_then_warm in range(2):
        done = command(env=os.environ | ascii_only)
        assert (done.returncode, done.stdout.count(b"SIL101")) == (1, 2)


def under_two_gigabytes():
    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))


def returning(expression):
    return f"{HEAD}def f(x: Metres) -> Seconds:\n    return {expression}\n"


def branches(count):
    chain = "".join(f"    elif n == {n}:\n        y = x\n" for n in range(count))
    return f"{HEAD}def f(x: Metres, n) -> Seconds:\n    if n:\n        y = x\n{chain}    return y\n"


def codes_by_file():
    return {f["path"]: f["code"] for f in as_json("--jobs", "1", preexec_fn=under_two_gigabytes)}


def test_generated_code_is_checked():
    files = {
        "sum.py": returning(" + ".join(["2 * x"] * 1000)),
        "longest.py": returning(" + ".join(["x"] * 9900)),
        "elifs.py": branches(500),
        "nested.py": returning("abs(" * 199 + "x" + ")" * 199),
        "methods.py": returning("x" + ".conjugate()" * 1000),
        "table.py": FAULTY + "T = [" + "(-1.5, 'a' + b)," * 6000 + "]",
    }
    write(files)
    assert codes_by_file() == dict.fromkeys(files, "SIL101")


def test_past_a_limit_is_a_finding_and_never_a_crash():
    files = {
        "sum.py": returning("+".join(["x"] * 100_000)),
        "signs.py": returning("-" * 100_000 + "x"),
        "lambdas.py": returning("lambda a, b: " * 30_000 + "x"),
        "elifs.py": branches(12_000),
        "nested.py": returning("[" * 30_000 + "]" * 30_000),
        "unclosed.py": returning("(" * 30_000),
        "in_a_string.py": returning('f"{' + "[" * 30_000 + "]" * 30_000 + '}"'),
        "stacked.py": returning("(" * 100 + "x" + ("+x" * 1000 + ")") * 100),
        "strings.py": returning("'a' " * 4000),
        "blocks.py": HEAD + "".join(" " * n + "if x:\n" for n in range(2000)) + " " * 2000 + "x",
        "table.py": returning("[" + "1," * 400_000 + "]"),
        "many.py": HEAD + "x=1\n" * 700_000,
        "huge.py": "",
    }
    write(files)
    os.truncate("huge.py", 10**9)
    assert codes_by_file() == dict.fromkeys(files, "SIL902")
