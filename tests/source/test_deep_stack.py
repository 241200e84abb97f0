import gc
import signal
import subprocess
import sys

import pytest

from si_lint.source.deep_stack import on_deep_stack


def test_it_recurses_deeply_and_restores_the_process():
    def down(n):
        return n and 1 + down(n - 1)

    limit = sys.getrecursionlimit()
    assert on_deep_stack(lambda: (down(50_000), gc.isenabled())) == (50_000, False)
    with pytest.raises(ZeroDivisionError):
        on_deep_stack(lambda: 1 / 0)
    assert (sys.getrecursionlimit(), gc.isenabled()) == (limit, True)


def test_ctrl_c_stops_the_work():
    script = """
import signal, sys
from si_lint.source.deep_stack import on_deep_stack
signal.signal(signal.SIGINT, signal.default_int_handler)
def spin():
    print("started", flush=True)
    while True:
        pass
try:
    on_deep_stack(spin)
except KeyboardInterrupt:
    print(sys.getrecursionlimit())
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[0] == b"1000\n"


def test_fast_nodes_build_the_same_trees():
    script = """
import argparse, libcst
from si_lint.source import fast_nodes
text = open(argparse.__file__, encoding="utf-8").read()[:20000].rpartition("\\n    def ")[0]
stock, constructor = libcst.parse_module(text), libcst.Name.__init__
fast_nodes.install_if_allowed()
assert libcst.Name.__init__ is constructor
fast_nodes.allow()
fast_nodes.install_if_allowed()
assert libcst.Name.__init__ is not constructor
assert libcst.parse_module(text).deep_equals(stock)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    "change",
    [
        "libcst.LIBCST_VERSION = '2.0.0'",
        "del libcst.LIBCST_VERSION",
        "libcst.CSTNode.__post_init__ = lambda self: seen.append(self)",
        "libcst.Name._validate = lambda self: object.__setattr__(self, 'value', self.value)",
        "source = 'lambda self, value, lpar=(), rpar=(), made=libcst.Name.__init__: '\n"
        "libcst.Name.__init__ = eval(source + 'made(self, value, lpar, rpar)')",
        "import functools\nlibcst.Name.__init__ = functools.partialmethod(libcst.Name.__init__)",
    ],
)
def test_fast_nodes_leave_a_libcst_alone_that_builds_nodes_differently(change):
    script = f"""
import libcst
from si_lint.source import fast_nodes
seen = []
{change}
constructor = vars(libcst.Name)["__init__"]
fast_nodes.allow()
fast_nodes.install_if_allowed()
assert vars(libcst.Name)["__init__"] is constructor
assert libcst.parse_module("x = y").code == "x = y"
"""
    subprocess.run([sys.executable, "-c", script], check=True)
