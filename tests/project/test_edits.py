"""An engine that expects edits finds what a fresh one does, and runs less."""

import pytest
from sample_projects import HEAD, write

from si_lint.project.engine import Engine

# A class is cut into its methods only if it is large.
BALLAST = "".join(f"    def idle_{n}(self):\n        return None\n\n" for n in range(320))
TANK = f"""
class Tank:
    def __init__(self, depth: Metres, delay: Seconds):
        self.depth, self.delay = depth, delay

{BALLAST}
    def fill(self):
        BODY

    def check(self):
        return self.level + self.depth
"""
# Each: a module, and two bodies of which the second makes a fault in some other function.
REACHING_EDITS = {
    "result": (
        "def f(x: Metres, t: Seconds):\n    BODY\ndef g(x: Metres, t: Seconds):\n    f(x, t) + x\n",
        "return x",
        "return t",
    ),
    "result for a caller's units": (
        "def f(a):\n    BODY\ndef g(x: Metres):\n    return f(x) + x\n",
        "return a",
        "return a * a",
    ),
    "fault for a caller's units": (
        "def f(a, b):\n    BODY\ndef g(x: Metres, t: Seconds):\n    f(x, t)\n",
        "print(a * b)",
        "print(a + b)",
    ),
    "demand": (
        "import time\ndef f(a):\n    BODY\ndef g(x: Metres):\n    f(x)\n",
        "print(a)",
        "time.sleep(a)",
    ),
    "docstring": (
        'def f(a):\n    """BODY"""\ndef g(x: Metres):\n    f(x)\n',
        ":param a: the depth in metres",
        ":param a: the delay in seconds",
    ),
    "callback that is now called": (
        "def f(job):\n    BODY\ndef wait(t: Seconds): ...\nD: Metres = 1.0\n"
        "def g():\n    f(wait)\n",
        "print(job)",
        "job(D)",
    ),
    "first result": (
        "D: Metres = 1.0\ndef f():\n    BODY\ndef g(t: Seconds):\n    return f() + t\n",
        "print(D)",
        "return D",
    ),
    "stored value": (TANK, "self.level = self.depth", "self.level = self.delay"),
    "first store": (TANK, "level = self.delay", "self.level = self.delay"),
    "comment on a store": (TANK, "self.level = read()", "self.level = read()  # in mm"),
    "annotation of a store": (TANK, "self.level: Metres = read()", "self.level: Seconds = read()"),
    "habit of naming": (
        "def f():\n    BODY\ndef g(h_m, t: Annotated[float, 'mm']):\n    return h_m + t\n",
        "print(1)",
        "print(h_km)",
    ),
    "global": (
        "def f():\n    BODY\ndef g(t: Seconds):\n    return L + t\nX: Metres = 1.0\nL = X\n",
        "global L; L = 2",
        "print(L)",
    ),
    "word in the module": (
        "import matplotlib.pyplot as plt\ndef f():\n    BODY\n"
        "def g(x: Metres, t: Seconds):\n    plt.plot(t, x)\n    plt.ylabel('x [mm]')\n",
        "print('polar')",
        "print('plain')",
    ),
}


def findings(engine, text):
    write({"m.py": HEAD + text})
    engine.invalidate("m.py")
    return engine.check_file("m.py").findings


def editing(**settings):
    return Engine({"infer": True, **settings})


@pytest.mark.parametrize("case", REACHING_EDITS)
def test_an_edit_reaches_other_functions(case):
    module, *bodies = REACHING_EDITS[case]
    right, wrong = (module.replace("BODY", body) for body in bodies)
    expected = findings(Engine({"infer": True}), wrong)
    assert [finding.code[:4] for finding in expected] == ["SIL1"]
    engine = editing()
    for _ in range(2):
        assert findings(engine, right) == ()
        assert findings(engine, wrong) == expected


def test_the_findings_of_other_functions_move_with_their_lines():
    module = (
        "def f():\n    BODY\ndef g(x: Metres, t: Seconds):\n    return x + t\n"
        "def h():\n    v: Annotated[float, 'm/secnod'] = 1\n"
    )
    engine = editing()
    before = findings(engine, module.replace("BODY", "pass"))
    after = findings(engine, module.replace("BODY", "print(1)\n    print(2)"))
    assert [finding.code for finding in before] == ["SIL101", "SIL401"]
    assert [(f.code, f.line) for f in after] == [(f.code, f.line + 1) for f in before]


def test_an_edit_of_an_imported_file_reaches_its_users():
    engine = editing()
    write({"lib.py": HEAD + "D: Metres = 1.0\n"})
    user = "from lib import D\ndef f():\n    BODY\ndef g(x: Metres):\n    return x + D\n"
    assert findings(engine, user.replace("BODY", "pass")) == ()
    write({"lib.py": HEAD + "D: Seconds = 1.0\n"})
    engine.invalidate("lib.py")
    assert [f.code for f in findings(engine, user.replace("BODY", "print(1)"))] == ["SIL101"]
