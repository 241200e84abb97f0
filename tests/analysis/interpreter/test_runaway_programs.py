"""Code that could keep an analysis busy for ever. Each run must end, and still find the fault."""

import json
import subprocess
import sys

import pytest

resource = pytest.importorskip("resource")

HEAD = """\
import math
from typing import Annotated
M = Annotated[float, "m"]
def fault(x: M, t: Annotated[float, "s"]): return x + t
"""
MEMORY_CAP = 2 << 30


def body(*lines):
    return "def f(x: M, n):\n" + "".join(f"    {line}\n" for line in lines)


def nested(opening, depth, *innermost):
    lines = [f"{' ' * level}{opening}" for level in range(depth)]
    return body(*lines, *(" " * depth + line for line in innermost))


PROGRAMS = {
    "huge powers": body(
        "a = 9 ** 9 ** 9 ** 9, x ** 10 ** 400, x ** 1e308, 10 ** -400 * x, 1 << 10 ** 12",
        "b = ((((x ** 20) ** 20) ** 20) ** 20), (x * 1e300) ** 9, (-8) ** 0.5, 0 ** -1",
        f"return x * {'9' * 400} + x * 0x{'f' * 400} + x * 1e999 + x * 1e-320",
    ),
    "division by zero": body(
        "return x / 0 + x % 0 + x // 0.0 + 1 / 0 + 1 % 0 + 1 // 0 + x / (1 - 1)"
    ),
    "long product of literals": body(f"return x * {' * '.join(str(n + 0.37) for n in range(900))}"),
    "extreme literals": body("return x + x * 1e290 * 1e290 * 1e290 - x / 1e290 / 1e290"),
    "long temperature chain": 'def g(t: Annotated[float, "degC"]):\n    return '
    + "(" * 60 + "t" + "".join(f" * 1.{n} + {n})" for n in range(60)) + "\n",
    "sum of 1000 terms": body("return " + " + ".join(f"x * {n}.5" for n in range(1000))),
    "500 elifs": body("if n: y = x", *(f"elif n == {k}: y = x * {k}" for k in range(500))),
    "cyclic aliases": 'A = B\nB = list[A]\nC = Annotated["C", "m"]\nD = "D"\nE = tuple["E", "E"]\n'
    "def g(a: A, c: C, d: D, e: E): return a, c, d, e\n",
    "doubling aliases": "T0 = M\n"
    + "".join(f"T{n + 1} = tuple[T{n}, T{n}]\n" for n in range(60))
    + "def g(a: T60) -> T60: return a\n",
    "doubling values": body("a = x", *[f"a = ({'a, ' * 12})"] * 60, "return a + a"),
    "chain of constants": "c0 = 2\n"
    + "".join(f"c{n + 1} = c{n} * c{n}\n" for n in range(3000))
    + body("return x * c3000"),
    "cyclic classes": "class A(B):\n    x: 'B'\n"
    "class B(A):\n    def __init__(self): self.y = self.y\n"
    "def g(a: A): return a.x.x.y + A().y\n",
    "diamonds": "class C0: x: M\n"
    + "".join(f"class L{n}(C{n}): pass\nclass C{n + 1}(L{n}, C{n}): pass\n" for n in range(60))
    + "def g(c: C60): return c.x\n",
    "self-import": "from module import *\nfrom module import g as h\nimport module\n"
    "def g(x: M): return module.module.h(x) + missing\n",
    "branching calls": "".join(
        f"def g{n}(a): return " + " * ".join(f"g{n + 1}(a * a * {k}.1)" for k in range(8)) + "\n"
        for n in range(40)
    )
    + body("return g0(x)"),
    "self-application": body("g = lambda h, y: h(h, y * y)", "return g(g, x)"),
    "nested loops": nested("for i in n:", 18, "x = x * x", "n = [n, x]", "y = x"),
    "nested conditions": body("y = x", *["y = y * x if n else y / x * 3"] * 300, "return y"),
    "self-containing list": body("a = [x]", "while n:", " a.append(a)", " a = {1: a, 2: [a]}"),
}  # fmt: skip


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


@pytest.mark.parametrize("name", PROGRAMS)
def test_it_ends_and_checks_the_rest(name, tmp_path):
    (tmp_path / "module.py").write_text(HEAD + PROGRAMS[name], encoding="utf-8")
    command = [sys.executable, "-m", "si_lint", "--no-cache", "--output-format", "json"]
    done = subprocess.run(
        command, cwd=tmp_path, capture_output=True, timeout=120, preexec_fn=cap_memory
    )
    assert [(f["line"], f["code"]) for f in json.loads(done.stdout)] == [(4, "SIL101")], done.stdout
